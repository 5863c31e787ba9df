"""Strain gauges, their rosettes and bridges, and Mohr's circle of strain."""

import math
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, direction, polar
from gatesmith.figures.mechanics_of_materials.elements import stress_element


def _draw_gauge(sketch: Sketch, centre: complex, along: complex, half: float = 11) -> None:
    """A foil grid on its backing."""
    corners = (-1 - 0.42j, 1 - 0.42j, 1 + 0.42j, -1 + 0.42j)
    sketch.shape(*(centre + along * half * corner for corner in corners), fill=Fill.TINT)
    grid = (-0.8 - 0.22j, 0.75 - 0.22j, 0.75 - 0.07j, -0.6 - 0.07j, -0.6 + 0.07j, 0.75 + 0.07j, 0.75 + 0.22j)
    sketch.line(*(centre + along * half * point for point in (*grid, -0.8 + 0.22j)), pen=Pen.THIN)


def _draw_axes(sketch: Sketch, reach: float) -> None:
    for axis, name in ((RIGHT, "x"), (UP, "y")):
        sketch.arrow(0, axis * reach, Pen.THIN)
        sketch.label(symbol(name), axis * reach, axis)


@figure
def strain_rosette(spacing: Literal["rectangular", "delta"]) -> Sketch:
    """Gauges a, b and c, anticlockwise from x: 45 degrees apart if rectangular, and 60 if delta."""
    step = 45 if spacing == "rectangular" else 60
    sketch = Sketch(f"Strain gauges a, b and c at 0, {step} and {2 * step} degrees anticlockwise from the x axis.")
    _draw_axes(sketch, 82)
    for at, name in enumerate("abc"):
        along = polar(1, at * step)
        sketch.line(0, along * 50, pen=Pen.THIN)
        _draw_gauge(sketch, along * 58, along)
        sketch.label(symbol(name), along * (60 + 5j), along * 1j)
    sketch.angle(0, 20, 0, step, "")
    sketch.label(f"{step}°", polar(34, step / 2))
    # In a delta rosette the y axis lies between b and c, so c is measured from the x axis produced backward.
    start = 45 if step == 45 else 120
    sketch.line(0, -40 if step == 60 else 0, pen=Pen.GUIDE)
    sketch.angle(0, 24, start, start + step, "")
    sketch.label(f"{step}°", polar(37, start + step / 2))
    return sketch


@figure
def inclined_strain_gauge(angle: Value) -> Sketch:
    """One gauge at an angle anticlockwise from x."""
    sketch = Sketch("A strain gauge on a surface, inclined anticlockwise from the x axis.")
    degrees = math.degrees(angle.si)
    along = polar(1, degrees)
    _draw_axes(sketch, 70)
    sketch.line(0, along * 72, pen=Pen.CENTRE)
    _draw_gauge(sketch, along * 54, along)
    sketch.angle(0, 22, 0, degrees, angle.label)
    return sketch


@figure
def gauged_tie(load: Value, diameter: Value | None = None) -> Sketch:
    """A bar in tension, with a gauge along its axis."""
    sketch = Sketch("A bar in tension, with a strain gauge bonded along its axis.")
    sketch.box(-55 - 9j, 55 + 9j)
    _draw_gauge(sketch, 0, RIGHT)
    sketch.leader(5j, 10 + 15j, "Gauge")
    sketch.force(55, 24 * RIGHT, load.size)
    sketch.force(-55, 24 * LEFT)
    if diameter:
        sketch.label(row("⌀", diameter.label), -9j, DOWN)
    return sketch


@figure
def gauged_shaft(diameter: Value, torque: Value, bore: Value | None = None) -> Sketch:
    """A twisted shaft with a gauge at 45 degrees to its axis, along the helix that stretches."""
    sketch = Sketch("A shaft under end torques, with a strain gauge on its surface at 45 degrees to the axis.")
    sketch.box(-70 - 21j, 70 + 21j)
    sketch.line(-76, 76, pen=Pen.CENTRE)
    along = polar(1, -45)
    sketch.line(-14, -14 + along * 26, pen=Pen.THIN)
    _draw_gauge(sketch, -14, along)
    sketch.angle(-14, 20, -45, 0, "45°")
    sketch.turn(-56, 31, -125, 125, squash=0.3)
    sketch.turn(52, 31, 125, -125, squash=0.3)
    sketch.label(torque.size, 52 + 33j, UP)
    hollow = (", bore ", bore.label) if bore and bore.si else ()
    sketch.label(row("⌀", diameter.label, *hollow), -22j, DOWN)
    return sketch


