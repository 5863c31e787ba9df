"""Stress elements, and Mohr's circles."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, direction, polar


@dataclass(frozen=True)
class State:
    """A named state of plane stress."""

    name: str
    sigma_x: Value | None = None
    sigma_y: Value | None = None
    tau_xy: Value | None = None


@figure
def stress_element(
    sigma_x: Value, sigma_y: Value | None = None, tau_xy: Value | None = None, plane: Value | None = None
) -> Sketch:
    """A square in plane stress. Arrows show the senses, so labels have no sign. `plane` is the angle of a normal."""
    sketch = Sketch("A square element in plane stress, with x to the right and y upward. Arrows show the senses.")
    half = 34 if plane else 24
    _draw_element(sketch, 0, half, 20, State("", sigma_x, sigma_y, tau_xy))
    if plane:
        degrees = clamp(math.degrees(plane.si), 30, 65)
        foot = -0.3 * half * (1 + 1j)
        sketch.line(foot + polar(half * 0.75, degrees + 90), foot + polar(half * 0.75, degrees - 90), pen=Pen.HEAVY)
        sketch.arrow(foot, foot + polar(half * 1.05, degrees), Pen.THIN)
        sketch.label(symbol("n"), foot + polar(half * 1.05, degrees), UP + LEFT, LEFT)
        sketch.line(foot, foot + half * 1.15, pen=Pen.CENTRE)
        sketch.angle(foot, 17, 0, degrees, plane.label)
    _draw_triad(sketch, -(half + 30) * (1 + 1j), RIGHT, UP)
    return sketch


@figure
def stress_elements(states: Sequence[State]) -> Sketch:
    """A row of small named squares in plane stress."""
    sketch = Sketch(f"Elements {', '.join(each.name for each in states)} in plane stress. Arrows show the senses.")
    for at, state in enumerate(states):
        _draw_element(sketch, 101 * at, 15, 13, state)
    return sketch


@figure
def stress_cube(sigma_x: Value, sigma_y: Value, sigma_z: Value) -> Sketch:
    """A cube with a normal stress on each face in view. Arrows show the senses, so labels have no sign."""
    sketch = Sketch("A cube with x to the right, y upward and z towards the viewer. Arrows show the senses.")
    side, back = 42, polar(24, 40)
    corner = side * (1 + 1j)
    sketch.box(0, corner)
    sketch.shape(side * 1j, corner, corner + back, side * 1j + back, fill=Fill.PAPER)
    sketch.shape(side, side + back, corner + back, corner, fill=Fill.DARK)
    for stress, centre, outward in (
        (sigma_x, side + (side * 1j + back) / 2, 30 * RIGHT),
        (sigma_y, side * 1j + (side + back) / 2, 28 * UP),
        (sigma_z, corner / 2, -1.65 * back),
    ):
        if stress.si:
            sketch.force(centre, outward, pull=stress.si > 0)
            sketch.label(stress.size, centre + outward, DOWN if stress is sigma_z else direction(outward))
    _draw_triad(sketch, side + 46 - 2j, RIGHT, UP, -direction(back))
    return sketch


def _draw_element(sketch: Sketch, centre: complex, half: float, reach: float, state: State) -> None:
    """`reach` is the length of a normal stress's arrow."""
    sketch.box(centre - half * (1 + 1j), centre + half * (1 + 1j))
    sketch.label(state.name, centre)
    near, far = half + 7, half + 7 + reach
    for stress, axis, spot in (
        (state.sigma_x, RIGHT, (near + 2 + 2j, UP + RIGHT)),
        (state.sigma_y, UP, (far * UP, UP)),
    ):
        if stress and stress.si:
            for side in (axis, -axis):
                sketch.force(centre + side * near, side * reach, pull=stress.si > 0)
            sketch.label(stress.size, centre + spot[0], spot[1])
    if state.tau_xy and state.tau_xy.si:
        sense = math.copysign(half * 0.7, state.tau_xy.si)
        for face, along in ((RIGHT, UP), (UP, RIGHT), (LEFT, DOWN), (DOWN, LEFT)):
            middle = centre + face * (half + 4)
            sketch.arrow(middle - along * sense, middle + along * sense, Pen.OUTLINE)
        if state.sigma_y and state.sigma_y.si:
            sketch.label(state.tau_xy.size, centre + complex(half * 0.45, half + 5), UP + RIGHT)
        else:
            sketch.label(state.tau_xy.size, centre + (half + 6) * UP, UP)


