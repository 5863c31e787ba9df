"""What the cells of a column hold, judged from a sample of its rows."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise, takewhile
from operator import eq

from gatesmith.files.output import without_guard
from gatesmith.people.names import looks_like_name
from gatesmith.people.rolls import is_at_risk, is_mangled, looks_like_roll, shape

Row = tuple[int, list[str]]

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad"))
_TIDY = re.compile(r"(?:[A-Za-z0-9][!-~]*(?: [!-~]+)*)?")
_EMAIL = re.compile(r"[^\s@]+@[^\s@]+\.\w+")


def tidied(text: str) -> str:
    """A roll, name or paper id without the spaces and marks that nobody sees, or that kept it as text."""
    if _TIDY.fullmatch(text):
        return text
    text = re.sub(r'^="(.*)"$', r"\1", " ".join(text.translate(_INVISIBLE).split()))
    is_guarded = text[:1] == "'" and (is_at_risk(text[1:]) or looks_like_roll(text[1:]))
    return text[1:] if is_guarded else without_guard(text)


def are_tidy(texts: list[str]) -> bool:
    """A quick test of a whole column. It may say no of one that is."""
    joined = f"|{'|'.join(texts)}|"
    return (
        joined.isascii() and joined.isprintable() and not any(map(joined.__contains__, ("  ", "| ", " |", "|'", "|=")))
    )


def is_email(text: str) -> bool:
    return "@" in text and len(text) < 255 and bool(_EMAIL.fullmatch(text))


def cell_at(cells: Sequence[str], at: int | None) -> str:
    return tidied(cells[at]) if at is not None and at < len(cells) else ""


class Column:
    """`values` are the cells that hold anything. Each measure is a share of them."""

    def __init__(self, at: int, rows: Sequence[Row]) -> None:
        self.at, self._rows = at, rows

    @cached_property
    def values(self) -> list[str]:
        return [text for _, cells in self._rows if (text := cell_at(cells, self.at)).strip("-")]

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(value)) for value in self.values) / max(len(self.values), 1)

    @property
    def filled(self) -> float:
        return len(self.values) / max(len(self._rows), 1)

    @cached_property
    def unique(self) -> float:
        """Rolls that a spreadsheet has rounded to one value were once distinct."""
        kept = [value.casefold() for value in self.values if not is_mangled(value)]
        return len(set(kept)) / len(kept) if kept else 1.0

    @cached_property
    def ids(self) -> list[str]:
        return [value for value in self.values if looks_like_roll(value)]

    @cached_property
    def pattern(self) -> str:
        return Counter(map(shape, self.ids)).most_common(1)[0][0] if self.ids else ""

    @cached_property
    def kinship(self) -> float:
        """How much of each id its neighbour shares. Rolls run in series, and phone numbers do not."""
        shares = [sum(takewhile(bool, map(eq, a, b))) / len(a) for a, b in pairwise(sorted(set(self.ids)))]
        return sum(shares) / len(shares) if shares else 0.0

    @cached_property
    def counts_rows(self) -> bool:
        """Whether it runs 1, 2, 3..., perhaps starting again for each batch."""
        numbers = [int(float(each)) for each in self.values if re.fullmatch(r"[1-9]\d{0,4}\.?0?", each)]
        steps = sum(b in (a + 1, 1) for a, b in pairwise(numbers))
        starts_low = bool(numbers) and min(numbers) < 100
        return starts_low and len(numbers) >= 0.5 * len(self.values) and steps >= 0.7 * (len(numbers) - 1)

    @property
    def holds_names(self) -> bool:
        return self.share(looks_like_name) >= 0.7 and self.unique >= 0.6

    @property
    def holds_emails(self) -> bool:
        return self.share(is_email) >= 0.5
