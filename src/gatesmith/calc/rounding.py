"""Rounding as it is taught: halves go away from zero, and minus zero is zero."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

import numpy as np

from gatesmith.calc.expr import Array

# 2.675 is stored a hair below its half. This lifts such values over it.
_LIFT = 1 + 1e-12
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def magnitudes(values: Array) -> Array:
    """The power of ten of each leading digit; 0 for zero and for what is not finite."""
    with np.errstate(all="ignore"):
        powers = np.floor(np.log10(np.abs(values) * _LIFT))
    return np.where(np.isfinite(powers), powers, 0.0)


def magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value)) + 1e-12) if value and math.isfinite(value) else 0


def to_figures(values: Array, figures: int) -> Array:
    """Round a batch to significant figures."""
    with np.errstate(all="ignore"):
        shift = 10.0 ** (figures - 1 - magnitudes(values))
        rounded: Array = np.sign(values) * np.floor(np.abs(values) * shift * _LIFT + 0.5) / shift
    return rounded


def tidy(value: float) -> float:
    """Drop the float noise that a trip through SI units leaves.

    >>> tidy(0.1 + 0.2)
    0.3
    """
    return float(f"{value:.13g}") + 0.0


def fixed(value: float, decimals: int) -> str:
    """Print with a set number of decimals.

    >>> fixed(2.675, 2), fixed(-0.5, 0), fixed(-0.001, 2)
    ('2.68', '-1', '0.00')
    """
    if 0 <= decimals <= 15 and 1 <= (ticks := abs(value) * 10**decimals) < 1e9 and abs(ticks % 1 - 0.5) > 1e-3:
        # Away from a half and from zero, Python's own rounding agrees and is far quicker.
        return f"{value:.{decimals}f}"
    rounded = Decimal(f"{value:.13g}").quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    return f"{rounded if rounded else abs(rounded):f}"


def rounded(value: float, figures: int) -> float:
    """Round one number to significant figures."""
    return float(fixed(value, figures - 1 - magnitude(value))) if math.isfinite(value) else value
