"""Units: one table, and the many ways in which engineers spell its entries."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import product

from gatesmith.errors import GatesmithError, suggest

# Powers of force, length, time, temperature difference, revolutions and voltage. Revolutions count as a
# dimension so that a speed in rpm can never pass for one in rad/s.
Dimension = tuple[Fraction, ...]
_BASE_UNITS = ("N", "m", "s", "K", "rev", "V")


def _dimension(
    force: int = 0, length: int = 0, time: int = 0, heat: int = 0, turns: int = 0, volts: int = 0
) -> Dimension:
    return tuple(Fraction(power) for power in (force, length, time, heat, turns, volts))


NUMBER = _dimension()
TURNS = _dimension(turns=1)
ICE_POINT = 273.15
_TEMPERATURE = _dimension(heat=1)
_FORCE, _STRESS = _dimension(1), _dimension(1, -2)

_TABLE: dict[Dimension, dict[str, float]] = {
    NUMBER: {"rad": 1, "mrad": 1e-3, "degree": math.pi / 180, "percent": 0.01, "microstrain": 1e-6},
    _FORCE: {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665},
    _STRESS: {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5},
    _dimension(length=1): {"m": 1, "km": 1e3, "cm": 1e-2, "mm": 1e-3, "um": 1e-6},
    _dimension(length=3): {"litre": 1e-3, "cc": 1e-6},
    _dimension(time=1): {"s": 1, "min": 60, "h": 3600},
    _dimension(1, -1, 2): {"kg": 1, "g": 1e-3, "tonne": 1e3},
    _dimension(1, 1): {"J": 1, "mJ": 1e-3, "kJ": 1e3, "MJ": 1e6},
    _dimension(1, 1, -1): {"W": 1, "kW": 1e3, "MW": 1e6},
    _dimension(1, -2, 1): {"cP": 1e-3},
    _TEMPERATURE: {"K": 1, "degC": 1},
    TURNS: {"rev": 1},
    _dimension(time=-1, turns=1): {"rpm": 1 / 60, "rps": 1},
    _dimension(volts=1): {"V": 1, "mV": 1e-3},
    _dimension(-1, -1, 1, volts=2): {"ohm": 1},
}
_ATOMS = {name: (factor, dimension) for dimension, row in _TABLE.items() for name, factor in row.items()}
_ANGLES = {"rad", "mrad", "degree"}
_PRINTED = {"degree": "°", "percent": "%", "um": "µm", "degC": "°C", "microstrain": "µm/m", "ohm": "Ω"}
_OTHER_NAMES = {
    "degree": "° º deg degs degrees",
    "rad": "rads radian radians",
    "percent": "% pct",
    "um": "µm μm micron microns micrometre micrometer",
    "microstrain": "µε με microstrains",
    "degC": "°C ºC ℃ celsius Celsius centigrade",
    "K": "°K degK kelvin kelvins Kelvin",
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "Pa": "pascal pascals",
    "MPa": "megapascal megapascals",
    "GPa": "gigapascal gigapascals",
    "m": "metre metres meter meters",
    "km": "kilometre kilometres kilometer kilometers",
    "kPa": "kilopascal kilopascals",
    "kJ": "kilojoule kilojoules",
    "kg": "kgs kilogram kilograms",
    "cm": "centimetre centimetres centimeter centimeters",
    "mm": "millimetre millimetres millimeter millimeters",
    "s": "sec second seconds",
    "min": "mins minute minutes",
    "h": "hr hrs hour hours",
    "J": "joule joules",
    "W": "watt watts",
    "kW": "kilowatt kilowatts",
    "rev": "revs revolution revolutions",
    "litre": "litres liter liters",
    "V": "volt volts",
    "mV": "millivolt millivolts",
    "ohm": "Ω \N{OHM SIGN} ohms",
}
_SPELLINGS = {name: name for name in _ATOMS} | {
    spelling: name for name, spellings in _OTHER_NAMES.items() for spelling in spellings.split()
}
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−", "0123456789-+-")
_FACTOR = re.compile(r"([A-Za-z°ºµμεΩ\N{OHM SIGN}℃%]+)(?:\s*\^\s*\(?(-?[1-9])\)?|(-?[1-9]))?[\s*.·⋅×-]*")
_SCALE_OF_DEGREES = re.compile(
    r"(?i)(?:[°º]|\^[0o]|\b(?:o|deg(?:ree)?s?))[ .]*(cel[cs]ius|centigrade|c|kelvin|k)\b",
)
_NAMED_IN_MILLIMETRES = ("MPa", "MPa^2", "MPa^3")
_NAMED_IN_METRES = ("Pa", "W", "kg", "Pa*s", "kg/m", "kg/m^3", "kg*m^2")

_Powers = tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Unit:
    """A product of the table's units. `factor` takes a value in it to SI."""

    powers: _Powers
    factor: float
    dimension: Dimension

    @property
    def is_angle(self) -> bool:
        return len(self.powers) == 1 and self.powers[0][0] in _ANGLES

    @property
    def is_temperature(self) -> bool:
        return self.dimension == _TEMPERATURE

    @property
    def zero(self) -> float:
        """Where a reading of zero on this scale lies, in kelvin. A difference takes no account of it."""
        return ICE_POINT if self.powers == (("degC", 1),) else 0.0

    @cached_property
    def text(self) -> str:
        """In plain ASCII, as templates write it: `N*m`, `kN/m^3`."""
        return _spell([(name, power) for name, power in self.powers], "*", printed=False)

    @cached_property
    def printed(self) -> str:
        """As a page shows it: `N·m`, `kN/m³`."""
        return _spell([(_PRINTED.get(name, name), power) for name, power in self.powers], "·", printed=True)


