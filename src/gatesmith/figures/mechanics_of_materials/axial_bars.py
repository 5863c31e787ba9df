"""Stepped, compound and tapered bars along a level axis, and the force within them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.buckling import draw_zigzag


@dataclass(frozen=True)
class Part:
    """One uniform length. `load` acts at its right end, and is positive to the right."""

    length: Value
    area: Value | None = None
    load: Value | None = None


@dataclass(frozen=True)
class Carried:
    length: Value
    force: Value


def _joints(lengths: Sequence[Value]) -> list[float]:
    total, width = sum(each.si for each in lengths), 70 + 55 * len(lengths)
    shares = [max(each.si / total, 0.3) for each in lengths]
    return [0, *accumulate(width * share / sum(shares) for share in shares)]


@figure
def walled_bar(
    parts: Sequence[Part], end: Literal["free", "wall", "gap", "spring"] = "wall", size: Value | None = None
) -> Sketch:
    """A bar fixed to a wall at its left, with joints lettered from A. `size` labels a gap or a spring at its `end`."""
    ending = {"free": "is free", "wall": "is fixed too", "gap": "stops short of a wall", "spring": "bears on a spring"}
    sketch = Sketch(f"A level bar fixed to a wall at its left end. Its right end {ending[end]}.")
    joints = _joints([part.length for part in parts])
    largest = max((part.area.si for part in parts if part.area), default=1)
    halves = [12 * clamp((part.area.si / largest) ** 0.5, 0.5, 1) if part.area else 8 for part in parts]
    for part, (start, stop), half in zip(parts, pairwise(joints), halves, strict=True):
        sketch.box(complex(start, -half), complex(stop, half))
        sketch.dimension(start - 13j, stop - 13j, DOWN * 30, part.length.label)
        if part.area:
            sketch.label(part.area.label, complex((start + stop) / 2, half), UP)
    for part, at in zip(parts, joints[1:], strict=True):
        if part.load and part.load.si:
            side = RIGHT if part.load.si > 0 else LEFT
            sketch.dot(at)
            sketch.arrow(at, at + 26 * side)
            under = at + 3 * side - 13j
            sketch.label_any(part.load.size, (under, DOWN + side), (under + 20 * side, DOWN), (under, DOWN - side))
    for name, at in zip("ABCDEFG", joints if len(parts) > 1 else (), strict=False):
        sketch.label(name, at + 20j, UP + LEFT if end == "gap" and at == joints[-1] else UP)
    sketch.ground(20j, -20j)
    tip = joints[-1]
    wall = tip + {"gap": 9, "spring": 48}.get(end, 0)
    if end != "free":
        sketch.ground(wall - 20j, wall + 20j)
    if end == "spring":
        draw_zigzag(sketch, tip, wall)
        sketch.label_any(size.label if size else "", (tip + 20 + 6j, UP), (tip + 20 + 22j, UP))
    if end == "gap" and size:
        sketch.dimension(tip + 9j, wall + 20j, UP * 19, size.label)
    return sketch


@figure
def axial_force_steps(parts: Sequence[Carried]) -> Sketch:
    """The axial force along a bar, constant in each part, with tension upward and the joints lettered from A."""
    sketch = Sketch("The axial force diagram, with tension above the line and compression below it.")
    joints = _joints([part.length for part in parts])
    peak = max(abs(part.force.si) for part in parts) or 1
    heights = [32 * part.force.si / peak for part in parts]
    for part, (start, stop), height in zip(parts, pairwise(joints), heights, strict=True):
        sketch.box(start, complex(stop, height), Fill.TINT, Pen.CURVE)
        sketch.label(part.force.label, complex((start + stop) / 2, height), UP if height >= 0 else DOWN)
    sketch.line(-6, joints[-1] + 6)
    sketch.label("Axial force", -6, LEFT)
    for name, at in zip("ABCDEFG", joints, strict=False):
        sketch.label(name, complex(at, min(0, *heights) - 4), DOWN)
    return sketch


@figure
def rod_in_tube(length: Value | None = None, push: Value | None = None) -> Sketch:
    """A rod inside a tube, cut along the axis, with both joined to a rigid plate at each end."""
    sketch = Sketch("A rod inside a coaxial tube of the same length, with a rigid plate across each end.")
    width = 140
    sketch.box(-6j, width + 6j)
    for side in (UP, DOWN):
        sketch.box(13 * side, width + 19 * side, Fill.TINT)
    for at, side in ((0, LEFT), (width, RIGHT)):
        sketch.box(at - 25j, at + 7 * side + 25j, Fill.DARK)
        if push:
            sketch.force(at + 7 * side, 26 * side, push.size, pull=False)
    sketch.leader(35 + 19j, 8 + 14j, "Tube")
    sketch.leader(88 + 2j, 14 + 31j, "Rod")
    if length:
        sketch.dimension(-25j, width - 25j, DOWN * 11, length.label)
    return sketch


@figure
def tapered_bar(length: Value, large: Value, small: Value, pull: Value, flat: bool = False) -> Sketch:
    """A bar that tapers from left to right under a pull. Its end sizes are diameters, or widths if it is `flat`."""
    sketch = Sketch("A bar that tapers uniformly from its left end to its right, pulled along its axis.")
    width, left = 150, 17j
    right = left * clamp(small.si / large.si, 0.35, 0.85)
    sketch.shape(left, width + right, width - right, -left)
    sketch.line(-4, width + 4, pen=Pen.CENTRE)
    for at, half, size, side in ((0, left, large, LEFT), (width, right, small, RIGHT)):
        sketch.force(at, 28 * side, pull.size)
        sketch.label(size.label if flat else row("⌀", size.label), at + half + 2j, UP)
    sketch.dimension(-left, width - right, DOWN * 12, length.label)
    return sketch
