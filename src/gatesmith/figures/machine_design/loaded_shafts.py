"""Round bars under several kinds of load at once."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch

_HALF = 11


@figure
def loaded_shaft(
    diameter: Value,
    bore: Value | None = None,
    moment: Value | None = None,
    torque: Value | None = None,
    axial: Value | None = None,
    thrust: bool = False,
) -> Sketch:
    """A length of shaft in balance under loads at both ends. The `axial` force is a pull, unless it is a `thrust`."""
    sketch = Sketch("A length of round shaft, with equal and opposite loads at its two ends.")
    length = 92
    _draw_bar(sketch, length, diameter, bore)
    if moment and moment.si:
        sketch.turn(5, 20, 235, 125)
        sketch.turn(length - 5, 20, -55, 55)
        sketch.label(moment.size, -11 - 13j, DOWN + LEFT)
    if torque and torque.si:
        _draw_torque(sketch, 14, reverse=True)
        _draw_torque(sketch, length - 20)
        sketch.label(torque.size, length - 20 + 23j, UP)
    if axial and axial.si:
        for end, side in ((0, LEFT), (length, RIGHT)):
            sketch.force(end, 33 * side, pull=not thrust)
        sketch.label(axial.size, length + 17 + 3j, UP + RIGHT)
    return sketch


@figure
def cantilever_shaft(diameter: Value, length: Value, force: Value, pull: Value, torque: Value) -> Sketch:
    """A shaft fixed at the left and loaded at the right. A and B are the top and bottom of its fixed end."""
    sketch = Sketch("A level shaft, fixed at the left. A is at the top of the fixed end, and B at the bottom.")
    end = 112
    _draw_bar(sketch, end, diameter, None)
    sketch.ground(27j, -27j)
    for name, side in (("A", UP), ("B", DOWN)):
        sketch.dot(side * _HALF + 1.5, name, side + RIGHT)
    sketch.force(end + _HALF * UP, 28 * UP, force.size, pull=force.si < 0)
    sketch.force(end, 28 * RIGHT, pull=pull.si > 0)
    sketch.label(pull.size, end + 5 + 3j, UP + RIGHT)
    _draw_torque(sketch, end - 16)
    sketch.label(torque.size, end - 18 + 20j, UP + LEFT)
    sketch.dimension(-27j, end + _HALF * DOWN, 12 * DOWN, length.label)
    return sketch


@figure
def pulley_shaft(span: Value, distance: Value, pulley: Value, tight: Value, slack: Value) -> Sketch:
    """A shaft driven through a coupling, with a pulley at `distance` from bearing A. Its belt runs straight down."""
    sketch = Sketch("A shaft in bearings A and B with a pulley between them, and an end view of the pulley and belt.")
    width, radius = 150, 27
    at = width * clamp(distance.si / span.si, 0.3, 0.7)
    sketch.box(-36 - 5j, width + 12 + 5j)
    for left in (-46, -40):
        sketch.box(left - 12j, left + 6 + 12j, Fill.DARK)
    sketch.label("Coupling", -40 + 13j, UP)
    sketch.box(at - 8 - radius * 1j, at + 8 + radius * 1j, Fill.DARK)
    sketch.label("Pulley", at + radius * 1j, UP)
    sketch.line(-52, width + 18, pen=Pen.CENTRE)
    for name, place in (("A", 0), ("B", width)):
        for side in (UP, DOWN):
            sketch.box(place - 7 + 5 * side, place + 7 + 11 * side, Fill.DARK)
        sketch.ground(place - 11 - 11j, place + 11 - 11j)
        sketch.label(name, place + 11j, UP)
    sketch.dimension(-16j, at - radius * 1j, 21 * DOWN, distance.label)
    sketch.dimension(-37j, width - 16j, 20 * DOWN, span.label)
    centre = width + 70
    sketch.circle(centre, radius, Fill.DARK)
    sketch.circle(centre, 5)
    sketch.label(row("⌀", pulley.label), centre + radius * 1j, UP)
    for tension, side, reach in ((tight, LEFT, 52), (slack, RIGHT, 40)):
        sketch.force(centre + radius * side, reach * DOWN, tension.size)
    return sketch


@figure
def sheared_bolt(pull: Value, shear: Value) -> Sketch:
    """A bolt through two plates, in tension and single shear."""
    sketch = Sketch("An upright bolt through two plates. It is pulled along its axis, and sheared between the plates.")
    for side in (1, -1):
        sketch.box(-22 * side, side * (40 + 13j))
        sketch.force(side * (40 + 6.5j), 24 * side)
    sketch.box(-6 - 27j, 6 + 13j, Fill.PAPER)
    for end in (UP, DOWN):
        sketch.box(-12 + 13 * end, 12 + 21 * end, Fill.DARK)
        for edge in (-6, 6):
            sketch.line(edge + 13 * end, edge + 21 * end, pen=Pen.THIN)
    sketch.line(-27j, 21j, pen=Pen.CENTRE)
    sketch.force(21j, 22 * UP, pull.size)
    sketch.force(-27j, 22 * DOWN)
    sketch.label(shear.size, 43 + 10j, UP + RIGHT)
    return sketch


def _draw_bar(sketch: Sketch, length: float, diameter: Value, bore: Value | None) -> None:
    sketch.box(_HALF * DOWN, length + _HALF * UP)
    sketch.line(0, length, pen=Pen.CENTRE)
    caption = row("⌀", diameter.label)
    if bore and bore.si:
        caption = row(caption, ", bore ", bore.label)
        inner = _HALF * clamp(bore.si / diameter.si, 0.35, 0.75)
        for side in (UP, DOWN):
            sketch.line(side * inner, length + side * inner, pen=Pen.HIDDEN)
    underside = length / 2 + _HALF * DOWN
    if bore:
        sketch.leader(underside, 13 * DOWN, caption)
    else:
        sketch.label(caption, underside, DOWN)


def _draw_torque(sketch: Sketch, at: float, reverse: bool = False) -> None:
    start, end = (-125, 125) if reverse else (125, -125)
    sketch.turn(at, _HALF + 10, start, end, squash=0.38)
