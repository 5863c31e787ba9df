"""Try a batch of draws for one question: pick the givens, solve, and find what rules each draw out."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gatesmith.bank.givens import Given
from gatesmith.bank.questions import Part, Question
from gatesmith.bank.steps import Step, needed, work
from gatesmith.bank.template import Template
from gatesmith.bank.tolerance import Tolerance, widest
from gatesmith.calc.evaluate import Values, evaluate, holds, too_close
from gatesmith.calc.expr import Array, Expr, Mask
from gatesmith.calc.rounding import tidy, to_figures
from gatesmith.exam.bands import BY_HAND, Bands, bands_about, exact_bands
from gatesmith.exam.dice import Keys, positions

# A computed statement must be true or false by this share, so that rounding cannot decide it.
_MARGIN = 0.02


@dataclass(frozen=True)
class Fault:
    """Why a draw was thrown away. `kind` is "require", "value", "band", "mistake", "margin" or "options"."""

    kind: str
    text: str


@dataclass(frozen=True)
class Answers:
    """One part's results over the batch: bands and each mistake's answer, or each statement's truth."""

    bands: Bands | None
    mistakes: dict[str, Array]
    truths: list[Mask]


class Trials:
    """`rows` are the positions, among the keys, of the draws that meet `require`. All arrays follow them."""

    def __init__(self, template: Template, question: Question, keys: Keys, tolerance: Tolerance | None) -> None:
        self._template, self._tolerance = template, tolerance
        self.faults: Counter[Fault] = Counter()
        givens, numbers = _pick_givens(template, question, keys)
        rules = template.possible | template.require | question.require
        wanted = {name for rule in rules.values() for name in rule.names}.union(*(p.needs for p in question.parts))
        values = work(self._steps_for(wanted), numbers)
        self.good = np.ones(len(keys), dtype=np.bool_)
        for text, rule in rules.items():
            self._rule_out(Fault("require", f"'{text}' fails"), ~holds(rule, values), count_all=True)
        self.rows = np.flatnonzero(self.good)
        self.good = self.good[self.rows]
        self.givens = {name: column[self.rows] for name, column in givens.items()}
        self._numbers = {name: column[self.rows] for name, column in numbers.items()}
        self._values = {name: np.broadcast_to(column, len(keys))[self.rows] for name, column in values.items()}
        self.answers = [self._answers(part) for part in question.parts] if len(self.rows) else []

    def _steps_for(self, names: Iterable[str]) -> list[Step]:
        wanted = needed(names, self._template.steps)
        return [step for name, step in self._template.steps.items() if name in wanted]

    def _rule_out(self, fault: Fault, where: Mask, count_all: bool = False) -> None:
        where = np.broadcast_to(where, self.good.shape)
        if count := int(np.count_nonzero(where if count_all else where & self.good)):
            self.faults[fault] += count
            self.good = self.good & ~where

    def _answers(self, part: Part) -> Answers:
        for name in self._values:
            if name in part.needs:
                self._rule_out(Fault("value", f"{name} has no finite value"), ~np.isfinite(self._values[name]))
        if part.ask is None:
            return Answers(None, {}, [self._truth(each.truth) for each in part.statements])
        ask, steps = part.ask.name, self._steps_for([part.ask.name])

        def answer(values: Values) -> Array:
            with np.errstate(all="ignore"):
                return np.broadcast_to(values[ask] / part.unit.factor, self.good.shape)

        keys = answer(self._values)
        by_hand = [answer(work(steps, self._numbers, arithmetic)) for arithmetic in BY_HAND]
        if part.ask.exact:
            bands = exact_bands(keys, by_hand)
        else:
            bands = bands_about(keys, by_hand, widest(part.tolerance, self._tolerance), part.decimals)
        self._rule_out(Fault("band", f"an honest hand calculation of {ask} strays too far"), ~bands.fair)
        mistakes = {}
        for mistake in part.mistakes:
            used = {name for step in mistake.wrong_steps.values() for name in step.expr.names}
            wrong = answer(work(self._steps_for({ask, *used}), self._numbers, mistake=mistake))
            if mistake.when:
                right = work(self._steps_for(mistake.when.names), self._numbers)
                wrong = np.where(holds(mistake.when, right), wrong, np.nan)
            fault = Fault("mistake", f"the mistake '{mistake.name}' lands inside the band of {ask}")
            self._rule_out(fault, bands.holds(wrong))
            mistakes[mistake.name] = wrong
        return Answers(bands, mistakes, [])

    def _truth(self, truth: bool | Expr) -> Mask:
        if isinstance(truth, bool):
            return np.broadcast_to(truth, self.good.shape)
        close = too_close(truth, self._values, _MARGIN)
        self._rule_out(Fault("margin", "a statement is within 2% of changing its truth"), close)
        return np.broadcast_to(holds(truth, self._values), self.good.shape)


def _pick_givens(
    template: Template, question: Question, keys: Keys
) -> tuple[dict[str, NDArray[Any]], dict[str, Array]]:
    """Every given as printed, and the numeric ones in SI units."""
    givens: dict[str, NDArray[Any]] = {}
    numbers: dict[str, Array] = {}
    for name, given in template.givens.items():
        if name in question.fixed:
            givens[name] = np.full(len(keys), question.fixed[name])
        elif given.formula:
            givens[name] = _rounded(given, np.broadcast_to(evaluate(given.formula, numbers), len(keys)))
        else:
            choices = np.array(given.values)
            for other, value in question.fixed.items():
                if template.givens[other].lot == given.lot:
                    matching = np.array(template.givens[other].values) == value
                    choices = np.array(given.values)[matching]
            givens[name] = choices[positions(keys, given.lot, len(choices))]
        numbers |= template.in_si({name: givens[name]})
    return givens, numbers


def _rounded(given: Given, si: Array) -> Array:
    with np.errstate(all="ignore"):
        values = si / given.unit.factor
        if given.step:
            values = np.sign(values) * np.floor(np.abs(values) / given.step + 0.5 + 1e-9) * given.step
        else:
            values = to_figures(values, given.figures)
    distinct, index = np.unique(values, return_inverse=True)
    return np.array([tidy(value) for value in distinct.tolist()])[index]
