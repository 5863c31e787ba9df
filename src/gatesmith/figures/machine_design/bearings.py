"""Rolling bearings and their loads, and journals in their sleeves."""

from collections.abc import Sequence
from dataclasses import dataclass

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar


@dataclass(frozen=True)
class Duty:
    load: Value
    share: Value
    speed: Value | None = None


@figure
def rolling_bearing_section(radial: Value, axial: Value | None = None, roller: Value | None = None) -> Sketch:
    """A bearing cut along its shaft, with the loads on it. It has balls, unless `roller` is 1."""
    sketch = Sketch("A section through a rolling bearing on a shaft, with the loads that it carries.")
    sketch.box(-38 - 10j, 38 + 10j)
    sketch.line(-42, 42, pen=Pen.CENTRE)
    for side in (UP, DOWN):
        for near in (10, 25):
            sketch.box(-10 + side * near, 10 + side * (near + 7), Fill.DARK)
        if roller and roller.si:
            sketch.box(-7 + side * 15.5, 7 + side * 26.5, Fill.PAPER)
        else:
            sketch.circle(side * 21, 6.5, Fill.PAPER)
    sketch.force(UP * 32, UP * 22, radial.named, pull=False)
    if axial and axial.si:
        sketch.force(-42, LEFT * 24, axial.named, pull=False)
    return sketch


@figure
def bearing_duty_cycle(parts: Sequence[Duty]) -> Sketch:
    """The load on a bearing through one work cycle, with the share of the time and the speed of each part."""
    sketch = Sketch("The radial load on a bearing through one work cycle, as a row of steps.")
    used = [part for part in parts if part.share.si > 0]
    plot = Plot(sketch, (0, 1), (0, max(part.load.si for part in used)), 210 + 62j)
    widths = [max(part.share.si, 0.3) for part in used]
    start = 0.0
    for part, width in zip(used, widths, strict=True):
        end = start + width / sum(widths)
        left, right = plot.at(start, 0), plot.at(end, 0)
        top = UP * max(plot.at(0, part.load.si).imag, 18)
        sketch.box(left, right + top, Fill.TINT)
        sketch.label(part.load.label, (left + right) / 2 + top, UP)
        if part.speed:
            sketch.label(part.speed.label, (left + right + top) / 2)
        sketch.dimension(left, right, DOWN * 8, part.share.label)
        start = end
    plot.axes("Time", "Load")
    return sketch


@figure
def journal_in_sleeve(diameter: Value, length: Value, load: Value | None = None, speed: Value | None = None) -> Sketch:
    """One plain bearing cut along its journal. The oil film is drawn far too thick."""
    sketch = Sketch("A section along a journal in its sleeve, with a film of oil between them.")
    radius = 17
    half = radius * clamp(length.si / diameter.si, 0.9, 1.8)
    end = half + 22
    for side in (UP, DOWN):
        sketch.box(-half + side * radius, half + side * (radius + 3), Fill.TINT, Pen.THIN)
        sketch.box(-half + side * (radius + 3), half + side * (radius + 10), Fill.DARK)
    sketch.box(complex(-end, -radius), complex(end, radius))
    sketch.line(-end - 4, end + 4, pen=Pen.CENTRE)
    sketch.dimension(complex(-half, -radius - 10), complex(half, -radius - 10), DOWN * 9, length.label)
    sketch.dimension(complex(end, -radius), complex(end, radius), RIGHT * 11, row("⌀", diameter.label))
    if load:
        sketch.force(0, UP * (radius + 26), load.size, pull=False)
    if speed:
        sketch.turn(-end - 8, radius + 4, 70, 290, speed.size, squash=0.4)
    return sketch


@figure
def eccentric_journal(film: Value, eccentricity: Value) -> Sketch:
    """The end of a loaded journal that runs off centre, with its thinnest `film`. The clearance is far too large."""
    sketch = Sketch("A journal running off centre in its bearing. The film is thinnest on the line of centres.")
    bore, radius, attitude = 46, 32, -50
    centre = polar(10, attitude)
    sketch.circle(0, bore + 6, Fill.DARK)
    sketch.circle(0, bore, Fill.TINT)
    sketch.circle(centre, radius, Fill.PAPER)
    sketch.line(polar(-bore - 10, attitude), polar(bore, attitude), pen=Pen.CENTRE)
    sketch.dot(0)
    sketch.dot(centre)
    sketch.turn(centre, radius - 6, 190, 260)
    sketch.leader(centre / 2, polar(66, 25), row("Between centres, ", eccentricity.named))
    sketch.leader(polar(bore - 2, attitude), polar(26, -15), row("Thinnest film, ", film.named))
    return sketch
