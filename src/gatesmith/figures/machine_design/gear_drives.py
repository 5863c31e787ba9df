"""Bevel gears, worm gears, and the path along which two involute teeth touch."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def bevel_gear_pair(pinion: Value, gear: Value, diameter: Value | None = None) -> Sketch:
    """The pitch cones of bevel gears on square shafts, with their teeth. `diameter` is the pinion's mean one."""
    sketch = Sketch("The pitch cones of a bevel pinion on a level shaft and its gear on an upright shaft.")
    edge = polar(80, -math.degrees(math.atan(clamp(pinion.si / gear.si, 0.4, 1))))
    near, middle = 0.68 * edge, 0.84 * edge
    sketch.box(edge.real - 4j, edge.real + 30 + 4j, Fill.DARK)
    sketch.box(complex(-5, edge.imag), complex(5, edge.imag - 26), Fill.DARK)
    sketch.shape(near, edge, edge.conjugate(), near.conjugate(), fill=Fill.TINT)
    sketch.shape(near, edge, -edge.conjugate(), -near.conjugate())
    for point in (near, near.conjugate(), -near.conjugate()):
        sketch.line(0, point, pen=Pen.GUIDE)
    sketch.line(edge.real + 34, 0, complex(0, edge.imag - 30), pen=Pen.CENTRE)
    sketch.label(row("Pinion, ", pinion.named), edge.conjugate(), UP)
    sketch.label(row("Gear, ", gear.named), complex(-8, edge.imag - 3), DOWN + LEFT)
    if diameter:
        sketch.dimension(middle, middle.conjugate(), RIGHT * 56, row("mean ⌀", diameter.label))
    return sketch


@figure
def worm_and_wheel(teeth: Value, diameter: Value | None = None) -> Sketch:
    """A worm of pitch `diameter` above the pitch circle of its wheel. The threads drawn are not counted."""
    sketch = Sketch("A worm on a level shaft, in mesh with the top of a worm wheel.")
    sketch.circle(-52j, 40)
    sketch.dot(-52j)
    sketch.box(-58 - 4j, 50 + 4j, Fill.DARK)
    sketch.box(-30 - 12j, 30 + 12j, Fill.TINT)
    for x in range(-28, 26, 7):
        sketch.line(x - 12j, x + 6 + 12j, pen=Pen.THIN)
    sketch.label("Worm", 12j, UP)
    sketch.label(row("Wheel, ", teeth.named), 41 - 52j, RIGHT)
    if diameter:
        sketch.dimension(30 + 12j, 30 - 12j, RIGHT * 32, row("⌀", diameter.label))
    return sketch


@figure
def involute_contact_path(approach: Value, recess: Value) -> Sketch:
    """The line of action between the tip circles of a pinion, below, and the gear that it drives. Not to scale."""
    sketch = Sketch("Contact starts at K on the gear's tip circle, and passes the pitch point P to L on the pinion's.")
    along = polar(1, 24)
    start, end = -46 * along, 40 * along
    for centre, point, half, middle, name in ((170j, start, 30, 270, "Gear"), (-110j, end, 38, 90, "Pinion")):
        tips = arc_points(centre, abs(point - centre), middle - half, middle + half)
        pitch = arc_points(centre, abs(centre), middle - half, middle + half)
        sketch.line(*tips)
        sketch.line(*pitch, pen=Pen.CENTRE)
        sketch.label(f"{name} tips", tips[-1], RIGHT if name == "Gear" else LEFT)
    sketch.line(-84 * along, 76 * along, pen=Pen.THIN)
    sketch.line(start, end, pen=Pen.CURVE)
    sketch.dot(start, "K", DOWN, DOWN + RIGHT, DOWN + LEFT)
    sketch.dot(0, "P", UP, DOWN)
    sketch.dot(end, "L", UP, UP + LEFT, UP + RIGHT)
    sketch.label(row("KP = ", approach.label, ", PL = ", recess.label), -52j, DOWN)
    return sketch
