"""Place a drawing's labels where they touch nothing, and turn the drawing into a box."""

import cmath
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from gatesmith.content.drawing import Drawing, Fill, Label, Pen
from gatesmith.render.pdf.boxes import Box, colour_code, polyline
from gatesmith.render.pdf.maths import maths_box

LABEL_SIZE = 9.0
_COMPASS = [cmath.rect(1, turn * cmath.pi / 4) for turn in (2, 0, 6, 4, 1, 3, 7, 5)]
_CLEAR = 0.7

_Rectangle = tuple[float, float, float, float]


@dataclass(frozen=True)
class PlacedLabel:
    """`at` is the left end of the baseline. `clear` is false if every spot touched something."""

    label: Label
    box: Box
    at: complex
    clear: bool


def place_labels(drawing: Drawing) -> list[PlacedLabel]:
    obstacles = _Obstacles(drawing)
    placed = []
    for label in drawing.labels:
        box = maths_box(label.content, LABEL_SIZE)
        spot = next((each for each in _candidates(label, box) if not obstacles.touch(each)), None)
        taken = spot or next(_candidates(label, box))
        obstacles.labels.append(taken)
        placed.append(PlacedLabel(label, box, complex(taken[0], taken[1] + box.down), spot is not None))
    return placed


def _candidates(label: Label, box: Box) -> Iterator[_Rectangle]:
    """The label's own spots, near and then further out, and last any side of its first point."""
    around = [(label.spots[0][0], side) for side in _COMPASS]
    half = complex(box.width, box.height) / 2
    for spots, distances in (
        (label.spots, (2.5, 5.5)),
        (around, (2.5, 6.0)),
        ([*label.spots, *around], (10.0, 15.0)),
    ):
        for point, side in spots:
            for distance in distances:
                centre = point
                if side:
                    unit = side / abs(side)
                    lean = complex(max(-1, min(1, 1.6 * unit.real)), max(-1, min(1, 1.6 * unit.imag)))
                    centre += unit * distance + complex(lean.real * half.real, lean.imag * half.imag)
                low, high = centre - half, centre + half
                yield low.real, low.imag, high.real, high.imag


class _Obstacles:
    def __init__(self, drawing: Drawing) -> None:
        segments = [
            pair
            for stroke in drawing.strokes
            if stroke.pen or stroke.fill is Fill.SOLID
            for pair in pairwise(stroke.points + stroke.points[:1] if stroke.closed else stroke.points)
        ]
        a, b = np.array(segments or [(1e9 + 0j, 1e9 + 0j)], dtype=np.complex128).T
        self._middle, self._reach = (a + b) / 2, (b - a) / 2
        self._span = np.abs(self._reach.real), np.abs(self._reach.imag)
        self.labels: list[_Rectangle] = []

    def touch(self, area: _Rectangle) -> bool:
        left, bottom, right, top = area
        if any(left < r + 3 and l - 3 < right and bottom < t + 0.5 and b - 0.5 < top for l, b, r, t in self.labels):
            return True
        # A segment misses a rectangle if they are apart along x, along y, or across the segment.
        wide, high = (right - left) / 2 + _CLEAR, (top - bottom) / 2 + _CLEAR
        offset = self._middle - complex(left + right, bottom + top) / 2
        across = np.abs((offset * self._reach.conj()).imag) <= wide * self._span[1] + high * self._span[0]
        near = (np.abs(offset.real) <= wide + self._span[0]) & (np.abs(offset.imag) <= high + self._span[1])
        return bool((near & across).any())


@cache
def _paint(pen: Pen | None, fill: Fill | None, closed: bool) -> tuple[str, str]:
    settings = f"{colour_code(fill.value)} rg " if fill else ""
    if pen:
        settings += f"{colour_code(pen.colour)} RG {pen.width} w [{' '.join(map(str, pen.dashes))}] 0 d "
    return settings, ("b" if fill else "s" if closed else "S") if pen else "f" if fill else "n"


def drawing_box(drawing: Drawing, labels: list[PlacedLabel]) -> Box:
    """A box that just holds the drawing, with its baseline at the bottom."""
    operators, current = ["1 j"], ""
    for stroke in drawing.strokes:
        settings, finish = _paint(stroke.pen, stroke.fill, stroke.closed)
        operators.append(f"{settings if settings != current else ''}{polyline(stroke.points)} {finish}")
        current = settings
    corners = [point for stroke in drawing.strokes for point in stroke.points]
    for each in labels:
        corners += [each.at - each.box.down * 1j, each.at + complex(each.box.width, each.box.up)]
    xs, ys = [point.real for point in corners], [point.imag for point in corners]
    inner = Box(path="\n".join(operators), children=[(each.at.real, each.at.imag, each.box) for each in labels])
    return Box(max(xs) - min(xs) + 2, max(ys) - min(ys) + 2, children=[(1 - min(xs), 1 - min(ys), inner)])
