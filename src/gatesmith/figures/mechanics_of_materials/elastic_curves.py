"""The bent shapes of beams, and the other pictures that go with their deflections."""

import math
from collections.abc import Callable, Sequence
from typing import Literal

import numpy as np

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.members import Load

Held = Literal["cantilever", "simple", "propped", "fixed"]
_WIDTH, _SAG = 230, 30


@figure
def elastic_curve(
    held: Held,
    length: Value,
    span: Value | None = None,
    forces: Sequence[Load] = (),
    uniform: Value | None = None,
    rising: Value | None = None,
    falling: Value | None = None,
    couple: Value | None = None,
    at: Value | None = None,
    deflection: Value | None = None,
) -> Sketch:
    """The bent shape of a uniform beam, much enlarged, with the `deflection` marked `at` one place.

    The right support is at `span` if the beam overhangs it. Loads are downward, and the `couple` is clockwise at the
    right end.
    """
    sketch = Sketch("The bent shape of the beam, much enlarged, beside its straight line before loading.")
    size = length.si
    w, up, down, moment = (each.si if each else 0.0 for each in (uniform, rising, falling, couple))
    points = [(each.at.si / size, -each.size.si if each.reverse else each.size.si) for each in forces]
    support = span.si / size if span else 1.0
    sag = bent_shape(held, support, points, (w + down) * size, (w + up) * size, moment / size)
    shares = [step / 48 for step in range(49)]
    scale = _SAG / (max(abs(sag(share)) for share in shares) or 1)
    sketch.line(0, _WIDTH, pen=Pen.HIDDEN)
    if held == "simple":
        sketch.support(0)
    else:
        sketch.ground(14j, -14j)
    if held == "fixed":
        sketch.ground(_WIDTH - 14j, _WIDTH + 14j)
    elif held != "cantilever":
        sketch.support(_WIDTH * support, roller=True)
    sketch.line(*(complex(_WIDTH * share, -scale * sag(share)) for share in shares), pen=Pen.CURVE)
    if at and deflection:
        level = complex(_WIDTH * at.si / size)
        bent = level + DOWN * scale * sag(at.si / size)
        if abs(bent - level) > 3:
            sketch.arrow(level, bent, Pen.THIN)
        sides = (UP, DOWN) if bent.imag <= 0 else (DOWN, UP)
        sketch.label_any(deflection.named, (level, sides[0]), (bent, sides[1]), (bent, RIGHT))
    return sketch


def bent_shape(
    held: Held, support: float, forces: Sequence[tuple[float, float]], left: float, right: float, couple: float
) -> Callable[[float], float]:
    """The downward deflection of a beam of unit length and rigidity, whose spread load runs from `left` to `right`."""

    def term(x: float, start: float, power: int, order: int) -> float:
        return (x - start) ** (power - order) / math.factorial(power - order) if x >= start and power >= order else 0

    def loads(x: float, order: int) -> float:
        spread = left * term(x, 0, 4, order) + (right - left) * term(x, 0, 5, order)
        return spread + sum(size * term(x, start, 3, order) for start, size in forces)

    def unknowns(x: float, order: int) -> list[float]:
        """The slope, moment and shear at the left end, and the reaction of the right support."""
        return [*(term(x, 0, power, order) for power in (1, 2, 3)), term(x, support, 3, order)]

    conditions: list[tuple[list[float], float]] = [
        (unknowns(0, 2 if held == "simple" else 1), 0),
        (unknowns(1, 3), -loads(1, 3)),
        (unknowns(1, 1), -loads(1, 1)) if held == "fixed" else (unknowns(1, 2), couple - loads(1, 2)),
        ([0, 0, 0, 1], 0) if held == "cantilever" else (unknowns(support, 0), -loads(support, 0)),
    ]
    found = np.linalg.solve([row for row, _ in conditions], [value for _, value in conditions])
    return lambda x: loads(x, 0) + float(found @ unknowns(x, 0))


@figure
def spring_propped_cantilever(length: Value, stiffness: Value, load: Value, spread: bool = False) -> Sketch:
    """A cantilever whose tip rests on a spring. The load is at the tip, unless it is `spread` over the length."""
    sketch = Sketch("A loaded cantilever whose free end rests on a vertical spring.")
    tip = 200
    sketch.box(-3.5j, tip + 3.5j)
    sketch.ground(19j, -19j)
    coils = (complex(tip + 5 * (-1) ** turn, -11 - 3.5 * turn) for turn in range(7))
    sketch.line(tip - 3.5j, tip - 9j, *coils, tip - 34j, tip - 40j)
    sketch.ground(tip - 12 - 40j, tip + 12 - 40j)
    sketch.label(stiffness.label, tip + 6 - 22j, RIGHT)
    if spread:
        sketch.line(18.5j, tip + 18.5j, pen=Pen.THIN)
        for step in range(1, 17):
            sketch.arrow(tip * step / 16 + 18.5j, tip * step / 16 + 3.5j, Pen.THIN)
        sketch.label(load.size, tip / 2 + 18.5j, UP)
    else:
        sketch.force(tip + 3.5j, UP * 28, load.size, pull=False)
    sketch.dimension(-23j, tip - 44j, DOWN * 32, length.label)
    return sketch


@figure
def cantilever_moment_area(area: Value, centroid: Value | None = None) -> Sketch:
    """A cantilever above a moment diagram of no special shape. `centroid` is measured from the fixed end."""
    sketch = Sketch("A cantilever, and beneath it a shaded bending moment diagram.")
    sketch.box(-3.5j, 200 + 3.5j)
    sketch.ground(15j, -15j)
    edge = (complex(5 * step, -32 - 54 * (1 - step / 40) ** 1.4) for step in range(41))
    sketch.shape(-32j, *edge)
    sketch.label("Bending moment", 100 - 32j, UP)
    sketch.leader(105 - 41j, 26 - 24j, area.named)
    if centroid:
        sketch.dot(59 - 49j)
        sketch.dimension(-86j, 59 - 49j, DOWN * 10, centroid.label)
    return sketch


@figure
def two_section_cantilever(root: Value, tip: Value, root_section: Value, tip_section: Value, load: Value) -> Sketch:
    """A cantilever with an end load, whose lengths `root` and `tip` have different second moments of area."""
    sketch = Sketch("A cantilever that is deeper next to the wall, with a load at its free end.")
    step = 230 * clamp(root.si / (root.si + tip.si), 0.35, 0.65)
    sketch.box(-7j, step + 7j, Fill.DARK)
    sketch.box(step - 4j, 230 + 4j)
    sketch.ground(19j, -19j)
    sketch.force(230 + 4j, UP * 28, load.size, pull=False)
    sketch.label(root_section.named, step / 2 + 7j, UP)
    sketch.label(tip_section.named, (step + 230) / 2 + 4j, UP, UP + LEFT)
    sketch.dimension(-22j, step - 7j, DOWN * 6, root.label)
    sketch.dimension(step - 7j, 230 - 4j, DOWN * 21, tip.label)
    return sketch
