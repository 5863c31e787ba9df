"""Frames and bars that buckle, and the curve of Euler's stress."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, direction, polar


def draw_zigzag(sketch: Sketch, start: complex, end: complex) -> None:
    """A spring between two points."""
    across = direction(end - start) * 4j
    coils = (start + (end - start) * (0.2 + 0.075 * (at + 0.5)) + across * (-1) ** at for at in range(8))
    sketch.line(start, start + (end - start) * 0.2, *coils, start + (end - start) * 0.8, end)


@figure
def braced_square_truss(side: Value, load: Value, pushed: bool = False) -> Sketch:
    """A pin-jointed square ABCD with the diagonal BD. Forces along AC pull A and C apart, unless it is `pushed`."""
    sketch = Sketch("A square truss ABCD with a diagonal member BD, and opposite forces at A and C along the line AC.")
    a, b, c, d = -46 + 0j, 46j, 46 + 0j, -46j
    sketch.line(b, a, d, c, b, d, pen=Pen.HEAVY)
    for name, joint, toward in (("A", a, UP + LEFT), ("B", b, UP), ("C", c, UP + RIGHT), ("D", d, DOWN)):
        sketch.circle(joint, 2.6, Fill.PAPER)
        sketch.label(name, joint + 2 * toward, toward)
    for joint in (a, c):
        sketch.force(joint + 3 * direction(joint), 28 * direction(joint), load.size, pull=not pushed)
    sketch.label(side.label, (c + d) / 2, DOWN + RIGHT)
    sketch.label(side.label, (a + d) / 2, DOWN + LEFT)
    return sketch


@figure
def cable_stayed_strut(length: Value, angle: Value, load: Value) -> Sketch:
    """A level strut AB pinned to a wall, with a weight at B and a cable from B up to the wall at C."""
    sketch = Sketch(
        "A level strut AB pinned to a wall at A. A cable runs from B up to the wall, and a weight hangs at B."
    )
    degrees = clamp(math.degrees(angle.si), 24, 45)
    tip, top = 105 + 0j, 105j * math.tan(math.radians(degrees))
    sketch.box(-2j, tip + 2j)
    sketch.line(tip, top)
    for name, pin in (("A", 0j), ("C", top)):
        sketch.support(pin, toward=LEFT)
        sketch.label(name, pin + 2j, UP + RIGHT)
    for pin in (0j, tip, top):
        sketch.circle(pin, 2.6, Fill.PAPER)
    sketch.label("B", tip + 2, RIGHT)
    sketch.label("Cable", (tip + top) / 2, UP + RIGHT)
    sketch.angle(tip, 30, 180 - degrees, 176, angle.label)
    sketch.force(tip - 3j, DOWN * 32, load.size)
    sketch.dimension(-5j, tip - 5j, DOWN * 12, length.label)
    return sketch


@figure
def sprung_rigid_bar(length: Value, height: Value | None = None, coiled: bool = False) -> Sketch:
    """A rigid post on a hinge. A level spring holds it at `height` or at its top, unless the hinge is `coiled`."""
    held = "a torsional spring at the hinge" if coiled else "a level spring"
    sketch = Sketch(f"An upright rigid bar, hinged at its foot and held by {held}, with a thrust on its top.")
    top = 90j
    sketch.box(-2.5, top + 2.5, Fill.DARK)
    sketch.support(0)
    if coiled:
        sketch.line(*(polar(3 + at / 8, 90 - 10 * at) for at in range(86)), 11 - 12j, pen=Pen.THIN)
        sketch.label("Torsional spring", -14 + 4j, LEFT)
    else:
        level = top * (clamp(height.si / length.si, 0.35, 1) if height else 1)
        draw_zigzag(sketch, level + 2.5, level + 48)
        sketch.ground(level + 48 - 10j, level + 48 + 10j)
        sketch.label(symbol("k"), level + 25 + 5j, UP)
        if height:
            sketch.dimension(12, level + 54, RIGHT * 54, height.label)
    sketch.circle(0, 2.6, Fill.PAPER)
    sketch.force(top, UP * 22, symbol("P"), pull=False)
    if coiled:
        sketch.dimension(16, top + 4, RIGHT * 12, length.label)
    else:
        sketch.dimension(-6, top - 6, LEFT * 14, length.label)
    return sketch


@figure
def euler_stress_curve(strength: Value, limit: Value, slenderness: Value | None = None) -> Sketch:
    """Euler's hyperbola, cut off by the yield `strength` at the `limit` of slenderness, with one column's point."""
    sketch = Sketch(
        "Failure stress against slenderness: level at the yield strength, then falling along Euler's curve."
    )
    share = slenderness.si / limit.si if slenderness else 1
    far = max(2.4, 1.15 * share)
    plot = Plot(sketch, (0, far), (0, 1.45), 190 + 95j)
    plot.axes("Slenderness", "Failure stress")
    plot.curve(lambda t: (0.84 + 0.16 * t, (0.84 + 0.16 * t) ** -2), Pen.HIDDEN)
    plot.curve(lambda t: (1 + (far - 1) * t, (1 + (far - 1) * t) ** -2))
    sketch.line(plot.at(0, 1), plot.at(1, 1), pen=Pen.CURVE)
    sketch.line(plot.at(1, 0), plot.at(1, 1), pen=Pen.GUIDE)
    plot.mark_x(1, limit.label)
    plot.mark_y(1, strength.label)
    if slenderness:
        point = plot.at(share, min(1, share**-2))
        sketch.dot(point, slenderness.named, UP + RIGHT, DOWN, UP, DOWN + LEFT, UP + LEFT)
    return sketch


@figure
def rod_between_supports(length: Value, end_factor: Value) -> Sketch:
    """A level rod whose supports cannot move apart. `end_factor` (1, 2 or 4) chooses the ends and is not labelled."""
    fixed = end_factor.si > 1.5, end_factor.si > 3
    left, right = ("fixed" if each else "pinned" for each in fixed)
    sketch = Sketch(f"A level rod between two walls, {left} at its left end and {right} at its right.")
    width = 160
    sketch.box(-2j, width + 2j)
    for at, side, built_in in zip((0, width), (LEFT, RIGHT), fixed, strict=True):
        if built_in:
            sketch.ground(at - 12j * side, at + 12j * side)
        else:
            sketch.support(at, toward=side)
            sketch.circle(at, 2.6, Fill.PAPER)
    sketch.dimension(-10j, width - 10j, DOWN * 12, length.label)
    return sketch


@figure
def eccentric_pinned_column(length: Value, offset: Value, load: Value) -> Sketch:
    """A slender column whose end thrusts act at the same `offset` from its axis, with its bent shape."""
    sketch = Sketch(
        "An upright column, thrust at both ends along a line to the right of its axis. It bows to the left."
    )
    height, arm = 110, 20
    sketch.box(-3, complex(3, height))
    for end, side in ((0j, DOWN), (height * UP, UP)):
        sketch.box(end - 3, end + arm + 4 + 4 * side, Fill.DARK)
        sketch.force(end + arm + 4 * side, 26 * side, load.size, pull=False)
    bowed = (complex(-15 * math.sin(math.pi * at / 24), height * at / 24) for at in range(25))
    sketch.line(*bowed, pen=Pen.HIDDEN)
    sketch.line(-8j, (height + 22) * UP, pen=Pen.CENTRE)
    sketch.dimension((height + 18) * UP, arm + (height + 18) * UP, UP * 0.01, "")
    sketch.label(offset.named, (height + 18) * UP, LEFT)
    sketch.dimension(arm + 4, complex(arm + 4, height), RIGHT * 18, length.label)
    return sketch


@figure
def johnson_parabola(strength: Value, transition: Value, slenderness: Value | None = None) -> Sketch:
    """Johnson's parabola from the yield `strength` to the `transition`, and Euler's curve, with one column's point."""
    sketch = Sketch("Critical stress against slenderness: a parabola that touches Euler's curve at half the strength.")
    share = slenderness.si / transition.si if slenderness else 0
    far = max(1.8, 1.1 * share)
    plot = Plot(sketch, (0, far), (0, 1.15), 200 + 100j)
    plot.axes("Slenderness", "Critical stress")

    def point(x: float) -> tuple[float, float]:
        return x, 1 - x**2 / 2 if x < 1 else 0.5 / x**2

    plot.curve(lambda t: (0.67 + 0.33 * t, 0.5 / (0.67 + 0.33 * t) ** 2), Pen.HIDDEN)
    plot.curve(lambda t: point(far * t))
    plot.guides(1, 0.5)
    plot.mark_x(1, transition.label)
    plot.mark_y(1, strength.label)
    sketch.label("Johnson", plot.at(*point(0.45)) - 4j, DOWN + LEFT, DOWN)
    sketch.label("Euler", plot.at(0.7, 1.02), RIGHT)
    if slenderness:
        sketch.dot(plot.at(*point(share)), slenderness.named, UP + RIGHT, UP, DOWN + LEFT, RIGHT)
    return sketch
