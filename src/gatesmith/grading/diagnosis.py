"""Why a number is wrong, where that can be told. An answer that matches nothing gets no reason."""

import math
from functools import cache

from gatesmith.calc.units import conversion, parse_unit
from gatesmith.exam.doubles import TWO, singles
from gatesmith.exam.stored import Draw, Slot

# An answer matches a value if it is within this share of it, or rounds to it as the question asks.
_MATCH = 0.01
_NEAR_MISS = 0.03
_UNIT_SLIPS = {
    "degree": (math.pi / 180, "That is the angle in radians, but it was asked in degrees."),
    "rad": (180 / math.pi, "That is the angle in degrees, but it was asked in radians."),
    "percent": (0.01, "That is the fraction, but it was asked as a percentage."),
}
_RATES = ("rad/s", "Hz", "rpm")
_RATE_SLIPS = {
    math.tau: "It is out by a factor of 2π. One cycle or revolution is 2π radians, so ω = 2πf.",
    60: "It is out by a factor of 60. One hertz, or one revolution a second, is 60 rpm.",
}


def named_mistake(draw: Draw, answer: float) -> str | None:
    """The named mistake whose result is nearest to the answer, if one matches it. `answer` is as the paper asks."""
    scale, nearest, found = 10.0**draw.scale, math.inf, None
    for name, value in draw.mistakes.items():
        gap = abs(answer - value / scale)
        if gap < nearest and _matches(answer, value / scale, draw):
            nearest, found = gap, name
    return found


def explain(slot: Slot, mistake: str) -> str:
    whys = [slot.mistakes[name] for name in singles(mistake, slot.mistakes)]
    return " ".join([f"{mistake}:", *[TWO] * (len(whys) > 1), *whys])


def slip(slot: Slot, draw: Draw, answer: float) -> str:
    """A slip of sign, unit or power of ten, or a near miss."""
    key = (draw.value or 0.0) / 10.0**draw.scale
    if not key or not answer:
        return ""
    if _matches(-answer, key, draw):
        return "The size is right, but the sign is wrong."
    if slot.unit in _UNIT_SLIPS and _matches(answer, key * _UNIT_SLIPS[slot.unit][0], draw):
        return _UNIT_SLIPS[slot.unit][1]
    if _as_rates(slot.unit) and (said := _rate_slip(slot.unit, answer, key, draw)):
        return said
    power = round(math.log10(abs(answer)) - math.log10(abs(key)))
    if 0 < abs(power) <= 12 and _matches(answer / 10.0**power, key, draw):
        unit = parse_unit(slot.unit).printed
        advice = f"Check the unit conversions: the answer was asked in {unit}." if unit and power % 3 == 0 else ""
        if power == draw.scale:
            advice = f"The answer was asked in multiples of 10^{power}."
        return f"The digits are right, but it is out by a power of ten (10^{power}). {advice}".strip()
    low, high = draw.key.split(" to ")
    if low != high and abs(answer - key) <= max(_NEAR_MISS * abs(key), 0.75 * (float(high) - float(low))):
        return "A near miss, just outside the range. Rounding too early can cause this."
    return ""


@cache
def _as_rates(unit: str) -> dict[str, float]:
    """What converts it to each unit of rate. Empty if it is no rate."""
    factors = {name: factor for name in _RATES if (factor := conversion(parse_unit(unit), parse_unit(name)))}
    return factors if len(factors) == len(_RATES) else {}


def _rate_slip(unit: str, answer: float, key: float, draw: Draw) -> str:
    """A frequency or a speed of rotation in another of its units, or converted the wrong way."""
    asked = parse_unit(unit)
    sized = (
        said for size, said in _RATE_SLIPS.items() for each in (size, 1 / size) if _matches(answer, key * each, draw)
    )
    advice = next(sized, "")
    for name, factor in _as_rates(unit).items():
        if not math.isclose(factor, 1) and _matches(answer, key * factor, draw):
            what = "frequency" if asked.counts_cycles or (name == "Hz" and asked.has_angle) else "speed"
            shown = "rev/s" if (name, what) == ("Hz", "speed") else name
            return f"That is the {what} in {shown}, but it was asked in {asked.printed}. {advice}".strip()
    return advice


def _matches(answer: float, value: float, draw: Draw) -> bool:
    gap, size = abs(answer - value), abs(value)
    return gap <= 0.05 * size and (gap <= _MATCH * size or gap <= 0.51 * 10.0**-draw.decimals)
