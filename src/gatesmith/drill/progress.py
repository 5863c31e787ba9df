"""What a student's history adds up to."""

import sqlite3
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime

from gatesmith.drill.picking import REASONS, missed_questions, tier_of
from gatesmith.drill.schedule import Card, cards_of, due_on, next_grip
from gatesmith.drill.student import Student
from gatesmith.drill.tasks import SELECT, Task, task_of
from gatesmith.files.output import csv_bytes

_LISTED = 5


@dataclass(frozen=True)
class TopicProgress:
    """`mastery` is the mean grip on the topic's templates, with 0 for those not yet tried."""

    topic: str
    attempts: int
    correct: int
    accuracy: float | None
    seconds: int
    mastery: float
    due: int


@dataclass(frozen=True)
class Advice:
    template: str
    title: str
    reason: str


@dataclass(frozen=True)
class Habit:
    """A named mistake, and how often it was made."""

    template: str
    mistake: str
    why: str
    count: int


@dataclass(frozen=True)
class Progress:
    """Its fields are the keys of `gatesmith progress --json`."""

    profile: str
    attempts: int
    correct: int
    accuracy: float | None
    seconds: int
    due: int
    next_review: date | None
    exam_date: date | None
    topics: list[TopicProgress]
    mistakes: list[Habit]
    next: list[Advice]


def progress_of(student: Student) -> Progress:
    bank = student.bank
    with student.database.transaction() as db:
        cards = {id: card for id, card in cards_of(db, student).items() if id in bank}
        query = (
            "SELECT topic, count(*), sum(verdict = 'correct'), sum(seconds) FROM attempts WHERE profile = ? GROUP BY 1"
        )
        totals = {row[0]: (row[1], row[2], round(row[3])) for row in db.execute(query, [student.id])}
        habits = _habits(db, student)
    dates = {id: due_on(card, id, student.exam_date) for id, card in cards.items()}
    due = Counter(bank.topic_of(id) for id, day in dates.items() if day <= student.today())
    sizes, topics = Counter(map(bank.topic_of, bank)), []
    for topic in sorted({*sizes, *totals}):
        tried, right, seconds = totals.get(topic, (0, 0, 0))
        mastery = sum(card.grip for id, card in cards.items() if bank.topic_of(id) == topic) / (sizes[topic] or 1)
        topics.append(TopicProgress(topic, tried, right, _share(right, tried), seconds, round(mastery, 4), due[topic]))
    tried, right, seconds = (sum(column) for column in zip((0, 0, 0), *totals.values(), strict=True))
    return Progress(
        student.name, tried, right, _share(right, tried), seconds, due.total(), min(dates.values(), default=None),
        student.exam_date, topics, habits, _advice(student, cards, {each.topic: each.mastery for each in topics}),
    )  # fmt: skip


def _share(right: int, tried: int) -> float | None:
    return round(right / tried, 4) if tried else None


def _habits(db: sqlite3.Connection, student: Student) -> list[Habit]:
    rows = db.execute(
        "SELECT template, mistake, diagnosis, count(*), max(id) FROM attempts WHERE profile = ? AND mistake != '' "
        "GROUP BY 1, 2 ORDER BY 4 DESC, 5 DESC LIMIT ?",
        [student.id, _LISTED],
    )
    return [Habit(row[0], row[1], row[2].removeprefix(f"{row[1]}: "), row[3]) for row in rows]


def _advice(student: Student, cards: dict[str, Card], mastery: dict[str, float]) -> list[Advice]:
    """The most urgent templates, with new ones from the least mastered topics, one from each."""
    bank, advice, topics = student.bank, list[Advice](), set[str]()
    tiers = {id: tier_of(cards.get(id), id, student) for id in bank}
    need = {id: cards[id].grip if id in cards else mastery[bank.topic_of(id)] for id in bank}
    for id in sorted(bank, key=lambda id: (tiers[id], need[id], bank.outline(id).easiest)):
        if len(advice) < _LISTED and (id in cards or bank.topic_of(id) not in topics):
            topics.add(bank.topic_of(id))
            advice.append(Advice(id, bank.outline(id).title, REASONS[tiers[id]]))
    return advice


def mastery_by_day(student: Student) -> dict[date, float]:
    """Mastery of the whole bank at the end of each day of practice."""
    grips: dict[str, float] = {}
    total, days = 0.0, {}
    with student.database.transaction() as db:
        rows = db.execute("SELECT template, rating, at FROM attempts WHERE profile = ? ORDER BY id", [student.id])
        for id, rating, at in rows:
            if id in student.bank:
                grip = next_grip(grips.get(id), rating)
                total, grips[id] = total + grip - grips.get(id, 0), grip
                days[date.fromtimestamp(at)] = total / len(student.bank)
    return dict(sorted(days.items()))


def notebook(student: Student, most: int = 60) -> list[Task]:
    """The latest miss of each question that has not been put right, newest first."""
    with student.database.transaction() as db:
        latest = sorted(missed_questions(db, student).values(), reverse=True)[:most]
        return [task_of(db, db.execute(f"{SELECT} WHERE attempts.id = ?", [id]).fetchone()) for id in latest]


def history_csv(student: Student) -> bytes:
    columns = ("topic", "template", "question", "type", "raw", "key", "verdict", "diagnosis", "hints")
    query = (
        "SELECT attempts.*, type, hints, json_extract(CAST(draw AS TEXT), '$.key') AS key FROM attempts "
        "JOIN tasks ON task = tasks.id WHERE attempts.profile = ? ORDER BY attempts.id"
    )
    with student.database.transaction() as db:
        return csv_bytes(
            ("time", *columns, "seconds"),
            (
                (
                    datetime.fromtimestamp(row["at"]).astimezone().isoformat(timespec="seconds"),
                    *(str(row[column]) for column in columns),
                    f"{row['seconds']:.0f}",
                )
                for row in db.execute(query, [student.id])
            ),
        )


def duration_text(seconds: float) -> str:
    """
    >>> duration_text(42.4), duration_text(95), duration_text(7260)
    ('42 s', '1 min 35 s', '2 h 1 min')
    """
    minutes, rest = divmod(round(seconds), 60)
    parts = {"h": minutes // 60, "min": minutes % 60, "s": rest if minutes < 60 else 0}
    return " ".join(f"{count} {unit}" for unit, count in parts.items() if count) or "0 s"
