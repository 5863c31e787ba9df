"""Sliding bearings that carry a load along their shaft."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, Sketch


@figure
def thrust_pivot(load: Value, outer: Value, inner: Value | None = None, angle: Value | None = None) -> Sketch:
    """The foot of an upright shaft. With a semi-`angle` it is a cone, cut off at the `inner` diameter."""
    sketch = Sketch(f"An upright shaft whose {'conical' if angle else 'flat'} end rests in a footstep bearing.")
    tip = 28 * clamp(inner.si / outer.si, 0.25, 0.55) if angle and inner and inner.si else 0
    tilt = clamp(math.degrees(angle.si), 30, 65) if angle else 90
    depth = (28 - tip) / math.tan(math.radians(tilt))
    floor = DOWN * (depth + 12)
    sketch.box(-46, 46 + floor, Fill.DARK)
    sketch.ground(floor - 54, floor + 54)
    sketch.shape(-28 + 44j, 28 + 44j, 28, complex(tip, -depth), complex(-tip, -depth), -28)
    sketch.line(floor, 44j, pen=Pen.CENTRE)
    sketch.force(44j, 22j, load.size, pull=False)
    sketch.leader(-28 + 26j, -16 + 0j, row("⌀", outer.label))
    if angle:
        sketch.leader(complex(28 + tip, -depth) / 2, 36 + 26j, row("semi-angle ", angle.label))
    if inner and tip:
        sketch.dimension(complex(-tip, -depth), complex(tip, -depth), DOWN * 24, row("⌀", inner.label))
    return sketch
