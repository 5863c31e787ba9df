"""Short struts, columns and piers under a thrust that misses their axis."""

from gatesmith.content.drawing import Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch


@figure
def eccentric_strut(load: Value, offset: Value, width: Value, bore: Value | None = None) -> Sketch:
    """A short upright member from the side. A load that falls outside its width stands on a bracket."""
    outside = offset.si > width.si / 2
    sketch = Sketch(
        "A short upright member fixed at its foot. A downward force acts to the right of its axis, "
        f"on {'a bracket' if outside else 'its top'}."
    )
    half, height = (15, 72) if outside else (28, 62)
    share = offset.si / width.si
    line = clamp(30 * share, 46, 66) if outside else clamp(56 * share, 15, 23)
    top = height * 1j
    if outside:
        sketch.shape(half + top, line + 7 + top, line + 7 + top - 6j, half + top - 30j)
    sketch.box(-half, half + top)
    if bore and bore.si:
        inner = half * clamp(bore.si / width.si, 0.3, 0.8)
        for x in (-inner, inner):
            sketch.line(x, x + top, pen=Pen.HIDDEN)
    sketch.ground(-half - 10, half + 10)
    sketch.line(-7j, top + 22j, pen=Pen.CENTRE)
    sketch.force(line + top, 32j, load.size, pull=False)
    sketch.dimension(top + 17j, line + top + 17j, UP * 0.01, offset.label if outside else "")
    if not outside:
        sketch.label(offset.label, top + 17j, LEFT)
    return sketch


@figure
def eccentric_plan(width: Value, depth: Value, along: Value, across: Value | None = None) -> Sketch:
    """A rectangle in plan, with a load point `along` its width from the centre.

    With a second offset, `across`, both are dimensioned and the corners are lettered from A, the nearest.
    """
    sketch = Sketch(
        "The rectangular section in plan. The load acts to the right of its centre"
        + (" and above it. The corners are A top right, B top left, C bottom right, D bottom left." if across else ".")
    )
    half = complex(clamp(width.si / depth.si, 1.1, 1.6), 1) * (33 if across else 21)
    point = complex(half.real * clamp(2 * along.si / width.si, 0.42, 0.62))
    sketch.box(-half, half)
    for reach in (half.real + 5, (half.imag + 5) * 1j):
        sketch.line(-reach, reach, pen=Pen.CENTRE)
    sketch.dimension(-half, half.conjugate(), DOWN * (16 if across else 12), width.label)
    sketch.dimension(-half, -half.conjugate(), LEFT * (16 if across else 12), depth.label)
    if across:
        point += half.imag * clamp(2 * across.si / depth.si, 0.45, 0.6) * 1j
        sketch.dimension(half.imag * 1j, point, UP * 12, along.label)
        sketch.dimension(half.real, point, RIGHT * 12, across.label)
        for name, corner in zip("ABCD", (half, -half.conjugate(), half.conjugate(), -half), strict=True):
            sketch.label(name, corner, complex(corner.real / half.real, corner.imag / half.imag))
    else:
        sketch.label("Plan", (half.imag + 7) * 1j, UP)
    sketch.dot(point, "load", *((DOWN,) if across else (UP + RIGHT * 0.2, UP)))
    return sketch
