"""Frames, rings, trusses and struck members for problems on strain energy."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def l_frame(height: Value, arm: Value, load: Value) -> Sketch:
    """A post AB, fixed at its foot, with a level arm BC that carries a downward load at its tip."""
    sketch = Sketch("An upright post fixed at A, with a level arm from its top B to a downward load at C.")
    top = 85j
    tip = top + 85 * clamp(arm.si / height.si, 0.6, 1.4)
    sketch.shape(-3, top - 3 + 3j, tip + 3j, tip - 3j, top + 3 - 3j, 3)
    sketch.ground(-18, 18)
    sketch.force(tip - 3j, DOWN * 28, load.size)
    sketch.dimension(-18, top - 3, LEFT * 8, height.label)
    sketch.dimension(top + 3j, tip + 3j, UP * 12, arm.label)
    sketch.label("A", 3 + 8j, RIGHT)
    sketch.label("B", top + 3 - 3j, DOWN + RIGHT)
    sketch.label("C", tip, RIGHT)
    return sketch


@figure
def guided_l_frame(length: Value, drop: Value, load: Value) -> Sketch:
    """A level arm AB, fixed at A, with a leg BC whose end pin is pulled along a level slot."""
    sketch = Sketch("A level arm fixed at A, with a leg that runs down from B to a pin C in a level slot.")
    corner = 150
    pin = corner - 150j * clamp(drop.si / length.si, 0.33, 0.6)
    sketch.ground(pin - 24 - 5j, pin + 24 - 5j)
    sketch.line(pin + 24 + 5j, pin - 24 + 5j, pen=Pen.HIDDEN)
    sketch.shape(3j, corner + 3 + 3j, pin + 3, pin - 3, corner - 3 - 3j, -3j)
    sketch.circle(pin, 5, Fill.PAPER)
    sketch.ground(16j, -16j)
    sketch.arrow(pin + 5, pin + 47)
    sketch.label(load.size, pin + 47 - 3j, DOWN)
    sketch.dimension(16j, corner + 3j, UP * 6, length.label)
    sketch.dimension(corner + 14, pin + 47, RIGHT * 76, drop.label)
    sketch.label("A", 9 - 3j, DOWN)
    sketch.label("B", corner + 3, RIGHT)
    sketch.label("C", pin - 10j, DOWN)
    return sketch


@figure
def quarter_ring(radius: Value, load: Value) -> Sketch:
    """A thin quarter ring that rises from a fixed foot A to a free end B, where a load acts downward."""
    sketch = Sketch("A quarter of a ring, fixed at its foot, with a downward load at its free top end.")
    size = 85
    sketch.shape(*arc_points(0, size + 3, 90, 180), *arc_points(0, size - 3, 180, 90))
    sketch.ground(-size - 16, -size + 16)
    sketch.line(-size + 18, 0, (size - 4) * 1j, pen=Pen.CENTRE)
    sketch.arrow(0, polar(size, 140), Pen.THIN)
    sketch.label(radius.label, polar(size * 0.55, 140), DOWN + LEFT, UP + RIGHT)
    sketch.force((size + 3) * 1j, UP * 26, load.size, pull=False)
    sketch.label("A", -size - 3 + 9j, LEFT)
    sketch.label("B", size * 1j, RIGHT)
    return sketch


@figure
def two_bar_wall_bracket(reach: Value, rise: Value, load: Value) -> Sketch:
    """A level strut AC and a sloping tie BC, pinned to a wall, with a load hung from the joint C."""
    sketch = Sketch("A level strut and a sloping tie, pinned to a wall and to each other, with a load at their joint.")
    joint, top = 105, 105j * clamp(rise.si / reach.si, 0.45, 1.1)
    sketch.line(0, joint, top, pen=Pen.HEAVY)
    for pin, name, side in ((0j, "A", UP + RIGHT), (top, "B", UP + RIGHT)):
        sketch.support(pin, toward=LEFT)
        sketch.circle(pin, 2.2, Fill.PAPER)
        sketch.label(name, pin + 2 + 1j, side)
    sketch.force(joint, DOWN * 36, load.size)
    sketch.circle(joint, 2.2, Fill.PAPER)
    sketch.label("C", joint + 2, RIGHT)
    sketch.dimension(-4j, joint - 4j, DOWN * 14, reach.label)
    sketch.dimension(-17, top - 17, LEFT * 10, rise.label)
    return sketch


@figure
def two_bar_hanger(length: Value, angle: Value, load: Value) -> Sketch:
    """Two equal bars that hang from a roof, each at `angle` to the vertical, and meet at a load."""
    sketch = Sketch("Two equal bars, pinned to a roof, that meet in a V and carry a load.")
    lean = clamp(math.degrees(angle.si), 28, 62)
    left, right = polar(90, 90 + lean), polar(90, 90 - lean)
    sketch.line(left, 0, right, pen=Pen.HEAVY)
    sketch.ground(right + 14, left - 14)
    sketch.line(0, left.imag * 1j, pen=Pen.CENTRE)
    sketch.angle(0, 28, 90 - lean, 90, angle.label)
    sketch.force(0, DOWN * 26, load.size)
    for pin in (left, 0, right):
        sketch.circle(pin, 2.2, Fill.PAPER)
    sketch.label(length.label, left / 2, DOWN + LEFT)
    sketch.label(length.label, right / 2, DOWN + RIGHT)
    return sketch


@figure
def rod_with_collar(
    length: Value, weight: Value, drop: Value | None = None, diameter: Value | None = None, touching: bool = False
) -> Sketch:
    """A hanging rod with a sliding weight `drop` above the collar at its foot, or just `touching` it."""
    sketch = Sketch("A hanging rod with a collar at its foot, and a weight that slides on the rod above the collar.")
    foot = -105j
    under = foot + (0 if touching else 32j)
    sketch.box(-2.5, foot + 2.5)
    sketch.ground(22, -22)
    sketch.box(foot - 18, foot + 18 - 5j, Fill.DARK)
    sketch.box(under - 14, under + 14 + 16j, Fill.DARK)
    sketch.leader(under - 14 + 11j, -14 + 10j, weight.size)
    sketch.dimension(foot + 18, 22, RIGHT * 16, length.label)
    if drop:
        sketch.dimension(foot - 18, under - 14, LEFT * 10, drop.label)
    if diameter:
        sketch.leader(-2.5 - 28j, -16 + 6j, row("⌀", diameter.label))
    return sketch


@figure
def struck_beam(span: Value, weight: Value, drop: Value) -> Sketch:
    """A weight held above the middle of a simply supported beam."""
    sketch = Sketch("A weight held above the middle of a simply supported beam.")
    sketch.box(-4j, 200 + 4j)
    sketch.support(-4j)
    sketch.support(200 - 4j, roller=True)
    sketch.box(90 + 34j, 110 + 50j, Fill.DARK)
    sketch.label(weight.size, 90 + 42j, LEFT)
    sketch.dimension(110 + 34j, 110 + 4j, RIGHT * 12, drop.label)
    sketch.dimension(-20j, 200 - 20j, DOWN * 9, span.label)
    return sketch


@figure
def elastic_work_triangle(load: Value, movement: Value, energy: Value) -> Sketch:
    """The straight line of a load against its own movement. The area beneath is the strain energy."""
    sketch = Sketch("A straight line of load against movement, with the triangle beneath it shaded.")
    plot = Plot(sketch, (0, 1.1), (0, 1.1), 150 + 80j)
    sketch.shape(plot.at(0, 0), plot.at(1, 1), plot.at(1, 0), pen=None)
    plot.axes("Movement", "Load")
    plot.guides(1, 1)
    sketch.line(plot.at(0, 0), plot.at(1, 1), pen=Pen.CURVE)
    plot.mark_x(1, movement.size)
    plot.mark_y(1, load.size)
    sketch.leader(plot.at(0.8, 0.4), 42 + 10j, energy.named)
    return sketch
