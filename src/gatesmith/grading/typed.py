"""Read an answer as a student types it. Where it could mean several things, all are returned and none is guessed."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from gatesmith.calc.units import FROM_SUPERSCRIPTS, Unit, typed_units
from gatesmith.grading.senses import SENSE_WORDS

MAX_LENGTH = 200

DecimalMark = Literal[".", ",", ""]

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("×✕⨯", "x"),
        **dict.fromkeys("⋅∙•", "·"),
        "∗": "*",
        "⁄": "/",
        "∕": "/",
        "’": "'",
        "º": "°",
        "˚": "°",
    }
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", None)
)
# The SI groups decimals in threes too, as in 34.567 8.
_DECIMALS = r"[.,](?:\d{3} )+\d{1,3}(?![\d/^.,])"
_DIGITS = rf"(?:\d{{1,3}}(?:[ ']\d{{3}})+(?![\d/])(?:{_DECIMALS}|[.,]\d+)?|\d*{_DECIMALS}|\d[\d.,]*|[.,]\d+)"
_POWER = r"10 ?(?:\^|\*\*) ?[({]? ?([-+]? ?\d{1,3}) ?[)}]?"
_NUMBER = re.compile(
    rf"([-+]?) ?(?:{_POWER}|(?:(\d+) (?=\d+ ?/ ?\d))?({_DIGITS})(?: ?/ ?({_DIGITS}))?"
    rf"(?: ?[eE] ?([-+]? ?\d{{1,3}})| ?[xX*·] ?{_POWER})?) ?(\D.*)?"
)
_LEAD_IN = re.compile(
    r"(?i)^(?:(?:(?:[^\W\d][\w,'. ()]{0,24})?[=≈:~]|ans(?:wer)?\b\.?(?: is)?(?= )|approx(?:\.|imately)?|about|nearly"
    r"|dia(?:\.|meter)?|[øφ⌀∅]) ?){1,2}"
)
# Words after a number that change nothing: what it measures or counts, and how sure its writer is.
_IDLE = (
    r"dia(?:meter)?|[øφ⌀∅]|long|length|thick(?:ness)?|wide|width|deep|depth|high|height|each|only|ans(?:wer)?"
    r"|approx(?:imately)?|appx|nearly|rounded(?: off)?|max(?:imum)?|minimum|(?<=\()min|(?<=\w )(?<!per )min|magnitude"
    r"|(?:normal |shear |bending |axial )?stress|shear|(?<!per )cycles?|times|nos|turns|coils|teeth|rivets|bolts"
    r"|plates|leaves|threads|springs|discs|pairs|belts|balls|collars|hv|vhn|hbw?|bhn"
)
_REMARK = re.compile(
    rf"(?i)(?:^|[ ,;(\[]+|(?=[↑↓→←↺↻]))(?:in |of |to the )?(?:({SENSE_WORDS})|{_IDLE})(?: in nature)?[ .)\]]*$"
)
_MULTIPLES = {"thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
_MULTIPLE = re.compile(rf"(?i)({'|'.join(_MULTIPLES)})s?\b ?")
_SCALE = re.compile(r"(?i)(°|\^[0o]|\bo|deg(ree)?s?)[ .]*c[ .)\]]*$")
_GROUPED = r"[1-9]\d{0,2}(?:G\d{3})+|[1-9]\d?(?:G\d{2})+G\d{3}"


@dataclass(frozen=True, slots=True)
class Reading:
    """One meaning of a typed number. `mark` is the decimal mark that it assumes, if another would differ."""

    value: float
    mark: DecimalMark


@dataclass(frozen=True, slots=True)
class TypedNumber:
    """`units` are all that the typed unit may mean, in groups from the likeliest down.

    `mark` is set if the number shows its decimal mark beyond doubt. `sense` is a word such as "compressive".
    `lettered` are the units if a sense of one letter is part of them, as in `5 t` and `4.2 kJ/kg C`.
    """

    readings: tuple[Reading, ...]
    units: tuple[tuple[Unit, ...], ...]
    has_power: bool
    mark: DecimalMark
    sense: str
    lettered: tuple[tuple[Unit, ...], ...] = ()


def normalised(raw: str) -> str:
    text = raw
    if not text.isascii():
        text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda match: "^" + match[0].translate(FROM_SUPERSCRIPTS), text)
        text = re.sub(r"(?<=\d)(?=[¼½¾⅐-⅞])", " ", text).translate(_SIGNS)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
        text = re.sub(r"\d", lambda match: str(int(match[0])), text)
        # A raised dot is a decimal point, unless a power of ten follows it.
        text = re.sub(r"(?<=\d)·(?=\d)(?!10 ?(\^|\*\*))", ".", text)
    return " ".join(text.split()).removeprefix("'")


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
    match = (
        _NUMBER.fullmatch(_LEAD_IN.sub("", re.sub(r"(?<=\d) ?: ?1$", "", text))) if len(text) <= MAX_LENGTH else None
    )
    if not match:
        return None
    sign, bare_power, whole, digits, divisor, exponent, power, unit_text = match.groups()
    multiple = _MULTIPLE.match(unit_text or "")
    unit_text, sense = _without_remarks((unit_text or "")[multiple.end() if multiple else 0 :])
    units = typed_units(unit_text) if unit_text else ()
    tens = int((bare_power or exponent or power or "0").replace(" ", ""))
    tens += _MULTIPLES[multiple[1].lower()] if multiple else 0
    tops, bottoms = _values(digits or "1"), _values(divisor or "1")
    # In 1/2e3 it is unclear whether the power is above the line or below it.
    if (unit_text and not units) or (divisor and exponent) or (whole and not (digits + divisor).isdecimal()):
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
    lettered = typed_units(f"{unit_text} {sense}".strip()) if sense in ("C", "c", "T", "t") else ()
    return TypedNumber(tuple(readings), units, bool(bare_power or exponent or power or multiple), mark, sense, lettered)


def _without_remarks(text: str) -> tuple[str, str]:
    """What follows a number, as its unit and its sense.

    >>> _without_remarks("MPa (compressive), approx."), _without_remarks("deg C")
    (('MPa', 'compressive'), ('deg C', ''))
    """
    sense = ""
    while (found := _REMARK.search(text)) and not (found[1] and (sense or _SCALE.search(text))):
        text, sense = text[: found.start()], found[1] or sense
    text = text.strip(" .")
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text, sense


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
