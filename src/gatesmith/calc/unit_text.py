"""Split the text of a unit into the table's names and their powers."""

import re
from collections.abc import Callable, Sequence
from itertools import islice, product

from gatesmith.calc import unit_table as table
from gatesmith.calc.unit_table import ATOMS, CORE, RESERVED, SPELLINGS

Powers = tuple[tuple[str, int], ...]
# Gives the names in the table that one word may stand for.
Lookup = Callable[[str], Sequence[str]]

MAX_LENGTH = 60
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−₂", "0123456789-+-2")

_MOST_WORDS, _MOST_READINGS = 6, 128
_FACTOR = re.compile(
    r"([cm]?mH2O|[A-Za-z°ºµμεΩ\N{OHM SIGN}℃℉%]+)(?:\s*\^\s*\(?(-?[1-9])\)?|(-?[1-9]))?[\s*.·⋅×-]*",
)
_COLUMN = r"(?i)\b(mm|cm|m)(?:et(?:re|er)s?)?[ .]*(?:of )?"
_PHRASES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"\bper\b", "/"),
    (r"\b(square\b|cubic|sq(?!u)|cu(?!b))\.?\s*([a-z]+)", lambda m: m[2] + ("2" if m[1][0] == "s" else "3")),
    (r"(?<=[a-z])[ .]+(squared?|sq|cubed?)\b", lambda m: "2" if m[1][0] == "s" else "3"),
    (r"(?i)\br\.p\.m\.?", "rpm"),
    (r"(?i)\b(?:kmph|kph)\b", "km/h"),
    (r"(?i)\bmph\b", "mile/h"),
    (r"(?i)\bl\.?p\.?([msh])\b", lambda m: "L/" + m[1].lower().replace("m", "min")),
    (rf"{_COLUMN}(?:water(?: column)?|h2o|wc)\b", lambda m: m[1].lower() + "H2O"),
    (rf"{_COLUMN}(?:mercury|hg)\b", lambda m: m[1].lower() + "Hg"),
    (r"(?i)\bton(?:ne)?s? of refrigeration\b", "TR"),
    (r"(?i)\bmetric[ _](?:hp|horsepower)\b", "PS"),
    (r"(?i)\bmetric[ _]ton(?:ne)?s?\b", "tonne"),
)
# What is written with no sign between, besides a force or a stress and a unit: kgK, mK, kgm, ms, VA and Ah.
_RUN_TOGETHER = {
    (table.MASS, table.TEMPERATURE), (table.AMOUNT, table.TEMPERATURE), (table.LENGTH, table.TEMPERATURE),
    (table.MASS, table.LENGTH), (table.LENGTH, table.TIME), (table.VOLTAGE, table.CURRENT), (table.CURRENT, table.TIME),
}  # fmt: skip
_SECOND_PARTS = {"K", "degC", "degF", "m", "cm", "mm", "s", "h", "A"}
_FIRST_PARTS = {"kg", "g", "lb", "mol", "kmol", "m", "cm", "mm", "V", "kV", "MV", "A", "mA"}


def as_spelt(word: str) -> list[str]:
    return [SPELLINGS[word]] if word in SPELLINGS else []


def is_reserved(word: str) -> bool:
    """Whether a word that trails a quantity is part of its unit, as in `5 N*m`, or a name, as in `3 mm*A`."""
    return bool(_meanings(word, lambda part: as_spelt(part) if part in RESERVED else [], _is_loaded))


def readings(text: str, lookup: Lookup) -> list[Powers]:
    """All that `text` may stand for, the likeliest first. Everything after a slash is below the line.

    >>> readings("kJ/kg.K", as_spelt)
    [(('kJ', 1), ('kg', -1), ('K', -1))]
    """
    text = text.translate(FROM_SUPERSCRIPTS).replace("**", "^").strip()
    # Most units are one known word, and need none of the patterns to be compiled.
    for pattern, meaning in _PHRASES if text not in SPELLINGS else ():
        text = re.sub(pattern, meaning, text)
    choices: list[list[Powers]] = []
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
            meanings = _meanings(word, lookup, _run_together)
            if word == "mK" and side:
                # W/mK is a conductivity, and never watts to a millikelvin.
                meanings = [("m", "K")]
            choices.append([(*((name, sign) for name in names[:-1]), (names[-1], power)) for names in meanings])
    if len(choices) > _MOST_WORDS:
        return []
    return [sum(powers, ()) for powers in islice(product(*choices), _MOST_READINGS)]


def _meanings(word: str, lookup: Lookup, joins: Callable[[str, str], bool]) -> list[tuple[str, ...]]:
    """What one run of letters may stand for: a unit, or two of them, as in `kNm`."""
    pairs = (pair for cut in range(1, len(word)) for pair in product(lookup(word[:cut]), lookup(word[cut:])))
    return [*((name,) for name in lookup(word)), *(pair for pair in pairs if joins(*pair))]


def _is_loaded(first: str, second: str) -> bool:
    return ATOMS[first][1] in (table.FORCE, table.STRESS) and second in CORE


def _run_together(first: str, second: str) -> bool:
    usual = first in _FIRST_PARTS and second in _SECOND_PARTS
    return _is_loaded(first, second) or (usual and (ATOMS[first][1], ATOMS[second][1]) in _RUN_TOGETHER)
