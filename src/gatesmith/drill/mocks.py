"""A timed mock test. The clock and every answer are kept here, and not in the browser."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache

import msgspec
from msgspec import Struct

from gatesmith.bank.template import Template
from gatesmith.drill.student import Student
from gatesmith.drill.tasks import NotFoundError, add_attempt, add_task
from gatesmith.exam.blueprint import Blueprint
from gatesmith.exam.building import build_exam
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Exam, encode_exam
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.marker import Marker
from gatesmith.grading.results import Script
from gatesmith.grading.typed import MAX_LENGTH, normalised, read_number
from gatesmith.people.submissions import Submission, is_blank

# GATE allows 180 minutes for 100 marks.
_SECONDS_A_MARK = 108


class Entry(Struct, omit_defaults=True):
    raw: str = ""
    visited: bool = False
    marked: bool = False
    seconds: float = 0

    @property
    def status(self) -> str:
        """One of the palette's five states."""
        if self.marked:
            return "answered-marked" if self.raw else "marked"
        return "answered" if self.raw else "not-answered" if self.visited else "not-visited"


class State(Struct):
    """Time since `since` goes to the `current` question."""

    entries: list[Entry]
    current: int
    since: float


@lru_cache(maxsize=4)
def _opened(stored: bytes) -> tuple[Exam, dict[str, Template]]:
    return msgspec.json.decode(stored, type=Exam), {}


@dataclass
class Mock:
    id: int
    deadline: float
    submitted: float | None
    state: State
    stored: bytes

    @property
    def exam(self) -> Exam:
        return _opened(self.stored)[0]

    def posed(self, at: int) -> Posed:
        exam, templates = _opened(self.stored)
        slot = exam.slots[at]
        if slot.template not in templates:
            templates[slot.template] = exam.stored_template(slot.template)
        return Posed(templates[slot.template], slot, exam.papers[0].draws[at])

    @cached_property
    def script(self) -> Script:
        sent = Submission("", "", "", self.exam.papers[0].id, "", [entry.raw for entry in self.state.entries])
        return Marker(self.exam, self.exam.marking, Corrections()).script(sent)

    @property
    def lost_to_negatives(self) -> Fraction:
        return -sum((each.marks for each in self.script.responses if each.marks < 0), Fraction())

    def save(self, at: int, raw: str) -> bool:
        """False if the answer to a numerical question is not a number. It is kept all the same."""
        text = normalised(raw[:MAX_LENGTH])
        self.state.entries[at].raw = "" if is_blank(text) else text
        return is_blank(text) or self.exam.slots[at].type != "NAT" or read_number(text) is not None

    def go_to(self, at: int, now: float) -> None:
        state, now = self.state, min(now, self.deadline)
        state.entries[state.current].seconds += max(now - state.since, 0)
        state.current, state.since = at, now
        state.entries[at].visited = True


def allowed_seconds(exam: Exam) -> float:
    """The duration in the heading, or else GATE's pace."""
    found = re.findall(r"(\d+(?:\.\d+)?) ?([hm])", exam.heading.duration.lower())
    return sum(float(count) * (3600 if unit == "h" else 60) for count, unit in found) or _SECONDS_A_MARK * float(
        exam.total
    )


def start_mock(student: Student, blueprint: Blueprint, seed: str) -> int:
    exam = build_exam(blueprint, student.bank, seed)
    now = student.clock()
    state = State([Entry(visited=not at) for at in range(len(exam.slots))], 0, now)
    row = (
        student.id,
        exam.heading.title,
        now,
        now + allowed_seconds(exam),
        msgspec.json.encode(state),
        encode_exam(exam),
    )
    with student.database.transaction() as db:
        return db.execute("INSERT INTO mocks VALUES (NULL, ?, ?, ?, ?, NULL, NULL, ?, ?)", row).lastrowid or 0


@contextmanager
def opened_mock(student: Student, id: int) -> Iterator[Mock]:
    """The test, already submitted if its time has run out. Changes to an open one are saved when the block ends.

    Setting `submitted` submits it.
    """
    with student.database.transaction() as db:
        row = db.execute("SELECT * FROM mocks WHERE id = ? AND profile = ?", [id, student.id]).fetchone()
        if row is None:
            raise NotFoundError(f"The profile '{student.name}' has no such mock test.")
        mock = Mock(id, row["deadline"], row["submitted"], msgspec.json.decode(row["state"], type=State), row["exam"])
        if mock.submitted is None and student.clock() >= mock.deadline:
            mock.submitted = mock.deadline
            _submit(db, student, mock)
        was_open = mock.submitted is None
        yield mock
        if was_open and mock.submitted is not None:
            _submit(db, student, mock)
        elif was_open and (state := msgspec.json.encode(mock.state)) != row["state"]:
            db.execute("UPDATE mocks SET state = ? WHERE id = ?", [state, id])


def _submit(db: sqlite3.Connection, student: Student, mock: Mock) -> None:
    """A question that was never opened says nothing of the student's skill, so it is not logged."""
    ended = mock.submitted or mock.deadline
    mock.go_to(mock.state.current, ended)
    student = replace(student, clock=lambda: ended)
    for at, (entry, response) in enumerate(zip(mock.state.entries, mock.script.responses, strict=True)):
        if entry.visited and response.verdict != "unreadable":
            task = add_task(db, student, None, mock.posed(at), "Mock test")
            add_attempt(db, student, task, mock.posed(at), response, entry.seconds)
    row = ended, str(mock.script.score), msgspec.json.encode(mock.state), mock.id
    db.execute("UPDATE mocks SET submitted = ?, score = ?, state = ? WHERE id = ?", row)


def submit_overdue(student: Student) -> None:
    with student.database.transaction() as db:
        query = "SELECT id FROM mocks WHERE profile = ? AND submitted IS NULL AND deadline <= ?"
        overdue = db.execute(query, [student.id, student.clock()]).fetchall()
    for (id,) in overdue:
        with opened_mock(student, id):
            pass


def mocks_of(student: Student) -> list[sqlite3.Row]:
    with student.database.transaction() as db:
        query = "SELECT id, title, started, submitted, score FROM mocks WHERE profile = ? ORDER BY id DESC LIMIT 50"
        return db.execute(query, [student.id]).fetchall()
