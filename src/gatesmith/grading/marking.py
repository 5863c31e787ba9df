"""Judge one answer against one key, and give it its marks under a scheme."""

import re
from fractions import Fraction
from functools import lru_cache

from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import conversion, parse_unit
from gatesmith.content.blocks import LETTERS
from gatesmith.errors import listed
from gatesmith.exam.stored import Draw, Marking, Slot
from gatesmith.grading.choices import OptionTexts, read_choice
from gatesmith.grading.diagnosis import explain, named_mistake, slip
from gatesmith.grading.keys import Key, issued_key
from gatesmith.grading.results import Response
from gatesmith.grading.typed import DecimalMark, Reading, TypedNumber, is_blank, normalised, read_number

TURNED_TO_DATE = "A spreadsheet has turned this into a date. Format the column as text and type it again."
_PLAIN = re.compile(r"-?[0-9]{1,6}(\.[0-9]{1,7})?")
_DATE = re.compile(
    r"(?i)\d{1,4}([-/.])\d{1,2}\1\d{1,4}([ T].*)?|\d\d?:\d\d.*"
    r"|(\d{1,2}[-. ]+)?(jan|feb|m[aä]r|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*([-. ]+\d+)?"
)


@lru_cache(maxsize=1024)
def share_of(marks: float, share: str) -> str:
    return str(Fraction(str(marks)) * Fraction(share))


def mark(
    slot: Slot,
    draw: Draw,
    raw: str,
    marking: Marking,
    decimal_mark: DecimalMark = ".",
    key: Key | None = None,
    texts: OptionTexts = lambda: ("",) * 4,
) -> Response:
    """`decimal_mark` is the convention of the answer's file, or "" if it has none. `key` replaces the issued one."""
    response = Response(slot.label, raw, "blank")
    key, text = key or issued_key(slot, draw), raw
    if slot.type == "NAT" and _PLAIN.fullmatch(raw) and (decimal_mark != "," or "." not in raw):
        # Most answers are bare numbers, which need none of the care that follows.
        _judge_value(response, slot, draw, key, float(raw), bare=True)
    elif is_blank(text := normalised(raw)):
        return response
    elif slot.type == "NAT":
        _judge_number(response, slot, draw, key, text, decimal_mark)
    else:
        _judge_choice(response, slot, draw, key, read_choice(slot, draw, text, texts))
    if response.verdict == "correct":
        response.exact = share_of(slot.marks, "1")
    elif response.verdict == "unreadable" and _DATE.fullmatch(text):
        response.diagnosis = TURNED_TO_DATE
    elif response.verdict == "wrong":
        _apply_scheme(response, slot, key, marking)
    return response


def _apply_scheme(response: Response, slot: Slot, key: Key, marking: Marking) -> None:
    if slot.type == "MCQ":
        response.exact = share_of(-slot.marks, marking.mcq_penalty)
    elif slot.type == "NAT" and response.mistake and marking.mistake_credit != "0":
        response.give(slot.worth * Fraction(marking.mistake_credit), slot)
    elif slot.type == "MSQ" and marking.msq_partial:
        chosen = set(response.chosen)
        shares = [Fraction(len(chosen), len(right)) for right in key.choices if chosen < right]
        response.give(slot.worth * max(shares, default=0), slot)


def _judge_choice(response: Response, slot: Slot, draw: Draw, key: Key, chosen: frozenset[str] | None) -> None:
    if chosen is None or (slot.type == "MCQ" and len(chosen) > 1):
        response.verdict = "unreadable"
        response.diagnosis = (
            "Several options are given, but this question takes one."
            if chosen
            else "This is not a choice from A, B, C and D."
        )
        return
    response.chosen = "".join(sorted(chosen))
    response.verdict = "correct" if chosen in key.choices else "wrong"
    if draw.sources:
        at = LETTERS.index(response.chosen)
        response.value, response.mistake = float(draw.options[at]) * 10.0**draw.scale, draw.sources[at]
    if response.verdict == "wrong" and slot.type == "MSQ":
        faults = [(key.choices[0] - chosen, "Left out"), (chosen - key.choices[0], "Wrongly chosen")]
        response.diagnosis = " ".join(f"{what}: {listed(sorted(which))}." for which, what in faults if which)
    elif response.verdict == "wrong" and response.mistake:
        response.diagnosis = explain(slot, response.mistake)


def _judge_number(response: Response, slot: Slot, draw: Draw, key: Key, text: str, decimal_mark: DecimalMark) -> None:
    typed = read_number(text)
    if typed is None:
        response.verdict, response.diagnosis = "unreadable", "This is not one number, with or without a known unit."
        return
    asked = parse_unit(slot.unit)
    factors = sorted({factor for unit in typed.units if (factor := conversion(unit, asked)) is not None})
    if typed.units and not factors:
        wanted = f"in {asked.printed}" if slot.unit else "a plain number"
        response.verdict = "wrong"
        response.diagnosis = f"{typed.units[0].printed} is the wrong kind of unit: the answer is {wanted}."
        return

    def answers(readings: list[Reading]) -> list[float]:
        return [_as_asked(each.value, factor, typed, draw, key) for each in readings for factor in factors or [1.0]]

    # A point is a decimal point unless the file writes decimal commas; a comma follows the file.
    readings = [each for each in typed.readings if each.mark != "," or "," in text or decimal_mark == ","]
    readings = readings or list(typed.readings)
    usual = answers([each for each in readings if each.mark == (decimal_mark if "," in text else ".")] or readings)
    possible = answers(readings)
    response.value = usual[0] * 10.0**draw.scale
    if all(map(key.holds, usual)):
        response.verdict = "correct"
        if "," in text and not all(map(key.holds, possible)):
            response.doubt = response.diagnosis = f"Read as {usual[0]:g}, by the decimal mark of the file."
    elif any(map(key.holds, possible)):
        meanings = listed(sorted({f"{answer:g}" for answer in possible}), "or")
        response.verdict, response.value = "unreadable", None
        response.diagnosis = f"This could mean {meanings}, and only one of them is right."
    else:
        _judge_value(response, slot, draw, key, usual[0], bare=not typed.units)


def _judge_value(response: Response, slot: Slot, draw: Draw, key: Key, answer: float, bare: bool) -> None:
    """`answer` is in the unit and scale of the answer box. `bare` is set if it was typed with no unit."""
    response.value = answer * 10.0**draw.scale
    if key.holds(answer):
        response.verdict = "correct"
        return
    response.verdict, response.mistake = "wrong", named_mistake(draw, answer) or ""
    response.diagnosis = explain(slot, response.mistake) if response.mistake else slip(slot, draw, answer)
    if slot.unit == "percent" and bare and key.holds(tidy(100 * answer)):
        response.doubt = "A spreadsheet stores 25% as 0.25. If it did that here, type the answer with no % sign."


def _as_asked(value: float, factor: float, typed: TypedNumber, draw: Draw, key: Key) -> float:
    """The number in the unit and scale of the answer box.

    A student who writes a unit or a power of ten of their own is giving the whole value, not a multiple of the
    box's scale. One who only copies the box's unit still means the multiple.
    """
    converted = tidy(value * factor)
    if not draw.scale or (factor == 1 and (key.holds(converted) or not (typed.units or typed.has_power))):
        return converted
    return tidy(value * factor / 10.0**draw.scale)
