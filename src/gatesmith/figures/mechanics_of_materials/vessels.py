"""Thin pressure vessels in section. Walls are drawn thicker than they are."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch, arc_points, polar

_WALL = 3.5
_PRESSURE_ARROW = 11


@figure
def cylindrical_vessel(
    diameter: Value, pressure: Value, thickness: Value | None = None, length: Value | None = None
) -> Sketch:
    """A closed cylinder cut along its axis. `diameter` is the inner one. With a `length`, the ends are flat."""
    sketch = Sketch("A closed cylindrical vessel, cut along its axis, with pressure acting outward on its wall.")
    half, radius, dish = (68, 29, 0) if length else (58, 29, 14)
    for wall, fill in ((_WALL, Fill.DARK), (0, Fill.PAPER)):
        corner = complex(half + wall, radius + wall)
        dished = arc_points(half, radius + wall, -90, 90, (dish + wall) / (radius + wall))
        end = [corner.conjugate(), corner] if length else dished
        sketch.shape(*end, *(-point for point in end), fill=fill)
    for side in (UP, DOWN):
        for along in (-50, -25, 0, 25):
            _press(sketch, along + side * radius, side)
    for side in (LEFT, RIGHT):
        _press(sketch, side * (half + dish), side)
    sketch.label(pressure.label, -35)
    _mark_bore(sketch, 48 - radius * 1j, 48 + radius * 1j)
    sketch.label(row("⌀", diameter.label), 48, LEFT)
    _mark_wall(sketch, complex(12, radius + _WALL), 10 + 12j, thickness)
    if length:
        sketch.dimension(-half - radius * 1j, half - radius * 1j, DOWN * 14, length.label)
    return sketch


@figure
def twisted_vessel(diameter: Value, pressure: Value, torque: Value | None = None) -> Sketch:
    """A closed tube from outside, with any torque at its ends. `diameter` is the mean one."""
    sketch = Sketch("A closed tube under internal pressure." + (" Opposite torques act at its ends." if torque else ""))
    sketch.box(-70 - 20j, 70 + 20j)
    sketch.label(row(pressure.named, " inside"), 0)
    sketch.dimension(70 - 19j, 70 + 19j, RIGHT * 16, row("mean ⌀", diameter.label))
    if torque:
        sketch.turn(60, 29, 125, -125, squash=0.35)
        sketch.turn(-64, 29, -125, 125, squash=0.35)
        sketch.label(torque.size, 60 + 29j, UP)
    return sketch


@figure
def spherical_vessel(
    diameter: Value, pressure: Value, thickness: Value | None = None, least_pressure: Value | None = None
) -> Sketch:
    """A sphere cut through its centre. With `least_pressure`, the pressure cycles between the two."""
    sketch = Sketch("A spherical vessel, cut through its centre, with pressure acting outward on its wall.")
    radius = 50 if least_pressure else 40
    sketch.circle(0, radius + _WALL, Fill.DARK)
    sketch.circle(0, radius, Fill.PAPER)
    for degrees in (45, 90, 135, 225, 270, 315):
        _press(sketch, polar(radius, degrees), polar(1, degrees))
    _mark_bore(sketch, -radius, radius)
    sketch.label(row("⌀", diameter.label), 0, UP)
    sketch.label(row(least_pressure.label, " to ", pressure.label) if least_pressure else pressure.label, -4j, DOWN)
    _mark_wall(sketch, polar(radius + _WALL, 58), polar(13, 58), thickness)
    return sketch


def _press(sketch: Sketch, wall: complex, outward: complex) -> None:
    sketch.arrow(wall - outward * _PRESSURE_ARROW, wall, Pen.OUTLINE)


def _mark_bore(sketch: Sketch, a: complex, b: complex) -> None:
    for end in (a, b):
        sketch.arrow((a + b) / 2, end, Pen.THIN)


def _mark_wall(sketch: Sketch, at: complex, outward: complex, thickness: Value | None) -> None:
    caption: Caption = thickness.named if thickness else symbol("t")
    sketch.leader(at, outward, caption)


@figure
def helical_weld(diameter: Value, angle: Value) -> Sketch:
    """A closed cylinder from outside, with a helical weld whose line makes `angle` with the axis."""
    sketch = Sketch("A level closed cylinder, with a weld that winds round it at an angle to its axis.")
    half, length, degrees = 26, 130, clamp(math.degrees(angle.si), 30, 65)
    sketch.shape(*arc_points(0, half, 90, 270, 0.45), *arc_points(length, half, -90, 90, 0.45))
    reach = polar(half / math.sin(math.radians(degrees)), degrees)
    sketch.line(55 - reach, 55 + reach, pen=Pen.HEAVY)
    sketch.line(-16, length + 16, pen=Pen.CENTRE)
    sketch.angle(55, 20, 0, degrees, angle.label)
    sketch.leader(55 + 0.7 * reach, -16 + 18j, "weld")
    sketch.label(row("⌀", diameter.label), length / 2 + half * DOWN, DOWN)
    return sketch


@figure
def cylinder_between_walls(diameter: Value, pressure: Value, thickness: Value) -> Sketch:
    """A cylinder cut along its axis, with each end fixed to a rigid wall. `diameter` is the inner one."""
    sketch = Sketch("A cylinder under internal pressure, cut along its axis. Both ends are fixed to rigid walls.")
    half, radius = 75, 27
    for side in (UP, DOWN):
        sketch.box(-half + side * radius, half + side * (radius + _WALL), Fill.DARK)
        for along in (-60, -35, -10, 15):
            _press(sketch, along + side * radius, side)
    sketch.ground(-half + 42j, -half - 42j)
    sketch.ground(half - 42j, half + 42j)
    sketch.label(pressure.label, -42)
    _mark_bore(sketch, 56 - radius * 1j, 56 + radius * 1j)
    sketch.label(row("⌀", diameter.label), 56, LEFT)
    _mark_wall(sketch, complex(0, radius + _WALL), 10 + 12j, thickness)
    return sketch
