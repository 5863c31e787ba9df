"""Turn a problem round: from the value of a step, find the given that led to it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from gatesmith.bank.model import Model
from gatesmith.bank.recasting import knowing, resting_on
from gatesmith.bank.steps import Mistake, Step, needed
from gatesmith.calc.algebra import equation, gathered, solved, substituted
from gatesmith.calc.expr import Expr
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError, listed

# How far past the range of its draws a second answer is looked for, and a mistake's answer.
REACH = 20


@dataclass(frozen=True)
class Inverse:
    """`path` works the `known` value out from the `unknown`, which must be the only one `between` two values."""

    unknown: str
    known: str
    path: tuple[Step, ...]
    between: tuple[float, float] | None


def turned_round(
    model: Model, unknown: str, told: Sequence[str], figures: int, between: tuple[float, float] | None
) -> tuple[Model, Inverse]:
    """Of the steps that the student is `told`, the last that changes with the unknown is worked back from."""
    knowing(model, told, figures)  # Refuses a name that is no step.
    for known in reversed(told):
        ahead = knowing(model, [each for each in told if each != known], figures)
        if known in resting_on(unknown, ahead.steps):
            break
    else:
        what = f"{listed(told, 'or')} does not change with it" if told else "the student is told no result"
        raise GatesmithError(f"{unknown} is a given, but {what}. Name a step that does under 'knowing'.")
    between = between or _range_of(model, unknown)
    path = ahead.steps_for([known])
    back = _worked_back({step.name: step for step in path}, unknown, known, model, between or _wide(model, unknown))
    after = knowing(ahead, [known], figures)
    moved = resting_on(unknown, after.steps)
    steps = {name: step for name, step in after.steps.items() if name not in moved} | back
    steps |= {name: after.steps[name] for name in moved if name not in back}
    on_path = {known, *resting_on(unknown, {step.name: step for step in path})}
    mistakes = dict(after.mistakes)
    for name, mistake in ahead.mistakes.items():
        if on_path & mistake.wrong_steps.keys():
            mistakes.pop(name, None)
            # One that cannot be turned round is not offered.
            with suppress(GatesmithError):
                mistakes[name] = _turned_mistake(mistake, ahead, known, back[unknown], _wide(model, unknown))
    mistakes |= {
        name: replace(each, asks=(*each.asks, unknown)) for name, each in mistakes.items() if known in each.asks
    }
    return replace(after, steps=steps, mistakes=mistakes), Inverse(unknown, known, tuple(path), between)


def _range_of(model: Model, name: str) -> tuple[float, float] | None:
    """An angle has another answer in every turn, so only the range of its draws counts."""
    given = model.givens[name]
    values = [float(value) * given.unit.factor for value in given.values]
    return (min(values) - 0.02, max(values) + 0.02) if given.unit.is_angle and values else None


def _wide(model: Model, name: str) -> tuple[float, float]:
    given = model.givens[name]
    values = [float(value) * given.unit.factor for value in given.values] or [1e-7, 1e10]
    most = max(map(abs, values))
    return (min(values) / REACH, most * REACH) if min(values) > 0 else (-most * REACH, most * REACH)


def _relation(step: Step) -> Expr:
    if step.stock:
        raise GatesmithError(f"{step.name} is rounded up to stock, so it cannot be worked back from.")
    return step.expr if step.between else equation(step.name, step.expr)


def _worked_back(
    steps: Mapping[str, Step], unknown: str, known: str, model: Model, between: tuple[float, float]
) -> dict[str, Step]:
    """One step at a time where each rests on one unknown. Where one rests on several, they are first put into it."""
    moving, back = [unknown, *resting_on(unknown, steps)], dict[str, Step]()
    while known != unknown:
        relation, used = _relation(steps[known]), [_relation(steps[known])]
        while True:
            *others, latest = [name for name in moving if name in relation.names and name != known]
            expr = None if others else solved(relation, latest)
            if expr or latest == unknown:
                break
            if steps[latest].between:
                raise GatesmithError(f"{latest} is found by trial, and {unknown} cannot be worked back through it.")
            used.insert(0, _relation(steps[latest]))
            relation = substituted(relation, {latest: steps[latest].expr})
        unit = model.notation.units[latest]
        back[latest] = Step(latest, steps[known].say, unit, expr or relation, origin=tuple(reversed(used)))
        back[latest] = replace(back[latest], since=steps[known].since)
        if expr is None:
            back[latest] = replace(back[latest], between=(between[0] / unit.factor, between[1] / unit.factor))
        known = latest
    return back


def _turned_mistake(mistake: Mistake, ahead: Model, known: str, last: Step, between: tuple[float, float]) -> Mistake:
    """The value of the unknown from which the wrong steps would lead to the known one."""
    wrong = dict(ahead.steps)
    for name, step in mistake.wrong_steps.items():
        if step.between or wrong[name].between:
            raise GatesmithError("It is found by trial.")
        wrong[name] = replace(step, expr=substituted(step.expr, {name: wrong[name].expr}))
    # A step that the mistake cuts off from the unknown is still worked after it, so it is put in too.
    after = {*resting_on(last.name, wrong), *resting_on(last.name, ahead.steps)}
    relation, moving = _relation(wrong[known]), [name for name in wrong if name in after]
    for name in reversed([each for each in moving if each != known and each in needed([known], wrong)]):
        if wrong[name].between or wrong[name].stock:
            raise GatesmithError("It is found by trial.")
        relation = substituted(relation, {name: wrong[name].expr})
    if last.name not in relation.names:
        raise GatesmithError("The unknown drops out.")
    expr, unit = solved(relation, last.name), last.unit
    step = Step(last.name, Wording("", ahead.notation, {}), unit, gathered(expr) if expr else relation)
    step = step if expr else replace(step, between=(between[0] / unit.factor, between[1] / unit.factor))
    aside = {name: each for name, each in mistake.wrong_steps.items() if name not in moving and name != known}
    return replace(mistake, wrong_steps=aside | {last.name: step})
