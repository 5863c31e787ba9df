"""Block, band and disc brakes. A `turn` above zero is clockwise."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar

_DRUM, _LEVER = 42, 62


@figure
def block_brake(
    force: Value, length: Value, shoe: Value, offset: Value, side: Value, turn: Value, radius: Value
) -> Sketch:
    """A shoe on top of a drum. The pivot is `offset` above the contact if `side` is positive, and otherwise below."""
    place = "level with" if not offset.si else "above" if side.si * offset.si > 0 else "below"
    sketch = Sketch(
        f"A shoe on top of a drum that turns {_sense(turn)}. Its lever's pivot is to the left, {place} the contact."
    )
    end = complex(clamp(78 * (length.si / shoe.si - 1), 60, 120), _LEVER)
    _draw_drum(sketch, turn)
    _draw_radius(sketch, radius)
    _draw_shoe_lever(sketch, shoe, offset, side, end)
    sketch.force(end, 22j, force.named, pull=False)
    sketch.dimension(complex(-78, _LEVER + 4), end + 38j, 40j, length.named)
    return sketch


@figure
def block_brake_pivot(shoe: Value, offset: Value, side: Value) -> Sketch:
    """The same brake with no sense of rotation, and only the place of its pivot dimensioned."""
    sketch = Sketch("A shoe on top of a drum, on a lever that is pivoted to the left and pressed down on the right.")
    end = complex(80, _LEVER)
    sketch.circle(0, _DRUM)
    sketch.dot(0)
    _draw_shoe_lever(sketch, shoe, offset, side, end)
    sketch.force(end, 22j, pull=False)
    return sketch


@figure
def simple_band_brake(force: Value, length: Value, arm: Value, wrap: Value, turn: Value, radius: Value) -> Sketch:
    """A band over a drum, with its left end anchored and its right end on a lever, at `arm` from the pivot."""
    sketch = Sketch(
        f"A band over a drum that turns {_sense(turn)}. Its left end is anchored, and its right end is on a lever."
    )
    sweep = clamp(math.degrees(wrap.si), 150, 270)
    joint = complex(_DRUM, -_DRUM - 30)
    pivot, end, along = joint - 44, joint + 105, polar(1, sweep + 90)
    anchor = polar(_DRUM, sweep) + 26 * along
    _draw_band(sketch, turn, wrap, radius, sweep, anchor, joint)
    sketch.ground(anchor - 7j * along, anchor + 7j * along)
    sketch.line(pivot, end, pen=Pen.HEAVY)
    _draw_pivot(sketch, pivot, DOWN)
    sketch.dot(joint)
    sketch.force(end, 26j, force.named, pull=False)
    sketch.dimension(pivot - 17j, joint, -8j, arm.named)
    sketch.dimension(pivot - 17j, end, -29j, length.named)
    return sketch


@figure
def differential_band_brake(
    force: Value, length: Value, left: Value, right: Value, wrap: Value, turn: Value, radius: Value
) -> Sketch:
    """A band over a drum, with ends A and B square to the `left` and `right` arms of a lever."""
    sketch = Sketch(
        f"A band over a drum that turns {_sense(turn)}. Its ends A and B are on opposite sides of a lever's pivot."
    )
    sweep = clamp(math.degrees(wrap.si), 180, 212)
    outward, depth, short = polar(1, sweep), _DRUM + 18, 17
    pivot = complex((_DRUM - short + depth * outward.imag) / outward.real, -depth)
    a, b, end = pivot + short * outward, complex(_DRUM, -depth), complex(_DRUM + 105, -depth)
    _draw_band(sketch, turn, wrap, radius, sweep, a, b)
    sketch.line(a, pivot, end, pen=Pen.HEAVY)
    sketch.circle(pivot, 2.6, Fill.PAPER)
    sketch.label("O", pivot + 1 + 1j, UP + RIGHT, UP)
    sketch.dot(a, "A", LEFT)
    sketch.dot(b, "B", UP + RIGHT)
    sketch.force(end, 26j, force.named, pull=False)
    sketch.label(row("OA = ", left.label), a - 4 - 8j, DOWN + LEFT)
    _draw_pivot(sketch, pivot, DOWN)
    sketch.dimension(pivot - 17j, b, -8j, right.named)
    sketch.dimension(pivot - 17j, end, -29j, length.named)
    return sketch


@figure
def caliper_pad(outer: Value, inner: Value, angle: Value | None = None) -> Sketch:
    """The face of a brake disc, with one pad in the shape of an annular sector between two radii."""
    sketch = Sketch("The face of a brake disc, with a pad that covers a sector of a ring.")
    far, half = 56, clamp(math.degrees(angle.si) / 2, 20, 60) if angle else 35
    near = far * clamp(inner.si / outer.si, 0.55, 0.75)
    sketch.circle(0, far + 4)
    sketch.shape(*arc_points(0, far, 90 - half, 90 + half), *arc_points(0, near, 90 + half, 90 - half), fill=Fill.DARK)
    sketch.dot(0)
    for size, reach, way in ((outer, far, 1), (inner, near, -1)):
        sketch.line(*arc_points(0, reach, 90 - way * half, 90 - way * 110), pen=Pen.GUIDE)
        tip, beyond = polar(reach, 90 - way * 105), polar(far + 9, 90 - way * 105)
        sketch.arrow(0, tip, Pen.THIN)
        sketch.line(tip, beyond, pen=Pen.THIN)
        sketch.label(size.named, beyond, RIGHT * way)
    if angle:
        sketch.line(polar(far + 14, 90 - half), 0, polar(far + 14, 90 + half), pen=Pen.THIN)
        sketch.angle(0, far + 10, 90 - half, 90 + half, angle.named)
    return sketch


@figure
def braking_speed_line(start: Value, end: Value, time: Value) -> Sketch:
    """Angular speed that falls at a steady rate. The shaded area is the angle turned."""
    sketch = Sketch("Angular speed falls along a straight line with time. The area under the line is the angle turned.")
    plot = Plot(sketch, (0, 1.1), (0, start.si * 1.1), 150 + 75j)
    top, last = plot.at(0, start.si), plot.at(1, end.si)
    sketch.shape(plot.origin, top, last, plot.at(1, 0), fill=Fill.TINT, pen=None)
    plot.axes("Time", "Speed")
    sketch.line(top, last, pen=Pen.CURVE)
    plot.mark_y(start.si, start.label)
    plot.mark_x(1, time.label)
    if end.si:
        sketch.dot(last, end.label, RIGHT, UP + RIGHT)
    return sketch


@figure
def double_block_brake(force: Value, length: Value, shoe: Value, offset: Value, radius: Value) -> Sketch:
    """Two upright levers drawn together at their tops. Each pivot is `offset` inside the tangent at its shoe."""
    sketch = Sketch("A clockwise drum between two shoes, on upright levers that are pivoted below it.")
    sketch.circle(0, _DRUM)
    sketch.dot(0)
    sketch.turn(0, _DRUM - 9, 135, 45)
    sketch.arrow(0, polar(_DRUM, -70), Pen.THIN)
    sketch.label(radius.named, 2j, UP)
    inside = _DRUM - (18 if offset.si else 0)
    for side in (1, -1):
        pivot, lever = complex(side * inside, -64), side * (_DRUM + 12)
        lining = (side * point for point in (*arc_points(0, _DRUM, -15, 15), 54 + 11j, 54 - 11j))
        sketch.shape(*lining, fill=Fill.DARK)
        sketch.line(pivot, lever - 44j, lever + 62j, pen=Pen.HEAVY)
        _draw_pivot(sketch, pivot, DOWN)
        sketch.arrow(lever + 62j, lever - side * 26 + 62j)
        sketch.label(force.size, lever - side * 16 + 65j, UP)
    sketch.dimension(-56, complex(-inside - 4, -64), LEFT * 12, shoe.label)
    sketch.dimension(56 + 62j, complex(inside + 4, -64), RIGHT * 12, length.label)
    if offset.si:
        sketch.dimension(inside - 80j, _DRUM, DOWN * 10, offset.label)
    return sketch


@figure
def pivoted_brake_shoe(radius: Value, angle: Value, force: Value | None = None) -> Sketch:
    """A long shoe on the right of a drum, with a pivot on its line of symmetry. `angle` is the whole arc of contact."""
    sketch = Sketch("A long shoe that is pressed on a drum through a pivot on its line of symmetry.")
    half, pivot = clamp(math.degrees(angle.si) / 2, 30, 70), _DRUM + 11
    sketch.circle(0, _DRUM, Fill.PAPER)
    back = (polar(_DRUM + 6, half), *arc_points(0, _DRUM + 6, half, 20), *arc_points(pivot, 7, 60, -60))
    sketch.shape(*arc_points(0, _DRUM, -half, half), *back, *arc_points(0, _DRUM + 6, -20, -half), fill=Fill.DARK)
    sketch.circle(pivot, 2.4, Fill.PAPER)
    sketch.line(polar(_DRUM, half), 0, polar(_DRUM, -half), pen=Pen.THIN)
    sketch.angle(0, 9, -half, half, angle.label)
    sketch.arrow(0, polar(_DRUM, 160), Pen.THIN)
    sketch.label(radius.named, polar(_DRUM + 2, 160), LEFT)
    sketch.force(pivot + 7, 26, force.size if force else "", pull=False)
    return sketch


@figure
def band_and_block_brake(blocks: Value, angle: Value, diameter: Value | None = None) -> Sketch:
    """A band lined with `blocks` that each subtend an `angle`. `diameter` is the drum's."""
    sketch = Sketch("A band lined with blocks lies over a clockwise drum. Its left end is tight and its right slack.")
    count, band = round(blocks.si), _DRUM + 6
    sweep = min(count * math.degrees(angle.si), 250)
    pitch, start = sweep / count, 90 - sweep / 2
    sketch.circle(0, _DRUM)
    for at in range(count):
        first, last = start + (at + 0.08) * pitch, start + (at + 0.92) * pitch
        sketch.shape(*arc_points(0, _DRUM, first, last), *arc_points(0, band, last, first), fill=Fill.DARK)
    sketch.line(*arc_points(0, band, start, start + sweep), pen=Pen.CURVE)
    for end, way, name in ((start, -90, "Slack"), (start + sweep, 90, "Tight")):
        sketch.arrow(polar(band, end), polar(band, end) + polar(32, end + way))
        sketch.label(name, polar(band, end) + polar(20, end + way), RIGHT if way < 0 else LEFT, polar(1, end))
    edge = start + count // 2 * pitch
    sketch.line(polar(band + 14, edge), 0, polar(band + 14, edge + pitch), pen=Pen.THIN)
    sketch.angle(0, band + 10, edge, edge + pitch, angle.label)
    sketch.dot(0)
    sketch.turn(0, _DRUM - 9, -50, -130)
    if diameter:
        sketch.label(row("⌀", diameter.label), -4j, DOWN)
    return sketch


