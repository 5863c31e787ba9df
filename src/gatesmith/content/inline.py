"""What a line is made of: words and maths."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

Style = Literal["plain", "italic", "bold"]


class Text(Struct, frozen=True, gc=False, cache_hash=True):
    text: str
    style: Style = "plain"


class Operator(Struct, frozen=True, gc=False, cache_hash=True):
    """A sign with space on each side. A long equation may break before one."""

    sign: str


class Row(Struct, frozen=True, gc=False, cache_hash=True):
    """Items side by side. `given` names the given whose value this prints."""

    items: tuple[Node, ...]
    given: str = ""


class Over(Struct, frozen=True, gc=False, cache_hash=True):
    top: Node
    bottom: Node


class Root(Struct, frozen=True, gc=False, cache_hash=True):
    body: Node
    index: int = 2


class Scripts(Struct, frozen=True, gc=False, cache_hash=True):
    base: Node
    below: Node | None = None
    above: Node | None = None


class Fence(Struct, frozen=True, gc=False, cache_hash=True):
    body: Node
    ends: Literal["()", "||"] = "()"


class Bar(Struct, frozen=True, gc=False, cache_hash=True):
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
