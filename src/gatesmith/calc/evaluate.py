"""Evaluate expressions with numpy, on one set of SI values or on a batch of them."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from gatesmith.calc.expr import COMPARISONS, Array, Expr, Mask
from gatesmith.calc.rounding import to_figures

Values = Mapping[str, Array]

_NOISE = 1e-13
_CALCULATOR_KEYS = frozenset(("ln", "log10", "exp", "sqrt", "cbrt", "sin", "cos", "tan"))


@dataclass(frozen=True)
class Arithmetic:
    """How sums are done: exactly, or with the short cuts of a hand calculation."""

    pi: float = math.pi
    step_figures: int | None = None
    function_figures: int | None = None
    # Moves a size by this fraction before it is rounded up to stock, to find sizes that sit on an edge.
    stock_nudge: float = 0.0


EXACT = Arithmetic()


def _add(a: Array, b: Array) -> Array:
    """A sum in which the float noise left by cancelling terms is a true zero."""
    total = a + b
    return np.where(np.abs(total) < _NOISE * np.abs(a), 0.0, total)


def _compare(test: Callable[[Any, Any], Any]) -> Callable[[Array, Array], Any]:
    return lambda a, b: test(np.where(a == b, 0.0, _add(a, -b)), 0.0)


def _zeroed(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    def snapped(angle: Array) -> Array:
        value = function(angle)
        return np.where(np.abs(value) < 1e-15 * np.abs(angle), 0.0, value)

    return snapped


def _within_one(value: Array) -> Array:
    """Bring back a sine or cosine that float noise has carried just past 1."""
    return np.where((np.abs(value) > 1 - 1e-14) & (np.abs(value) < 1 + 1e-6), np.sign(value), value)


_TESTS = (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne)
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": np.multiply,
    # Adding 0.0 turns -0.0 into 0.0, which would otherwise flip an infinity or an angle of 180 degrees.
    "/": lambda a, b: np.divide(a, b + 0.0),
    "atan2": lambda y, x: np.arctan2(y + 0.0, x + 0.0),
    "**": np.power,
    "neg": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "ln": np.log,
    "log10": np.log10,
    "exp": np.exp,
    "sin": _zeroed(np.sin),
    "cos": _zeroed(np.cos),
    "tan": _zeroed(np.tan),
    "asin": lambda value: np.arcsin(_within_one(value)),
    "acos": lambda value: np.arccos(_within_one(value)),
    "atan": np.arctan,
    "per_rev": np.positive,
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "if": np.where,
    "and": lambda *args: reduce(np.logical_and, args),
    "or": lambda *args: reduce(np.logical_or, args),
    "not": np.logical_not,
    **{op: _compare(test) for op, test in zip(COMPARISONS, _TESTS, strict=True)},
}


def evaluate(expr: Expr, values: Values, arithmetic: Arithmetic = EXACT) -> Array:
    """The value in SI units. What has no value comes back as NaN."""
    with np.errstate(all="ignore"):
        return np.asarray(_value(expr, values, arithmetic), dtype=np.float64)


def holds(condition: Expr, values: Values) -> Mask:
    with np.errstate(all="ignore"):
        return np.asarray(_value(condition, values, EXACT), dtype=np.bool_)


def too_close(condition: Expr, values: Values, margin: float) -> Mask:
    """Where some comparison is decided by less than `margin` of its larger side."""
    close = np.asarray(False)
    for node in condition.walk():
        if node.op in ("<", "<=", ">", ">="):
            a, b = (evaluate(side, values) for side in node.args)
            with np.errstate(all="ignore"):
                close = close | (np.abs(a - b) < margin * np.maximum(np.abs(a), np.abs(b)))
    return close


def find_root(
    equation: Expr, unknown: str, between: tuple[float, float], values: Values, arithmetic: Arithmetic
) -> Array:
    """Solve `left == right` for `unknown`: bisection, then false position. NaN where the sides do not cross."""
    left, right = equation.args

    def gap(trial: Array) -> Array:
        known = {**values, unknown: trial}
        return np.asarray(_value(left, known, arithmetic) - _value(right, known, arithmetic))

    with np.errstate(all="ignore"):
        low, high = np.asarray(between[0]), np.asarray(between[1])
        at_low, at_high = gap(low), gap(high)
        crosses = at_low * at_high <= 0
        halvings = 22 if between[0] > 0 else 50
        for step in range(halvings + 3):
            trial = np.sqrt(low * high) if between[0] > 0 else (low + high) / 2
            if step >= halvings:
                chord = low + (high - low) * at_low / (at_low - at_high)
                trial = np.where(np.isfinite(chord), chord, trial)
            at_trial = gap(trial)
            moves_low = at_trial * at_low > 0
            low, at_low = np.where(moves_low, trial, low), np.where(moves_low, at_trial, at_low)
            high, at_high = np.where(moves_low, high, trial), np.where(moves_low, at_high, at_trial)
    return np.where(crosses, trial, np.nan)


def _value(expr: Expr, values: Values, arithmetic: Arithmetic) -> Any:
    op = expr.op
    if op == "name":
        return values[expr.name]
    if op == "number":
        return np.float64(expr.value * expr.unit.factor)
    if op == "pi":
        return np.float64(arithmetic.pi)
    result = _OPERATIONS[op](*[_value(arg, values, arithmetic) for arg in expr.args])
    if arithmetic.function_figures and op in _CALCULATOR_KEYS:
        return to_figures(result, arithmetic.function_figures)
    return result
