"""Plate, cone and centrifugal clutches."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def clutch_lining(outer: Value, inner: Value) -> Sketch:
    """The face of a friction lining, with its outer and inner diameters."""
    sketch = Sketch("A ring of friction lining, seen along the axis of its clutch.")
    far = 40
    near = far * clamp(inner.si / outer.si, 0.2, 0.85)
    sketch.circle(0, far, Fill.DARK)
    sketch.circle(0, near, Fill.PAPER)
    for side in (UP, RIGHT):
        sketch.line(side * (far + 4), -side * (far + 4), pen=Pen.CENTRE)
    sketch.dimension(far * UP, far * DOWN, LEFT * (far + 12), outer.named)
    sketch.dimension(near * UP, near * DOWN, RIGHT * (far + 12), inner.named)
    return sketch


@figure
def lining_pressure(outer: Value, inner: Value, wear: Value, peak: Value | None = None) -> Sketch:
    """Pressure between the two radii of a lining: a hyperbola if `wear` is above zero, and otherwise level."""
    course = "falls from the inner radius to the outer" if wear.si > 0 else "is the same at every radius"
    sketch = Sketch(f"The pressure on a friction lining {course}.")
    plot = Plot(sketch, (0, 1.1), (0, 1.15), 170 + 70j)
    start = clamp(inner.si / outer.si, 0.2, 0.7)
    radii = [start + (1 - start) * step / 24 for step in range(25)]
    points = [plot.at(r, start / r if wear.si > 0 else 1) for r in radii]
    sketch.shape(plot.at(start, 0), *points, plot.at(1, 0), fill=Fill.TINT, pen=Pen.THIN)
    sketch.line(*points, pen=Pen.CURVE)
    plot.axes("Radius", "Pressure")
    plot.mark_x(start, inner.label)
    plot.mark_x(1, outer.label)
    if peak:
        plot.guides(start, 1)
        plot.mark_y(1, peak.label)
    return sketch


@figure
def cone_clutch(diameter: Value, angle: Value, force: Value) -> Sketch:
    """A cone pressed into its cup, in section. `diameter` is the mean one, and `angle` is the semi-angle."""
    sketch = Sketch("A cone that an axial force presses into a matching cup, cut along the axis.")
    degrees = clamp(math.degrees(angle.si), 12, 25)
    small = 36j
    large = small + polar(36, degrees)
    cup = [-70 + 5j, -16 + 5j, small - 16 - 5j, small - 4 + 8j, large + 9j, large, small, small - 8 - 8j]
    sketch.shape(*cup, *(point.conjugate() for point in reversed(cup)), fill=Fill.DARK)
    cone = [small, large, large.real + 5j, 70 + 5j]
    sketch.shape(*cone, *(point.conjugate() for point in reversed(cone)))
    sketch.line(-76, 68, pen=Pen.CENTRE)
    sketch.force(70, 28, force.named, pull=False)
    sketch.line(large + polar(44, degrees), large, large + 44, pen=Pen.THIN)
    sketch.line(*arc_points(large, 38, 0, degrees), pen=Pen.THIN)
    sketch.label(angle.named, large + polar(44, degrees / 2), RIGHT)
    middle = (small + large) / 2
    sketch.dot(middle)
    sketch.dot(middle.conjugate())
    sketch.dimension(middle, middle.conjugate(), LEFT * 102, diameter.named)
    return sketch


@figure
def centrifugal_clutch(shoes: Value, drum: Value, centre: Value) -> Sketch:
    """Shoes on springs inside a drum of radius `drum`. Their centres of mass lie at the radius `centre`."""
    sketch = Sketch("Shoes inside a drum, each held to the hub by a spring.")
    count, rim, middle = round(clamp(shoes.si, 2, 6)), 50, 42
    sketch.circle(0, rim + 5)
    sketch.circle(0, rim, Fill.PAPER)
    half = min(110 / count, 32)
    for way in (360 * at / count for at in range(count)):
        ends = way - half, way + half
        sketch.shape(*arc_points(0, rim, *ends), *arc_points(0, 34, *reversed(ends)), fill=Fill.DARK)
        coils = [7, 12, *(complex(14 + 3 * at, 3 * (-1) ** at) for at in range(6)), 31, 34]
        sketch.line(*(point * polar(1, way) for point in coils), pen=Pen.THIN)
        sketch.dot(polar(middle, way))
    sketch.circle(0, 7)
    sketch.dimension(0, middle, DOWN * (rim + 14), centre.named)
    gap = polar(1, 180 / count)
    sketch.arrow(0, rim * gap, Pen.THIN)
    sketch.line(rim * gap, (rim + 13) * gap, pen=Pen.THIN)
    sketch.label(drum.named, (rim + 13) * gap, RIGHT, UP)
    return sketch


@figure
def cone_clutch_face(outer: Value, inner: Value, angle: Value, force: Value | None = None) -> Sketch:
    """The cone of a clutch from the side, with the diameters of its friction face. `angle` is the semi-angle."""
    sketch = Sketch("A truncated cone on a level shaft, which is pushed towards its smaller end.")
    large, small = 42j, 52 + 24j
    sketch.box(-40 - 4j, 4j, Fill.DARK)
    sketch.shape(large, small, small.conjugate(), -large)
    for side in (large, small), (-large, small.conjugate()):
        sketch.line(*side, pen=Pen.HEAVY)
    sketch.line(-44, 60, pen=Pen.CENTRE)
    sketch.line(large, large + 56, pen=Pen.THIN)
    sketch.angle(large, 48, math.degrees(math.atan2(-18, 52)), 0, angle.label)
    sketch.dimension(large, -large, LEFT * 82, outer.named)
    sketch.dimension(small, small.conjugate(), RIGHT * 36, inner.named)
    if force:
        sketch.arrow(-68, -42)
        sketch.label(force.size, -55 + 5j, UP)
    return sketch
