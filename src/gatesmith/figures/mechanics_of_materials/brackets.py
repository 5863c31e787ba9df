"""Brackets, clamps and links under eccentric load."""

import math
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, direction, polar


@figure
def inclined_bracket(load: Value, angle: Value, arm: Value, offset: Value) -> Sketch:
    """A wall bracket pulled outward and downward by a pin that stands above its axis."""
    sketch = Sketch(
        "A level bracket fixed to a wall on its left. Its free end turns up to a pin above its axis. "
        "The force at the pin points away from the wall and downward."
    )
    pin = complex(125, 125 * clamp(offset.si / arm.si, 0.34, 0.5))
    sketch.shape(12j, 115 + 12j, pin - 10 + 9j, pin + 10 + 9j, 135 - 12j, -12j)
    sketch.ground(30j, -30j)
    sketch.line(0, 142, pen=Pen.CENTRE)
    sketch.circle(pin, 3.5, Fill.PAPER)
    slope = -clamp(math.degrees(angle.si), 28, 65)
    sketch.line(pin, pin + 48, pen=Pen.THIN)
    sketch.force(pin, polar(58, slope), load.size)
    sketch.angle(pin, 26, 0, slope, angle.label)
    sketch.dimension(-30j, pin.real - 12j, DOWN * 3, arm.label)
    sketch.line(pin - 4, pin - 36, pen=Pen.THIN)
    sketch.dimension(pin.real - 32, pin - 32, LEFT * 0.01, "")
    sketch.label(offset.label, pin - 32 - pin.imag * 0.35j, LEFT, RIGHT, UP)
    return sketch


def _cut(sketch: Sketch, a: complex, b: complex, letter: str) -> None:
    """Mark a section through two points on opposite faces."""
    beyond = direction(b - a) * 4
    sketch.line(a - beyond, b + beyond, pen=Pen.HEAVY)
    sketch.label(letter, a - beyond, -beyond)
    sketch.label(letter, b + beyond, beyond)


def _pull_apart(sketch: Sketch, pin: complex, load: Value) -> None:
    """Opposite level forces on a pin and on its mirror image, with their line of action."""
    sketch.line(-pin.conjugate(), pin, pen=Pen.CENTRE)
    for at, side in ((pin, RIGHT), (-pin.conjugate(), LEFT)):
        sketch.circle(at, 2.4, Fill.PAPER)
        sketch.arrow(at, at + side * 28)
        sketch.label(load.size, at + side * 24 + 2j, UP, UP + side)


def _mirrored(*right: complex) -> list[complex]:
    """A whole outline from its right half."""
    return [*right, *(-point.conjugate() for point in reversed(right))]


@figure
def offset_link(load: Value, depth: Value, offset_depth: Value) -> Sketch:
    """A flat link whose middle is set down until its upper edge lies on the line of the pull."""
    sketch = Sketch(
        "A flat link pulled by a pin at each end. Its ends are centred on the line of the pull. "
        "Its middle is deeper, and lies wholly below that line, with its upper edge on it."
    )
    end = arc_points(78, 7, 90, -90)
    sketch.shape(*_mirrored(20, 32 + 7j, *end, 54 - 7j, 30 - 40j))
    _pull_apart(sketch, 78, load)
    sketch.dimension(0, -40j, RIGHT * 0.01, offset_depth.label)
    sketch.arrow(-63 + 17j, -63 + 7j, Pen.THIN)
    sketch.arrow(-63 - 17j, -63 - 7j, Pen.THIN)
    sketch.label(depth.label, -63 - 17j, DOWN)
    return sketch


@figure
def flanged_frame(load: Value, offset: Value) -> Sketch:
    """An open frame with a straight, level back, pulled apart along a line `offset` above the back's flange."""
    sketch = Sketch(
        "A U-shaped frame whose arms are pulled apart. Its straight back has a flange on the upper, inner side. "
        "The line of the forces is parallel to the back and above it. Section X–X cuts the back."
    )
    pin = 50 + 42j
    inside = [*arc_points(32 + 10j, 10, -90, 0), *arc_points(pin, 8, 180, 0)]
    sketch.shape(*_mirrored(*inside, *arc_points(36 - 2j, 22, 0, -90)))
    sketch.line(*_mirrored(46 + 32j, *arc_points(32 + 10j, 14, 0, -90)), pen=Pen.THIN)
    _pull_apart(sketch, pin, load)
    _cut(sketch, -18, -18 - 24j, "X")
    sketch.dimension(24, 24 + pin.imag * 1j, LEFT * 0.01, offset.label)
    return sketch


@figure
def channel_link(load: Value) -> Sketch:
    """A link of channel section from the side, lying on its base and pulled at the middle of the base's thickness."""
    sketch = Sketch(
        "A level link whose base runs on into a lug at each end. The legs of the channel stand above the base, "
        "and the pull acts along the middle of the base's thickness. Section X–X cuts the middle of the link."
    )
    sketch.shape(*_mirrored(26 + 30j, 44 + 6j, *arc_points(54, 6, 90, -90)))
    sketch.line(-44 + 6j, 44 + 6j, pen=Pen.HIDDEN)
    _pull_apart(sketch, 54, load)
    _cut(sketch, 30j, -6j, "X")
    return sketch


@figure
def c_clamp(
    load: Value, reach: Value, cut: Literal["back", "corner", "jaw"] = "back", jaw: Value | None = None
) -> Sketch:
    """A square-cornered clamp. `reach` runs from the screw to the middle of the back, and `jaw` to section Z–Z."""
    sketch = Sketch(
        "A C-clamp, open to the right, with the screw in its lower jaw. The work pushes the jaws apart. "
        "Section X–X cuts the back"
        + {"back": ".", "corner": ", and Y–Y the upper corner at 45°.", "jaw": ", and Z–Z the upper jaw."}[cut]
    )
    half, inner, screw = 9, 36, 82
    outer, tip = inner + 2 * half, screw + 10
    upper = [complex(half, inner), complex(tip, inner), complex(tip, outer), complex(-half, outer)]
    sketch.box(complex(screw - 3, -outer - 11), complex(screw + 3, -inner + 8), Fill.DARK)
    sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)))
    sketch.box(complex(screw - 14, -outer - 9), complex(screw + 14, -outer - 6), Fill.DARK)
    for face, side in ((inner - 3, UP), (-inner + 11, DOWN)):
        sketch.box(complex(screw - 7, face), complex(screw + 7, face) + side * 3, Fill.DARK)
        sketch.arrow(complex(screw, face) - side * 21, complex(screw, face))
        sketch.label(load.size, complex(screw + 2, face) - side * 13, RIGHT)
    sketch.line(-outer * 1j, inner * 1j, pen=Pen.CENTRE)
    sketch.line(screw - 4j, screw + 12j, pen=Pen.THIN)
    sketch.dimension(4j, screw + 4j, UP * 0.01, reach.label)
    _cut(sketch, -half - 16j, half - 16j, "X")
    if cut == "corner":
        _cut(sketch, upper[0], upper[-1], "Y")
    if cut == "jaw":
        _cut(sketch, complex(38, inner), complex(38, outer), "Z")
    if jaw:
        sketch.dimension(complex(38, inner + 7), complex(screw, inner + 7), UP * 0.01, "")
        sketch.line(complex(screw, inner), complex(screw, outer), pen=Pen.THIN)
        sketch.label(jaw.label, complex(19 + screw / 2 + 2, outer), UP)
    return sketch
