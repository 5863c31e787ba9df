"""Beams, shafts and bars seen from the side, with their supports and loads."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar

_Scale = Callable[[float], float]
# How far a support or the arrow of a torque or couple reaches beyond the member's surface.
_REACH = 12


@dataclass(frozen=True)
class Length:
    """One length of a stepped shaft, which ends at `to`."""

    to: Value
    diameter: Value
    bore: Value | None = None


@dataclass(frozen=True)
class Support:
    at: Value
    kind: Literal["pin", "roller", "fixed", "bearing"]
    name: str = ""


@dataclass(frozen=True)
class Load:
    """A force is downward, a couple clockwise and a torque towards the viewer at the top, unless `reverse`."""

    at: Value
    size: Value
    reverse: bool = False


@dataclass(frozen=True)
class Span:
    """A dimension below the member. Those on a higher `level` stand further down."""

    start: Value
    end: Value
    size: Value | None
    level: Literal["1", "2"] = "1"


@figure
def member(
    length: Value,
    shaft: bool = False,
    diameter: Value | None = None,
    steps: Sequence[Length] = (),
    supports: Sequence[Support] = (),
    forces: Sequence[Load] = (),
    couples: Sequence[Load] = (),
    torques: Sequence[Load] = (),
    pull: Value | None = None,
    push: Value | None = None,
    spans: Sequence[Span] = (),
    short: bool = False,
) -> Sketch:
    """A level member. Places are distances from its left end; with `length: 1` they are shares of it."""
    kinds = " and ".join(dict.fromkeys(each.kind for each in supports))
    held_by = f", with {kinds} supports" if len(supports) > 1 else f", with a {kinds} support" if supports else ""
    sketch = Sketch(f"A {'shaft' if shaft else 'member'} seen from the side{held_by}.")
    width = 120 if short else 250
    places = [each.at.si for each in supports] + [each.at.si for each in (*forces, *couples, *torques)]
    x = spread([0, length.si, *places, *(each.to.si for each in steps)], width)
    held = {x(each.at.si) for each in supports if each.kind == "fixed"}
    rings = [x(load.at.si) for load in torques]
    # The shaft runs on a little past a bearing or a torque at its end.
    passed = {*rings, *(x(each.at.si) for each in supports if each.kind == "bearing")} - held
    ends = -11 if 0 in passed else 0, width + (11 if width in passed else 0)
    half = _draw_body(sketch, x, ends, steps, 9 if shaft else 4.5, diameter)
    if shaft:
        sketch.line(ends[0] - 6, ends[1] + 6, pen=Pen.CENTRE)
    for support in supports:
        _draw_support(sketch, support, x(support.at.si), half(x(support.at.si)))
    for load in forces:
        sketch.force(complex(x(load.at.si), half(x(load.at.si))), 28j, load.size.size, pull=load.reverse)
    for value in filter(None, (pull, push)):
        for place, end, side in zip((0, width), ends, (LEFT, RIGHT), strict=True):
            if place not in held:
                sketch.force(end, 30 * side, value.size, pull=value is pull)
    for load in couples:
        at = x(load.at.si)
        _draw_couple(sketch, load, at, half(at), 180 if at == 0 else 0 if at == width else 90)
    for load, at in zip(torques, rings, strict=True):
        _draw_torque(sketch, load, at, half(at))

    def underside(at: float) -> complex:
        return complex(at, -half(at) - (_REACH + 4 if at in busy else 0))

    busy = {*rings, *(x(each.at.si) for each in supports)}
    floor = min(underside(at).imag for at in (0, width, *busy, *(x(each.to.si) for each in steps)))
    for span in spans:
        if span.size:
            start, stop = underside(x(span.start.si)), underside(x(span.end.si))
            drop = start.imag - floor + (9 if span.level == "1" else 29)
            sketch.dimension(start, stop, DOWN * drop, span.size.label)
    return sketch


@figure
def bent_strip(radius: Value, moment: Value) -> Sketch:
    """A strip that two end couples bend into an arch, with the radius of its centre line."""
    sketch = Sketch("A strip seen on edge, bent into a circular arc by a couple at each end.")
    middle, sweep = 75, 36
    left, right = 90 + sweep, 90 - sweep
    sketch.shape(*arc_points(0, middle + 4, left, right), *arc_points(0, middle - 4, right, left))
    sketch.line(*arc_points(0, middle, left + 4, right - 4), pen=Pen.CENTRE)
    for end, outward, sense in ((left, left + 90, 1), (right, right - 90, -1)):
        sketch.turn(polar(middle, end), 15, outward - 70 * sense, outward + 70 * sense, moment.size)
    sketch.arrow(polar(middle - 42, 100), polar(middle, 100), Pen.THIN)
    sketch.label(radius.named, polar(middle - 42, 100), DOWN)
    return sketch


def spread(places: list[float], width: float) -> _Scale:
    """Nearly to scale, but with no two marked places so close that their labels would crowd."""
    marks = sorted({round(place / max(places), 9) for place in places})
    gaps = [max(b - a, 0.2) for a, b in pairwise(marks)]

    @cache
    def x(place: float) -> float:
        share = place / max(places)
        covered = (gap * clamp((share - a) / (b - a), 0, 1) for gap, (a, b) in zip(gaps, pairwise(marks), strict=True))
        return round(width * sum(covered) / sum(gaps), 3)

    return x


def _draw_body(
    sketch: Sketch, x: _Scale, ends: tuple[float, float], steps: Sequence[Length], half: float, diameter: Value | None
) -> _Scale:
    """Returns the half depth at any drawn position. At a shoulder it is that of the thicker side."""
    thickest = max((each.diameter.si for each in steps), default=1)
    depths = [13 * clamp(each.diameter.si / thickest, 0.45, 1) for each in steps] or [half]
    sizes: Sequence[tuple[Value | None, Value | None]]
    sizes = [(each.diameter, each.bore) for each in steps] or [(diameter, None)]
    lengths = list(pairwise([ends[0], *(x(each.to.si) for each in steps[:-1]), ends[1]]))
    for (start, end), depth, (size, bore) in zip(lengths, depths, sizes, strict=True):
        sketch.box(complex(start, -depth), complex(end, depth))
        along = [start + (end - start) * share for share in (0.5, 0.6, 0.4, 0.7, 0.3)]
        if size:
            sketch.label_any(row("⌀", size.label), *((at + side * depth, side) for side in (UP, DOWN) for at in along))
        if size and bore and bore.si:
            inner = depth * clamp(bore.si / size.si, 0.3, 0.8)
            for side in (UP, DOWN):
                sketch.line(start + side * inner, end + side * inner, pen=Pen.HIDDEN)
            sketch.label_any(row("bore ", bore.label), *((at + DOWN * depth, DOWN) for at in along))
    return lambda at: max((depth for (a, b), depth in zip(lengths, depths, strict=True) if a <= at <= b), default=half)


def _draw_couple(sketch: Sketch, load: Load, at: float, half: float, facing: float) -> None:
    """An arc on the side that `facing` names in degrees: beyond an end, or else over the member."""
    sweep = -62 if load.reverse else 62
    sketch.turn(at, half + _REACH, facing + sweep, facing - sweep)
    points = (polar(half + _REACH, facing + offset) for offset in (0, 40, -40))
    sketch.label_any(load.size.size, *((at + point, point) for point in points))
    if facing == 90:
        sketch.dot(at)


def _draw_torque(sketch: Sketch, load: Load, at: float, half: float) -> None:
    """A ring that comes out from behind the shaft, crosses in front of it, and points behind it again."""
    radius = half + _REACH
    hidden = (180 - math.degrees(math.asin((half + 1) / radius))) * (-1 if load.reverse else 1)
    sketch.turn(at, radius, hidden, -hidden, squash=0.36)
    top, bottom = complex(at, radius), complex(at, -radius)
    sketch.label_any(load.size.size, (top, UP), (top, UP + LEFT), (top, UP + RIGHT), (bottom, DOWN))


def _draw_support(sketch: Sketch, support: Support, at: float, half: float) -> None:
    if support.kind == "fixed":
        reach = (half + _REACH) * (1j if at < 1 else -1j)
        sketch.ground(at + reach, at - reach)
        sketch.label(support.name, complex(at, half + _REACH), UP)
        return
    if support.kind == "bearing":
        for side in (1j, -1j):
            sketch.box(at - 7 + side * half, at + 7 + side * (half + 6), Fill.DARK)
        sketch.ground(complex(at - 11, -half - 6), complex(at + 11, -half - 6))
    else:
        sketch.support(complex(at, -half), roller=support.kind == "roller")
    sketch.label(support.name, complex(at, half + (6 if support.kind == "bearing" else 0)), UP, UP + LEFT, UP + RIGHT)
