"""Recast a template's steps for one question: tie a given to others, or tell the student the value of a step."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from gatesmith.bank.givens import Given
from gatesmith.bank.model import Model
from gatesmith.bank.steps import Step
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.expr import Expr, named
from gatesmith.calc.parse import parse
from gatesmith.content.quantities import EXACT_FIGURES
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas


def read_tie(model: Model, name: str, text: str) -> Expr:
    units = {each: given.unit for each, given in model.givens.items() if not given.is_text and each != name}
    expr = parse(text, formulas())
    try:
        check_unit(expr, model.givens[name].unit, units)
    except GatesmithError as error:
        raise GatesmithError(f"Set {name} to a number, or to a formula of other givens. {error}") from None
    return expr


def with_ties(model: Model, ties: Mapping[str, Expr]) -> Model:
    """Each becomes a first step too, so that the solution shows it and the answer rests on what it is tied to."""
    pending = dict(model.givens)
    for name, expr in ties.items():
        pending[name] = Given(name, pending[name].unit, None, name, formula=expr, figures=EXACT_FIGURES)
    givens: dict[str, Given] = {}
    while pending:
        ready = [name for name, given in pending.items() if not given.formula or given.formula.names <= givens.keys()]
        if not ready:
            raise GatesmithError(f"{next(iter(pending))} is set from a given that is set from it. Untie one.")
        givens |= {name: pending.pop(name) for name in ready}
    silent = Wording("", model.notation, {})
    first = {name: Step(name, silent, givens[name].unit, ties[name]) for name in givens if name in ties}
    return replace(model, givens=givens, steps=first | model.steps, forward=first | model.forward)


def knowing(model: Model, names: Iterable[str], figures: int) -> Model:
    """The steps become givens, rounded as a paper would print them. What led to them is then not needed."""
    givens, steps = dict(model.givens), dict(model.steps)
    for name in names:
        if name not in steps or name in givens:
            raise GatesmithError(f"There is no step '{name}' to tell the student. {suggest(name, model.steps)}")
        step = steps.pop(name)
        kept = EXACT_FIGURES if step.exact else figures
        givens[name] = Given(name, step.unit, None, name, formula=named(name), figures=kept)
    mistakes = {
        name: replace(mistake, wrong_steps=left)
        for name, mistake in model.mistakes.items()
        if (left := {step: wrong for step, wrong in mistake.wrong_steps.items() if step in steps})
    }
    return replace(model, givens=givens, steps=steps, mistakes=mistakes)


def resting_on(name: str, steps: Mapping[str, Step]) -> list[str]:
    """The steps that change with a name, in order."""
    found = {name}
    for step in steps.values():
        if step.expr.names & found:
            found.add(step.name)
    return [each for each in steps if each in found and each != name]
