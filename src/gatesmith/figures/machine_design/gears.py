"""Gears in mesh, a single tooth, and the forces on them."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


def _pitch_circle(sketch: Sketch, centre: complex, radius: float, fill: Fill = Fill.BODY) -> None:
    sketch.circle(centre, radius, fill)
    sketch.dot(centre)


@figure
def spur_gear_pair(
    pinion: Value, gear: Value, speed: Value | None = None, centres: Value | None = None, internal: Value | None = None
) -> Sketch:
    """The pitch circles of a `pinion` and a `gear`, with their numbers of teeth. `internal` is 1 for a ring gear."""
    sketch = Sketch("The pitch circles of a pinion and a gear in mesh.")
    large = 46
    small = large * clamp(pinion.si / gear.si, 0.36, 1)
    inside = bool(internal and internal.si)
    centre = complex(small - large if inside else -small - large)
    if inside:
        sketch.circle(0, large + 6)
    _pitch_circle(sketch, 0, large, Fill.PAPER if inside else Fill.BODY)
    _pitch_circle(sketch, centre, small, Fill.TINT)
    sketch.label(row("Gear, ", gear.named), UP * (large + 6 * inside), UP)
    sketch.leader(centre + polar(small, 200), polar(18, 200), row("Pinion, ", pinion.named))
    if speed:
        sketch.turn(centre, small + 7, 160, 90, speed.size)
    if centres:
        sketch.dimension(centre, 0, DOWN * (large + 12), centres.named)
    return sketch


@figure
def spur_mesh_force(pressure_angle: Value, force: Value, diameter: Value | None = None) -> Sketch:
    """A driven gear, with the `force` of the driving tooth along the line of action at its pitch point."""
    sketch = Sketch("The pitch circle of a gear, with the tooth force inclined to its tangent at the pressure angle.")
    radius, tilt = 36, clamp(math.degrees(pressure_angle.si), 18, 35)
    _pitch_circle(sketch, DOWN * radius, radius)
    sketch.line(-72, 40, pen=Pen.CENTRE)
    sketch.force(0, polar(70, 180 - tilt), force.named, pull=False)
    sketch.angle(0, 50, 180, 180 - tilt, pressure_angle.label)
    sketch.label("Tangent", 40, RIGHT)
    if diameter:
        sketch.label(row("⌀", diameter.label), DOWN * (radius + 3), DOWN)
    return sketch


@figure
def spur_force_components(tangential: Value, radial: Value, normal: Value | None = None) -> Sketch:
    """The tooth force at the pitch point of a spur gear, with its tangential and radial parts."""
    sketch = Sketch("The tooth force on a spur gear, resolved along the tangent and the radius at the pitch point.")
    along, down = 84, 84 * clamp(radial.si / (tangential.si or 1), 0.2, 0.7)
    corner = complex(along, -down)
    sketch.line(*arc_points(-60j, 60, 50, 150), pen=Pen.CENTRE)
    sketch.label("Pitch circle", -60j + polar(60, 150), LEFT)
    sketch.line(along, corner, DOWN * down, pen=Pen.GUIDE)
    sketch.force(0, along, tangential.named)
    sketch.force(0, DOWN * down, radial.named)
    if normal:
        sketch.force(0, corner, normal.named)
    sketch.dot(0)
    return sketch


@figure
def idler_gear_train(driver: Value, idler: Value, driven: Value, turn: Value) -> Sketch:
    """A clockwise pinion A on the left of an idler B. Gear C lies from B at `turn`, anticlockwise from the right."""
    sketch = Sketch("The pitch circles of a driving pinion A, an idler B and a driven gear C.")
    middle = 23
    first, last = (middle * clamp(gear.si / idler.si, 0.65, 1.2) for gear in (driver, driven))
    a, c = complex(-first - middle), polar(middle + last, math.degrees(turn.si))
    for centre, radius, fill in ((a, first, Fill.TINT), (0j, middle, Fill.PAPER), (c, last, Fill.BODY)):
        _pitch_circle(sketch, centre, radius, fill)
    sketch.line(a, 0, c, pen=Pen.CENTRE)
    for centre, name in ((a, "A"), (0j, "B"), (c, "C")):
        sketch.label(name, centre, UP, DOWN, RIGHT)
    sketch.turn(a, first + 7, 200, 110, "Driver")
    return sketch


@figure
def two_stage_gear_reducer(first: Value, second: Value, third: Value, fourth: Value) -> Sketch:
    """Three parallel shafts in plan, with the teeth of each gear. The `second` and `third` share the middle shaft."""
    sketch = Sketch("A two-stage reducer in plan. Gears 2 and 3 are keyed to the intermediate shaft.")
    shafts = ((0, -34, 24, "Input"), (-38, -22, 104, ""), (-78, 58, 116, "Output"))
    for level, start, end, name in shafts:
        sketch.box(complex(start, level - 2), complex(end, level + 2), Fill.DARK)
        sketch.label(name, complex(start if level == 0 else end, level), LEFT if level == 0 else RIGHT)
    for x, level, radius, teeth, side in (
        (0, 0, 12, first, UP),
        (0, -38, 26, second, DOWN),
        (82, -38, 13, third, UP),
        (82, -78, 27, fourth, DOWN),
    ):
        sketch.box(complex(x - 6, level - radius), complex(x + 6, level + radius))
        sketch.label(teeth.named, complex(x, level) + side * radius, side)
    return sketch


@figure
def helical_gear_plan(helix_angle: Value) -> Sketch:
    """A helical gear on its shaft, seen from above, with the angle between its teeth and its axis."""
    sketch = Sketch("A helical gear on its shaft. Its teeth are inclined to the axis at the helix angle.")
    tilt, half, radius = clamp(math.degrees(helix_angle.si), 15, 45), 16, 38
    rise = half * math.tan(math.radians(tilt))
    sketch.box(-44 - 5j, 30 + 5j, Fill.DARK)
    sketch.box(complex(-half, -radius), complex(half, radius))
    for level in range(-35, 36, 7):
        start, end = max(-1, (-radius - level) / rise), min(1, (radius - level) / rise)
        sketch.line(*(complex(half * at, level + rise * at) for at in (start, end)), pen=Pen.THIN)
    sketch.line(-50, 72, pen=Pen.CENTRE)
    sketch.line(0, polar(72, tilt), pen=Pen.THIN)
    sketch.angle(0, 60, 0, tilt, helix_angle.named)
    return sketch


@figure
def lewis_gear_tooth(load: Value, width: Value) -> Sketch:
    """One spur tooth as a cantilever, with a tangential load at its tip and its face `width`."""
    sketch = Sketch("One tooth of a spur gear, with a tangential load at its tip.")
    flank = [8 + 46j, 13 + 38j, 17 + 28j, 19 + 18j, 19 + 8j, 21 + 3j, 26 + 0j, 38 + 0j, 38 - 10j]
    other = [-point.conjugate() for point in flank]
    back = polar(42, 28)
    sketch.shape(other[-2], other[-3], other[-3] + back, other[-2] + back, fill=Fill.PAPER)
    sketch.shape(*flank, *(point + back for point in reversed(flank)), fill=Fill.DARK)
    sketch.shape(other[0], flank[0], flank[0] + back, other[0] + back, fill=Fill.PAPER)
    sketch.shape(*flank, *reversed(other))
    sketch.line(flank[-2], flank[-2] + back, pen=Pen.THIN)
    sketch.line(-19 + 8j, 19 + 8j, pen=Pen.HIDDEN)
    sketch.force(other[0], LEFT * 32, load.named, pull=False)
    sketch.dimension(flank[-1], flank[-1] + back, polar(10, -62), width.named)
    return sketch
