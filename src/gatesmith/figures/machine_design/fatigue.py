"""Stress cycles and mean-stress diagrams."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch

Criterion = Literal["soderberg", "goodman", "gerber", "asme", "yield"]

_NAMES = {
    "soderberg": "Soderberg",
    "goodman": "Goodman",
    "gerber": "Gerber",
    "asme": "ASME",
    "yield": "Yield",
}
_PENS = (Pen.CURVE, Pen.SECOND, Pen.THIRD, Pen.HIDDEN, Pen.OUTLINE)


@figure
def stress_cycle(
    high: Value, low: Value, axis: str = "Stress", mean: Value | None = None, amplitude: Value | None = None
) -> Sketch:
    """Two waves of a stress or a load between two levels. A small ripple on a large mean is drawn larger."""
    sketch = Sketch(f"{axis} against time: a wave between two levels.")
    middle, half = (high.si + low.si) / 2, (high.si - low.si) / 2
    reach = 3.5 * half or abs(middle)
    bottom = clamp(0, middle - reach, low.si - 0.15 * half) if low.si else 0
    plot = Plot(sketch, (0, 1), (bottom, clamp(0, high.si, middle + reach)), 78 + 62j)
    plot.axes("Time", axis)
    sketch.line(*(plot.at(at / 80, middle + half * math.sin(at * math.pi / 20)) for at in range(81)), pen=Pen.CURVE)
    for level in (high, low):
        sketch.line(plot.at(0, level.si), plot.at(1, level.si), pen=Pen.GUIDE)
        plot.mark_y(level.si, level.label)
    if mean or amplitude:
        sketch.line(plot.at(0, middle), plot.at(1, middle), pen=Pen.CENTRE)
    if mean:
        plot.mark_y(middle, mean.named)
    if amplitude:
        far = high if middle >= 0 else low
        sketch.dimension(plot.at(1, middle), plot.at(1, far.si), RIGHT * 6, amplitude.named)
    return sketch


def _limit(criterion: Criterion, height: float, strength: float, share: float) -> tuple[float, float]:
    """A point on a limit that falls from `height` to the mean `strength`. The yield line is cut off at that height."""
    if criterion == "asme":
        return strength * math.sin(share * math.pi / 2), height * math.cos(share * math.pi / 2)
    if criterion == "yield":
        amplitude = min(height, strength) * (1 - share)
        return strength - amplitude, amplitude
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
    """Failure lines with the working point and its load line. With `fos`, a ring marks where that meets the limit."""
    names = ", ".join(_NAMES[name] for name in lines)
    sketch = Sketch(f"Amplitude against mean stress, with the load line and the limit of failure ({names}).")
    ends = {name: Sut if name in ("goodman", "gerber") else Syt for name in lines}
    strengths = {name: end for name, end in ends.items() if end}
    top = max(endurance.si * (1.25 if "yield" in strengths else 1), amplitude.si)
    right = max(mean.si, *(each.si for each in strengths.values()))
    plot = Plot(sketch, (0, right), (0, top), 200 + 95j)
    plot.axes(*(symbol(f"{'tau' if shear else 'sigma'}_{part}") for part in "ma"))
    plot.mark_y(endurance.si, endurance.named)
    for strength in sorted(dict.fromkeys(strengths.values()), key=lambda each: each.si):
        plot.mark_x(strength.si, strength.named)
    key = plot.size + 12j
    for pen, (name, strength) in zip(_PENS, strengths.items(), strict=False):
        points = plot.curve(partial(_limit, name, top if name == "yield" else endurance.si, strength.si), pen)
        if len(strengths) > 1:
            key += DOWN * 13
            sketch.line(key - 24, key - 4, pen=pen)
            sketch.label(_NAMES[name], key - 4, RIGHT)
        else:
            sketch.label_any(_NAMES[name], *((points[at], UP + RIGHT) for at in (37, 41, 8, 20)))
    _draw_load_line(plot, plot.at(mean.si, amplitude.si), fos.si if fos else None)
    sketch.label(row("Working point W (", mean.label, ", ", amplitude.label, ")"), plot.size + 10j, UP + LEFT)
    return sketch


def _draw_load_line(plot: Plot, point: complex, fos: float | None) -> None:
    """From the origin through the working point, and on to the limit if that lies beyond."""
    sketch, ray = plot.sketch, point - plot.origin
    reach = ray * max(fos or 1, 1)
    sketch.line(plot.origin, plot.origin + reach, pen=Pen.THIN)
    if fos:
        sketch.circle(plot.origin + ray * fos, 2, Fill.PAPER)
    sketch.dot(point, "W", UP + LEFT, DOWN + RIGHT, UP, LEFT, RIGHT)
    if ray.real > 0:
        places = [plot.origin + reach * share for share in (0.4, 0.55, 0.7, 0.25, 0.85)]
        sketch.label_any("Load line", *((place, side) for side in (DOWN + RIGHT, UP + LEFT) for place in places))
