"""The parts of a drawing that make it a chart: axes, and curves of formulas."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import parse_unit
from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.quantities import number_text
from gatesmith.drafting.kit import NO_WORDS, NOTHING, Formula, Value, Words
from gatesmith.drafting.parts import Frame, Part, PenName, pen_of
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch

_SAMPLES, _MOST_LINES = 241, 120


@dataclass(frozen=True, kw_only=True)
class Axis:
    """With no `to`, it spans the other parts. Each `step` is numbered in the `unit`, and split by `divisions` lines."""

    text: Words = NO_WORDS
    from_: Value = NOTHING
    to: Value = NOTHING
    unit: str = ""
    step: Value = NOTHING
    divisions: float = 1
    log: bool = False

    def span(self, held: Sequence[float]) -> tuple[float, float]:
        low = self.from_.si if NOTHING not in (self.from_, self.to) or self.from_.si else min([0, *held])
        high = self.to.si if self.to is not NOTHING else max([0, *held])
        return low, high if high > low else low + 1

    def scaled(self, value: float) -> float:
        return math.log10(value) if self.log else value

    def lines(self, low: float, high: float) -> list[tuple[float, bool]]:
        """Each graduation, and whether it is numbered."""
        if self.log:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)[:13]
            numbered = (1,) if len(powers) > 3 else (1, 2, 5)
            found = [(digit * 10.0**power, digit in numbered) for power in powers for digit in range(1, 10)]
        elif self.step.si > 0:
            parts = max(round(self.divisions), 1)
            first, last = math.floor(low / self.step.si * parts), math.ceil(high / self.step.si * parts)
            if last - first > _MOST_LINES:
                raise ValueError(f"an axis has more than {_MOST_LINES} lines")
            found = [(at * self.step.si / parts, at % parts == 0) for at in range(first, last + 1)]
        else:
            found = []
        slack = 1e-9 * (high - low)
        return [each for each in found if low - slack <= each[0] <= high + slack]

    def title(self) -> Caption:
        unit = parse_unit(self.unit).printed
        return "" if self.text is NO_WORDS else row(self.text, f" ({unit})") if unit else self.text

    def figure(self, value: float) -> str:
        return number_text(tidy(value / parse_unit(self.unit).factor))


@dataclass(frozen=True, kw_only=True)
class Axes(Part):
    """Makes the drawing a chart, with a scale of its own along each axis. A `grid` lets values be read off."""

    x: Axis = Axis()
    y: Axis = Axis()
    grid: bool = False

    def frame(self, held: Sequence[complex], size: complex) -> Frame:
        ends = self._spans(held)
        (left, right), (bottom, top) = (
            map(axis.scaled, span) for axis, span in zip((self.x, self.y), ends, strict=True)
        )
        return lambda point: complex(
            size.real * (self.x.scaled(point.real) - left) / (right - left),
            size.imag * (self.y.scaled(point.imag) - bottom) / (top - bottom),
        )

    def _spans(self, held: Sequence[complex]) -> tuple[tuple[float, float], tuple[float, float]]:
        return self.x.span([each.real for each in held]), self.y.span([each.imag for each in held])

    def draw_round(self, sketch: Sketch, held: Sequence[complex], size: complex) -> None:
        frame, ((left, right), (bottom, top)) = self.frame(held, size), self._spans(held)
        origin = 0j if self.grid else frame(complex(min(max(0, left), right), min(max(0, bottom), top)))
        for axis, lines, along, away in (
            (self.x, self.x.lines(left, right), RIGHT, DOWN),
            (self.y, self.y.lines(bottom, top), UP, LEFT),
        ):
            for value, is_numbered in lines:
                at = frame(complex(value, bottom) if along == RIGHT else complex(left, value))
                foot = complex(at.real, origin.imag) if along == RIGHT else complex(origin.real, at.imag)
                if self.grid:
                    reach = size.imag * UP if along == RIGHT else size.real * RIGHT
                    sketch.line(at, at + reach, pen=Pen.THIN if is_numbered else Pen.GRID)
                if is_numbered and (self.grid or value or along == UP):
                    sketch.line(foot, foot + 3 * away, pen=Pen.THIN)
                    sketch.label(axis.figure(value), foot + 3 * away, away)
        if self.grid:
            sketch.box(0, size, None)
            sketch.label(self.x.title(), size.real / 2 - 16j, DOWN)
            sketch.label(self.y.title(), (size.imag + 5) * UP, UP)
            return
        far = complex(size.real + 14, origin.imag), complex(origin.real, size.imag + 12)
        sketch.arrow(origin.imag * UP, far[0], Pen.THIN)
        sketch.arrow(origin.real, far[1], Pen.THIN)
        sketch.label(self.x.title(), far[0], RIGHT)
        sketch.label(self.y.title(), far[1], UP)


@dataclass(frozen=True, kw_only=True)
class Curve(Part):
    """`y`, and `x` if it differs, as the name `over` runs between two values. Steps are worked afresh at each point.

    A `shaded` curve is closed down to y = 0, as a bending moment diagram is.
    """

    over: str
    from_: Value
    to: Value
    y: Formula
    x: Formula = np.positive
    pen: PenName = "curve"
    shaded: bool = False
    log: bool = False

    @cached_property
    def _points(self) -> list[complex]:
        # A jump at an end belongs outside the curve, and one at a round place must not depend on rounding.
        shares = np.linspace(1e-9, 1 - 2e-9, _SAMPLES)
        start, end = self.from_.si, self.to.si
        with np.errstate(all="ignore"):
            along = start * np.power(np.divide(end, start), shares) if self.log else start + (end - start) * shares
            points = np.broadcast_to(self.x(along) + 1j * self.y(along), along.shape)
        return list(points[np.isfinite(points)].tolist())

    def places(self) -> list[complex]:
        return self._points

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        points = _thinned(list(map(frame, self._points)))
        if self.shaded:
            feet = (frame(complex(self._points[end].real)) for end in (-1, 0))
            sketch.shape(*points, *feet, fill=Fill.TINT, pen=pen_of(self.pen))
        else:
            sketch.line(*points, pen=pen_of(self.pen) or Pen.CURVE)
        spots = (
            (frame(self._points[int(share * len(self._points))]), side)
            for share in (0.7, 0.5, 0.85, 0.3)
            for side in (UP + RIGHT, UP + LEFT, DOWN)
        )
        sketch.label_any(self.caption(), *spots)


def _thinned(points: list[complex]) -> list[complex]:
    """Without the points that lie on a straight run, and with each jump upright."""
    rises = np.pad(np.abs(np.diff(np.imag(points))), 1)
    for at in (np.flatnonzero(rises[1:-1] > 2 + 8 * np.maximum(rises[:-2], rises[2:])) + 1).tolist():
        points[at] = complex(points[at - 1].real, points[at].imag)
    kept = [0]
    for at in range(1, len(points) - 1):
        start = points[kept[-1]]
        back = (points[at + 1] - start).conjugate()
        # A corner shows at the last point of a run, and a gentle bend in its middle.
        last, middle, slack = points[at] - start, points[(kept[-1] + at + 1) // 2] - start, 0.03 * abs(back)
        if abs((last * back).imag) > slack or abs((middle * back).imag) > slack:
            kept.append(at)
    return [points[at] for at in (*kept, -1)]
