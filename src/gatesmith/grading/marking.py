"""Judge one answer against one key, and give it its marks under a scheme."""

import re
from fractions import Fraction
from functools import lru_cache

from gatesmith.content.blocks import LETTERS
from gatesmith.content.plain import plain
from gatesmith.errors import listed
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Marking, Slot
from gatesmith.grading.choices import read_choice
from gatesmith.grading.diagnosis import explain
from gatesmith.grading.keys import Key, issued_key
from gatesmith.grading.numbers import Pose, in_the_box, judge_number, judge_value
from gatesmith.grading.results import Response
from gatesmith.grading.typed import DecimalMark, normalised
from gatesmith.people.submissions import is_blank

TURNED_TO_DATE = "A spreadsheet has turned this into a date. Format the column as text and type it again."
MAY_BE_A_PLACE = "It is read as the option with that value, and not as the option in that place."
_TURNED_TO_ERROR = "A spreadsheet took this for a formula, and shows its error. See what the cell holds, and type that."
_ERROR = re.compile(r"#[^\W\d][\w/ ]*[!?]|#N/[AD]|#{3,}|Err:\d{3}")
_PLACES = {str(at): frozenset(letter) for at, letter in enumerate(LETTERS, 1)}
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
    pose: Pose = None,
) -> Response:
    """`decimal_mark` is the convention of the answer's file, or "" if it has none. `key` replaces the issued one."""
    response = Response(slot.label, raw, "blank")
    key, text = key or issued_key(slot, draw), raw
    if slot.type == "NAT" and _PLAIN.fullmatch(raw) and (decimal_mark != "," or "." not in raw):
        # Most answers are bare numbers, which need none of the care that follows.
        judge_value(response, slot, draw, key, in_the_box(float(raw), draw, key), bare=True)
    elif is_blank(text := normalised(raw)):
        return response
    elif slot.type == "NAT":
        judge_number(response, slot, draw, key, text, decimal_mark, pose)
    else:
        _judge_choice(response, slot, draw, key, read_choice(slot, draw, text, pose))
        if response.verdict == "wrong" and draw.picks and slot.type == "MCQ" and pose:
            response.diagnosis = _reason_against(pose(), response.chosen)
        if response.chosen and text in _PLACES and (_PLACES[text] in key.choices) != (response.verdict == "correct"):
            response.doubt = MAY_BE_A_PLACE
    if response.verdict == "correct":
        response.exact = share_of(slot.marks, "1")
    elif response.verdict == "unreadable" and _DATE.fullmatch(text):
        response.diagnosis = TURNED_TO_DATE
    elif response.verdict == "unreadable" and _ERROR.fullmatch(text):
        response.diagnosis = _TURNED_TO_ERROR
    elif response.verdict == "wrong":
        _apply_scheme(response, slot, key, marking)
    return response


def _reason_against(posed: Posed, letter: str) -> str:
    if posed.part.form != "fact":
        return ""
    return plain(posed.line(posed.part.statements[posed.draw.picks[LETTERS.index(letter)]].why))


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
        response.mistake = draw.sources[at]
        response.value = None if draw.value is None else float(draw.options[at]) * 10.0**draw.scale
    if response.verdict == "wrong" and slot.type == "MSQ":
        faults = [(key.choices[0] - chosen, "Left out"), (chosen - key.choices[0], "Wrongly chosen")]
        response.diagnosis = " ".join(f"{what}: {listed(sorted(which))}." for which, what in faults if which)
    elif response.verdict == "wrong" and response.mistake:
        response.diagnosis = explain(slot, response.mistake)
