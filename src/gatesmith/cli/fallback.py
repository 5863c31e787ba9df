"""Spell out maths where the console's encoding lacks it, as a redirected Windows console does."""

import codecs
import re
import unicodedata

HANDLER = "gatesmith-spelt-out"

_SPELT = {
    "−": "-", "×": "x", "·": "*", "√": "sqrt", "∛": "cbrt", "≤": "<=", "≥": ">=", "≠": "!=", "∞": "infinity",
    "°": " deg", "′": "'", "’": "'", "–": "-", "…": "...", "µ": "u", "ϕ": "phi", "\u0304": "_bar",
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"


def _spell(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    if letter in _RAISED:
        inside_power = error.start and error.object[error.start - 1] in _RAISED
        return ("" if inside_power else "^") + "0123456789-"[_RAISED.index(letter)], error.start + 1
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    if greek:
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize(), error.start + 1
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _SPELT.get(letter, bare or "?"), error.start + 1


codecs.register_error(HANDLER, _spell)
