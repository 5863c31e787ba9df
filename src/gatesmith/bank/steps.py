"""A template's solution: named steps, and the named mistakes that replace them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from gatesmith.bank.givens import check_name
from gatesmith.bank.lookups import looked_up
from gatesmith.bank.schema import MistakeSpec, StepSpec, TableSpec
from gatesmith.calc.dimensions import check_condition, check_unit, with_implied_units
from gatesmith.calc.evaluate import EXACT, Arithmetic, Values, evaluate, find_root
from gatesmith.calc.expr import Array, Expr
from gatesmith.calc.parse import parse
from gatesmith.calc.rounding import to_figures
from gatesmith.calc.units import Unit
from gatesmith.content.quantities import Notation
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas

_ANY_POSITIVE = (1e-9, 1e12)


@dataclass(frozen=True)
class Step:
    """`expr` is a formula, or an equation to solve if `between` is set. `stock` is one spacing or a list of sizes.

    A step that was turned round has the equations that it came from as its `origin`.
    """

    name: str
    say: Wording
    unit: Unit
    expr: Expr
    between: tuple[float, float] | None = None
    stock: tuple[float, ...] = ()
    exact: bool = False
    since: bool = True
    looked_up: bool = False
    origin: tuple[Expr, ...] = ()

    def value(self, values: Values, arithmetic: Arithmetic = EXACT) -> Array:
        factor = self.unit.factor
        if self.between:
            low, high = self.between
            value = find_root(self.expr, self.name, (low * factor, high * factor), values, arithmetic)
        else:
            value = evaluate(self.expr, values, arithmetic)
        with np.errstate(all="ignore"):
            if self.stock:
                return self._stock_size(value / factor * (1 + arithmetic.stock_nudge)) * factor
            if arithmetic.step_figures and not self.exact:
                return to_figures(value / factor, arithmetic.step_figures) * factor
        return value

    def _stock_size(self, least: Array) -> Array:
        least = least - np.abs(least) * 1e-11
        if len(self.stock) == 1:
            return np.ceil(least / self.stock[0]) * self.stock[0]
        return np.array([*self.stock, np.nan])[np.searchsorted(self.stock, least)]


@dataclass(frozen=True)
class Mistake:
    """It can be made only where `when` holds, and is offered only for the steps in `asks`, if any are named."""

    name: str
    why: Wording
    wrong_steps: dict[str, Step]
    when: Expr | None
    asks: tuple[str, ...]


def work(
    steps: Iterable[Step], givens: Values, arithmetic: Arithmetic = EXACT, mistake: Mistake | None = None
) -> dict[str, Array]:
    """Run steps in order over SI values. A wrong formula sees the right value under its step's own name."""
    values = dict(givens)
    for step in steps:
        values[step.name] = step.value(values, arithmetic)
        if mistake and step.name in mistake.wrong_steps:
            values[step.name] = mistake.wrong_steps[step.name].value(values, arithmetic)
    return values


def needed(names: Iterable[str], steps: Mapping[str, Step]) -> set[str]:
    """The names, and every step and given that they rest on."""
    found = set(names)
    for step in reversed(list(steps.values())):
        if step.name in found:
            found |= step.expr.names
    return found


def read_condition(text: str, units: Mapping[str, Unit]) -> Expr:
    condition = with_implied_units(parse(text, formulas()), units)
    check_condition(condition, units)
    return condition


def build_step(
    name: str, spec: StepSpec, earlier: Mapping[str, Unit], notation: Notation, tables: Mapping[str, TableSpec]
) -> Step:
    check_name(name)
    unit = notation.units[name]
    if spec.table or spec.at:
        expr = looked_up(name, spec, unit, tables, earlier)
        return Step(name, Wording(spec.say, notation, {}), unit, expr, since=False, looked_up=True)
    stock = tuple(sorted(spec.stock or ()))
    if stock and stock[0] <= 0:
        raise GatesmithError("Stock sizes must be above zero.")
    if spec.between and (len(spec.between) != 2 or spec.between[0] >= spec.between[1]):
        raise GatesmithError("'between' takes a low and a high value, as in [1, 500].")
    if spec.root and stock:
        raise GatesmithError("Find the root in one step, and round it up to stock in the next.")
    expr = _read_formula(name, spec.formula, spec.root, unit, earlier)
    between = ((spec.between[0], spec.between[1]) if spec.between else _ANY_POSITIVE) if spec.root else None
    return Step(
        name, Wording(spec.say, notation, {}), unit, expr, between, stock, spec.exact or bool(stock), spec.since
    )


def build_mistake(name: str, spec: MistakeSpec, steps: Mapping[str, Step], notation: Notation) -> Mistake:
    for step in (spec.step, *spec.also, *spec.asks):
        if step not in (steps if step in (spec.step, *spec.also) else notation.units):
            raise GatesmithError(f"There is no step '{step}'. {suggest(step, steps)}")
    wrong_steps = {}
    for target, formula, root in [
        (spec.step, spec.formula, spec.root),
        *((*each, None) for each in spec.also.items()),
    ]:
        right, later = steps[target], list(steps)[list(steps).index(target) + 1 :]
        known = {each: unit for each, unit in notation.units.items() if each not in later}
        expr = _read_formula(target, formula, root, right.unit, known)
        between = (right.between or _ANY_POSITIVE) if root else None
        wrong_steps[target] = replace(right, expr=expr, between=between, stock=(), origin=())
    when = read_condition(spec.when, notation.units) if spec.when else None
    return Mistake(name, Wording(spec.why, notation, {}), wrong_steps, when, tuple(spec.asks))


def _read_formula(name: str, formula: str | None, root: str | None, unit: Unit, known: Mapping[str, Unit]) -> Expr:
    if formula and not root:
        expr = with_implied_units(parse(formula, formulas()), known)
        check_unit(expr, unit, known)
        return expr
    if formula or not root:
        raise GatesmithError(f"Give {name} either a formula under 'is' or an equation under 'root'.")
    equation = read_condition(root, {**known, name: unit})
    if equation.op != "==" or name not in equation.names:
        raise GatesmithError(f"'root' takes an equation in {name}, such as {name}^3 + a * {name} = b.")
    return equation
