"""Radial sections of curved beams, with the side nearest the centre of curvature on the right.

Alone, a section is lettered A–B to match the frame or hook beside it. Given its inner `radius`, it is drawn with
the axis through the centre of curvature instead.
"""

from gatesmith.content.drawing import Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points

# Every section is drawn this deep, from its outer fibre at 0. Widths are dimensioned `_CLEAR` of it.
_DEPTH, _CLEAR = 72.0, 16.0


def _half_width(width: Value, depth: Value) -> float:
    return _DEPTH / 2 * clamp(width.si / depth.si, 0.25, 0.9)


def _section(shape: str, upper: list[complex], depth: Value, radius: Value | None, headroom: float = 4) -> Sketch:
    """A symmetrical section from the upper half of its outline, which runs from the outer fibre to the inner."""
    sketch = Sketch(f"The {shape} section of the curved part, with its inner side on the right.")
    lower = [point.conjugate() for point in upper]
    sketch.shape(*upper, *reversed(lower))
    top = max(point.imag for point in upper)
    below = top + 11
    sketch.dimension(lower[-1], lower[0], DOWN * (below - upper[-1].imag), depth.label)
    sketch.line(-2, _DEPTH + 2, pen=Pen.CENTRE)
    if radius:
        axis = _DEPTH + 62
        sketch.line(axis + top * UP, axis + below * DOWN, pen=Pen.CENTRE)
        sketch.dot(axis, "O", RIGHT)
        sketch.dimension(_DEPTH + below * DOWN, axis + below * DOWN, DOWN * 0.01, radius.label)
    else:
        sketch.label("Section A–B", complex(_DEPTH / 2, top + headroom), UP)
        sketch.label("A", -2, LEFT)
        sketch.label("B", _DEPTH + 2, RIGHT)
    return sketch


def _width(sketch: Sketch, side: complex, half: float, width: Value) -> None:
    edge = _DEPTH if side == RIGHT else 0
    sketch.dimension(edge + half * DOWN, edge + half * UP, side * _CLEAR, width.label)


@figure
def curved_solid_section(inner: Value, depth: Value, outer: Value | None = None, radius: Value | None = None) -> Sketch:
    """A trapezoid with these `inner` and `outer` widths: a rectangle if they are equal, a triangle with no `outer`."""
    right = _half_width(inner, depth)
    left = right * clamp(outer.si / inner.si, 0.2, 1.4) if outer and outer.si else 0
    shape = "rectangular" if left == right else "trapezoidal" if left else "triangular"
    sketch = _section(shape, [left * UP, _DEPTH + right * UP], depth, radius)
    _width(sketch, RIGHT, right, inner)
    if outer and left not in (0, right):
        _width(sketch, LEFT, left, outer)
    return sketch


@figure
def curved_round_section(diameter: Value, radius: Value | None = None) -> Sketch:
    """A solid circle."""
    return _section("circular", arc_points(_DEPTH / 2, _DEPTH / 2, 180, 0), diameter, radius)


@figure
def curved_flanged_section(
    inner: Value,
    inner_thickness: Value,
    web: Value,
    depth: Value,
    outer: Value | None = None,
    outer_thickness: Value | None = None,
    radius: Value | None = None,
) -> Sketch:
    """An I, or a T with its flange inside if there is no `outer` flange."""

    def thick(thickness: Value) -> float:
        return _DEPTH * clamp(thickness.si / depth.si, 0.08, 0.22)

    right = max(_half_width(inner, depth), 24)
    stem = right * clamp(web.si / inner.si, 0.12, 0.24)
    root = _DEPTH - thick(inner_thickness)
    upper = [stem * UP, root + stem * UP, root + right * UP, _DEPTH + right * UP]
    flanges = [(RIGHT, inner, inner_thickness, upper[2:])]
    if outer and outer_thickness:
        left, end = right * clamp(outer.si / inner.si, 0.45, 1.3), thick(outer_thickness)
        upper[:1] = [left * UP, end + left * UP, end + stem * UP]
        flanges.append((LEFT, outer, outer_thickness, upper[:2]))
    sketch = _section("I" if len(flanges) > 1 else "T", upper, depth, radius, headroom=22)
    above = max(point.imag for point in upper) + 7
    for side, width, thickness, (start, stop) in flanges:
        _width(sketch, side, start.imag, width)
        sketch.dimension(start, stop, UP * (above - start.imag), thickness.label)
    middle = _DEPTH / 2
    for side in (UP, DOWN):
        sketch.arrow(middle + side * (stem + 9), middle + side * stem, Pen.THIN)
    sketch.label(web.label, middle + UP * (stem + 9), UP)
    return sketch
