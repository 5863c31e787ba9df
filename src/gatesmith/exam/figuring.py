"""A drawn question's figure, or its solution's diagram, with the drawn values in it."""

from functools import lru_cache

from gatesmith.bank.questions import Question
from gatesmith.bank.steps import Step, needed, work
from gatesmith.bank.template import Template
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import Expr
from gatesmith.content.blocks import Block, Figure
from gatesmith.content.inline import Node, Text
from gatesmith.content.quantities import quantity_text
from gatesmith.content.typeset import typeset
from gatesmith.content.wording import Givens
from gatesmith.drafting.kit import Value


@lru_cache(maxsize=1024)
def _rests_on(template: Template, names: frozenset[str]) -> tuple[list[str], list[Step]]:
    wanted = needed(names, template.steps)
    return [name for name in template.givens if name in wanted], [
        s for name, s in template.steps.items() if name in wanted
    ]


@lru_cache(maxsize=4096)
def _in_symbols(template: Template, expr: Expr) -> Node:
    return typeset(expr, template.notation.symbol, inline=True)


def figure_of(template: Template, question: Question, givens: Givens, reveal: bool) -> list[Block]:
    """A figure labels only what the question states. With `reveal`, it is the diagram, which labels results too."""
    calls, notation = question.diagram if reveal else question.figure, template.notation
    if not calls:
        return []
    inputs, steps = _rests_on(template, frozenset().union(*(call.names for call in calls)))
    values = work(steps, template.in_si({name: givens[name] for name in inputs}))

    def told(name: str, signed: bool = True) -> Node:
        unit = notation.units[name]
        value = float(givens.get(name) or values[name] / unit.factor)
        value = value if signed else abs(value)
        if name in question.stated:
            return notation.given(name, value)
        if reveal and question.stated.issuperset(_rests_on(template, frozenset([name]))[0]):
            return Text(quantity_text(value, unit, 4))
        return notation.symbol(name)

    measured: dict[Expr, Value] = {}

    def measure(expr: Expr) -> Value:
        return measured.get(expr) or measured.setdefault(expr, measure_afresh(expr))

    def measure_afresh(expr: Expr) -> Value:
        symbol = _in_symbols(template, expr)
        if expr.op == "name":
            value, label = float(values[expr.name]), told(expr.name)
            return Value(value, symbol, label, told(expr.name, signed=False) if value < 0 else label)
        label = typeset(expr, told, inline=True) if expr.names else symbol
        size = measure(expr.args[0]).size if expr.op == "neg" else label
        return Value(float(evaluate(expr, values)), symbol, label, size)

    with template.document.at(*question.place):
        return [Figure(tuple(call.draw(measure) for call in calls))]
