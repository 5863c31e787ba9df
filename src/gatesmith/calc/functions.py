"""The constants and functions that formulas are built from."""

import math
from collections.abc import Callable

from gatesmith.calc.expr import Expr, Operand, apply, number

PI = Expr("pi")
INFINITY = number(math.inf)

# How many arguments each takes; None is two or more.
ARITY: dict[str, int | None] = {
    **dict.fromkeys(("sqrt", "cbrt", "abs", "ln", "log10", "exp", "per_rev"), 1),
    **dict.fromkeys(("sin", "cos", "tan", "asin", "acos", "atan"), 1),
    "atan2": 2,
    "min": None,
    "max": None,
}
TRIGONOMETRY = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRY = ("asin", "acos", "atan", "atan2")


def _function(op: str) -> Callable[..., Expr]:
    return lambda *args: apply(op, *args)


sqrt, cbrt = _function("sqrt"), _function("cbrt")
ln, log10, exp = _function("ln"), _function("log10"), _function("exp")
sin, cos, tan = _function("sin"), _function("cos"), _function("tan")
asin, acos, atan, atan2 = _function("asin"), _function("acos"), _function("atan"), _function("atan2")
least, greatest = _function("min"), _function("max")
# Counts revolutions as plain numbers: 180 rpm becomes 3 a second.
per_rev = _function("per_rev")


def where(condition: Expr, then: Operand, otherwise: Operand) -> Expr:
    """A choice of formula. A solution prints only the branch that its numbers take."""
    return apply("if", condition, then, otherwise)


def ratio(top: int, bottom: int) -> Expr:
    """A fraction that prints as one, where Python would make 1/3 into 0.333."""
    return apply("/", top, bottom)
