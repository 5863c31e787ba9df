"""Judge the answer to a numerical question."""

from collections.abc import Callable

from gatesmith.bank.schema import Temperature
from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import parse_unit
from gatesmith.content.plain import plain
from gatesmith.errors import listed
from gatesmith.exam.asked import asked, whole_text
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Slot
from gatesmith.grading.conversions import Conversion, conversions, has_sense
from gatesmith.grading.diagnosis import explain, named_mistake, slip
from gatesmith.grading.keys import Key
from gatesmith.grading.results import Response
from gatesmith.grading.senses import Signs, signs_of
from gatesmith.grading.typed import DecimalMark, Reading, TypedNumber, read_number

# Gives the question as it was put. That is slow, so it is called only where the key alone cannot settle an answer.
Pose = Callable[[], Posed] | None


def temperature_asked(pose: Pose) -> Temperature | None:
    posed = pose() if pose else None
    return posed.template.temperatures.kinds.get(posed.part.ask.name) if posed and posed.part.ask else None


def judge_number(
    response: Response, slot: Slot, draw: Draw, key: Key, text: str, decimal_mark: DecimalMark, pose: Pose
) -> None:
    typed, unit = read_number(text), parse_unit(slot.unit)
    if typed is None:
        response.verdict, response.diagnosis = "unreadable", "This is not one number, with or without a known unit."
        return
    ways = conversions(typed, unit, lambda: temperature_asked(pose))
    if not ways and typed.units[0][0].text == "K":
        response.verdict, response.diagnosis = "unreadable", "A lone k may mean a thousand, or be half of a unit."
        return
    if not ways:
        wanted = f"in {unit.printed}" if slot.unit else "a plain number"
        response.verdict = "wrong"
        response.diagnosis = f"{typed.units[0][0].printed} is the wrong kind of unit: the answer is {wanted}."
        return
    signs = _signs(typed, draw, pose) if has_sense(typed, unit) else None

    def answers(readings: list[Reading]) -> list[float]:
        values = [each.value for each in readings]
        values = [sign * abs(value) for value in values for sign in signs.possible] if signs else values
        return [_as_asked(value, way, typed, draw, key) for value in values for way in ways]

    # A point is a decimal point unless the file writes decimal commas; a comma follows the file.
    readings = [each for each in typed.readings if each.mark != "," or "," in text or decimal_mark == ","]
    readings = readings or list(typed.readings)
    usual = answers([each for each in readings if each.mark == (decimal_mark if "," in text else ".")] or readings)
    possible = answers(readings)
    if all(map(key.holds, usual)):
        response.verdict, response.value = "correct", usual[0] * 10.0**draw.scale
        if "," in text and not all(map(key.holds, possible)):
            response.doubt = response.diagnosis = f"Read as {usual[0]:g}, by the decimal mark of the file."
        elif signs and signs.guessed:
            response.doubt = f"The question sets no sign for '{typed.sense}', so only the size is marked."
    elif any(map(key.holds, possible)):
        meanings = listed(sorted({f"{answer:g}" for answer in possible}), "or")
        response.verdict = "unreadable"
        response.diagnosis = f"This could mean {meanings}, and only one of them is right."
    else:
        judge_value(response, slot, draw, key, usual[0], bare=not typed.units)
        if not response.mistake and ways[0].shift and key.holds(typed.readings[0].value):
            response.diagnosis = f"The number is right in {unit.printed}, but kelvin and °C have different zeros."


def judge_value(response: Response, slot: Slot, draw: Draw, key: Key, answer: float, bare: bool) -> None:
    """`answer` is in the unit and scale of the answer box. `bare` is set if it was typed with no unit."""
    if slot.unit == "microstrain" and bare and key.holds(tidy(answer * 1e6)):
        # A strain is a plain number, and may be given as one.
        answer = tidy(answer * 1e6)
    response.value = answer * 10.0**draw.scale
    if key.holds(answer):
        response.verdict = "correct"
        return
    response.verdict, response.mistake = "wrong", named_mistake(draw, answer) or ""
    response.diagnosis = explain(slot, response.mistake) if response.mistake else slip(slot, draw, answer)
    if slot.unit == "percent" and bare and key.holds(tidy(100 * answer)):
        response.doubt = "A spreadsheet stores 25% as 0.25. If it did that here, type the answer with no % sign."


def in_the_box(value: float, draw: Draw, key: Key) -> float:
    """A bare number is a multiple of the box's scale, unless it makes sense only as the whole value.

    A spreadsheet keeps `4.17e6` as 4170000, so the two must be marked alike.
    """
    if not draw.scale or key.holds(value):
        return value
    whole = tidy(value / 10.0**draw.scale)
    return whole if key.holds(whole) or (named_mistake(draw, whole) and not named_mistake(draw, value)) else value


def _as_asked(value: float, way: Conversion, typed: TypedNumber, draw: Draw, key: Key) -> float:
    """The number in the unit and scale of the answer box.

    A student who writes a unit or a power of ten of their own is giving the whole value, not a multiple of the
    box's scale. One who only copies the box's unit still means the multiple.
    """
    converted = tidy(way.of(value))
    if way == Conversion() and not (typed.units or typed.has_power):
        return in_the_box(converted, draw, key)
    if not draw.scale or (way == Conversion() and key.holds(converted)):
        return converted
    return tidy(way.of(value) / 10.0**draw.scale)


def _signs(typed: TypedNumber, draw: Draw, pose: Pose) -> Signs:
    posed = pose() if pose else None
    question, sentence = (whole_text(posed), plain(asked(posed))) if posed else ("", "")
    return signs_of(typed.sense, typed.readings[0].value < 0, draw.value or 0.0, question, sentence)
