"""S-N lines on log-log axes."""

import math

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import row
from gatesmith.content.quantities import power_of_ten
from gatesmith.content.symbols import symbol
from gatesmith.figures.kit import Value, figure
from gatesmith.figures.plot import Plot
from gatesmith.figures.sketch import RIGHT, UP, Sketch


@figure
def sn_line(high: Value, endurance: Value, stress: Value, life: Value) -> Sketch:
    """The line from `high` at 1,000 cycles to the endurance limit at a million, with one point on it."""
    sketch = Sketch("The S-N line on log-log axes, with the working point marked.")
    top, bottom = math.log10(high.si), math.log10(endurance.si)
    plot = Plot(sketch, (2.8, 6.8), (bottom - 0.25 * (top - bottom), top), 200 + 95j)
    plot.axes(row(symbol("N"), " (log)"), row(symbol("S"), " (log)"))
    for power in range(3, 7):
        plot.mark_x(power, power_of_ten(power))
    sketch.line(plot.at(3, top), plot.at(6, bottom), plot.at(6.8, bottom), pen=Pen.CURVE)
    point = math.log10(life.si), math.log10(stress.si)
    for x, y in ((3, top), (6, bottom), point):
        plot.guides(x, y)
    plot.mark_y(top, high.label)
    plot.mark_y(bottom, endurance.label)
    sketch.dot(plot.at(*point), row(stress.label, ", ", life.named), UP + RIGHT)
    return sketch
