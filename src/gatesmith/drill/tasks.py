"""A task is one question as it was put to a student. Its attempt is saved before anyone sees the verdict."""

import sqlite3
from dataclasses import dataclass
from functools import lru_cache
from hashlib import blake2b

import msgspec

from gatesmith.bank.template import Template
from gatesmith.content.blocks import Block
from gatesmith.content.inline import Line, line
from gatesmith.drill.hints import hints_of
from gatesmith.drill.schedule import cards_of, rating_of
from gatesmith.drill.student import Student
from gatesmith.errors import GatesmithError
from gatesmith.exam.building import slot_of
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Marking, Source
from gatesmith.grading.marking import TURNED_TO_DATE, mark
from gatesmith.grading.results import Response
from gatesmith.grading.typed import MAX_LENGTH

# Longer than this, and the student had walked away.
_LONGEST_SECONDS = 1200
SELECT = (
    "SELECT tasks.*, raw, verdict, mistake, diagnosis, seconds, at FROM tasks LEFT JOIN attempts ON task = tasks.id"
)


class NotFoundError(GatesmithError):
    """This profile has no such task, sitting or mock test."""


@dataclass(frozen=True)
class Outcome:
    raw: str
    verdict: str
    why: Line
    seconds: float
    at: float


@dataclass(frozen=True)
class Task:
    """`reason` says why it was chosen. `outcome` is None until it is answered."""

    id: int
    sitting: int | None
    posed: Posed
    reason: str
    shown: float
    hints_taken: int
    outcome: Outcome | None

    def hints(self) -> list[list[Block]]:
        return hints_of(self.posed)[: self.hints_taken] if self.hints_taken else []


@lru_cache(maxsize=256)
def _built(stored: bytes) -> Template:
    return msgspec.json.decode(stored, type=Source).template("A template in the practice history")


def why_of(posed: Posed, mistake: str, diagnosis: str) -> Line:
    return posed.why(mistake) if mistake and diagnosis else line(diagnosis)[: bool(diagnosis)]


def task_of(db: sqlite3.Connection, row: sqlite3.Row) -> Task:
    template = _built(db.execute("SELECT source FROM sources WHERE id = ?", [row["source"]]).fetchone()[0])
    slot = slot_of(
        template, template.questions[row["question"]], row["part"], row["type"], row["marks"], row["part"] + 1
    )
    posed, outcome = Posed(template, slot, msgspec.json.decode(row["draw"], type=Draw)), None
    if row["verdict"]:
        why = why_of(posed, row["mistake"], row["diagnosis"])
        outcome = Outcome(row["raw"], row["verdict"], why, row["seconds"], row["at"])
    return Task(row["id"], row["sitting"], posed, row["reason"], row["shown"], row["hints"], outcome)


def find_task(db: sqlite3.Connection, student: Student, id: int) -> Task:
    row = db.execute(f"{SELECT} WHERE tasks.id = ? AND tasks.profile = ?", [id, student.id]).fetchone()
    if row is None:
        raise NotFoundError(f"The profile '{student.name}' has no such question.")
    return task_of(db, row)


def load_task(student: Student, id: int) -> Task:
    with student.database.transaction() as db:
        return find_task(db, student, id)


def add_task(db: sqlite3.Connection, student: Student, sitting: int | None, posed: Posed, reason: str) -> int:
    source = msgspec.json.encode(Source.of(posed.template))
    digest, slot = blake2b(source, digest_size=16).digest(), posed.slot
    db.execute("INSERT OR IGNORE INTO sources (digest, source) VALUES (?, ?)", [digest, source])
    drawn = slot.template, slot.question, slot.part, slot.type, slot.marks, msgspec.json.encode(posed.draw)
    added = db.execute(
        "INSERT INTO tasks (profile, sitting, source, template, question, part, type, marks, draw, reason, shown) "
        "VALUES (?, ?, (SELECT id FROM sources WHERE digest = ?), ?, ?, ?, ?, ?, ?, ?, ?)",
        [student.id, sitting, digest, *drawn, reason, student.clock()],
    )
    return added.lastrowid or 0


def add_attempt(
    db: sqlite3.Connection,
    student: Student,
    task: int,
    posed: Posed,
    response: Response,
    seconds: float,
    hints: int = 0,
) -> None:
    slot = posed.slot
    rating = rating_of(response.verdict == "correct", hints, len(hints_of(posed)) if hints else 0)
    asked = student.id, task, student.clock(), slot.topic, slot.template, slot.question, slot.part
    mistake = response.mistake if response.verdict != "correct" else ""
    marked = response.raw, response.verdict, mistake, response.diagnosis, seconds, int(rating)
    db.execute("INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", [*asked, *marked])


def take_hint(student: Student, id: int) -> list[Block] | None:
    """The next hint, or None if there are no more."""
    with student.database.transaction() as db:
        task = find_task(db, student, id)
        left = hints_of(task.posed)[task.hints_taken :]
        if task.outcome or not left:
            return None
        db.execute("UPDATE tasks SET hints = hints + 1 WHERE id = ?", [id])
        return left[0]


def answer(student: Student, id: int, raw: str) -> str | None:
    """Mark and save an answer. One that cannot be read is not saved, and the reason is returned."""
    raw = raw.strip()[: 10 * MAX_LENGTH].encode(errors="replace").decode()
    with student.database.transaction() as db:
        task = find_task(db, student, id)
        if task.outcome:
            return None
        posed = task.posed
        response = mark(posed.slot, posed.draw, raw, Marking(), pose=lambda: posed)
        if response.verdict == "unreadable":
            return "This is not one answer." if response.diagnosis == TURNED_TO_DATE else response.diagnosis
        seconds = min(max(student.clock() - task.shown, 0), _LONGEST_SECONDS)
        add_attempt(db, student, id, posed, response, seconds, task.hints_taken)
        cards_of(db, student)
        return None
