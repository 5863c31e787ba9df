"""How many wrong options are named mistakes, and how often a rule that ignores the question finds the key.

Run `python benchmarks/options.py [DRAWS]`. It draws every numerical MCQ of the bank.
A rule that ties shares its credit.
"""

import math
import sys
from collections import Counter
from collections.abc import Sequence

from gatesmith import load_bank
from gatesmith.exam.sampling import sample

_SIMPLE = (2, 3, 4, 8, 10, 16, math.sqrt(2), math.sqrt(3))


def scores(values: Sequence[float]) -> dict[str, list[float]]:
    """For each rule, a score for each option. The rule picks the highest."""

    def gap(one: float, other: float) -> float:
        return abs(one - other) / max(abs(one), abs(other))

    def is_multiple(one: float, other: float) -> bool:
        low, high = sorted((abs(one), abs(other)))
        return any(math.isclose(low * factor, high, rel_tol=0.01) for factor in _SIMPLE)

    others = [[other for other in values if other != one] for one in values]
    pairs = list(zip(values, others, strict=True))
    return {
        **{f"rank {rank + 1}": [float(one == sorted(values)[rank]) for one in values] for rank in range(4)},
        "most central": [-abs(one - sum(values) / 4) for one in values],
        "most simple multiples": [sum(is_multiple(one, other) for other in rest) for one, rest in pairs],
        "one of the closest pair": [-min(gap(one, other) for other in rest) for one, rest in pairs],
    }


def main(draws: int) -> None:
    hits: dict[str, float] = {}
    counts: Counter[str] = Counter()
    for template in load_bank().values():
        for question in template.questions.values():
            if not any(
                "mcq" in part.types and part.form in ("numeric", "inverse", "reading") for part in question.parts
            ):
                continue
            for posed in (each for parts in sample(template, question, "mcq", range(draws)) for each in parts):
                draw = posed.draw
                if draw.value is None or not draw.options:
                    continue
                counts.update(draws=1, named=sum(map(bool, draw.sources)))
                for rule, each in scores(list(map(float, draw.options))).items():
                    hits[rule] = hits.get(rule, 0) + (each["ABCD".index(draw.key)] == max(each)) / each.count(max(each))
    print(f"{counts['draws']:,} draws. Named mistakes: {counts['named'] / 3 / counts['draws']:.1%} of wrong options.")
    for rule, count in hits.items():
        print(f"{rule}: {count / counts['draws']:.1%}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 20)