def _draw_triad(sketch: Sketch, corner: complex, *axes: complex) -> None:
    for axis, name in zip(axes, "xyz", strict=False):
        sketch.arrow(corner, corner + 17 * axis, Pen.THIN)
        sketch.label(symbol(name), corner + 17 * axis, axis)


def _stress_axes(sketch: Sketch, low: float, high: float, radius: float) -> Plot:
    """Equal scales, with the origin in view."""
    low, high = min(low, 0), max(high, 0)
    pad = 0.08 * (high - low)
    scale = min(200 / (high - low + 2 * pad or 1), 50 / (radius or 1e-30))
    size = complex((high - low + 2 * pad) * scale, 2 * radius * scale + 10)
    reach = radius + 5 / scale
    plot = Plot(sketch, (low - pad, high + pad), (-reach, reach), size)
    plot.axes(symbol("sigma"), symbol("tau"))
    return plot


def _draw_circle(plot: Plot, a: float, b: float, pen: Pen, fill: Fill | None = None) -> None:
    plot.sketch.circle(plot.at((a + b) / 2, 0), abs(plot.at(a, 0) - plot.at(b, 0)) / 2, fill, pen)


def _mark_ends(plot: Plot, greatest: Value, least: Value) -> None:
    """The two principal stresses, each named clear of the axis and the circle."""
    for stress, side in ((greatest, RIGHT), (least, LEFT)):
        point = plot.at(stress.si, 0)
        plot.sketch.dot(point)
        edge = (max if side == RIGHT else min)(point.real, plot.origin.real)
        if abs(edge - point.real) > 1:
            plot.sketch.line(point, complex(edge + side.real * 4, point.imag - 12), pen=Pen.THIN)
        plot.sketch.label(stress.named, complex(edge + side.real * 2, point.imag - 6), side + DOWN)


@figure
def mohr_circle(
    sigma_x: Value, sigma_y: Value, tau_xy: Value, sigma_1: Value, sigma_2: Value, radius: Value | None = None
) -> Sketch:
    """Mohr's circle, with the x and y faces at the ends of a diameter. Clockwise shear is plotted upward."""
    sketch = Sketch("Mohr's circle. The points X and Y are the stresses on the x and y faces.")
    plot = _stress_axes(sketch, sigma_2.si, sigma_1.si, (sigma_1.si - sigma_2.si) / 2)
    _draw_circle(plot, sigma_1.si, sigma_2.si, Pen.CURVE)
    x_face, y_face = plot.at(sigma_x.si, -tau_xy.si), plot.at(sigma_y.si, tau_xy.si)
    sketch.line(x_face, y_face, pen=Pen.HIDDEN)
    _mark_ends(plot, sigma_1, sigma_2)
    for name, point, outward in (("X", x_face, x_face - y_face or UP), ("Y", y_face, y_face - x_face or DOWN)):
        sketch.dot(point, name, outward, RIGHT if outward.real > 0 else LEFT)
    if radius:
        centre = (sigma_1.si + sigma_2.si) / 2
        top = plot.at(centre, radius.si)
        sketch.line(plot.at(centre, 0), top, pen=Pen.GUIDE)
        sketch.dot(top)
        away = RIGHT if centre >= 0 else LEFT
        sketch.label_any(radius.named, *((top + away * gap, UP + away) for gap in (0, 8, 16, 26, 38)))
    return sketch


@figure
def mohr_circles(sigma_1: Value, sigma_2: Value, sigma_3: Value, tau_max: Value | None = None) -> Sketch:
    """The three circles of a general stress, with the principal stresses in falling order."""
    sketch = Sketch("Mohr's three circles. The largest gives the greatest shear stress.")
    radius = (sigma_1.si - sigma_3.si) / 2
    plot = _stress_axes(sketch, sigma_3.si, sigma_1.si, radius)
    _draw_circle(plot, sigma_1.si, sigma_3.si, Pen.CURVE)
    _draw_circle(plot, sigma_1.si, sigma_2.si, Pen.HIDDEN)
    _draw_circle(plot, sigma_2.si, sigma_3.si, Pen.HIDDEN)
    _mark_ends(plot, sigma_1, sigma_3)
    middle = plot.at(sigma_2.si, 0)
    foot = complex(middle.real, plot.corner.imag - 4)
    sketch.dot(middle)
    sketch.line(middle, foot, pen=Pen.GUIDE)
    sketch.label(sigma_2.named, foot, DOWN)
    if tau_max:
        top = plot.at(sigma_1.si - radius, radius)
        sketch.dot(top, tau_max.named, UP, UP + RIGHT, UP + LEFT)
    return sketch
