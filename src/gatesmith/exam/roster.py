"""The class list."""

from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.files.tables import read_table

MAX_LABEL = 120


def roll_key(roll: str) -> str:
    """What two spellings of one roll number or paper id have in common."""
    return "".join(roll.casefold().split())


def read_roster(path: Path) -> tuple[list[tuple[str, str]], list[str]]:
    """Each student's roll and name, and notes on how the file was read."""
    table = read_table(path, lambda columns: "roll" in columns, "roll,name")
    students, faults = [], []
    seen: dict[str, int] = {}
    for row, cells in table.rows:
        roll, name = table.label(cells, "roll"), table.label(cells, "name")
        if not roll:
            faults.append(f"{table.place(row)}: there is no roll number. Fill it in, or delete the row.")
        elif max(len(roll), len(name)) > MAX_LABEL:
            faults.append(f"{table.place(row)}: the roll or name is over {MAX_LABEL} characters. Shorten it.")
        elif any(cell.strip() for cell in cells[len(table.headings) :]):
            faults.append(f"{table.place(row)}: there are more cells than headings. Put the name in quotes.")
        elif seen.setdefault(roll_key(roll), row) != row:
            faults.append(f"{table.place(row)}: the roll {roll} is also in row {seen[roll_key(roll)]}. Correct one.")
        students.append((roll, name))
    if faults or not students:
        raise GatesmithError("\n".join(faults) or f"{path} lists no students. Add a row for each.")
    return students, table.notes
