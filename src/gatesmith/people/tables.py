"""Read the tables of a class file, with a note of every guess."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.archives import MAX_CELLS
from gatesmith.files.grids import Grid, read_grids
from gatesmith.people.cells import Row
from gatesmith.people.columns import Chooser, Wanted
from gatesmith.people.headings import folded
from gatesmith.people.labels import has_label, is_total
from gatesmith.people.layout import HEADING_WITHIN, Heading, blocks_of, find_heading, telling
from gatesmith.people.rolls import looks_like_roll
from gatesmith.people.strays import first_text, strays_of_answers, strays_of_roster
from gatesmith.people.table import Table

_SAMPLE = 300


def read_tables(path: Path, wanted: Wanted, example: str) -> tuple[list[Table], list[str]]:
    """A table for each sheet, and for each block of a sheet, that lists students. Also the notes."""
    tables: list[Table] = []
    notes: list[str] = []
    faults: dict[str, str] = {}
    for ways in _sheets(path, wanted):
        grid, heading = _best_way(ways, wanted)
        try:
            if heading is None:
                raise _NoTableError(f"there is no heading row near the top. Add one such as: {example}")
            found = [_table(grid, *block, wanted) for block in _blocks(grid, heading, wanted)]
        except _NoTableError as error:
            faults |= {grid.name: str(error)} if any(grid.top()) else {}
            continue
        notes += [grid.note] if grid.note else []
        if not any(heading.cells):
            notes.append(f"{grid.name} has no heading row, so row {heading.row + 1} is taken for the first student.")
        notes += dict.fromkeys(f"{grid.name}: {note}" for table in found for note in table.columns.notes)
        notes += [note for table in found for note in _drop_strays(table, wanted)]
        tables += found
    if not tables:
        said = [f"{name}: {fault}" for name, fault in faults.items()]
        raise GatesmithError("\n".join(said) or f"{path} is empty. Start it with a heading such as: {example}")
    what = "answers" if wanted.exam else "students"
    return tables, notes + [f"{name} has no table of {what}, and is left out." for name in faults]


class _NoTableError(Exception):
    """Fatal only if no other sheet has a table."""


def _sheets(path: Path, wanted: Wanted) -> list[list[Grid]]:
    """A text file has no sheets to choose from, and may be given beside a workbook that has."""
    sheets = read_grids(path)
    names, named = [ways[0].sheet for ways in sheets], "" if wanted.sheet is None else str(wanted.sheet)
    if not named or not any(names):
        return sheets
    for keys in (list(map(folded, names)), [str(at + 1) for at in range(len(names))]):
        if folded(named) in keys:
            return [sheets[keys.index(folded(named))]]
    raise GatesmithError(f"{path} has no sheet '{named}'. {suggest(named, names)}")


def _best_way(ways: list[Grid], wanted: Wanted) -> tuple[Grid, Heading | None]:
    """Of the separators that a text file may have, the one that gives the best heading."""
    named = str(wanted.roll_column or wanted.name_column or "")
    # A letter or a number names a column by its place, and may well be in some student's row.
    naming = named if len(named) > 2 else ""
    found = [
        (grid, find_heading(list(islice(grid.top(), 2 * HEADING_WITHIN)), bool(wanted.exam), naming)) for grid in ways
    ]
    return max(found, key=lambda each: (each[1].score, len(each[1].cells)) if each[1] else (-1, 0))


def _blocks(grid: Grid, heading: Heading, wanted: Wanted) -> Iterator[tuple[list[str], list[Row], int]]:
    """Each block's headings, rows and first column. Blocks stand side by side, or one under another."""
    for headings, rows in _stacked(grid, heading, wanted):
        blocks = blocks_of(headings)
        if len(blocks) == 1:
            yield headings, rows, 0
        for block in blocks if len(blocks) > 1 else ():
            own = [(row, cells[block]) for row, cells in rows if "".join(cells[block]).strip()]
            if own:
                yield headings[block], own, block.start


