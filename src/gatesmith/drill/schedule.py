"""When each skill is next due, by FSRS. A skill is a template, and its card follows from its attempts alone."""

import sqlite3
from dataclasses import astuple, dataclass
from datetime import UTC, date, datetime

import fsrs

from gatesmith.drill.student import DAY, Student
from gatesmith.exam.dice import key_of

WEAK_BELOW = 0.6
# A miss comes back within its sitting, so FSRS needs no short steps. With no fuzz, a rebuilt card is the same.
_SCHEDULER = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False, maximum_interval=365)
_CREDIT = {fsrs.Rating.Again: 0.0, fsrs.Rating.Hard: 0.5, fsrs.Rating.Good: 1.0}
_LAST_DAYS = 7


@dataclass(frozen=True)
class Card:
    """`grip` runs from 0 to 1, and the latest attempt is half of it. `attempt` is that attempt's id."""

    stability: float
    difficulty: float
    due: float
    reviewed: float
    grip: float
    attempt: int


def rating_of(right: bool, hints: int, on_offer: int) -> int:
    """Right with hints is hard, and right with more than half of them counts as forgotten."""
    if not right or 2 * hints > on_offer + 1:
        return fsrs.Rating.Again
    return fsrs.Rating.Hard if hints else fsrs.Rating.Good


def next_grip(grip: float | None, rating: int) -> float:
    credit = _CREDIT[fsrs.Rating(rating)]
    return 0.75 * credit if grip is None else (grip + credit) / 2


def _moment(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC)


def _reviewed(card: Card | None, attempt: sqlite3.Row) -> Card:
    before, at = fsrs.Card(card_id=0), attempt["at"]
    if card:
        # A clock that was put back must not give a negative interval.
        at = max(at, card.reviewed)
        memory = card.stability, card.difficulty, _moment(card.due), _moment(card.reviewed)
        before = fsrs.Card(0, fsrs.State.Review, None, *memory)
    after, _ = _SCHEDULER.review_card(before, fsrs.Rating(attempt["rating"]), _moment(at))
    assert after.stability and after.difficulty
    grip = next_grip(card.grip if card else None, attempt["rating"])
    return Card(after.stability, after.difficulty, after.due.timestamp(), at, grip, attempt["id"])


def cards_of(db: sqlite3.Connection, student: Student) -> dict[str, Card]:
    """The cards by template, after taking in any attempts that they have not seen."""
    stored = db.execute("SELECT * FROM cards WHERE profile = ?", [student.id])
    cards = {row["template"]: Card(*tuple(row)[2:]) for row in stored}
    seen = max((card.attempt for card in cards.values()), default=0)
    query = "SELECT id, at, template, rating FROM attempts WHERE profile = ? AND id > ? ORDER BY id"
    for attempt in db.execute(query, [student.id, seen]).fetchall():
        cards[attempt["template"]] = _reviewed(cards.get(attempt["template"]), attempt)
    fresh = [(student.id, id, *astuple(card)) for id, card in cards.items() if card.attempt > seen]
    db.executemany("REPLACE INTO cards VALUES (?, ?, ?, ?, ?, ?, ?, ?)", fresh)
    return cards


def rebuild(student: Student) -> None:
    with student.database.transaction() as db:
        db.execute("DELETE FROM cards WHERE profile = ?", [student.id])
        cards_of(db, student)


def due_on(card: Card, template: str, exam_date: date | None) -> date:
    """A review that would miss the exam moves into the week before it, on a day of its own to spread the load."""
    due, reviewed = date.fromtimestamp(card.due), date.fromtimestamp(card.reviewed)
    if exam_date is None or due < exam_date:
        return due
    days_left = (exam_date - reviewed).days
    early = min(1 + key_of(template) % _LAST_DAYS, days_left // 2)
    return date.fromordinal(exam_date.toordinal() - early) if early > 0 else due


def staleness(card: Card, now: float) -> float:
    """Days since the last review, for each day of stability. The stalest is the likeliest to be forgotten."""
    return (now - card.reviewed) / DAY / card.stability
