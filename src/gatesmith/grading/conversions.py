"""Bring a typed number into the unit that was asked."""

from collections.abc import Callable
from typing import NamedTuple

from gatesmith.bank.schema import Temperature
from gatesmith.calc.units import Unit, conversion, parse_unit
from gatesmith.grading.typed import TypedNumber


class Conversion(NamedTuple):
    factor: float = 1.0
    shift: float = 0.0

    def of(self, value: float) -> float:
        return value * self.factor + self.shift


def conversions(typed: TypedNumber, asked: Unit, temperature: Callable[[], Temperature | None]) -> list[Conversion]:
    """One for each thing that the typed unit may mean, and none if it is of the wrong kind.

    `temperature` says whether a temperature is a reading or a difference. It is slow, and seldom called.
    """
    spellings = typed.units
    if asked.is_temperature and not spellings and typed.sense.upper() == "C":
        spellings = ((parse_unit("degC"),),)
    if not spellings or (asked.is_temperature and spellings[0] == (parse_unit("degree"),)):
        return [Conversion()]
    for units in spellings:
        found = set()
        for unit in units:
            if (factor := conversion(unit, asked)) is not None:
                kind = temperature() if unit.zero != asked.zero else "difference"
                shifts = {"difference": [0.0], "reading": [unit.zero - asked.zero]}
                found |= {Conversion(factor, each) for each in shifts.get(kind or "", [0.0, unit.zero - asked.zero])}
        if found:
            return sorted(found)
    return []
