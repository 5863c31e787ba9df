"""Rearrange expressions: put one into another, gather a product into one fraction, and solve for a name.

Names are taken to be positive wherever a root or a modulus must be undone. Callers test the result on numbers.
"""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import reduce
from operator import mul

from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import Expr, apply, named, number
from gatesmith.calc.units import PLAIN, parse_unit

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_UNDONE = {"ln": "exp", "exp": "ln", "sin": "asin", "cos": "acos", "tan": "atan"}
_UNDONE |= {"asin": "sin", "acos": "cos", "atan": "tan", "neg": "neg"}


def substituted(expr: Expr, names: Mapping[str, Expr]) -> Expr:
    if expr.names.isdisjoint(names):
        return expr
    return names[expr.name] if expr.op == "name" else apply(expr.op, *(substituted(arg, names) for arg in expr.args))


def raised(base: Expr, power: Fraction) -> Expr:
    """With a root sign where there is one."""
    if power < 0:
        return gathered(1 / raised(base, -power))
    if power.numerator == 1 and power.denominator < 4:
        return (base, apply("sqrt", base), apply("cbrt", base))[power.denominator - 1]
    return base ** (number(power.numerator) if power.denominator == 1 else apply("/", *power.as_integer_ratio()))


def gathered(expr: Expr) -> Expr:
    """A product or quotient as one fraction, with its numbers first and its like factors joined."""
    share, powers = Fraction(1), dict[object, tuple[Expr, Fraction]]()
    for base, power in _factors(expr, Fraction(1)):
        if base.op == "number" and base.unit == PLAIN and base.value.is_integer() and base.value:
            share *= Fraction(int(base.value)) ** int(power)
        else:
            key = _identity(base)
            powers[key] = base, power + powers.get(key, (base, Fraction()))[1]
    ordered = sorted(powers.values(), key=lambda each: (each[0].op != "number", each[0].op != "pi"))
    top, bottom = (
        [number(count)] * (count != 1) + [raised(base, power * sign) for base, power in ordered if power * sign > 0]
        for count, sign in ((abs(share.numerator), 1), (share.denominator, -1))
    )
    whole = reduce(mul, top) if top else number(1)
    whole = whole / reduce(mul, bottom) if bottom else whole
    return -whole if share < 0 else whole


def _factors(expr: Expr, power: Fraction) -> Iterator[tuple[Expr, Fraction]]:
    if expr.op in ("*", "/"):
        yield from _factors(expr.args[0], power)
        yield from _factors(expr.args[1], power if expr.op == "*" else -power)
    elif expr.op == "neg":
        yield number(-1), power
        yield from _factors(expr.args[0], power)
    elif expr.op == "**" and (exponent := _constant(expr.args[1])) and exponent.denominator == 1 and abs(exponent) < 13:
        yield from _factors(expr.args[0], power * exponent)
    else:
        yield expr, power


def _identity(expr: Expr) -> object:
    return expr.op, expr.name, expr.value, expr.unit, *map(_identity, expr.args)


def _constant(expr: Expr) -> Fraction | None:
    value = math.nan if expr.names else float(evaluate(expr, {}))
    near = Fraction(value).limit_denominator(100) if math.isfinite(value) else None
    return near if near is not None and math.isclose(near, value, rel_tol=1e-12) else None


def solved(equation: Expr, name: str) -> Expr | None:
    """What the name equals, or None if plain algebra cannot set it apart.

    >>> from gatesmith.calc.parse import parse
    >>> float(evaluate(solved(parse("tau = 2 * T * (d / 2) / d^4"), "d"), {"tau": 1.0, "T": 8.0}))
    2.0
    """
    left, right = equation.args
    if name in left.names and name in right.names:
        return _apart(left / right, name, number(1)) or _apart(left - right, name, number(0))
    return _apart(left, name, right) if name in left.names else _apart(right, name, left)


