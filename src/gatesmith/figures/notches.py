"""Plates and shafts with holes, notches and fillets."""

from gatesmith.content.drawing import Fill
from gatesmith.content.inline import row
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.sketch import LEFT, RIGHT, Sketch, polar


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
