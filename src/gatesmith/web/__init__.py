"""The pages that `gatesmith serve` shows: Flask, Jinja2 and a little plain JavaScript."""
