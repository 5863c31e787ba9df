"""Cross-sections with their dimensions."""

import math
from collections.abc import Sequence
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import Text
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points

# x is the level axis through the centroid, y the upright one, and a runs along the base.
Axis = Literal["x", "y", "a"]


class Section(Sketch):
    """A board for a section that is symmetric about x = 0. It stands on y = 0, `half` wide each way and `top` high."""

    def __init__(self, name: str, width: float, depth: float, axes: Sequence[Axis], size: float = 72) -> None:
        named = " and ".join(f"the axis {axis}–{axis}" for axis in axes)
        super().__init__(f"{name}{f', with {named} marked' if axes else ''}.")
        shape = clamp(width / depth, 0.35, 2.8)
        self.top = size / max(shape, 1)
        self.half = self.top * shape / 2
        self.axes, self._width, self._depth = axes, width, depth

    def wide(self, length: Value) -> float:
        """A level length in points, never too thin to see."""
        return max(2 * self.half * length.si / self._width, 4.5)

    def high(self, length: Value) -> float:
        """An upright length in points, never too thin to see."""
        return max(self.top * length.si / self._depth, 4.5)

    def oval(self, half: float, rise: float, fill: Fill = Fill.BODY) -> None:
        """An ellipse of these semi-axes, at the middle of the board."""
        self.shape(*arc_points(self.top / 2 * UP, rise, 0, 360, half / rise)[:-1], fill=fill)

    def mirrored(self, *right: complex) -> float:
        """Draw an outline from its right half, given from the bottom up. Returns the height of its centroid."""
        points = [*right, *(-point.conjugate() for point in reversed(right))]
        self.shape(*points)
        edges = list(zip(points, points[1:] + points[:1], strict=True))
        fans = [((a.conjugate() * b).imag, (a + b).imag / 3) for a, b in edges]
        return sum(area * height for area, height in fans) / sum(area for area, _ in fans)

    def doubly_mirrored(self, *quarter: complex) -> None:
        """Draw an outline and its axes from its lower right quarter, given from the middle outward and upward."""
        self.mark_axes(self.mirrored(*quarter, *(point.conjugate() + self.top * UP for point in reversed(quarter))))

    def mark_axes(self, centroid: float) -> None:
        for axis in self.axes:
            middle = {"x": centroid, "y": self.top / 2, "a": 0}[axis] * UP
            reach = UP * (self.top / 2 + 6) if axis == "y" else RIGHT * (self.half + 8)
            self.line(middle - reach, middle + reach, pen=Pen.CENTRE)
            for side in (reach, -reach):
                self.label(Text(axis, "italic"), middle + side, side, side / abs(side) + UP)

    def measure(self, a: complex, b: complex, side: complex, length: Value) -> None:
        """Dimension two points on one side of the section, beyond the letter of any axis that ends there."""
        edge = {RIGHT: self.half, LEFT: self.half, UP: self.top, DOWN: 0}[side]
        crossed = "y" in self.axes if side.imag else bool({"x", "a"} & set(self.axes))
        self.dimension(a, b, side * (edge - (a / side).real + (22 if crossed else 11)), length.label)

    def measure_overall(self, width: Value, depth: Value) -> None:
        """The width below and the depth on the right."""
        self.measure(-self.half, self.half, DOWN, width)
        self.measure(self.half, complex(self.half, self.top), RIGHT, depth)

    def thickness(self, a: complex, b: complex, length: Value) -> None:
        """Two arrows that pinch a plate between `a` and `b`, with the label beyond `b`."""
        along = (b - a) / abs(b - a)
        self.arrow(a - along * 9, a, Pen.THIN)
        self.arrow(b + along * 9, b, Pen.THIN)
        self.label(length.label, b + along * 9, along)


@figure
def round_section(diameter: Value, bore: Value | None = None, axes: Sequence[Axis] = ()) -> Sketch:
    """A circle, or a tube if it has a bore."""
    hollow = bore is not None and bore.si > 0
    sketch = Section(f"A {'hollow' if hollow else 'solid'} circular section", 1, 1, axes, 60)
    radius, centre = sketch.half, sketch.half * UP
    sketch.circle(centre, radius)
    if bore and hollow:
        inner = radius * clamp(bore.si / diameter.si, 0.3, 0.86)
        sketch.circle(centre, inner, Fill.PAPER)
        sketch.measure(centre - inner, centre + inner, UP, bore)
    for axis, along in (("x", RIGHT), ("y", UP)):
        if axis not in axes:
            sketch.line(centre - along * (radius + 5), centre + along * (radius + 5), pen=Pen.CENTRE)
    sketch.mark_axes(radius)
    sketch.measure(centre - radius, centre + radius, UP if "a" in axes and not hollow else DOWN, diameter)
    return sketch


@figure
def rectangle_section(width: Value, depth: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A rectangle with its depth upright."""
    sketch = Section("A rectangular section", width.si, depth.si, axes, 56)
    sketch.doubly_mirrored(sketch.half)
    sketch.measure_overall(width, depth)
    return sketch


@figure
def diamond_section(side: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A square that stands on a corner."""
    sketch = Section("A square section with one diagonal level", 1, 1, axes)
    corner = complex(sketch.half, sketch.half)
    sketch.doubly_mirrored(0, corner)
    sketch.dimension(corner, sketch.top * UP, (UP + RIGHT) * 11 / math.sqrt(2), side.label)
    return sketch


@figure
def trapezoid_section(base: Value, depth: Value, top: Value | None = None, axes: Sequence[Axis] = ()) -> Sketch:
    """A symmetric trapezoid on its base, or a triangle if it has no `top`."""
    upper = top.si if top else 0
    name = f"A {'trapezoidal' if upper else 'triangular'} section on its base"
    sketch = Section(name, max(base.si, upper), depth.si, axes)
    foot, corner = sketch.wide(base) / 2, complex(sketch.wide(top) / 2 if top and upper else 0, sketch.top)
    sketch.mark_axes(sketch.mirrored(foot, corner))
    sketch.measure(-foot, foot, DOWN, base)
    sketch.measure(foot, corner, RIGHT, depth)
    if top and upper:
        sketch.measure(-corner.conjugate(), corner, UP, top)
    return sketch


@figure
def ellipse_section(
    width: Value,
    depth: Value,
    inner_width: Value | None = None,
    inner_depth: Value | None = None,
    axes: Sequence[Axis] = (),
) -> Sketch:
    """An ellipse dimensioned by its full axes, hollow if it has both inner ones."""
    name = "A hollow elliptical section" if inner_width and inner_depth else "An elliptical section"
    sketch = Section(name, width.si, depth.si, axes)
    centre = sketch.top / 2 * UP
    for across, upright, fill, sides in (
        (width, depth, Fill.BODY, (DOWN, RIGHT)),
        (inner_width, inner_depth, Fill.PAPER, (UP, LEFT)),
    ):
        if across and upright:
            half, rise = sketch.wide(across) / 2, sketch.high(upright) / 2
            sketch.oval(half, rise, fill)
            sketch.measure(centre - half, centre + half, sides[0], across)
            sketch.measure(centre - rise * UP, centre + rise * UP, sides[1], upright)
    sketch.mark_axes(centre.imag)
    return sketch
