"""HTML to plain text in the manner of Moodle's `html_to_text`, from which its reports are made."""

import re
from html import unescape


def to_text(html: str) -> str:
    """Bold becomes capitals, italics get underscores, an image leaves its alt text, and other tags just go."""
    text = re.sub(r"[\n\t]+", " ", html)
    text = re.sub(r'<img\b[^>]*?alt="([^"]*)"[^>]*>', r"[\1]", text)
    text = re.sub(r"<(b|strong|th)\b[^>]*>(.*?)</\1>", lambda found: _capitals(found[2]), text)
    text = re.sub(r"<(i|em)\b[^>]*>(.*?)</\1>", r"_\2_", text)
    text = re.sub(r"</?(p|table|ul|ol)\b[^>]*>", "\n\n", text)
    text = re.sub(r"<(br|div|tr)\b[^>]*>", "\n", text)
    text = re.sub(r"<td\b[^>]*>", "\t\t", text)
    text = re.sub(r"<li\b[^>]*>", "\n\t* ", text)
    text = unescape(re.sub(r"<[^>]+>", "", text))
    return re.sub(r"\n\s+\n|\n{3,}", "\n\n", text).strip()


def _capitals(html: str) -> str:
    return "".join(part if part[:1] in "<&" else part.upper() for part in re.split(r"(<[^>]*>|&#?\w+;)", html))
