"""Any statically determinate beam, solved in numbers by singularity (Macaulay) functions.

Places run from the left end. Loads are downward, couples clockwise and sagging moments positive. The shear force
is positive where the forces to the left of a section add up to an upward one.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Term:
    """Adds `size` ⟨x − `at`⟩ to the `power` to the bending moment. A `couple` adds nothing to the shear force."""

    size: float
    at: float
    power: int
    couple: bool = False


def force_term(load: float, at: float) -> Term:
    return Term(-load, at, 1)


def couple_term(moment: float, at: float) -> Term:
    return Term(moment, at, 0, couple=True)


def distributed_couple_term(intensity: float) -> Term:
    """A couple on each unit of the whole length."""
    return Term(intensity, 0, 1, couple=True)


def linear_load_terms(start: float, end: float, first: float, last: float) -> list[Term]:
    """A load whose intensity goes linearly from `first` to `last`."""
    if end <= start:
        return []
    slope = (last - first) / (end - start)
    return [Term(-first / 2, start, 2), Term(-slope / 6, start, 3), Term(last / 2, end, 2), Term(slope / 6, end, 3)]


def moment_at(terms: Sequence[Term], x: float) -> float:
    """The bending moment just to the right of x."""
    return sum(term.size * (x - term.at) ** term.power for term in terms if x >= term.at)


def shear_at(terms: Sequence[Term], x: float) -> float:
    """The shear force just to the right of x."""
    acting = (term for term in terms if x >= term.at and not term.couple)
    return sum(term.size * term.power * (x - term.at) ** (term.power - 1) for term in acting)


def with_reactions(
    loads: Sequence[Term],
    length: float,
    props: Sequence[float],
    clamps: Sequence[float] = (),
    hinges: Sequence[float] = (),
) -> list[Term]:
    """The loads and the reactions that balance them. A prop gives a force, and a clamp a force and a couple.

    >>> terms = with_reactions([force_term(30, 2)], 6, props=[0, 6])
    >>> round(shear_at(terms, 1), 6), round(moment_at(terms, 2), 6)
    (20.0, 40.0)
    """
    unknowns = [force_term(1, at) for at in (*props, *clamps)] + [couple_term(1, at) for at in clamps]
    if len(unknowns) != 2 + len(hinges):
        raise ValueError("the beam is not statically determinate")
    # Rounding may leave a load a hair beyond the length.
    end = max(length, *(term.at for term in (*loads, *unknowns)))

    def unbalanced(terms: Sequence[Term]) -> list[float]:
        return [shear_at(terms, end), *(moment_at(terms, at) for at in (end, *hinges))]

    sizes = np.linalg.solve(np.array([unbalanced([term]) for term in unknowns]).T, -np.array(unbalanced(loads)))
    found = zip(unknowns, sizes.tolist(), strict=True)
    return [*loads, *(Term(term.size * size, term.at, term.power, term.couple) for term, size in found)]
