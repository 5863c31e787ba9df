"""A drawn question's figure, or its solution's diagram, with the drawn values in it."""

from collections.abc import Mapping
from functools import lru_cache

from gatesmith.bank.model import Model
from gatesmith.bank.questions import Question
from gatesmith.bank.steps import Mistake, Step, needed, work
from gatesmith.calc.evaluate import evaluate, holds
from gatesmith.calc.expr import Array, Expr
from gatesmith.content.blocks import Block, Figure
from gatesmith.content.inline import Node, Row, Text, row
from gatesmith.content.quantities import quantity_text
from gatesmith.content.typeset import typeset
from gatesmith.content.wording import Givens, Wording
from gatesmith.drafting.kit import Function, Value
from gatesmith.exam.forms import symbolic


@lru_cache(maxsize=1024)
def _rests_on(model: Model, names: frozenset[str]) -> tuple[frozenset[str], list[Step]]:
    return model.inputs(names), model.steps_for(names)


@lru_cache(maxsize=4096)
def _in_symbols(model: Model, expr: Expr) -> Node:
    return typeset(expr, model.notation.symbol, inline=True)


@lru_cache(maxsize=4096)
def _constant(model: Model, expr: Expr) -> Value:
    """Most coordinates of a drawing are the same in every draw."""
    symbol = _in_symbols(model, expr)
    size = _constant(model, expr.args[0]).size if expr.op == "neg" else symbol
    return Value(float(evaluate(expr, {})), symbol, symbol, size)


def symbols_of(question: Question, givens: Givens) -> Mapping[str, Node]:
    """What the text prints for each given that has no number. One that is stated counts as shown."""
    found: dict[str, Node] = {}

    def show(name: str) -> Node:
        notation = question.model.notation
        return found.get(name) or notation.given(name, float(givens[name]))

    for name in (name for name in question.model.givens if name in question.symbols) if question.symbols else ():
        if name in question.tied:
            found[name] = typeset(question.tied[name], show, inline=True)
        else:
            symbol = question.model.notation.symbol(name)
            found[name] = Row((symbol,), given=name) if name in question.stated else symbol
    return found


def figure_of(question: Question, givens: Givens, reveal: bool) -> list[Block]:
    """A figure labels only what the question states. With `reveal`, it is the diagram, which labels results too."""
    calls = question.diagram if reveal else question.figure
    if not calls:
        return []
    sizes = DrawnSizes(question, givens, frozenset().union(*(call.names for call in calls)), reveal)
    return [Figure(tuple(call.draw(sizes) for call in calls))]


class DrawnSizes:
    """The values and labels of one draw, or those of a student who made a `mistake` in it."""

    def __init__(
        self, question: Question, givens: Givens, names: frozenset[str], reveal: bool, mistake: Mistake | None = None
    ) -> None:
        self._question, self._givens, self._reveal, self._mistake = question, givens, reveal, mistake
        self._model = model = question.model
        if mistake:
            self._values = model.solve(names, model.in_si(givens), mistake)
        else:
            inputs, steps = _rests_on(model, names)
            self._values = work(steps, model.in_si({name: givens[name] for name in inputs}))
        self._symbols = symbols_of(question, givens)
        self._measured: dict[Expr, Value] = {}

    def value(self, expr: Expr) -> Value:
        if not expr.names:
            return _constant(self._model, expr)
        return self._measured.get(expr) or self._measured.setdefault(expr, self._measure(expr))

    def holds(self, condition: Expr) -> bool:
        return bool(holds(condition, self._values))

    def words(self, wording: Wording) -> Node:
        untold = [name for name in wording.names - self._question.stated if name in self._model.notation.units]
        values = {**{name: float(self._values[name]) for name in untold}, **self._givens} if untold else self._givens
        return row(*wording.line(values, {**self._symbols, **{name: self._told(name) for name in untold}}))

    def function(self, expr: Expr, over: str) -> Function:
        """A curve follows the template's own steps, though the student is told or must find some of their values."""
        model, mistake = self._model, self._mistake
        free = {name: step for name, step in model.forward.items() if name != over}
        used = (name for step in mistake.wrong_steps.values() for name in step.expr.names) if mistake else ()
        wanted = needed({*expr.names, *used}, free)
        steps, numbers = [step for name, step in free.items() if name in wanted], model.in_si(self._givens)

        def at(places: Array) -> Array:
            return evaluate(expr, work(steps, numbers | {over: places}, mistake=mistake))

        return at

    def _measure(self, expr: Expr) -> Value:
        symbol = _in_symbols(self._model, expr)
        if expr.op == "name":
            value, label = float(self._values[expr.name]), self._told(expr.name)
            return Value(value, symbol, label, self._told(expr.name, signed=False) if value < 0 else label)
        label = typeset(expr, self._told, inline=True)
        size = self.value(expr.args[0]).size if expr.op == "neg" else label
        return Value(float(evaluate(expr, self._values)), symbol, label, size)

    def _told(self, name: str, signed: bool = True) -> Node:
        question, notation = self._question, self._model.notation
        is_worked = name in self._model.steps and (self._reveal or name not in question.tied)
        is_known = (
            is_worked
            and self._reveal
            and _rests_on(self._model, frozenset([name]))[0] <= question.stated.union(question.readings)
        )
        if name in self._symbols and not (is_known and name not in question.tied):
            return self._symbols[name]
        unit = notation.units[name]
        value = float((not is_worked and self._givens.get(name)) or self._values[name] / unit.factor)
        if name in question.stated:
            return notation.given(name, value if signed else abs(value))
        if is_known and question.in_symbols:
            form = symbolic.closed_form(question, self._givens, name, self._mistake)
            return (
                symbolic.shown(question, self._givens, _unsigned(form) if not signed else form, True)
                if form
                else notation.symbol(name)
            )
        if is_known or (self._reveal and name in question.readings):
            return Text(quantity_text(value if signed else abs(value), unit, 4))
        return notation.symbol(name)


def _unsigned(expr: Expr) -> Expr:
    """A product's minus sign stands on its first factor."""
    if expr.op in ("*", "/"):
        return Expr(expr.op, (_unsigned(expr.args[0]), expr.args[1]))
    return expr.args[0] if expr.op == "neg" else expr
