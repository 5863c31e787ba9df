"""What every page needs: the site's settings, and the student who is using it."""

from dataclasses import dataclass
from pathlib import Path

from flask import current_app, g, request, session

from gatesmith.bank.library import Bank
from gatesmith.drill.database import Database
from gatesmith.drill.mocks import submit_overdue
from gatesmith.drill.student import DEFAULT_PROFILE, Clock, Student, open_student
from gatesmith.errors import GatesmithError


@dataclass(frozen=True)
class Site:
    """`banks` are the folders that were added to `bank`. `exam` is a folder opened for review, as exam 0."""

    home: Path
    database: Database
    bank: Bank
    banks: tuple[Path, ...]
    clock: Clock
    exam: Path | None


def site() -> Site:
    found: Site = current_app.extensions["gatesmith"]
    return found


def student() -> Student:
    if "student" not in g:
        g.student = open_student(site().database, site().bank, session.get("profile", DEFAULT_PROFILE), site().clock)
        submit_overdue(g.student)
    found: Student = g.student
    return found


def chosen(name: str) -> tuple[str, ...]:
    return tuple(filter(None, request.form.getlist(name)))


def whole_number(name: str, default: int, most: int) -> int:
    text = request.form.get(name, "").strip() or str(default)
    if not (text.isascii() and text.isdecimal() and len(text) < 9 and 1 <= int(text) <= most):
        raise GatesmithError(f"The number of {name} must be a whole number from 1 to {most}.")
    return int(text)
