"""Judge one answer against one key, by GATE's rules."""

from dataclasses import dataclass
from fractions import Fraction

from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import conversion, parse_unit
from gatesmith.content.blocks import LETTERS
from gatesmith.errors import listed
from gatesmith.exam.stored import Draw, Marking, Slot
from gatesmith.grading.diagnosis import explain, named_mistake, slip
from gatesmith.grading.results import Response, Verdict
from gatesmith.grading.typed import (
    DecimalMark,
    Reading,
    TypedNumber,
    is_blank,
    normalised,
    read_letters,
    read_number,
)

_NOTHING = Fraction()


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Verdict
    diagnosis: str = ""


def mark(slot: Slot, draw: Draw, raw: str, marking: Marking, decimal_mark: DecimalMark = ".") -> Response:
    """`decimal_mark` is the convention of the file that the answer came from, or "" if it has none."""
    text = normalised(raw)
    if is_blank(text):
        return Response(slot.label, raw, "blank", _NOTHING)
    judged = _judge_number(slot, draw, text, decimal_mark) if slot.type == "NAT" else _judge_letters(slot, draw, text)
    marks = slot.worth if judged.verdict == "correct" else _NOTHING
    if judged.verdict == "wrong" and slot.type == "MCQ":
        marks = -slot.worth * Fraction(marking.mcq_penalty)
    return Response(slot.label, raw, judged.verdict, marks, judged.diagnosis)


def _judge_letters(slot: Slot, draw: Draw, text: str) -> Judgement:
    chosen, key = read_letters(text[:200]), set(draw.key.split(";"))
    if chosen is None:
        return Judgement("unreadable", "This is not a choice from A, B, C and D.")
    if slot.type == "MCQ" and len(chosen) > 1:
        return Judgement("unreadable", "Several options are given, but this question takes one.")
    if chosen == key:
        return Judgement("correct")
    if slot.type == "MSQ":
        faults = [(key - chosen, "Left out"), (chosen - key, "Wrongly chosen")]
        return Judgement("wrong", " ".join(f"{what}: {listed(sorted(which))}." for which, what in faults if which))
    source = draw.sources[LETTERS.index(min(chosen))] if draw.sources else ""
    return Judgement("wrong", explain(slot, source) if source else "")


def _judge_number(slot: Slot, draw: Draw, text: str, decimal_mark: DecimalMark) -> Judgement:
    typed = read_number(text)
    if typed is None:
        return Judgement("unreadable", "This is not one number, with or without a known unit.")
    asked = parse_unit(slot.unit)
    factors = {factor for unit in typed.units if (factor := conversion(unit, asked)) is not None}
    if typed.units and not factors:
        wanted = f"in {asked.printed}" if slot.unit else "a plain number"
        return Judgement("wrong", f"{typed.units[0].printed} is the wrong kind of unit: the answer is {wanted}.")
    low, high = map(float, draw.key.split(" to "))

    def answers(reading: Reading) -> list[float]:
        return [_as_asked(reading.value, factor, typed, draw, low, high) for factor in sorted(factors) or [1.0]]

    def rights(readings: list[Reading]) -> set[bool]:
        return {low <= answer <= high for reading in readings for answer in answers(reading)}

    # A point is a decimal point unless the file writes decimal commas; a comma follows the file.
    readings = [each for each in typed.readings if each.mark != "," or "," in text or decimal_mark == ","]
    usual = [each for each in readings if each.mark == (decimal_mark if "," in text else ".")] or readings
    if rights(usual) == {True}:
        assumed = f"Read as {usual[0].value:g}, by the decimal mark of the file." if "," in text else ""
        return Judgement("correct", assumed if len(rights(readings)) > 1 else "")
    if True in rights(readings):
        meanings = sorted({f"{answer:g}" for reading in readings for answer in answers(reading)})
        return Judgement("unreadable", f"This could mean {listed(meanings, 'or')}, and only one of them is right.")
    answer = answers(usual[0])[0]
    mistake = named_mistake(draw, answer)
    return Judgement("wrong", explain(slot, mistake) if mistake else slip(slot, draw, answer))


def _as_asked(value: float, factor: float, typed: TypedNumber, draw: Draw, low: float, high: float) -> float:
    """The number in the unit and scale of the answer box.

    A student who writes a unit or a power of ten of their own is giving the whole value, not a multiple of the
    box's scale. One who only copies the box's unit still means the multiple.
    """
    whole = tidy(value * factor / 10.0**draw.scale)
    if not draw.scale or not (typed.units or typed.has_power):
        return tidy(value * factor)
    return tidy(value) if factor == 1 and low <= tidy(value) <= high else whole
