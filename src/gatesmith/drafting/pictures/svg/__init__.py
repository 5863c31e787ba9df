"""From SVG to artwork and captions. svgelements reads paths, transforms and colours, and tinycss2 style sheets.

The tree is walked here, since svgelements puts no limit on copies and draws no markers or patterns.
"""
