"""Bars under direct load: wires, columns, struts, journals, blocks and the tensile test."""

import math
from collections.abc import Callable
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar

_End = Literal["fixed", "pinned", "free"]

# The first root of tan(k) = k, which shapes a strut that is fixed at one end and pinned at the other.
_K = 4.4934
# By end factor: the foot, the head, and the sway (at most 1) at each share of the height.
_STRUTS: dict[float, tuple[_End, _End, Callable[[float], float]]] = {
    0.25: ("fixed", "free", lambda s: 1 - math.cos(math.pi * s / 2)),
    1: ("pinned", "pinned", lambda s: math.sin(math.pi * s)),
    2: ("fixed", "pinned", lambda s: (math.sin(_K * s) + _K * (1 - s - math.cos(_K * s))) / math.tau),
    4: ("fixed", "fixed", lambda s: math.sin(math.pi * s) ** 2),
}


@figure
def hanging_wire(length: Value, diameter: Value | None = None, load: Value | None = None) -> Sketch:
    """A wire that hangs from a roof, with a pull at its lower end if there is a `load`."""
    sketch = Sketch(f"A vertical wire fixed at its top{', with a load at its lower end' if load else ''}.")
    foot = -80j
    sketch.box(-1.2, foot + 1.2)
    sketch.ground(20, -20)
    sketch.dimension(foot + 2, 20, RIGHT * 13, length.label)
    if diameter:
        sketch.leader(-1.2 - 38j, -14 + 8j, row("⌀", diameter.label))
    if load:
        sketch.force(foot, DOWN * 22, load.size)
    return sketch


@figure
def short_column(load: Value, hollow: bool = False) -> Sketch:
    """A stocky column on a floor, pressed along its axis through a cap."""
    sketch = Sketch(f"A short {'hollow ' if hollow else ''}column on a floor, under an axial compressive load.")
    half, height = 17, 56j
    sketch.box(-half, half + height)
    for side in (-11, 11) if hollow else ():
        sketch.line(side, side + height, pen=Pen.HIDDEN)
    sketch.box(height - half - 4, height + half + 4 + 5j, Fill.DARK)
    sketch.line(0, height, pen=Pen.CENTRE)
    sketch.ground(-half - 10, half + 10)
    sketch.force(height + 5j, UP * 24, load.size, pull=False)
    return sketch


@figure
def strut(
    length: Value, end_factor: Value, load: Value, diameter: Value | None = None, straight: bool = False
) -> Sketch:
    """An upright strut, with its buckled shape unless `straight`.

    `end_factor` (1/4, 1, 2 or 4) chooses the ends and is not labelled.
    """
    foot, head, sway = _STRUTS[min(_STRUTS, key=lambda factor: abs(factor - end_factor.si))]
    sketch = Sketch(
        f"An upright strut, {foot} at its foot and {head} at its head."
        + ("" if straight else " Dashes show how it buckles.")
    )
    height, half = 84j, 2
    top = height + (10j if head == "fixed" else 0)
    sketch.box(-half, top + half)
    if not straight:
        sketch.line(*(13 * sway(at / 30) + height * at / 30 for at in range(31)), pen=Pen.SECOND)
    if foot == "fixed":
        sketch.ground(-14, 14)
    else:
        sketch.support(0)
    if head == "fixed":
        sketch.ground(top - half - 1.2, height - half - 1.2)
        sketch.ground(height + half + 1.2, top + half + 1.2)
    elif head == "pinned":
        sketch.support(height, roller=True, toward=LEFT)
    for end, at in ((foot, 0j), (head, height)):
        if end == "pinned":
            sketch.circle(at, 2.6, Fill.PAPER)
    sketch.force(top + (2.6j if head == "pinned" else 0), UP * 20, load.size, pull=False)
    sketch.dimension(15, height + 15, RIGHT * 13, length.label)
    if diameter:
        sketch.leader(height * 0.42 - half, -14 + 8j, row("⌀", diameter.label))
    return sketch


@figure
def journal_bearings(load: Value, diameter: Value, length: Value) -> Sketch:
    """A shaft in two equal plain bearings, each of the `length` given, with a load midway between them."""
    sketch = Sketch("A shaft in two equal plain bearings, with a radial load midway between them.")
    reach, half, bush = 74, 8, 28
    sketch.box(complex(-reach - 4, -half), complex(reach + 4, half))
    sketch.line(-reach - 9, reach + 9, pen=Pen.CENTRE)
    for start in (-reach, reach - bush):
        for side in (UP, DOWN):
            sketch.box(start + side * half, start + bush + side * (half + 6), Fill.DARK)
        base, cap = start + DOWN * (half + 6), start + UP * (half + 6)
        sketch.ground(base - 4, base + bush + 4)
        sketch.dimension(cap, cap + bush, UP * 9, length.label)
    sketch.force(UP * half, UP * 26, load.size, pull=False)
    sketch.label(row("⌀", diameter.label), DOWN * half, DOWN)
    return sketch


