"""Belt drives. A driving pulley always turns clockwise, and draws in the tight side at its bottom."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def two_pulley_drive(
    driver: Value, driven: Value, centres: Value | None = None, crossed: Value | None = None
) -> Sketch:
    """Two pulleys of these diameters, the driver on the left. The belt is open unless `crossed` is above zero."""
    cross = bool(crossed and crossed.si > 0)
    sketch = Sketch(
        f"Two pulleys joined by {'a crossed' if cross else 'an open'} belt. The left one drives, clockwise."
    )
    apart, largest = 150, max(driver.si, driven.si)
    left, right = (38 * clamp(size.si / largest, 0.5, 1) for size in (driver, driven))
    leave = math.degrees(math.acos((left + right if cross else left - right) / apart))
    far = (leave - 180, 180 - leave) if cross else (leave, -leave)
    for centre, radius, size, name, clockwise in (
        (0, left, driver, "Driver", True),
        (apart, right, driven, "Driven", not cross),
    ):
        sketch.circle(centre, radius)
        sketch.dot(centre)
        sketch.turn(centre, radius * 0.62, *((170, 10) if clockwise else (10, 170)))
        sketch.label(name, centre + (radius + 2) * UP, UP)
        out = RIGHT if centre else LEFT
        sketch.dimension(centre + radius * UP, centre + radius * DOWN, out * (radius + 9), size.named)
    belt = [*arc_points(0, left, 360 - leave, leave), *arc_points(apart, right, *far)]
    sketch.shape(*belt, fill=None, pen=Pen.CURVE)
    if centres:
        sketch.dimension(0, apart, DOWN * 50, centres.named)
    return sketch


@figure
def wrapped_pulley(
    wrap: Value, tight: Value, slack: Value, radius: Value | None = None, diameter: Value | None = None
) -> Sketch:
    """A driving pulley or a braked drum, with the pulls at the two ends of its belt or band."""
    sketch = Sketch(
        "A wheel that turns clockwise. Its surface moves from the tight end of a belt or band to the slack end."
    )
    size, half = 38, clamp(math.degrees(wrap.si), 100, 280) / 2
    top, bottom = 180 - half, 180 + half
    sketch.circle(0, size)
    sketch.dot(0)
    sketch.turn(0, size + 9, 205, 155)
    sketch.line(*arc_points(0, size, top, bottom), pen=Pen.CURVE)
    sketch.line(polar(size, top), 0, polar(size, bottom), pen=Pen.GUIDE)
    sketch.line(*arc_points(0, 7, top, bottom), pen=Pen.THIN)
    sketch.label(wrap.label, -7, LEFT)
    reach = 46 if half <= 105 else 38 if half <= 120 else 24
    for at, way, pull, side in ((top, top - 90, slack, UP), (bottom, bottom + 90, tight, DOWN)):
        tip = polar(size, at) + polar(reach, way)
        sketch.arrow(polar(size, at), tip)
        sketch.label(pull.named, tip, RIGHT + side * (half > 105), RIGHT)
    if given := radius or diameter:
        sketch.label(given.named, DOWN * (size + 6) - 12, DOWN + LEFT, DOWN)
    return sketch


@figure
def v_belt_groove(angle: Value) -> Sketch:
    """The section of a V-belt in its groove, with the whole angle of the groove."""
    sketch = Sketch("A V-belt in section. It bears on both sides of its groove, and clears the bottom.")
    half = clamp(math.degrees(angle.si), 30, 60) / 2
    floor, low, high, above = (polar(reach, 90 - half) for reach in (26, 38, 64, 84))
    rim = [floor, high, complex(44, high.imag), 44 + 12j]
    sketch.shape(*rim, *(-point.conjugate() for point in reversed(rim)))
    sketch.shape(low, high, -high.conjugate(), -low.conjugate(), fill=Fill.DARK)
    sketch.line(high, above, pen=Pen.THIN)
    sketch.line(-high.conjugate(), -above.conjugate(), pen=Pen.THIN)
    sketch.angle(0, 79, 90 - half, 90 + half, angle.label)
    return sketch


@figure
def belt_power_curve(speed: Value, power: Value | None = None) -> Sketch:
    """Power against belt speed for a fixed greatest tension, with its peak at `speed`."""
    sketch = Sketch("The power of a belt rises with speed to a peak, and then falls to zero.")
    plot = Plot(sketch, (0, 1.85), (0, 1.15), 160 + 75j)
    plot.axes("Belt speed", "Power")
    last = math.sqrt(3)
    plot.curve(lambda share: (last * share, 1.5 * last * share * (1 - share**2)))
    plot.guides(1, 1)
    plot.mark_x(1, speed.label)
    sketch.dot(plot.at(1, 1), power.label if power else "", UP)
    return sketch
