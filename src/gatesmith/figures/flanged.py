"""Sections built up from flat plates, with their dimensions."""

from collections.abc import Sequence
from typing import Literal

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import Text
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch

# x is the level axis through the centroid, y the upright one, and a runs along the base.
Axis = Literal["x", "y", "a"]


class Section(Sketch):
    """A board for a section that is symmetric about x = 0. It stands on y = 0, `half` wide each way and `top` high."""

    def __init__(self, name: str, width: float, depth: float, axes: Sequence[Axis], size: float = 72) -> None:
        named = " and ".join(f"{axis}–{axis}" for axis in axes)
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

    def mirrored(self, *right: complex) -> float:
        """Draw an outline from its right half, given from the bottom up. Returns the height of its centroid."""
        points = [*right, *(-point.conjugate() for point in reversed(right))]
        self.shape(*points)
        edges = list(zip(points, points[1:] + points[:1], strict=True))
        fans = [((a.conjugate() * b).imag, (a + b).imag / 3) for a, b in edges]
        return sum(area * height for area, height in fans) / sum(area for area, _ in fans)

    def mark_axes(self, centroid: float) -> None:
        for axis in self.axes:
            middle = {"x": centroid, "y": self.top / 2, "a": 0}[axis] * UP
            reach = UP * (self.top / 2 + 6) if axis == "y" else RIGHT * (self.half + 8)
            self.line(middle - reach, middle + reach, pen=Pen.CENTRE)
            for side in (reach, -reach):
                self.label(Text(axis, "italic"), middle + side, side)

    def measure(self, a: complex, b: complex, side: complex, length: Value) -> None:
        """Dimension two points on one side of the section, beyond the letter of any axis that ends there."""
        edge = {RIGHT: self.half, LEFT: self.half, UP: self.top, DOWN: 0}[side]
        crossed = "y" in self.axes if side.imag else bool({"x", "a"} & set(self.axes))
        self.dimension(a, b, side * (edge - (a / side).real + (22 if crossed else 11)), length.label)

    def thickness(self, a: complex, b: complex, length: Value) -> None:
        """Two arrows that pinch a plate between `a` and `b`, with the label beyond `b`."""
        along = (b - a) / abs(b - a)
        self.arrow(a - along * 9, a, Pen.THIN)
        self.arrow(b + along * 9, b, Pen.THIN)
        self.label(length.label, b + along * 9, along)


@figure
def tee_section(width: Value, flange: Value, depth: Value, web: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A T with its flange on top. `flange` and `web` are thicknesses, and `depth` is overall."""
    sketch = Section("A T-section with its flange on top", width.si, depth.si, axes)
    half, top, stem = sketch.half, sketch.top, sketch.wide(web) / 2
    joint = top - sketch.high(flange)
    sketch.mark_axes(sketch.mirrored(stem, complex(stem, joint), complex(half, joint), complex(half, top)))
    sketch.measure(complex(-half, top), complex(half, top), UP, width)
    sketch.measure(complex(half, top), stem, RIGHT, depth)
    sketch.measure(complex(-half, joint), complex(-half, top), LEFT, flange)
    sketch.thickness(complex(stem, joint / 4), complex(-stem, joint / 4), web)
    return sketch


@figure
def channel_section(width: Value, base: Value, depth: Value, leg: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A channel with its legs upward. `base` and `leg` are thicknesses, and `width` and `depth` are overall."""
    sketch = Section("A channel section with its base at the bottom and its legs upward", width.si, depth.si, axes)
    half, top, floor = sketch.half, sketch.top, sketch.high(base)
    inner = half - sketch.wide(leg)
    sketch.mark_axes(sketch.mirrored(half, complex(half, top), complex(inner, top), complex(inner, floor)))
    sketch.measure(-half, half, DOWN, width)
    sketch.measure(half, complex(half, top), RIGHT, depth)
    sketch.measure(-half, complex(-half, floor), LEFT, base)
    sketch.thickness(complex(-inner, top - 5), complex(-half, top - 5), leg)
    return sketch
