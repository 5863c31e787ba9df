"""Shear force and bending moment diagrams, worked out from a beam's supports and loads."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import Literal

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.quantities import number_text
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.beams import WIDTH, Distributed, Force, Point, Support
from gatesmith.figures.mechanics_of_materials.members import Load
from gatesmith.mechanics import singularity

_Curve = Callable[[float], float]
_HEIGHT, _GAP = 58, 36
# As a share of the length: how far to one side of a jump a value is read.
_HAIR = 1e-11


@figure
def shear_and_moment(
    length: Value,
    supports: Sequence[Support],
    hinges: Sequence[Point] = (),
    forces: Sequence[Force] = (),
    couples: Sequence[Load] = (),
    distributed: Sequence[Distributed] = (),
    distributed_couple: Value | None = None,
    points: Sequence[Point] = (),
    unit: Literal["kN", "N"] = "kN",
    show: Literal["both", "shear", "moment"] = "both",
) -> Sketch:
    """The diagrams of a statically determinate `beam`, to scale, with sagging upward.

    Both together are for a solution, and mark each peak and change of sign. One alone has values only at the loads
    and supports, which its question must state.
    """
    span = length.si
    props = [each.at.si for each in supports if each.kind != "fixed"]
    clamps = [each.at.si for each in supports if each.kind == "fixed"]
    loads = [term for term in _terms(forces, couples, distributed, distributed_couple) if term.size]
    terms = singularity.with_reactions(loads, span, props, clamps, [each.at.si for each in hinges])
    scale = 1e3 if unit == "kN" else 1
    shear, moment = partial(singularity.shear_at, terms), partial(singularity.moment_at, terms)
    names = {each.at.si: each.name for each in supports} | {each.at.si: each.name for each in (*hinges, *points)}
    stations = _distinct([0, span, *names, *(term.at for term in terms)], span)
    peaks = _crossings(shear, stations) if show == "both" else []
    zeros = _crossings(moment, _distinct([*stations, *peaks], span)) if show == "both" else []
    panels = {
        "moment": (moment, _distinct([*stations, *peaks], span), "Bending moment", f"{unit}·m"),
        "shear": (shear, stations, "Shear force", unit),
    }
    shown = [panel for name, panel in panels.items() if show in (name, "both")]
    titles = " and ".join(title.lower() for _, _, title, _ in reversed(shown))
    sketch = Sketch(f"The {titles} along the beam, with positive values drawn upward.")
    for level, (curve, places, title, printed) in enumerate(shown):
        corner = UP * (22 + level * (_HEIGHT + _GAP))
        _draw_panel(sketch, curve, places, scale, corner)
        sketch.label(title, corner + complex(-38, _HEIGHT / 2 + 6), LEFT)
        sketch.label(f"({printed})", corner + complex(-38, _HEIGHT / 2 - 8), LEFT)
    _draw_ruler(sketch, _distinct([*stations, *peaks, *zeros], span), names)
    return sketch


def _terms(
    forces: Sequence[Force], couples: Sequence[Load], distributed: Sequence[Distributed], spread_couple: Value | None
) -> list[singularity.Term]:
    def signed(load: Load | Distributed) -> float:
        size = load.downward if isinstance(load, Force) else load.size.si
        return -size if load.reverse else size

    terms = [singularity.force_term(signed(each), each.at.si) for each in forces]
    terms += [singularity.couple_term(signed(each), each.at.si) for each in couples]
    for each in distributed:
        first, last = (0 if each.shape == shape else signed(each) for shape in ("rising", "falling"))
        terms += singularity.linear_load_terms(each.start.si, each.end.si, first, last)
    return [*terms, singularity.distributed_couple_term(spread_couple.si if spread_couple else 0)]


def _distinct(places: Sequence[float], span: float) -> list[float]:
    return sorted({round(place / span, 6): place for place in reversed(places)}.values())


def _crossings(curve: _Curve, stations: Sequence[float]) -> list[float]:
    """Where the curve changes sign between two neighbouring stations."""
    hair, found = _HAIR * stations[-1], []
    ends = [(a + hair, b - hair) for a, b in pairwise(stations)]
    noise = 1e-6 * max(abs(curve(x)) for pair in ends for x in pair) + 1e-9
    for low, high in ends:
        first, last = curve(low), curve(high)
        if first * last < 0 and min(abs(first), abs(last)) > noise:
            for _ in range(44):
                middle = (low + high) / 2
                low, high = (middle, high) if curve(middle) * first > 0 else (low, middle)
            found.append(low)
    return found


def _draw_panel(sketch: Sketch, curve: _Curve, stations: Sequence[float], scale: float, corner: complex) -> None:
    span = stations[-1]
    hair = _HAIR * span
    pieces = [[a + hair + (b - a - 2 * hair) * step / 16 for step in range(17)] for a, b in pairwise(stations)]
    values = {x: round(curve(x) / scale, 6) for piece in pieces for x in piece}
    low, high = min(0, *values.values()), max(0, *values.values())
    plot = Plot(sketch, (0, span), (low, high) if low < high else (-1, 1), complex(WIDTH, _HEIGHT), corner)
    left, right = plot.at(0, 0), plot.at(span, 0)
    sketch.shape(left, *(plot.at(*each) for each in values.items()), right, fill=Fill.TINT, pen=Pen.CURVE)
    sketch.line(left, right)
    if low == high:
        sketch.label("zero throughout", (left + right) / 2, UP)
    marks: list[tuple[float, float, complex]] = []
    for piece in pieces:
        first, middle, last = (values[piece[at]] for at in (0, 8, 16))
        sketch.line(plot.at(piece[0], 0), plot.at(piece[0], first), pen=Pen.THIN)
        flat = first == middle == last
        marks += [(piece[8], middle, RIGHT)] if flat else [(piece[0], first, RIGHT), (piece[16], last, LEFT)]
    before = 0.0
    for x, value, side in marks:
        if abs(value - before) > 1e-5 and abs(value) > 1e-5:
            away, at = UP if value > 0 else DOWN, plot.at(x, value)
            sides = (away, away + side, away - side, -side, side, -away, side - away, -side - away)
            spots = [(at + toward * reach, toward) for reach in (0, 4, 9) for toward in sides]
            sketch.label_any(number_text(value, 4), *spots, (plot.at(x, 0), -away), (at + away * 14, away))
        before = value


def _draw_ruler(sketch: Sketch, places: Sequence[float], names: dict[float, str]) -> None:
    span = places[-1]
    sketch.line(0, WIDTH, pen=Pen.THIN)
    sketch.label("Distance (m)", -38, LEFT)
    for place in places:
        foot = complex(WIDTH * place / span, -3)
        sketch.line(foot, foot + 6j, pen=Pen.THIN)
        name = next((name for at, name in names.items() if abs(at - place) < 1e-6 * span), "")
        digits = number_text(round(place, 8), 4)
        spots = ((foot + DOWN * drop, DOWN + side) for drop in (0, 12, 24) for side in (0, RIGHT, LEFT))
        sketch.label_any(f"{name}: {digits}" if name else digits, *spots)
