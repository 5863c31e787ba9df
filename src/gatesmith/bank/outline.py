"""What each template offers, known without reading it.

Reading the whole bank takes longer than `list` or a drill may. So `outlines.json` keeps the outline of each built-in
template under a digest of its file. An entry that no longer fits its file is not used.
"""

import re
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import get_args

import msgspec
from msgspec import Struct

from gatesmith.bank.questions import Question
from gatesmith.bank.schema import Difficulty, Type
from gatesmith.bank.template import TYPES, Template

INDEX = Path(__file__).with_name("outlines.json")


class PartOutline(Struct, array_like=True):
    types: tuple[Type, ...]
    difficulty: Difficulty
    marks: float

    @property
    def hardness(self) -> int:
        return get_args(Difficulty).index(self.difficulty)

    def fits(self, types: tuple[str, ...], difficulties: tuple[str, ...]) -> bool:
        """An empty filter lets everything through."""
        return (not types or bool(set(types) & set(self.types))) and self.difficulty in (
            difficulties or (self.difficulty,)
        )


class Outline(Struct, array_like=True):
    """`pictured` are the questions that cannot be answered without seeing their figures."""

    id: str
    topic: str
    title: str
    questions: dict[str, list[PartOutline]]
    pictured: list[str]

    @property
    def parts(self) -> list[PartOutline]:
        return [part for parts in self.questions.values() for part in parts]

    @property
    def easiest(self) -> int:
        return min(part.hardness for part in self.parts)

    @property
    def types(self) -> list[Type]:
        return [kind for kind in TYPES if any(kind in part.types for part in self.parts)]


def outline_of(template: Template) -> Outline:
    questions = {
        id: [PartOutline(part.types, part.difficulty, part.marks) for part in question.parts]
        for id, question in template.questions.items()
    }
    pictured = [id for id, question in template.questions.items() if _needs_figure(template, question)]
    return Outline(template.id, template.topic, template.title, questions, pictured)


def _needs_figure(template: Template, question: Question) -> bool:
    """Whether the words leave out a needed given, or point to the figure for an arrangement."""
    texts = [question.stem, *(part.text for part in question.parts)]
    worded = set(question.fixed).union(*(text.names for text in texts))
    needs = {name for part in question.parts for name in part.needs & template.givens.keys()}
    unworded = any(name not in worded and template.givens[name].told_by not in worded for name in needs)
    pointed = any(
        re.search(r"(?<!acting as )\bshown\b|\bthe figure\b", " ".join(text.source.split())) for text in texts
    )
    return bool(question.figure) and (unworded or pointed)


def digest(file: Path) -> str:
    return blake2b(file.read_bytes().replace(b"\r\n", b"\n"), digest_size=8).hexdigest()


@cache
def indexed() -> dict[str, Outline]:
    return msgspec.json.decode(INDEX.read_bytes(), type=dict[str, Outline])


def index_text(outlines: dict[str, Outline]) -> str:
    """One line a template, so that a change shows as one."""
    lines = (f'"{key}": {msgspec.json.encode(outline).decode()}' for key, outline in outlines.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
