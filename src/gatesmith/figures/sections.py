"""Cross-sections with their dimensions."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch


@figure
def round_section(diameter: Value, bore: Value | None = None) -> Sketch:
    """A circle, or a tube if it has a bore."""
    hollow = bore is not None and bore.si > 0
    sketch = Sketch(f"A {'hollow' if hollow else 'solid'} circular section.")
    radius = 30
    sketch.circle(0, radius)
    if bore and hollow:
        inner = radius * clamp(bore.si / diameter.si, 0.3, 0.86)
        sketch.circle(0, inner, Fill.PAPER)
        sketch.dimension(-inner, inner, UP * (radius + 9), bore.label)
    for axis in (RIGHT, UP):
        sketch.line(-axis * (radius + 5), axis * (radius + 5), pen=Pen.CENTRE)
    sketch.dimension(-radius, radius, DOWN * (radius + 10), diameter.label)
    return sketch


@figure
def rectangle_section(width: Value, depth: Value) -> Sketch:
    """A rectangle with its depth upright."""
    sketch = Sketch("A rectangular section.")
    shape = clamp(width.si / depth.si, 0.35, 2.8)
    corner = complex(shape, 1) * 56 / max(shape, 1)
    sketch.box(0, corner)
    sketch.dimension(0, corner.real, DOWN * 11, width.label)
    sketch.dimension(corner.real, corner, RIGHT * 11, depth.label)
    return sketch


@figure
def radial_trapezoid(inner: Value, depth: Value, outer: Value | None = None) -> Sketch:
    """The section of a curved beam, with the side nearest the centre of curvature on the right."""
    sketch = Sketch("The section of the curved part, with its inner side on the right.")
    right = 40 * clamp(inner.si / depth.si, 0.4, 0.9)
    left = right * clamp(outer.si / inner.si, 0.2, 1.4) if outer and outer.si else 0
    sketch.shape(left * 1j, 80 + right * 1j, 80 - right * 1j, -left * 1j)
    sketch.line(-5, 85, pen=Pen.CENTRE)
    sketch.dimension(80 - right * 1j, 80 + right * 1j, RIGHT * 12, inner.label)
    if outer and left:
        sketch.dimension(-left * 1j, left * 1j, LEFT * 12, outer.label)
    sketch.dimension(80 - right * 1j, -left * 1j, DOWN * (11 + max(left - right, 0)), depth.label)
    sketch.label("Section A–B", 40 + max(left, right) * 1j + 5j, UP)
    sketch.label("A", left * 1j, UP, UP + LEFT)
    sketch.label("B", 80 + right * 1j, UP, UP + RIGHT)
    return sketch
