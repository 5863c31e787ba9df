"""Read a table of people, one to a row, as a spreadsheet or a form saved it."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from io import StringIO
from itertools import islice
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.files.output import without_guard
from gatesmith.files.text import decode, read_bytes

MAX_BYTES = 200_000_000
_HEADER_WITHIN = 30
_SEPARATORS = ",;\t|"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad"))

# What a column holds, by how its heading is spelt. Earlier patterns win where a file has several.
_HEADINGS = {
    "roll": (
        r"(student|university|class)?roll(no|num|number)?",
        r"(reg|regd|registration|register|enrol+ment|admission|hallticket|seat)(no|num|number|id)|usn|prn",
        r"(student|candidate)(id|no|number)|idn(o|umber)",
        r"id",
    ),
    "name": (r"(student|students|candidate|full)?name|nameof(the)?(student|candidate)", r"student|candidate"),
    "first": (r"(first|given)name",),
    "last": (r"(last|family|sur)name",),
    "paper": (r"(question)?paper(id|no|number|code)?", r"set|version|variant"),
}
_SUMMARY = re.compile(r"(?i)(grand |overall |class )?(totals?|average|mean):?")
_QUESTION = re.compile(r"(?:q|qn|que|ques|question|response|answer|ans)(?:no)?0*([0-9]{1,4})")


@dataclass(frozen=True)
class Table:
    """`columns` maps "roll", "name", "paper", "Q1"... to positions; `rows` pairs row numbers with cells."""

    path: Path
    headings: list[str]
    columns: dict[str, int]
    rows: list[tuple[int, list[str]]]
    separator: str
    notes: list[str] = field(default_factory=list)

    def cell(self, cells: list[str], column: str) -> str:
        at = self.columns.get(column)
        return cells[at] if at is not None and at < len(cells) else ""

    def label(self, cells: list[str], column: str) -> str:
        """A roll, name or paper id, without the spaces and marks that nobody sees."""
        if column == "name" and column not in self.columns:
            return f"{self.label(cells, 'first')} {self.label(cells, 'last')}".strip()
        text = " ".join(self.cell(cells, column).translate(_INVISIBLE).split())
        return without_guard(re.sub(r'^="(.*)"$', r"\1", text))

    def place(self, row: int) -> str:
        return f"{self.path}, row {row}"


def read_table(path: Path, is_header: Callable[[set[str]], bool], example: str) -> Table:
    """Find the separator, and the first row whose columns satisfy `is_header`. Titles above it are skipped."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise GatesmithError(f"{path} is a workbook. Save it as 'CSV UTF-8' and use that file.")
    text, guessed = decode(data, path, guess=True)
    found = [
        (len(_columns(cells)), -row, separator, cells)
        for separator in _SEPARATORS
        for row, cells in islice(_rows(text[:200_000], separator, path, strict=False), _HEADER_WITHIN)
        if is_header(set(_columns(cells)))
    ]
    if not found:
        raise GatesmithError(f"{path}: there is no heading row near the top. Add one such as: {example}")
    _, above, separator, headings = max(found, key=lambda each: each[:2])
    columns = _columns(headings)
    for column, positions in columns.items():
        if len(positions) > 1:
            twins = " and ".join(f"'{headings[at]}' (column {at + 1})" for at in positions)
            raise GatesmithError(f"{path}, row {-above}: {twins} both mean {column}. Rename or remove one.")
    rows = [
        (row, cells) for row, cells in _rows(text, separator, path, strict=True) if row > -above and cells != headings
    ]
    notes = (
        [f"{path} is not in UTF-8, so it was read as {guessed}. If names look wrong, save it as UTF-8."]
        if guessed
        else []
    )
    if rows and _SUMMARY.fullmatch(next(cell for cell in rows[-1][1] if cell.strip()).strip()):
        notes.append(f"{path}, row {rows.pop()[0]} is taken for a row of totals, and is left out.")
    return Table(path, headings, {column: at for column, (at,) in columns.items()}, rows, separator, notes)


def _rows(text: str, separator: str, path: Path, strict: bool) -> Iterator[tuple[int, list[str]]]:
    """The rows that hold anything, numbered as a spreadsheet shows them."""
    row = 0
    try:
        reader = csv.reader(StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
        for row, cells in enumerate(reader, 1):
            # An unclosed quote makes one cell of all the rows below it.
            if strict and any("\n" in cell and cell.count(separator) >= max(2, len(cells) - 1) for cell in cells):
                row -= 1
                raise csv.Error
            if "".join(cells).strip():
                yield row, cells
    except csv.Error:
        if strict:
            raise GatesmithError(f'{path}, row {row + 1}: a quote (") is never closed. Remove or close it.') from None


def _columns(headings: list[str]) -> dict[str, list[int]]:
    plain = [re.sub(r"\(.*?\)|[\W_]", "", unicodedata.normalize("NFKC", cell[:200]).casefold()) for cell in headings]
    columns: dict[str, list[int]] = {}
    for column, patterns in _HEADINGS.items():
        for pattern in patterns:
            if positions := [at for at, heading in enumerate(plain) if re.fullmatch(pattern, heading)]:
                columns[column] = positions
                break
    for at, heading in enumerate(plain):
        if match := _QUESTION.fullmatch(heading):
            columns.setdefault(f"Q{int(match[1])}", []).append(at)
    return columns
