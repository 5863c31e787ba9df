"""A wall that holds back water."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import LEFT, RIGHT, Sketch


@figure
def wall_in_water(left: Value, right: Value) -> Sketch:
    """An upright wall, fixed at its base, with the depth of water on each side. A side of no depth is dry."""
    sketch = Sketch("An upright wall that is fixed at its base and holds back still water.")
    for depth, side in ((left, LEFT), (right, RIGHT)):
        if depth.si:
            surface = side * 62 + 90j * clamp(depth.si / max(left.si, right.si), 0.2, 1)
            sketch.box(0, surface, Fill.TINT, None)
            sketch.line(surface, surface - side * 62, pen=Pen.THIN)
            mark = surface - side * 28
            sketch.shape(mark, mark + 6j - 4, mark + 6j + 4, fill=Fill.PAPER, pen=Pen.THIN)
            sketch.dimension(surface, side * 62, side * 12, depth.label)
    sketch.box(-4, 4 + 100j, Fill.DARK)
    sketch.ground(-62, 62)
    return sketch
