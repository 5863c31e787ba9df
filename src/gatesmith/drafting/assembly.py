"""Put parts together as one drawing."""

from collections.abc import Sequence

from gatesmith.drafting import parts as p
from gatesmith.drafting.charts import Axes, Curve
from gatesmith.drafting.kit import clamp
from gatesmith.drafting.sketch import Sketch

AnyPart = (
    p.Line | p.Arc | p.Circle | p.Shape | p.Hatching | p.Ground | p.Support | p.Force | p.Moment | p.Spread
    | p.Spring | p.Damper | p.Mass | p.Pulley | p.Dimension | p.Angle | p.Label | Axes | Curve
)  # fmt: skip
WIDTH, HEIGHT = 220.0, 130.0
_FURTHEST = 2000


def size_of(width: float, height: float) -> complex:
    return complex(clamp(width, 20, 400), clamp(height, 20, 250))


def drawing(
    says: str, parts: Sequence[AnyPart], width: float = WIDTH, height: float = HEIGHT, fit: bool = True
) -> Sketch:
    """Your own drawing, from parts. It is scaled to `fit` a `width` and `height` in points; otherwise its
    coordinates are points. `says` describes it where it cannot be seen.
    """
    sketch, size, shown = Sketch(says), size_of(width, height), [part for part in parts if part.when]
    held = [point for part in shown for point in part.places()]
    axes = next((part for part in shown if isinstance(part, Axes)), None)
    scaled = axes.frame(held, size) if axes else _fitted(held, size) if fit else complex

    def frame(point: complex) -> complex:
        if not abs(at := scaled(point)) < _FURTHEST:
            raise ValueError("a part lies far outside it, or has no place")
        return at

    if axes:
        axes.draw_round(sketch, held, size)
    for part in shown:
        if not isinstance(part, Axes):
            part.draw(sketch, frame)
    if not sketch.strokes:
        raise ValueError("it has no lines")
    return sketch


def _fitted(held: Sequence[complex], size: complex) -> p.Frame:
    """One scale in both directions, so that angles and circles stay true."""
    xs, ys = [each.real for each in held], [each.imag for each in held]
    corner, reach = complex(min(xs), min(ys)), max((max(xs) - min(xs)) / size.real, (max(ys) - min(ys)) / size.imag)
    return lambda point: (point - corner) / (reach or 1)
