"""Failure envelopes in the plane of two principal stresses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from gatesmith.content.drawing import Pen
from gatesmith.content.inline import row
from gatesmith.content.symbols import symbol
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.plot import Plot
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch, direction, polar

Theory = Literal["rankine", "tresca", "st-venant", "haigh", "von-mises"]

_STYLES: dict[Theory, tuple[str, Pen]] = {
    "rankine": ("Rankine", Pen.THIRD),
    "tresca": ("Tresca", Pen.SECOND),
    "st-venant": ("St Venant", Pen.OUTLINE),
    "haigh": ("Haigh", Pen.HIDDEN),
    "von-mises": ("von Mises", Pen.CURVE),
}
_AROUND = (LEFT, UP, DOWN, RIGHT, UP + LEFT, DOWN + RIGHT, DOWN + LEFT, UP + RIGHT)


@dataclass(frozen=True)
class StressPoint:
    name: str
    sigma_1: Value
    sigma_2: Value


@figure
def failure_envelopes(
    theories: Sequence[Theory], strength: Value, sigma_1: Value, sigma_2: Value, nu: Value | None = None
) -> Sketch:
    """Envelopes for a strength that is equal in tension and compression, with the stress point and its load line."""
    sketch = Sketch("Failure envelopes in the plane of the principal stresses, with the stress point P.")
    point = complex(sigma_1.si, sigma_2.si) / strength.si
    tips = (_limit(theory, 1 + 1j, nu).real for theory in theories)
    reach = max(1.2, abs(point.real), abs(point.imag), *tips)
    plot = Plot(sketch, (-reach, reach), (-reach, reach), 120 + 120j)
    _draw_envelopes(plot, theories, nu, 0, 360)
    _draw_legend(sketch, theories, strength.named, row("P (", sigma_1.label, ", ", sigma_2.label, ")"))
    sketch.line(plot.origin, _on(plot, point), pen=Pen.THIN)
    sketch.dot(_on(plot, point), "P", *_AROUND)
    return sketch


@figure
def compared_states(theories: Sequence[Theory], strength: Value, points: Sequence[StressPoint]) -> Sketch:
    """Several states in the right half of the envelopes, at the `strength` that the severest of them just reaches."""
    sketch = Sketch("Failure envelopes through the state that yields first. The other states lie inside.")
    plot = Plot(sketch, (0, 1.2), (-1.05, 1.2), 84 + 157.5j)
    _draw_envelopes(plot, theories, None, -90, 90)
    _draw_legend(sketch, theories, strength.named, at=125 + 140j)
    for each in points:
        point = _on(plot, complex(each.sigma_1.si, each.sigma_2.si) / strength.si)
        sketch.dot(point, each.name, *_AROUND)
    return sketch


@figure
def design_point(
    theories: Sequence[Theory], strength: Value, sigma: Value, tau: Value, nu: Value | None = None
) -> Sketch:
    """The quadrant of a tension with a shear, of which only the ratio counts. P is on the first theory's envelope."""
    sketch = Sketch("Failure envelopes for stresses of opposite sign. The load line meets the chosen one at P.")
    plot = Plot(sketch, (0, 1.08), (-1.08, 0.05), 108 + 113j)
    _draw_envelopes(plot, theories, nu, -90, 0)
    radius = math.hypot(sigma.si / 2, tau.si)
    ray = direction(complex(abs(sigma.si) / 2 + radius, abs(sigma.si) / 2 - radius))
    point = _on(plot, _limit(theories[0], ray, nu))
    far = _on(plot, ray * 1.1 / ray.real)
    sketch.line(plot.origin, far, pen=Pen.THIN)
    sketch.label("load line", far, DOWN + RIGHT, RIGHT)
    sketch.dot(point)
    sketch.label_any(
        "P", *((point - gap * (1 - 0.3j), side) for gap in (0, 5, 10, 16) for side in (LEFT, UP + LEFT, UP))
    )
    _draw_legend(sketch, theories, strength.named, f"P: the limit by {_STYLES[theories[0]][0]}", at=175 + 95j)
    return sketch


@figure
def brittle_envelope(
    theory: Literal["rankine", "coulomb-mohr", "modified-mohr"], Sut: Value, Suc: Value, sigma_1: Value, sigma_2: Value
) -> Sketch:
    """The fracture envelope of a material that is stronger in compression, with the stress point and its load line."""
    sketch = Sketch("A fracture envelope that reaches further in compression than in tension, with the stress point P.")
    t, c = Sut.si, -Suc.si
    span = min(c, sigma_2.si), max(t, sigma_1.si)
    plot = Plot(sketch, span, span, 150 + 150j)
    plot.axes(symbol("sigma_1"), symbol("sigma_2"))
    half = [(t, t), (t, {"rankine": c, "coulomb-mohr": 0, "modified-mohr": -t}[theory]), (0, c), (c, c)]
    sketch.line(*(plot.at(x, y) for x, y in half), *(plot.at(y, x) for x, y in reversed(half)), pen=Pen.CURVE)
    sketch.label(Sut.named, plot.at(t, t), UP + RIGHT, RIGHT)
    sketch.label(Suc.named, plot.at(0, c), DOWN)
    point = plot.at(sigma_1.si, sigma_2.si)
    sketch.line(plot.origin, point, pen=Pen.THIN)
    sketch.dot(point, "P", DOWN, *_AROUND)
    sketch.label(row("P (", sigma_1.label, ", ", sigma_2.label, ")"), 160 + 50j, RIGHT)
    return sketch


def _limit(theory: Theory, ray: complex, nu: Value | None) -> complex:
    """Where a ray from the origin meets an envelope of unit strength."""
    a, b = ray.real, ray.imag
    if theory in ("rankine", "tresca"):
        return ray / max(abs(a), abs(b), abs(a - b) if theory == "tresca" else 0)
    if theory == "von-mises":
        return ray / math.sqrt(a * a - a * b + b * b)
    if nu is None:
        raise ValueError(f"the envelope '{theory}' needs nu")
    if theory == "haigh":
        return ray / math.sqrt(a * a - 2 * nu.si * a * b + b * b)
    return ray / max(abs(a - nu.si * b), abs(b - nu.si * a))


def _on(plot: Plot, point: complex) -> complex:
    return plot.at(point.real, point.imag)


def _draw_envelopes(plot: Plot, theories: Sequence[Theory], nu: Value | None, start: int, end: int) -> None:
    """Between two angles in degrees. Every corner of a polygon lies at a multiple of 45."""
    plot.axes(symbol("sigma_1"), symbol("sigma_2"))
    for theory in theories:
        angles = range(start, end + 1, 3 if theory in ("haigh", "von-mises") else 45)
        plot.sketch.line(*(_on(plot, _limit(theory, polar(1, at), nu)) for at in angles), pen=_STYLES[theory][1])


def _draw_legend(sketch: Sketch, theories: Sequence[Theory], *notes: Caption, at: complex = 165 + 112j) -> None:
    for name, pen in map(_STYLES.__getitem__, theories):
        sketch.line(at, at + 20, pen=pen)
        sketch.label(name, at + 22, RIGHT)
        at -= 14j
    for note in notes:
        sketch.label(note, at - 2, RIGHT)
        at -= 14j
