"""Keys, bolts and pins that pass a torque from one part to another."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def keyed_hub(diameter: Value, width: Value, height: Value) -> Sketch:
    """A shaft and hub in section, with a key that lies half in each."""
    sketch = Sketch("A shaft inside a hub. A rectangular key at the top lies half in the shaft and half in the hub.")
    _draw_hub(sketch, diameter)
    half = 8 * clamp(height.si / width.si, 0.6, 1)
    low, high = complex(-8, 25 - half), complex(8, 25 + half)
    sketch.box(low, high, Fill.PAPER)
    sketch.dimension(high - 16, high, UP * (50 - high.imag), width.label)
    sketch.dimension(high, low + 16, 42 * RIGHT, height.label)
    return sketch


@figure
def pinned_hub(diameter: Value, pin: Value) -> Sketch:
    """A shaft and hub in section, with a pin that passes through both along a diameter."""
    sketch = Sketch("A shaft inside a hub, with a pin right through both along a diameter.")
    _draw_hub(sketch, diameter)
    sketch.box(-3.5 - 46j, 3.5 + 46j, Fill.PAPER)
    sketch.leader(3.5 + 44j, 22 + 6j, row("pin ⌀", pin.label))
    return sketch


@figure
def coupling_flange(bolts: Value, circle: Value, bolt: Value) -> Sketch:
    """The face of a flange coupling, with its ring of bolts."""
    count = round(clamp(bolts.si, 2, 12))
    sketch = Sketch(f"The face of a flange, with {count} bolts spaced equally round a circle.")
    sketch.circle(0, 44)
    sketch.circle(0, 20, Fill.DARK)
    sketch.circle(0, 11)
    sketch.line(*arc_points(0, 32, 0, 360), pen=Pen.CENTRE)
    for at in range(count):
        sketch.circle(polar(32, 30 + 360 * at / count), 4.5, Fill.PAPER)
    sketch.leader(polar(36.5, 30), polar(20, 30), row("bolt ⌀", bolt.label))
    between = 30 - 180 / count
    sketch.leader(polar(32, between), polar(24, between), row("pitch circle ⌀", circle.label))
    return sketch


def _draw_hub(sketch: Sketch, diameter: Value) -> None:
    sketch.circle(0, 42, Fill.DARK)
    sketch.circle(0, 26)
    sketch.leader(polar(26, 200), polar(30, 200), row("shaft ⌀", diameter.label))
    sketch.label("hub", polar(43, 150), LEFT + UP)
