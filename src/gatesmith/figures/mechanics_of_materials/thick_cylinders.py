"""A thick cylinder, and the hoop stress through its wall."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, RIGHT, UP, Sketch, polar


@figure
def thick_cylinder_section(
    bore: Value, inside: Value, outer: Value | None = None, outside: Value | None = None
) -> Sketch:
    """The end of a thick cylinder, with its diameters and the pressures `inside` and `outside`."""
    sketch = Sketch("A thick ring, with a pressure on its bore.")
    big = 50
    small = big * (clamp(bore.si / outer.si, 0.62, 0.8) if outer else 0.7)
    sketch.circle(0, big)
    sketch.circle(0, small, Fill.PAPER)
    for degrees in (45, 90, 135, 225, 270, 315):
        sketch.arrow(polar(small - 11, degrees), polar(small, degrees), Pen.THIN)
        if outside and outside.si:
            sketch.arrow(polar(big + 11, degrees), polar(big, degrees), Pen.THIN)
    sketch.label(inside.size, 0)
    if outside and outside.si:
        sketch.label(outside.size, UP * (big + 11), UP)
    sketch.dimension(-small, small, DOWN * (big + 19), bore.label)
    if outer:
        sketch.dimension(-big, big, DOWN * (big + 37), outer.label)
    return sketch


@figure
def lame_hoop_stress(inner_radius: Value, outer_radius: Value, inner: Value, outer: Value) -> Sketch:
    """The hoop stress through a thick wall, from its `inner` and `outer` values."""
    sketch = Sketch("Hoop stress against radius, from the bore to the outside.")
    a, b = inner_radius.si, outer_radius.si
    plot = Plot(sketch, (0, 1.1 * b), (min(0, inner.si, outer.si), max(0, inner.si, outer.si)), 180 + 80j)
    plot.axes(symbol("r"), "Hoop stress")

    def point(share: float) -> tuple[float, float]:
        r = a + (b - a) * share
        return r, outer.si + (inner.si - outer.si) * (r**-2 - b**-2) / (a**-2 - b**-2)

    plot.curve(point)
    for radius, stress in ((inner_radius, inner), (outer_radius, outer)):
        sketch.line(plot.at(radius.si, 0), plot.at(radius.si, stress.si), pen=Pen.GUIDE)
        sketch.dot(plot.at(radius.si, stress.si), stress.label, UP + RIGHT, UP, RIGHT)
        plot.mark_x(radius.si, radius.label)
    return sketch
