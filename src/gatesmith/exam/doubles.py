"""Two named mistakes made together. Their name is both names, joined by a plus sign."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice

from gatesmith.bank.steps import Mistake, Step
from gatesmith.calc.algebra import as_power, substituted

JOINT, TWO = " + ", "Two mistakes at once."
_MOST = 24
_OF_THE_RESULT = ("That ", "This ", "It is ", "You stopped ", "You gave ", "You found ")


def doubles(mistakes: Sequence[Mistake]) -> Iterator[tuple[Mistake, Mistake, Mistake]]:
    """Each two that one student could make, and the two as one.

    An explanation such as "That is the nominal stress" speaks of the result, and is true only of its mistake alone.
    """
    deeds = [each for each in mistakes if not each.why.source.startswith(_OF_THE_RESULT)]
    found = ((one, other, _both(one, other) or _both(other, one)) for one, other in combinations(deeds, 2))
    return islice(((one, other, both) for one, other, both in found if both), _MOST)


def _both(first: Mistake, second: Mistake) -> Mistake | None:
    """In one step, the second must be a slip that scales the step's own result, as `J / 2` does for `J`."""
    steps = dict(first.wrong_steps)
    for name, step in second.wrong_steps.items():
        earlier = steps.get(name)
        if earlier and (earlier.between or step.between or name in earlier.expr.names or not _scales(step)):
            return None
        steps[name] = replace(step, expr=substituted(step.expr, {name: earlier.expr})) if earlier else step
    return replace(first, name=first.name + JOINT + second.name, wrong_steps=steps)


def _scales(step: Step) -> bool:
    split = as_power(step.expr, step.name)
    return bool(split and split[1] == 1)


def singles(name: str, known: Container[str]) -> list[str]:
    """The named mistakes that a name stands for."""
    return [name] if name in known else name.split(JOINT)
