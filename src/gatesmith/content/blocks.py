"""What a question or a solution is made of, from top to bottom."""

from collections.abc import Iterable, Iterator
from typing import Literal

from msgspec import Struct

from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Line, Node


class Paragraph(Struct, frozen=True, gc=False):
    """A "lead" introduces the block after it and stays on its page. A "point" has a bullet, or its `marker`."""

    line: Line
    role: Literal["body", "lead", "point", "result"] = "body"
    marker: str = ""


class Equation(Struct, frozen=True, gc=False):
    """`sides[0] = sides[1] = ...`, and a remark after it."""

    sides: tuple[Node, ...]
    remark: Line = ()


class Figure(Struct, frozen=True, gc=False):
    drawings: tuple[Drawing, ...]


class Options(Struct, frozen=True, gc=False):
    """Lettered from A. Where they are `pictures`, the items describe them."""

    items: tuple[Line, ...]
    pictures: tuple[Drawing, ...] = ()


class Grid(Struct, frozen=True, gc=False):
    """A small table whose first row is its heading."""

    rows: tuple[tuple[Line, ...], ...]


class AnswerBox(Struct, frozen=True, gc=False):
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
                yield from (label.content for drawing in block.pictures for label in drawing.labels)
            case Grid():
                yield from (node for cells in block.rows for cell in cells for node in cell)
