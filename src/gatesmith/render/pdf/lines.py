"""Break running text and equations into lines."""

import re
from collections.abc import Iterable, Iterator

from gatesmith.content.blocks import Equation
from gatesmith.content.inline import Line, Node, Operator, Row, Text
from gatesmith.render.pdf.boxes import Box, beside, shifted, text_box
from gatesmith.render.pdf.maths import maths_box

_WORDS = re.compile(r" +|[^ ]+")


def text_lines(line: Line, width: float, size: float) -> list[Box]:
    space = text_box(" ", "plain", size)
    lines: list[list[Box]] = [[]]
    used = 0.0
    for spaces, word in _words(line, width, size):
        needed = sum(box.width for box in word)
        if lines[-1] and used + spaces * space.width + needed > width:
            lines.append([])
            used = 0.0
        if lines[-1]:
            lines[-1] += [space] * spaces
            used += spaces * space.width
        lines[-1] += word
        used += needed
    return [_leaded(beside(boxes), size) for boxes in lines]


def _leaded(box: Box, size: float) -> Box:
    box.up, box.down = max(box.up + 0.05 * size, 0.94 * size), max(box.down, 0.36 * size)
    return box


def _words(line: Line, width: float, size: float) -> Iterator[tuple[int, list[Box]]]:
    """Each unbreakable stretch, with the number of spaces before it."""
    spaces, word = 0, list[Box]()
    for node in line:
        if not isinstance(node, Text):
            box = maths_box(node, size)
            for at, piece in enumerate(_pieces(node, width, size) if box.width > width * 0.6 else [box]):
                if at:
                    yield spaces, word
                    spaces, word = 0, []
                word.append(piece)
            continue
        for token in _WORDS.findall(node.text):
            if token[0] == " ":
                if word:
                    yield spaces, word
                spaces, word = len(token), []
            elif (box := text_box(token, node.style, size)).width <= width:
                word.append(box)
            else:
                for letter in token:
                    yield spaces, [*word, text_box(letter, node.style, size)]
                    spaces, word = 0, []
    if word:
        yield spaces, word


def _pieces(node: Node, width: float, size: float) -> list[Box]:
    """Maths cut before each sign that is not inside anything. A piece that is still too wide is set smaller."""
    for signs in ("=+−", "=+−×"):
        groups: list[list[Node]] = [[]]
        for item in node.items if isinstance(node, Row) else (node,):
            if isinstance(item, Operator) and item.sign in signs and len(groups[-1]) > 1:
                groups.append([])
            groups[-1].append(item)
        rows = [Row(tuple(group)) for group in groups]
        if all(maths_box(each, size).width <= width for each in rows):
            break
    return [maths_box(each, size * min(1, 0.98 * width / (maths_box(each, size).width or 1))) for each in rows]


def equation_lines(equation: Equation, width: float, size: float) -> list[Box]:
    """As many sides on a line as fit. Later lines start under the first equals sign."""
    first, *rest = equation.sides
    lead = maths_box(first, size)
    indent = lead.width if rest and lead.width < width / 4 else 1.5 * size
    pieces = [lead] if lead.width <= width else _pieces(first, width - indent, size)
    for side in rest:
        whole = Row((Operator("="), *(side.items if isinstance(side, Row) else (side,))))
        box = maths_box(whole, size)
        pieces += [box] if box.width <= width - indent else _pieces(whole, width - indent, size)
    if equation.remark:
        remark = text_lines((Text("("), *equation.remark, Text(")")), width - indent - size, 0.92 * size)
        pieces += [shifted(box, size) for box in remark]
    return list(_filled(pieces, width, indent, size))


def _filled(pieces: Iterable[Box], width: float, indent: float, size: float) -> Iterator[Box]:
    current = Box()
    for piece in pieces:
        if current.children and current.width + piece.width > width + 0.01:
            yield _padded(current, size)
            current = Box(indent)
        current.put(piece, current.width)
    yield _padded(current, size)


def _padded(box: Box, size: float) -> Box:
    box.up, box.down = box.up + 0.28 * size, box.down + 0.22 * size
    return box
