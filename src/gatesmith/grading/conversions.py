"""Bring a typed number into the unit that was asked."""

import math
from collections.abc import Callable
from typing import NamedTuple

from gatesmith.bank.schema import Temperature
from gatesmith.calc.unit_table import CORE, EVERYDAY
from gatesmith.calc.units import Unit, conversion, parse_unit
from gatesmith.grading.typed import TypedNumber

# A unit that the typed one may be, and its factor to the unit asked.
_Fit = tuple[Unit, float]
_NEVER_MEANT = ("Mm", "Mrad")


class Conversion(NamedTuple):
    factor: float = 1.0
    shift: float = 0.0

    def of(self, value: float) -> float:
        return value * self.factor + self.shift


def conversions(typed: TypedNumber, asked: Unit, temperature: Callable[[], Temperature | None]) -> list[Conversion]:
    """One for each thing that the typed unit may mean, and none if it is of the wrong kind.

    `temperature` says whether a temperature is a reading or a difference. It is slow, and seldom called.
    """
    fits = _likeliest(typed.units, asked) or _likeliest(typed.lettered, asked)
    bare_degrees = asked.is_temperature and typed.units and typed.units[0] == (parse_unit("degree"),)
    if bare_degrees or not (fits or typed.units):
        return [Conversion()]
    found = set()
    for unit, factor in fits:
        kind = temperature() if unit.zero != asked.zero else "difference"
        shift = (unit.zero - asked.zero) / asked.factor
        shifts = {"difference": [0.0], "reading": [shift]}
        found |= {Conversion(factor, each) for each in shifts.get(kind or "", [0.0, shift])}
    return sorted(found)


def has_sense(typed: TypedNumber, asked: Unit) -> bool:
    """A lone C or T may be a unit, and is then no sense."""
    return bool(typed.sense) and not _likeliest(typed.lettered, asked)


def _likeliest(spellings: tuple[tuple[Unit, ...], ...], asked: Unit) -> list[_Fit]:
    """The first group of spellings that is of the right kind, less the sizes that nobody means."""
    groups = [[(unit, factor) for unit in units for factor in _factors(unit, asked)] for units in spellings]
    fits, *later = [group for group in groups if group] or [[]]
    if any(_is_everyday(unit) for unit, _ in fits):
        fits = [fit for fit in fits if _is_everyday(fit[0]) or fit[0] == asked]
    if fits and not any(_made_of(unit, CORE) for unit, _ in fits):
        fits = _with_slips(fits, [fit for group in later for fit in group if _made_of(fit[0], CORE)])
    very_unit = {unit for unit, factor in fits if unit == asked or (_is_everyday(unit) and not _distance(factor))}
    return [fit for fit in fits if fit[0] in very_unit] or fits


def _with_slips(fits: list[_Fit], common: list[_Fit]) -> list[_Fit]:
    """`5 mN` spells millinewtons, but beside a force in kN it may well be a slip of the shift key for MN."""
    spelt, _ = fits[0]
    if common and any(name in _NEVER_MEANT for name, _ in spelt.powers):
        return common
    nearest = math.inf if spelt.text == "mPa" else min(_distance(factor) for _, factor in fits)
    return fits + [fit for fit in common if _distance(fit[1]) < nearest]


def _factors(unit: Unit, asked: Unit) -> list[float]:
    if (factor := conversion(unit, asked)) is not None:
        return [factor]
    alike = (unit.dimension[:4], unit.dimension[5:]) == (asked.dimension[:4], asked.dimension[5:])
    if not alike or abs(unit.dimension[4] - asked.dimension[4]) != 1:
        return []
    factor = unit.factor / asked.factor
    if asked.counts_cycles and not unit.dimension[4]:
        # The SI itself writes the hertz as 1/s.
        return [factor]
    if unit.counts_cycles and not asked.dimension[4]:
        # An answer in 1/s may count cycles or radians, whereas J/cycle is just J.
        return [factor, factor * math.tau] if unit.dimension[4] > 0 else [factor]
    return []


def _distance(factor: float) -> float:
    """How many powers of ten lie between two units."""
    return round(abs(math.log10(factor)), 9) if 0 < factor < math.inf else math.inf


def _made_of(unit: Unit, names: frozenset[str]) -> bool:
    return all(name in names for name, _ in unit.powers)


def _is_everyday(unit: Unit) -> bool:
    return _made_of(unit, EVERYDAY) or unit.text == "mPa*s"
