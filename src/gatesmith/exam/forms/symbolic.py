"""Options that are expressions. Each is proven equal to the steps, or to a named mistake, wherever it is used."""

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

import numpy as np

from gatesmith.bank.questions import Part, Question
from gatesmith.bank.steps import Mistake
from gatesmith.calc.dimensions import dimension_of
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.exact import exact, formula_text, nudged, power_law
from gatesmith.calc.expr import Array, Expr
from gatesmith.calc.parse import parse
from gatesmith.content.blocks import LETTERS, Block, Equation, Paragraph
from gatesmith.content.equations import by_cases, settled, starting_from
from gatesmith.content.inline import Node, Text
from gatesmith.content.plain import plain
from gatesmith.content.quantities import quantity_text
from gatesmith.content.typeset import taken_branch, typeset
from gatesmith.content.wording import Givens
from gatesmith.errors import GatesmithError
from gatesmith.exam.dice import Dice
from gatesmith.exam.stored import Draw

_parsed = lru_cache(maxsize=4096)(parse)


def fill(draw: Draw, question: Question, part: Part, possible: list[Mistake], dice: Dice) -> bool:
    """`possible` are the mistakes that can be made in this draw."""
    assert part.ask
    name, numbers = part.ask.name, question.model.in_si(draw.givens)
    key = _proven(question, numbers, name, None, part.written.get(""))
    if key is None:
        raise GatesmithError(
            f"{name} is not a number times powers of its givens. Write its expression under 'key', and those of the "
            "mistakes under 'wrong'."
        )
    chosen = {"": key}
    values = [float(evaluate(_parsed(key), numbers))]
    for mistake in dice.shuffled(possible):
        text = _proven(question, numbers, name, mistake, part.written.get(mistake.name)) if len(chosen) < 4 else None
        value = float(evaluate(_parsed(text), numbers)) if text else math.nan
        if text and not any(math.isclose(value, other, rel_tol=1e-6) for other in values):
            chosen[mistake.name] = text
            values.append(value)
    draw.sources = dice.shuffled(list(chosen))
    draw.options, draw.key = [chosen[source] for source in draw.sources], LETTERS[draw.sources.index("")]
    return len(chosen) == 4


def _proven(
    question: Question, numbers: Mapping[str, Array], name: str, mistake: Mistake | None, written: str | None
) -> str | None:
    """An expression is tested near the first draw that uses it, and then at each draw's own values."""
    model = question.model
    constants = sorted(model.inputs([name]) - question.symbols)
    case = name, mistake and mistake.name, *(float(numbers[each]) for each in constants)
    earlier = question.proven.get(case)
    if earlier and _equal(earlier, numbers, model.solve([name], numbers, mistake)[name]):
        return earlier
    symbols = _in_order(
        question, [each for each in model.givens if each in question.symbols and each not in model.steps]
    )
    points = nudged(numbers, symbols)
    results = model.solve([name], points, mistake)[name]
    if written and not _equal(written, points, results):
        what = f"the mistake '{mistake.name}'" if mistake else f"the step {name}"
        raise GatesmithError(f"'{written}' is not equal to {what} in every draw. Correct one, or narrow 'require'.")
    text = written or _product(points, symbols, results)
    if text and not mistake and not written and not _has_dimension(question, text, name):
        raise GatesmithError(f"{name} rests on a value with a unit that is not a symbol. Write it under 'key'.")
    if earlier and not mistake and name == _asked(question):
        raise GatesmithError(f"{name} is {earlier} in some draws and not in others. Keep to one case with 'require'.")
    if text:
        question.proven[case] = text
    return text


def _asked(question: Question) -> str:
    return question.parts[0].ask.name if question.parts[0].ask else ""


def _equal(text: str, points: Mapping[str, Array], results: Array) -> bool:
    return bool(np.allclose(evaluate(_parsed(text), points), results, rtol=1e-8, atol=0))


def _has_dimension(question: Question, text: str, name: str) -> bool:
    """Revolutions do not count: a speed N is understood to be in revolutions a second."""
    units = question.model.notation.units
    found = dimension_of(_parsed(text), units)
    return found is None or all(
        a == b for at, (a, b) in enumerate(zip(found, units[name].dimension, strict=True)) if at != 4
    )


def _product(points: Mapping[str, Array], symbols: list[str], results: Array) -> str | None:
    law = power_law(points, symbols, results)
    factor = law and exact(float(f"{law[0]:.13g}"))
    return formula_text(factor, law[1]) if law and factor else None


def _in_order(question: Question, names: list[str]) -> list[str]:
    """As textbooks have them: loads, then moduli, then heat, then sizes from the highest power of length down."""

    def place(name: str) -> tuple[Fraction | int, ...]:
        force, length, _, heat, *_ = dimension = question.model.notation.units[name].dimension
        return (0, length == -2) if force else (1, heat) if heat else (2, -length) if any(dimension) else (3,)

    return sorted(names, key=place)


def closed_form(question: Question, givens: Givens, name: str, mistake: Mistake | None = None) -> Expr | None:
    """A step in terms of the symbols alone, where it is a product of their powers."""
    try:
        text = _proven(question, question.model.in_si(givens), name, mistake, None)
    except GatesmithError:
        return None
    return _parsed(text) if text else None


def shown(question: Question, givens: Givens, expr: Expr | str, inline: bool = False) -> Node:
    """With a given that is not a symbol as its value."""
    notation = question.model.notation

    def show(name: str) -> Node:
        if name in givens and name not in question.symbols and name not in question.model.steps:
            return Text(quantity_text(float(givens[name]), notation.units[name]))
        return notation.symbol(name)

    return typeset(_parsed(expr) if isinstance(expr, str) else expr, show, inline)


def working(question: Question, givens: Givens, names: frozenset[str], last: Mapping[str, str]) -> list[list[Block]]:
    """Each step in symbols, with what it comes to. `last` has that for steps whose expressions are settled."""
    model, steps = question.model, []
    swept = frozenset[str]().union(*(part.drawn.swept for part in question.parts if part.drawn))
    values, symbol = model.solve(names, model.in_si(givens)), model.notation.symbol
    for step in (step for name, step in model.steps.items() if name in names):
        expr = taken_branch(step.expr, values)[0]
        blocks: list[Block] = [Paragraph(said, "lead")] if (said := step.say.line()) else []
        blocks += starting_from(step.origin, values, symbol)
        if model.inputs([step.name]) & swept:
            varying = frozenset(name for name in step.expr.names if name in swept or model.inputs([name]) & swept)
            steps.append([*blocks, *by_cases(step.name, settled(step.expr, values, varying), symbol)[:8]])
            continue
        if step.between:
            blocks, expr = [*blocks, Equation((typeset(expr, symbol),))], Expr("name", name=step.name)
        result = last.get(step.name) or (question.in_symbols and closed_form(question, givens, step.name))
        sides = [symbol(step.name), typeset(expr, symbol), *([shown(question, givens, result)] if result else [])]
        distinct = tuple({plain([side]): side for side in sides}.values())
        steps.append([*blocks, Equation(distinct)] if len(distinct) > 1 else blocks)
    return steps
