"""The geometry of SVG's shapes, as lines and cubic curves."""

import cmath
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

import svgelements

from gatesmith.content.artwork import Outline, Placing, Trail
from gatesmith.drafting.pictures.limits import TOO_LARGE, Budget, RefusedError
from gatesmith.drafting.pictures.svg.tree import Element
from gatesmith.drafting.pictures.svg.values import LARGEST, length, numbers

SHAPES = ("path", "rect", "circle", "ellipse", "line", "polyline", "polygon")
# The top left corner, and the size.
Bounds = tuple[complex, complex]


def point_of(element: Element, x: str, y: str, room: complex, default: str = "") -> complex:
    return complex(length(element.get(x, default), room.real), length(element.get(y, default), room.imag))


def outline_of(element: Element, room: complex, budget: Budget) -> Outline:
    match element.tag:
        case "path":
            return _path(element.get("d"), budget)
        case "line":
            return (Trail(point_of(element, "x1", "y1", room), ((point_of(element, "x2", "y2", room),),)),)
        case "polyline" | "polygon":
            found = numbers(element.get("points"))
            points = list(map(complex, found[::2], found[1::2]))
            steps = tuple((point,) for point in points[1:])
            return (Trail(points[0], steps, element.tag == "polygon"),) if steps else ()
        case "rect":
            corner, size = point_of(element, "x", "y", room), point_of(element, "width", "height", room)
            return _rounded(corner, size, _radii(element, room))
    radii = _radii(element, room) if element.tag == "ellipse" else length(element.get("r"), diagonal(room)) * (1 + 1j)
    return _rounded(point_of(element, "cx", "cy", room) - radii, 2 * radii, radii)


def diagonal(room: complex) -> float:
    """What a percentage is of, when it is neither across nor down."""
    return abs(room) / abs(1 + 1j)


def rectangle(corner: complex, size: complex) -> Outline:
    return (Trail(corner, ((corner + size.real,), (corner + size,), (corner + size.imag * 1j,)), True),)


def _radii(element: Element, room: complex) -> complex:
    x, y = element.get("rx"), element.get("ry")
    return complex(length(x or y, room.real), length(y or x, room.imag))


def _rounded(corner: complex, size: complex, radii: complex) -> Outline:
    if size.real <= 0 or size.imag <= 0:
        return ()
    x, y = min(radii.real, size.real / 2), min(radii.imag, size.imag / 2) * 1j
    if x <= 0 or y.imag <= 0:
        return rectangle(corner, size)
    steps: list[tuple[complex, ...]] = []
    at, pull = corner + size.real - x, 0.44772
    start = at
    for tip, back, on in ((size.real, -x, y), (size, -y, -x), (size.imag * 1j, x, -y), (0, y, x)):
        tip += corner
        if not cmath.isclose(at, tip + back):
            steps.append((tip + back,))
        steps.append((tip + back * pull, tip + on * pull, at := tip + on))
    return (Trail(start, tuple(steps), True),)


def _path(text: str, budget: Budget) -> Outline:
    # Paid for before parsing, which is slow. svgelements also looks back to the last move each time a path closes.
    closes = sum(part.count("z") * len(part) for part in text.lower().split("m") if part.count("z") > 1)
    budget.spend("steps of styling", closes / 10)
    budget.spend("points", len(numbers(text)) / 4)
    path = svgelements.Path()
    # A browser draws a path as far as its first error.
    with suppress(ValueError, TypeError, IndexError, AttributeError, ArithmeticError):
        path.parse(text if re.match(r"\s*[mM]", text) else "")
    trails, start, steps = [], 0j, list[tuple[complex, ...]]()
    with suppress(ValueError, TypeError, AttributeError, ArithmeticError):
        for segment in path:
            if isinstance(segment, svgelements.Move | svgelements.Close):
                closed = isinstance(segment, svgelements.Close)
                trails += [Trail(start, tuple(steps), closed)] if steps else []
                start, steps = _point(segment.end), []
            else:
                steps += _steps(segment)
    return (*trails, *([Trail(start, tuple(steps))] if steps else []))


