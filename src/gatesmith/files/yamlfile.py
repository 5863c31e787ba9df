"""YAML read as a teacher means it, with the line of every value kept for error messages.

Every scalar stays text until the schema says what it is, so `2e5` can be a number while `No`, `16:1` and
`007` are never changed.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from gatesmith.errors import GatesmithError
from gatesmith.files.text import decode, read_bytes

MAX_BYTES = 500_000
MAX_DEPTH = 20
MAX_VALUES = 50_000

Place = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTE = "Put the text in double quotes, or start it on the next line after a >."
_MENDS = {
    "mapping values are not allowed": f"Check the indentation. If the text holds a colon: {_QUOTE}",
    "cannot start any token": f"Indent with spaces, not tabs. If the text starts with a sign: {_QUOTE}",
    "exceeded": f"Nest it no deeper than {MAX_DEPTH} levels.",
    "tab character": "Indent with spaces, not tabs.",
    "expected ',' or": "Close the bracket, and put in quotes any text that holds a comma or a brace.",
    "escape": "Use single quotes round text that holds a backslash.",
    "end of stream": "Close the quote or the bracket.",
}


class PlacedError(GatesmithError):
    """An error that already names its file and line."""


@dataclass(frozen=True)
class Document:
    name: str
    source: str
    data: Any
    lines: dict[Place, int]

    def error(self, place: Place, message: str) -> GatesmithError:
        while place and place not in self.lines:
            place = place[:-1]
        return _error(self.name, self.lines.get(place, 1), message)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Give the errors raised inside the block this file and the line of `place`."""
        try:
            yield
        except PlacedError:
            raise
        except GatesmithError as error:
            raise self.error(place, str(error)) from None


def _error(name: str, line: int, message: str) -> GatesmithError:
    return PlacedError(f"{name}, line {line}: {message}")


def read_yaml(path: Path) -> Document:
    return parse_yaml(decode(read_bytes(path, MAX_BYTES), path)[0], str(path))


def parse_yaml(source: str, name: str) -> Document:
    # Text pasted from a web page or a word processor brings no-break spaces, which YAML takes for letters.
    source = re.sub(r"(?m)(?:^|(?<=[:,-]))[ \u00a0]+|[ \t\u00a0]+$", _plain_spaces, source).replace("\u200b", "")
    builder = _Builder(name, yaml.parse(source, Loader=_LOADER))
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or ""
        opened = error.context_mark and ("flow" in str(error.context) or "scanning" in str(error.context))
        mark = error.context_mark if opened and "tab" not in problem else error.problem_mark
        mend = next(
            (mend for sign, mend in _MENDS.items() if sign in problem),
            f"Check the indentation. If the text starts with a brace or a quote: {_QUOTE}",
        )
        raise _error(name, mark.line + 1 if mark else 1, f"This is not valid YAML ({problem}). {mend}") from None
    except yaml.YAMLError:
        stray = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", source)
        line = source.count("\n", 0, stray.start() if stray else 0) + 1
        raise _error(name, line, "There is a control character here. Type the line again.") from None
    return Document(name, source, data, builder.lines)


def _plain_spaces(match: re.Match[str]) -> str:
    at_end = match.string[match.end() : match.end() + 1] in ("", "\n")
    return "" if at_end else " " * len(match[0])


class _Builder:
    """Builds from the parser's events, since PyYAML's own composer has no limits and drops repeated keys."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name, self.events = name, events
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def fail(self, event: Any, message: str) -> GatesmithError:
        return _error(self.name, event.start_mark.line + 1, message)

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, ())
                if data is not None and value is not None:
                    raise self.fail(event, "A second document starts here. Give it a file of its own.")
                data = value if data is None else data
        return data

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fail(event, f"*{event.anchor} refers to no earlier &{event.anchor}. {_QUOTE}")
            value, size = self.anchors[event.anchor or ""]
            self.grow(event, size, place)
            return value
        self.grow(event, 1, place)
        if event.tag:
            raise self.fail(event, f"A ! starts a YAML tag, and tags are not allowed. {_QUOTE}")
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, (*place, at)) for at, item in enumerate(self.children())]
        else:
            value = self.mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def grow(self, event: Any, size: int, place: Place) -> None:
        self.count += size
        if self.count > MAX_VALUES or len(place) > MAX_DEPTH:
            limits = f"{MAX_VALUES:,} values, counting each alias in full, or {MAX_DEPTH} levels"
            raise self.fail(event, f"The file is past the limit of {limits}. Make it smaller.")

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, place: Place) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        for key in self.children():
            if not isinstance(key, yaml.ScalarEvent):
                raise self.fail(key, f"A value that starts with a brace is read as a mapping. {_QUOTE}")
            if key.value in pairs:
                first = self.lines[(*place, key.value)]
                raise self.fail(key, f"The key '{key.value}' is repeated from line {first}. Rename or remove one.")
            self.lines[(*place, key.value)] = self.lines.get((*place, key.value)) or _line(key)
            pairs[key.value] = self.value(next(self.events), (*place, key.value))
        return pairs.pop("<<") | pairs if isinstance(pairs.get("<<"), dict) else pairs


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