def _sense(turn: Value) -> str:
    return "clockwise" if turn.si > 0 else "anticlockwise"


def _draw_drum(sketch: Sketch, turn: Value) -> None:
    sketch.circle(0, _DRUM)
    sketch.dot(0)
    sketch.turn(0, _DRUM - 9, *((135, 45) if turn.si > 0 else (45, 135)))


def _draw_radius(sketch: Sketch, radius: Value) -> None:
    sketch.arrow(0, polar(_DRUM, 20), Pen.THIN)
    sketch.line(polar(_DRUM, 20), polar(_DRUM + 10, 20), pen=Pen.THIN)
    sketch.label(radius.named, polar(_DRUM + 10, 20), RIGHT)


def _draw_pivot(sketch: Sketch, at: complex, toward: complex) -> None:
    sketch.support(at, toward=toward)
    sketch.circle(at, 2.4, Fill.PAPER)


def _draw_band(
    sketch: Sketch, turn: Value, wrap: Value, radius: Value, sweep: float, left: complex, right: complex
) -> None:
    _draw_drum(sketch, turn)
    _draw_radius(sketch, radius)
    sketch.line(right, *arc_points(0, _DRUM, 0, sweep), left, pen=Pen.CURVE)
    sketch.line(_DRUM, 0, polar(_DRUM, sweep), pen=Pen.GUIDE)
    sketch.line(*arc_points(0, 9, 0, sweep), pen=Pen.THIN)
    sketch.label(wrap.label, 9j, UP)


def _draw_shoe_lever(sketch: Sketch, shoe: Value, offset: Value, side: Value, end: complex) -> None:
    rise = math.copysign(_LEVER - _DRUM, side.si * offset.si) if offset.si else 0
    pivot, corner = complex(-78, _DRUM + rise), complex(-78, _LEVER)
    sketch.shape(*arc_points(0, _DRUM, 75, 105), complex(-10.9, _LEVER), complex(10.9, _LEVER), fill=Fill.DARK)
    sketch.line(pivot, corner, end, pen=Pen.HEAVY)
    _draw_pivot(sketch, pivot, LEFT)
    sketch.dimension(corner + 4j, _LEVER * UP, 10j, shoe.named)
    sketch.line(complex(-94 if rise else -74, _DRUM), _DRUM * UP, pen=Pen.CENTRE)
    if rise:
        sketch.dimension(pivot - 17, complex(-95, _DRUM), LEFT * 10, offset.named)
