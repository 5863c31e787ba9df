"""Helical and leaf springs, alone and in groups."""

from itertools import pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch, direction, polar


@figure
def helical_spring(coil: Value | None = None, wire: Value | None = None, load: Value | None = None) -> Sketch:
    """A compression spring cut along its axis. `coil` is its mean diameter, and the coils drawn are not counted."""
    sketch = Sketch("A helical spring cut along its axis, between a floor and a plate.")
    top = _draw_coils(sketch, 26, 4, 4)
    sketch.ground(-40, 40)
    sketch.box(-36 + top, 36 + top + 4j, Fill.DARK)
    sketch.line(-6j, top, pen=Pen.CENTRE)
    if load:
        sketch.force(top + 4j, 22j, load.size, pull=False)
    if wire:
        sketch.leader(30 + 45j, 14 + 8j, row("wire ⌀", wire.label))
    if coil:
        sketch.dimension(-26 + 4j, 26 + 12j, 20 * DOWN, row("mean ⌀", coil.label))
    return sketch


@figure
def concentric_springs(load: Value, gap: Value | None = None) -> Sketch:
    """One spring inside another, cut along their axis. The inner one is shorter by any `gap`."""
    sketch = Sketch("Two helical springs, one inside the other, between a floor and a plate.")
    top = _draw_coils(sketch, 38, 4, 4)
    short = bool(gap and gap.si)
    inner = _draw_coils(sketch, -17, 72 / 26, 4 if short else 6)
    sketch.ground(-50, 50)
    sketch.box(-48 + top, 48 + top + 4j, Fill.DARK)
    sketch.force(top + 4j, 22j, load.size, pull=False)
    if gap and short:
        sketch.dimension(17 + inner, 48 + top, 46 * RIGHT, gap.label)
    return sketch


@figure
def spring_group(
    layout: Literal["series", "parallel", "pair-then-one", "both-sides"],
    first: Value,
    second: Value,
    third: Value | None = None,
    load: Value | None = None,
) -> Sketch:
    """Springs from a wall to a block. `both-sides` puts the block between two walls; `third` follows a pair."""
    sketch = Sketch("Springs that join a guided block to fixed walls.")
    sketch.ground(28j, -28j)
    block = 66 if layout in ("parallel", "both-sides") else 132
    if layout in ("parallel", "pair-then-one"):
        _draw_zigzag(sketch, 14j, 66 + 14j, first.label)
        _draw_zigzag(sketch, -14j, 66 - 14j, second.label, DOWN)
    else:
        _draw_zigzag(sketch, 0, 66, first.label)
    if layout == "series":
        _draw_zigzag(sketch, 66, block, second.label)
        sketch.dot(66)
    if layout == "pair-then-one":
        _draw_zigzag(sketch, 66, block, third.label if third else "")
        sketch.box(65 - 20j, 68 + 20j, Fill.DARK)
    sketch.box(block - 20j, block + 22 + 20j)
    if layout == "both-sides":
        _draw_zigzag(sketch, 88, 154, second.label)
        sketch.ground(154 - 28j, 154 + 28j)
        sketch.ground(54 - 20j, 100 - 20j)
    if load and layout == "both-sides":
        sketch.line(77 + 20j, 77 + 34j)
        sketch.force(77 + 34j, 26, load.size)
    elif load:
        sketch.force(block + 22, 26, load.size)
    return sketch


@figure
def spring_drop(mass: Value, height: Value, stiffness: Value | None = None) -> Sketch:
    """A block held at a `height` above an upright spring."""
    sketch = Sketch("A block above an upright spring that stands on a floor.")
    sketch.ground(-24, 24)
    _draw_zigzag(sketch, 0, 50j, stiffness.label if stiffness else "", LEFT)
    sketch.box(-16 + 50j, 16 + 52j, Fill.DARK)
    sketch.box(-13 + 80j, 13 + 98j)
    sketch.label(mass.label, -13 + 89j, LEFT)
    sketch.dimension(16 + 52j, 13 + 80j, 14 * RIGHT, height.label)
    return sketch


