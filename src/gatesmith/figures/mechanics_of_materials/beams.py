"""A beam with its supports, and with point loads, couples and distributed loads of either sign."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import Operator, Row, Text, row
from gatesmith.drafting.kit import NOTHING, Angle, Value, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch, polar
from gatesmith.drafting.symbols import spring
from gatesmith.figures.mechanics_of_materials.members import Load, spread

WIDTH, HALF = 250, 3.5
Scale = Callable[[float], float]


@dataclass(frozen=True)
class Distributed:
    """A load on each unit of length, downward unless `reverse`. A triangle has its `size` at the high end."""

    start: Value
    end: Value
    size: Value
    shape: Literal["uniform", "rising", "falling"] = "uniform"
    reverse: bool = False


@dataclass(frozen=True)
class Force(Load):
    """An inclined one makes an `angle` with the beam, measured anticlockwise from the right to its tail."""

    angle: Angle = NOTHING

    @property
    def downward(self) -> float:
        return self.size.si * (1 if self.angle is NOTHING else math.sin(self.angle.si))


@dataclass(frozen=True)
class Support:
    at: Value
    kind: Literal["pin", "roller", "fixed", "bearing", "spring"]
    name: str = ""
    stiffness: Value = NOTHING


@dataclass(frozen=True)
class Point:
    at: Value
    name: str = ""


@dataclass(frozen=True)
class Distance:
    """A dimension below the beam."""

    start: Value
    end: Value
    size: Value | None


@figure
def beam(
    length: Value,
    supports: Sequence[Support] = (),
    hinges: Sequence[Point] = (),
    forces: Sequence[Force] = (),
    couples: Sequence[Load] = (),
    distributed: Sequence[Distributed] = (),
    distributed_couple: Value | None = None,
    points: Sequence[Point] = (),
    spans: Sequence[Distance] = (),
) -> Sketch:
    """A level beam, with places measured from its left end. Loads are downward and couples clockwise.

    A negative load is drawn reversed. A load or a span of zero is left out.
    """
    kinds = " and ".join(dict.fromkeys(each.kind for each in supports)) or "no"
    sketch = Sketch(f"A loaded beam seen from the side, with {kinds} support{'s' * (len(supports) != 1)}.")
    places = [each.at.si for each in (*hinges, *points)] + [each.at.si for each in supports]
    places += [each.at.si for each in (*forces, *couples) if each.size.si]
    places += [end.si for each in distributed if each.size.si for end in (each.start, each.end)]
    x = spread([0, length.si, *places], WIDTH)
    _draw_beam(sketch, x, supports, hinges, forces, couples, distributed, distributed_couple, points)

    def underside(place: Value) -> complex:
        held = [34 if each.kind == "spring" else 16 for each in supports if x(each.at.si) == x(place.si)]
        return complex(x(place.si), -HALF - max(held, default=0))

    below = 28 if any(each.kind == "spring" for each in supports) else 10

    for level, (start, end, size) in _stack([(underside(each.start), underside(each.end), each) for each in spans]):
        sketch.dimension(start, end, DOWN * (start.imag + below + 20 * level), size.label)
    return sketch


def _stack(
    spans: Sequence[tuple[complex, complex, Distance]],
) -> Iterator[tuple[int, tuple[complex, complex, Value]]]:
    """The shorter of two spans that overlap stands nearer the beam, so that the fewest lines cross."""
    placed: list[tuple[int, float, float]] = []
    for start, end, span in sorted(spans, key=lambda each: abs(each[1].real - each[0].real)):
        low, high = sorted((start.real, end.real))
        if span.size and low < high:
            level = 1 + max((level for level, a, b in placed if a < high and low < b), default=0)
            placed.append((level, low, high))
            yield level, (start, end, span.size)


def _draw_beam(
    sketch: Sketch,
    x: Scale,
    supports: Sequence[Support],
    hinges: Sequence[Point],
    forces: Sequence[Force],
    couples: Sequence[Load],
    distributed: Sequence[Distributed],
    distributed_couple: Value | None,
    points: Sequence[Point],
) -> None:
    """The beam lies along y = 0, from 0 to `WIDTH`."""
    sketch.box(-HALF * 1j, WIDTH + HALF * 1j)
    for support in supports:
        _draw_support(sketch, support, x(support.at.si))
    blocks = [each for each in distributed if each.size.si and x(each.start.si) < x(each.end.si)]
    top = 0.0
    for at, block in enumerate(blocks):
        stacked = any(x(each.start.si) < x(block.end.si) and x(block.start.si) < x(each.end.si) for each in blocks[:at])
        # Two triangles that meet at their peaks share a label.
        named = not any(
            (each.end.si, each.size, each.shape) == (block.start.si, block.size, "rising") for each in blocks
        )
        lighter = any(abs(block.size.si) < abs(each.size.si) for each in blocks)
        top = max(top, _draw_distributed(sketch, block, x, top if stacked else 0, named, lighter))
    for load in forces:
        if load.size.si:
            _draw_force(sketch, load, complex(x(load.at.si), HALF), max(28, top + 20))
    for couple in couples:
        if couple.size.si:
            _draw_couple(sketch, couple, x(couple.at.si))
    if distributed_couple and distributed_couple.si:
        sweep = 72 if distributed_couple.si > 0 else -72
        for at in range(9):
            sketch.turn(WIDTH * (at + 0.5) / 9 + 2j, 10, 90 + sweep, 90 - sweep)
        sketch.label(distributed_couple.size, WIDTH / 2 + 14j, UP)
    for hinge in hinges:
        sketch.circle(x(hinge.at.si), HALF + 0.8, Fill.PAPER)
    for point in points:
        sketch.dot(x(point.at.si))
    for point in (*hinges, *points):
        below = complex(x(point.at.si), -HALF - 1)
        sketch.label(point.name, below, DOWN + RIGHT, DOWN + LEFT, DOWN)


def _draw_force(sketch: Sketch, load: Force, at: complex, reach: float) -> None:
    lean = 90 if load.angle is NOTHING else math.degrees(load.angle.si)
    if math.isclose(lean, 90):
        sketch.force(at, UP * reach, load.size.size, pull=_reversed(load))
        return
    sketch.force(at, polar(reach + 18, lean), load.size.size, pull=_reversed(load))
    level = 0 if lean < 90 else 180
    sketch.line(at, at + polar(26, level), pen=Pen.THIN)
    # The acute angle is the one that is marked, so `180 - theta` is labelled θ.
    sketch.angle(at, 20, level, lean, load.angle.label if lean < 90 else _supplement(load.angle, lean))


def _supplement(angle: Value, lean: float) -> Caption:
    items = angle.label.items if isinstance(angle.label, Row) else ()
    return row(*items[2:]) if items[:2] == (Text("180°"), Operator("−")) else f"{180 - lean:.4g}°"


def _reversed(load: Load | Distributed) -> bool:
    return load.reverse != (load.size.si < 0)


def _draw_support(sketch: Sketch, support: Support, at: float) -> None:
    outward = LEFT if at < WIDTH / 2 else RIGHT
    if support.kind == "fixed":
        reach = outward * -19j
        sketch.ground(at + reach, at - reach)
        sketch.label(support.name, at + outward * 5, outward)
    elif support.kind == "spring":
        spring(
            sketch,
            complex(at, -HALF),
            complex(at, -HALF - 30),
            "" if support.stiffness is NOTHING else support.stiffness.named,
        )
        sketch.ground(complex(at - 10, -HALF - 30), complex(at + 10, -HALF - 30))
        sketch.label(support.name, complex(at, -HALF - 6) + outward * 6, outward, -outward)
    else:
        sketch.support(complex(at, -HALF), roller=support.kind != "pin")
        beside = ((complex(at, -HALF - 7) + side * reach, side) for reach in (8, 13) for side in (outward, -outward))
        sketch.label_any(support.name, *beside)


def _draw_distributed(sketch: Sketch, load: Distributed, x: Scale, floor: float, named: bool, lighter: bool) -> float:
    """Returns the height of the load above the beam."""
    start, end = x(load.start.si), x(load.end.si)
    left, right = {"uniform": (9, 9) if lighter else (16, 16), "rising": (0, 28), "falling": (28, 0)}[load.shape]
    base = UP * (HALF + floor)

    def crest(share: float) -> complex:
        return base + complex(start + (end - start) * share, left + (right - left) * share)

    sketch.line(crest(0), crest(1), pen=Pen.THIN)
    count = max(2, round((end - start) / 12))
    for at in range(count + 1):
        high = crest(at / count)
        low = base + high.real
        if abs(high - low) > 4:
            sketch.arrow(*((low, high) if _reversed(load) else (high, low)), Pen.THIN)
    if load.shape == "uniform":
        spots = [(crest(share), UP) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
        spots += [(crest(0), UP + LEFT), (crest(1), UP + RIGHT), (crest(0) - 5, LEFT), (crest(1) + 5, RIGHT)]
    else:
        peak = crest(1 if right else 0)
        spots = [(peak, side) for side in (UP, UP + LEFT, UP + RIGHT, RIGHT, LEFT)]
    sketch.label_any(load.size.size if named else "", *spots)
    return floor + max(left, right)


def _draw_couple(sketch: Sketch, load: Load, at: float) -> None:
    """An arc beyond an end of the beam, or else over it."""
    facing = 180 if at == 0 else 0 if at == WIDTH else 90
    radius, sweep = (17, 65) if facing == 90 else (24, 42)
    sweep *= -1 if _reversed(load) else 1
    sketch.turn(at, radius, facing + sweep, facing - sweep)
    offsets = [polar(radius + extra, facing + turn) for extra in (0, 12) for turn in (0, 40, -40)]
    sketch.label_any(load.size.size, *((at + offset, offset) for offset in offsets))
    if facing == 90:
        sketch.dot(at)
