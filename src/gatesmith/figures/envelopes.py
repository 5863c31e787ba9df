"""Failure envelopes in the plane of two principal stresses."""

import math
from collections.abc import Sequence
from typing import Literal

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.figures.kit import Value, figure
from gatesmith.figures.plot import Plot
from gatesmith.figures.sketch import DOWN, LEFT, RIGHT, UP, Sketch

Theory = Literal["rankine", "tresca", "von-mises"]

_ELLIPSE = [
    (math.cos(turn) + math.sin(turn) / math.sqrt(3), math.cos(turn) - math.sin(turn) / math.sqrt(3))
    for turn in (math.tau * at / 60 for at in range(60))
]
_ENVELOPES: dict[str, tuple[str, Pen, Sequence[tuple[float, float]]]] = {
    "rankine": ("Rankine", Pen.THIRD, [(1, 1), (-1, 1), (-1, -1), (1, -1)]),
    "tresca": ("Tresca", Pen.SECOND, [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]),
    "von-mises": ("von Mises", Pen.CURVE, _ELLIPSE),
}


@figure
def failure_envelopes(theories: Sequence[Theory], strength: Value, sigma_1: Value, sigma_2: Value) -> Sketch:
    """Envelopes for a strength that is equal in tension and compression, with the stress point and its load line."""
    sketch = Sketch("Failure envelopes in the plane of the principal stresses, with the stress point P.")
    point = sigma_1.si / strength.si, sigma_2.si / strength.si
    reach = max(1.2, *map(abs, point))
    plot = Plot(sketch, (-reach, reach), (-reach, reach), 120 + 120j)
    plot.axes(symbol("sigma_1"), symbol("sigma_2"))
    legend = 165 + 112j
    for name, pen, outline in map(_ENVELOPES.__getitem__, theories):
        sketch.shape(*(plot.at(*corner) for corner in outline), fill=None, pen=pen)
        sketch.line(legend, legend + 20, pen=pen)
        sketch.label(name, legend + 22, RIGHT)
        legend -= 14j
    sketch.label(strength.named, legend - 2, RIGHT)
    sketch.label(row("P (", sigma_1.label, ", ", sigma_2.label, ")"), legend - 2 - 14j, RIGHT)
    sketch.line(plot.origin, plot.at(*point), pen=Pen.THIN)
    sketch.dot(plot.at(*point), "P", LEFT, UP, DOWN, RIGHT)
    return sketch
