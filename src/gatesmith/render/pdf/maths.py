"""Lay out maths as boxes of real text."""

from functools import lru_cache

from gatesmith.content.inline import Bar, Fence, Node, Operator, Over, Root, Row, Scripts, Text
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.boxes import UNSEEN, Box, beside, polyline, rule, text_box

# In ems: the height of a fraction's bar, the weight of a rule, and the size of a subscript.
_AXIS, _WEIGHT, _SCRIPT = 0.26, 0.05, 0.72


@lru_cache(maxsize=20_000)
def maths_box(node: Node, size: float) -> Box:
    match node:
        case Text(text="\u2009"):
            return Box(0.1 * size)
        case Text(style="italic"):
            box = text_box(node.text, "italic", size)
            return Box(box.width + fonts.overhang(node.text[-1:]) * size).put(box)
        case Text():
            return text_box(node.text, node.style, size)
        case Operator():
            return text_box(f" {node.sign} ", "plain", size)
        case Row():
            boxes = [maths_box(item, size) for item in node.items]
            return boxes[0] if len(boxes) == 1 else beside(boxes)
        case Over():
            return _fraction(node, size)
        case Root():
            return _root(node, size)
        case Scripts():
            return _scripts(node, size)
        case Fence():
            body = maths_box(node.body, size)
            return beside([_bracket(node.ends[0], body, size), body, _bracket(node.ends[1], body, size)])
        case Bar():
            body = maths_box(node.body, size)
            short = isinstance(node.body, Text) and node.body.text in "acegmnopqrsuvwxyzστε"
            return (
                Box().put(body).put(rule(body.width * 0.8, _WEIGHT * size), 0.1 * size, (0.6 if short else 0.8) * size)
            )


def _fraction(node: Over, size: float) -> Box:
    top, bottom = (maths_box(part, size * (0.9 if _is_fraction(part) else 1)) for part in (node.top, node.bottom))
    span, margin, clear = max(top.width, bottom.width) + 0.2 * size, 0.1 * size, 0.16 * size
    box = Box(span + 2 * margin)
    box.put(top, margin + (span - top.width) / 2, _AXIS * size + clear + top.down)
    box.put(rule(span, _WEIGHT * size), margin, _AXIS * size)
    return box.put(bottom, margin + (span - bottom.width) / 2, _AXIS * size - clear - bottom.up)


def _is_fraction(node: Node) -> bool:
    return isinstance(node, Over) or (isinstance(node, Row) and any(isinstance(item, Over) for item in node.items))


def _root(node: Root, size: float) -> Box:
    body = maths_box(node.body, size)
    top, bottom = body.up + 0.16 * size, -body.down + 0.08 * size
    hook = bottom + min(0.5 * (top - bottom), 0.8 * size)
    left = 0.14 * size if node.index != 2 else 0.04 * size
    slant = min(0.62 + 0.07 * (top - bottom) / size, 0.9) * size
    knee, foot = complex(left + 0.12 * size, hook), complex(left + 0.34 * size, bottom)
    outline = [knee - (0.12 + 0.09j) * size, knee, foot, complex(left + slant, top)]
    outline.append(outline[-1] + body.width + 0.16 * size)
    heavy = polyline([knee - 0.02j * size, foot + (-0.03 + 0.1j) * size])
    path = f"1 j {_WEIGHT * size:.2f} w {polyline(outline)} S {0.09 * size:.2f} w {heavy} S"
    box = Box(outline[-1].real + 0.06 * size, top + 0.08 * size, body.down, path=path)
    if node.index != 2:
        box.put(text_box(str(node.index), "plain", 0.58 * size), left + 0.02 * size, hook + 0.12 * size)
    box.children.append((left, 0.0, text_box("√", "plain", 0.7 * size, UNSEEN)))
    return box.put(body, left + slant + 0.08 * size)


def _scripts(node: Scripts, size: float) -> Box:
    base, small = maths_box(node.base, size), max(size * _SCRIPT, 5.5)
    box = Box().put(base)
    if node.below:
        # A subscript tucks in under the lean of an italic letter, and under a prime.
        letter = node.base.items[0] if isinstance(node.base, Row) else node.base
        tucked = text_box(letter.text, letter.style, size).width if isinstance(letter, Text) else base.width
        box.put(maths_box(node.below, small), tucked, -(0.25 if node.above else 0.19) * size)
    if node.above:
        box.put(maths_box(node.above, small), base.width + 0.02 * size, max(0.4 * size, base.up - 0.42 * size))
    box.width += 0.04 * size
    return box


def _bracket(sign: str, body: Box, size: float) -> Box:
    if body.height < 1.45 * size:
        return text_box(sign, "plain", size)
    top, bottom, span = body.up + 0.05 * size, -body.down - 0.05 * size, 0.48 * size
    if sign == "|":
        path = f"{_WEIGHT * size:.2f} w {polyline([complex(span / 2, top), complex(span / 2, bottom)])} S"
    else:
        tip, outer, inner = (span * (share if sign == "(" else 1 - share) for share in (0.88, -0.08, 0.16))
        high, low = top - 0.25 * (top - bottom), bottom + 0.25 * (top - bottom)
        path = (
            f"0.2 w {tip:.2f} {top:.2f} m {outer:.2f} {high:.2f} {outer:.2f} {low:.2f} {tip:.2f} {bottom:.2f} c "
            f"{inner:.2f} {low:.2f} {inner:.2f} {high:.2f} {tip:.2f} {top:.2f} c B"
        )
    return Box(span, top, -bottom, path=path, children=[(0.0, 0.0, text_box(sign, "plain", size, UNSEEN))])
