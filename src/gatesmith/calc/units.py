"""A unit as a product of the table's entries: reading it, printing it and converting it."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache

from gatesmith.calc.typed_units import typed_readings
from gatesmith.calc.unit_table import ATOMS, BASE_UNITS, IN_SI, PRINTED, TEMPERATURE, ZEROS
from gatesmith.calc.unit_table import ICE_POINT as ICE_POINT
from gatesmith.calc.unit_table import NUMBER as NUMBER
from gatesmith.calc.unit_table import TURNS as TURNS
from gatesmith.calc.unit_table import Dimension as Dimension
from gatesmith.calc.unit_text import FROM_SUPERSCRIPTS as FROM_SUPERSCRIPTS
from gatesmith.calc.unit_text import MAX_LENGTH, Powers, as_spelt, readings
from gatesmith.calc.unit_text import SUPERSCRIPTS as SUPERSCRIPTS
from gatesmith.errors import GatesmithError, suggest

_NAMED_IN_BOTH = "ohm A C F H S Wb"
_NAMED_IN_MILLIMETRES = "MPa MPa^2 MPa^3"
_NAMED_IN_METRES = (
    "Pa W kg Pa*s kg/m kg/m^3 kg*m^2 m^3/kg T J/K J/(kg*K) W/K K/W W/m^2 W/(m*K) W/(m^2*K) J/mol J/(mol*K) kg/mol"
)


@dataclass(frozen=True)
class Unit:
    """A product of the table's units. `factor` takes a value in it to SI."""

    powers: Powers
    factor: float
    dimension: Dimension

    @property
    def is_angle(self) -> bool:
        return len(self.powers) == 1 and self.has_angle

    @property
    def has_angle(self) -> bool:
        return any(IN_SI[name] == "rad" for name, _ in self.powers)

    @property
    def counts_cycles(self) -> bool:
        """True of Hz, and not of rpm, though each converts to the other."""
        return any(IN_SI[name] in ("Hz", "cycle") for name, _ in self.powers)

    @property
    def is_temperature(self) -> bool:
        return self.dimension == TEMPERATURE

    @property
    def zero(self) -> float:
        """Where a reading of zero on this scale lies, in kelvin. A difference takes no account of it."""
        return ZEROS.get(self.text, 0.0)

    @cached_property
    def text(self) -> str:
        """In plain ASCII, as templates write it: `N*m`, `kN/m^3`."""
        return _spell([(name, power) for name, power in self.powers], "*", printed=False)

    @cached_property
    def printed(self) -> str:
        """As a page shows it: `N·m`, `kN/m³`."""
        return _spell([(PRINTED.get(name, name), power) for name, power in self.powers], "·", printed=True)


def _spell(powers: list[tuple[str, int]], times: str, printed: bool) -> str:
    def raised(name: str, power: int) -> str:
        return name if power == 1 else name + (str(power).translate(SUPERSCRIPTS) if printed else f"^{power}")

    above = times.join(raised(name, power) for name, power in powers if power > 0)
    below = [raised(name, -power) for name, power in powers if power < 0]
    if not below:
        return above
    return f"{above or ('' if printed else '1')}/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


@lru_cache(maxsize=4096)
def _unit(powers: Powers) -> Unit:
    factor = math.prod(ATOMS[name][0] ** power for name, power in powers)
    dimension = tuple(
        Fraction(sum(ATOMS[name][1][axis].numerator * power for name, power in powers))
        for axis in range(len(BASE_UNITS))
    )
    return Unit(powers, factor, dimension)


PLAIN = _unit(())


@lru_cache(maxsize=1024)
def spelt_unit(text: str) -> Unit | None:
    """The unit that `text` spells with the right capitals, if there is one."""
    found = readings(text, as_spelt) if len(text) <= MAX_LENGTH else []
    return _unit(found[0]) if found else None


def find_unit(word: str) -> Unit | None:
    """The unit that a word of a sentence spells. In "20 mm in diameter" there are no inches."""
    return None if word == "in" else spelt_unit(word)


def parse_unit(text: str) -> Unit:
    """Read a unit as a template writes it.

    >>> parse_unit("N/mm2").factor, parse_unit("kN*m").printed
    (1000000.0, 'kN·m')
    """
    unit = spelt_unit(text)
    if unit is None:
        recased = (each.text for group in typed_units(text) for each in group if each.text.lower() == text.lower())
        hint = f"Did you mean {meant}?" if (meant := next(recased, "")) else suggest(text, ATOMS)
        raise GatesmithError(f"'{text}' is not a known unit. {hint}")
    if any(name == "degF" for name, _ in unit.powers):
        # Steps take a reading as its number of kelvin-sized degrees, and only the Celsius zero is checked.
        raise GatesmithError("A template cannot work in °F. Use degC or K; a student may still answer in °F.")
    return unit


@lru_cache(maxsize=1024)
def typed_units(text: str) -> tuple[tuple[Unit, ...], ...]:
    """What a person in a hurry may mean by `text`, in groups from the likeliest down.

    >>> [group[0].text for group in typed_units("m.m")][:2]
    ['m*m', 'mm']
    """
    return tuple(tuple(map(_unit, group)) for group in typed_readings(text))


def conversion(source: Unit, target: Unit) -> float | None:
    """The factor from `source` to `target`, or None if they measure different things."""
    if (source.dimension[:4], source.dimension[5:]) != (target.dimension[:4], target.dimension[5:]):
        return None
    if source.dimension[4] == target.dimension[4]:
        mixed = source.is_angle != target.is_angle and source.dimension == NUMBER
        return None if mixed else source.factor / target.factor
    turns = source.dimension[4] - target.dimension[4]
    angular = target if turns > 0 else source
    if abs(turns) == 1 and angular.has_angle:
        return source.factor / target.factor * math.tau ** int(turns)
    return None


def in_si(unit: Unit) -> Unit:
    """The same unit with each part in SI. It keeps what a dimension loses: J/kg is not m²/s², nor N·s/m kg/s.

    >>> in_si(parse_unit("kJ/(kmol*degC)")).text, in_si(parse_unit("L/min")).text
    ('J/(mol*K)', 'm^3/s')
    """
    powers: dict[str, int] = {}
    for name, power in unit.powers:
        for part, each in parse_unit(IN_SI[name]).powers:
            powers[part] = powers.get(part, 0) + each * power
    return _unit(tuple((name, power) for name, power in powers.items() if power))


@cache
def _named(millimetres: bool) -> dict[Dimension, Unit]:
    names = f"{_NAMED_IN_BOTH} {_NAMED_IN_MILLIMETRES if millimetres else _NAMED_IN_METRES}"
    units = map(parse_unit, names.split())
    return {unit.dimension: unit for unit in units}


def coherent_unit(dimension: Dimension, millimetres: bool) -> Unit | None:
    """The unit of a dimension in the N-mm or the SI system. None where a power is not whole."""
    if any(power.denominator != 1 for power in dimension):
        return None
    if dimension in _named(millimetres):
        return _named(millimetres)[dimension]
    names = ("N", "mm", *BASE_UNITS[2:]) if millimetres else BASE_UNITS
    return _unit(tuple((name, int(power)) for name, power in zip(names, dimension, strict=True) if power))


def describe(dimension: Dimension) -> str:
    """A dimension as an error message names it."""
    if dimension == NUMBER:
        return "a plain number"
    unit = coherent_unit(dimension, millimetres=dimension[2] == 0)
    powers = (f"{name}^({power})" for name, power in zip(BASE_UNITS, dimension, strict=True) if power)
    return f"a quantity in {unit.text if unit else '*'.join(powers)}"
