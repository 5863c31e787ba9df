"""Cranks that overhang a bearing, and so bend their shafts as well as twist them."""

import math
from itertools import pairwise

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar

# The two level directions of the pictorial view: along the shaft towards the viewer, and along the arm away.
_SHAFT, _ARM = polar(1, -22), polar(0.85, 32)


def _web(throw: complex, boss: float, eye: float) -> list[complex]:
    """The outline, anticlockwise, round a boss at the origin and an eye at `throw`."""
    heading = math.degrees(math.atan2(throw.imag, throw.real))
    spread = math.degrees(math.acos((boss - eye) / abs(throw)))
    return [
        *arc_points(throw, eye, heading - spread, heading + spread),
        *arc_points(0, boss, heading + spread, heading + 360 - spread),
    ]


def _prism(sketch: Sketch, outline: list[complex], at: complex, length: float, fill: Fill = Fill.BODY) -> None:
    """A convex, anticlockwise outline in the plane of the arm, drawn out along the shaft from `at`."""
    far = [at + point.real * _ARM + point.imag * UP for point in outline]
    along = _SHAFT * length
    edges = pairwise([*far, far[0]])
    sketch.shape(*(end + along * ((along / (b - a)).imag < 0) for a, b in edges for end in (a, b)), fill=fill)
    sketch.shape(*(point + along for point in far), fill=fill)


def _rod(sketch: Sketch, radius: float, at: complex, length: float) -> None:
    _prism(sketch, arc_points(0, radius, 0, 360)[:-1], at, length)


def _slant_dimension(sketch: Sketch, a: complex, b: complex, offset: complex, size: Value) -> None:
    """A dimension whose extension lines follow an axis of the pictorial view."""
    for point in (a, b):
        sketch.line(point + offset * 0.3, point + offset * 1.12, pen=Pen.THIN)
    square = (b - a) * 1j / abs(b - a)
    sketch.dimension(a + offset, b + offset, square * math.copysign(0.01, (offset / square).real), size.label)


@figure
def hand_crank(load: Value, radius: Value, grip: Value, overhang: Value) -> Sketch:
    """A pictorial view with the arm level. `grip` and `overhang` run from the arm to the load and to the bearing."""
    sketch = Sketch(
        "A level shaft comes out of a bearing and ends in a level crank arm. A handle, parallel to the shaft, "
        "points away from the bearing at the end of the arm. A downward force acts on the handle."
    )
    throw = 84
    hub = _SHAFT * 52
    eye = hub + _ARM * throw
    hand = eye + _SHAFT * 44
    _rod(sketch, 4.5, _SHAFT * -26, 20)
    _prism(sketch, [11 - 11j, 11 + 11j, -11 + 11j, -11 - 11j], _SHAFT * -7, 14, Fill.DARK)
    _rod(sketch, 4.5, _SHAFT * 7, 43)
    _prism(sketch, _web(throw, 9, 6), hub - _SHAFT * 2, 4)
    _rod(sketch, 4.5, hub + _SHAFT * 2, 3)
    _rod(sketch, 3.5, eye + _SHAFT * 2, 60)
    sketch.label("bearing", 19j, UP)
    sketch.dot(hand)
    sketch.force(hand, DOWN * 36, load.size)
    _slant_dimension(sketch, 0, hub, _ARM * -30, overhang)
    _slant_dimension(sketch, eye, hand, _ARM * 24, grip)
    _slant_dimension(sketch, hub, eye, UP * 22, radius)
    return sketch


@figure
def overhung_crank(load: Value, angle: Value, radius: Value, overhang: Value, diameter: Value | None = None) -> Sketch:
    """Side and end views with the crank upright. `angle` lies between the force and the crank's centre line."""
    sketch = Sketch(
        "Two views of an overhung crank. From the side, the shaft passes through a bearing to a web, and the "
        "crank pin stands out beyond the web. From the end, the force on the pin is inclined to the crank."
    )
    throw, shaft, pin, boss, eye = 50j, 10, 6.5, 17, 12
    middle, end = 62, 150
    sketch.box(-26 - shaft * 1j, 32 + shaft * 1j)
    for side in (UP, DOWN):
        sketch.box(-13 + side * shaft, 13 + side * (shaft + 7), Fill.DARK)
    sketch.box(32 - boss * 1j, 47 + throw + eye * 1j)
    sketch.box(47 + throw - pin * 1j, 77 + throw + pin * 1j)
    sketch.line(-30, end + boss + 4, pen=Pen.CENTRE)
    sketch.line(27 + throw, end + throw, pen=Pen.CENTRE)
    sketch.line(-20j, 20j, pen=Pen.CENTRE)
    sketch.label("bearing", 20j, UP)
    sketch.dot(middle + throw)
    sketch.label("pin", middle + throw + pin * 1j, UP)
    sketch.dimension(-18j, middle + throw, DOWN * 11, overhang.label)
    sketch.dimension(86, 86 + throw, RIGHT * 0.01, radius.label)
    if diameter:
        sketch.dimension(-26 - shaft * 1j, -26 + shaft * 1j, LEFT * 10, diameter.label)

    sketch.shape(*(end + point for point in _web(throw, boss, eye)))
    sketch.circle(end, shaft, None, Pen.HIDDEN)
    sketch.circle(end + throw, pin, Fill.PAPER)
    sketch.line(end - 21j, end + throw + 38j, pen=Pen.CENTRE)
    heading = 90 - clamp(math.degrees(angle.si), 35, 90)
    sketch.force(end + throw + polar(pin, heading), polar(40, heading), load.size, pull=False)
    sketch.angle(end + throw, 25, 90, heading, angle.label)
    return sketch
