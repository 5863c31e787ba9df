"""Handwheels and pulleys."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def handwheel(diameter: Value, length: Value, wheel: Value, load: Value) -> Sketch:
    """A spindle that is held at its left end, with a tangential force on the rim of a wheel at its right."""
    sketch = Sketch("A spindle fixed at one end. A wheel beside a bearing at the other has a force along its rim.")
    hub, radius, squash, half = 92, 34, 0.42, 3.5
    rim, inside = (arc_points(hub, each, 0, 360, squash) for each in (radius, radius - 5))
    sketch.ground(16j, -16j)
    sketch.box(-half * 1j, hub + half * 1j)
    for side in (1j, -1j):
        sketch.box(62 + side * half, 73 + side * (half + 5), Fill.DARK)
    sketch.ground(complex(59, -half - 5), complex(76, -half - 5))
    sketch.shape(*rim, *reversed(inside), fill=Fill.DARK, pen=None)
    for outline in (rim, inside):
        sketch.line(*outline)
    for angle in (60, 150, 240, 330):
        sketch.line(hub, arc_points(hub, radius - 5, angle, angle, squash)[0], pen=Pen.HEAVY)
    sketch.shape(*arc_points(hub, 7, 0, 360, 0.6), fill=Fill.DARK)
    sketch.dot(rim[0])
    sketch.force(rim[0], DOWN * 36, load.size)
    sketch.label(row("⌀", diameter.label), 30 + half * 1j, UP)
    sketch.label(row("⌀", wheel.label), hub + radius * 1j, UP)
    sketch.dimension(-18j, hub - radius * 1j, DOWN * (radius - 9), length.label)
    return sketch


@figure
def pulley_arms(arms: Value) -> Sketch:
    """The face of a pulley, with the elliptical section of one arm turned into the plane of the page."""
    count = round(clamp(arms.si, 3, 8))
    sketch = Sketch(f"A pulley with {count} arms. The major axis of an arm's section lies in the plane of the pulley.")
    radius = 46
    sketch.circle(0, radius, Fill.DARK)
    sketch.circle(0, radius - 5, Fill.PAPER, None)
    for arm in range(count):
        along = polar(1, 360 * arm / count)
        sketch.shape(*(along * point for point in (6.5j, radius - 5.3 + 5j, radius - 5.3 - 5j, -6.5j)))
    sketch.circle(0, radius - 5, None)
    sketch.circle(0, 14, Fill.DARK)
    sketch.circle(0, 6.5, Fill.PAPER)
    sketch.shape(*arc_points(27, 5.5, 0, 360, 0.5), fill=Fill.SOLID, pen=None)
    sketch.line(27 + 6j, 50 + 29j, pen=Pen.THIN)
    sketch.label("section", 50 + 29j, RIGHT)
    for axis in (LEFT, UP):
        sketch.line(-axis * 10, axis * 10, pen=Pen.CENTRE)
    return sketch
