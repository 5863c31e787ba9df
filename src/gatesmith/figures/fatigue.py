"""Stress cycles and mean-stress diagrams."""

import math
from collections.abc import Sequence
from typing import Literal

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.figures.kit import Value, figure
from gatesmith.figures.plot import Plot
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch

Criterion = Literal["soderberg", "goodman", "gerber", "asme", "yield"]

_NAMES = {
    "soderberg": "Soderberg",
    "goodman": "Goodman",
    "gerber": "Gerber",
    "asme": "ASME",
    "yield": "Yield",
}


@figure
def stress_cycle(
    high: Value, low: Value, axis: str = "Stress", mean: Value | None = None, amplitude: Value | None = None
) -> Sketch:
    """Two and a half waves of a stress or a load between two levels."""
    sketch = Sketch(f"{axis} against time: a wave between two levels.")
    middle, half = (high.si + low.si) / 2, (high.si - low.si) / 2
    plot = Plot(sketch, (0, 1), (min(low.si, 0) - 0.15 * half, max(high.si, 0)), 110 + 62j)
    plot.axes("Time", axis)
    waves = (plot.at(at / 80, middle + half * math.sin(at * math.pi / 16)) for at in range(81))
    sketch.line(*waves, pen=Pen.CURVE)
    for level in (high, low):
        sketch.line(plot.at(0, level.si), plot.at(1, level.si), pen=Pen.GUIDE)
        plot.mark_y(level.si, level.label)
    if mean:
        sketch.line(plot.at(0, middle), plot.at(1.2, middle), pen=Pen.CENTRE)
        sketch.label(mean.named, plot.at(1.45, middle), RIGHT, RIGHT + DOWN)
    if amplitude:
        sketch.dimension(plot.at(1, middle), plot.at(1, high.si), RIGHT * 20, amplitude.named)
    return sketch


def _limit(criterion: Criterion, share: float, endurance: float, strength: float) -> tuple[float, float]:
    if criterion == "asme":
        return strength * math.sin(share * math.pi / 2), endurance * math.cos(share * math.pi / 2)
    height = strength if criterion == "yield" else endurance
    return strength * share, height * (1 - share ** (2 if criterion == "gerber" else 1))


@figure
def mean_stress_diagram(
    lines: Sequence[Criterion],
    mean: Value,
    amplitude: Value,
    endurance: Value,
    Syt: Value | None = None,
    Sut: Value | None = None,
    fos: Value | None = None,
    shear: bool = False,
) -> Sketch:
    """Failure lines with the working point. With `fos`, the load line runs on to where it meets the limit."""
    sketch = Sketch(f"Amplitude against mean stress, with the {' and '.join(map(_NAMES.__getitem__, lines))} limits.")
    ends = {name: Sut if name in ("goodman", "gerber") else Syt for name in lines}
    strengths = {name: end for name, end in ends.items() if end}
    top = max(endurance.si, amplitude.si, strengths["yield"].si if "yield" in strengths else 0)
    plot = Plot(sketch, (0, max(mean.si, *(each.si for each in strengths.values()))), (0, top), 200 + 95j)
    plot.axes(*(symbol(f"{'tau' if shear else 'sigma'}_{part}") for part in "ma"))
    plot.mark_y(endurance.si, endurance.named)
    for strength in dict.fromkeys(strengths.values()):
        plot.mark_x(strength.si, strength.named)
    point = plot.at(mean.si, amplitude.si)
    sketch.line(plot.origin, plot.origin + (point - plot.origin) * max(fos.si if fos else 1, 1), pen=Pen.THIN)
    for pen, (name, strength) in zip((Pen.CURVE, Pen.SECOND, Pen.THIRD, Pen.HIDDEN), strengths.items(), strict=False):
        points = plot.curve(lambda share: _limit(name, share, endurance.si, strength.si), pen)  # noqa: B023
        sketch.label_any(
            _NAMES[name],
            *((points[at], side) for side in (UP + RIGHT, DOWN + LEFT) for at in (33, 39, 8, 20)),
        )
    sketch.dot(point, "P", UP + LEFT, DOWN + RIGHT, UP, RIGHT)
    sketch.label(row("P (", mean.label, ", ", amplitude.label, ")"), plot.corner + plot.size, DOWN + LEFT, UP + LEFT)
    if fos:
        sketch.dot(plot.origin + (point - plot.origin) * fos.si)
    return sketch
