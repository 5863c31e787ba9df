"""Transverse shear: a section under its force, and the stress from top to bottom."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import Node
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.sections import Section

Solid = Literal["rectangle", "circle"]
# A rectangle of a section: its lower edge, its upper edge and its width.
_Strip = tuple[float, float, float]
_GAP, _PEAK = 16, 62


def _solid(name: str, shape: Solid, width: Value, depth: Value) -> Section:
    sketch = Section(name, width.si, depth.si, (), 66)
    if shape == "circle":
        sketch.oval(sketch.half, sketch.half)
    else:
        sketch.doubly_mirrored(sketch.half)
    return sketch


def _neutral_axis(sketch: Section, height: float, end: float) -> None:
    start = complex(-sketch.half - 6, height)
    sketch.line(start, complex(end, height), pen=Pen.CENTRE)
    sketch.label("NA", start, LEFT)


@figure
def sheared_section(shape: Solid, width: Value, depth: Value, force: Value, level: Value | None = None) -> Sketch:
    """A solid section under a downward shear force, with a `level` marked above its neutral axis."""
    sketch = _solid(f"A {shape} under a vertical shear force, with its neutral axis marked", shape, width, depth)
    half, middle = sketch.half, sketch.top / 2
    _neutral_axis(sketch, middle, half + 4)
    sketch.arrow((sketch.top + 24) * UP, (sketch.top + 2) * UP)
    sketch.label(force.size, (sketch.top + 17) * UP, RIGHT)
    if shape == "circle":
        sketch.measure(complex(-half, middle), complex(half, middle), DOWN, width)
    else:
        sketch.measure_overall(width, depth)
    if level and level.si:
        height = middle * (1 + clamp(2 * abs(level.si) / depth.si, 0.3, 0.9))
        sketch.line(complex(-half - 4, height), complex(half, height), pen=Pen.HIDDEN)
        sketch.arrow(middle * UP, height * UP, Pen.THIN)
        sketch.label(level.named, complex(-half - 4, height), LEFT, LEFT + UP)
    return sketch


def _profile(sketch: Section, neutral: float, stresses: Sequence[complex]) -> Callable[[complex, Node], None]:
    """Plot points (share of the peak + height j) beside a section. Returns a way to mark one with its value."""
    zero = sketch.half + _GAP

    def at(stress: complex) -> complex:
        return complex(zero + _PEAK * stress.real, stress.imag)

    def mark(stress: complex, caption: Node) -> None:
        away = UP if stress.imag >= neutral else DOWN
        sketch.dot(at(stress))
        sketch.label(caption, at(stress) + 1.5, *((RIGHT,) if stress.real > 0.5 else ()), RIGHT + away, away)

    points = [at(stress) for stress in stresses]
    sketch.shape(*points, fill=Fill.TINT, pen=Pen.THIN)
    sketch.line(*points, pen=Pen.CURVE)
    _neutral_axis(sketch, neutral, min(points, key=lambda point: abs(point.imag - neutral)).real)
    return mark


@figure
def solid_shear_profile(
    shape: Solid, width: Value, depth: Value, peak: Value, level: Value | None = None, stress: Value | None = None
) -> Sketch:
    """The parabola of shear stress over a rectangle or circle, with the `stress` at one `level`."""
    sketch = _solid(f"The shear stress over a {shape}: a parabola that peaks at the neutral axis", shape, width, depth)
    middle = sketch.top / 2

    def point(share: float) -> complex:
        return complex(1 - share**2, middle * (1 + share))

    mark = _profile(sketch, middle, [point(at / 16) for at in range(-16, 17)])
    mark(point(0), peak.named)
    if level and stress and level.si:
        marked = point(2 * abs(level.si) / depth.si)
        ends = (complex(x, marked.imag) for x in (-sketch.half, sketch.half + _GAP + _PEAK * marked.real))
        sketch.line(*ends, pen=Pen.HIDDEN)
        mark(marked, stress.label)
    return sketch


def _stresses(strips: Sequence[_Strip]) -> tuple[float, list[list[complex]]]:
    """The height of the centroid, and for each strip its points Q/b + height j, from the bottom up."""
    area = sum(width * (high - low) for low, high, width in strips)
    neutral = sum(width * (high**2 - low**2) / 2 for low, high, width in strips) / area
    curves, below = [], 0.0
    for low, high, width in strips:
        heights = sorted([clamp(neutral, low, high), *(low + (high - low) * at / 24 for at in range(25))])
        curves.append([complex(below / width + (y - low) * (neutral - (y + low) / 2), y) for y in heights])
        below = curves[-1][-1].real * width
    return neutral, curves


@figure
def flanged_shear_profile(
    shape: Literal["I", "T"],
    width: Value,
    flange: Value,
    depth: Value,
    web: Value,
    peak: Value,
    in_flange: Value,
    in_web: Value,
) -> Sketch:
    """The shear stress over an I or a T, with its values on each side of the joint under the top flange."""
    name = f"The shear stress over the {shape}-section: it jumps where a flange meets the web"
    sketch = Section(name, width.si, depth.si, (), 88)
    top, thick = sketch.top, sketch.top * flange.si / depth.si
    foot = thick if shape == "I" else 0
    plates = [(0, foot, width), (foot, top - thick, web), (top - thick, top, width)][0 if foot else 1 :]
    sketch.mirrored(*(complex(sketch.wide(size) / 2, y) for low, high, size in plates for y in (low, high)))
    neutral, curves = _stresses([(low, high, size.si) for low, high, size in plates])
    greatest = max(point.real for curve in curves for point in curve)
    curves = [[complex(point.real / greatest, point.imag) for point in curve] for curve in curves]
    mark = _profile(sketch, neutral, [point for curve in curves for point in curve])
    crest = max((point for curve in curves for point in curve), key=lambda point: point.real)
    mark(crest, peak.named)
    if abs(crest - curves[-2][-1]) > 1e-9:
        mark(curves[-2][-1], in_web.label)
    mark(curves[-1][0], in_flange.label)
    return sketch


@figure
def fastened_planks(planks: Literal["two", "T", "I"], spacing: Value) -> Sketch:
    """Part of a built-up beam from the side, with the `spacing` of its bolts, or of its nails if it is a T or an I."""
    fasteners = "bolts" if planks == "two" else "nails"
    sketch = Sketch(f"The side of a beam that is built from planks, with {fasteners} at equal spacing along it.")
    levels = {"two": (0, 22, 44), "T": (0, 46, 58), "I": (0, 12, 50, 62)}[planks]
    top = levels[-1]
    for low, high in pairwise(levels):
        sketch.box(low * 1j, 140 + high * 1j)
    shanks = {"two": [(top, 0), (0, top)], "T": [(top, top - 26)], "I": [(top, top - 26), (0, 26)]}[planks]
    for x in (16, 52, 88, 124):
        for head, tip in shanks:
            sketch.line(complex(x, head), complex(x, tip))
            sketch.box(complex(x - 3, head - 1), complex(x + 3, head + 1), Fill.SOLID, None)
    sketch.dimension(complex(52, top + 1), complex(88, top + 1), UP * 11, spacing.label)
    return sketch
