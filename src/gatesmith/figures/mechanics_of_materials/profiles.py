"""How the bending moment varies along a member, and the stress across its section."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points


@dataclass(frozen=True)
class Ordinate:
    """The bending moment at a distance from the left end."""

    at: Value
    moment: Value


@figure
def moment_diagram(length: Value, moments: Sequence[Ordinate], hogging: bool = False) -> Sketch:
    """The diagram for point loads: straight between the `moments`, and zero at an end that has none.

    Sagging is drawn upward. With `hogging`, the moments given are the magnitudes of hogging ones.
    """
    sketch = Sketch("The bending moment diagram, which is straight between the loads.")
    sign = -1 if hogging else 1
    ordered = sorted(moments, key=lambda each: each.at.si)
    heights = [sign * each.moment.si for each in ordered]
    plot = Plot(sketch, (0, length.si), (min(0, *heights), max(0, *heights)), 150 + 42j)
    corners = [plot.at(each.at.si, height) for each, height in zip(ordered, heights, strict=True)]
    left, right = plot.at(0, 0), plot.at(length.si, 0)
    sketch.shape(left, *corners, right, fill=Fill.TINT, pen=Pen.CURVE)
    sketch.line(left, right)
    for each, corner, height in zip(ordered, corners, heights, strict=True):
        away, outward = UP if height >= 0 else DOWN, LEFT if each.at.si < length.si / 2 else RIGHT
        sketch.line(corner, plot.at(each.at.si, 0), pen=Pen.THIN)
        sketch.label(each.moment.size, corner, away, away + outward, outward)
    title = "Hogging moment" if max(heights) <= 0 else "Sagging moment" if min(heights) >= 0 else "Bending moment"
    sketch.label(title, *((75 + 42j, UP) if max(heights) <= 0 else (75 + 0j, DOWN)))
    return sketch


@figure
def bending_profile(
    stress: Value,
    depth: Value,
    width: Value | None = None,
    bore: Value | None = None,
    section: Literal["oval", "rectangle"] = "oval",
    hogging: bool = False,
) -> Sketch:
    """A symmetric section, and beside it the stress across its depth. An oval with no `width` is a circle."""
    sketch = Sketch("The bending stress across the depth: zero at the neutral axis, and linear to each outer fibre.")
    shape = clamp(width.si / depth.si, 0.3, 2.2) if width else 1
    half = 26 / max(shape, 1) ** 0.5
    side = half * shape
    if section == "rectangle":
        sketch.box(complex(-side, -half), complex(side, half))
    else:
        sketch.shape(*arc_points(0, half, 0, 360, shape)[:-1])
    if bore and bore.si:
        sketch.circle(0, half * clamp(bore.si / depth.si, 0.3, 0.86), Fill.PAPER)
    sketch.dimension(complex(-side, -half), complex(-side, half), LEFT * 9, depth.label)
    base = side + 36
    for edge in (UP, DOWN):
        tension = (edge == UP) == hogging
        fibre, peak = base + edge * half, (RIGHT if tension else LEFT) * 26
        sketch.line(edge * half + (side if section == "rectangle" else 0), fibre, pen=Pen.GUIDE)
        _draw_wedge(sketch, base, fibre, peak)
        sketch.label(row(stress.size, " tension" if tension else " compression"), fibre, edge)
    sketch.line(-side - 4, base + 22, pen=Pen.CENTRE)
    sketch.label("NA", base + 22, RIGHT)
    return sketch


@figure
def torsion_profile(
    diameter: Value, bore: Value | None = None, stress: Value | None = None, sized: bool = True
) -> Sketch:
    """The shear stress along a diameter of a round shaft. Unless it is `sized`, only its proportions are shown."""
    sketch = Sketch("The shear stress across the section: in proportion to the radius, and greatest at the surface.")
    radius, peak = 32, 30j
    hollow = clamp(bore.si / diameter.si, 0.25, 0.8) if bore and bore.si else 0
    sketch.circle(0, radius)
    if hollow:
        sketch.circle(0, radius * hollow, Fill.PAPER)
    for side in (1, -1):
        _draw_wedge(sketch, 0, side * radius, side * peak, hollow)
    sketch.line(-radius - 4, radius + 4, pen=Pen.CENTRE)
    sketch.label(stress.named if stress else symbol("tau_max"), radius + peak, UP, RIGHT)
    if sized:
        caption = row("⌀", diameter.label, *((", bore ", bore.label) if bore and hollow else ()))
        sketch.label(caption, DOWN * (radius + 2), DOWN)
    return sketch


@figure
def rectangle_torsion_profile(long: Value, short: Value, stress: Value) -> Sketch:
    """A sketch of the shear stress round the edge of a twisted rectangular bar, plotted outward from each side."""
    sketch = Sketch("The shear stress round the edge: greatest at the middle of a long side, and zero at the corners.")
    corner, peak = complex(42, 42 * clamp(short.si / long.si, 0.25, 1)), 12
    # The peak on a short side falls from that on a long side to about 0.74 of it as the section grows thin.
    lesser = peak * (0.74 + 0.26 * (short.si / long.si) ** 2.2)
    sides = (corner.imag * UP, corner.real, peak * UP), (corner.real, corner.imag * UP, lesser)
    for sign in (1, -1):
        for middle, reach, height in sides:
            feet = [sign * (middle + reach * at / 9) for at in range(-9, 10)]
            bulge = [foot + sign * height * (1 - abs(at / 9) ** 2.6) for at, foot in enumerate(feet, -9)]
            sketch.shape(*bulge, fill=Fill.TINT, pen=Pen.CURVE)
            for ordinate in zip(feet[::3], bulge[::3], strict=True):
                sketch.line(*ordinate, pen=Pen.THIN)
    sketch.box(-corner, corner, Fill.DARK)
    sketch.label(stress.named, (corner.imag + peak) * UP, UP)
    sketch.dot(corner, "zero", UP + RIGHT)
    return sketch


def _draw_wedge(sketch: Sketch, zero: complex, edge: complex, peak: complex, start: float = 0) -> None:
    """A stress that grows evenly from `zero` to `peak` at `edge`. The material begins at the share `start`."""

    def ordinate(share: float) -> tuple[complex, complex]:
        foot = zero + (edge - zero) * share
        return foot, foot + peak * share

    (first, low), (_, high) = ordinate(start), ordinate(1)
    sketch.shape(first, low, high, edge, fill=Fill.TINT, pen=Pen.THIN)
    if start:
        sketch.line(zero, low, pen=Pen.GUIDE)
    sketch.line(low, high, pen=Pen.CURVE)
    for share in (0.4, 0.6, 0.8, 1):
        if share >= start:
            sketch.arrow(*ordinate(share), Pen.THIN)
