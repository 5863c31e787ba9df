"""What a line is made of: words and maths."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

Style = Literal["plain", "italic", "bold"]


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    style: Style = "plain"


@dataclass(frozen=True, slots=True)
class Operator:
    """A sign with space on each side. A long equation may break before one."""

    sign: str


@dataclass(frozen=True, slots=True)
class Row:
    """Items side by side. `given` names the given whose value this prints."""

    items: tuple[Node, ...]
    given: str = ""


@dataclass(frozen=True, slots=True)
class Over:
    top: Node
    bottom: Node


@dataclass(frozen=True, slots=True)
class Root:
    body: Node
    index: int = 2


@dataclass(frozen=True, slots=True)
class Scripts:
    base: Node
    below: Node | None = None
    above: Node | None = None


@dataclass(frozen=True, slots=True)
class Fence:
    body: Node
    ends: Literal["()", "||"] = "()"


@dataclass(frozen=True, slots=True)
class Bar:
    body: Node


Node = Text | Operator | Row | Over | Root | Scripts | Fence | Bar
# A line of running text. It breaks at the spaces of its own `Text` items and nowhere else.
Line = tuple[Node, ...]

THIN = Text("\u2009")


def row(*items: Node | str) -> Row:
    """Join items. Nested rows are opened, unless they stand for a given."""
    flat: list[Node] = []
    for item in items:
        if isinstance(item, Row) and not item.given:
            flat += item.items
        else:
            flat.append(Text(item) if isinstance(item, str) else item)
    return Row(tuple(flat))


def line(*items: Node | str) -> Line:
    return tuple(Text(item) if isinstance(item, str) else item for item in items)


def bold(text: str) -> Text:
    return Text(text, "bold")


def walk(node: Node | None) -> Iterator[Node]:
    if node is None:
        return
    yield node
    children: tuple[Node | None, ...] = ()
    match node:
        case Row():
            children = node.items
        case Over():
            children = node.top, node.bottom
        case Scripts():
            children = node.base, node.below, node.above
        case Root() | Fence() | Bar():
            children = (node.body,)
    for child in children:
        yield from walk(child)