def _apart(expr: Expr, name: str, value: Expr) -> Expr | None:
    if (split := as_power(expr, name)) and split[1]:
        factor, power = split
        return raised(gathered(value / factor if power > 0 else factor / value), 1 / abs(power))
    holders = [at for at, arg in enumerate(expr.args) if name in arg.names]
    if expr.op == "if" and holders == [1, 2]:
        then, otherwise = (_apart(arg, name, value) for arg in expr.args[1:])
        return then and otherwise and apply("if", expr.args[0], then, otherwise)
    if expr.op == "if" and holders in ([1], [2]):
        return _apart(expr.args[holders[0]], name, value)
    if len(holders) == 1:
        undone = _undone(expr, holders[0], value)
        return undone and _apart(expr.args[holders[0]], name, undone)
    if expr.op == "/" and as_power(expr.args[0], name) and _holds_sum(expr.args[1], name):
        expr, value = expr.args[0] - value * expr.args[1], number(0)
    for terms in (list(_terms(expr, 1)), list(_multiplied_out(expr, name))):
        rest = [(term, -sign) for term, sign in terms if name not in term.names]
        own = _sum([(term, sign) for term, sign in terms if name in term.names])
        if rest and (found := _apart(own, name, _sum([(value, 1), *rest]))):
            return found
    return None


def _holds_sum(expr: Expr, name: str) -> bool:
    return any(node.op in ("+", "-") and name in node.names for node in expr.walk())


def _multiplied_out(expr: Expr, name: str) -> Iterator[tuple[Expr, int]]:
    """The terms with their signs, once each bracket that holds the name is opened where it is a plain factor."""
    for term, sign in _terms(expr, 1):
        holders = [at for at, arg in enumerate(term.args) if name in arg.names]
        if (term.op == "*" and len(holders) == 1) or (term.op == "/" and holders == [0]):
            other = term.args[1 - holders[0]]
            for inner, inner_sign in _multiplied_out(term.args[holders[0]], name):
                yield gathered(apply(term.op, inner, other)), sign * inner_sign
        else:
            yield term, sign


def _undone(expr: Expr, at: int, value: Expr) -> Expr | None:
    """The value of the argument `at`, given that of the whole."""
    other = expr.args[-1 - at]
    match expr.op:
        case "+":
            return value - other
        case "-":
            return other - value if at else value + other
        case "*":
            return gathered(value / other)
        case "/":
            return gathered(other / value if at else value * other)
        case "**" if at:
            return apply("ln", value) / apply("ln", other)
        case "**":
            return raised(value, 1 / power) if (power := _constant(other)) else value ** gathered(1 / other)
        case "sqrt" | "cbrt":
            return raised(value, 1 / _ROOTS[expr.op])
        case "log10":
            return 10**value
        case "abs":
            return value
        case "per_rev":
            return value * number(1, parse_unit("rev"))
    return apply(_UNDONE[expr.op], value) if expr.op in _UNDONE else None


def _terms(expr: Expr, sign: int) -> Iterator[tuple[Expr, int]]:
    if expr.op in ("+", "-"):
        yield from _terms(expr.args[0], sign)
        yield from _terms(expr.args[1], sign if expr.op == "+" else -sign)
    else:
        yield expr, sign


def _sum(terms: list[tuple[Expr, int]]) -> Expr:
    (whole, sign), *rest = [each for each in terms if each[0].op != "number" or each[0].value] or terms
    whole = whole if sign > 0 else -whole
    for term, sign in rest:
        whole = whole + term if sign > 0 else whole - term
    return whole


def as_power(expr: Expr, name: str) -> tuple[Expr, Fraction] | None:
    """The expression as a factor that is free of the name, times a power of the name."""
    if name not in expr.names:
        return expr, Fraction()
    if expr.op == "name":
        return number(1), Fraction(1)
    found = [as_power(arg, name) for arg in expr.args]
    parts = [each for each in found if each]
    if len(parts) < len(found):
        return None
    factors, powers = [gathered(factor) for factor, _ in parts], [power for _, power in parts]
    if expr.op in ("*", "/"):
        return apply(expr.op, *factors), powers[0] + (powers[1] if expr.op == "*" else -powers[1])
    if expr.op == "abs" and factors[0].op == "number" and factors[0].value > 0:
        return factors[0], powers[0]
    if expr.op in ("+", "-", "neg", "abs", "min", "max"):
        return (apply(expr.op, *factors), powers[0]) if len(set(powers)) == 1 else None
    exponent = _ROOTS.get(expr.op) or (_constant(expr.args[1]) if expr.op == "**" else None)
    if exponent is None or (expr.op != "**" and len([node for node in expr.walk() if node.name == name]) == 1):
        # A lone name under a root reads better if both sides are squared.
        return None
    is_one = factors[0].op == "number" and factors[0].value == 1 and factors[0].unit == PLAIN
    return factors[0] if is_one else raised(factors[0], exponent), powers[0] * exponent


def equation(name: str, expr: Expr) -> Expr:
    return apply("==", named(name), expr)