@figure
def journal_film(gap: Value, speed: Value, diameter: Value | None = None) -> Sketch:
    """The end of a journal that turns at the centre of a fixed sleeve. The oil film is drawn far too thick."""
    sketch = Sketch("A journal turning concentrically in a fixed sleeve, with a film of oil between them.")
    radius, bore = 32, 39
    sketch.circle(0, bore + 6, Fill.DARK)
    sketch.circle(0, bore, Fill.TINT)
    sketch.circle(0, radius, Fill.PAPER)
    sketch.ground(complex(-20, -bore - 6), complex(20, -bore - 6))
    sketch.turn(0, radius - 5, 135, 45)
    sketch.label(speed.size, 5j, UP)
    if diameter:
        for side in (LEFT, RIGHT):
            sketch.arrow(0, side * radius, Pen.THIN)
        sketch.label(row("⌀", diameter.label), 0, DOWN)
    sketch.leader(polar((radius + bore) / 2, 80), polar(20, 80), row("Oil film, ", gap.label))
    return sketch


@figure
def stressed_block(sigma_x: Value, sigma_y: Value, sigma_z: Value) -> Sketch:
    """A block with a normal stress on each face in view. Arrows show the senses, so labels have no sign."""
    sketch = Sketch("A block under three normal stresses, with x to the right, y upward and z towards the viewer.")
    side, back, out = 44, polar(24, 40), polar(1, 220)
    corner = side * (1 + 1j)
    sketch.box(0, corner)
    sketch.shape(side * 1j, corner, corner + back, side * 1j + back, fill=Fill.PAPER)
    sketch.shape(side, corner, corner + back, side + back, fill=Fill.DARK)
    for stress, centre, outward in (
        (sigma_x, (side + corner + back) / 2, RIGHT * 28),
        (sigma_y, (side * 1j + corner + back) / 2, UP * 26),
        (sigma_z, corner / 2, out * 42),
    ):
        if stress.si:
            far = centre + outward
            sketch.arrow(*((centre, far) if stress.si > 0 else (far, centre)))
            sketch.label(stress.size, far, *((DOWN,) if outward.imag < 0 else (UP, UP + RIGHT)))
    origin = complex(side + 40, -6)
    for axis, name in ((RIGHT, "x"), (UP, "y"), (out, "z")):
        sketch.arrow(origin, origin + 14 * axis, Pen.THIN)
        sketch.label(symbol(name), origin + 14 * axis, axis)
    return sketch


@figure
def tensile_specimen(diameter: Value, gauge_length: Value) -> Sketch:
    """A round test piece with thick ends for the grips, and its gauge marks."""
    sketch = Sketch("A round tensile specimen with thick ends, and two gauge marks on its parallel part.")
    gauge, parallel, reach, half, fillet = 32, 39, 62, 5, 5
    shoulder = arc_points(complex(parallel, half + fillet), fillet, -90, 0)
    quarter = [*shoulder, complex(reach, half + fillet)]
    end = [*quarter, *(point.conjugate() for point in reversed(quarter))]
    sketch.shape(*end, *(-point for point in end))
    for side in (LEFT, RIGHT):
        sketch.line(side * gauge - half * 1j, side * gauge + half * 1j, pen=Pen.THIN)
        sketch.force(side * reach, side * 17)
    sketch.dimension(complex(-gauge, -half), complex(gauge, -half), DOWN * 13, gauge_length.label)
    sketch.label(row("⌀", diameter.label), half * 1j, UP)
    return sketch


@figure
def stress_strain_curve(yield_strength: Value, ultimate_strength: Value) -> Sketch:
    """The engineering curve of a ductile steel with a yield plateau. Its strains are not to scale."""
    sketch = Sketch("Engineering stress against strain: an elastic line, a yield plateau, a peak and fracture.")
    plot = Plot(sketch, (0, 1), (0, 1), 160 + 78j)
    plot.axes("Strain (not to scale)", "Stress")
    level, hardens, peak = clamp(yield_strength.si / ultimate_strength.si, 0.35, 0.8), 0.2, 0.7
    sketch.line(plot.origin, plot.at(0.07, level), plot.at(hardens, level), pen=Pen.CURVE)
    plot.curve(lambda s: (hardens + (peak - hardens) * s, 1 - (1 - level) * (1 - s) ** 2))
    necking = plot.curve(lambda s: (peak + 0.27 * s, 1 - 0.2 * s**2))
    for strength, strain, height in ((yield_strength, 0.07, level), (ultimate_strength, peak, 1)):
        sketch.line(plot.at(0, height), plot.at(strain, height), pen=Pen.GUIDE)
        plot.mark_y(height, strength.named)
    sketch.dot(necking[0], "Necking starts", UP)
    sketch.dot(necking[-1], "Fracture", RIGHT)
    return sketch
