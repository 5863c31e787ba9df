"""A thin-walled channel, with the flow of shear round it and its shear centre."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch


@figure
def thin_channel(width: Value, depth: Value, flange: Value, web: Value, centre: Value | None = None) -> Sketch:
    """A channel with its web upright, dimensioned on its centre lines. `flange` and `web` are thicknesses.

    With `centre`, it shows the shear centre S instead, and the shear flow from a downward force there.
    """
    sketch = Sketch("A thin-walled channel with its web upright and its flanges pointing to the right.")
    half, wall = 50, 2.5
    reach = 2 * half * clamp(width.si / depth.si, 0.35, 1)
    upper = [complex(-wall, half + wall), complex(reach, half + wall), complex(reach, half - wall)]
    upper.append(complex(wall, half - wall))
    sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)))
    if centre:
        at = -max(reach * centre.si / width.si, 18)
        sketch.line(at - 4, reach, pen=Pen.CENTRE)
        sketch.circle(at, 2, Fill.SOLID, None)
        sketch.label("S", at - 5, LEFT)
        sketch.force(at + 3j, 30j, "V", pull=False)
        inner = half - 9
        flow = ((reach + inner * 1j, 13 + inner * 1j), (9 + 30j, 9 - 30j), (13 - inner * 1j, reach - inner * 1j))
        for tail, tip in flow:
            sketch.arrow(tail, tip, Pen.THIN)
        sketch.label("shear flow", 12 + 15j, RIGHT)
        sketch.dimension(at - 3j, complex(0, -half - wall), DOWN * (half + 12), centre.named)
        return sketch
    sketch.dimension(complex(0, -half - wall), complex(reach, -half - wall), DOWN * 12, width.label)
    sketch.dimension(complex(reach, half), complex(reach, -half), RIGHT * 14, depth.label)
    sketch.leader(complex(reach / 2, half + wall), UP * 14, flange.label)
    sketch.leader(-wall, LEFT * 16, web.label)
    return sketch
