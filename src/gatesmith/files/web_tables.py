"""Tables in a web page, or in Excel's old XML, which college portals hand out under the name `.xls`."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from gatesmith.files.archives import check_cells
from gatesmith.files.workbooks import Sheets

_ROWS, _CELLS, _UNSEEN = ("tr", "row"), ("td", "th", "cell"), ("script", "style", "comment")
_WIDEST = 2000


def is_markup(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(re.search(r"(?i)<(ss:)?table\b", text))


def read_markup(text: str) -> Sheets:
    reader = _Reader()
    reader.feed(text)
    reader.close()
    sheets: Sheets = {}
    for table in reader.tables:
        rows = [(at, [" ".join(cell.split()) for cell in cells]) for at, cells in enumerate(table.rows, 1)]
        if rows := [(at, cells) for at, cells in rows if any(cells)]:
            sheets[table.name if table.name and table.name not in sheets else f"Table {len(sheets) + 1}"] = rows
    return sheets


@dataclass
class _Table:
    """`held` maps a column to the last row that a cell from above reaches, and `next` is the next free column."""

    name: str
    rows: list[list[str]] = field(default_factory=list)
    held: dict[int, int] = field(default_factory=dict)
    next: int = 0
    in_cell: bool = False


class _Reader(HTMLParser):
    """A merged cell holds its text in its first place, as in a workbook. End tags may be missing."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self._open: list[_Table] = []
        self._name, self._unseen, self._cells = "", False, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, keys = tag.rpartition(":")[2], {key.rpartition(":")[2]: value or "" for key, value in attrs}
        if tag == "worksheet":
            self._name = keys.get("name", "")
        elif tag == "table":
            self.tables.append(_Table(self._name))
            self._open.append(self.tables[-1])
        elif tag in _UNSEEN:
            self._unseen = True
        elif self._open and tag in _ROWS:
            self._open[-1].rows.append([])
            self._open[-1].next, self._open[-1].in_cell = 0, False
        elif self._open and tag in _CELLS:
            self._start_cell(self._open[-1], keys)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "sup":
            self.handle_data("^")

    def _start_cell(self, table: _Table, keys: dict[str, str]) -> None:
        def count(key: str, default: int) -> int:
            return min(int(keys[key][:9]), _WIDEST) if keys.get(key, "").isdecimal() else default

        table.rows = table.rows or [[]]
        cells, row = table.rows[-1], len(table.rows)
        at = max(table.next, count("index", 0) - 1)
        while table.held.get(at, 0) >= row:
            at += 1
        table.next, table.in_cell = at + max(count("colspan", count("mergeacross", 0) + 1), 1), True
        self._cells += table.next - len(cells)
        check_cells(self._cells)
        cells += [""] * (at + 1 - len(cells))
        table.held |= dict.fromkeys(range(at, table.next), row + count("rowspan", count("mergedown", 0) + 1) - 1)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _UNSEEN:
            self._unseen = False
        elif self._open and tag == "table":
            self._open.pop()
        elif self._open and tag in (*_ROWS, *_CELLS):
            self._open[-1].in_cell = False

    def handle_data(self, data: str) -> None:
        if self._open and self._open[-1].in_cell and not self._unseen:
            self._open[-1].rows[-1][-1] += data
