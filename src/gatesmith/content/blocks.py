"""What a question or a solution is made of, from top to bottom."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Line, Node


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A "lead" introduces the block after it and stays on its page. A "point" has a bullet."""

    line: Line
    role: Literal["body", "lead", "point", "result"] = "body"


@dataclass(frozen=True, slots=True)
class Equation:
    """`sides[0] = sides[1] = ...`, and a remark after it."""

    sides: tuple[Node, ...]
    remark: Line = ()


@dataclass(frozen=True, slots=True)
class Figure:
    drawings: tuple[Drawing, ...]


@dataclass(frozen=True, slots=True)
class Options:
    """Lettered from A."""

    items: tuple[Line, ...]


@dataclass(frozen=True, slots=True)
class Grid:
    """A small table whose first row is its heading."""

    rows: tuple[tuple[Line, ...], ...]


@dataclass(frozen=True, slots=True)
class AnswerBox:
    unit: str
    hint: str


Block = Paragraph | Equation | Figure | Options | Grid | AnswerBox

LETTERS = "ABCD"


def nodes_in(blocks: Iterable[Block]) -> Iterator[Node]:
    """The outermost nodes of everything that the blocks print."""
    for block in blocks:
        match block:
            case Paragraph():
                yield from block.line
            case Equation():
                yield from (*block.sides, *block.remark)
            case Figure():
                yield from (label.content for drawing in block.drawings for label in drawing.labels)
            case Options():
                yield from (node for item in block.items for node in item)
            case Grid():
                yield from (node for cells in block.rows for cell in cells for node in cell)
