"""Simulated rosters, and whether `generate` finds exactly their students."""

import json
import re
from pathlib import Path
from random import Random

from layouts import FORMATS, LAYOUTS, ROLL_CELLS, SERVICE
from model import Case, Mess, Row, make_messy, who
from people import ROLLS, make_class
from verdicts import Difference, Outcome, conclude, explained, names
from writers import write

import gatesmith


def canvas_gradebook(case: Case) -> None:
    case.columns = []
    case.add("name", "Student", lambda row: f"{who(row).family}, {who(row).given}")
    case.add("id", "ID", lambda row: case.rng.randrange(10000, 99999))
    case.add("roll", "SIS User ID", lambda row: row.cells["roll"])
    case.add("email", "SIS Login ID", lambda row: who(row).email)
    case.add("section", "Section", lambda row: "ME501-A")
    case.add("test", "Assignment 2 (4417)", lambda row: case.rng.randint(0, 10))
    case.add("total", "Current Score", lambda row: case.rng.randint(30, 99))
    case.rows.insert(0, Row({"name": "    Points Possible", "test": "10.00", "total": "(read only)"}))
    if case.rng.random() < 0.5:
        case.rows.insert(0, Row({"test": "Muted"}))
    if case.rng.random() < 0.5:
        case.rows.append(Row({"name": "Student, Test", "id": 100001, "email": "9f2c" * 10, "section": "ME501-A"}))


def moodle_gradebook(case: Case) -> None:
    case.columns = []
    case.add("name", "First name", lambda row: who(row).given)
    case.add("family", case.rng.choice(["Surname", "Last name"]), lambda row: who(row).family)
    case.add("roll", "ID number", lambda row: row.cells["roll"])
    case.add("institution", "Institution", lambda row: "")
    case.add("department", "Department", lambda row: "Mechanical")
    case.add("email", "Email address", lambda row: who(row).email)
    case.add("total", "Course total (Real)", lambda row: "-")
    case.add("downloaded", "Last downloaded from this course", lambda row: 1800526500)


def lateral_entry_rolls(case: Case) -> None:
    for number, row in enumerate(case.counted[-3:], 401):
        old = who(row)
        roll = re.sub(r"\d{1,3}$", str(number), old.roll.replace("23", "24", 1))
        row.student = type(old)(roll, old.given, old.family, old.email)
        row.cells["roll"] = roll


def names_with_initials(case: Case) -> None:
    for row in case.counted:
        student = who(row)
        row.student = type(student)(student.roll, student.given.upper(), f"{student.family[0]}.", student.email)
        row.cells["name"] = row.student.name


def sorted_by_name(case: Case) -> None:
    case.rows.sort(key=lambda row: who(row).name)


KINDS = [
    Mess(lateral_entry_rolls),
    Mess(names_with_initials),
    Mess(sorted_by_name, weight=0.5),
    *ROLL_CELLS,
    Mess(canvas_gradebook, SERVICE, 2),
    Mess(moodle_gradebook, SERVICE, 2),
    *LAYOUTS,
    *FORMATS,
]


def build(rng: Random, count: int) -> Case:
    students = make_class(rng, rng.choice(sorted(ROLLS)), rng.randint(9, 36))
    case = Case(rng, {"roll": "Roll No", "name": "Name"}, [Row({"roll": s.roll, "name": s.name}, s) for s in students])
    make_messy(case, KINDS, count)
    return case


def check(case: Case, folder: Path) -> Outcome:
    made = gatesmith.generate(
        folder / "exam",
        templates=["soderberg-fos"],
        types=["nat"],
        questions=1,
        papers=1,
        seed=1,
        roster=write(case, folder / "roster"),
    )
    notes = [str(note) for note in made.notes]
    read = json.loads((folder / "exam" / "exam.json").read_text(encoding="utf-8"))["students"]
    found = {student["roll"].upper(): student for student in read}
    differences = []

    def differ(text: str, *words: str) -> None:
        differences.append(Difference(text, explained(case, notes) or any(names(note, words) for note in notes)))

    for row in case.counted:
        student = who(row)
        got = found.pop(student.roll.upper(), None)
        if got is None:
            instead = [r for r, other in found.items() if _words(other.get("name")) == _words(student.name)]
            taken = [heading for roll in instead for heading in _headings_over(case, row, roll)]
            differ(f"{student.roll} is missing", student.roll, student.name, *taken)
        elif _words(got.get("name")) != _words(student.name):
            taken = _headings_over(case, row, got.get("name") or "") if got.get("name") else ["no name", "no names"]
            differ(f"{student.roll} is named {got.get('name')!r}, not {student.name!r}", student.roll, *taken)
        elif "email" in case.columns and (got.get("email") or "").lower() != student.email:
            differ(f"{student.roll} has the email {got.get('email')!r}", student.roll, "no email", "no emails")
    for roll, got in found.items():
        taken = [heading for row in case.counted for heading in _headings_over(case, row, roll)]
        differ(f"{got['roll']!r} is no student, but has a paper", roll, *taken)
    if len(read) > len({student["roll"].upper() for student in read}):
        differ("a student is listed twice", "twice")
    return conclude(differences)


def _words(name: str | None) -> list[str]:
    return sorted(re.findall(r"\w+", (name or "").lower()))


def _headings_over(case: Case, row: Row, value: str) -> list[str]:
    """The headings of the wrong columns that this value may have come from: a note that names one shows the guess."""
    others = [role for role in case.columns if role not in ("roll", "name")]
    return [case.headings[role] for role in others if str(row.cells.get(role)).upper() == value.upper()]
