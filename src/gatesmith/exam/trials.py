"""Try a batch of draws for one question: pick the givens, solve, and find what rules each draw out."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gatesmith.bank.givens import Given
from gatesmith.bank.questions import Part, Question
from gatesmith.bank.steps import Mistake, Step, work
from gatesmith.bank.template import Template
from gatesmith.bank.tolerance import Tolerance, widest
from gatesmith.calc.evaluate import Values, evaluate, holds, too_close
from gatesmith.calc.expr import Array, Expr, Mask
from gatesmith.calc.rounding import tidy, to_figures
from gatesmith.calc.units import NUMBER
from gatesmith.exam.bands import BY_HAND, Bands, bands_about, exact_bands
from gatesmith.exam.dice import Keys, positions
from gatesmith.exam.doubles import doubles
from gatesmith.exam.forms.inverse import is_the_one_answer
from gatesmith.exam.slips import common_slips

# A computed statement must be true or false by this share, so that rounding cannot decide it.
_MARGIN = 0.02


@dataclass(frozen=True)
class Fault:
    """Why a draw was thrown away. Each `kind` has its own mend."""

    kind: str
    text: str


@dataclass(frozen=True)
class Answers:
    """One part's results over the batch: bands and each mistake's answer, or each statement's truth.

    A mistake has no value where it cannot be made. `spare` gives the answers of the common slips, and of two
    mistakes made together.
    """

    bands: Bands | None
    mistakes: dict[str, Array]
    truths: list[Mask]
    spare: Callable[[], dict[str, Array]] = dict


class Trials:
    """`rows` are the positions, among the keys, of the draws that meet `require`. All arrays follow them."""

    def __init__(self, template: Template, question: Question, keys: Keys, tolerance: Tolerance | None) -> None:
        self._question, self._model, self._tolerance = question, question.model, tolerance
        self.faults: Counter[Fault] = Counter()
        givens, numbers = _pick_givens(question, keys)
        rules = template.possible | template.require | question.require
        wanted = {name for rule in (*rules.values(), *question.readings.values()) for name in rule.names}
        values = self._model.solve(wanted.union(*(part.needs for part in question.parts)), numbers)
        self.good = np.ones(len(keys), dtype=np.bool_)
        inverse, lost = question.inverse, ~self.good
        if inverse:
            # A search between two answers finds neither, and that is no fault of the conditions.
            unsettled = Fault("inverse", f"{inverse.known} does not settle one value of {inverse.unknown}")
            lost = np.isnan(values[inverse.unknown]) & np.isfinite(numbers[inverse.known])
            self._rule_out(replace(unsettled, kind="search"), lost)
        for text, rule in rules.items():
            self._rule_out(Fault("require", f"'{text}' fails"), ~holds(rule, values) & ~lost, count_all=True)
        self.rows = np.flatnonzero(self.good)
        self.good = self.good[self.rows]
        self.givens = {name: column[self.rows] for name, column in givens.items()}
        self._numbers = {name: column[self.rows] for name, column in numbers.items()}
        self._values = {name: np.broadcast_to(column, len(keys))[self.rows] for name, column in values.items()}
        if inverse and len(self.rows):
            is_signed = any(float(each) < 0 for each in self._model.givens[inverse.unknown].values)
            alone = is_the_one_answer(inverse, self._numbers, self._values, is_signed, template.possible.values())
            self._rule_out(unsettled, ~alone)
        self.answers = [self._answers(part) for part in question.parts] if len(self.rows) else []

    def _rule_out(self, fault: Fault, where: Mask, count_all: bool = False) -> None:
        where = np.broadcast_to(where, self.good.shape)
        if count := int(np.count_nonzero(where if count_all else where & self.good)):
            self.faults[fault] += count
            self.good = self.good & ~where

    def _answers(self, part: Part) -> Answers:
        for name in self._values:
            if name in part.needs:
                self._rule_out(Fault("value", f"{name} has no finite value"), ~np.isfinite(self._values[name]))
        truths = [self._truth(each.truth) for each in part.statements]
        if part.form == "fact":
            self._rule_out(Fault("fact", "there is not exactly one right option"), np.sum(truths, axis=0) != 1)
        if part.ask is None:
            return Answers(
                None, {each.name: np.where(self._can_make(each), 0.0, np.nan) for each in part.mistakes}, truths
            )
        ask, steps = part.ask.name, self._model.steps_for([part.ask.name])

        def answer(values: Values) -> Array:
            with np.errstate(all="ignore"):
                return np.broadcast_to(values[ask] / part.unit.factor, self.good.shape)

        keys, is_symbolic = answer(self._values), part.form == "symbolic"
        by_hand = [keys] if is_symbolic else [answer(work(steps, self._numbers, arithmetic)) for arithmetic in BY_HAND]
        read = list(map(answer, self._misread(steps)))
        if part.ask.exact:
            bands = exact_bands(keys, by_hand + read)
        else:
            bands = bands_about(keys, by_hand, widest(part.tolerance, self._tolerance), part.decimals, read)
        how = "calculation or reading" if read else "calculation"
        self._rule_out(Fault("band", f"an honest hand {how} of {ask} strays too far"), ~bands.fair)
        mistakes = {}
        for mistake in part.mistakes:
            wrong = answer(self._model.solve([ask], self._numbers, mistake))
            wrong = np.where(self._can_make(mistake), wrong, np.nan) if mistake.when else wrong
            if is_symbolic or self._question.ratio:
                # Such a question may have few draws or only one, so the mistake gives way.
                wrong = np.where(
                    np.isclose(wrong, keys, rtol=1e-6) if is_symbolic else bands.holds(wrong), np.nan, wrong
                )
            else:
                fault = Fault("mistake", f"the mistake '{mistake.name}' lands inside the band of {ask}")
                self._rule_out(fault, bands.holds(wrong))
            mistakes[mistake.name] = wrong

        @cache
        def spare() -> dict[str, Array]:
            slips = common_slips(self._question, self._question.parts.index(part)).values()
            alone = mistakes | {each.name: answer(self._model.solve([ask], self._numbers, each)) for each in slips}
            found = {each.name: alone[each.name] for each in slips}
            for one, other, both in doubles([*part.mistakes, *slips]):
                wrong = answer(self._model.solve([ask], self._numbers, both))
                each = alone[one.name], alone[other.name]
                # Where one hides the other, or does nothing, the two explain nothing.
                idle = np.isnan(each).any(axis=0) | np.isclose(wrong, each, rtol=0.01).any(axis=0)
                found[both.name] = np.where(idle | bands.holds(each[0]) | bands.holds(each[1]), np.nan, wrong)
            return {name: np.where(bands.holds(wrong), np.nan, wrong) for name, wrong in found.items()}

        return Answers(bands, mistakes, [], spare)

    def _can_make(self, mistake: Mistake) -> Mask:
        can = holds(mistake.when, self._model.solve(mistake.when.names, self._numbers)) if mistake.when else True
        return np.broadcast_to(can, self.good.shape)

    def _misread(self, steps: list[Step]) -> Iterator[Values]:
        """The values for each way in which all the readings can be as far out as the eye allows."""
        errors = {name: evaluate(error, self._values) for name, error in self._question.readings.items()}
        for signs in product((-1, 1), repeat=len(errors)) if errors else ():
            shifts = {name: sign * error for sign, (name, error) in zip(signs, errors.items(), strict=True)}
            values = {name: column + shifts.get(name, 0) for name, column in self._numbers.items()}
            for step in steps:
                values[step.name] = step.value(values) + shifts.get(step.name, 0)
            yield values

    def _truth(self, truth: bool | Expr) -> Mask:
        if isinstance(truth, bool):
            return np.broadcast_to(truth, self.good.shape)
        close = too_close(truth, self._values, _MARGIN)
        self._rule_out(Fault("margin", "a statement is within 2% of changing its truth"), close)
        return np.broadcast_to(holds(truth, self._values), self.good.shape)


def _pick_givens(question: Question, keys: Keys) -> tuple[dict[str, NDArray[Any]], dict[str, Array]]:
    """Every given as printed, and the numeric ones in SI units."""
    model = question.model
    givens: dict[str, NDArray[Any]] = {}
    numbers: dict[str, Array] = {}
    for name, given in model.givens.items():
        if name in question.fixed:
            givens[name] = np.full(len(keys), question.fixed[name])
        elif given.formula:
            givens[name] = _rounded(given, np.broadcast_to(model.derived(given, numbers), len(keys)))
        else:
            choices = np.array(given.values)
            for other, value in question.fixed.items():
                if model.givens[other].lot == given.lot:
                    matching = np.array(model.givens[other].values) == value
                    choices = np.array(given.values)[matching]
            givens[name] = choices[positions(keys, given.lot, len(choices))]
            if question.inverse and name == question.inverse.unknown:
                givens[name] = givens[name] + _off_grid(given, keys)
        numbers |= model.in_si({name: givens[name]})
    return givens, numbers


def _off_grid(given: Given, keys: Keys) -> Array:
    """A size that is to be found lies between the steps of its range, or it would be the one round option.

    A count, an angle or a size from a short or uneven list stays as it is.
    """
    gaps = np.diff(np.array(given.values, dtype=np.float64))
    if given.unit.dimension == NUMBER or given.lot != given.name or len(gaps) < 6 or not np.allclose(gaps, gaps[0]):
        return np.zeros(len(keys))
    return np.asarray(gaps[0] * (positions(keys, f"{given.name} between", 41) - 20) / 50)


def _rounded(given: Given, si: Array) -> Array:
    with np.errstate(all="ignore"):
        values = si / given.unit.factor
        if given.step:
            values = np.sign(values) * np.floor(np.abs(values) / given.step + 0.5 + 1e-9) * given.step
        else:
            values = to_figures(values, given.figures)
    distinct, index = np.unique(values, return_inverse=True)
    return np.array([tidy(value) for value in distinct.tolist()])[index]