@figure
def spring_buffer(mass: Value, speed: Value, count: Value, stiffness: Value | None = None) -> Sketch:
    """A wagon that runs towards a buffer of `count` springs."""
    sketch = Sketch("A wagon on a level track, running towards a spring buffer.")
    sketch.ground(-10, 170)
    sketch.ground(170, 170 + 44j)
    sketch.box(10j, 66 + 36j)
    for wheel in (14, 52):
        sketch.circle(wheel + 6j, 6, Fill.DARK)
    sketch.label(mass.label, 33 + 24j)
    sketch.force(10 + 46j, 30, speed.size)
    _draw_zigzag(sketch, 104 + 15j, 170 + 15j, "")
    _draw_zigzag(sketch, 104 + 31j, 170 + 31j, "")
    sketch.box(101 + 8j, 104 + 38j, Fill.DARK)
    each = row(", each ", stiffness.label) if stiffness else ""
    sketch.label(row(count.label, " springs", each), 137 + 47j, UP)
    return sketch


@figure
def leaf_spring(span: Value, load: Value) -> Sketch:
    """A semi-elliptic spring, loaded at its centre and held at its eyes."""
    sketch = Sketch("A stack of curved leaves that grow shorter, with an eye at each end of the longest.")
    for leaf in range(5):
        face = [complex(x, x * x / 450 - 3.5 * leaf) for x in ((90 - 17 * leaf) * at / 10 for at in range(-10, 11))]
        sketch.shape(*face, *(point - 3.5j for point in reversed(face)))
    sketch.box(-5 - 20j, 5 + 2j, Fill.DARK)
    for side in (-90, 90):
        sketch.circle(side + 20j, 5, Fill.PAPER)
        sketch.force(side + 25j, 16j, pull=False)
    sketch.force(-20j, -20j, load.size, pull=False)
    sketch.label("Not all leaves are shown", 18 - 24j, DOWN + RIGHT)
    sketch.dimension(-90 + 41j, 90 + 41j, 7 * UP, span.label)
    return sketch


@figure
def spring_load_line(load: Value, deflection: Value) -> Sketch:
    """The straight line of force against deflection, with the stored energy shaded."""
    sketch = Sketch("Force rises in proportion to deflection. The triangle under the line is the stored energy.")
    plot = Plot(sketch, (0, 1), (0, 1), 120 + 60j)
    sketch.shape(plot.at(0, 0), plot.at(1, 1), plot.at(1, 0), fill=Fill.TINT, pen=None)
    plot.axes("Deflection", "Force")
    sketch.line(plot.at(0, 0), plot.at(1, 1), pen=Pen.CURVE)
    plot.guides(1, 1)
    plot.mark_x(1, deflection.label)
    plot.mark_y(1, load.label)
    sketch.label("Energy", plot.at(0.72, 0.25))
    return sketch


@figure
def spring_wire_stress(torsion: Value, peak: Value, curved: bool = False) -> Sketch:
    """Shear stress across the wire: from torsion alone, and with direct shear and, if `curved`, curvature too."""
    sketch = Sketch("The shear stress across the wire is greatest on the side that faces the axis of the spring.")
    sketch.circle(0, 30)
    sketch.line(-30, 30, pen=Pen.CENTRE)
    bow = 8 if curved else 0
    points = [complex(30 * x, 8 - 34 * x + bow * x * x) for x in (at / 8 for at in range(-8, 9))]
    sketch.shape(-30, *points, 30, fill=Fill.TINT, pen=Pen.CURVE)
    sketch.line(-30 + 34j, 30 - 34j, pen=Pen.SECOND)
    sketch.label(row("inside of coil, ", peak.label), points[0], UP, LEFT)
    sketch.label(row("torsion alone, ", torsion.label), 30 - 34j, RIGHT, DOWN)
    return sketch


