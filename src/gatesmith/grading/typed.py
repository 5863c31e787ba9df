"""Read an answer as a student types it. Where it could mean several things, all are returned and none is guessed."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from gatesmith.calc.units import FROM_SUPERSCRIPTS, Unit, typed_units

MAX_LENGTH = 200

DecimalMark = Literal[".", ",", ""]

_BLANKS = {
    "",
    "na",
    "n/a",
    "n.a.",
    "n.a",
    "blank",
    "skip",
    "skipped",
    "notattempted",
    "notanswered",
    "unanswered",
}
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("×✕⨯", "x"),
        "⁄": "/",
        "∕": "/",
        "’": "'",
        "º": "°",
        "˚": "°",
    }
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", None)
)
_DIGITS = r"(?:\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
_POWER = r"10 ?(?:\^|\*\*) ?[({]? ?([-+]? ?\d{1,3}) ?[)}]?"
_NUMBER = re.compile(
    rf"([-+]?) ?(?:{_POWER}|(?:(\d+) (?=\d+ ?/ ?\d))?({_DIGITS})(?: ?/ ?({_DIGITS}))?"
    rf"(?: ?[eE]([-+]?\d{{1,3}})| ?[xX*·] ?{_POWER})?) ?(\D.*)?"
)
_LEAD_IN = re.compile(r"(?i)^(?:(?:[^\W\d][\w,' ()]{0,24})?[=≈:~]|ans(?:wer)?\b\.?(?= )|approx\.?|about) ?")
_GROUPED = r"[1-9]\d{0,2}(?:G\d{3})+|[1-9]\d?(?:G\d{2})+G\d{3}"


@dataclass(frozen=True, slots=True)
class Reading:
    """One meaning of a typed number. `mark` is the decimal mark that it assumes, if another would differ."""

    value: float
    mark: DecimalMark


@dataclass(frozen=True, slots=True)
class TypedNumber:
    """`units` are all that the typed unit may mean. `mark` is set if the number shows its decimal mark beyond doubt."""

    readings: tuple[Reading, ...]
    units: tuple[Unit, ...]
    has_power: bool
    mark: DecimalMark


def normalised(raw: str) -> str:
    text = raw
    if not text.isascii():
        text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda match: "^" + match[0].translate(FROM_SUPERSCRIPTS), text)
        text = re.sub(r"(?<=\d)(?=[¼½¾⅐-⅞])", " ", text).translate(_SIGNS)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
        text = re.sub(r"\d", lambda match: str(int(match[0])), text)
    return " ".join(text.split()).removeprefix("'")


def is_blank(text: str) -> bool:
    return text.replace(" ", "").strip("-_").lower() in _BLANKS


@lru_cache(maxsize=4096)
def read_letters(text: str) -> frozenset[str] | None:
    """The options chosen.

    >>> sorted(read_letters("(c); a")), read_letters("A or B")
    (['A', 'C'], None)
    """
    text = re.sub(r"\b(?:OPTIONS?|OPT|ANS(?:WER)?|AND)\b", " ", text.upper())
    letters = re.sub(r"[\s()\[\].,;:&+|='\"]", "", text)
    distinct = frozenset(letters)
    return distinct if letters and distinct <= set("ABCD") and len(distinct) == len(letters) else None


@lru_cache(maxsize=4096)
def read_number(text: str) -> TypedNumber | None:
    """Read normalised text. None means that it is not one number.

    >>> [reading.value for reading in read_number("d = 3,145 mm").readings]
    [3145.0, 3.145]
    """
    match = _NUMBER.fullmatch(_LEAD_IN.sub("", text)) if len(text) <= MAX_LENGTH else None
    if not match:
        return None
    sign, bare_power, whole, digits, divisor, exponent, power, unit_text = match.groups()
    unit_text = (unit_text or "").strip(" .")
    if unit_text[:1] + unit_text[-1:] in ("()", "[]"):
        unit_text = unit_text[1:-1]
    counting = unit_text.lower() in (
        "",
        "cycle",
        "cycles",
        "times",
        "turns",
        "coils",
        "teeth",
        "rivets",
        "bolts",
    )
    units = () if counting else typed_units(unit_text)
    tens = int((bare_power or exponent or power or "0").replace(" ", ""))
    tops, bottoms = _values(digits or "1"), _values(divisor or "1")
    # In 1/2e3 it is unclear whether the power is above the line or below it.
    if not (counting or units) or (divisor and exponent) or (whole and not (digits + divisor).isdecimal()):
        return None
    readings = []
    for top_mark, top in tops.items():
        for bottom_mark, bottom in bottoms.items():
            if bottom and {top_mark, bottom_mark} != {".", ","}:
                value = (int(whole or 0) + top / bottom) * float(f"1e{tens}")
                readings.append(Reading(-value if sign == "-" else value, top_mark or bottom_mark))
    if not readings or not all(math.isfinite(reading.value) for reading in readings):
        return None
    sure = re.fullmatch(r"\d*([.,])\d+", digits or "") if len(tops) == 1 else None
    mark: DecimalMark = "" if not sure else "." if sure[1] == "." else ","
    return TypedNumber(tuple(readings), units, bool(bare_power or exponent or power), mark)


def _values(digits: str) -> dict[DecimalMark, float]:
    """The number under each decimal mark with which it is well formed. The mark is "" if it makes no difference."""
    digits = digits.replace(" ", "").replace("'", "")
    if re.fullmatch(r"\d+\.\d+\.", digits):
        digits = digits[:-1]
    found: dict[DecimalMark, float] = {}
    marks: tuple[tuple[DecimalMark, str], ...] = ((".", ","), (",", "."))
    for mark, group in marks:
        whole, _, part = digits.partition(mark)
        grouped = re.fullmatch(_GROUPED, whole.replace(group, "G"))
        if (grouped or whole.isdecimal() or not whole) and (part.isdecimal() or (whole and not part)):
            found[mark] = float(f"{whole.replace(group, '') or 0}.{part or 0}")
    return {"": next(iter(found.values()))} if len(set(found.values())) == 1 else found
