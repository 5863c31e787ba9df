"""Round bars with a shoulder fillet, under a load that cycles between two values."""

from typing import Literal

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import Node, row
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar

_THICK, _THIN, _FILLET = 17, 9, 6


def _draw_shoulder(sketch: Sketch, start: float, end: float, diameter: Value | None) -> None:
    """The thick part runs from `start` to the shoulder at 0, and the thin part on to `end`."""
    centre = complex(_FILLET, _THIN + _FILLET)
    upper = [complex(start, _THICK), _THICK * UP, *arc_points(centre, _FILLET, 180, 270), complex(end, _THIN)]
    sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)))
    sketch.line(_THICK * UP, _THICK * DOWN, pen=Pen.THIN)
    sketch.line(start - 4, end + 4, pen=Pen.CENTRE)
    sketch.leader(centre + polar(_FILLET, 225), polar(19, 65), "Fillet")
    if diameter:
        sketch.label(row("⌀", diameter.label), complex(end / 2, _THIN), UP, UP + RIGHT)


def _between(low: Value, high: Value) -> Node:
    return row(low.label, " to ", high.label)


@figure
def cycled_shoulder(load: Literal["axial", "torque"], low: Value, high: Value, diameter: Value | None = None) -> Sketch:
    """A stepped bar under an axial force, drawn as a pull, or under a torque."""
    sketch = Sketch(f"A stepped round bar with a shoulder fillet, under a cycling {load} load.")
    start, end = -34, 76
    _draw_shoulder(sketch, start, end, diameter)
    if load == "axial":
        sketch.force(start, LEFT * 22)
        sketch.force(end, RIGHT * 22)
    else:
        sketch.turn(start + 12, _THICK + 9, -125, 125, squash=0.38)
        sketch.turn(end - 10, _THIN + 11, 125, -125, squash=0.38)
    name = "Axial load" if load == "axial" else "Torque"
    sketch.label(row(f"{name}: ", _between(low, high)), complex((start + end) / 2, -_THICK - 10), DOWN)
    return sketch


@figure
def cycled_cantilever(low: Value, high: Value, arm: Value | None = None, diameter: Value | None = None) -> Sketch:
    """A stepped cantilever with an end load, positive downward, at a distance `arm` from its fillet."""
    sketch = Sketch("A stepped round cantilever with a shoulder fillet, and a cycling load across its free end.")
    start, end = -24, 92
    _draw_shoulder(sketch, start, end, diameter)
    sketch.ground(complex(start, _THICK + 9), complex(start, -_THICK - 9))
    sketch.force(complex(end, _THIN), UP * 32, _between(low, high), pull=False)
    if arm:
        sketch.dimension(_THICK * DOWN, complex(end, -_THIN), DOWN * 11, arm.label)
    return sketch
