"""The slips that any problem invites. They are offered as wrong options where a template's own mistakes run out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from gatesmith.bank.questions import Question
from gatesmith.bank.steps import Mistake, Step
from gatesmith.calc.algebra import as_power, substituted
from gatesmith.calc.expr import Expr, named, number
from gatesmith.calc.units import PLAIN
from gatesmith.content.wording import Wording

_Slip = tuple[str, dict[str, Step], str]
_GIVEN = r"\{\{\s*(\w+)\s*\}\}"
# A given that the wording calls a diameter or a radius: "of diameter {{ d }}", "{{ d }} in diameter".
_CALLED = (rf"\b(?:WORD)\s+(?:of\s+|is\s+)?{_GIVEN}", rf"{_GIVEN}\s+in\s+(?:WORD)\b")


@lru_cache(maxsize=1024)
def common_slips(question: Question, at: int) -> dict[str, Mistake]:
    """For the part `at`. A slip of the template's own, under the same name, stands."""
    part, model = question.parts[at], question.model
    if not part.ask or part.form not in ("numeric", "inverse", "reading") or "mcq" not in part.types:
        return {}
    steps = model.steps_for([part.ask.name])
    words = f"{question.stem.source} {part.text.source}"
    found = [*_stopped_short(steps), *_halved_or_doubled(steps, words)]
    for name in sorted(part.tells & question.stated - question.fixed.keys()):
        found += _misplaced_factor(steps, name) if model.notation.units.get(name) == PLAIN else ()
    return {
        name: Mistake(name, Wording(why, model.notation, {}), wrong, None, ())
        for name, wrong, why in found
        if wrong and name not in model.mistakes
    }


def _stopped_short(steps: Sequence[Step]) -> Iterator[_Slip]:
    *earlier, last = steps
    alike = [step.name for step in earlier if step.unit == last.unit != PLAIN and step.name in last.expr.names]
    # Of three or more, none looks like the answer.
    for name in alike if len(alike) < 3 else ():
        wrong = {last.name: replace(last, expr=named(name), between=None, stock=())}
        yield f"stopped-at-{name}", wrong, f"You stopped one step short, at ${name}$."


def _halved_or_doubled(steps: Sequence[Step], words: str) -> Iterator[_Slip]:
    for pattern in _CALLED:
        for name in re.findall(pattern.replace("WORD", "diameter"), words):
            yield (
                f"{name}-as-radius",
                _with(steps, name, 2 * named(name)),
                f"You took the diameter ${name}$ for a radius.",
            )
            why = f"You used the radius where the formula takes the diameter ${name}$."
            yield f"radius-for-{name}", _with(steps, name, named(name) / 2), why
        for name in re.findall(pattern.replace("WORD", "radius"), words):
            yield (
                f"{name}-as-diameter",
                _with(steps, name, named(name) / 2),
                f"You took the radius ${name}$ for a diameter.",
            )


def _misplaced_factor(steps: Sequence[Step], name: str) -> Iterator[_Slip]:
    """A plain number that multiplies or divides one step, as a factor of safety does."""
    users = [step for step in steps if name in step.expr.names]
    split = as_power(users[0].expr, name) if len(users) == 1 else None
    if split and abs(split[1]) == Fraction(1):
        did, should = ("divided", "multiplied") if split[1] > 0 else ("multiplied", "divided")
        yield f"{name}-left-out", _with(steps, name, number(1)), f"You left out ${name}$."
        why = f"You {did} by ${name}$ where you should have {should}."
        yield f"{name}-inverted", _with(steps, name, 1 / named(name)), why


def _with(steps: Sequence[Step], name: str, value: Expr) -> dict[str, Step]:
    """The steps that use a given, with another value in its place."""
    if any(step.name == name for step in steps):
        return {}
    return {
        step.name: replace(step, expr=substituted(step.expr, {name: value}))
        for step in steps
        if name in step.expr.names
    }
