"""How alike two spellings of a name are."""

import re
import unicodedata
from collections.abc import Callable
from difflib import SequenceMatcher
from enum import IntEnum
from functools import lru_cache

_TITLES = frozenset(("mr", "ms", "mrs", "miss", "shri", "smt", "kum"))


class Likeness(IntEnum):
    """`PART` is a name cut short or to initials, and `NEAR` one that is also spelt a little differently."""

    CLASH = 0
    NEAR = 1
    PART = 2
    SAME = 3


@lru_cache(maxsize=50_000)
def name_words(name: str) -> tuple[str, ...]:
    """In alphabetical order, since the surname may come first or last."""
    bare = re.sub(r"[\u0300-\u036f'’`]", "", unicodedata.normalize("NFKD", name[:200])).casefold()
    return tuple(sorted(word for word in re.split(r"[\s.,;()_-]+", bare) if word and word not in _TITLES))


def looks_like_name(text: str) -> bool:
    letters = sum(unicodedata.category(each)[0] in "LM" for each in text[:80])
    return letters >= 3 and len(text) <= 80 and not re.search(r"[\d@:/=<>;?]", text) and text.count(" ") <= 7


def likeness(one: str, other: str) -> Likeness:
    """
    >>> [likeness("Anita Kumar", name).name for name in ("KUMAR, Anita", "Anita K.", "Anitha Kumar", "Vikram Kumar")]
    ['SAME', 'PART', 'NEAR', 'CLASH']
    """
    a, b = name_words(one), name_words(other)
    if a == b or re.sub(r"[\W_]", "", one.casefold()) == (re.sub(r"[\W_]", "", other.casefold()) or None):
        return Likeness.SAME
    few, many = sorted((_initials_apart(a), _initials_apart(b)), key=len)
    if _pair_off(few, many, str.__eq__):
        return Likeness.PART
    return Likeness.NEAR if _pair_off(few, many, _spelt_alike) else Likeness.CLASH


def _initials_apart(words: tuple[str, ...]) -> list[str]:
    return [each for word in words for each in (word if re.fullmatch("[b-df-hj-np-tv-xz]{2,3}", word) else [word])]


def _spelt_alike(a: str, b: str) -> bool:
    if a == b or min(len(a), len(b)) < 3 or re.search(r"\d", a + b):
        return a == b
    return a.startswith(b) or b.startswith(a) or SequenceMatcher(None, a, b).ratio() >= 0.8


def _pair_off(few: list[str], many: list[str], alike: Callable[[str, str], bool]) -> bool:
    """Whether each word of the shorter name has its own partner, and at least one of them is a whole word."""
    spare, left = list(many), []
    for word in few:
        if partner := next((each for each in sorted(spare, key=word.__ne__) if alike(word, each)), None):
            spare.remove(partner)
        else:
            left.append(word)
    if not any(len(word) > 1 and word not in left for word in few):
        return False
    for word in left:
        partner = next((each for each in spare if each[0] == word[0] and 1 in (len(each), len(word))), None)
        if partner is None:
            return False
        spare.remove(partner)
    return True
