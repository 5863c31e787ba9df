"""Bolts that clamp parts together, and how they share a load with those parts."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar


def _draw_bolt(sketch: Sketch, centre: complex, grip: float, half: float) -> None:
    """An upright bolt with its nut at the top. `grip` and `half` are half its clamped length and diameter."""
    sketch.box(centre - complex(half, grip), centre + complex(half, grip + 2.3 * half), Fill.PAPER)
    for side in (1, -1):
        sketch.box(
            centre + side * complex(-1.8 * half, grip),
            centre + side * complex(1.8 * half, grip + 1.4 * half),
            Fill.DARK,
        )
    reach = 1j * (grip + 3 * half)
    sketch.line(centre - reach, centre + reach, pen=Pen.CENTRE)


@figure
def bolted_plates(load: Value | None = None, least: Value | None = None, diameter: Value | None = None) -> Sketch:
    """Two plates clamped by a bolt, in section. The `load` that parts them may cycle from a `least` value."""
    sketch = Sketch("Two plates clamped together by a bolt and nut.")
    for side in (1j, -1j):
        sketch.box(-55, 55 + 18 * side)
        for x in (-40, 40) if load else ():
            sketch.force(x + 18 * side, 22 * side)
    if load:
        sketch.line(-40 + 43j, 40 + 43j, pen=Pen.GUIDE)
        span = row(least.size, " to ", load.size) if least and least.si else load.size
        sketch.label(row("up to " if least and not least.si else "", span, " in all"), 43j, UP)
    _draw_bolt(sketch, 0, 18, 7)
    if diameter:
        sketch.leader(7 + 32j, 14 + 14j, row("⌀", diameter.label))
    return sketch


@figure
def bolted_sleeve(length: Value, diameter: Value, outer: Value, bore: Value) -> Sketch:
    """A bolt that clamps a sleeve between two rigid washers, in section."""
    sketch = Sketch("A bolt through a sleeve, with a washer at each end.")
    sketch.box(-20 - 36j, 20 + 36j)
    sketch.box(-10 - 36j, 10 + 36j, Fill.PAPER)
    for side in (1j, -1j):
        sketch.box(-23 + 36 * side, 23 + 39 * side, Fill.DARK)
    _draw_bolt(sketch, 0, 39, 6)
    sketch.dimension(-23 - 36j, -23 + 36j, LEFT * 12, length.label)
    for at, name, size in ((6 + 24j, "bolt", diameter), (10 + 0j, "bore", bore), (20 - 24j, "sleeve", outer)):
        sketch.leader(at, 38 - at.real + 0j, row(f"{name} ⌀", size.label))
    return sketch


@figure
def bolted_cover(diameter: Value, pressure: Value) -> Sketch:
    """The end of a cylinder in section, with a flat cover bolted to its flange."""
    sketch = Sketch("A cylinder under internal pressure, closed by a cover that is bolted to its flange.")
    sketch.box(-80, 80 + 11j)
    for side in (1, -1):
        sketch.shape(*(complex(side * x, y) for x, y in ((48, 0), (80, 0), (80, -11), (56, -11), (56, -58), (48, -58))))
        _draw_bolt(sketch, side * 69, 11, 3.5)
    for x in range(-36, 37, 18):
        sketch.arrow(x - 17j, x, Pen.THIN)
    sketch.label(pressure.named, -19j, DOWN)
    sketch.dimension(-48 - 58j, 48 - 58j, DOWN * 9, row("⌀", diameter.label))
    return sketch


@figure
def bolt_force_lines(preload: Value, separating: Value) -> Sketch:
    """The bolt's tension and the members' compression against the external load, up to separation and beyond."""
    sketch = Sketch("The bolt force rises slowly and the clamping force falls, until the joint opens.")
    start, end = preload.si, separating.si
    plot = Plot(sketch, (0, 1.3 * end), (0, 1.3 * end))
    plot.axes("External load", "Force")
    sketch.line(plot.at(0, start), plot.at(end, end), plot.at(1.3 * end, 1.3 * end), pen=Pen.CURVE)
    sketch.line(plot.at(0, start), plot.at(end, 0), pen=Pen.SECOND)
    sketch.line(plot.at(end, 0), plot.at(end, end), pen=Pen.GUIDE)
    sketch.label("bolt", plot.at(end / 2, (start + end) / 2), UP + LEFT, UP)
    sketch.label("members", plot.at(end / 2, start / 2), UP + RIGHT, DOWN + LEFT)
    sketch.dot(plot.at(end, end), "joint opens", polar(1, -30), RIGHT)
    plot.mark_y(start, preload.named)
    plot.mark_x(end, separating.named)
    return sketch
