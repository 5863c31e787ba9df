"""Sliding bearings that carry a load along their shaft."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, RIGHT, UP, Sketch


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


@figure
def thrust_collar(load: Value, outer: Value, inner: Value) -> Sketch:
    """One collar of a level shaft, pressed against a fixed ring."""
    sketch = Sketch("A collar on a shaft, which an axial load presses against a fixed ring.")
    near = 34 * clamp(inner.si / outer.si, 0.4, 0.7)
    for side in (UP, DOWN):
        sketch.box(side * near, 16 + side * 42, Fill.DARK)
    sketch.ground(-4 - 42j, 20 - 42j)
    sketch.ground(20 + 42j, -4 + 42j)
    sketch.box(complex(-50, -near), complex(44, near))
    sketch.box(-10 - 34j, 34j)
    sketch.line(-50, 48, pen=Pen.CENTRE)
    sketch.force(-50, -26, load.size, pull=False)
    sketch.leader(-10 + 34j, -16 + 8j, row("⌀", outer.label))
    sketch.dimension(complex(44, near), complex(44, -near), RIGHT * 12, row("⌀", inner.label))
    return sketch
