"""Power screws."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, Sketch, polar


@figure
def screw_jack(
    diameter: Value, load: Value | None = None, handle: Value | None = None, collar: Value | None = None
) -> Sketch:
    """A screw in a fixed nut, with a cup for the load. `diameter` and `collar` are mean diameters."""
    sketch = Sketch("A screw that stands in a fixed nut, with a handle through its head and a load on top.")
    sketch.shape(-34, 34, 20 + 38j, -20 + 38j)
    sketch.ground(-46, 46)
    sketch.box(-7 + 8j, 7 + 72j, Fill.PAPER)
    for level in range(10, 66, 7):
        sketch.shape(*(1j * level + corner for corner in (-10, 10 + 3j, 10 + 6.5j, -10 + 3.5j)), fill=Fill.DARK)
    sketch.box(-22 + 77j, 100 + 81j, Fill.DARK)
    sketch.box(-14 + 72j, 14 + 86j)
    sketch.shape(-12 + 86j, 12 + 86j, 19 + 96j, -19 + 96j, fill=Fill.DARK)
    sketch.force(96j, 22j, load.size if load else "", pull=False)
    sketch.leader(-9 + 54j, LEFT * 22, row("mean ⌀", diameter.label))
    if collar:
        sketch.leader(-12 + 86j, -22 + 8j, row("collar, mean ⌀", collar.label))
    if handle:
        sketch.dimension(100 + 81j, 96j, 24j, handle.label)
    return sketch


@figure
def unwound_thread(lead: Value, angle: Value) -> Sketch:
    """One turn of a thread, unrolled into an inclined plane. A small `angle` is drawn larger."""
    sketch = Sketch("One turn of the thread as a slope. Its base is the mean circumference, and its rise the lead.")
    tilt = clamp(math.degrees(angle.si), 14, 30)
    top = polar(170, tilt)
    sketch.shape(0, top.real, top, fill=Fill.PAPER)
    sketch.line(0, top, pen=Pen.CURVE)
    sketch.angle(0, 75, 0, tilt, angle.named)
    sketch.dimension(top.real, top, RIGHT * 10, lead.named)
    sketch.dimension(0, top.real, DOWN * 10, "Mean circumference")
    return sketch
