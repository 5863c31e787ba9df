"""Text, maths and drawings as neutral trees, which `render` turns into pages or terminal text."""
