"""What each template offers, known without reading it.

Reading the whole bank takes longer than `list` or a drill may. So `outlines.json` keeps the outline of each built-in
template under a digest of its file. An entry that no longer fits its file is not used.
"""

from functools import cache
from hashlib import blake2b
from pathlib import Path

import msgspec
from msgspec import Struct

from gatesmith.bank.schema import Difficulty, Type
from gatesmith.bank.template import TYPES, Template

INDEX = Path(__file__).with_name("outlines.json")


class PartOutline(Struct, array_like=True):
    types: tuple[Type, ...]
    difficulty: Difficulty
    marks: float

    def fits(self, types: tuple[str, ...], difficulties: tuple[str, ...]) -> bool:
        """An empty filter lets everything through."""
        return (not types or bool(set(types) & set(self.types))) and self.difficulty in (
            difficulties or (self.difficulty,)
        )


class Outline(Struct, array_like=True):
    id: str
    topic: str
    title: str
    questions: dict[str, list[PartOutline]]

    @property
    def parts(self) -> list[PartOutline]:
        return [part for parts in self.questions.values() for part in parts]

    @property
    def types(self) -> list[Type]:
        return [kind for kind in TYPES if any(kind in part.types for part in self.parts)]


def outline_of(template: Template) -> Outline:
    questions = {
        id: [PartOutline(part.types, part.difficulty, part.marks) for part in question.parts]
        for id, question in template.questions.items()
    }
    return Outline(template.id, template.topic, template.title, questions)


def digest(file: Path) -> str:
    return blake2b(file.read_bytes().replace(b"\r\n", b"\n"), digest_size=8).hexdigest()


@cache
def indexed() -> dict[str, Outline]:
    return msgspec.json.decode(INDEX.read_bytes(), type=dict[str, Outline])


def index_text(outlines: dict[str, Outline]) -> str:
    """One line a template, so that a change shows as one."""
    lines = (f'"{key}": {msgspec.json.encode(outline).decode()}' for key, outline in outlines.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
