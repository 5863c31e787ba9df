"""Place a drawing's labels where they touch nothing, and turn the drawing into a box."""

import cmath
from collections.abc import Iterator
from functools import cache, lru_cache

import numpy as np
from msgspec import Struct

from gatesmith.content.drawing import Drawing, Fill, Label, Pen, Stroke
from gatesmith.render.pdf.boxes import Box, colour_code, polyline
from gatesmith.render.pdf.maths import maths_box
from gatesmith.render.pdf.pictures import picture_box

LABEL_SIZE = 9.0
_COMPASS = [cmath.rect(1, turn * cmath.pi / 4) for turn in (2, 0, 6, 4, 1, 3, 7, 5)]
_CLEAR = 0.7

_Rectangle = tuple[float, float, float, float]
_Spots = tuple[tuple[complex, complex], ...]


class PlacedLabel(Struct, frozen=True, gc=False):
    """`at` is the left end of the baseline. `clear` is false if every spot touched something."""

    label: Label
    box: Box
    at: complex
    clear: bool


def place_labels(drawing: Drawing) -> list[PlacedLabel]:
    """A picture's labels are pinned, so none of them needs a place."""
    if drawing.artwork:
        return []
    boxes = [maths_box(label.content, LABEL_SIZE) for label in drawing.labels]
    wanted = tuple((label.spots, box.width, box.height) for label, box in zip(drawing.labels, boxes, strict=True))
    return [
        PlacedLabel(label, box, corner + box.down * 1j, clear)
        for label, box, (corner, clear) in zip(drawing.labels, boxes, _places(drawing.strokes, wanted), strict=True)
    ]


@lru_cache(maxsize=2048)
def _places(strokes: tuple[Stroke, ...], wanted: tuple[tuple[_Spots, float, float], ...]) -> list[tuple[complex, bool]]:
    """Each label's bottom left corner, and whether it is clear. Many draws differ only in their labels' digits."""
    obstacles, places = _Obstacles(strokes), []
    for label in wanted:
        spot = next((each for each in _candidates(*label) if not obstacles.touch(each)), None)
        obstacles.labels.append(taken := spot or next(_candidates(*label)))
        places.append((complex(*taken[:2]), spot is not None))
    return places


def _candidates(own: _Spots, width: float, height: float) -> Iterator[_Rectangle]:
    """The label's own spots, near and then further out, and last any side of its first point."""
    half = complex(width, height) / 2
    for use_own, use_around, distances in ((1, 0, (2.5, 5.5)), (0, 1, (2.5, 6.0)), (1, 1, (10.0, 15.0))):
        spots = own * use_own + tuple((own[0][0], side) for side in _COMPASS * use_around)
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
    def __init__(self, strokes: tuple[Stroke, ...]) -> None:
        starts: list[complex] = [1e9]
        ends: list[complex] = [1e9]
        for stroke in strokes:
            if stroke.pen or stroke.fill is Fill.SOLID:
                starts += stroke.points if stroke.closed else stroke.points[:-1]
                ends += stroke.points[1:] + stroke.points[:1] if stroke.closed else stroke.points[1:]
        a, b = np.array(starts, dtype=np.complex128), np.array(ends, dtype=np.complex128)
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
        near = (np.abs(offset.real) <= wide + self._span[0]) & (np.abs(offset.imag) <= high + self._span[1])
        if not np.count_nonzero(near):
            return False
        across = np.abs((offset * self._reach.conj()).imag) <= wide * self._span[1] + high * self._span[0]
        return bool(np.count_nonzero(near & across))


@cache
def _paint(pen: Pen | None, fill: Fill | None, closed: bool) -> tuple[str, str]:
    settings = f"{colour_code(fill.value)} rg " if fill else ""
    if pen:
        settings += f"{colour_code(pen.colour)} RG {pen.width} w [{' '.join(map(str, pen.dashes))}] 0 d "
    return settings, ("b" if fill else "s" if closed else "S") if pen else "f" if fill else "n"


@lru_cache(maxsize=8192)
def _traced(stroke: Stroke) -> tuple[str, str, _Rectangle]:
    settings, finish = _paint(stroke.pen, stroke.fill, stroke.closed)
    xs, ys = [point.real for point in stroke.points], [point.imag for point in stroke.points]
    return settings, f"{polyline(stroke.points)} {finish}", (min(xs), min(ys), max(xs), max(ys))


@lru_cache(maxsize=2048)
def _outline(strokes: tuple[Stroke, ...]) -> tuple[str, _Rectangle]:
    operators, current, areas = ["1 j"], "", []
    for settings, path, area in map(_traced, strokes):
        operators.append(path if settings == current else settings + path)
        current = settings
        areas.append(area)
    return "\n".join(operators), _around(areas)


def _around(areas: list[_Rectangle]) -> _Rectangle:
    lefts, bottoms, rights, tops = zip(*areas, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def drawing_box(drawing: Drawing, labels: list[PlacedLabel]) -> Box:
    """A box that just holds the drawing, with its baseline at the bottom."""
    if drawing.artwork:
        return picture_box(drawing, drawing.artwork)
    path, area = _outline(drawing.strokes)
    children = [(each.at.real, each.at.imag, each.box) for each in labels]
    left, bottom, right, top = _around(
        [area, *((x, y - box.down, x + box.width, y + box.up) for x, y, box in children)]
    )
    return Box(right - left + 2, top - bottom + 2, children=[(1 - left, 1 - bottom, Box(path=path, children=children))])
