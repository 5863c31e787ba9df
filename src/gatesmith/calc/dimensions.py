"""Carry dimensions through an expression, so that a wrong unit or formula is caught before printing."""

from collections.abc import Mapping
from fractions import Fraction
from math import isfinite

from gatesmith.calc.cycles import check_cycles, holds_hertz
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import COMPARISONS, LOGIC, Expr, apply, named, number
from gatesmith.calc.units import NUMBER, PLAIN, TURNS, Dimension, Unit, describe, spelt_unit
from gatesmith.errors import GatesmithError, suggest

_VERBS = {"+": "adds", "-": "subtracts", "if": "chooses between"}


def dimension_of(expr: Expr, units: Mapping[str, Unit], turns: bool = True) -> Dimension | None:
    """The dimension of a value. None is a bare zero or infinity, which fits any.

    Revolutions are left out if `turns` is false: where there are hertz, `cycles.py` counts them.
    """
    if expr.is_condition:
        raise GatesmithError("A comparison stands where a value is needed. Write 'a if condition else b'.")
    if expr.op == "name":
        if expr.name not in units:
            hint = suggest(expr.name, units)
            if spelt_unit(expr.name):
                hint = f"{hint} If it is part of a unit, put the unit in brackets, as in 8.314 [J/(mol*K)].".strip()
            raise GatesmithError(f"{expr.name} is not a given or an earlier step. {hint}")
        return _measure(units[expr.name], turns)
    if expr.op == "number":
        fits_any = expr.unit == PLAIN and (expr.value == 0 or not isfinite(expr.value))
        return None if fits_any else _measure(expr.unit, turns)
    if expr.op == "if":
        check_condition(expr.args[0], units)
        return _shared(expr.op, expr.args[1:], units, turns)
    if expr.op in ("+", "-", "neg", "abs", "min", "max"):
        return _shared(expr.op, expr.args, units, turns)
    if expr.op == "atan2":
        _shared(expr.op, expr.args, units, turns)
        return NUMBER
    found = [dimension_of(arg, units, turns) for arg in expr.args]
    known = [dimension for dimension in found if dimension is not None]
    if expr.op in ("*", "/", "sqrt", "cbrt", "per_rev") and len(known) < len(found):
        return None
    match expr.op:
        case "*" | "/":
            return _combined(known[0], known[1], 1 if expr.op == "*" else -1)
        case "per_rev":
            return _combined(known[0], TURNS, -1 if turns else 0)
        case "sqrt" | "cbrt":
            return tuple(power / (2 if expr.op == "sqrt" else 3) for power in known[0])
        case "**" if found[0] != NUMBER and found[1] in (NUMBER, None):
            return found[0] and _raised(found[0], _exponent(expr.args[1]))
    for dimension in known:
        if dimension != NUMBER:
            what = "A power" if expr.op == "**" else f"{expr.op}()"
            raise GatesmithError(f"{what} needs a plain number, but gets {describe(dimension)}. Use a ratio.")
    return NUMBER


def check_condition(expr: Expr, units: Mapping[str, Unit]) -> None:
    """Refuse anything but comparisons of like with like."""
    if expr.op in LOGIC:
        for arg in expr.args:
            check_condition(arg, units)
    elif expr.op in COMPARISONS:
        hertz = holds_hertz(expr.args, units)
        _shared(expr.op, expr.args, units, turns=not hertz)
        if hertz:
            check_cycles(expr.args[0], expr.args[1], units, lambda part: dimension_of(part, units))
    else:
        raise GatesmithError("This must be a comparison, such as 1.2 <= fos <= 4.")


def check_unit(expr: Expr, unit: Unit, units: Mapping[str, Unit]) -> None:
    """Refuse an expression whose value cannot be given in `unit`."""
    hertz = unit.counts_cycles or holds_hertz([expr], units)
    found = dimension_of(expr, units, turns=not hertz)
    if found is None or found == _measure(unit, turns=not hertz):
        if hertz:
            result = named("the result")
            check_cycles(expr, result, {**units, result.name: unit}, lambda part: dimension_of(part, units))
        return
    declared = f"its unit is {unit.text}" if unit != PLAIN else "it has no unit"
    mend = "Correct the formula or the unit."
    if not hertz and found[4] != unit.dimension[4]:
        mend = "A speed in rpm becomes rad/s through angular_speed(N)."
        if found[4] < unit.dimension[4]:
            mend += " One in rad/s is used as it is, and becomes rpm through omega / (2*pi) * 1 rev."
    raise GatesmithError(f"The dimensions do not agree: the formula gives {describe(found)}, but {declared}. {mend}")


def with_implied_units(expr: Expr, units: Mapping[str, Unit]) -> Expr:
    """Read `d > 20` as `d > 20 mm` where d is declared in mm."""
    args = [with_implied_units(arg, units) for arg in expr.args]
    if expr.op in COMPARISONS:
        for this, other in ((0, 1), (1, 0)):
            subject = args[other].args[0] if args[other].op == "abs" else args[other]
            negative = args[this].op == "neg"
            bare = args[this].args[0] if negative else args[this]
            if subject.name in units and bare.op == "number" and bare.unit == PLAIN and bare.value:
                limit = number(bare.value, units[subject.name])
                args[this] = -limit if negative else limit
    return apply(expr.op, *args) if args else expr


def _measure(unit: Unit, turns: bool) -> Dimension:
    return unit.dimension if turns else (*unit.dimension[:4], Fraction(), *unit.dimension[5:])


def _shared(op: str, args: tuple[Expr, ...], units: Mapping[str, Unit], turns: bool) -> Dimension | None:
    found = [dimension for arg in args if (dimension := dimension_of(arg, units, turns)) is not None]
    for dimension in found:
        if dimension != found[0]:
            raise GatesmithError(
                f"The dimensions do not agree: this {_VERBS.get(op, 'compares')} {describe(found[0])} and "
                f"{describe(dimension)}. Correct the formula, or give a number its unit, as in 5 mm."
            )
    return found[0] if found else None


def _combined(left: Dimension, right: Dimension, sign: int) -> Dimension:
    return tuple(a + sign * b for a, b in zip(left, right, strict=True))


def _raised(dimension: Dimension, exponent: Fraction) -> Dimension:
    if any(abs(power * exponent) > 48 for power in dimension):
        raise GatesmithError("The powers of a unit multiply to more than 48. Raise a ratio instead.")
    return tuple(power * exponent for power in dimension)


def _exponent(expr: Expr) -> Fraction:
    if expr.names or not abs(value := float(evaluate(expr, {}))) <= 12:
        raise GatesmithError("A value with a unit needs a fixed power of at most 12. Raise a ratio instead.")
    return Fraction(value).limit_denominator(1000)
