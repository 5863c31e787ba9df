"""Content as PDF pages and as terminal text."""
