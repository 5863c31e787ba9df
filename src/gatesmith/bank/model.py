"""The givens, steps and mistakes that a question works with: its template's, or a recasting of them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from gatesmith.bank.album import Album
from gatesmith.bank.givens import Given
from gatesmith.bank.steps import Mistake, Step, needed, work
from gatesmith.calc.evaluate import Values, evaluate
from gatesmith.calc.expr import Array
from gatesmith.content.quantities import Notation


@dataclass(frozen=True, eq=False)
class Model:
    """A name that is both a given and a step is drawn as the one and then worked out as the other.

    `forward` are the steps as the template orders them, before any was cut or turned round. A given that is named
    after one of them takes its value from them.
    """

    givens: dict[str, Given]
    steps: dict[str, Step]
    mistakes: dict[str, Mistake]
    notation: Notation
    forward: dict[str, Step]
    album: Album

    def in_si(self, givens: Mapping[str, float | str] | Mapping[str, Array]) -> dict[str, Array]:
        return {
            name: np.asarray(value, dtype=np.float64) * self.givens[name].unit.factor
            for name, value in givens.items()
            if not self.givens[name].is_text
        }

    def inputs(self, names: Iterable[str]) -> frozenset[str]:
        """The givens that a student needs to work out the names."""
        return frozenset(name for name in needed(names, self.steps) if name in self.givens and name not in self.steps)

    def steps_for(self, names: Iterable[str]) -> list[Step]:
        wanted = needed(names, self.steps)
        return [step for name, step in self.steps.items() if name in wanted]

    def solve(self, names: Iterable[str], numbers: Values, mistake: Mistake | None = None) -> dict[str, Array]:
        used = (name for step in mistake.wrong_steps.values() for name in step.expr.names) if mistake else ()
        return work(self.steps_for({*names, *used}), numbers, mistake=mistake)

    def derived(self, given: Given, numbers: Values) -> Array:
        """A given that has a formula, before it is rounded."""
        assert given.formula
        wanted = needed(given.formula.names, self.forward) if given.formula.name == given.name else ()
        return evaluate(given.formula, work((step for name, step in self.forward.items() if name in wanted), numbers))

    def sample(self, fixed: Mapping[str, float | str], count: int = 7) -> dict[str, Array]:
        """A few sets of values on which to test a formula. They need not meet `require`."""
        values: dict[str, Array] = {}
        for name, given in self.givens.items():
            if given.is_text:
                continue
            if name in fixed:
                values |= self.in_si({name: np.full(count, fixed[name])})
            elif given.formula:
                values[name] = np.broadcast_to(self.derived(given, values), count)
            else:
                picks = np.linspace(0, len(given.values) - 1, count).round().astype(int)
                # Two givens with one range must not always be equal, or their ratio would hide a fault.
                values |= self.in_si({name: np.roll(np.array(given.values)[picks], len(values))})
        return values


def alike(a: Array, b: Array) -> bool:
    """Wherever both have values."""
    with np.errstate(all="ignore"):
        return not (np.abs(a - b) > 1e-9 * np.maximum(np.abs(a), np.abs(b))).any()
