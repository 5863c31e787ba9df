"""Which options an answer chooses: by their letters, or by their text, as forms and Moodle record them."""

import re
import unicodedata
from collections.abc import Sequence

from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import parse_unit
from gatesmith.content.blocks import LETTERS
from gatesmith.content.plain import plain
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Slot
from gatesmith.grading.conversions import conversions
from gatesmith.grading.numbers import Pose, temperature_asked
from gatesmith.grading.typed import normalised, read_letters, read_number

_LONGEST = 2000
# Plain text loses what tells such options apart, so an export puts its letter in each.
LETTERED_FORMS = ("symbolic", "ratio", "diagram", "fact")
_LETTERED = re.compile(r"(?i)(?:^|(?<=[;,] )|(?<=;))\(?([A-D])[.):] ")


def read_choice(slot: Slot, draw: Draw, text: str, pose: Pose) -> frozenset[str] | None:
    """None if the text is not a choice of options, or if a letter and the text after it disagree."""
    if len(text) > _LONGEST:
        return None
    if chosen := read_letters(text):
        return chosen
    lettered = frozenset(letter.upper() for letter in _LETTERED.findall(text))
    bare, posed = _LETTERED.sub("", text).strip(" ;"), pose() if pose else None
    if posed and posed.part.form in LETTERED_FORMS and (chosen := _by_whole_text(text, posed)):
        return chosen
    if draw.sources:
        chosen = _by_value(slot, draw, bare, pose) if draw.value is not None else frozenset()
    else:
        chosen = _by_text(bare, [plain(each) for each in posed.options()] if posed else draw.options or [""] * 4)
    return chosen if chosen and lettered in (chosen, frozenset()) else None


def _by_whole_text(text: str, posed: Posed) -> frozenset[str]:
    """Here every sign counts, since 1/8 is not 18. A letter stands unless the text is that of another option."""
    leading = _LETTERED.match(text)
    rest = _tight(text[leading.end() if leading else 0 :])
    texts = [_tight(plain(each)) for each in posed.options()] if not posed.part.drawn else []
    named = [letter for letter, option in zip(LETTERS, texts, strict=False) if option == rest]
    if leading and (not named or leading[1].upper() in named or leading[0].startswith("(")):
        return frozenset(leading[1].upper())
    return frozenset(named if len(named) == 1 and not leading else ())


def _tight(text: str) -> str:
    return normalised(text).replace(" ", "")


def _by_value(slot: Slot, draw: Draw, text: str, pose: Pose) -> frozenset[str]:
    typed = read_number(text)
    if typed is None or len(typed.sense) > 1:
        return frozenset()
    ways = conversions(typed, parse_unit(slot.unit), lambda: temperature_asked(pose))
    # A spreadsheet keeps no trace of a power of ten, so a bare number may be the whole value too.
    for scale in [draw.scale] if typed.has_power else [0, draw.scale]:
        values = {tidy(way.of(reading.value) / 10.0**scale) for reading in typed.readings for way in ways}
        if chosen := [letter for letter, option in zip(LETTERS, draw.options, strict=True) if float(option) in values]:
            return frozenset(chosen)
    return frozenset()


def _by_text(text: str, options: Sequence[str]) -> frozenset[str]:
    """Options may hold the commas and semicolons that also join them, so whole options are taken out in turn."""
    squashed = [_squashed(option) for option in options]
    rest, chosen = _squashed(text), set()
    for option, letter in sorted(zip(squashed, LETTERS, strict=True), key=lambda pair: -len(pair[0])):
        if option and option in rest and squashed.count(option) == 1:
            rest = rest.replace(option, "|", 1)
            chosen.add(letter)
    return frozenset() if rest.strip("|") else frozenset(chosen)


def _squashed(text: str) -> str:
    """Letters, digits and signs alone, since each program spaces and marks up maths in its own way."""
    text = unicodedata.normalize("NFKC", text).casefold().replace("−", "-").replace(" ", "")
    return "".join(re.findall(r"[^\W_]|[<>≤≥+]|[-.](?=\d)", text))
