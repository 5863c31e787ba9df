"""Units as a person in a hurry types them: with any capitals, with gaps, or in the plural."""

import re
from functools import cache, lru_cache
from itertools import product

from gatesmith.calc.unit_table import EVERYDAY, SPELLINGS
from gatesmith.calc.unit_text import MAX_LENGTH, Powers, as_spelt, readings

# An o may stand for the degree sign, but not in "mm of water".
_SCALE_OF_DEGREES = (
    r"(?i)(?:[°º]|\^[0o]|\b(?:o(?!f )|deg(?:ree)?s?))[ .]*(cel[cs]ius|centigrade|c|kelvin|k|fahrenheit|f)\b"
)
_SCALES = {"c": "degC", "k": "K", "f": "degF"}
# Too loose for a template, but the unit that was asked tells which is meant.
_LOOSE = {"C": ["degC"], "F": ["degF"], "lb": ["lbf"], "lbs": ["lbf"], "ton": ["tonne", "TR"], "d": ["day"]}


def _as_typed(word: str) -> list[str]:
    return as_spelt(word) + _LOOSE.get(word, [])


def _in_any_case(word: str) -> list[str]:
    names = _by_lower_case().get(word.lower(), [])
    # Nm and Ns hold a newton, whatever was asked.
    return [] if word in ("Nm", "Ns") else names


@cache
def _by_lower_case() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for word in (*SPELLINGS, *_LOOSE):
        found.setdefault(word.lower(), []).extend(_as_typed(word))
    return {word: sorted(dict.fromkeys(names), key=lambda name: name not in EVERYDAY) for word, names in found.items()}


@lru_cache(maxsize=1024)
def typed_readings(text: str) -> tuple[tuple[Powers, ...], ...]:
    """What `text` may mean, in groups from the likeliest down.

    First comes the text as it stands, then with any capitals, then with gaps closed, as in `M Pa` or `m.m`, then as a
    plural, and then with no leading "in".
    """
    if len(text) > MAX_LENGTH:
        return ()
    text = re.sub(_SCALE_OF_DEGREES, lambda match: _SCALES[match[1][0].lower()], text)
    first, *rest = re.split(r"(?<=[^\W\d])([ .-]+)(?=[^\W\d])", text)
    closings = product(*((gap, "") for gap in rest[::2])) if len(rest) <= 8 else []
    closed = [first + "".join(gap + word for gap, word in zip(gaps, rest[1::2], strict=True)) for gaps in closings]
    singular, unled = [text[:-1]] if text.endswith("s") else [], [text[3:]] if text.startswith("in ") else []
    groups = (
        tuple(dict.fromkeys(powers for each in texts for powers in readings(each, lookup)))
        for texts in ([text], closed[1:], singular, unled)
        for lookup in (_as_typed, _in_any_case)
    )
    return tuple(dict.fromkeys(filter(None, groups)))
