"""Worked steps: each in symbols, then with the numbers in, then its result.

Two things keep a line true as printed. Mixed units are shown in one system, as a student must convert them.
And a value is printed to as many figures as the lines after it need.
"""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from gatesmith.bank.model import Model
from gatesmith.bank.steps import Step, work
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import Array, Expr, apply, number
from gatesmith.calc.functions import INVERSE_TRIGONOMETRY, TRIGONOMETRY
from gatesmith.calc.rounding import magnitude, rounded, tidy
from gatesmith.calc.systems import is_of_solids
from gatesmith.calc.units import NUMBER, PLAIN, Unit, coherent_unit, in_si, parse_unit
from gatesmith.content.blocks import Block, Equation, Paragraph
from gatesmith.content.equations import starting_from
from gatesmith.content.inline import Line, Node, Over, Text, line
from gatesmith.content.plain import plain
from gatesmith.content.quantities import EXACT_FIGURES, number_text, quantity_text
from gatesmith.content.typeset import taken_branch, typeset
from gatesmith.content.wording import Givens

FIGURES = 4
_MOST_FIGURES = 9
_RADIAN, _RPM = parse_unit("rad"), parse_unit("rpm")


@dataclass(frozen=True)
class _Line:
    """A step's formula for this draw, the unit that each name is put in, and the unit that this yields."""

    step: Step
    expr: Expr
    reasons: list[Expr]
    units: dict[str, Unit]
    yields: Unit


