"""Plates and shafts with holes, notches and fillets."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def holed_plate(load: Value, width: Value, hole: Value) -> Sketch:
    """A plate with a central round hole, pulled along its length."""
    sketch = Sketch("A flat plate with a central circular hole, pulled along its length.")
    sketch.box(-80 - 26j, 80 + 26j)
    radius = 26 * clamp(hole.si / width.si, 0.2, 0.6)
    sketch.circle(0, radius, Fill.PAPER)
    sketch.leader(polar(radius, 40), polar(20 - radius * 0.6, 40), row("⌀", hole.label))
    sketch.dimension(-30 - 26j, -30 + 26j, LEFT * 0.01, width.label)
    for side in (LEFT, RIGHT):
        sketch.force(80 * side, 30 * side, load.size)
    return sketch


@figure
def elliptical_hole(stress: Value, across: Value, along: Value) -> Sketch:
    """Part of a wide plate in tension, with a hole whose semi-axes lie `across` and `along` the load."""
    sketch = Sketch("Part of a wide plate, pulled to the left and right, with an elliptical hole at its centre.")
    shape = clamp(along.si / across.si, 0.3, 3)
    tall = 22 / max(shape, 1)
    wide = tall * shape
    sketch.box(-62 - 46j, 62 + 46j, pen=Pen.HIDDEN)
    sketch.shape(*arc_points(0, tall, 0, 360, shape)[:-1], fill=Fill.PAPER)
    sketch.line(-wide - 4, wide + 4, pen=Pen.CENTRE)
    sketch.line(UP * (tall + 4), DOWN * (tall + 4), pen=Pen.CENTRE)
    sketch.dimension(wide, UP * tall, RIGHT * 6, across.label)
    sketch.dimension(DOWN * tall, -wide, DOWN * 8, along.label)
    for side in (LEFT, RIGHT):
        for height in range(-40, 41, 16):
            sketch.arrow(62 * side + height * UP, 77 * side + height * UP, Pen.OUTLINE)
        sketch.label(stress.size, 72 * side + 47j, UP)
    return sketch
