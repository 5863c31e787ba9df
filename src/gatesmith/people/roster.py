"""The class list."""

from collections import Counter
from pathlib import Path

from gatesmith.errors import GatesmithError, counted, listed
from gatesmith.exam.stored import Student
from gatesmith.people.cells import is_email
from gatesmith.people.columns import Wanted
from gatesmith.people.names import Likeness, likeness
from gatesmith.people.rolls import MAX_LABEL, Index, is_mangled, roll_key, shape
from gatesmith.people.table import Table
from gatesmith.people.tables import read_tables


def read_roster(path: Path, wanted: Wanted | None = None) -> tuple[list[Student], list[str]]:
    """The students, who have no papers yet, and notes on how the file was read."""
    tables, notes = read_tables(path, wanted or Wanted(), "roll,name")
    students: dict[str, tuple[Student, Table, int]] = {}
    faults, counts = [], Counter[str]()
    for table in _of_this_class(tables, notes):
        counts[table.name] += 0
        for (row, cells), roll, name, email in zip(
            table.rows, *map(table.labels, ("roll", "name", "email")), strict=True
        ):
            if is_mangled(roll) and (whole := Index([email.partition("@")[0]]).find(roll)):
                notes.append(f"{table.place(row)}: the roll {roll} is taken as {whole}, from the email.")
                roll = whole
            student = Student(roll, name, "", email or (roll if is_email(roll) else ""))
            first, first_table, first_row = students.setdefault(roll_key(roll), (student, table, row))
            fault = _fault_of(student, overflows=bool("".join(cells[table.width :]).strip()))
            where = f"row {first_row}" if first_table.name == table.name else first_table.place(first_row)
            if first is student or fault:
                counts[table.name] += 1
            elif _is_another(first, student, first_table.name == table.name):
                mend = "Correct one." if first_table.name == table.name else "Correct one, or choose with --sheet."
                fault = f"the roll {roll} is also in {where}. {mend}"
            else:
                first.name, first.email = first.name or name, first.email or email
                if first_table.name == table.name:
                    notes.append(f"{table.place(row)}: {roll} is also in {where}, and gets one paper.")
            faults += [f"{table.place(row)}: {fault}"] if fault else []
    if faults or not students:
        more = [f"{len(faults) - 30} more rows have faults."] if len(faults) > 30 else []
        raise GatesmithError("\n".join(faults[:30] + more) or f"{path} lists no students. Add a row for each.")
    if len(counts) > 1:
        shares = listed(f"{count} from {name.removeprefix(f'{path}, ')}" for name, count in counts.items())
        notes.append(f"{path}: each student is taken once, {shares}. To take one sheet alone, use --sheet.")
    found = [student for student, _, _ in students.values()]
    return found, notes + _oddities(path, found, tables)


def _fault_of(student: Student, overflows: bool) -> str:
    if not student.roll:
        return (
            f"there is no roll number{f' for {student.name[:40]}' * bool(student.name)}. Fill it in, or delete the row."
        )
    if is_mangled(student.roll):
        return (
            f"a spreadsheet has turned the roll into {student.roll}. Use the workbook that this came from, or format "
            "the column as text and type it again."
        )
    if max(len(student.roll), len(student.name)) > MAX_LABEL:
        return f"the roll or name is over {MAX_LABEL} characters. Shorten it."
    return "there are more cells than headings. Put the name in quotes." if overflows else ""


def _is_another(first: Student, second: Student, in_one_sheet: bool) -> bool:
    """Within a sheet, a repeated roll is a slip unless the name shows it to be one student."""
    if first.email and second.email and first.email.casefold() != second.email.casefold():
        return True
    if not (first.name and second.name):
        return in_one_sheet
    return likeness(first.name, second.name) < (Likeness.SAME if in_one_sheet else Likeness.NEAR)


def _pattern(table: Table) -> str:
    shapes = Counter(map(shape, table.labels("roll")))
    return max(shapes, key=shapes.__getitem__, default="")


def _of_this_class(tables: list[Table], notes: list[str]) -> list[Table]:
    """A sheet of staff or of subjects has ids and names too. Where its rolls are a guess, they must look the part."""
    main = max(tables, key=lambda table: ("roll" not in table.columns.guessed, len(table.rows)))
    heading = main.headings[main.columns.at["roll"]] if main.rows else ""

    def belongs(table: Table) -> bool:
        if table.name == main.name or "roll" not in table.columns.guessed:
            return True
        return table.headings[table.columns.at["roll"]] == heading or _pattern(table) == _pattern(main)

    for name in dict.fromkeys(table.name for table in tables if not belongs(table)):
        notes[:] = [note for note in notes if not note.startswith(name)]
        notes.append(f"{name} is left out, since its ids are unlike the rolls. To use it, name it with --sheet.")
    return list(filter(belongs, tables))


def _oddities(path: Path, students: list[Student], tables: list[Table]) -> list[str]:
    notes = []
    shapes = Counter(shape(student.roll) for student in students if not is_email(student.roll))
    odd = [student.roll for student in students if shapes[shape(student.roll)] == 1]
    if 0 < len(odd) < len(students) / 2:
        rolls = listed(f"'{roll[:30]}'" for roll in odd[:10])
        notes.append(f"{path}: {counted(len(odd), 'student')} with a roll unlike the rest got a paper: {rolls}.")
    if not any(student.name for student in students) and any(len(table.columns.at) < table.width for table in tables):
        notes.append(f"{path}: no column holds names, so the papers have none. If one does, use --name-column.")
    return notes
