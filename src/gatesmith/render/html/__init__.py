"""Content as HTML, MathML and SVG, and the teacher's report."""
