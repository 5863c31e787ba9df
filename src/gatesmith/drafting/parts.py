"""The parts from which a drawing is put together in YAML.

Places are formulas, which the drawing scales to its size. Symbols, such as supports and arrows, have a fixed size.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import Node, row
from gatesmith.content.plain import plain
from gatesmith.drafting import kit, symbols
from gatesmith.drafting.kit import NO_WORDS, NOTHING, Condition, Point, Value, Words, clamp
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch, direction

# Takes a place in the author's coordinates to one on the sketch.
Frame = Callable[[complex], complex]
PenName = Literal["outline", "thin", "heavy", "hidden", "centre", "guide", "curve", "second", "third", "none"]
FillName = Literal["body", "dark", "paper", "tint", "solid", "none"]
Side = Literal["up", "down", "left", "right", "up-left", "up-right", "down-left", "down-right", "centre"]

_SIDES = {"up": UP, "down": DOWN, "left": LEFT, "right": RIGHT, "centre": 0j}


def place(point: Point) -> complex:
    return complex(point[0].si, point[1].si)


def pen_of(name: PenName) -> Pen | None:
    return None if name == "none" else Pen[name.upper()]


def _toward(side: Side) -> complex:
    return sum((_SIDES[each] for each in side.split("-")), 0j)


def _fill_of(name: FillName) -> Fill | None:
    return None if name == "none" else Fill[name.upper()]


@dataclass(frozen=True, kw_only=True)
class Part:
    """`label` prints a value if the student is told it, and otherwise its symbol. `text` goes before it."""

    label: Value = NOTHING
    text: Words = NO_WORDS
    when: Condition = True

    def places(self) -> list[complex]:
        """Those that the drawing must hold."""
        own = vars(self)
        points = [own[key] for key in ("at", "from_", "to") if isinstance(own.get(key), list | tuple)]
        return list(map(place, [*points, *own.get("points", ())]))

    def caption(self, signed: bool = True) -> Caption:
        nodes: list[Node | str] = [self.text] if self.text is not NO_WORDS else []
        # A sign such as ⌀ stands close to its value.
        nodes += [" "] if nodes and self.label is not NOTHING and not plain([self.text]).endswith("⌀") else []
        nodes += [self.label.label if signed else self.label.size] if self.label is not NOTHING else []
        return row(*nodes) if nodes else ""

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Line(Part):
    """Straight lines through the points. A `member` is a bar with a body."""

    points: Sequence[Point]
    pen: PenName = "outline"
    arrow: Literal["none", "end", "both"] = "none"
    member: bool = False

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        points = list(map(frame, self.places()))
        if self.member:
            sketch.shape(*_offset(points, 2.5), *_offset(points[::-1], 2.5))
        elif pen := pen_of(self.pen):
            sketch.line(*points, pen=pen)
        for tip, before in [(points[-1], points[-2]), (points[0], points[1])][
            : ("none", "end", "both").index(self.arrow)
        ]:
            sketch.head(tip, tip - before, 4.8 if self.pen == "thin" else 6.5)
        middle, across = (points[0] + points[1]) / 2, direction(points[1] - points[0]) * 1j
        sketch.label_any(self.caption(), *((middle + side * 2.5 * self.member, side) for side in (across, -across)))


def _offset(points: list[complex], reach: float) -> list[complex]:
    """The points moved to the left of the line, with mitred corners."""
    moved = []
    for at, point in enumerate(points):
        into = direction(point - points[at - 1] if at else points[1] - point)
        out = direction(points[at + 1] - point) if at + 1 < len(points) else into
        mean = direction(into + out)
        moved.append(point + mean * 1j * reach / max((mean / into).real, 0.4))
    return moved


@dataclass(frozen=True, kw_only=True)
class Shape(Part):
    """A polygon. Two points are the opposite corners of a rectangle."""

    points: Sequence[Point]
    fill: FillName = "body"
    pen: PenName = "outline"

    def corners(self, frame: Frame) -> list[complex]:
        a, b, *rest = map(frame, self.places())
        return [a, b, *rest] if rest else [a, complex(b.real, a.imag), b, complex(a.real, b.imag)]

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        corners = self.corners(frame)
        sketch.shape(*corners, fill=_fill_of(self.fill), pen=pen_of(self.pen))
        sketch.label(self.caption(), sum(corners, 0j) / len(corners))


@dataclass(frozen=True, kw_only=True)
class Hatching(Shape):
    """A shape filled with slanting lines, as a cut section is."""

    fill: FillName = "none"
    slant: Literal["right", "left"] = "right"

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        super().draw(sketch, frame)
        symbols.hatch(sketch, self.corners(frame), 1 + 1j if self.slant == "right" else 1 - 1j)


@dataclass(frozen=True, kw_only=True)
class Circle(Part):
    """A circle about a centre."""

    at: Point
    radius: Value
    fill: FillName = "body"
    pen: PenName = "outline"

    def outline(self) -> list[complex]:
        return [place(self.at) + cmath.rect(self.radius.si, math.tau * step / 48) for step in range(48)]

    def places(self) -> list[complex]:
        return self.outline()

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        points = list(map(frame, self.outline()))
        sketch.shape(*points, fill=_fill_of(self.fill), pen=pen_of(self.pen))
        sketch.label_any(self.caption(), *((points[at], points[at] - frame(place(self.at))) for at in (6, 18, 42, 30)))


@dataclass(frozen=True, kw_only=True)
class Arc(Part):
    """Part of a circle, between two angles that are measured anticlockwise from the right."""

    at: Point
    radius: Value
    from_: kit.Angle
    to: kit.Angle
    pen: PenName = "outline"
    arrow: bool = False

    def places(self) -> list[complex]:
        angles = (self.from_.si + (self.to.si - self.from_.si) * step / 36 for step in range(37))
        return [place(self.at) + cmath.rect(self.radius.si, angle) for angle in angles]

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        points = list(map(frame, self.places()))
        sketch.line(*points, pen=pen_of(self.pen) or Pen.THIN)
        if self.arrow:
            sketch.head(points[-1], points[-1] - points[-4])
        sketch.label(self.caption(), points[18], direction(points[18] - frame(place(self.at))))


@dataclass(frozen=True, kw_only=True)
class Pulley(Circle):
    """A wheel on a pin."""

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        centre, rim = frame(place(self.at)), list(map(frame, self.outline()))
        symbols.pulley(sketch, centre, abs(rim[0] - centre))
        sketch.label_any(self.caption(), *((rim[at], rim[at] - centre) for at in (6, 18, 42, 30)))


@dataclass(frozen=True, kw_only=True)
class Ground(Part):
    """A fixed surface, hatched on the right as one goes along it."""

    from_: Point
    to: Point

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        a, b = map(frame, self.places())
        sketch.ground(a, b)
        sketch.label(self.caption(), (a + b) / 2 - 5j * direction(b - a), -1j * direction(b - a))


@dataclass(frozen=True, kw_only=True)
class Support(Part):
    """A support whose ground lies on the `side` given. A hinge is a pin between two members."""

    at: Point
    type: Literal["pin", "roller", "fixed", "spring", "hinge"] = "pin"
    side: Side = "down"

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        at, away = frame(place(self.at)), direction(_toward(self.side))
        across = away * 1j
        if self.type in ("fixed", "spring"):
            foot = at + away * (30 if self.type == "spring" else 0)
            sketch.ground(foot - across * 13, foot + across * 13)
            if self.type == "spring":
                symbols.spring(sketch, at, foot, self.caption())
                return
        else:
            if self.type != "hinge":
                sketch.support(at, self.type == "roller", away)
            sketch.circle(at, 2.2, Fill.PAPER)
        spots = [(at + away * 5 + side * 9, side) for side in (-across, across)] + [(at + away * 17, away)]
        sketch.label_any(self.caption(), *([(at - away * 3, -away), (at, away)] if self.type == "hinge" else spots))


@dataclass(frozen=True, kw_only=True)
class Force(Part):
    """An arrow that points along `angle`, or down. Its tip is at the point, unless it is a `pull`.

    A negative `label` turns it round.
    """

    at: Point
    angle: kit.Angle = NOTHING
    pull: bool = False
    length: float = 28

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        pointing = DOWN if self.angle is NOTHING else cmath.rect(1, self.angle.si)
        outward = pointing * clamp(self.length, 8, 150) * (1 if self.pull else -1)
        sketch.force(frame(place(self.at)), outward, self.caption(signed=False), self.pull != (self.label.si < 0))


@dataclass(frozen=True, kw_only=True)
class Moment(Part):
    """A curved arrow on one `side` of a point. A negative `label` turns it round. A `torque` is seen edge on."""

    at: Point
    clockwise: bool = True
    side: Side = "up"
    torque: bool = False

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        facing = math.degrees(cmath.phase(_toward(self.side)))
        sweep = (140 if self.torque else 75) * (1 if self.clockwise != (self.label.si < 0) else -1)
        at, squash = frame(place(self.at)), 0.4 if self.torque else 1
        sketch.turn(at, 16, facing + sweep, facing - sweep, self.caption(signed=False), squash)


@dataclass(frozen=True, kw_only=True)
class Spread(Part):
    """A load spread on the left of the line, as one goes along it. It may vary from `start` to `end`."""

    from_: Point
    to: Point
    start: Value = NOTHING
    end: Value = NOTHING

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        a, b = map(frame, self.places())
        out = direction(b - a) * 1j
        sizes = (1.0, 1.0) if self.start is self.end else (abs(self.start.si), abs(self.end.si))
        first, last = (out * (16 if sizes[0] == sizes[1] else 26) * size / max(sizes) for size in sizes)
        symbols.spread_load(sketch, a + out * 2.5, b + out * 2.5, (first, last), onto=self.label.si >= 0)
        share = 0.5 if sizes[0] == sizes[1] else float(sizes[1] > sizes[0])
        sketch.label(self.caption(signed=False), a + out * 2.5 + first + (b + last - a - first) * share, out)


@dataclass(frozen=True, kw_only=True)
class Spring(Ground):
    """A coil between two points."""

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        symbols.spring(sketch, frame(place(self.from_)), frame(place(self.to)), self.caption())


@dataclass(frozen=True, kw_only=True)
class Damper(Ground):
    """A dashpot between two points."""

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        symbols.damper(sketch, frame(place(self.from_)), frame(place(self.to)), self.caption())


@dataclass(frozen=True, kw_only=True)
class Mass(Part):
    """A block or a ball of a fixed size. It is centred on the point, or lies on one `side` of it."""

    at: Point
    side: Side = "centre"
    width: float = 40
    height: float = 24
    round: bool = False

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        half, side = complex(clamp(self.width, 2, 200), clamp(self.height, 2, 200)) / 2, _toward(self.side)
        half = (1 + 1j) * half.imag if self.round else half
        centre = frame(place(self.at)) + complex(side.real * half.real, side.imag * half.imag)
        if self.round:
            sketch.circle(centre, half.imag, Fill.DARK)
        else:
            sketch.box(centre - half, centre + half, Fill.DARK)
        sketch.label_any(self.caption(), (centre, 0j), (centre + half.real, RIGHT), (centre - half.imag * 1j, DOWN))


@dataclass(frozen=True, kw_only=True)
class Dimension(Ground):
    """The distance between two points, on a line that stands `offset` points to one `side` of the first."""

    side: Side = "down"
    offset: float = 22

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        a, b = map(frame, self.places())
        away, across = direction(_toward(self.side)), direction(b - a) * 1j
        if "-" in self.side:
            away = across if (across / away).real > 0 else -across
        sketch.dimension(a, b, away * clamp(self.offset, 0.01, 200), self.caption(signed=False))


@dataclass(frozen=True, kw_only=True)
class Angle(Part):
    """The angle at a point between two directions, which are measured anticlockwise from the right."""

    at: Point
    from_: kit.Angle
    to: kit.Angle
    radius: float = 20

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        ends = (math.degrees(each.si) for each in (self.from_, self.to))
        start, end = (clamp(each, -720, 720) for each in ends)
        sketch.angle(frame(place(self.at)), clamp(self.radius, 4, 100), start, end, self.caption(signed=False))


@dataclass(frozen=True, kw_only=True)
class Label(Part):
    """Words or a value beside a point, which may have a `dot`, or an arrow to it from a `leader` of that length."""

    at: Point
    side: Side = "up"
    dot: bool = False
    leader: float = 0

    def draw(self, sketch: Sketch, frame: Frame) -> None:
        at, side = frame(place(self.at)), _toward(self.side)
        if self.dot:
            sketch.dot(at)
        if self.leader > 0:
            sketch.leader(at, direction(side) * min(self.leader, 100), self.caption())
        else:
            sketch.label(self.caption(), at, side)