class Working:
    def __init__(self, model: Model, givens: Givens, names: Collection[str]) -> None:
        self._notation = model.notation
        self._values = work(model.steps.values(), model.in_si(givens))
        self._figures = dict.fromkeys(givens, EXACT_FIGURES) | {
            name: self._first_figures(step) for name, step in model.steps.items()
        }
        self._lines = [self._line(step) for name, step in model.steps.items() if name in names]
        for each in reversed(self._lines):
            self._settle_figures(each)

    def blocks(self, skip: Collection[str] = ()) -> list[Block]:
        return [block for each in self._lines if each.step.name not in skip for block in self._blocks(each)]

    def leading_to(self, name: str) -> set[str]:
        """The step and those that it rests on in this draw, which leaves out what only another branch needs."""
        found = {name}
        for each in reversed(self._lines):
            if each.step.name in found:
                expr, reasons = taken_branch(each.step.expr, self._values)
                found = found.union(expr.names, *(reason.names for reason in reasons))
        return found

    def _first_figures(self, step: Step) -> int:
        """A whole number of five digits is printed in full, so that no nought stands for a digit."""
        size = abs(float(self._values[step.name])) / step.unit.factor
        return EXACT_FIGURES if step.exact else FIGURES + (1e4 <= size < 1e5)

    def _line(self, step: Step) -> _Line:
        expr, reasons = taken_branch(step.expr, self._values)
        reasons = reasons if step.since else []
        declared = {name: self._notation.units[name] for name in expr.names}
        loose = {node.name for node in _outside_trigonometry(expr)}
        if step.unit.is_angle and (
            any(node.op in INVERSE_TRIGONOMETRY for node in expr.walk())
            or any(declared[name].is_angle for name in loose & set(declared))
        ):
            return _Line(step, expr, reasons, declared, step.unit)
        counts_turns = any(node.op == "per_rev" for node in expr.walk())
        timed = {unit for unit in (step.unit, *declared.values()) if unit.dimension[2] or unit.dimension[4]}
        speeds_only = timed == {_RPM} and not counts_turns
        of_solids = is_of_solids([step.unit, *declared.values()])

        def coherent(unit: Unit) -> Unit:
            if unit.dimension == NUMBER:
                return _RADIAN if unit.is_angle else PLAIN
            other = (coherent_unit(unit.dimension, speeds_only or not timed) or unit) if of_solids else in_si(unit)
            return unit if (unit == _RPM and (counts_turns or speeds_only)) or unit.factor == other.factor else other

        as_declared = declared | {name: _RADIAN for name in loose & set(declared) if declared[name].is_angle}
        # Metres beside millimetres may happen to cancel, but a student should not learn to count on it.
        lengths = {name for unit in declared.values() for name, _ in unit.powers} & {"m", "cm", "mm"}
        consistent = not counts_turns and len(lengths) < 2
        if consistent and self._agrees(step, expr, as_declared, step.unit):
            return _Line(step, expr, reasons, as_declared, step.unit)
        if consistent and step.unit.dimension == NUMBER and self._agrees(step, expr, as_declared, PLAIN):
            return _Line(step, expr, reasons, as_declared, coherent(step.unit))
        units = {
            name: coherent(unit) if name in loose or not unit.is_angle else unit for name, unit in declared.items()
        }
        return _Line(step, expr, reasons, units, coherent(step.unit))

    def _agrees(self, step: Step, expr: Expr, units: dict[str, Unit], result: Unit) -> bool:
        """Whether the bare numbers, in these units, give the result with no conversion."""
        bare = {name: self._values[name] / (1 if unit.is_angle else unit.factor) for name, unit in units.items()}
        expr_bare = _without_units(expr)
        if step.between:
            left, right = (float(evaluate(side, bare)) for side in expr_bare.args)
        else:
            left, right = (
                float(evaluate(expr_bare, bare)),
                float(evaluate(expr, self._values)) / result.factor,
            )
        return math.isclose(left, right, rel_tol=1e-7)

    def _settle_figures(self, each: _Line) -> None:
        """Print the inputs to more figures until they give the printed result, to one in its last place."""
        step = each.step
        result = float(self._values[step.name]) / step.unit.factor
        if step.between or step.exact or not math.isfinite(result):
            return
        figures = self._figures[step.name]
        slack = 10.0 ** (magnitude(result) - figures + 1) * 1.0001
        while True:
            printed: dict[str, Array] = {
                name: np.asarray(rounded(self._number(name, unit), self._figures_in(name, unit)) * unit.factor)
                for name, unit in each.units.items()
            }
            redone = float(evaluate(each.expr, printed)) / step.unit.factor
            short = [name for name in each.units if self._figures[name] < _MOST_FIGURES]
            if abs(redone - rounded(result, figures)) <= slack or not short:
                return
            fewest = min(self._figures[name] for name in short)
            self._figures |= {name: fewest + 1 for name in short if self._figures[name] == fewest}

    def _number(self, name: str, unit: Unit) -> float:
        return tidy(float(self._values[name]) / unit.factor)

    def _figures_in(self, name: str, unit: Unit) -> int:
        """A tidy angle in degrees is no longer tidy in radians."""
        figures, value = self._figures[name], self._number(name, unit)
        converted = unit != self._notation.units[name] and value != rounded(value, 8)
        return 6 if converted and figures == EXACT_FIGURES else figures

    def _value(self, name: str, unit: Unit) -> Node:
        return Text(quantity_text(self._number(name, unit), unit, self._figures_in(name, unit)))

    def _blocks(self, each: _Line) -> list[Block]:
        step, symbol = each.step, self._notation.symbol
        counted = {node.args[0].name for node in each.expr.walk() if node.op == "per_rev"}

        def with_numbers(name: str) -> Node:
            if name == step.name:
                return symbol(name)
            if name in counted and each.units[name] == _RPM:
                return Over(Text(number_text(self._number(name, _RPM), self._figures[name])), Text("60 s"))
            return self._value(name, each.units[name])

        lead: list[Block] = [Paragraph(said, "lead")] if (said := step.say.line()) else []
        lead += starting_from(step.origin, self._values, symbol)
        forms = [typeset(each.expr, symbol), typeset(each.expr, with_numbers)]
        result = self._value(step.name, step.unit)
        if step.between:
            equations = [Equation((form,)) for form in forms[len(step.origin) == 1 :]]
            return [
                *lead,
                *equations,
                Equation((symbol(step.name), result), line("by trial or by iteration")),
            ]
        if step.stock:
            least = float(evaluate(each.expr, self._values)) / step.unit.factor
            remark = line(f"rounded up from {quantity_text(least, step.unit, FIGURES + 1)}")
            if each.expr.op == "name":
                remark = line("rounded up from ", self._value(each.expr.name, step.unit))
            needed: list[Block] = [] if each.expr.op == "name" else [Equation(tuple(forms))]
            return [*lead, *needed, Equation((symbol(step.name), result), remark)]
        if each.yields.factor != step.unit.factor:
            forms.append(self._value(step.name, each.yields))
        sides = {plain([side]): side for side in (symbol(step.name), *forms, result)}
        return [*lead, Equation(tuple(sides.values()), self._because(each.reasons))]

    def _because(self, reasons: list[Expr]) -> Line:
        shown = [typeset(reason, self._notation.symbol, inline=True) for reason in reasons]
        distinct = {plain([node]): node for node in shown}.values()
        return line(*[item for at, node in enumerate(distinct) for item in (" and " if at else "since ", node)])


def _outside_trigonometry(expr: Expr) -> Iterator[Expr]:
    yield expr
    for arg in () if expr.op in TRIGONOMETRY else expr.args:
        yield from _outside_trigonometry(arg)


def _without_units(expr: Expr) -> Expr:
    if expr.op == "number" and not expr.unit.is_angle:
        return number(expr.value)
    return apply(expr.op, *map(_without_units, expr.args)) if expr.args else expr