@figure
def strain_gauge_bridge(active: Value) -> Sketch:
    """A Wheatstone bridge whose first 1, 2 or 4 arms are `active` gauges. Their number is not labelled."""
    count = round(active.si)
    sketch = Sketch(f"A Wheatstone bridge with active gauges in {count} of its arms, a supply and an output.")
    corners = [38 * side for side in (UP, LEFT, DOWN, RIGHT)]
    sketch.shape(*corners, fill=None)
    for at, start in enumerate(corners):
        end = corners[(at + 1) % 4]
        middle, along = (start + end) / 2, direction(end - start)
        if at < count:
            _draw_gauge(sketch, middle, along)
        else:
            sketch.shape(*(middle + along * c for c in (-9 - 3j, 9 - 3j, 9 + 3j, -9 + 3j)), fill=Fill.PAPER)
        name = row("−" if at % 2 else "+", symbol("eps")) if at < count else symbol("R")
        sketch.label(name, middle + direction(middle) * 5, direction(middle))
        sketch.dot(start)
    for side in (UP, DOWN):
        sketch.line(side * 38, side * 46, side * 46 - 62, side * 11 - 62)
        sketch.line(side * 38j, side * 14j)
        sketch.circle(side * 14j, 1.8, Fill.PAPER)
        sketch.circle(side * 11 - 62, 1.8, Fill.PAPER)
    sketch.label(symbol("Vs"), -62)
    sketch.label(symbol("Vo"), 0)
    return sketch


@figure
def plane_strain_element(sigma_x: Value, sigma_y: Value) -> Sketch:
    """A square with no strain along z. Arrows show the senses, so labels have no sign."""
    sketch = stress_element(sigma_x, sigma_y)
    sketch.description = "A square element in plane strain, with x to the right and y upward. Arrows show the senses."
    sketch.label(row(symbol("eps_z"), " = 0"), 0)
    return sketch


@figure
def mohr_strain_circle(eps_x: Value, eps_y: Value, gamma_xy: Value, eps_1: Value, eps_2: Value) -> Sketch:
    """Mohr's circle of strain, with x and y at the ends of a diameter. Half of `gamma_xy` is plotted down from X."""
    sketch = Sketch("Mohr's circle of strain, with half the shear strain upright. X and Y are the x and y directions.")
    low, high, radius = min(eps_2.si, 0), max(eps_1.si, 0), (eps_1.si - eps_2.si) / 2
    scale = min(170 / (high - low or 1), 46 / (radius or 1e-30))
    pad, reach = 10 / scale, radius + 5 / scale
    plot = Plot(sketch, (low - pad, high + pad), (-reach, reach), complex(high - low + 2 * pad, 2 * reach) * scale)
    plot.axes(symbol("eps"), row(symbol("gamma"), "/2"))
    sketch.circle(plot.at(eps_2.si + radius, 0), radius * scale, None, Pen.CURVE)
    x, y = plot.at(eps_x.si, -gamma_xy.si / 2), plot.at(eps_y.si, gamma_xy.si / 2)
    sketch.line(x, y, pen=Pen.HIDDEN)
    for strain, side in ((eps_1, RIGHT), (eps_2, LEFT)):
        point = plot.at(strain.si, 0)
        foot = complex(point.real, plot.corner.imag - 10)
        sketch.dot(point)
        sketch.line(point, foot, pen=Pen.GUIDE)
        sketch.label(strain.named, foot, DOWN + side, DOWN)
    for name, point, outward in (("X", x, x - y or UP), ("Y", y, y - x or DOWN)):
        out = direction(outward)
        sketch.dot(point, name, out, out * (1 + 1j), out * (1 - 1j), out * (-1 + 1j), out * (-1 - 1j))
    return sketch
