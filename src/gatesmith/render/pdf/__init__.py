"""PDF pages. Everything is measured into boxes first, so the page count is known before a page is drawn."""
