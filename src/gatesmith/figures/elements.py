"""Stress elements, and Mohr's circles."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.symbols import symbol
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.plot import Plot
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar


@figure
def stress_element(
    sigma_x: Value, sigma_y: Value | None = None, tau_xy: Value | None = None, plane: Value | None = None
) -> Sketch:
    """A square in plane stress. Arrows show the senses, so labels have no sign. `plane` is the angle of a normal."""
    sketch = Sketch("A square element in plane stress, with x to the right and y upward. Arrows show the senses.")
    half = 34 if plane else 24
    sketch.box(-half * (1 + 1j), half * (1 + 1j))
    for stress, axis in ((sigma_x, RIGHT), (sigma_y, UP)):
        if stress and stress.si:
            for side in (axis, -axis):
                ends = side * (half + 7), side * (half + 27)
                sketch.arrow(*(ends if stress.si > 0 else ends[::-1]))
            sketch.label(
                stress.size,
                axis * (half + 27) if axis == UP else half + 10 + 2j,
                UP if axis == UP else UP + RIGHT,
            )
    if tau_xy and tau_xy.si:
        sense = math.copysign(half * 0.7, tau_xy.si)
        for face, along in ((RIGHT, UP), (UP, RIGHT), (LEFT, DOWN), (DOWN, LEFT)):
            sketch.arrow(face * (half + 4) - along * sense, face * (half + 4) + along * sense, Pen.OUTLINE)
        sketch.label(tau_xy.size, complex(half * 0.45, half + 5), UP + RIGHT)
    if plane:
        degrees = clamp(math.degrees(plane.si), 30, 65)
        foot = -0.3 * half * (1 + 1j)
        sketch.line(foot + polar(half * 0.75, degrees + 90), foot + polar(half * 0.75, degrees - 90), pen=Pen.HEAVY)
        sketch.arrow(foot, foot + polar(half * 1.05, degrees), Pen.THIN)
        sketch.label(symbol("n"), foot + polar(half * 1.05, degrees), UP + LEFT, LEFT)
        sketch.line(foot, foot + half * 1.15, pen=Pen.CENTRE)
        sketch.angle(foot, 17, 0, degrees, plane.label)
    corner = -(half + 30) * (1 + 1j)
    for axis, name in ((RIGHT, "x"), (UP, "y")):
        sketch.arrow(corner, corner + 17 * axis, Pen.THIN)
        sketch.label(symbol(name), corner + 17 * axis, axis)
    return sketch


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
def mohr_circle(sigma_x: Value, sigma_y: Value, tau_xy: Value, sigma_1: Value, sigma_2: Value) -> Sketch:
    """Mohr's circle, with the x and y faces at the ends of a diameter. Clockwise shear is plotted upward."""
    sketch = Sketch("Mohr's circle. The points X and Y are the stresses on the x and y faces.")
    plot = _stress_axes(sketch, sigma_2.si, sigma_1.si, (sigma_1.si - sigma_2.si) / 2)
    _draw_circle(plot, sigma_1.si, sigma_2.si, Pen.CURVE)
    x_face, y_face = plot.at(sigma_x.si, -tau_xy.si), plot.at(sigma_y.si, tau_xy.si)
    sketch.line(x_face, y_face, pen=Pen.HIDDEN)
    _mark_ends(plot, sigma_1, sigma_2)
    sketch.dot(x_face, "X", x_face - y_face or UP)
    sketch.dot(y_face, "Y", y_face - x_face or DOWN)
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
