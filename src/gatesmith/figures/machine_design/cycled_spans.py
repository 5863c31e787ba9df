"""Simply supported round bars whose bending stress cycles, under a load at mid-span."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch

_REACH, _HALF = 62, 5


def _draw_span(sketch: Sketch, span: Value, diameter: Value | None) -> None:
    """Mid-span is at 0."""
    sketch.box(complex(-_REACH - 6, -_HALF), complex(_REACH + 6, _HALF))
    sketch.line(-_REACH - 11, _REACH + 11, pen=Pen.CENTRE)
    for side in (-1, 1):
        sketch.support(complex(side * _REACH, -_HALF), roller=side > 0)
    sketch.dimension(complex(-_REACH, -22), complex(_REACH, -22), DOWN * 11, span.label)
    if diameter:
        sketch.label(row("⌀", diameter.label), complex(-0.6 * _REACH, _HALF), UP)


@figure
def cycled_beam(span: Value, ratio: Value, diameter: Value | None = None) -> Sketch:
    """A beam whose central load cycles from P to `ratio` times P."""
    sketch = Sketch("A simply supported round beam with a cycling load at mid-span.")
    _draw_span(sketch, span, diameter)
    sketch.force(_HALF * UP, UP * 28, row(symbol("P"), " to ", ratio.label, symbol("P")), pull=False)
    return sketch


@figure
def belted_span(span: Value, tight: Value, slack: Value, diameter: Value | None = None) -> Sketch:
    """A shaft with a pulley at mid-span, and an end view in which both strands of the belt pull downward."""
    sketch = Sketch("A shaft on two bearings with a pulley midway, and an end view of two parallel belt strands.")
    radius, hub = 22, _REACH + 68
    _draw_span(sketch, span, diameter)
    sketch.box(complex(-6, -radius), complex(6, radius), Fill.DARK)
    sketch.label("Pulley", radius * UP, UP)
    sketch.circle(hub, radius, Fill.DARK)
    sketch.circle(hub, _HALF)
    sketch.label("End view", hub + radius * UP, UP)
    for side, tension in ((LEFT, tight), (RIGHT, slack)):
        sketch.force(hub + side * radius, DOWN * 36, tension.size)
    return sketch
