"""A beam of two materials, and the outline of a cantilever of uniform strength."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch


@figure
def flitched_section(width: Value, depth: Value, plate: Value, faces: Value) -> Sketch:
    """A timber with two steel plates: on its top and bottom if `faces` is 1, and otherwise on its sides."""
    sketch = Sketch(f"A rectangular timber with a steel plate on {'its top and bottom' if faces.si else 'each side'}.")
    corner = complex(40 * clamp(width.si / depth.si, 0.45, 1), 40)
    out = 5j if faces.si else 5 + 0j
    sketch.box(-corner - out, corner + out, Fill.DARK)
    sketch.box(-corner, corner, Fill.PAPER)
    sketch.label("Timber", 0)
    sketch.dimension(-corner, corner.conjugate(), DOWN * 18, width.label)
    sketch.dimension(-corner, -corner.conjugate(), LEFT * 18, depth.label)
    if faces.si:
        sketch.dimension(corner, corner + out, RIGHT * 12, plate.label)
    else:
        sketch.dimension(corner, corner + out, UP * 12, plate.label)
    return sketch


@figure
def uniform_strength_outline(length: Value, root: Value, plan: bool = False) -> Sketch:
    """The parabolic depth of an end-loaded cantilever of uniform strength, or in `plan` its triangular width."""
    sketch = Sketch(f"A cantilever whose {'width falls linearly' if plan else 'depth falls as a parabola'} to its tip.")
    width, half = 170, 20
    shares = [(step / 24) ** 2 for step in range(25)]
    edge = [complex(width * (1 - share), half * (share if plan else share**0.5)) for share in shares]
    sketch.shape(*edge, *(point.conjugate() for point in reversed(edge)))
    sketch.line(0, width + 6, pen=Pen.CENTRE)
    sketch.ground(28j, -28j)
    sketch.dimension(-5 - half * UP, -5 + half * UP, LEFT * 12, root.label)
    sketch.dimension(-28j, width, DOWN * 9, length.label)
    sketch.label("Plan" if plan else "Side view", width * 0.75 + half * UP, UP)
    return sketch
