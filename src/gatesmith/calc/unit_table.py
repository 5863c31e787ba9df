"""Every unit: its size, what it measures, how it prints and its other names."""

import math
from fractions import Fraction

# Powers of force, length, time, temperature difference, revolutions, voltage and amount of substance. Revolutions
# count as a dimension so that a speed in rpm or a frequency in Hz can never pass for one in rad/s.
Dimension = tuple[Fraction, ...]
BASE_UNITS = ("N", "m", "s", "K", "rev", "V", "mol")


def _of(
    force: int = 0, length: int = 0, time: int = 0, heat: int = 0, turns: int = 0, volts: int = 0, moles: int = 0
) -> Dimension:
    return tuple(map(Fraction, (force, length, time, heat, turns, volts, moles)))


NUMBER, TURNS, TEMPERATURE = _of(), _of(turns=1), _of(heat=1)
FORCE, LENGTH, TIME, MASS, AMOUNT = _of(1), _of(length=1), _of(time=1), _of(1, -1, 2), _of(moles=1)
STRESS, ENERGY, VOLUME, FREQUENCY = _of(1, -2), _of(1, 1), _of(length=3), _of(time=-1, turns=1)
VOLTAGE, CURRENT = _of(volts=1), _of(1, 1, -1, volts=-1)

ICE_POINT = 273.15
# Where a reading of zero lies, in kelvin.
ZEROS = {"degC": ICE_POINT, "degF": ICE_POINT - 32 / 1.8}

_G, _INCH, _POUND, _BTU = 9.80665, 0.0254, 0.45359237, 1055.056
_LBF = _POUND * _G

# A row is headed by its unit in SI.
_TABLE: dict[tuple[str, Dimension], dict[str, float]] = {
    ("rad", NUMBER): {"rad": 1, "degree": math.pi / 180, "arcmin": math.pi / 10_800, "arcsec": math.pi / 648_000},
    ("", NUMBER): {"percent": 0.01, "microstrain": 1e-6, "ppm": 1e-6},
    ("N", FORCE): {"N": 1, "kgf": _G, "lbf": _LBF, "kip": 1e3 * _LBF},
    ("Pa", STRESS): {
        "Pa": 1, "bar": 1e5, "atm": 101_325, "torr": 101_325 / 760, "mmHg": 13.5951 * _G, "cmHg": 135.951 * _G,
        "mmH2O": _G, "cmH2O": 10 * _G, "mH2O": 1e3 * _G, "psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2,
    },
    ("m", LENGTH): {"m": 1, "inch": _INCH, "ft": 0.3048, "mile": 1609.344},
    ("m^3", VOLUME): {"L": 1e-3, "litre": 1e-3, "cc": 1e-6},
    ("s", TIME): {"s": 1, "min": 60, "h": 3600, "day": 86_400, "year": 365.25 * 86_400},
    ("kg", MASS): {"g": 1e-3, "tonne": 1e3, "lb": _POUND},
    ("J", ENERGY): {"J": 1, "Wh": 3600, "cal": 4.1868, "Btu": _BTU},
    ("W", _of(1, 1, -1)): {"W": 1, "hp": 550 * 0.3048 * _LBF, "PS": 75 * _G, "TR": 12_000 * _BTU / 3600},
    ("Pa*s", _of(1, -2, 1)): {"P": 0.1},
    ("m^2/s", _of(0, 2, -1)): {"St": 1e-4},
    ("K", TEMPERATURE): {"K": 1, "degC": 1, "degF": 1 / 1.8},
    ("rev", TURNS): {"rev": 1},
    ("cycle", TURNS): {"cycle": 1},
    ("rev/s", FREQUENCY): {"rpm": 1 / 60, "rps": 1},
    ("Hz", FREQUENCY): {"Hz": 1, "cpm": 1 / 60},
    ("mol", AMOUNT): {"mol": 1},
    ("V", VOLTAGE): {"V": 1},
    ("A", CURRENT): {"A": 1},
    ("ohm", _of(-1, -1, 1, volts=2)): {"ohm": 1},
    ("S", _of(1, 1, -1, volts=-2)): {"S": 1},
    ("C", _of(1, 1, volts=-1)): {"C": 1},
    ("F", _of(1, 1, volts=-2)): {"F": 1},
    ("H", _of(-1, -1, 2, volts=2)): {"H": 1},
    ("Wb", _of(time=1, volts=1)): {"Wb": 1},
    ("T", _of(0, -2, 1, volts=1)): {"T": 1},
}  # fmt: skip

