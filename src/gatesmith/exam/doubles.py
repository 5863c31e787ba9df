"""Two named mistakes made together. Their name is both names, joined by a plus sign."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, islice

from gatesmith.bank.steps import Mistake
from gatesmith.calc.algebra import substituted

JOINT = " + "
_MOST = 24


def doubles(mistakes: Sequence[Mistake]) -> Iterator[tuple[Mistake, Mistake, Mistake]]:
    """Each two that one student could make, and the two as one."""
    found = ((one, other, _both(one, other) or _both(other, one)) for one, other in combinations(mistakes, 2))
    return islice(((one, other, both) for one, other, both in found if both), _MOST)


def _both(first: Mistake, second: Mistake) -> Mistake | None:
    """In one step, the second must be a slip that builds on the step's own result, as `J / 2` does for `J`."""
    steps = dict(first.wrong_steps)
    for name, step in second.wrong_steps.items():
        earlier = steps.get(name)
        if earlier and (earlier.between or step.between or name in earlier.expr.names or name not in step.expr.names):
            return None
        steps[name] = replace(step, expr=substituted(step.expr, {name: earlier.expr})) if earlier else step
    return replace(first, name=first.name + JOINT + second.name, wrong_steps=steps)


def singles(name: str, known: Container[str]) -> list[str]:
    """The named mistakes that a name stands for."""
    return [name] if name in known else name.split(JOINT)
