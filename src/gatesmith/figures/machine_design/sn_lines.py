"""S-N lines on log-log axes, blocks of loading, and the damage that they do."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.quantities import power_of_ten
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, RIGHT, UP, Sketch


@dataclass(frozen=True)
class Level:
    """A stress amplitude and a number of cycles: those applied, or the life, as the drawing needs."""

    stress: Value
    cycles: Value

    @property
    def logs(self) -> tuple[float, float]:
        return math.log10(self.cycles.si), math.log10(self.stress.si)


def _log_axes(description: str, decades: tuple[float, float], bottom: float, top: float) -> Plot:
    plot = Plot(Sketch(description), decades, (bottom - 0.25 * (top - bottom), top), 200 + 95j)
    plot.axes(row(symbol("N"), " (log)"), row(symbol("S"), " (log)"))
    for power in range(math.ceil(decades[0]), math.floor(decades[1]) + 1):
        plot.mark_x(power, power_of_ten(power))
    return plot


def _mark_levels(plot: Plot, levels: Sequence[Level]) -> Sketch:
    for level in levels:
        plot.guides(*level.logs)
        plot.sketch.dot(plot.at(*level.logs), row(level.stress.label, ", ", level.cycles.named), UP + RIGHT, RIGHT)
    return plot.sketch


@figure
def sn_levels(high: Value, endurance: Value, levels: Sequence[Level]) -> Sketch:
    """The line from `high` at 1,000 cycles to the endurance limit at a million, with the life at each level."""
    top, bottom = math.log10(high.si), math.log10(endurance.si)
    points = "point" if len(levels) == 1 else "points"
    plot = _log_axes(f"The S-N line on log-log axes, with the working {points} marked.", (2.8, 6.8), bottom, top)
    plot.sketch.line(plot.at(3, top), plot.at(6, bottom), plot.at(6.8, bottom), pen=Pen.CURVE)
    for x, y, strength in ((3, top, high), (6, bottom, endurance)):
        plot.guides(x, y)
        plot.mark_y(y, strength.label)
    return _mark_levels(plot, levels)


@figure
def sn_line(high: Value, endurance: Value, stress: Value, life: Value) -> Sketch:
    """The same line with one point on it."""
    return sn_levels(high, endurance, [Level(stress, life)])


@figure
def basquin_line(levels: Sequence[Level]) -> Sketch:
    """A straight S-N line with no knee, through two or more levels and their lives."""
    (first, top), *_, (last, bottom) = sorted(level.logs for level in levels)
    plot = _log_axes(
        "A straight S-N line on log-log axes, with its points marked.", (first - 0.4, last + 0.4), bottom, top
    )
    plot.sketch.line(plot.at(first, top), plot.at(last, bottom), pen=Pen.CURVE)
    return _mark_levels(plot, levels)


@figure
def load_blocks(levels: Sequence[Level]) -> Sketch:
    """One block of completely reversed loading: a train of waves for each level, with the cycles applied."""
    sketch = Sketch("One block of loading: completely reversed cycles at each amplitude in turn.")
    span, tallest = 56, 28
    plot = Plot(sketch, (0, len(levels)), (-1, 1), complex(span * len(levels), 2 * tallest))
    plot.axes("time", "stress")
    greatest = max(level.stress.si for level in levels)
    for at, level in enumerate(levels):
        height, waves = clamp(level.stress.si / greatest, 0.15, 1), 3 + at
        shares = [step / (20 * waves) for step in range(20 * waves + 1)]
        sketch.line(*(plot.at(at + t, height * math.sin(math.tau * waves * t)) for t in shares), pen=Pen.CURVE)
        sketch.label(row("±", level.stress.label), plot.at(at + 0.5, height) + 2j, UP)
        sketch.dimension(plot.at(at, -1), plot.at(at + 1, -1), DOWN * 7, row(level.cycles.label, " cycles"))
    return sketch


@figure
def damage_bar(shares: Sequence[Value]) -> Sketch:
    """The whole life as a bar of length 1, filled from the left by the damage done at each level."""
    sketch = Sketch("A bar that stands for the whole life, with the share used at each stress level shaded.")
    length, start = 260, 0.0
    sketch.box(0, length + 14j, Fill.PAPER)
    for at, share in enumerate(shares):
        end = start + length * share.si
        sketch.box(start, end + 14j, (Fill.DARK, Fill.TINT)[at % 2])
        sketch.label(share.named, (start + end) / 2 + (15j, -1j)[at % 2], (UP, DOWN)[at % 2])
        start = end
    sketch.label("failure at 1", length + 2 + 7j, RIGHT)
    return sketch
