"""Find templates by topic, type, difficulty and words."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import get_args

from gatesmith.bank.library import Bank
from gatesmith.bank.schema import Difficulty, TemplateSpec, Type, difficulty_of, types_of
from gatesmith.bank.template import types_in


@dataclass(frozen=True)
class Entry:
    id: str
    topic: str
    title: str
    types: list[Type]
    difficulties: list[Difficulty]


def search(
    bank: Bank,
    topics: Collection[str] = (),
    types: Collection[str] = (),
    difficulties: Collection[str] = (),
    words: Collection[str] = (),
) -> list[Entry]:
    """Templates with a question of one of the types and difficulties, whose text holds every word."""
    found = []
    for spec in map(bank.spec, bank.in_topics(topics)):
        parts = [(part, difficulty_of(part, each)) for each in spec.questions for part in each.parts or [each]]
        fits = any(
            (not types or set(types) & set(types_of(part))) and (not difficulties or level in difficulties)
            for part, level in parts
        )
        if fits and all(word in _text_of(spec) for phrase in words for word in phrase.casefold().split()):
            levels = [level for level in get_args(Difficulty) if any(level == each for _, each in parts)]
            found.append(Entry(spec.id, spec.topic, spec.title, types_in(spec), levels))
    return sorted(found, key=lambda entry: (entry.topic, entry.id))


def _text_of(spec: TemplateSpec) -> str:
    asked = [part.text for question in spec.questions for part in (question, *question.parts)]
    asked += [question.stem or "" for question in spec.questions]
    return " ".join([spec.id, spec.title, spec.topic, spec.stem, *asked, *(s.say for s in spec.statements)]).casefold()
