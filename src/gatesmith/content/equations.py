"""Formulas in symbols alone, as lines of a solution."""

from collections.abc import Callable, Sequence

from gatesmith.calc.evaluate import Values, holds
from gatesmith.calc.expr import Expr, apply
from gatesmith.content.blocks import Equation
from gatesmith.content.inline import Line, Node, line
from gatesmith.content.typeset import taken_branch, typeset

_Symbol = Callable[[str], Node]


def by_cases(name: str, expr: Expr, symbol: _Symbol) -> list[Equation]:
    """An equation for each branch, with where it holds."""
    return [
        Equation(
            (symbol(name), typeset(branch, symbol)), _all_of("if ", tests, symbol) or line("otherwise")[: min(at, 1)]
        )
        for at, (branch, tests) in enumerate(_branches(expr))
    ]


def settled(expr: Expr, values: Values, open_names: frozenset[str]) -> Expr:
    """With each `if` decided, unless its condition rests on one of the open names."""
    if expr.op == "if" and open_names.isdisjoint(expr.args[0].names):
        return settled(expr.args[1 if holds(expr.args[0], values) else 2], values, open_names)
    return apply(expr.op, *(settled(arg, values, open_names) for arg in expr.args)) if expr.args else expr


def starting_from(origin: Sequence[Expr], values: Values, symbol: _Symbol) -> list[Equation]:
    """The equation that a step was solved from, with those that were put into it."""
    taken = [taken_branch(each, values)[0] for each in origin]
    return [Equation((typeset(taken[0], symbol),), _all_of("with ", taken[1:], symbol))] if taken else []


def _all_of(lead: str, statements: Sequence[Expr], symbol: _Symbol) -> Line:
    items = [item for each in statements for item in (" and ", typeset(each, symbol, inline=True))]
    return line(lead, *items[1:]) if items else ()


def _branches(expr: Expr) -> list[tuple[Expr, list[Expr]]]:
    """Each form of an expression, with its conditions. The first whose conditions hold is the one that applies."""
    if expr.op == "if":
        test, then, otherwise = expr.args
        return [(form, [test, *tests]) for form, tests in _branches(then)] + _branches(otherwise)
    for at, arg in enumerate(expr.args):
        if len(forms := _branches(arg)) > 1:
            return [
                (whole, tests + more)
                for form, tests in forms
                for whole, more in _branches(apply(expr.op, *expr.args[:at], form, *expr.args[at + 1 :]))
            ]
    return [(expr, [])]