def _spell(powers: list[tuple[str, int]], times: str, printed: bool) -> str:
    def raised(name: str, power: int) -> str:
        return name if power == 1 else name + (str(power).translate(SUPERSCRIPTS) if printed else f"^{power}")

    above = times.join(raised(name, power) for name, power in powers if power > 0)
    below = [raised(name, -power) for name, power in powers if power < 0]
    if not below:
        return above
    return f"{above or ('' if printed else '1')}/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


def _unit(powers: _Powers) -> Unit:
    factor = math.prod(_ATOMS[name][0] ** power for name, power in powers)
    dimension = tuple(
        sum((_ATOMS[name][1][axis] * power for name, power in powers), Fraction()) for axis in range(len(_BASE_UNITS))
    )
    return Unit(powers, factor, dimension)


PLAIN = _unit(())


def _atoms(word: str, any_case: bool) -> list[tuple[str, ...]]:
    """What one run of letters may stand for: a unit, or a force or stress and a unit, as in `kNm`."""

    def named(part: str) -> list[str]:
        if not any_case:
            return [_SPELLINGS[part]] if part in _SPELLINGS else []
        return [name for spelling, name in _SPELLINGS.items() if spelling.lower() == part.lower()]

    return [(name,) for name in named(word)] or [
        (first, second)
        for cut in range(1, len(word))
        for first, second in product(named(word[:cut]), named(word[cut:]))
        if _ATOMS[first][1] in (_FORCE, _STRESS)
    ]


def _readings(text: str, any_case: bool) -> list[Unit]:
    text = re.sub(r"\bper\b", "/", text.translate(FROM_SUPERSCRIPTS).replace("**", "^")).strip()
    text = re.sub(
        r"\b(square\b|cubic|sq(?!u)|cu(?!b))\.?\s*([a-z]+)", lambda m: m[2] + ("2" if m[1][0] == "s" else "3"), text
    )
    text = re.sub(r"(?<=[a-z])[ .]+(squared?|sq|cubed?)\b", lambda m: "2" if m[1][0] == "s" else "3", text)
    text = re.sub(r"(?i)\br\.p\.m\.?", "rpm", text)
    choices: list[list[_Powers]] = []
    for side, part in enumerate(text.split("/")):
        part = part.strip()
        if part.startswith("(") and part.endswith(")"):
            part = part[1:-1]
        if side == 0 and part in ("", "1"):
            continue
        if not part or _FACTOR.sub("", part):
            return []
        sign = -1 if side else 1
        for word, raised, bare in _FACTOR.findall(part):
            power = sign * int(raised or bare or 1)
            choices.append(
                [(*((name, sign) for name in names[:-1]), (names[-1], power)) for names in _atoms(word, any_case)]
            )
    return [_unit(sum(powers, ())) for powers in product(*choices)] if len(choices) <= 6 else []


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """The unit that `text` spells with the right capitals, if there is one."""
    found = _readings(text, any_case=False) if len(text) <= 60 else []
    return found[0] if found else None


