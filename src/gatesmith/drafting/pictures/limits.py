"""How much a picture may ask for. A bank is data, and must not be able to hang the program or a PDF viewer."""

from collections import Counter

MOST_BYTES = 2_000_000
DEEPEST = 64
TOO_LARGE = "has a size or position too large to draw. Remove that shape."

_SIMPLIFY = "Simplify it, or export it as PNG."
# Whatever is drawn counts each time, so copies made by <use>, markers and patterns count too.
_LIMITS = {
    "pixels": (25_000_000, "Scale it down to about 2000 pixels across."),
    "elements": (20_000, _SIMPLIFY),
    "elements once its copies are drawn": (40_000, _SIMPLIFY),
    "points": (150_000, _SIMPLIFY),
    "dashes": (100_000, "Use longer dashes."),
    "pattern tiles": (1_000_000, "Use a coarser pattern."),
    "letters": (10_000, "Move some of its words into the question."),
    "steps of styling": (1_000_000, _SIMPLIFY),
}


class RefusedError(Exception):
    """The rest of a sentence that starts with the picture's name."""


class Budget:
    def __init__(self) -> None:
        self._spent: Counter[str] = Counter()

    def spend(self, what: str, count: float = 1) -> None:
        most, mend = _LIMITS[what]
        self._spent[what] += int(min(count, most + 1))
        if self._spent[what] > most:
            raise RefusedError(f"has more than {most:,} {what}. {mend}")


def too_heavy(name: str, size: int) -> str:
    return (
        f"The picture {name} is {size / 1e6:.1f} MB, which is over the limit of {MOST_BYTES / 1e6:g} MB. "
        "Scale it down, or save it as JPEG."
    )
