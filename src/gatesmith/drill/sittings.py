"""A sitting is a run of questions. All its state is in the database, so it survives a reload or a restart."""

import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass

import msgspec

from gatesmith.drill.picking import Pick, Plan, check_plan, pick
from gatesmith.drill.student import Student
from gatesmith.drill.tasks import SELECT, NotFoundError, Task, add_task, find_task
from gatesmith.errors import GatesmithError
from gatesmith.exam.dice import key_of
from gatesmith.exam.posing import Posed
from gatesmith.exam.sampling import sample
from gatesmith.exam.stored import Draw

MOST_QUESTIONS = 1000
_REDRAWS = 6


@dataclass(frozen=True)
class Sitting:
    """`rows` are its tasks in order, each with its attempt if it has one."""

    id: int
    plan: Plan
    rows: list[sqlite3.Row]

    @property
    def answered(self) -> list[sqlite3.Row]:
        return [row for row in self.rows if row["verdict"]]

    @property
    def right(self) -> int:
        return sum(row["verdict"] == "correct" for row in self.rows)

    @property
    def seconds(self) -> float:
        return float(sum(row["seconds"] for row in self.answered))

    @property
    def size(self) -> int:
        return max(self.plan.size, len(self.rows))

    def number_of(self, task: Task) -> int:
        return 1 + [row["id"] for row in self.rows].index(task.id)


def start(student: Student, plan: Plan) -> int:
    if not 1 <= plan.size <= MOST_QUESTIONS:
        raise GatesmithError(f"A sitting has from 1 to {MOST_QUESTIONS} questions.")
    with student.database.transaction() as db:
        check_plan(db, student, plan)
        row = student.id, msgspec.json.encode(plan), student.clock()
        return db.execute("INSERT INTO sittings VALUES (NULL, ?, ?, ?)", row).lastrowid or 0


def _find(db: sqlite3.Connection, student: Student, id: int) -> Sitting:
    row = db.execute("SELECT plan FROM sittings WHERE id = ? AND profile = ?", [id, student.id]).fetchone()
    if row is None:
        raise NotFoundError(f"The profile '{student.name}' has no such sitting.")
    tasks = db.execute(f"{SELECT} WHERE sitting = ? ORDER BY tasks.id", [id]).fetchall()
    return Sitting(id, msgspec.json.decode(row["plan"], type=Plan), tasks)


def load_sitting(student: Student, id: int) -> Sitting:
    with student.database.transaction() as db:
        return _find(db, student, id)


def next_task(student: Student, id: int) -> Task | None:
    """The question that waits for an answer, or a new one. None when the sitting is over."""
    with student.database.transaction() as db:
        sitting = _find(db, student, id)
        if waiting := [row["id"] for row in sitting.rows if not row["verdict"]]:
            db.execute("UPDATE tasks SET shown = ? WHERE id = ?", [student.clock(), waiting[0]])
            return find_task(db, student, waiting[0])
        chosen = pick(db, student, sitting.plan, sitting.rows) if len(sitting.rows) < sitting.plan.size else None
        if chosen is None:
            return None
        added = [add_task(db, student, id, posed, chosen.reason) for posed in _drawn(student, sitting, chosen)]
        return find_task(db, student, added[0])


def _drawn(student: Student, sitting: Sitting, chosen: Pick) -> Sequence[Posed]:
    """Numbers or statements that this sitting has not had."""
    template, plan, number = student.bank[chosen.template], sitting.plan, len(sitting.rows)
    question = template.questions[chosen.question]
    kinds = [kind for kind in question.parts[0].types if kind in (plan.types or [kind])]
    # Typing a number teaches more than choosing one, so it is three in four.
    kind = (kinds[:1] * 2 + kinds)[key_of(plan.seed, number) % (len(kinds) + 2)]
    earlier = [msgspec.json.decode(row["draw"], type=Draw) for row in sitting.rows if row["template"] == template.id]
    for redraw in range(_REDRAWS):
        (parts,) = sample(template, question, kind, [f"{plan.seed} {number} {redraw}"])
        draw = parts[0].draw
        if not any(
            (draw.value, {*draw.picks}) == (each.value, {*each.picks})
            and (draw.value or draw.picks or draw.givens == each.givens)
            for each in earlier
        ):
            break
    return parts
