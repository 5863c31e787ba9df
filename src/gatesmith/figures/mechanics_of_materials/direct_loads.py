"""Parts under direct stress: a punched plate, a scarf joint, a confined block and a spinning rod."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch


@figure
def punch_and_die(thickness: Value, load: Value, diameter: Value | None = None) -> Sketch:
    """A flat punch on a plate that lies over a die, in section."""
    sketch = Sketch("A punch presses on a plate, which lies over the opening of a die.")
    sketch.box(-70, 70 + 10j, Fill.TINT)
    sketch.box(-16 + 10j, 16 + 48j)
    for side in (-1, 1):
        sketch.shape(17 * side, 55 * side, 55 * side - 24j, 22 * side - 24j, 17 * side - 8j, fill=Fill.DARK)
        sketch.line(16 * side, 16 * side + 10j, pen=Pen.HIDDEN)
    sketch.force(48j, 24j, load.size, pull=False)
    sketch.dimension(70, 70 + 10j, RIGHT * 12, thickness.label)
    sketch.label("Die", -55 - 14j, LEFT)
    sketch.label("Punch", -16 + 34j, LEFT)
    if diameter:
        sketch.label(row("⌀", diameter.label), 16 + 34j, RIGHT)
    return sketch


@figure
def scarf_joint(load: Value, angle: Value, to_scale: bool = True) -> Sketch:
    """A bar in tension, with a plane joint at `angle` to its axis."""
    sketch = Sketch("A level bar, pulled at both ends, with a sloping joint across it.")
    degrees = clamp(math.degrees(angle.si), 15, 70) if to_scale else 66
    half, width = 19, 170
    top = complex(half / math.tan(math.radians(degrees)), half)
    sketch.box(complex(-width / 2, -half), complex(width / 2, half))
    sketch.line(-top, top, pen=Pen.HEAVY)
    sketch.angle(-top, 24, 0, degrees, angle.label)
    for side in (LEFT, RIGHT):
        sketch.force(side * width / 2, 28 * side, load.size)
    return sketch


@figure
def confined_block(pressure: Value, height: Value | None = None) -> Sketch:
    """A block that fits between rigid walls, in section, with a pressure on its top."""
    sketch = Sketch("A block stands on a rigid floor between rigid walls, with a uniform pressure on its top.")
    half, top = 28, 58j
    sketch.box(-half, half + top)
    sketch.ground(-half + top + 6j, -half)
    sketch.ground(-half, half)
    sketch.ground(half, half + top + 6j)
    for at in range(-22, 23, 11):
        sketch.arrow(at + top + 17j, at + top, Pen.THIN)
    sketch.line(-22 + top + 17j, 22 + top + 17j, pen=Pen.THIN)
    sketch.label(pressure.size, top + 17j, UP)
    if height:
        sketch.dimension(half + 5, half + 5 + top, RIGHT * 12, height.label)
    return sketch


@figure
def spinning_rod(length: Value, speed: Value, radius: Value | None = None) -> Sketch:
    """A rod that turns in a level plane about one end, seen from above, with a section marked at `radius`."""
    sketch = Sketch("A straight rod, seen from above, turns about an axis through its left end.")
    width = 170
    sketch.box(-4j, width + 4j)
    sketch.circle(0, 4.5, Fill.DARK)
    sketch.dot(0)
    sketch.turn(0, 18, 50, 200, speed.label)
    if radius:
        at = width * clamp(radius.si / length.si, 0.25, 0.85)
        sketch.line(at - 8j, at + 8j, pen=Pen.HEAVY)
        sketch.dimension(-8j, at - 8j, DOWN * 12, radius.label)
    sketch.dimension(-8j, width - 4j, DOWN * (32 if radius else 12), length.label)
    return sketch
