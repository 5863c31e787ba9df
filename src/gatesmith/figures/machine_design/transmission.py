"""Shafts that carry pulleys and gears, and the torque along them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar

_RIM = 24


@dataclass(frozen=True)
class Station:
    """A bearing or a wheel. `after` is its distance from the station before."""

    part: Literal["bearing", "pulley", "gear"]
    name: str
    after: Value | None = None
    note: Value | None = None


@figure
def wheeled_shaft(stations: Sequence[Station]) -> Sketch:
    """A shaft with bearings, pulleys and gears in order from the left. It is not to scale."""
    sketch = Sketch("A level shaft that carries, from the left: " + ", ".join(each.part for each in stations) + ".")
    pitch = 58
    end = pitch * (len(stations) - 1)
    sketch.box(-16 - 4j, end + 16 + 4j)
    for index, each in enumerate(stations):
        at = pitch * index
        if each.part == "bearing":
            for side in (UP, DOWN):
                sketch.box(at - 7 + 4 * side, at + 7 + 10 * side, Fill.DARK)
            sketch.ground(at - 11 - 10j, at + 11 - 10j)
        else:
            sketch.box(at - 7 - _RIM * 1j, at + 7 + _RIM * 1j, Fill.DARK)
        for share in range(-80, 81, 16) if each.part == "gear" else ():
            tooth = at + polar(_RIM, share).imag * 1j
            sketch.line(tooth - 7, tooth + 7, pen=Pen.THIN)
        sketch.label(row(each.name, ": ", each.note.size) if each.note else each.name, at + _reach(each) * 1j, UP)
    sketch.line(-21, end + 21, pen=Pen.CENTRE)
    for index, (before, each) in enumerate(pairwise(stations)):
        if each.after:
            start, stop = pitch * index + _reach(before) * DOWN, pitch * (index + 1) + _reach(each) * DOWN
            sketch.dimension(start, stop, DOWN * (_RIM + 10 - _reach(before)), each.after.label)
    return sketch


@figure
def pulley_end_view(diameter: Value, tight: Value, slack: Value) -> Sketch:
    """A pulley seen along its shaft, with both sides of the belt running straight down."""
    sketch = Sketch("A pulley seen along its shaft. Both sides of the belt pull downward.")
    sketch.circle(0, _RIM, Fill.DARK)
    sketch.circle(0, 4)
    sketch.label(row("⌀", diameter.label), _RIM * UP, UP)
    sketch.force(_RIM * LEFT, 44 * DOWN, tight.size)
    sketch.force(_RIM * RIGHT, 34 * DOWN, slack.size)
    return sketch


@figure
def gear_end_view(tangential: Value, radial: Value, diameter: Value | None = None) -> Sketch:
    """The pitch circle of a gear that meshes at its top, with the two parts of the tooth force."""
    sketch = Sketch("A gear seen along its shaft. At its top act a level force and a downward force.")
    sketch.circle(0, _RIM, Fill.DARK)
    sketch.circle(0, 4)
    sketch.force(_RIM * UP, 34 * LEFT, tangential.size, pull=False)
    sketch.force(_RIM * UP, 20 * UP, radial.size, pull=False)
    if diameter:
        sketch.label(row("⌀", diameter.label), _RIM * DOWN, DOWN)
    return sketch


@figure
def countershaft_moments(plane: str, gaps: Sequence[Value], first: Value, second: Value) -> Sketch:
    """The bending moment in one plane of a shaft AB, from its values at wheels C and D. `gaps` are AC, CD and DB."""
    sketch = Sketch(f"{plane}: the bending moment is zero at bearings A and B, and straight between the wheels.")
    heights = 0, first.si, second.si, 0
    places = [0, *accumulate(gap.si for gap in gaps)]
    plot = Plot(sketch, (0, places[-1]), (min(heights), max(heights)), 150 + 42j)
    corners = [plot.at(at, height) for at, height in zip(places, heights, strict=True)]
    sketch.shape(*corners, fill=Fill.TINT, pen=Pen.CURVE)
    for at, name in zip(places, "ACDB", strict=True):
        sketch.label(name, plot.at(at, 0), DOWN, UP)
    for at, moment, outward in ((1, first, LEFT), (2, second, RIGHT)):
        sketch.line(corners[at], plot.at(places[at], 0), pen=Pen.THIN)
        sketch.label(moment.size, corners[at], UP, UP + outward, DOWN)
    sketch.label(plane, 75 - 14j, DOWN)
    return sketch


@figure
def line_shaft_torques(first: Value, second: Value, third: Value) -> Sketch:
    """The torque in lengths AB, BC and CD of a shaft that is driven at B, from their magnitudes."""
    sketch = Sketch("The torque is constant between pulleys, and changes sense at the driving pulley B.")
    heights = -first.si, second.si, third.si
    plot = Plot(sketch, (0, 3), (min(heights), max(heights)), 180 + 60j)
    for at, (height, torque) in enumerate(zip(heights, (first, second, third), strict=True)):
        sketch.box(plot.at(at, 0), plot.at(at + 1, height), Fill.TINT, Pen.CURVE)
        sketch.label(torque.size, plot.at(at + 0.5, height), UP if at else DOWN)
    sketch.line(plot.at(0, 0), plot.at(3, 0))
    for at, (name, side) in enumerate(zip("ABCD", (UP, DOWN + RIGHT, DOWN, DOWN), strict=True)):
        sketch.label(name, plot.at(at, 0), side)
    return sketch


@figure
def sleeved_shaft_section(core: Value, outer: Value) -> Sketch:
    """A solid core in a close-fitting sleeve."""
    sketch = Sketch("The section of a solid core inside a sleeve of another metal.")
    inner = _draw_sleeved(sketch, core, outer)
    sketch.leader(polar(inner, 30), polar(48 - inner, 30), row("core ⌀", core.label))
    sketch.leader(polar(34, -30), polar(14, -30), row("sleeve ⌀", outer.label))
    return sketch


@figure
def sleeved_shaft_stress(core: Value, outer: Value, in_core: Value, in_sleeve: Value) -> Sketch:
    """The shear stress along a radius of a core and its sleeve, from the greatest value in each."""
    sketch = Sketch("The shear stress grows with radius in each metal, and jumps where they meet.")
    inner = _draw_sleeved(sketch, core, outer)
    scale = 48j / max(abs(in_core.si), abs(in_sleeve.si))
    first, second = abs(in_core.si) * scale, abs(in_sleeve.si) * scale
    sketch.shape(0, inner + first, inner, fill=Fill.TINT, pen=Pen.CURVE)
    sketch.shape(inner, inner + second * inner / 34, 34 + second, 34, fill=Fill.TINT, pen=Pen.CURVE)
    sketch.label_any(in_core.named, (inner + first, UP), (inner + first, UP + LEFT), (-34, LEFT))
    sketch.label(in_sleeve.named, 34 + second, RIGHT)
    return sketch


def _reach(station: Station) -> float:
    return 14 if station.part == "bearing" else _RIM


def _draw_sleeved(sketch: Sketch, core: Value, outer: Value) -> float:
    """Returns the drawn radius of the core."""
    inner = 34 * clamp(core.si / outer.si, 0.4, 0.85)
    sketch.circle(0, 34, Fill.DARK)
    sketch.circle(0, inner)
    return inner
