"""Break running text and equations into lines."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from textwrap import wrap

from gatesmith.content.blocks import Equation
from gatesmith.content.drawing import INK
from gatesmith.content.inline import Line, Node, Operator, Row, Text
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.boxes import Box, Run, shifted, text_box
from gatesmith.render.pdf.maths import maths_box

# A paragraph is broken as one string. In it, these stand for a space that cannot break, and for any box.
_TIE, _BOX = "\x01", "\x02"


class _Widths(dict[str, float]):
    """The width of each word with the space after it, at a size of one point."""

    def __missing__(self, word: str) -> float:
        if len(self) > 100_000:
            self.clear()
        self[word] = found = fonts.width(word.replace(_TIE, " ").replace(_BOX, "") + " ", "plain")
        return found


_WIDTHS = _Widths()


def text_lines(line: Line, width: float, size: float) -> list[Box]:
    text, boxes, extra = "", list[Box](), []
    for node in line:
        part, own = _as_string(node, width, size)
        for offset, box in own:
            extra.append((text.count(" ") + offset, box.width / size))
            boxes.append(box)
        text += part
    words, space = text.split(" "), _WIDTHS[""]
    widths = list(map(_WIDTHS.__getitem__, words))
    for at, more in extra:
        widths[at] += more
    ends, waiting = [0.0, *accumulate(widths)], iter(boxes)
    lines, start = list[Box](), 0
    while start < len(words):
        if not words[start]:
            start += 1
            continue
        end = max(bisect_right(ends, ends[start] + width / size + space + 1e-9) - 1, start + 1)
        while not words[end - 1]:
            end -= 1
        lines.append(_line_box(" ".join(words[start:end]), (ends[end] - ends[start] - space) * size, waiting, size))
        start = end
    return lines or [Box(0, 0.94 * size, 0.36 * size)]


def _line_box(text: str, width: float, boxes: Iterator[Box], size: float) -> Box:
    up, down = 0.94 * size, 0.36 * size
    if _BOX not in text:
        return Box(width, up, down, Run(text.replace(_TIE, " "), "plain", size, INK))
    whole = Box()
    for at, words in enumerate(text.replace(_TIE, " ").split(_BOX)):
        if at:
            whole.put(next(boxes), whole.width)
        if words:
            whole.put(text_box(words, "plain", size), whole.width)
    whole.up, whole.down = max(whole.up + 0.05 * size, up), max(whole.down, down)
    return whole


@lru_cache(maxsize=20_000)
def _as_string(node: Node, width: float, size: float) -> tuple[str, list[tuple[int, Box]]]:
    """A node's part of the string, and its boxes, each with the count of spaces before it."""
    pieces: list[str | Box] = []
    if (
        isinstance(node, Text)
        and node.style == "plain"
        and fonts.is_common(node.text)
        and len(node.text) < width / size
    ):
        return node.text, []
    if isinstance(node, Text):
        for word in node.text.split(" "):
            fits = text_box(word, node.style, size).width <= width
            parts = [word] if fits else wrap(word, max(1, int(width / size)), break_on_hyphens=False)
            for part in parts:
                pieces += [" ", _piece(text_box(part, node.style, size), size) if part else ""]
    else:
        box = maths_box(node, size)
        for each in _pieces(node, width, size) if box.width > width * 0.6 else [box]:
            pieces += [" ", _piece(each, size)]
    text, boxes = "", []
    for piece in pieces[1:]:
        if isinstance(piece, Box):
            boxes.append((text.count(" "), piece))
        text += _BOX if isinstance(piece, Box) else piece
    return text, boxes


def _piece(box: Box, size: float) -> str | Box:
    """A box of nothing but upright text joins the words round it."""
    run = box.run or (box.children[0][2].run if len(box.children) == 1 and not box.path else None)
    is_plain = run and not run.stands_for and (run.face, run.size, run.colour) == ("plain", size, INK)
    return run.text.replace(" ", _TIE) if run and is_plain else box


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