# A prefix: its power of ten, its word, and its other signs.
_PREFIXES = {
    "p": (-12, "pico", ""), "n": (-9, "nano", ""), "u": (-6, "micro", "µ μ mu"), "m": (-3, "milli", ""),
    "c": (-2, "centi", ""), "d": (-1, "deci", ""), "h": (2, "hecto", ""),
    "k": (3, "kilo", ""), "M": (6, "mega", ""), "G": (9, "giga", ""), "T": (12, "tera", ""),
}  # fmt: skip
# Centi, deci and hecto go only where they are used, since every spelling is one more that a slip can land on.
_TAKES = dict.fromkeys("rad N s g J Wh W K Hz mol V A ohm S C F H Wb T".split(), "pnumkMGT") | {  # noqa: SIM905
    "m": "pnumcdkMGT", "Pa": "pnumhkMGT", "L": "umcdkM", "bar": "umk", "cal": "kMG", "torr": "m", "P": "c", "St": "c",
}  # fmt: skip
# Names in full, which take a plural and a prefix in full.
_WORDS = {
    "rad": "radian", "degree": "degree", "arcmin": "arcminute", "arcsec": "arcsecond", "microstrain": "microstrain",
    "N": "newton", "kip": "kip", "Pa": "pascal", "bar": "bar", "atm": "atmosphere", "torr": "torr",
    "m": "metre meter", "mile": "mile", "L": "litre liter", "s": "second", "min": "minute", "h": "hour", "day": "day",
    "year": "year", "g": "gram", "tonne": "tonne", "lb": "pound", "J": "joule", "cal": "calorie", "W": "watt",
    "P": "poise", "St": "stoke", "K": "kelvin", "rev": "revolution", "cycle": "cycle", "Hz": "hertz", "mol": "mole",
    "V": "volt", "A": "ampere amp", "ohm": "ohm", "S": "siemens mho", "C": "coulomb", "F": "farad", "H": "henry",
    "Wb": "weber", "T": "tesla",
}  # fmt: skip
# Other signs, which take a prefix's sign.
_SIGNS = {"ohm": "Ω \N{OHM SIGN}", "L": "l", "torr": "Torr", "mol": "mole", "s": "sec"}
_OTHER_NAMES = {
    "degree": "° º deg degs", "rad": "rads", "percent": "% pct", "um": "micron microns", "microstrain": "µε με µ μ",
    "degC": "°C ºC ℃ celsius Celsius centigrade", "K": "°K degK Kelvin", "kg": "kgs", "g": "gm", "min": "mins",
    "h": "hr hrs", "year": "yr yrs", "rev": "revs", "litre": "litres liter liters", "inch": "in inches",
    "ft": "foot feet", "lb": "lbs lbm", "tonne": "t", "Btu": "BTU", "hp": "HP horsepower", "Hz": "cps",
    "H": "henries", "kohm": "kilohm kilohms", "Mohm": "megohm megohms", "kmol": "kgmol kgmole",
    "degF": "°F ºF ℉ fahrenheit Fahrenheit",
}  # fmt: skip

ATOMS = {name: (factor, dimension) for (_, dimension), row in _TABLE.items() for name, factor in row.items()}
IN_SI = {name: head for (head, _), row in _TABLE.items() for name in row}
PRINTED = {
    "degree": "°", "percent": "%", "degC": "°C", "degF": "°F", "microstrain": "µm/m", "ohm": "Ω", "inch": "in",
    "mmH2O": "mm of water", "cmH2O": "cm of water", "mH2O": "m of water", "PS": "metric hp",
}  # fmt: skip
SPELLINGS: dict[str, str] = {}


def _add_names(name: str, prefix: str = "") -> None:
    power, word, signs = _PREFIXES.get(prefix, (0, "", ""))
    full = prefix + name
    if prefix:
        # Through text, so that a kilogram is exactly 1 and a centipoise exactly 0.001.
        ATOMS[full], IN_SI[full] = (float(f"{ATOMS[name][0]}e{power}"), ATOMS[name][1]), IN_SI[name]
        PRINTED[full] = prefix.replace("u", "µ") + PRINTED.get(name, name)
    for sign in (name, *_SIGNS.get(name, "").split()):
        for each in (prefix, *signs.split()):
            SPELLINGS[each + sign] = full
    for each in _WORDS.get(name, "").split():
        SPELLINGS[word + each] = SPELLINGS[f"{word}{each}s"] = full


for _name in list(ATOMS):
    for _prefix in ("", *_TAKES.get(_name, "")):
        _add_names(_name, _prefix)
SPELLINGS |= {each: name for name, names in _OTHER_NAMES.items() for each in (name, *names.split())}

# The units of solid mechanics, under the names that outrank a template's own, as the m of `5 N*m` does. Stored
# templates rest on this list: one more entry would turn a name, such as the A of `3 mm*A`, into a unit.
_RESERVED = """
    rad rads radian radians mrad degree degrees deg degs percent pct microstrain microstrains
    N newton newtons kN kilonewton kilonewtons MN kgf bar cP
    Pa pascal pascals kPa kilopascal kilopascals MPa megapascal megapascals GPa gigapascal gigapascals
    m metre metres meter meters km kilometre kilometres kilometer kilometers um micron microns micrometre micrometer
    cm centimetre centimetres centimeter centimeters mm millimetre millimetres millimeter millimeters
    litre litres liter liters cc s sec second seconds min mins minute minutes h hr hrs hour hours
    kg kgs kilogram kilograms g tonne J joule joules mJ kJ kilojoule kilojoules MJ W watt watts kW kilowatt kilowatts MW
    K degK kelvin kelvins Kelvin degC celsius Celsius centigrade rev revs revolution revolutions rpm rps
    V volt volts mV millivolt millivolts ohm ohms
"""
RESERVED = frozenset(_RESERVED.split())
CORE = frozenset(SPELLINGS[each] for each in RESERVED)
# Where capitals are lost, these are meant before their twins: `mpa` is MPa and `ma` is mA, but `mw` may be either.
EVERYDAY = CORE | {"mW", "mA", "mg", "mL", "ms", "MHz", "mH", "mF", "mT", "mC", "mS", "mmol", "mK", "mWb", "MWh"}
