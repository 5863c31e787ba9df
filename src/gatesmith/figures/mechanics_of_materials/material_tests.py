"""The curves of the tension test, and the hardness and impact tests."""

import math

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points, polar


@figure
def bilinear_stress_strain(
    knee_stress: Value, knee_strain: Value, end_stress: Value, end_strain: Value, shaded: bool = False
) -> Sketch:
    """Two straight lines from the origin, not to scale. If `shaded`, so are the areas under them."""
    sketch = Sketch("Stress against strain: a straight line from the origin to a knee, and a flatter one beyond it.")
    plot = Plot(sketch, (0, 1), (0, 1), 140 + 78j)
    level = end_stress.si == knee_stress.si
    x = clamp(knee_strain.si / end_strain.si, 0.25, 0.62)
    y = 1 if level else clamp(knee_stress.si / end_stress.si, 0.5, 0.82)
    knee, end = plot.at(x, y), plot.at(1, 1)
    if shaded:
        sketch.shape(plot.origin, knee, plot.at(x, 0), fill=Fill.DARK, pen=None)
        sketch.shape(plot.at(x, 0), knee, end, plot.at(1, 0), fill=Fill.TINT, pen=None)
    plot.axes("Strain", "Stress (not to scale)")
    sketch.line(plot.origin, knee, end, pen=Pen.CURVE)
    for across, up, strain in ((x, y, knee_strain), (1, 1, end_strain)):
        plot.guides(across, up)
        plot.mark_x(across, strain.label)
    plot.mark_y(y, knee_stress.label)
    if not level:
        plot.mark_y(1, end_stress.label)
    return sketch


@figure
def unloading_stress_strain(stress: Value, strain: Value, permanent: Value) -> Sketch:
    """Loading beyond yield, and unloading parallel to the elastic line. Its strains are not to scale."""
    sketch = Sketch("Stress against strain: loading beyond yield, then unloading parallel to the elastic line.")
    plot = Plot(sketch, (0, 1), (0, 1), 160 + 78j)
    plot.axes("Strain", "Stress (not to scale)")
    sketch.line(plot.origin, plot.at(0.225, 0.75), plot.at(1, 1), pen=Pen.CURVE)
    sketch.arrow(plot.at(1, 1), plot.at(0.7, 0), Pen.SECOND)
    plot.guides(1, 1)
    plot.mark_y(1, stress.label)
    plot.mark_x(1, strain.label)
    plot.mark_x(0.7, permanent.label)
    return sketch


@figure
def power_law_curve(exponent: Value, strain: Value, stress: Value, mean: Value | None = None) -> Sketch:
    """A power-law flow curve with one point on it, and the `mean` stress up to that point."""
    sketch = Sketch("True stress against true strain for a metal that hardens by a power law.")
    plot = Plot(sketch, (0, 1.3), (0, 1.3**exponent.si), 150 + 84j)
    plot.axes("True strain", "True stress")
    plot.curve(lambda s: (1.3 * s**4, (1.3 * s**4) ** exponent.si))
    plot.guides(1, 1)
    sketch.dot(plot.at(1, 1))
    plot.mark_x(1, strain.named)
    plot.mark_y(1, stress.named)
    if mean:
        height = mean.si / stress.si
        sketch.line(plot.at(0, height), plot.at(1, height), pen=Pen.SECOND)
        sketch.label(mean.named, plot.at(1, height), RIGHT + DOWN, RIGHT)
    return sketch


@figure
def necking_curves(exponent: Value, true_stress: Value, ultimate_strength: Value) -> Sketch:
    """The true and engineering stresses of a power-law metal against true strain, with the start of necking."""
    sketch = Sketch("True and engineering stress against true strain. Necking starts where the second one peaks.")
    n = exponent.si
    plot = Plot(sketch, (0, 1.6), (0, 1.6**n), 140 + 105j)
    plot.axes("True strain", "Stress")
    true = plot.curve(lambda s: (1.6 * s**4, (1.6 * s**4) ** n))
    plot.curve(lambda s: (s**4, s ** (4 * n) * math.exp(-n * s**4)), Pen.SECOND)
    sketch.label("True", true[-1], RIGHT)
    plot.guides(1, 1)
    plot.mark_x(1, exponent.named)
    plot.mark_y(1, true_stress.named)
    sketch.dot(plot.at(1, 1))
    sketch.dot(plot.at(1, math.exp(-n)), row("Engineering, ", ultimate_strength.named), RIGHT, RIGHT + DOWN)
    return sketch


@figure
def brinell_indentation(load: Value, ball: Value, impression: Value) -> Sketch:
    """A ball pressed into a flat surface, with the diameter of its impression."""
    sketch = Sketch("A ball pressed into a flat surface, leaving a round impression.")
    radius = 26
    half = radius * clamp(impression.si / ball.si, 0.5, 0.7)
    centre = 1j * math.sqrt(radius**2 - half**2)
    sketch.box(-52 - 18j, 52)
    sketch.circle(centre, radius, Fill.DARK)
    sketch.force(centre + radius * UP, 22 * UP, load.size, pull=False)
    sketch.leader(centre + polar(radius, 30), polar(16, 30), row("⌀", ball.label))
    sketch.dimension(-half, half, 28 * DOWN, impression.label)
    return sketch


@figure
def vickers_indentation(load: Value, diagonal: Value) -> Sketch:
    """A pyramid pressed into a flat surface, and the plan of its impression."""
    sketch = Sketch("A square pyramid pressed into a flat surface, and its square impression with a diagonal marked.")
    sketch.box(-42 - 18j, 42)
    sketch.shape(-6j, 30 + 6j, 30 + 20j, -30 + 20j, -30 + 6j, fill=Fill.DARK)
    sketch.label("136°", 9j)
    sketch.force(20j, 22 * UP, load.size, pull=False)
    centre = 90 + 16j
    sketch.shape(*(centre + 22 * side for side in (RIGHT, UP, LEFT, DOWN)))
    for axis in (RIGHT, UP):
        sketch.line(centre - 22 * axis, centre + 22 * axis, pen=Pen.THIN)
    sketch.dimension(centre - 22, centre + 22, 30 * DOWN, diagonal.label)
    return sketch


@figure
def impact_pendulum(release: Value, rise: Value, radius: Value | None = None) -> Sketch:
    """A pendulum at its release and at the end of its swing. Both angles are from the downward vertical."""
    sketch = Sketch("An impact pendulum, released on the right, which breaks a specimen and rises on the left.")
    length = 58
    start, end = -90 + math.degrees(release.si), -90 - clamp(math.degrees(rise.si), 35, 150)
    sketch.line(*arc_points(0, length, end, start), pen=Pen.GUIDE)
    sketch.line(0, length * DOWN, pen=Pen.CENTRE)
    for degrees, pen, fill in ((start, Pen.HEAVY, Fill.DARK), (end, Pen.HIDDEN, Fill.PAPER)):
        sketch.line(0, polar(length, degrees), pen=pen)
        sketch.circle(polar(length, degrees), 6, fill)
    sketch.circle(0, 2.4, Fill.PAPER)
    sketch.angle(0, 16, -90, start, release.label)
    sketch.angle(0, 21, end, -90, rise.label)
    side = polar(1, start + 90)
    sketch.label(radius.label if radius else symbol("R"), polar(length / 2, start) + side * 3, side)
    sketch.box(-3 - (length + 3) * 1j, 3 - (length - 3) * 1j, Fill.SOLID)
    sketch.label("Specimen", (length + 4) * DOWN, DOWN)
    return sketch
