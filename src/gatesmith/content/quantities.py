"""Numbers with their units, as a page prints them."""

import math
from dataclasses import dataclass
from functools import lru_cache

from gatesmith.calc.rounding import fixed, magnitude, rounded, tidy
from gatesmith.calc.units import PLAIN, SUPERSCRIPTS, Unit
from gatesmith.content.inline import Node, Row, Text
from gatesmith.content.symbols import symbol

EXACT_FIGURES = 12


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(SUPERSCRIPTS)


@lru_cache(maxsize=20_000)
def number_text(value: float, figures: int = EXACT_FIGURES) -> str:
    """Print to significant figures. Zeros at the end are kept only where the value was rounded.

    >>> number_text(-15.3797, 4), number_text(2.5, 4), number_text(2.49999, 4), number_text(431227.2, 4)
    ('−15.38', '2.5', '2.500', '431.2 × 10³')
    """
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    shown = rounded(value, figures)
    exact = figures == EXACT_FIGURES or shown == tidy(value)
    power = magnitude(shown)
    exponent = 0 if -3 <= power < 5 else 3 * (power // 3)
    if exponent > 0 and exact and shown == rounded(value, 2):
        exponent = power
    digits = fixed(abs(shown) / 10.0**exponent, max(0, figures - 1 - power + exponent))
    if exact and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    if exponent:
        digits = power_of_ten(exponent) if digits == "1" else f"{digits} × {power_of_ten(exponent)}"
    return f"−{digits}" if shown < 0 else digits


def unit_text(unit: Unit, scale: int = 0) -> str:
    """The unit in which an answer is asked, such as `× 10⁶ mm⁴`."""
    return f"× {power_of_ten(scale)} {unit.printed}".strip() if scale else unit.printed


def with_unit(digits: str, unit: str) -> str:
    return digits + ("" if unit in ("", "°", "%") else " ") + unit


def quantity_text(value: float, unit: Unit = PLAIN, figures: int = EXACT_FIGURES) -> str:
    return with_unit(number_text(value, figures), unit.printed)


@dataclass(frozen=True)
class Notation:
    """A template's names: the unit of each, and any symbols that it chose for itself."""

    units: dict[str, Unit]
    aliases: dict[str, str]

    def symbol(self, name: str) -> Node:
        return symbol(self.aliases.get(name, name))

    def given(self, name: str, value: float, unit: bool = True) -> Row:
        return _given(name, value, self.units[name].printed if unit else "")


@lru_cache(maxsize=20_000)
def _given(name: str, value: float, unit: str) -> Row:
    return Row((Text(with_unit(number_text(value), unit)),), given=name)
