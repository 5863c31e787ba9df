"""Read tables of people, as a spreadsheet or a form saved them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.files.grids import MAX_CELLS, Grid, read_grids
from gatesmith.files.headings import find_columns
from gatesmith.files.output import without_guard

_HEADER_WITHIN = 30
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad"))
_TIDY = re.compile(r"(?:[A-Za-z0-9][!-~]*(?: [!-~]+)*)?")
_SUMMARY = re.compile(r"(?i)((grand|overall|class|group) )?(totals?|average|mean):?|points possible")


@dataclass(frozen=True)
class Table:
    """`columns` maps "roll", "name", "paper", "Q1"... to positions; `rows` pairs row numbers with cells.

    `separator` is empty for a sheet of a workbook.
    """

    name: str
    width: int
    columns: dict[str, int]
    rows: list[tuple[int, list[str]]]
    separator: str
    numbered_by_order: bool
    notes: list[str]

    def cell(self, cells: list[str], column: str) -> str:
        at = self.columns.get(column)
        return cells[at] if at is not None and at < len(cells) else ""

    def labels(self, column: str) -> list[str]:
        """Each row's roll, name or paper id, without the spaces and marks that nobody sees."""
        if column == "name" and column not in self.columns:
            return [f"{a} {b}".strip() for a, b in zip(self.labels("first"), self.labels("last"), strict=True)]
        if column not in self.columns:
            return [""] * len(self.rows)
        at = self.columns[column]
        texts = [cells[at] if at < len(cells) else "" for _, cells in self.rows]
        return [text if _TIDY.fullmatch(text) else _tidied(text) for text in texts]

    def place(self, row: int) -> str:
        return f"{self.name}, row {row}"


def _tidied(text: str) -> str:
    return without_guard(re.sub(r'^="(.*)"$', r"\1", " ".join(text.translate(_INVISIBLE).split())))


def read_tables(path: Path, is_header: Callable[[set[str]], bool], example: str) -> list[Table]:
    """A table for each sheet that has a row whose columns satisfy `is_header`. Titles above that row are skipped."""
    tables, skipped = [], []
    for ways in read_grids(path):
        found = [
            (len(columns), -row, grid, cells)
            for grid in ways
            for row, cells in islice(grid.top(), _HEADER_WITHIN)
            if is_header(set(columns := find_columns(cells)[0]))
        ]
        if found:
            _, above, grid, headings = max(found, key=lambda each: each[:2])
            tables.append(_table(grid, -above, headings))
        elif any(ways[0].top()):
            skipped.append(f"{ways[0].name} has no heading row, and is left out.")
    if not tables:
        raise GatesmithError(f"{path}: there is no heading row near the top. Add one such as: {example}")
    tables[0].notes.extend(skipped)
    return tables


def _table(grid: Grid, heading_row: int, headings: list[str]) -> Table:
    columns, by_order = find_columns(headings)
    for column, positions in columns.items():
        if len(positions) > 1 and (column not in ("question", "answer", "email") or "Q1" not in columns):
            twins = " and ".join(f"'{headings[at]}' (column {at + 1})" for at in positions)
            raise GatesmithError(f"{grid.name}, row {heading_row}: {twins} both mean {column}. Rename or remove one.")
    notes, rows = [grid.note] if grid.note else [], []
    for row, cells in grid.rows():
        if row <= heading_row or cells == headings:
            continue
        if _SUMMARY.fullmatch(cells[0].strip() or next(filter(None, map(str.strip, cells)))):
            notes.append(f"{grid.name}, row {row} is taken for a row of totals, and is left out.")
        else:
            rows.append((row, cells))
        if len(rows) * max(len(headings), 8) > MAX_CELLS:
            raise GatesmithError(f"{grid.name} is past the limit of {MAX_CELLS:,} cells. Split it.")
    first = {column: positions[0] for column, positions in columns.items()}
    return Table(grid.name, len(headings), first, rows, grid.separator, by_order, notes)
