"""What each template offers, known without reading it.

Reading the whole bank takes longer than `list` or a drill may. So `outlines.json` keeps the outline of each built-in
template under a digest of its file, and the user's cache keeps those of other templates that have been read once.
An entry that no longer fits its file is not used.
"""

import os
from contextlib import suppress
from functools import cache, cached_property
from hashlib import blake2b
from pathlib import Path
from typing import TYPE_CHECKING, get_args

import msgspec
from msgspec import Struct

from gatesmith.bank.schema import FORMS, TYPES, Difficulty, Form, Type
from gatesmith.files.text import read_bytes
from gatesmith.files.yamlfile import MAX_BYTES

if TYPE_CHECKING:
    from gatesmith.bank.template import Template

INDEX = Path(__file__).with_name("outlines.json")
# Fewer than this are read again in a moment.
_WORTH_KEEPING, _MOST_KEPT = 8, 5000


class PartOutline(Struct, array_like=True):
    types: tuple[Type, ...]
    difficulty: Difficulty
    marks: float
    form: Form

    @property
    def hardness(self) -> int:
        return get_args(Difficulty).index(self.difficulty)

    def fits(self, types: tuple[str, ...], difficulties: tuple[str, ...], forms: tuple[str, ...] = ()) -> bool:
        """An empty filter lets everything through."""
        has_type = not types or bool(set(types) & set(self.types))
        return has_type and (not difficulties or self.difficulty in difficulties) and (not forms or self.form in forms)


class Outline(Struct, array_like=True):
    """`figured` are the questions that have figures, and `pictured` those that cannot be answered without them."""

    id: str
    subject: str | None
    topic: str
    title: str
    questions: dict[str, list[PartOutline]]
    pictured: list[str]
    figured: list[str]

    @property
    def parts(self) -> list[PartOutline]:
        return [part for parts in self.questions.values() for part in parts]

    @property
    def easiest(self) -> int:
        return min(part.hardness for part in self.parts)

    @property
    def types(self) -> list[Type]:
        return sorted({kind for part in self.parts for kind in part.types}, key=TYPES.index)

    @property
    def forms(self) -> list[Form]:
        return sorted({part.form for part in self.parts}, key=FORMS.index)


def outline_of(template: "Template") -> Outline:
    questions = {
        id: [PartOutline(part.types, part.difficulty, part.marks, part.form) for part in question.parts]
        for id, question in template.questions.items()
    }
    pictured = [id for id, question in template.questions.items() if question.needs_figure]
    figured = [id for id, question in template.questions.items() if question.figure or id in pictured]
    return Outline(template.id, template.spec.subject, template.topic, template.title, questions, pictured, figured)


def digest(file: Path) -> str:
    return blake2b(read_bytes(file, MAX_BYTES).replace(b"\r\n", b"\n"), digest_size=8).hexdigest()


@cache
def _indexed() -> dict[str, Outline]:
    return msgspec.json.decode(INDEX.read_bytes(), type=dict[str, Outline])


class Outlines:
    """By the digests of their files."""

    def __init__(self) -> None:
        self._fresh: dict[str, Outline] = {}

    def get(self, key: str) -> Outline | None:
        return _indexed().get(key) or self._fresh.get(key) or self._kept.get(key)

    def add(self, key: str, outline: Outline) -> Outline:
        return self._fresh.setdefault(key, outline)

    def keep(self) -> None:
        """A cache that cannot be written only costs time."""
        if len(self._fresh) >= _WORTH_KEEPING:
            self._kept, self._fresh = dict([*self._kept.items(), *self._fresh.items()][-_MOST_KEPT:]), {}
            with suppress(OSError):
                self._file.parent.mkdir(parents=True, exist_ok=True)
                draft = self._file.with_suffix(f".{os.getpid()}")
                draft.write_bytes(msgspec.json.encode({self._version: self._kept}))
                draft.replace(self._file)

    @cached_property
    def _version(self) -> str:
        return blake2b(INDEX.read_bytes(), digest_size=8).hexdigest()

    @cached_property
    def _file(self) -> Path:
        if home := os.environ.get("GATESMITH_HOME"):
            return Path(home).expanduser() / "outlines-cache.json"
        from platformdirs import user_cache_path

        return user_cache_path("gatesmith", appauthor=False) / "outlines-cache.json"

    @cached_property
    def _kept(self) -> dict[str, Outline]:
        try:
            return msgspec.json.decode(self._file.read_bytes(), type=dict[str, dict[str, Outline]]).get(
                self._version, {}
            )
        except (OSError, ValueError):
            return {}


def index_text(outlines: dict[str, Outline]) -> str:
    """One line a template, so that a change shows as one."""
    lines = (f'"{key}": {msgspec.json.encode(outline).decode()}' for key, outline in outlines.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"
