"""Expressions, units and rounding. Nothing here knows of exams."""
