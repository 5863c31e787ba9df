"""Tell readings of temperature from differences, and find formulas that mix them up.

Steps take 460 °C as the number 460, which is right for a difference and for sums of readings. Whether a formula is
right is tested, not deduced: it must give the same physical result when every reading is put in kelvin.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, product
from typing import TYPE_CHECKING

import numpy as np

from gatesmith.bank.schema import GivenSpec, StepSpec, Temperature
from gatesmith.bank.steps import work
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import COMPARISONS, Array, Expr, apply, named, number
from gatesmith.calc.units import ICE_POINT, PLAIN, parse_unit
from gatesmith.errors import listed
from gatesmith.files.yamlfile import Place

if TYPE_CHECKING:
    from gatesmith.bank.template import Template

_CHANGE = r"rise|drop|fall|diff|change|range|swing|increase|decrease|excess|lmtd"
_NAMED_A_CHANGE = re.compile(rf"(?i:delta|{_CHANGE})|^(d|D|del)_?(T|t$|temp|theta)")
_TOLD_AS_CHANGE = (
    rf"(?i)\b((heat|cool|warm|hott|cold|rais|lower|{_CHANGE})\w*( \w+){{0,3}} (by|through)"
    rf"|({_CHANGE})\w*( in( \w+)? temperature)? (of|is)) \{{\{{ ?"
)
_PER_DEGREE, _CELSIUS, _KELVIN = parse_unit("1/K").dimension, parse_unit("degC"), parse_unit("K")
_WARMING, _MOST_WAYS = 37.0, 64


@dataclass(frozen=True)
class Temperatures:
    """`kinds` leaves out a temperature that could be either."""

    kinds: dict[str, Temperature]
    faults: list[tuple[Place, str]]


def temperatures_of(template: "Template") -> Temperatures:
    if not any(unit.is_temperature for unit in template.notation.units.values()):
        return Temperatures({}, [])
    trial = _Trial(template)
    return Temperatures(trial.kinds, trial.faults)


class _Trial:
    """Holds sample values thrice: as the steps take them, in kelvin, and in kelvin with every reading warmer."""

    def __init__(self, template: "Template") -> None:
        self.kinds: dict[str, Temperature] = {}
        self.faults: list[tuple[Place, str]] = []
        self._template, self._units = template, template.notation.units
        self._written = work(template.steps.values(), template.model.sample({}))
        self._kelvin, self._warmer = dict(self._written), dict(self._written)
        for name, spec in template.spec.givens.items():
            if formula := template.givens[name].formula:
                self._settle(name, spec, apply("==", named(name), formula), ("givens", name))
            elif name in self._units and self._units[name].is_temperature:
                self._settle_drawn(name, spec)
        for name, step in template.steps.items():
            equation = step.expr if step.between else apply("==", named(name), step.expr)
            if not step.looked_up:
                self._settle(name, template.spec.steps[name], equation, ("steps", name))
            elif step.unit.is_temperature:
                self._take(name, template.spec.steps[name].temperature or "reading")
        for place, condition in _conditions(template):
            self._check_comparisons(condition, place)
        for question in template.questions.values():
            for part in question.parts:
                if part.ask and self.kinds.get(part.ask.name) == "reading" and part.unit.zero != part.ask.unit.zero:
                    mend = f"Add a step that adds or takes away {ICE_POINT} K, and ask for that."
                    self.faults.append((question.place, f"'unit' does not move the zero of {part.ask.name}. {mend}"))

    def _take(self, name: str, kind: Temperature) -> None:
        self.kinds[name] = kind
        self._kelvin[name] = self._written[name] + (self._units[name].zero if kind == "reading" else 0)
        self._warmer[name] = self._kelvin[name] + (_WARMING if kind == "reading" else 0)

    def _settle_drawn(self, name: str, spec: GivenSpec) -> None:
        told = re.search(rf"{_TOLD_AS_CHANGE}{name}\b", " ".join(self._template.document.source.split()))
        is_change = told or _is_named_a_change(name, spec) or self._only_expands(name)
        self._take(name, spec.temperature or ("difference" if is_change else "reading"))
        if spec.table and self.kinds[name] == "reading":
            source = parse_unit(self._template.tables[spec.table].columns[spec.column or name] or "")
            if source.zero != self._units[name].zero:
                message = f"{name} is a reading, and its column is in {source.text}. Give it the same unit."
                self.faults.append((("givens", name), message))

    def _settle(self, name: str, spec: GivenSpec | StepSpec, equation: Expr, place: Place) -> None:
        for side in equation.args:
            self._check_comparisons(side, place)
        unit = self._units[name]
        if not unit.is_temperature:
            if equation.names & self.kinds.keys() and not self._survives(equation):
                self._blame(place, equation.names)
            return
        fitting = [kind for kind in ("reading", "difference") if self._survives_as(name, kind, equation)]
        self._take(name, "difference")
        readings = {each for each in equation.names if self.kinds.get(each) == "reading"}
        follows = not _alike(_gap(equation, self._kelvin), _gap(equation, self._warmer))
        kind = spec.temperature or ("difference" if _is_named_a_change(name, spec) else None)
        if kind is None and readings:
            kind = (
                "difference" if not follows or (len(fitting) == 2 and unit.zero and self._hinted(name)) else "reading"
            )
        if kind is None and "reading" in fitting and any(map(_moves_zero, equation.walk())):
            kind = "reading"
        if kind is None and (self._hinted(name) or self.kinds.keys() & equation.names - {name}):
            kind = "difference"
        if kind is None:
            del self.kinds[name]
            if unit.zero:
                message = (
                    f"It is unclear whether {name} is a reading or a difference. If the formula gives an absolute "
                    f"temperature, end it with '- {ICE_POINT} K'. Otherwise add 'temperature: difference'."
                )
                self.faults.append((place, message))
            return
        self._take(name, kind)
        if kind not in fitting:
            self._blame(place, equation.names - {name}, name if unit.zero and kind == "reading" else "")

    def _survives_as(self, name: str, kind: Temperature, equation: Expr) -> bool:
        self._take(name, kind)
        return self._survives(equation)

    def _survives(self, comparison: Expr) -> bool:
        """Whether the two sides stay as far apart when the readings are put in kelvin."""
        readings = [self._units[name] for name in comparison.names if self.kinds.get(name) == "reading"]
        among_kelvin = bool(readings) and not any(self._units[name].zero for name in comparison.names)
        sides = [list(islice(_in_kelvin(side, among_kelvin), _MOST_WAYS)) for side in comparison.args]
        for at, side in enumerate(comparison.args):
            if side.op == "number" and side.unit.zero and self.kinds.get(comparison.args[1 - at].name) == "reading":
                sides[at] = [number(side.value + ICE_POINT)]
        gap, size = _gap(comparison, self._written), np.abs(evaluate(comparison.args[0], self._written))
        ways = islice(product(*sides), _MOST_WAYS)
        return any(_alike(gap, _gap(apply("==", *way), self._kelvin), size) for way in ways)

    def _check_comparisons(self, expr: Expr, place: Place) -> None:
        for node in expr.walk():
            if (
                node.op in COMPARISONS
                and node.names & self.kinds.keys()
                and node.names <= self._written.keys()
                and not self._survives(node)
            ):
                self._blame(place, node.names)

    def _blame(self, place: Place, names: frozenset[str], in_celsius: str = "") -> None:
        readings = sorted(each for each in names if self.kinds.get(each) == "reading")
        celsius = [each for each in readings if self._units[each].zero]
        if celsius:
            message = (
                f"The formula takes {listed(celsius)} in °C as if it were in kelvin. Write ({celsius[0]} + {ICE_POINT} "
                f"K) where the absolute temperature is meant. If {celsius[0]} is a rise or a fall, give it "
                "'temperature: difference'."
            )
        elif in_celsius:
            message = (
                f"The formula gives kelvin, but {in_celsius} is in °C. End it with '- {ICE_POINT} K'. If {in_celsius} "
                "is a rise or a fall, give it 'temperature: difference'."
            )
        else:
            message = "This mixes readings in kelvin and in °C, or moves a zero twice. Put them all in one of the two."
        if all(place != earlier for earlier, _ in self.faults):
            self.faults.append((place, message))

    def _has_coefficient(self, expr: Expr) -> bool:
        return any(self._units[each].dimension == _PER_DEGREE for each in expr.names)

    def _only_expands(self, name: str) -> bool:
        """A temperature that is never added, and is multiplied by a coefficient of expansion, is a change."""
        users = [step.expr for step in self._template.steps.values() if name in step.expr.names]
        sums = (node for expr in users for node in expr.walk() if node.op in ("+", "-"))
        added = any(arg.name == name for node in sums for arg in node.args)
        return not added and any(map(self._has_coefficient, users))

    def _hinted(self, name: str) -> bool:
        step = self._template.steps.get(name)
        if step and (re.search(rf"(?i)\b({_CHANGE})", step.say.source) or self._has_coefficient(step.expr)):
            return True
        return self._only_expands(name)


def _is_named_a_change(name: str, spec: GivenSpec | StepSpec) -> bool:
    return any(_NAMED_A_CHANGE.search(each) for each in (name, spec.symbol or ""))


def _conditions(template: "Template") -> Iterator[tuple[Place, Expr]]:
    yield from ((("require",), rule) for rule in template.require.values())
    for question in template.questions.values():
        yield from ((question.place, rule) for rule in question.require.values())
        truths = (statement.truth for part in question.parts for statement in part.statements)
        yield from ((question.place, truth) for truth in truths if isinstance(truth, Expr))


def _moves_zero(expr: Expr) -> bool:
    return expr.unit in (PLAIN, _CELSIUS, _KELVIN) and 273 <= expr.value <= 273.2


def _in_kelvin(expr: Expr, among_kelvin: bool, is_added: bool = False) -> Iterator[Expr]:
    """The expression under each meaning of its numbers.

    `273 K` that is added moves the zero. `20 degC` may be a reading, and among readings in kelvin it must be.
    """
    if expr.op == "number":
        if _moves_zero(expr):
            yield number(expr.value - ICE_POINT)
        if not (is_added and (_moves_zero(expr) or (among_kelvin and expr.unit.zero))):
            yield expr
        if expr.unit.zero:
            yield number(expr.value + ICE_POINT)
    elif expr.args:
        ways = (_in_kelvin(arg, among_kelvin, expr.op in ("+", "-")) for arg in expr.args)
        for args in product(*(list(islice(way, _MOST_WAYS)) for way in ways)):
            yield apply(expr.op, *args)
        if expr.op == "/" and expr.args[1].unit.zero and expr.args[1].value == 1:
            # `T / 1 degC` is the number on the Celsius scale, as an empirical formula takes it.
            yield expr.args[0] - ICE_POINT
    else:
        yield expr


def _gap(comparison: Expr, values: Mapping[str, Array]) -> Array:
    with np.errstate(all="ignore"):
        return evaluate(comparison.args[0], values) - evaluate(comparison.args[1], values)


def _alike(a: Array, b: Array, size: Array | float = 1.0) -> bool:
    with np.errstate(all="ignore"):
        return not (np.abs(a - b) > 1e-6 * size + 1e-11).any()
