"""The standard symbols of mechanics, drawn between or at points of a sketch."""

from collections.abc import Sequence
from itertools import pairwise

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.sketch import Caption, Sketch, direction


def spring(sketch: Sketch, a: complex, b: complex, caption: Caption = "") -> None:
    along, length = direction(b - a), abs(b - a)
    coiled = min(0.7 * length, 60)
    turns = 2 * max(3, round(coiled / 9))
    start = a + along * (length - coiled) / 2
    zigzag = (start + along * complex(coiled * (at + 0.5) / turns, 4.5 * (-1) ** at) for at in range(turns))
    sketch.line(a, start, *zigzag, start + along * coiled, b)
    _beside(sketch, a, b, 5.5, caption)


def damper(sketch: Sketch, a: complex, b: complex, caption: Caption = "") -> None:
    along, middle = direction(b - a), (a + b) / 2
    sketch.line(a, middle - 6 * along)
    sketch.line(*(middle + along * each for each in (7 + 6j, -6 + 6j, -6 - 6j, 7 - 6j)))
    sketch.line(middle + 4j * along, middle - 4j * along, pen=Pen.HEAVY)
    sketch.line(middle, b)
    _beside(sketch, a, b, 7, caption)


def _beside(sketch: Sketch, a: complex, b: complex, reach: float, caption: Caption) -> None:
    across = direction(b - a) * 1j
    sides = sorted((across, -across), key=lambda side: -side.imag - 0.5 * side.real)
    sketch.label_any(caption, *(((a + b) / 2 + side * reach, side) for side in sides))


def hatch(sketch: Sketch, corners: Sequence[complex], slope: complex = 1 + 1j, gap: float = 4.5) -> None:
    """Parallel lines across a polygon."""
    turn = direction(slope)
    points = [each / turn for each in (*corners, corners[0])]
    low, high = min(each.imag for each in points), max(each.imag for each in points)
    for step in range(1, min(int((high - low) / gap), 300) + 1):
        level = low + step * gap - 1e-6
        cuts = sorted(
            a.real + (b.real - a.real) * (level - a.imag) / (b.imag - a.imag)
            for a, b in pairwise(points)
            if (a.imag < level) != (b.imag < level)
        )
        for start, end in zip(cuts[::2], cuts[1::2], strict=False):
            sketch.line(complex(start, level) * turn, complex(end, level) * turn, pen=Pen.THIN)


def pulley(sketch: Sketch, centre: complex, radius: float) -> None:
    sketch.circle(centre, radius)
    sketch.circle(centre, max(radius - 2.5, 0.5), None, Pen.THIN)
    sketch.circle(centre, 2, Fill.PAPER)


def spread_load(sketch: Sketch, a: complex, b: complex, heights: tuple[complex, complex], onto: bool) -> None:
    """Arrows between the line from `a` to `b` and a crest, which stands `heights` from its two ends."""
    sketch.line(a + heights[0], b + heights[1], pen=Pen.THIN)
    count = min(max(2, round(abs(b - a) / 12)), 60)
    for share in (at / count for at in range(count + 1)):
        foot, height = a + (b - a) * share, heights[0] + (heights[1] - heights[0]) * share
        if abs(height) > 4:
            sketch.arrow(*((foot + height, foot) if onto else (foot, foot + height)), Pen.THIN)
