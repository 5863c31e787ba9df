"""Whose practice it is: a named profile in the database, with the bank and the clock."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from gatesmith.bank.library import Bank
from gatesmith.drill.database import Database
from gatesmith.errors import GatesmithError, suggest

DEFAULT_PROFILE = "default"
DAY = 86_400

# Seconds since 1970.
Clock = Callable[[], float]


@dataclass(frozen=True)
class Student:
    database: Database
    bank: Bank
    clock: Clock
    id: int
    name: str
    exam_date: date | None

    def today(self) -> date:
        return date.fromtimestamp(self.clock())


def profile_names(database: Database) -> list[str]:
    with database.transaction() as db:
        return [row["name"] for row in db.execute("SELECT name FROM profiles ORDER BY name")]


def open_student(
    database: Database, bank: Bank, name: str = DEFAULT_PROFILE, clock: Clock = time.time, create: bool = True
) -> Student:
    name = " ".join(name.split())
    if not 0 < len(name) <= 40 or not name.isprintable():
        raise GatesmithError("A profile's name has from 1 to 40 characters. Give another.")
    with database.transaction() as db:
        if create or name == DEFAULT_PROFILE:
            db.execute("INSERT OR IGNORE INTO profiles (name) VALUES (?)", [name])
        row = db.execute("SELECT * FROM profiles WHERE name = ?", [name]).fetchone()
    if row is None:
        raise GatesmithError(f"There is no profile '{name}'. {suggest(name, profile_names(database))}")
    exam_date = date.fromisoformat(row["exam_date"]) if row["exam_date"] else None
    return Student(database, bank, clock, row["id"], row["name"], exam_date)


def with_exam_date(student: Student, written: str) -> Student:
    """Store the date of the exam. Nothing, or `none`, removes it."""
    written = written.strip()
    try:
        day = None if written.lower() in ("", "none") else date.fromisoformat(written)
    except ValueError:
        raise GatesmithError(f"'{written}' is not a date. Write it as year-month-day, such as 2027-02-06.") from None
    if day and not student.today() <= day <= date(student.today().year + 20, 1, 1):
        raise GatesmithError(f"The exam date {day} is past, or too far off. Check the year.")
    with student.database.transaction() as db:
        db.execute("UPDATE profiles SET exam_date = ? WHERE id = ?", [day and day.isoformat(), student.id])
    return open_student(student.database, student.bank, student.name, student.clock)
