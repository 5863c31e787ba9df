"""Practice: one engine under the terminal and the browser."""
