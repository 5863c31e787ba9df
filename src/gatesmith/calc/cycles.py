"""Count the cycles in a formula that holds hertz, so that it cannot slip by 2π.

A hertz is a cycle a second, and the cycles must cancel as any unit does. A written 2π is radians to a cycle, and a time
may be a period, which is seconds to a cycle. So a value has a set of possible powers of the cycle, and a formula is
right if the power that its unit needs is among them.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.expr import Expr, apply
from gatesmith.calc.unit_table import LENGTH, TIME
from gatesmith.calc.units import PLAIN, TURNS, Dimension, Unit
from gatesmith.errors import GatesmithError

_Counts = frozenset[Fraction]
_NONE: _Counts = frozenset([Fraction()])
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_MOST_COUNTS = 200
# The factors by which a textbook's formula turns minutes into seconds.
_SIXTIES = (30, 60, 120, 3600)
_SLIP = (
    "This would be out by a factor of 2π: Hz counts cycles, and rad/s radians. Write omega / (2*pi) for a frequency in "
    "Hz, and 2*pi*f for one in rad/s. Where no 2π is meant, write per_rev(f) to drop the cycles, as in "
    "per_rev(f) * wavelength, or multiply by 1 cycle to bring them in."
)


def holds_hertz(sides: Iterable[Expr], units: Mapping[str, Unit]) -> bool:
    return any(unit.counts_cycles for side in sides for unit in _units_in(_without_conditions(side), units))


def check_cycles(
    left: Expr, right: Expr, units: Mapping[str, Unit], dimension_of: Callable[[Expr], Dimension | None]
) -> None:
    """Refuse two sides that agree but for their cycles. `dimension_of` is for the parts that hold no hertz."""
    left, right = _without_conditions(left), _without_conditions(right)
    both = left - right
    sixty = next((node.value for node in both.walk() if node.unit == PLAIN and node.value in _SIXTIES), None)
    if sixty and any(unit.dimension[4] and _is_by_the_minute(unit) for unit in _units_in(both, units)):
        raise GatesmithError(
            f"The {sixty:g} would convert minutes twice, since values carry their units. A speed N in rpm is just N in "
            "Hz, a frequency f is just f in rpm, and a synchronous speed is 2 * f / poles."
        )
    _Counter(units, dimension_of).counts(both)


@dataclass(frozen=True)
class _Counter:
    units: Mapping[str, Unit]
    dimension_of: Callable[[Expr], Dimension | None]
    periods: bool = True

    def counts(self, expr: Expr) -> _Counts | None:
        """None is a bare zero or infinity, which fits any."""
        if not expr.args:
            return self._leaf(expr)
        if expr.op in ("+", "-", "neg", "abs", "min", "max"):
            return self._shared(expr.args)
        if expr.op == "per_rev":
            # The cycle is kept as a choice, because angular_speed() holds both this and a 2π.
            return _sum(self.counts(expr.args[0]), _NONE | {Fraction(-1)})
        if expr.op in ("*", "/") or _power(expr) is not None:
            return self._product(list(_factors(expr, Fraction(1))))
        # A phase or an exponent is in radians, so no time in it is a period.
        strict = replace(self, periods=False)
        if expr.op == "atan2":
            strict._shared(expr.args)
        elif holds_hertz(expr.args, self.units):
            for arg in expr.args:
                if holds_hertz([arg], self.units) and 0 not in (strict.counts(arg) or _NONE):
                    raise GatesmithError(_SLIP)
        else:
            self.dimension_of(expr)
        return _NONE

    def _unit(self, expr: Expr) -> Unit:
        return self.units[expr.name] if expr.op == "name" else expr.unit

    def _leaf(self, expr: Expr) -> _Counts | None:
        unit = self._unit(expr)
        if expr.op == "number" and unit == PLAIN and (expr.value == 0 or math.isinf(expr.value)):
            return None
        if unit.dimension == TIME and self.periods:
            return _NONE | {Fraction(-1)}
        if unit.dimension == TURNS and expr.op == "number" and expr.value == 1:
            # `1 rev` is right both with a 2π and in place of one.
            return _NONE | {Fraction(1)}
        return frozenset([unit.dimension[4]])

    def _shared(self, terms: tuple[Expr, ...]) -> _Counts | None:
        has_angle = any(self._unit(term).has_angle for term in terms)
        counter = replace(self, periods=False) if has_angle else self
        found = [counts for term in terms if (counts := counter._term(term)) is not None]
        if found and not frozenset.intersection(*found):
            raise GatesmithError(_SLIP)
        return frozenset.intersection(*found) if found else None

    def _term(self, expr: Expr) -> _Counts | None:
        """A 2π that meets no time, as in a damping ratio, is only a number."""
        if expr.args and not any(unit.dimension[4] or unit.dimension[2] for unit in _units_in(expr, self.units)):
            return None if self.dimension_of(expr) is None else _NONE
        return self.counts(expr)

    def _product(self, factors: list[tuple[Expr, Fraction]]) -> _Counts | None:
        # An angle over a time is in rad/s, whatever the time is.
        has_angle = any(self._unit(factor).has_angle for factor, _ in factors)
        counter = replace(self, periods=False) if has_angle else self
        total: _Counts | None = _NONE
        for factor, power in factors:
            counts = counter.counts(factor)
            total = _sum(total, counts and frozenset(each * power for each in counts))
        lengths = sum(power for factor, power in factors if self._unit(factor).dimension == LENGTH)
        for side in (1, -1):
            pairs = _two_pis(factors, side)
            # Beside a radius, a 2π may be a circumference.
            fewer = {Fraction(half, 2) for half in range(min(int(2 * pairs), 24))} if lengths * side > 0 else set()
            total = _sum(total, frozenset(-side * each for each in {pairs, *fewer}))
        return total


def _two_pis(factors: list[tuple[Expr, Fraction]], side: int) -> Fraction:
    """How many times 2π stands above the line, or below it if `side` is -1. 4π² counts twice, and a lone π never."""
    pis = sum((power * side for factor, power in factors if factor.op == "pi" and power * side > 0), Fraction())
    twos = Fraction()
    for factor, power in factors:
        mantissa, exponent = math.frexp(factor.value)
        if factor.unit == PLAIN and mantissa == 0.5:
            twos += max(Fraction(), (exponent - 1) * power * side)
    return min(pis, twos)


def _sum(first: _Counts | None, second: _Counts | None) -> _Counts | None:
    if first is None or second is None:
        return None
    if len(total := frozenset(a + b for a in first for b in second)) > _MOST_COUNTS:
        raise GatesmithError("The expression holds too many times and frequencies. Split it into steps.")
    return total


def _power(expr: Expr) -> Fraction | None:
    if expr.op == "**" and not expr.args[1].names and abs(value := float(evaluate(expr.args[1], {}))) <= 12:
        return Fraction(value).limit_denominator(1000)
    return _ROOTS.get(expr.op)


def _factors(expr: Expr, power: Fraction) -> Iterator[tuple[Expr, Fraction]]:
    if expr.op in ("*", "/"):
        yield from _factors(expr.args[0], power)
        yield from _factors(expr.args[1], power if expr.op == "*" else -power)
    elif expr.op == "neg":
        yield from _factors(expr.args[0], power)
    elif (raised := _power(expr)) is not None:
        yield from _factors(expr.args[0], power * raised)
    else:
        yield expr, power


def _without_conditions(expr: Expr) -> Expr:
    """A condition is checked apart, and the branches that it chooses between need only be alike."""
    op, args = ("max", expr.args[1:]) if expr.op == "if" else (expr.op, expr.args)
    return apply(op, *map(_without_conditions, args)) if args else expr


def _units_in(expr: Expr, units: Mapping[str, Unit]) -> Iterator[Unit]:
    return (units.get(node.name, node.unit) for node in expr.walk() if not node.args)


def _is_by_the_minute(unit: Unit) -> bool:
    return any(name in ("rpm", "cpm", "min") for name, _ in unit.powers)