def parse_unit(text: str) -> Unit:
    """Read a unit as a template writes it.

    >>> parse_unit("N/mm2").factor, parse_unit("kN*m").printed
    (1000000.0, 'kN·m')
    """
    unit = find_unit(text)
    if unit is None:
        raise GatesmithError(f"'{text}' is not a known unit. {suggest(text, _ATOMS)}")
    return unit


@lru_cache(maxsize=1024)
def typed_units(text: str) -> tuple[tuple[Unit, ...], ...]:
    """What a person in a hurry may mean by `text`, in groups from the likeliest down.

    First comes the text as it stands, then with any capitals, then with gaps closed, as in `M Pa` or `m.m`, and then as
    a plural.

    >>> [[unit.text for unit in group] for group in typed_units("m.m")]
    [['m*m'], ['mm']]
    """
    if len(text) > 60:
        return ()
    text = _SCALE_OF_DEGREES.sub(lambda match: "degC" if match[1][0] in "cC" else "K", text)
    first, *rest = re.split(r"(?<=[^\W\d])([ .-]+)(?=[^\W\d])", text)
    closings = product(*((gap, "") for gap in rest[::2])) if len(rest) <= 8 else []
    closed = [first + "".join(gap + word for gap, word in zip(gaps, rest[1::2], strict=True)) for gaps in closings]
    groups = (
        tuple(dict.fromkeys(unit for each in texts for unit in _readings(each, any_case)))
        for texts in ([text], closed[1:], [text[:-1]] if text.endswith("s") else [])
        for any_case in (False, True)
    )
    return tuple(dict.fromkeys(filter(None, groups)))


def conversion(source: Unit, target: Unit) -> float | None:
    """The factor from `source` to `target`, or None if they measure different things."""
    if (source.dimension[:4], source.dimension[5:]) != (target.dimension[:4], target.dimension[5:]):
        return None
    if source.dimension[4] == target.dimension[4]:
        mixed = source.is_angle != target.is_angle and source.dimension == NUMBER
        return None if mixed else source.factor / target.factor
    turns = source.dimension[4] - target.dimension[4]
    angular = target if turns > 0 else source
    if abs(turns) == 1 and any(name in _ANGLES for name, _ in angular.powers):
        return source.factor / target.factor * math.tau ** int(turns)
    return None


def coherent_unit(dimension: Dimension, millimetres: bool) -> Unit | None:
    """The unit of a dimension in the N-mm or the SI system. None where a power is not whole."""
    if any(power.denominator != 1 for power in dimension):
        return None
    for name in ("ohm", *(_NAMED_IN_MILLIMETRES if millimetres else _NAMED_IN_METRES)):
        if parse_unit(name).dimension == dimension:
            return parse_unit(name)
    names = ("N", "mm", *_BASE_UNITS[2:]) if millimetres else _BASE_UNITS
    return _unit(tuple((name, int(power)) for name, power in zip(names, dimension, strict=True) if power))


def describe(dimension: Dimension) -> str:
    """A dimension as an error message names it."""
    if dimension == NUMBER:
        return "a plain number"
    unit = coherent_unit(dimension, millimetres=dimension[2] == 0)
    powers = (f"{name}^({power})" for name, power in zip(_BASE_UNITS, dimension, strict=True) if power)
    return f"a quantity in {unit.text if unit else '*'.join(powers)}"
