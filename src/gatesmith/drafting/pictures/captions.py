"""A picture's words, which become labels once a paper's values are known."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from msgspec.structs import replace

from gatesmith.content.drawing import Label, Pin
from gatesmith.content.inline import Node, Row, Scripts, Style, Text


class Words(NamedTuple):
    """`level` is 1 for a superscript and -1 for a subscript."""

    text: str
    style: Style
    level: int


@dataclass(frozen=True)
class Caption:
    """Words of one size and colour."""

    words: tuple[Words, ...]
    pin: Pin

    @cached_property
    def texts(self) -> tuple[str, ...]:
        return tuple(each.text.strip() for each in self.words if "{{" in each.text)

    def label(self, filled: Mapping[str, Node]) -> Label:
        return self._label(filled) if self.texts else self._unchanging

    @cached_property
    def _unchanging(self) -> Label:
        return self._label({})

    def _label(self, filled: Mapping[str, Node]) -> Label:
        items: list[Node] = []
        for words in self.words:
            node = _node(words, filled)
            if not words.level:
                items.append(node)
                continue
            base = items.pop() if items else Text("")
            if not isinstance(base, Scripts) or (base.above if words.level > 0 else base.below):
                # A subscript is tucked under the first item of a row, so a row is wrapped to count as one item.
                base = Scripts(Row((base,)) if isinstance(base, Row) else base)
            items.append(replace(base, above=node) if words.level > 0 else replace(base, below=node))
        return Label(items[0] if len(items) == 1 else Row(tuple(items)), (), self.pin)


def _node(words: Words, filled: Mapping[str, Node]) -> Node:
    if "{{" not in words.text:
        return Text(words.text, words.style)
    before, text, after = words.text.partition(words.text.strip())
    # Italics are not passed on, since they would turn a unit into a symbol.
    node = _bold(filled[text]) if words.style == "bold" else filled[text]
    return Row((Text(before), node, Text(after))) if before or after else node


def _bold(node: Node) -> Node:
    if isinstance(node, Row):
        return replace(node, items=tuple(map(_bold, node.items)))
    return Text(node.text, "bold") if isinstance(node, Text) and node.style == "plain" else node