def _stacked(grid: Grid, heading: Heading, wanted: Wanted) -> Iterator[tuple[list[str], list[Row]]]:
    """The heading comes again at the top of each printed page, and a later list may have one of its own."""
    headings, rows, words = heading.cells, list[Row](), set[str]()
    most = MAX_CELLS // max(len(headings), 8)
    for count, each in enumerate(grid.rows()):
        row, cells = each
        if row <= heading.row:
            words = set(cells) | (words if row == heading.row else set())
        elif count > most:
            raise GatesmithError(f"{grid.name} is past the limit of {MAX_CELLS:,} cells. Split it.")
        elif cells[0][-1:].isdigit() and cells[0] not in words:
            rows.append(each)
        elif len(set(cells) - {""}) > 1 and words.issuperset(cells) and not telling(cells, bool(wanted.exam)):
            continue
        elif not _is_heading(cells, headings, wanted):
            rows.append(each)
        elif list(map(folded, cells)) != list(map(folded, headings)) and not _is_part_of(cells, headings):
            yield headings, rows
            headings, rows = cells, []
    yield headings, rows


def _is_heading(cells: list[str], headings: list[str], wanted: Wanted) -> bool:
    """It must share words with the first heading. That is quick to test, and keeps a student's row from passing."""
    if len(set(cells).intersection(headings) - {""}) < 1 and wanted.exam:
        return False
    return cells == headings or telling(cells, bool(wanted.exam)) >= max(3, telling(headings, bool(wanted.exam)) - 2)


def _is_part_of(cells: list[str], headings: list[str]) -> bool:
    return all(cell.strip() in heading for cell, heading in zip(cells, headings, strict=False))


def _table(grid: Grid, headings: list[str], rows: list[Row], offset: int, wanted: Wanted) -> Table:
    # Banners and signatures fill one cell, and would blur what the columns hold.
    sample = [row for row in rows[:_SAMPLE] if not _is_lone(row[1])]
    sample = sample if len(sample) > 1 or any(map(_has_roll, sample)) else rows[:_SAMPLE]
    try:
        columns = Chooser(headings, sample, wanted, offset).choose()
    except GatesmithError as error:
        raise (_NoTableError(error) if "-column" in str(error) else GatesmithError(f"{grid.name}: {error}")) from None
    table = Table(grid.name, headings, columns, rows, grid.separator)
    seen = listed(f"'{each.strip()[:30]}'" for each in headings[:12] if each.strip())
    if wanted.exam:
        count = len(table.questions)
        if columns.by_order and count != len(wanted.exam.slots):
            raise _NoTableError(
                f"{count} columns may be questions, but the exam has {len(wanted.exam.slots)}. Start the heading of "
                "each question with its number, as in 'Q1', and check that the file belongs to this exam."
            )
        if not columns.at.keys() & {"roll", "name", "first", "last", "email", "paper"}:
            raise _NoTableError(f"none of {seen} says whose a row is. Name the column of rolls with --roll-column.")
    elif "roll" not in columns.at and rows:
        if not seen:
            raise _NoTableError("there is no heading row, and no column of rolls. Add a heading such as: roll,name")
        raise _NoTableError(f"none of the columns {seen} holds roll numbers. If one does, name it with --roll-column.")
    return table


def _is_lone(cells: list[str]) -> bool:
    return sum(map(bool, map(str.strip, cells))) < 2 and not _has_roll((0, cells))


def _has_roll(row: Row) -> bool:
    return any(len(text) > 3 and looks_like_roll(text) and not has_label(text) for text in map(str.strip, row[1]))


def _drop_strays(table: Table, wanted: Wanted) -> list[str]:
    strays = list(strays_of_answers(table, wanted.rolls.exact) if wanted.exam else strays_of_roster(table))
    notes = [
        f"{table.place(row)} is {'taken for a row of totals' if is_total(first_text(cells)) else 'not a student'}, "
        f"and is left out: {', '.join(filter(None, map(str.strip, cells)))[:60]}"
        for row, cells in map(table.rows.__getitem__, strays)
    ]
    table.drop(set(strays))
    return notes
