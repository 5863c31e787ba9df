"""The four options of a concept question: statements from a pool, or ways to match two lists."""

from collections.abc import Sequence

from gatesmith.bank.questions import Statement
from gatesmith.exam.dice import Dice

LEFT_LETTERS = "PQRS"
# How many of an MSQ's options are right. Drawing from this makes all fifteen keys equally likely.
_MSQ_SIZES = (1,) * 4 + (2,) * 6 + (3,) * 4 + (4,)


def pick_statements(pool: Sequence[Statement], right: Sequence[bool], several: bool, dice: Dice) -> list[int] | None:
    """Four statements on different points, of which one is `right`, or for an MSQ one or more."""
    size = _MSQ_SIZES[dice.below(len(_MSQ_SIZES))] if several else 1
    for count in sorted(range(1, 5 if several else 2), key=lambda each: abs(each - size)):
        if sum(right) < count or len(right) - sum(right) < 4 - count:
            continue
        for _ in range(12):
            wanted = {True: count, False: 4 - count}
            picks: list[int] = []
            covered: set[str] = set()
            for at in dice.shuffled(range(len(pool))):
                if wanted[right[at]] and not covered & pool[at].about:
                    wanted[right[at]] -= 1
                    covered |= pool[at].about
                    picks.append(at)
            if len(picks) == 4:
                return picks
    return None


def matchings(dice: Dice) -> tuple[list[int], list[str]]:
    """The order of the right-hand list, and four matchings with the key first.

    Each item has two partners across the options, twice each, so a vote among the options reveals nothing.
    """
    a, b, c, d = dice.shuffled(range(4))
    swaps: tuple[dict[int, int], ...] = ({}, {a: b, b: a}, {c: d, d: c}, {a: b, b: a, c: d, d: c})
    while True:
        order = dice.shuffled(range(4))
        options = [[order.index(swap.get(at, at)) + 1 for at in range(4)] for swap in swaps]
        # Straight across would look like lists that nobody had shuffled.
        if [1, 2, 3, 4] not in options:
            return order, [", ".join(map("{}-{}".format, LEFT_LETTERS, partners)) for partners in options]
