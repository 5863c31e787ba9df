"""A class's responses as a matrix, a row for each script.

A large class has millions of answers but far fewer distinct ones. So the matrix holds positions in a list of those,
and each fact about a response is looked up only once.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

if TYPE_CHECKING:
    from gatesmith.grading.results import Response

VERDICTS = ("correct", "partial", "wrong", "blank", "unreadable")


@dataclass(frozen=True, eq=False, repr=False)
class Tallies:
    distinct: "list[Response]"
    positions: NDArray[np.int32]

    def facts(self, fact: "Callable[[Response], object]", dtype: DTypeLike = object) -> NDArray[Any]:
        """For each distinct response. Index the result with `positions`."""
        return np.fromiter(map(fact, self.distinct), dtype, len(self.distinct))

    def where(self, verdict: str) -> NDArray[np.bool_]:
        found: NDArray[np.bool_] = self._verdicts == VERDICTS.index(verdict)
        return found

    @cached_property
    def _verdicts(self) -> NDArray[np.int8]:
        return self.facts(lambda each: VERDICTS.index(each.verdict), np.int8)[self.positions]

    def totals(self, floor: bool) -> list[Fraction]:
        """Exact, as whole numbers over a common denominator."""
        marks = {exact: Fraction(exact) for exact in {each.exact for each in self.distinct}}
        unit = math.lcm(*(each.denominator for each in marks.values()))
        parts = {exact: int(each * unit) for exact, each in marks.items()}
        sums = self.facts(lambda each: parts[each.exact], np.int64 if unit < 10**12 else object)[self.positions]
        fraction = cache(lambda total: Fraction(max(total, 0) if floor else total, unit))
        return list(map(fraction, sums.sum(axis=1).tolist()))
