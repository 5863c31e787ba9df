"""Which options an answer chooses: by their letters, or by their text, as forms and Moodle record them."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import conversion, parse_unit
from gatesmith.content.blocks import LETTERS
from gatesmith.exam.stored import Draw, Slot
from gatesmith.grading.typed import read_letters, read_number

# Gives the text of a draw's options. It is called only when letters do not settle the answer, since it is slow.
OptionTexts = Callable[[], Sequence[str]]

_LONGEST = 2000
_LETTERED = re.compile(r"(?i)(?:^|(?<=[;,] )|(?<=;))\(?([A-D])[.):] ")


def read_choice(slot: Slot, draw: Draw, text: str, texts: OptionTexts) -> frozenset[str] | None:
    """None if the text is not a choice of options, or if a letter and the text after it disagree."""
    if len(text) > _LONGEST:
        return None
    if chosen := read_letters(text):
        return chosen
    lettered = frozenset(letter.upper() for letter in _LETTERED.findall(text))
    bare = _LETTERED.sub("", text).strip(" ;")
    chosen = _by_value(slot, draw, bare, bool(lettered)) if draw.sources else _by_text(bare, texts())
    return chosen if chosen and lettered in (chosen, frozenset()) else None


def _by_value(slot: Slot, draw: Draw, text: str, lettered: bool) -> frozenset[str]:
    typed = read_number(text)
    # A bare 2 may be the second option or the option whose value is 2.
    if typed is None or (text in ("1", "2", "3", "4") and not lettered):
        return frozenset()
    asked = parse_unit(slot.unit)
    factors = [factor for unit in typed.units or (asked,) if (factor := conversion(unit, asked))]
    scale = 10.0**draw.scale if typed.has_power else 1
    values = {tidy(reading.value * factor / scale) for reading in typed.readings for factor in factors}
    return frozenset(letter for letter, option in zip(LETTERS, draw.options, strict=True) if float(option) in values)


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
    text = unicodedata.normalize("NFKC", text).casefold().replace("−", "-")
    return "".join(re.findall(r"[^\W_]|[<>≤≥+]|[-.](?=\d)", text))
