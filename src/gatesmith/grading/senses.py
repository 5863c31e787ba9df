"""A word that gives an answer its sense, as in `12.5 (compressive)`. The question decides what sign it stands for."""

import re
from dataclasses import dataclass

# In the first three, the first sense is the one that engineers usually take as positive.
_OPPOSITES = (
    (r"t|tens(?:ile|ion|\.)?|pull", r"c|comp(?:ressive|ression|ressed|r?\.?)|push|thrust|crushing"),
    (r"sag(?:ging)?", r"hog(?:ging)?"),
    (
        r"increases?|rise|elongation|extension|expansion|longer|gain",
        r"decreases?|reduction|fall|drop|contraction|shortening|shorter|loss",
    ),
    (r"(?:anti|counter)[- ]?clock ?wise|[ac]\.?c\.?w\.?|↺", r"(?<!anti-)(?<!counter-)clock ?wise|c\.?w\.?|↻"),
    (r"up(?:wards?)?|↑", r"down(?:wards?)?|↓"),
    (r"right(?:wards?)?|→", r"left(?:wards?)?|←"),
    (r"outwards?", r"inwards?"),
)
_WITH_USUAL_SIGN = 3
SENSE_WORDS = "|".join(words for pair in _OPPOSITES for words in pair)


@dataclass(frozen=True)
class Signs:
    """The signs that the answer may have. `guessed` is set if the question hints at the one given, but no more."""

    possible: tuple[int, ...]
    guessed: bool = False


def signs_of(word: str, typed_minus: bool, key: float, question: str, asked: str) -> Signs:
    """`asked` is the sentence of the `question` that asks.

    >>> signs_of("compressive", False, 40, "Find the stress. Tension is positive.", "Find the stress.").possible
    (-1,)
    >>> signs_of("compressive", False, 40, "", "Find the compressive stress.").possible
    (1,)
    """
    signs = _signs(word, key, question, asked)
    if typed_minus and signs.possible != (-1,):
        # With no convention to go by, the minus stands. Against one, the answer contradicts itself.
        return Signs((-1,) if len(signs.possible) == 2 and key < 0 else (-1, 1))
    return signs


def _signs(word: str, key: float, question: str, asked: str) -> Signs:
    pair, side = next(
        (at, side) for at, both in enumerate(_OPPOSITES) for side in (0, 1) if re.fullmatch(f"(?i){both[side]}", word)
    )
    # Single letters in a question name points, not senses.
    own, other = (rf"\b(?=\w\w)(?:{_OPPOSITES[pair][each]})\b" for each in (side, 1 - side))
    usual = (1 - 2 * side,) if pair < _WITH_USUAL_SIGN else ()

    def says(pattern: str, text: str) -> bool:
        return bool(re.search(f"(?i){pattern}", text))

    if key > 0 and says(rf"magnitude|{own}", asked) and not says(r"positive|negative|\bsign\b", asked):
        return Signs((1,))
    for sense, way in ((own, 1), (other, -1)):
        for name, sign in (("positive", 1), ("negative", -1)):
            if says(rf"{sense}( \w+){{0,3}} {name}|{name} (if|for|when|in|is|means)( \w+){{0,2}} {sense}", question):
                return Signs((way * sign,))
    if key < 0:
        return Signs(usual or (1, -1))
    if says(other, asked):
        return Signs((1, -1))
    if usual != (-1,):
        return Signs((1,))
    return Signs((1, -1)) if says(other, question) else Signs((1,), guessed=True)