@figure
def hinged_bar_on_springs(load: Value, length: Value, first: Value, near: Value, second: Value, far: Value) -> Sketch:
    """A level rigid bar, hinged at its left, on springs at `near` and `far`. The load is at `length`."""
    sketch = Sketch("A rigid bar that is hinged at its left end O and hangs from two springs, with a downward load.")
    scale = 210 / max(length.si, near.si, far.si)
    for name, stiffness, place, side, drop in (("A", first, near, LEFT, 16), ("B", second, far, RIGHT, 34)):
        x = place.si * scale
        _draw_zigzag(sketch, x, x + 52j, "")
        sketch.label(row(f"{name}, ", stiffness.label), x + side * 7 + 30j, side)
        sketch.ground(x + 12 + 52j, x - 12 + 52j)
        sketch.dimension(-8j, x - 3j, DOWN * drop, place.label)
    sketch.box(-3j, 210 + 3j)
    sketch.support(0, toward=LEFT)
    sketch.dot(0, "O", UP + RIGHT, UP)
    end = length.si * scale - 3j
    sketch.force(end, DOWN * 24, load.size)
    sketch.dimension(-8j, end - 40j, DOWN * 52, length.label)
    return sketch


@figure
def helical_torsion_spring(coil: Value, wire: Value, load: Value | None = None, arm: Value | None = None) -> Sketch:
    """A torsion spring seen along its axis, with one leg held. A `load` at `arm` from the axis winds it up."""
    sketch = Sketch("The end of a helical torsion spring. One leg is held, and a force on the other winds it up.")
    sketch.box(-27 - 50j, -22)
    sketch.box(22j, 84 + 27j)
    sketch.circle(0, 27)
    sketch.circle(0, 22, Fill.PAPER)
    sketch.dot(0)
    sketch.ground(-36 - 50j, -13 - 50j)
    sketch.force(80 + 27j, 30j, load.size if load else "", pull=False)
    sketch.leader(polar(24.5, -30), 20 - 8j, row("mean ⌀", coil.label))
    sketch.leader(-27 - 36j, LEFT * 14, row("wire ⌀", wire.label))
    if arm:
        sketch.dimension(0, 80 + 27j, 40j, arm.label)
    return sketch


@figure
def bar_on_two_springs(
    first: Value, second: Value, span: Value, load: Value, at: Value, to_scale: bool = True
) -> Sketch:
    """A level rigid bar that rests on a spring at each end, with a load `at` a distance from the left one."""
    sketch = Sketch("A rigid bar AB rests on a spring at each end, and carries a downward load between them.")
    width = 180
    for name, stiffness, x, side in (("A", first, 0, LEFT), ("B", second, width, RIGHT)):
        _draw_zigzag(sketch, x - 3j, x - 50j, "")
        sketch.label(stiffness.label, x + side * 8 - 27j, side)
        sketch.ground(x - 12 - 50j, x + 12 - 50j)
        sketch.label(name, x + side * 6, side)
    sketch.box(-4 - 3j, width + 4 + 3j)
    point = width * (clamp(at.si / span.si, 0.28, 0.8) if to_scale else 0.5) + 3j
    sketch.force(point, 32j, load.size, pull=False)
    sketch.dimension(3j, point, UP * 12, at.label)
    sketch.dimension(-55j, width - 55j, DOWN * 10, span.label)
    return sketch


def _draw_coils(sketch: Sketch, radius: float, wire: float, turns: int) -> complex:
    """Returns the top of the spring, on its axis. A negative radius winds it in the other hand."""
    cuts = [complex(radius if at % 2 else -radius, wire * (1 + 2 * at)) for at in range(2 * turns + 1)]
    for low, high in list(pairwise(cuts))[::2]:
        across = direction(high - low) * wire * 1j
        sketch.shape(low + across, high + across, high - across, low - across, pen=Pen.THIN)
    for low, high in list(pairwise(cuts))[1::2]:
        sketch.line(low, high, pen=Pen.GUIDE)
    for cut in cuts:
        sketch.circle(cut, wire, Fill.DARK)
    return (cuts[-1].imag + wire) * 1j


def _draw_zigzag(sketch: Sketch, start: complex, end: complex, caption: Caption, side: complex = UP) -> None:
    run, across = end - start, direction(end - start) * 6j
    teeth = (start + run * (0.15 + 0.7 * (at + 0.5) / 8) + across * (-1) ** at for at in range(8))
    sketch.line(start, start + run * 0.15, *teeth, start + run * 0.85, end)
    sketch.label(caption, start + run / 2 + side * 7, side)
