"""Content as lines of Unicode text."""

import textwrap
from collections.abc import Iterable

from gatesmith.content.blocks import LETTERS, AnswerBox, Block, Equation, Figure, Grid, Options, Paragraph
from gatesmith.content.plain import described, plain


def as_text(blocks: Iterable[Block], width: int = 100) -> str:
    return "\n".join(line for block in blocks for line in _lines(block, width)).strip("\n")


def _wrapped(text: str, width: int, first: str = "") -> list[str]:
    return textwrap.wrap(text, width, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False)


def _lines(block: Block, width: int) -> list[str]:
    match block:
        case Paragraph(role="point"):
            return _wrapped(plain(block.line), width, f"  {block.marker or '-'} ")
        case Paragraph():
            return ["", *_wrapped(plain(block.line), width)]
        case Equation():
            first, *rest = (plain([side]) for side in block.sides)
            remark = f"   ({plain(block.remark)})" if block.remark else ""
            whole = f"    {' = '.join([first, *rest])}{remark}"
            if len(whole) <= width or len(rest) < 2:
                return [whole]
            indent = " " * (4 + min(len(first), 20))
            return [f"    {first} = {rest[0]}{remark}", *(f"{indent} = {side}" for side in rest[1:])]
        case Figure():
            return ["", *(line for each in block.drawings for line in _wrapped(described(each), width, "Figure: "))]
        case Options():
            items = zip(LETTERS, block.items, strict=True)
            return [
                "",
                *(line for letter, item in items for line in _wrapped(plain(item), width, f"  ({letter}) ")),
            ]
        case Grid():
            rows = [[plain(cell) for cell in cells] for cells in block.rows]
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            return ["", *("  " + "    ".join(map(str.ljust, cells, widths)).rstrip() for cells in rows)]
        case AnswerBox():
            return ["", " ".join(filter(None, ("Answer: ________", block.unit, f"({block.hint})")))]
