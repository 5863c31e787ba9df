"""The class list."""

import re
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.exam.stored import Student
from gatesmith.files.tables import Table, read_tables

MAX_LABEL = 120
# What a spreadsheet makes of a long number, or of a roll such as 1-12. The roll cannot be got back from it.
_MANGLED = re.compile(
    r"\d[.,]\d+[eE]\+\d+|\d{4}-\d\d-\d\d(T.*)?|\d{1,2}-(Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)"
)


def roll_key(roll: str) -> str:
    """What two spellings of one roll number or paper id have in common."""
    return "".join(roll.casefold().split())


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students, who have no papers yet, and notes on how the file was read."""
    tables = read_tables(path, lambda columns: "roll" in columns, "roll,name")
    students, faults = [], []
    seen: dict[str, tuple[Table, int]] = {}
    for table in tables:
        for (row, cells), roll, name, email in zip(
            table.rows, *map(table.labels, ("roll", "name", "email")), strict=True
        ):
            first_table, first_row = seen.setdefault(roll_key(roll), (table, row))
            if not roll:
                fault = "there is no roll number. Fill it in, or delete the row."
            elif _MANGLED.fullmatch(roll):
                fault = f"a spreadsheet has turned the roll into {roll}. Format the column as text and type it again."
            elif max(len(roll), len(name)) > MAX_LABEL:
                fault = f"the roll or name is over {MAX_LABEL} characters. Shorten it."
            elif "".join(cells[table.width :]).strip():
                fault = "there are more cells than headings. Put the name in quotes."
            elif first_table is not table or first_row != row:
                where = f"row {first_row}" if first_table is table else first_table.place(first_row)
                fault = f"the roll {roll} is also in {where}. Correct one."
            else:
                students.append(Student(roll, name, "", email))
                continue
            faults.append(f"{table.place(row)}: {fault}")
    if faults or not students:
        raise GatesmithError("\n".join(faults) or f"{path} lists no students. Add a row for each.")
    return students, [note for table in tables for note in table.notes]
