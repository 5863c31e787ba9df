"""Keep only the draws in which a problem that is turned round has one answer."""

from collections.abc import Iterable

import numpy as np

from gatesmith.bank.inverse import REACH, Inverse
from gatesmith.bank.steps import work
from gatesmith.calc.evaluate import Values, holds
from gatesmith.calc.expr import Expr, Mask

_POINTS = 120


def is_the_one_answer(
    inverse: Inverse, drawn: Values, solved: Values, is_signed: bool, possible: Iterable[Expr]
) -> Mask:
    """The answer must lead back to the known value and lie near the given that was drawn, and no other may do so."""
    name, known = inverse.unknown, drawn[inverse.known]
    answer = np.broadcast_to(solved[name], np.shape(known))
    with np.errstate(all="ignore"):
        back = work(inverse.path, {**drawn, name: answer})[inverse.known]
        sound = np.isclose(back, known, rtol=1e-6, atol=0) & (np.abs(answer - drawn[name]) <= 0.2 * np.abs(answer))
        shares = np.linspace(-1, 1, _POINTS)[:, None] + 1e-3
        if inverse.between:
            low, high = inverse.between
            tried = np.broadcast_to(low + (high - low) * (shares + 1) / 2, (_POINTS, len(answer)))
        else:
            tried = np.abs(answer) * np.sinh(shares * np.arcsinh(REACH)) if is_signed else answer * REACH**shares
        values = work(inverse.path, {**drawn, name: tried})
        gaps = values[inverse.known] - known
        for rule in (rule for rule in possible if rule.names <= values.keys()):
            gaps = np.where(holds(rule, values), gaps, np.nan)
        # At a pole the sign changes too, but the gap grows towards it from both sides.
        sizes = np.pad(np.abs(gaps), ((1, 1), (0, 0)), constant_values=np.inf)
        is_pole = (sizes[1:-2] > sizes[:-3]) & (sizes[2:-1] > sizes[3:])
        crossings = ((gaps[:-1] * gaps[1:] <= 0) & ~is_pole).sum(axis=0)
    return np.asarray(sound & (crossings <= 1))
