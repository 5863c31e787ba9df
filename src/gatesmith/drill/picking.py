"""Choose what to ask next: a miss from this sitting, then what is due, weak or new, with the topics in turn."""

import sqlite3
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from msgspec import Struct

from gatesmith.bank.outline import PartOutline
from gatesmith.drill.schedule import WEAK_BELOW, Card, cards_of, due_on, staleness
from gatesmith.drill.student import Student
from gatesmith.errors import GatesmithError
from gatesmith.exam.dice import key_of

REASONS = ("Due for review", "A weak spot", "New", "Extra practice")
RETRY = "Missed earlier, with other numbers"
_QUESTIONS_BEFORE_RETRY = 2
_MOST_MISSES = 3

# For each template, the questions that a sitting may ask.
Offer = dict[str, dict[str, list[PartOutline]]]


class Plan(Struct, frozen=True, omit_defaults=True):
    """What a sitting asks for. An empty filter lets everything through."""

    size: int
    seed: str
    topics: tuple[str, ...] = ()
    templates: tuple[str, ...] = ()
    question: str = ""
    types: tuple[str, ...] = ()
    difficulties: tuple[str, ...] = ()
    mistakes: bool = False
    words_only: bool = False
    subjects: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()


@dataclass(frozen=True)
class Pick:
    template: str
    question: str
    reason: str


def missed_questions(db: sqlite3.Connection, student: Student) -> dict[tuple[str, str], int]:
    """The questions whose latest attempt was not right, each with that attempt's id."""
    query = "SELECT template, question, verdict, max(id) FROM attempts WHERE profile = ? GROUP BY 1, 2, part"
    return {(row[0], row[1]): row[3] for row in db.execute(query, [student.id]) if row[2] != "correct"}


def on_offer(student: Student, plan: Plan, missed: Mapping[tuple[str, str], int] | None) -> Offer:
    bank, offer = student.bank, Offer()
    for id in dict.fromkeys(
        [
            *plan.templates,
            *(bank.in_topics(plan.topics, plan.subjects) if plan.topics or plan.subjects or not plan.templates else ()),
        ]
    ):
        outline = bank.outline(id)
        offer[id] = {
            name: parts
            for name, parts in outline.questions.items()
            if all(part.fits(plan.types, plan.difficulties, plan.forms) for part in parts)
            and plan.question in ("", name)
            and (missed is None or (id, name) in missed)
            and not (plan.words_only and name in outline.pictured)
        }
    return {id: questions for id, questions in offer.items() if questions}


def check_plan(db: sqlite3.Connection, student: Student, plan: Plan) -> None:
    if not on_offer(student, plan, None):
        browser = " A question that needs its figure is asked only by 'gatesmith serve'." * plan.words_only
        raise GatesmithError(f"No question fits those choices. Choose fewer of them.{browser}")
    if plan.mistakes and not on_offer(student, plan, missed_questions(db, student)):
        raise GatesmithError("There are no mistakes to practise: you were right the last time in each such question.")


def tier_of(card: Card | None, id: str, student: Student) -> int:
    """The place in `REASONS`."""
    if card is None:
        return 2
    return 0 if due_on(card, id, student.exam_date) <= student.today() else 1 if card.grip < WEAK_BELOW else 3


def pick(db: sqlite3.Connection, student: Student, plan: Plan, asked: Sequence[sqlite3.Row]) -> Pick | None:
    """`asked` are the sitting's tasks so far. None if no mistakes are left to practise."""
    room = plan.size - len(asked)
    offer = on_offer(student, plan, missed_questions(db, student) if plan.mistakes else None)
    # Linked parts stay together, so they are left out near the end unless there is nothing else.
    fitting = {id: {name: parts for name, parts in each.items() if len(parts) <= room} for id, each in offer.items()}
    offer = {id: each for id, each in fitting.items() if each} or offer
    if retry := _retry(asked, offer, room):
        return retry
    cards, now = cards_of(db, student), student.clock()
    uses = Counter(row["template"] for row in asked if not row["part"])
    turn = {student.bank.topic_of(row["template"]): at for at, row in enumerate(asked, 1) if row["template"] in offer}

    def urgency(id: str) -> tuple[float, ...]:
        card = cards.get(id)
        tier = tier_of(card, id, student)
        need = student.bank.outline(id).easiest if card is None else card.grip if tier == 1 else -staleness(card, now)
        return uses[id], tier, turn.get(student.bank.topic_of(id), 0), need, key_of(plan.seed, id)

    id = min(offer, key=urgency, default=None)
    if id is None:
        return None
    return Pick(id, _question(db, student, plan, id, offer[id], asked), REASONS[tier_of(cards.get(id), id, student)])


def _retry(asked: Sequence[sqlite3.Row], offer: Offer, room: int) -> Pick | None:
    owed: dict[tuple[str, str], int] = {}
    misses: Counter[tuple[str, str]] = Counter()
    for at, row in enumerate(asked, 1):
        question = row["template"], row["question"]
        if not row["part"]:
            owed.pop(question, None)
        if row["verdict"] != "correct":
            misses[question] += question not in owed
            owed[question] = at
    waiting = [each for each in owed if misses[each] < _MOST_MISSES and each[1] in offer.get(each[0], ())]
    last_chance = room <= sum(len(offer[id][name]) for id, name in waiting)
    if waiting and (last_chance or len(asked) - owed[waiting[0]] >= _QUESTIONS_BEFORE_RETRY):
        return Pick(*waiting[0], RETRY)
    return None


def _question(
    db: sqlite3.Connection,
    student: Student,
    plan: Plan,
    id: str,
    questions: Mapping[str, list[PartOutline]],
    asked: Sequence[sqlite3.Row],
) -> str:
    """One that was last missed, or else the one least tried, with the easier first."""
    query = "SELECT question, verdict, max(id), count(*) FROM attempts WHERE profile = ? AND template = ? GROUP BY 1"
    past = {row[0]: (row[1] == "correct", row[3]) for row in db.execute(query, [student.id, id])}
    today = Counter(row["question"] for row in asked if row["template"] == id)

    def order(name: str) -> tuple[int, ...]:
        hardness = max(part.hardness for part in questions[name])
        return today[name], *past.get(name, (True, 0)), hardness, key_of(plan.seed, id, name)

    return min(questions, key=order)
