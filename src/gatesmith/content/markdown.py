"""The Markdown that a question's text may use: emphasis, lists and tables. Anything else is named, for `check`."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from gatesmith.content.inline import Style

# Unlike CommonMark's, these marks must stand outside words, so that a*b*c and sigma_x stay as they are.
_EMPHASIS = re.compile(r"(?<![\w*\\])(\*{1,3}|_{1,2})(?=[^\s*_])(.+?)(?<=[^\s*_\\])\1(?![\w*])")
_ITEM = re.compile(r"(?:[-*+]|(\d{1,2})[.)]) +(\S.*)")
_RULE = re.compile(r"\|? *:?-+:? *(\| *:?-+:? *)+\|?|\| *:?-+:? *\|")
_CELL_END = re.compile(r"(?<!\\)\|(?=[^$]*(?:\$[^$]*\$[^$]*)*$)")
_UNKNOWN = {
    r"^#{1,6} ": "a heading. Use **bold**",
    r"^> |`|~~": "a quotation, code or a strike. Remove the marks",
    r"\[[^\]]*\]\(\S*\)": "a link or an image. A picture goes under 'figure', as {kind: image, file: ...}",
    r"</?[A-Za-z][A-Za-z0-9]*( [^<>=]*=[^<>]*)?/?>|&(\w{2,8}|#\d+);": "HTML. Use *italic*, **bold** or $maths$",
    r"\\[A-Za-z(\[]+": "LaTeX. Write maths as a formula, such as $sigma = P/A$",
    r"(?<![\w\\])\*\*|\*\*(?!\w)|(?<![\w\\*)])\*(?=[^\W\d])|(?<=[^\W\d])\*(?=[ .,;]|$)": "unclosed emphasis",
    r"\| *:?-{2,}|^\|.*\|$": "a broken table. After 'text: |', write a row a line, and |---|---| under the first",
    r"^(-{3,}|={3,})$": "a rule. Remove it",
}


class Piece(NamedTuple):
    """A paragraph or an item has one row of one cell. `marker` is a numbered item's number."""

    kind: Literal["body", "point", "table"]
    rows: list[list[str]]
    marker: str = ""


def pieces_of(text: str) -> list[Piece]:
    """Each line is a paragraph, an item of a list, or a row of a table."""
    lines, pieces, at = [line.strip() for line in text.split("\n") if line.strip()], [], 0
    while at < len(lines):
        line, at = lines[at], at + 1
        if "|" in line and at < len(lines) and _RULE.fullmatch(lines[at]):
            end = next((each for each in range(at, len(lines)) if "|" not in lines[each]), len(lines))
            rows, at = list(map(_cells, [line, *lines[at + 1 : end]])), end
            pieces.append(Piece("table", rows))
        elif item := _ITEM.fullmatch(line):
            pieces.append(Piece("point", [[item[2]]], f"{item[1]}." if item[1] else ""))
        else:
            pieces.append(Piece("body", [[line]]))
    return pieces


def _cells(line: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in _CELL_END.split(re.sub(r"^\||(?<!\\)\|$", "", line))]


def styled(words: str) -> Iterator[tuple[str, Style]]:
    """
    >>> list(styled("It is **not** a*b*c"))
    [('It is ', 'plain'), ('not', 'bold'), (' a*b*c', 'plain')]
    """
    parts = _EMPHASIS.split(words)
    for start in range(0, len(parts), 3):
        yield _unescaped(parts[start]), "plain"
        if start + 1 < len(parts):
            inner = "".join(text for text, _ in styled(parts[start + 2]))
            yield inner, "italic" if len(parts[start + 1]) == 1 else "bold"


def _unescaped(words: str) -> str:
    return re.sub(r"\\([*_])", r"\1", words)


def unknown_markup(text: str) -> Iterator[str]:
    """Of text whose maths and values have been taken out."""
    for piece in pieces_of(text):
        if len(set(map(len, piece.rows))) > 1:
            yield "a table's rows differ in length. Give each as many cells as its heading."
        for cell in (_EMPHASIS.sub(r"\2", cell) for row in piece.rows for cell in row):
            for pattern, what in _UNKNOWN.items():
                if found := re.search(pattern, cell):
                    yield f"'{cell[found.start() :][:25]}' would print as it is typed, since it is {what}."
