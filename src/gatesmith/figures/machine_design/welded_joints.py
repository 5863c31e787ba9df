"""Butt and fillet welds. A weld is drawn solid black."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, direction


def _draw_bead(sketch: Sketch, a: complex, b: complex) -> None:
    """A fillet seen from above, on the left as one goes from `a` to `b`."""
    out = direction(b - a) * 3.5j
    sketch.shape(a, b, b + out, a + out, fill=Fill.SOLID, pen=None)


@figure
def butt_weld(load: Value, thickness: Value | None = None, length: Value | None = None) -> Sketch:
    """Two plates joined edge to edge by a single-V weld, in section and in plan."""
    sketch = Sketch("Two plates in tension, joined edge to edge by a butt weld.")
    sketch.box(-70 + 38j, 70 + 50j)
    sketch.shape(-1.5 + 38j, 1.5 + 38j, 7 + 50j, -7 + 50j, fill=Fill.SOLID, pen=None)
    sketch.box(-70 - 24j, 70 + 24j)
    sketch.box(-5 - 24j, 5 + 24j, Fill.SOLID, None)
    for side in (LEFT, RIGHT):
        sketch.force(70 * side, 26 * side, load.size)
    if thickness:
        sketch.dimension(70 + 38j, 70 + 50j, RIGHT * 10, thickness.label)
    if length:
        sketch.dimension(5 - 24j, 5 + 24j, RIGHT * 12, length.label)
    return sketch


@figure
def lap_fillet_welds(
    load: Value, ends: Value, sides: bool = False, width: Value | None = None, length: Value | None = None
) -> Sketch:
    """A lapped strap in plan, with 0, 1 or 2 transverse fillets (`ends`), and parallel ones on its `sides`."""
    sketch = Sketch("A strap that is lapped on a wider plate and fillet welded to it, in tension.")
    sketch.box(-60 - 36j, 56 + 36j, Fill.PAPER)
    sketch.box(-22j, 110 + 22j)
    if ends.si:
        _draw_bead(sketch, -22j, 22j)
    if ends.si > 1:
        sketch.box(56 - 22j, 60 + 22j, None, Pen.HIDDEN)
        sketch.leader(58 - 22j, 14 - 18j, "weld underneath")
    if sides:
        _draw_bead(sketch, 22j, 56 + 22j)
        _draw_bead(sketch, 56 - 22j, -22j)
    sketch.force(-60, LEFT * 26, load.size)
    sketch.force(110, RIGHT * 26, load.size)
    if width and width.si:
        sketch.dimension(-4 - 22j, -4 + 22j, LEFT * 8, width.label)
    if length:
        sketch.dimension(26j, 56 + 26j, UP * 19, length.label)
    return sketch


@figure
def fillet_weld_section(leg: Value, throat: Value) -> Sketch:
    """The section of a fillet with equal legs, and its throat."""
    sketch = Sketch("A triangular fillet, whose throat runs from the root to the middle of its face.")
    sketch.box(-40 - 12j, 85)
    sketch.box(-40, 48j)
    sketch.shape(0, 48, 48j, fill=Fill.TINT)
    sketch.line(0, 24 + 24j, pen=Pen.SECOND)
    sketch.label(throat.named, 25 + 25j, UP + RIGHT)
    sketch.dimension(-12j, 48 - 12j, DOWN * 9, leg.named)
    return sketch


@figure
def welded_angle(load: Value, width: Value, centroid: Value, heel: Value, toe: Value) -> Sketch:
    """An angle on a gusset, with welds along its `heel` and `toe`. The pull acts at `centroid` from the heel."""
    sketch = Sketch("An angle that is welded to a gusset along both edges of one leg, and pulled along its axis.")
    sketch.box(-14 - 16j, 80 + 76j, Fill.PAPER)
    sketch.box(0, 150 + 60j)
    sketch.box(0, 150 + 6j, Fill.DARK)
    _draw_bead(sketch, 80, 4)
    _draw_bead(sketch, 36 + 60j, 80 + 60j)
    sketch.line(-6 + 19j, 150 + 19j, pen=Pen.CENTRE)
    sketch.force(150 + 19j, RIGHT * 26, load.size)
    sketch.dimension(4 - 4j, 80 - 4j, DOWN * 21, row("heel weld, ", heel.label))
    sketch.dimension(36 + 64j, 80 + 64j, UP * 21, row("toe weld, ", toe.label))
    sketch.dimension(0, 60j, LEFT * 24, width.label)
    sketch.dimension(96, 96 + 19j, RIGHT * 2, centroid.label)
    return sketch


@figure
def welded_stub(
    depth: Value,
    ring: Value,
    width: Value | None = None,
    load: Value | None = None,
    arm: Value | None = None,
    torque: Value | None = None,
) -> Sketch:
    """A bar welded to a wall, from the side and the end. It is round if `ring` is 1, and else welded down both sides.

    With a `width`, it is welded along its top and bottom too.
    """
    sketch = Sketch(f"A {'round' if ring.si else 'rectangular'} bar that is fillet welded to a wall.")
    sketch.ground(36j, -36j)
    sketch.box(-20j, 100 + 20j)
    half = 20 * clamp(width.si / depth.si, 0.4, 1.2) if width and width.si else 0
    reach = 26 if ring.si or half else 20
    sketch.shape(-reach * 1j, 6 - 20j, 6 + 20j, reach * 1j, fill=Fill.SOLID, pen=None)
    end = 170
    if ring.si:
        sketch.circle(end, 24, Fill.SOLID, None)
        sketch.circle(end, 20)
    else:
        corner = complex(half or 6, 20)
        weld = corner + (4 + 4j if half else 4)
        sketch.box(end - weld, end + weld, Fill.SOLID, None)
        sketch.box(end - corner, end + corner)
    side = end + (half or 6)
    sketch.dimension(side - 20j, side + 20j, RIGHT * (28 if ring.si else 14), row("⌀" if ring.si else "", depth.label))
    if width and half:
        sketch.dimension(end - half - 24j, end + half - 24j, DOWN * 10, width.label)
    if load:
        sketch.force(100 + 20j, UP * 28, load.size, pull=False)
    if arm:
        sketch.dimension(-36j, 100 - 20j, DOWN * 8, arm.label)
    if torque:
        sketch.turn(82, 32, 138, -138, squash=0.36)
        sketch.label(torque.size, 82 + 32j, UP)
    return sketch


@figure
def weld_group(load: Value, reach: Value, width: Value, depth: Value, level: Value, upright: Value) -> Sketch:
    """A bracket lapped on a column, with 0 or 2 `level` welds and 0, 1 or 2 `upright` ones round the overlap.

    The load acts at `reach` beyond the column's edge.
    """
    sketch = Sketch("A plate that is lapped on a column and fillet welded to it, with a load in its own plane.")
    wide, half = 60 * clamp(width.si / depth.si, 0.7, 1.3), 30j
    sketch.box(-14 - 44j, wide + 44j, Fill.PAPER)
    sketch.shape(half, wide + 88 + half, wide + 88 + 12j, wide + 10 - half, -half)
    if level.si:
        _draw_bead(sketch, half, wide + half)
        _draw_bead(sketch, wide - half, -half)
    if upright.si:
        _draw_bead(sketch, -half, half)
    if upright.si > 1:
        _draw_bead(sketch, wide + half, wide - half)
    else:
        sketch.line(wide + half, wide - half, pen=Pen.HIDDEN)
    sketch.force(wide + 80 + half, UP * 38, load.size, pull=False)
    sketch.dimension(wide + 44j, wide + 80 + 44j, UP * 8, reach.label)
    sketch.dimension(-34j, wide - 34j, DOWN * 20, width.label)
    sketch.dimension(-4 - half, -4 + half, LEFT * 20, depth.label)
    return sketch
