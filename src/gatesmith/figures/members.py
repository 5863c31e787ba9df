"""Beams, shafts and bars seen from the side, with their supports and loads."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch

_Scale = Callable[[float], float]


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
    kinds = " and ".join(f"a {each.kind} support" for each in supports)
    sketch = Sketch(f"A {'shaft' if shaft else 'member'} seen from the side{f', with {kinds}' if kinds else ''}.")
    width = 120 if short else 250
    places = [each.at.si for each in supports] + [each.at.si for each in (*forces, *couples, *torques)]
    x = _spread([0, length.si, *places, *(each.to.si for each in steps)], width)
    half = _draw_body(sketch, x, length, steps, 9 if shaft else 4.5, diameter)
    if shaft:
        sketch.line(-8, width + 8, pen=Pen.CENTRE)
    for support in supports:
        _draw_support(sketch, support, x(support.at.si), half(x(support.at.si)))
    for load in forces:
        sketch.force(complex(x(load.at.si), half(x(load.at.si))), 28j, load.size.size, pull=load.reverse)
    for load in couples:
        start, end = (-40, 140) if load.reverse else (220, 40)
        sketch.turn(x(load.at.si), half(x(load.at.si)) + 11, start, end, load.size.size)
    for load in torques:
        at = clamp(x(load.at.si), 10, width - 10)
        start, end = (-125, 125) if load.reverse else (125, -125)
        sketch.turn(at, half(at) + 11, start, end, squash=0.38)
        sketch.label(load.size.size, complex(at, half(at) + 11), UP, UP + RIGHT, UP + LEFT)
    held = {x(each.at.si) for each in supports if each.kind == "fixed"}
    for value in filter(None, (pull, push)):
        for end_at, side in ((0, LEFT), (width, RIGHT)):
            if end_at not in held:
                sketch.force(end_at, 30 * side, value.size, pull=value is pull)
    below = max(half(at) for at in range(width + 1)) + (17 if supports or torques else 3)
    for span in spans:
        if span.size:
            ends = complex(x(span.start.si), -below), complex(x(span.end.si), -below)
            sketch.dimension(*ends, DOWN * (9 if span.level == "1" else 29), span.size.label)
    return sketch


def _spread(places: list[float], width: float) -> _Scale:
    """Nearly to scale, but with no two marked places so close that their labels would crowd."""
    marks = sorted({round(place / max(places), 9) for place in places})
    gaps = [max(b - a, 0.2) for a, b in pairwise(marks)]

    def x(place: float) -> float:
        share = place / max(places)
        covered = (gap * clamp((share - a) / (b - a), 0, 1) for gap, (a, b) in zip(gaps, pairwise(marks), strict=True))
        return round(width * sum(covered) / sum(gaps), 3)

    return x


def _draw_body(
    sketch: Sketch, x: _Scale, length: Value, steps: Sequence[Length], half: float, diameter: Value | None
) -> _Scale:
    """Returns the half depth at any drawn position."""
    thickest = max((each.diameter.si for each in steps), default=1)
    lengths = [(x(each.to.si), 13 * clamp(each.diameter.si / thickest, 0.45, 1), each) for each in steps]
    start = 0.0
    for end, depth, step in [*lengths] if lengths else [(x(length.si), half, None)]:
        sketch.box(complex(start, -depth), complex(end, depth))
        size = step.diameter if step else diameter
        if size:
            caption = row("⌀", size.label)
            if step and step.bore and step.bore.si:
                caption = row(caption, ", bore ", step.bore.label)
                for side in (0.55j, -0.55j):
                    sketch.line(start + side * depth, end + side * depth, pen=Pen.HIDDEN)
            shares = (0.5, 0.35, 0.65, 0.25, 0.75)
            sketch.label_any(caption, *((complex(start + (end - start) * share, depth), UP) for share in shares))
        start = end
    return lambda at: next((depth for end, depth, _ in lengths if at <= end), half)


def _draw_support(sketch: Sketch, support: Support, at: float, half: float) -> None:
    if support.kind == "fixed":
        reach = (half + 12) * (1j if at < 1 else -1j)
        sketch.ground(at + reach, at - reach)
        sketch.label(support.name, complex(at, half + 12), UP)
        return
    if support.kind == "bearing":
        for side in (1j, -1j):
            sketch.box(at - 7 + side * half, at + 7 + side * (half + 6), Fill.DARK)
        sketch.ground(complex(at - 11, -half - 6), complex(at + 11, -half - 6))
    else:
        sketch.support(complex(at, -half), roller=support.kind == "roller")
    sketch.label(support.name, complex(at, half + (6 if support.kind == "bearing" else 0)), UP, UP + LEFT, UP + RIGHT)
