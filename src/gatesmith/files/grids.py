"""A text file or a workbook as rows of text, before it is known which row is the heading."""

import csv
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from io import StringIO
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.files.text import decode, read_bytes
from gatesmith.files.web_tables import is_markup, read_markup
from gatesmith.files.workbooks import Sheets, read_workbook

MAX_BYTES = 100_000_000
_PICTURES = (b"%PDF-", b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")
_SEPARATORS = ",;\t|"
_TOP = 200_000

# Rows that hold anything, numbered as a spreadsheet shows them.
Rows = Iterator[tuple[int, list[str]]]


@dataclass(frozen=True)
class Grid:
    """One way to read a sheet. `top` never fails and may stop early; `rows` is the whole of it."""

    name: str
    top: Callable[[], Rows]
    rows: Callable[[], Rows]
    separator: str = ""
    note: str = ""
    sheet: str = ""


def read_grids(path: Path) -> list[list[Grid]]:
    """For each sheet, the ways in which it may be read: one for a workbook, and one a separator for text."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(_PICTURES):
        raise GatesmithError(
            f"{path} is a PDF or a picture, not a table. Name a CSV file or a workbook. "
            "'gatesmith scan' makes one from answer sheets."
        )
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _of_sheets(path, read_workbook(path, data))
    text, code_page = decode(data, path, guess=True)
    if is_markup(text):
        try:
            return _of_sheets(path, read_markup(text))
        except (ValueError, AssertionError) as error:
            raise GatesmithError(f"{path} cannot be read as a table ({error}). Open it, and save it as CSV.") from None
    note = f"{path} is not in UTF-8, so it was read as {code_page}. If names look wrong, save it as UTF-8."
    return [
        [
            Grid(
                str(path),
                partial(_text_rows, text[:_TOP], separator, None),
                partial(_text_rows, text, separator, path),
                separator,
                note if code_page else "",
            )
            for separator in _SEPARATORS
        ]
    ]


def _of_sheets(path: Path, sheets: Sheets) -> list[list[Grid]]:
    several = sum(map(bool, sheets.values())) > 1
    return [
        [Grid(f"{path}, sheet '{name}'" if several else str(path), rows.__iter__, rows.__iter__, sheet=name)]
        for name, rows in sheets.items()
    ]


def _text_rows(text: str, separator: str, strictly_for: Path | None) -> Rows:
    row = width = 0
    try:
        reader = csv.reader(StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
        for row, cells in enumerate(reader, 1):
            joined = "".join(cells)
            # An unclosed quote makes one cell of the rows below it.
            if strictly_for and "\n" in joined and _swallows_a_row(cells, width, separator, text):
                row -= 1
                raise csv.Error
            if joined.strip():
                width = len(cells)
                # Most cells repeat, and one copy of each saves memory and time.
                yield row, list(map(sys.intern, cells))
    except csv.Error as error:
        if strictly_for:
            mend = 'a quote (") is never closed. Remove or close it.'
            mend = f"a cell is far too long, or {mend}" if "limit" in str(error) else mend
            raise GatesmithError(f"{strictly_for}, row {row + 1}: {mend}") from None


def _swallows_a_row(cells: list[str], width: int, separator: str, text: str) -> bool:
    """`width` is that of the row above. A cell may well hold several lines, as Moodle's lists of options do."""
    most = max((line.count(separator) for line in cells[-1].split("\n")[1:]), default=0)
    is_open = text.endswith(cells[-1].replace('"', '""'))
    return most > 0 and (len(cells) < width or most >= width - 1 or is_open)
