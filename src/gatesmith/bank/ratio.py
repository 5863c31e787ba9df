"""Work the steps twice, before and after a change, and ask how the result compares."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from gatesmith.bank.model import Model, alike
from gatesmith.bank.schema import Comparison
from gatesmith.bank.steps import Mistake, Step, needed, work
from gatesmith.calc.algebra import raised, substituted
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.expr import Array, Expr, named
from gatesmith.calc.parse import parse
from gatesmith.calc.units import PLAIN, parse_unit
from gatesmith.content.quantities import Notation
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas

# The powers that students take one size to go with, in place of the true one.
_POWERS = [Fraction(each) for each in ("1/4", "1/3", "1/2", "1", "2", "3", "4")]


@dataclass(frozen=True)
class Ratio:
    """`after` names the second copy of each name that changes, and `result` the step that compares the two.

    `powers` are set if the subject goes with a power of each thing that is changed.
    """

    subject: str
    result: str
    changed: tuple[str, ...]
    after: dict[str, str]
    powers: dict[str, Fraction] | None
    printed_as: Comparison


def compared(
    model: Model, subject: str, changes: Mapping[str, str], printed_as: Comparison, fixed: Mapping[str, float | str]
) -> tuple[Model, Ratio]:
    units, inputs = model.notation.units, model.inputs([subject])
    for name in changes:
        if name not in inputs:
            raise GatesmithError(f"{subject} does not rest on a given '{name}'. {suggest(name, inputs)}")
    moving = list(changes)
    for step in model.steps_for([subject]):
        moving += [step.name] if step.expr.names & set(moving) else []
    after, result = {name: _fresh(f"{name}_new", units) for name in moving}, _fresh("ratio", units)
    renamed = {name: named(new) for name, new in after.items()}
    unit = parse_unit("percent") if printed_as == "percent" else PLAIN
    notation = Notation(
        units | {new: units[name] for name, new in after.items()} | {result: unit},
        model.notation.aliases
        | {new: f"{model.notation.aliases.get(name, name)}_prime" for name, new in after.items()}
        | {result: "change" if printed_as == "percent" else "ratio"},
    )

    def said(text: str) -> Wording:
        return Wording(text, notation, {})

    def again(step: Step) -> Step:
        return replace(step, name=after[step.name], say=said(""), expr=substituted(step.expr, renamed))

    steps = dict(model.steps)
    for name, text in changes.items():
        expr = parse(text, formulas())
        if name not in expr.names:
            raise GatesmithError(f"Write the new {name} in terms of the old, as in '{name}: 2 * {name}'.")
        check_unit(expr, units[name], {each: units[each] for each in model.givens if each in units})
        steps[after[name]] = Step(
            after[name], said("" if len(steps) > len(model.steps) else "After the change"), units[name], expr
        )
    steps |= {after[name]: again(model.steps[name]) for name in moving if name not in changes}
    less = 1 if printed_as == "percent" else 0
    quotient = renamed[subject] / named(subject)
    steps[result] = Step(result, said("The two compared"), unit, quotient - 1 if less else quotient)
    mistakes = {
        name: replace(
            mistake,
            wrong_steps=mistake.wrong_steps
            | {after[each]: again(step) for each, step in mistake.wrong_steps.items() if each in after},
            asks=(*mistake.asks, result) if subject in mistake.asks else mistake.asks,
        )
        for name, mistake in model.mistakes.items()
    }
    twice = replace(model, steps=steps, mistakes=mistakes, notation=notation)
    sample = twice.sample(fixed)
    ratio = Ratio(subject, result, tuple(changes), after, _powers(model, subject, list(changes), sample), printed_as)
    for name, factor, why in _slips(ratio, quotient):
        wrong = replace(steps[result], expr=factor - 1 if less else factor)
        mistakes.setdefault(name, Mistake(name, said(why), {result: wrong}, None, ()))
    return replace(twice, mistakes=_distinct(twice, result, sample)), ratio


def matter(model: Model, ratio: Ratio, fixed: Mapping[str, float | str], mistake: Mistake | None = None) -> set[str]:
    """The givens that do not cancel, and so must be stated."""
    sample = model.sample(fixed)

    def result(numbers: Mapping[str, Array]) -> Array:
        return model.solve([ratio.result], numbers, mistake)[ratio.result]

    return {name for name in sample if not alike(result(sample), result(sample | {name: sample[name] * 1.03}))}


def _fresh(name: str, taken: Mapping[str, object]) -> str:
    return name if name not in taken else _fresh(f"{name}_", taken)


def _powers(model: Model, subject: str, names: list[str], sample: Mapping[str, Array]) -> dict[str, Fraction] | None:
    steps, powers = model.steps_for([subject]), {}
    base = work(steps, sample)[subject]
    for name in names:
        with np.errstate(all="ignore"):
            found = np.array(
                [
                    np.log(work(steps, {**sample, name: sample[name] * by})[subject] / base) / np.log(by)
                    for by in (0.5, 1.1, 3)
                ]
            )
        found = found[np.isfinite(found)]
        if not len(found) or np.abs(found - (power := Fraction(found[0]).limit_denominator(12))).max() > 1e-7:
            return None
        powers[name] = power
    return powers


def _slips(ratio: Ratio, quotient: Expr) -> Iterator[tuple[str, Expr, str]]:
    """The mistakes that any such question invites: each one's name, its factor and its explanation."""
    subject = ratio.subject
    yield "ratio-inverted", 1 / quotient, f"You divided the old ${subject}$ by the new one."
    for name, power in (ratio.powers or {}).items():
        factor = named(ratio.after[name]) / named(name)
        truth = f", and not ${_power_text(name, power)}$." if power else f". It does not depend on ${name}$."
        if power and len(ratio.changed) > 1:
            yield f"{name}-left-out", quotient / raised(factor, power), f"You left out the change in ${name}$."
        near = sorted(_POWERS, key=lambda each: (max(each, abs(power)) / min(each, abs(power) or each), each))
        near = [each for each in near if abs(power) / 3 <= each <= abs(power) * 3 or each == 1]
        others = (
            [each * (-1 if power < 0 else 1) for each in near if each != abs(power)][:3]
            if power
            else [Fraction(1), Fraction(-1)]
        )
        for wrong in others + [-power] * (bool(power) and len(ratio.changed) > 1):
            why = f"You took ${subject}$ to go with ${_power_text(name, wrong)}${truth}"
            yield f"{name}-to-the-{wrong}".replace("--", "-minus-"), quotient * raised(factor, wrong - power), why


def _power_text(name: str, power: Fraction) -> str:
    if power < 0:
        return f"1/{_power_text(name, -power)}"
    return {"1": name, "1/2": f"sqrt({name})", "1/3": f"cbrt({name})"}.get(str(power), f"{name}^({power})")


def _distinct(model: Model, result: str, sample: Mapping[str, Array]) -> dict[str, Mistake]:
    """Most mistakes cancel in a ratio, and some slips come to the same."""
    seen, kept = [model.solve([result], sample)[result]], {}
    for name, mistake in model.mistakes.items():
        if needed([result], model.steps) & mistake.wrong_steps.keys() and (not mistake.asks or result in mistake.asks):
            wrong = model.solve([result], sample, mistake)[result]
            if not any(alike(wrong, each) for each in seen):
                seen.append(wrong)
                kept[name] = mistake
    return kept
