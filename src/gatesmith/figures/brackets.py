"""Brackets, clamps and links under eccentric load."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.figures.kit import Value, clamp, figure
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar


@figure
def inclined_bracket(load: Value, angle: Value, arm: Value, offset: Value) -> Sketch:
    """A wall bracket pulled outward and downward by a pin that stands above its axis."""
    sketch = Sketch(
        "A level bracket fixed to a wall on its left. Its free end turns up to a pin above its axis. "
        "The force at the pin points away from the wall and downward."
    )
    pin = complex(125, 125 * clamp(offset.si / arm.si, 0.34, 0.5))
    sketch.shape(12j, 115 + 12j, pin - 10 + 9j, pin + 10 + 9j, 135 - 12j, -12j)
    sketch.ground(30j, -30j)
    sketch.line(0, 142, pen=Pen.CENTRE)
    sketch.circle(pin, 3.5, Fill.PAPER)
    slope = -clamp(math.degrees(angle.si), 28, 65)
    sketch.line(pin, pin + 48, pen=Pen.THIN)
    sketch.force(pin, polar(58, slope), load.size)
    sketch.angle(pin, 26, 0, slope, angle.label)
    sketch.dimension(-30j, pin.real - 12j, DOWN * 3, arm.label)
    sketch.line(pin - 4, pin - 36, pen=Pen.THIN)
    sketch.dimension(pin.real - 32, pin - 32, LEFT * 0.01, "")
    sketch.label(offset.label, pin - 32 - pin.imag * 0.35j, LEFT, RIGHT, UP)
    return sketch
