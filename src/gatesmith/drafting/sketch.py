"""A drawing board with the strokes of engineering drawing. Points are x + yj, in printer's points."""

import cmath
import math
from functools import lru_cache

from gatesmith.content.drawing import Drawing, Fill, Label, Pen, Stroke
from gatesmith.content.inline import Node, Text

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j

Caption = Node | str


def polar(radius: float, degrees: float) -> complex:
    return cmath.rect(radius, math.radians(degrees))


def direction(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def arc_points(centre: complex, radius: float, start: float, end: float, squash: float = 1) -> list[complex]:
    """Points along an arc between two angles in degrees. `squash` scales its width, to make an ellipse."""
    return [centre + offset for offset in _arc(radius, start, end, squash)]


@lru_cache(maxsize=2048)
def _arc(radius: float, start: float, end: float, squash: float) -> list[complex]:
    count = max(2, math.ceil(abs(end - start) * math.sqrt(max(radius, 4)) / 45))
    offsets = (polar(radius, start + (end - start) * at / count) for at in range(count + 1))
    return [complex(offset.real * squash, offset.imag) for offset in offsets]


class Sketch:
    """Later strokes cover earlier ones. The frame is fitted round whatever is drawn."""

    def __init__(self, description: str) -> None:
        self.description = description
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []

    def finished(self) -> Drawing:
        return Drawing(tuple(self.strokes), tuple(self.labels), self.description)

    def line(self, *points: complex, pen: Pen = Pen.OUTLINE) -> None:
        self.strokes.append(Stroke(points, pen))

    def shape(self, *points: complex, fill: Fill | None = Fill.BODY, pen: Pen | None = Pen.OUTLINE) -> None:
        self.strokes.append(Stroke(points, pen, fill, closed=True))

    def box(self, a: complex, b: complex, fill: Fill | None = Fill.BODY, pen: Pen | None = Pen.OUTLINE) -> None:
        """A rectangle from two opposite corners."""
        self.shape(a, complex(b.real, a.imag), b, complex(a.real, b.imag), fill=fill, pen=pen)

    def circle(
        self, centre: complex, radius: float, fill: Fill | None = Fill.BODY, pen: Pen | None = Pen.OUTLINE
    ) -> None:
        self.shape(*arc_points(centre, radius, 0, 360)[:-1], fill=fill, pen=pen)

    def dot(self, at: complex, caption: Caption = "", *toward: complex) -> None:
        self.circle(at, 1.7, Fill.SOLID, None)
        self.label(caption, at, *toward)

    def label(self, caption: Caption, at: complex, *toward: complex) -> None:
        """Set a caption beside a point, on the first free one of the sides named. With none, centre it there."""
        self.label_any(caption, *[(at, side) for side in toward or (0j,)])

    def label_any(self, caption: Caption, *spots: tuple[complex, complex]) -> None:
        """Set a caption at the first free one of several (point, side) spots."""
        if caption:
            self.labels.append(Label(Text(caption) if isinstance(caption, str) else caption, spots))

    def head(self, tip: complex, pointing: complex, length: float = 6.5) -> None:
        back = -direction(pointing) * length
        self.shape(tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j), fill=Fill.SOLID, pen=None)

    def arrow(self, tail: complex, tip: complex, pen: Pen = Pen.LOAD) -> None:
        length = min(6.5 if pen.width > 1 else 4.8, abs(tip - tail))
        self.line(tail, tip - direction(tip - tail) * length * 0.8, pen=pen)
        self.head(tip, tip - tail, length)

    def force(self, at: complex, outward: complex, caption: Caption = "", pull: bool = True) -> None:
        """An arrow that lies from `at` to `at + outward`: away from the point if it pulls, else on to it."""
        far, side = at + outward, direction(outward)
        self.arrow(*((at, far) if pull else (far, at)))
        self.label(caption, far, side, side * 1j, side * -1j)

    def turn(
        self,
        centre: complex,
        radius: float,
        start: float,
        end: float,
        caption: Caption = "",
        squash: float = 1,
    ) -> None:
        """A curved arrow for a couple. Squashed to about 0.4, it is a torque round a level shaft."""
        points = arc_points(centre, radius, start, end, squash)
        neck = next((point for point in reversed(points) if abs(point - points[-1]) > 5), points[0])
        self.line(*points[: points.index(neck) + 1], (neck + points[-1]) / 2, pen=Pen.LOAD)
        self.head(points[-1], points[-1] - neck)
        spots = (points[len(points) // 2], points[0], points[-1])
        self.label_any(caption, *((point, direction(point - centre)) for point in spots))

    def angle(self, vertex: complex, radius: float, start: float, end: float, caption: Caption) -> None:
        self.line(*arc_points(vertex, radius, start, end), pen=Pen.THIN)
        middle = polar(1, (start + end) / 2)
        beyond = ((vertex + middle * (radius + extra), middle) for extra in (0, 7, 14))
        beside = [(vertex + polar(radius, start), polar(1, start - math.copysign(60, end - start)))]
        self.label_any(caption, *beyond, *beside)

    def dimension(self, a: complex, b: complex, offset: complex, caption: Caption) -> None:
        """Dimension the distance between two points, on a line `offset` away from `a` and square to that offset."""
        out = direction(offset)
        start = a + offset
        end = b + out * ((start - b) / out).real
        along = direction(end - start)
        for point, foot in ((a, start), (b, end)):
            reach = direction(foot - point)
            if abs(foot - point) > 2:
                self.line(point + reach * 1.5, foot + reach * 2.5, pen=Pen.THIN)
        tight = abs(end - start) < 14
        spill = along * (9 if tight else 0)
        self.line(start - spill, end + spill, pen=Pen.THIN)
        self.head(start, along if tight else -along, 4.8)
        self.head(end, -along if tight else along, 4.8)
        middle = (start + end) / 2
        self.label_any(caption, (middle, out), (middle, -out), (end + spill, along), (start - spill, -along))

    def leader(self, at: complex, outward: complex, caption: Caption) -> None:
        """A thin arrow from a caption to a feature, such as a fillet or a hole."""
        self.arrow(at + outward, at, Pen.THIN)
        self.label(caption, at + outward, direction(outward), RIGHT if outward.real >= 0 else LEFT)

    def ground(self, a: complex, b: complex) -> None:
        """A fixed surface, hatched on the right as one goes from `a` to `b`."""
        self.line(a, b)
        count = max(2, round(abs(b - a) / 4.5))
        for at in range(1, count + 1):
            start = a + (b - a) * at / count
            self.line(start, start + direction(b - a) * (-4 - 4j), pen=Pen.THIN)

    def support(self, at: complex, roller: bool = False, toward: complex = DOWN) -> None:
        """A pin or a roller, reaching 12 points from `at` to its ground."""
        across, depth = toward * 1j, 8 if roller else 12
        self.shape(at, at + toward * depth - across * 6, at + toward * depth + across * 6, fill=Fill.PAPER)
        for side in (-3.5, 3.5) if roller else ():
            self.circle(at + toward * 10 + across * side, 2, Fill.PAPER, Pen.THIN)
        self.ground(at + toward * 12 - across * 10, at + toward * 12 + across * 10)