def _steps(segment: Any) -> list[tuple[complex, ...]]:
    end = _point(segment.end)
    if isinstance(segment, svgelements.CubicBezier):
        return [(_point(segment.control1), _point(segment.control2), end)]
    if isinstance(segment, svgelements.QuadraticBezier):
        control = 2 * _point(segment.control)
        return [((_point(segment.start) + control) / 3, (end + control) / 3, end)]
    if isinstance(segment, svgelements.Arc) and segment.sweep:
        return [step for curve in segment.as_cubic_curves() for step in _steps(curve)]
    return [(end,)]


def _point(point: Any) -> complex:
    return complex(point.x, point.y)


def points_in(outline: Outline) -> list[complex]:
    return [point for trail in outline for step in ((trail.start,), *trail.steps) for point in step]


def traced(trail: Trail) -> list[complex]:
    """Points along a trail, near enough to measure it by."""
    points = [trail.start]
    for step in trail.steps:
        if len(step) == 3:
            a, (b, c, d) = points[-1], step
            points += [(27 * a + 27 * b + 9 * c + d) / 64, (a + 3 * (b + c) + d) / 8, (a + 9 * b + 27 * (c + d)) / 64]
        points.append(step[-1])
    return points + [trail.start] * trail.closed


def bounds(points: Iterable[complex]) -> Bounds:
    xs, ys = zip(*[(point.real, point.imag) for point in points] or [(0, 0)], strict=True)
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def checked(points: list[complex]) -> list[complex]:
    if not all(abs(point.real) + abs(point.imag) < LARGEST for point in points):
        raise RefusedError(TOO_LARGE)
    return points


def moved(outline: Outline, placing: Placing) -> Outline:
    return tuple(
        Trail(placing(trail.start), tuple(tuple(map(placing, step)) for step in trail.steps), trail.closed)
        for trail in outline
    )


def clockwise(outline: Outline) -> Outline:
    """Outlines that all turn one way add up, where opposite ones would cancel."""
    if sum((a.conjugate() * b).imag for each in outline for a, b in pairwise([*traced(each), each.start])) >= 0:
        return outline
    turned = []
    for trail in outline:
        ends = [trail.start, *(step[-1] for step in trail.steps)]
        steps = [(*step[-2::-1], before) for before, step in zip(ends, trail.steps, strict=False)]
        turned.append(Trail(ends[-1], tuple(reversed(steps)), trail.closed))
    return tuple(turned)


def encloses(outline: Outline, point: complex, even_odd: bool) -> bool:
    winding = 0
    for trail in outline:
        for a, b in pairwise([*traced(trail), trail.start]):
            rising = (b.imag > point.imag) - (a.imag > point.imag)
            winding += rising if rising * ((b - a).conjugate() * (point - a)).imag > 0 else 0
    return bool(winding % 2 if even_odd else winding)


def vertices(outline: Outline) -> Iterator[tuple[complex, complex]]:
    """Where markers go, each with the unit direction of the path there."""
    for trail in outline:
        at, arriving, leaving, places = trail.start, [0j], [], [trail.start]
        for step in (*trail.steps, *[(trail.start,)] * trail.closed):
            leaving.append(_unit(point - at for point in step) or arriving[-1])
            arriving.append(_unit(step[-1] - point for point in reversed((at, *step))) or arriving[-1])
            places.append(at := step[-1])
        leaving.append(leaving[0] if trail.closed else 0j)
        arriving[0] = arriving[-1] if trail.closed else 0j
        for place, before, after in zip(places, arriving, leaving, strict=True):
            yield place, _unit((before + after, before, 1))


def _unit(directions: Iterable[complex]) -> complex:
    return next((each / abs(each) for each in directions if abs(each) > 1e-9), 0j)
