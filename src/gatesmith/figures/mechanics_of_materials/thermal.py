"""Plates and rings whose change of size with temperature is prevented."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.sketch import UP, Sketch, polar


@figure
def walled_block(caption: str = "") -> Sketch:
    """A square with a rigid wall against each of its four sides, and a `caption` above it."""
    sketch = Sketch("A square body with a rigid wall against each of its four sides.")
    corners = (0j, 60 + 0j, 60 + 60j, 60j)
    sketch.shape(*corners)
    for start, end in zip(corners, (*corners[1:], corners[0]), strict=True):
        sketch.ground(start, end)
    sketch.label(caption, 30 + 67j, UP)
    return sketch


@figure
def shrunk_ring(diameter: Value) -> Sketch:
    """A thin ring fitted round a solid wheel of the `diameter` given."""
    sketch = Sketch("A thin ring fitted tightly round a solid wheel, seen along the axis.")
    sketch.circle(0, 45, Fill.DARK)
    sketch.circle(0, 41)
    for side in (-41, 41):
        sketch.arrow(0, side, Pen.THIN)
    sketch.label(row("⌀", diameter.label), 0, UP)
    sketch.label("Wheel", -20j)
    sketch.leader(polar(45, 35), polar(16, 35), "Ring")
    return sketch
