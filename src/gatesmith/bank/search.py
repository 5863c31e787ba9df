"""Find templates by subject, topic, type, form, difficulty and words."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import get_args

from gatesmith.bank.library import Bank
from gatesmith.bank.schema import Difficulty, Form, Type


@dataclass(frozen=True)
class Entry:
    id: str
    topic: str
    title: str
    types: list[Type]
    difficulties: list[Difficulty]
    subject: str | None
    forms: list[Form]


def search(
    bank: Bank,
    topics: Collection[str] = (),
    types: tuple[str, ...] = (),
    difficulties: tuple[str, ...] = (),
    words: Collection[str] = (),
    subjects: Collection[str] = (),
    forms: tuple[str, ...] = (),
) -> list[Entry]:
    """Templates with a question of one of the types, difficulties and forms, whose text holds every word."""
    wanted = [word for phrase in words for word in phrase.casefold().split()]
    found = []
    for each in bank.outlines(bank.in_topics(topics, subjects)):
        if any(part.fits(types, difficulties, forms) for part in each.parts) and _mentions(bank, each.id, wanted):
            levels = [level for level in get_args(Difficulty) if any(level == part.difficulty for part in each.parts)]
            found.append(
                Entry(each.id, each.topic, each.title, each.types, levels, bank.subject_of(each.id), each.forms)
            )
    return sorted(found, key=lambda entry: (entry.topic, entry.id))


def _mentions(bank: Bank, id: str, words: list[str]) -> bool:
    if not words:
        return True
    # A word that is nowhere in a built-in file rules it out at once, with no need to parse it.
    raw = "" if id in bank.own else bank.files[id].read_text(encoding="utf-8").casefold()
    if raw and not all(word in raw for word in words):
        return False
    spec = bank.spec(id)
    asked = [part.text for question in spec.questions for part in (question, *question.parts)]
    asked += [question.stem or "" for question in spec.questions]
    text = " ".join([spec.id, spec.title, spec.topic, spec.stem, *asked, *(s.say for s in spec.statements)]).casefold()
    return all(word in text for word in words)
