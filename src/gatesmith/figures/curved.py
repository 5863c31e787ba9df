"""Hooks and curved frames."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.plot import Plot
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def curved_frame(load: Value, radius: Value, depth: Value, offset: Value) -> Sketch:
    """A C-shaped frame opened by two forces that act `offset` beyond the centre of curvature."""
    sketch = Sketch(
        "A C-shaped frame, open to the right, pulled apart by two forces on its arms. "
        "Its section A–B is at the back, with A outside and B inside."
    )
    inner = 27.0
    outer = inner * (1 + clamp(depth.si / radius.si, 0.5, 0.9))
    line = clamp(inner * offset.si / radius.si, 52, 78) if offset.si else 0
    tip, neck = line + 10, inner + 0.55 * (outer - inner)
    sketch.shape(
        complex(tip, neck), *arc_points(0, outer, 90, 270), complex(tip, -neck),
        complex(tip, -inner), *arc_points(0, inner, 270, 90), complex(tip, inner),
    )  # fmt: skip
    sketch.line(-outer, -inner, pen=Pen.HEAVY)
    sketch.label("A", -outer, LEFT)
    sketch.label("B", -inner, RIGHT + DOWN, RIGHT)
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
