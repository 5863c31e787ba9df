"""Which system of units a worked line belongs in."""

from collections.abc import Collection

from gatesmith.calc.unit_table import ATOMS, CORE, ENERGY, FORCE, IN_SI, MASS, TIME, VOLUME
from gatesmith.calc.units import Unit

_OF_SOLIDS = {"mm", "MPa", "GPa"}


def is_of_solids(units: Collection[Unit]) -> bool:
    """Whether these belong to solid mechanics, which works in N and mm, or in N·m once time comes in.

    Heat, fluids, vibrations and circuits work in SI, with joules, watts and pascals kept as they are written.
    """
    names = {name for unit in units for name, _ in unit.powers}
    if not names <= CORE or names & {"litre", "cc", "bar"} or any(map(_is_specific_or_damping, units)):
        return False
    measures = {IN_SI[name] for name in names}
    of_a_gas = "Pa" in measures and any(unit.dimension == VOLUME for unit in units)
    return bool(names & _OF_SOLIDS) or not (of_a_gas or ("J" in measures and _has_heat_or_power(units)))


def _is_specific_or_damping(unit: Unit) -> bool:
    """Such as kJ/kg, kg/min and kN·s/m, whose dimensions alone would print as m²/s² or as each other."""
    parts = {(ATOMS[name][1], power) for name, power in unit.powers}
    return any(pair <= parts for pair in ({(ENERGY, 1), (MASS, -1)}, {(MASS, 1), (TIME, -1)}, {(FORCE, 1), (TIME, 1)}))


def _has_heat_or_power(units: Collection[Unit]) -> bool:
    return any(unit.dimension[3] or unit.dimension[5] or unit.text in ("W", "kW", "MW") for unit in units)
