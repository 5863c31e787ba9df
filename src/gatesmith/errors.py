"""The one exception and the one warning that users see, and help in wording them."""

from collections.abc import Iterable
from difflib import get_close_matches


class GatesmithError(ValueError):
    """Bad input. The message names the file, the place and the mend."""


class DefaultsWarning(UserWarning):
    """Some results of `solve` rest on a given that was left out."""


def listed(words: Iterable[object], joint: str = "and") -> str:
    """Join words as a sentence would.

    >>> listed(["P", "d", "L"])
    'P, d and L'
    """
    *first, last = [str(word) for word in words] or [""]
    return f"{', '.join(first)} {joint} {last}" if first else last


def counted(count: float, noun: str) -> str:
    """A number with its noun.

    >>> counted(1, "mark"), counted(2.5, "mark")
    ('1 mark', '2.5 marks')
    """
    return f"{count:g} {noun}{'' if count == 1 else 's'}"


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the known names nearest to a mistyped one.

    >>> suggest("fatige", ["fatigue", "torsion"])
    'Did you mean fatigue?'
    """
    names = sorted(known)
    wanted = name.casefold()[:80]
    near = [each for each in names if each.casefold() == wanted]
    near = near or get_close_matches(wanted, names, n=3, cutoff=0.6)
    near += [each for each in names if len(wanted) > 2 and wanted in each.casefold() and each not in near]
    if not near and len(names) > 20:
        near = get_close_matches(wanted, names, n=3, cutoff=0)
    if near:
        return f"Did you mean {listed(near[:4], 'or')}?"
    return f"Choose from {listed(names, 'or')}." if names else "There are none to choose from."
