"""Hooks and curved frames."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, direction, polar


def _mark_section(sketch: Sketch, inner: float, outer: float) -> None:
    sketch.line(-outer, -inner, pen=Pen.HEAVY)
    sketch.label("A", -outer, LEFT)
    sketch.label("B", -inner, RIGHT, RIGHT + DOWN, RIGHT + UP)


def _bezier(a: complex, b: complex, c: complex, d: complex) -> list[complex]:
    """A smooth curve that leaves `a` towards `b`, and reaches `d` from `c`."""
    shares = (at / 16 for at in range(17))
    return [a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t**2 * (1 - t) + d * t**3 for t in shares]


@figure
def curved_frame(load: Value, radius: Value, depth: Value, offset: Value, uniform: bool = False) -> Sketch:
    """A C-shaped frame opened by two forces that act `offset` beyond the centre of curvature.

    Its arms taper, unless it is bent from a `uniform` bar.
    """
    sketch = Sketch(
        "A C-shaped frame, open to the right, pulled apart by two forces on its arms. "
        "Its section A–B is at the back, with A outside and B inside."
    )
    inner = 27.0
    outer = inner * (1 + clamp(depth.si / radius.si, 0.5, 1.15))
    line = clamp(inner * offset.si / radius.si, 52, 78) if offset.si else 0
    tip, neck = line + 10, outer if uniform else inner + 0.55 * (outer - inner)
    sketch.shape(
        complex(tip, neck), *arc_points(0, outer, 90, 270), complex(tip, -neck),
        complex(tip, -inner), *arc_points(0, inner, 270, 90), complex(tip, inner),
    )  # fmt: skip
    _mark_section(sketch, inner, outer)
    sketch.dot(0, "O", DOWN + LEFT, DOWN)
    sketch.arrow(0, polar(inner, 125), Pen.THIN)
    sketch.label(radius.named, polar(inner * 0.62, 118), RIGHT)
    for side in (UP, DOWN):
        pin = line + side * (inner + neck) / 2
        sketch.dot(pin)
        sketch.force(pin, side * (outer - inner + 12), load.size)
    if line:
        sketch.dimension(0, line - inner * 1j, DOWN * 9, offset.label)
    return sketch


@figure
def crane_hook(load: Value, radius: Value, depth: Value) -> Sketch:
    """A hook whose shank and load are in line with the centre of curvature of its bed."""
    sketch = Sketch(
        "A hook that hangs from its shank, with the load on the vertical line through the centre of curvature O. "
        "Its horizontal section A–B is at the back, with A outside and B inside."
    )
    inner, shank = 22.0, 7.0
    thick = inner * clamp(0.7 * depth.si / radius.si, 0.9, 1.2)
    outer, bottom = inner + thick, inner + 0.85 * thick
    throat, tip = polar(inner, 130), complex(inner + 3.5, 12)
    sketch.shape(
        -shank + 58j,
        *_bezier(-shank + 52j, -shank + 34j, -outer + 36j, -outer),
        *_bezier(-outer, complex(-outer, -0.55 * bottom), complex(-0.55 * outer, -bottom), -bottom * 1j),
        *_bezier(-bottom * 1j, complex(28, -bottom), tip + 14 - 32j, tip + 3),
        *arc_points(tip, 3, 10, 170),
        *arc_points(0, inner, 360, 130),
        *_bezier(throat, throat + polar(12, 40), shank + 28j, shank + 48j),
        shank + 58j,
    )
    sketch.box(-shank - 4 + 54j, shank + 4 + 61j, Fill.DARK)
    sketch.line(54j, -inner * 1j, pen=Pen.CENTRE)
    _mark_section(sketch, inner, outer)
    sketch.dot(0, "O", DOWN + RIGHT)
    sketch.arrow(polar(38, 48), polar(inner, 228), Pen.THIN)
    sketch.label(radius.named, polar(38, 48), RIGHT)
    sketch.dot(-inner * 1j)
    for tail, head in ((61j, 76j), (-inner * 1j, -(bottom + 17) * 1j)):
        sketch.arrow(tail, head)
        sketch.label(load.size, head + 3 - 4 * direction(head), RIGHT)
    return sketch


@figure
def curved_stress(inner_radius: Value, outer_radius: Value, inner: Value, outer: Value) -> Sketch:
    """The hyperbola of stress across a curved beam, through its inner and outer values."""
    sketch = Sketch("The stress across the section: a hyperbola that is steepest at the inner fibre.")
    near, far = inner_radius.si, outer_radius.si
    spread = (inner.si - outer.si) / (1 / near - 1 / far)
    plot = Plot(sketch, (far, near), (min(outer.si, 0), max(inner.si, 0)), 140 + 80j)
    points = [
        plot.at(r, inner.si + spread * (1 / r - 1 / near)) for r in (far + (near - far) * at / 24 for at in range(25))
    ]
    ends = plot.at(far, 0), plot.at(near, 0)
    sketch.shape(ends[0], *points, ends[1], fill=Fill.TINT, pen=Pen.THIN)
    sketch.line(*points, pen=Pen.CURVE)
    sketch.line(*ends)
    sketch.label("outer fibre", ends[0], LEFT)
    sketch.label("inner fibre", ends[1], RIGHT)
    sketch.label(outer.label, points[0], LEFT + DOWN, DOWN)
    sketch.label(inner.label, points[-1], RIGHT, UP)
    return sketch
