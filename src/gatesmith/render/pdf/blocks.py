"""Blocks of content as strips, the slices of a column between which a page may break."""

from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct

from gatesmith.content.blocks import LETTERS, AnswerBox, Block, Equation, Figure, Grid, Options, Paragraph
from gatesmith.content.drawing import GREY
from gatesmith.content.inline import Line
from gatesmith.render.pdf.boxes import Box, beside, centred, frame, rule, shifted, stacked, text_box
from gatesmith.render.pdf.drawings import drawing_box, place_labels
from gatesmith.render.pdf.lines import equation_lines, text_lines

PALE = "#eef1f4"
_BETWEEN_DRAWINGS = 26.0
# A figure up to this share of the column stands beside the text, and a wider one below it.
_BESIDE = 0.44


class Strip(Struct, gc=False):
    """`before` is the space above it. One that is `tied` stays on the page of the next."""

    box: Box
    before: float = 0.0
    tied: bool = False
    indent: float = 0.0


def strips_of(blocks: Sequence[Block], width: float, size: float) -> list[Strip]:
    if not blocks:
        return []
    at = next((at for at, block in enumerate(blocks) if not isinstance(block, Paragraph)), 0)
    figure = blocks[at] if at else None
    if not isinstance(figure, Figure):
        return _in_turn(blocks, width, size)
    before, after, rows = blocks[:at], blocks[at + 1 :], _drawing_rows(figure, width)
    if len(rows) > 1 or rows[0].width > _BESIDE * width:
        return [*_in_turn(before, width, size), *_centred_rows(rows, width), *_in_turn(after, width, size)]
    art, narrow = rows[0], width - rows[0].width - 16
    column, rest = _in_turn(before, narrow, size), _in_turn(after, narrow, size)
    # An answer box or short options move up beside the figure too.
    if len(rest) <= 2 and all(strip.box.width <= narrow + 12 for strip in rest):
        column, after = column + rest, ()
    text = as_box(column)
    return [
        Strip(Box(width).put(text).put(art, width - art.width, text.up - art.up - 2)),
        *_in_turn(after, width, size),
    ]


def _in_turn(blocks: Sequence[Block], width: float, size: float) -> list[Strip]:
    return [strip for block in blocks for strip in _strips(block, width, size)]


def _centred_rows(rows: Sequence[Box], width: float) -> list[Strip]:
    return [Strip(centred(box, width), 7) for box in rows]


def as_box(strips: Sequence[Strip]) -> Box:
    whole = Box()
    for at, strip in enumerate(strips):
        whole.put(strip.box, strip.indent, -whole.down - strip.before - strip.box.up if at else 0)
    return whole


def hanging(label: Box, line: Line, indent: float, width: float, size: float) -> list[Box]:
    """Lines of text with a label in the margin of the first."""
    first, *rest = text_lines(line, width - indent, size)
    return [Box().put(label).put(first, indent), *(shifted(box, indent) for box in rest)]


def _strips(block: Block, width: float, size: float) -> list[Strip]:
    match block:
        case Paragraph(role="point"):
            marker = text_box(block.marker or "•", "plain", size)
            return _together(hanging(marker, block.line, size * (1.6 if block.marker else 1), width, size), 1)
        case Paragraph(role="result"):
            text = stacked(text_lines(block.line, width - 12, size))
            return [Strip(frame(width, text.up + 3, text.down + 3, None, PALE).put(text, 6), 6, tied=True)]
        case Paragraph():
            strips = _together(text_lines(block.line, width, size), 4)
            strips[-1].tied = block.role == "lead"
            return strips
        case Equation():
            return _together([shifted(box, 14) for box in equation_lines(block, width - 14, size)], 0)
        case Figure():
            return _centred_rows(_drawing_rows(block, width), width)
        case Options():
            return _options(block, width, size)
        case Grid():
            return [Strip(_grid(block, width, size), 6)]
        case AnswerBox():
            return [Strip(_answer_box(block, width, size), 7)]


@lru_cache(maxsize=1024)
def _answer_box(block: AnswerBox, width: float, size: float) -> Box:
    label, unit = text_box("Answer:  ", "plain", size), text_box(f"  {block.unit}", "plain", size)
    entry = beside([label, frame(110, 14, 7), unit])
    hint = text_box(f"({block.hint})", "plain", size - 1.5, GREY)
    left = entry.width + (10 if block.unit else 0)
    return entry.put(hint, *((left, 0) if left + hint.width <= width else (label.width, -18)))


@lru_cache(maxsize=4096)
def _option(letter: str, item: Line, width: float, size: float) -> Box:
    first, *rest = hanging(text_box(f"({letter})", "plain", size), item, 1.9 * size, width, size)
    return stacked([first, *rest]) if rest else first


def _together(boxes: Sequence[Box], before: float) -> list[Strip]:
    return [Strip(box, 0 if at else before, at < len(boxes) - 1) for at, box in enumerate(boxes)]


def _drawing_rows(figure: Figure, width: float) -> list[Box]:
    rows = [Box()]
    for box in (drawing_box(drawing, place_labels(drawing)) for drawing in figure.drawings):
        if rows[-1].children and rows[-1].width + _BETWEEN_DRAWINGS + box.width > width:
            rows.append(Box())
        rows[-1].put(box, rows[-1].width + _BETWEEN_DRAWINGS if rows[-1].children else 0, -box.up / 2)
    return rows


def _options(options: Options, width: float, size: float) -> list[Strip]:
    """In four columns, two or one, as their lengths allow."""
    cells = [_option(letter, item, width, size) for letter, item in zip(LETTERS, options.items, strict=True)]
    for at, drawing in enumerate(options.pictures):
        art = drawing_box(drawing, place_labels(drawing))
        cells[at] = (
            Box(down=art.up + 4).put(text_box(f"({LETTERS[at]})", "plain", size)).put(art, 1.9 * size, size - art.up)
        )
    widest = max(cell.width for cell in cells) + 10
    columns = 4 if widest <= width / 4 else 2 if widest <= width / 2 else 1
    strips = []
    for start in range(0, len(cells), columns):
        box = Box()
        for at, cell in enumerate(cells[start : start + columns]):
            box.put(cell, at * width / columns)
        strips.append(Strip(box, 2 if start and box.height < 2 * size else 6, start + columns < len(cells)))
    return strips


def _grid(grid: Grid, width: float, size: float) -> Box:
    """Columns take their natural widths, and the widest gives way if they do not fit."""
    pad = 18.0
    widths = [
        max(stacked(text_lines(cell, width * 0.6, size)).width for cell in column) + pad + 0.1
        for column in zip(*grid.rows, strict=True)
    ]
    if sum(widths) > width + pad and len(widths) > 4:
        # A table of many columns closes up, and then shares out what room there is.
        widths, pad = [each - 10 for each in widths], pad - 10
        if sum(widths) > width + pad and size > 7:
            return _grid(grid, width, size - 1)
        widths = [each * min(1, (width + pad) / sum(widths)) for each in widths]
    else:
        widest = widths.index(max(widths))
        widths[widest] = max(
            min(width / 5, widths[widest] if len(widths) > 4 else width),
            min(widths[widest], width - sum(widths) + widths[widest]),
        )
    line = Strip(rule(sum(widths) - pad, 0.4, GREY), 2)
    strips = []
    for number, cells in enumerate(grid.rows):
        box = Box()
        for at, cell in enumerate(cells):
            box.put(stacked(text_lines(cell, max(widths[at] - pad, size), size)), sum(widths[:at]))
        strips += [Strip(box, 2)] if number else [Strip(box), line]
    return as_box([*strips, line])
