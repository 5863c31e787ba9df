"""The range of answers that earns the marks, for a whole batch of draws at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gatesmith.bank.tolerance import Tolerance
from gatesmith.calc.evaluate import Arithmetic
from gatesmith.calc.expr import Array, Mask
from gatesmith.calc.rounding import fixed, magnitudes

DEFAULT = Tolerance(relative=0.01)
WIDEST_HONEST = 0.05
_WIDEST_READING = 0.08
# With no share of the key to go by, a key of zero allows this much in the unit asked.
_WIDEST_ABOUT_ZERO = 0.05

# Working in another order rounds a little differently, so a band reaches this far past each hand calculation.
_ROOM = 1.1

# Ways in which an honest student works. A band holds the answers of all of them.
BY_HAND = (
    Arithmetic(pi=3.14, step_figures=4),
    Arithmetic(step_figures=4, stock_nudge=-0.004),
    Arithmetic(pi=3.14, step_figures=4, function_figures=4, stock_nudge=0.004),
    Arithmetic(pi=3.14),
)


def scales(keys: Array) -> Array:
    """The power of ten in which each key is asked: none from 0.01 up to 100,000."""
    powers = magnitudes(keys)
    return np.where((powers >= 5) | (powers < -2), 3 * np.floor(powers / 3), 0.0)


@dataclass(frozen=True)
class Bands:
    """`keys` are in the unit asked. `low` and `high` count units of the last decimal, after the scale."""

    keys: Array
    scale: Array
    decimals: Array
    low: Array
    high: Array
    fair: Mask

    @property
    def tick(self) -> Array:
        """One unit of the last decimal."""
        return np.power(10.0, self.scale - self.decimals)

    def holds(self, values: Array) -> Mask:
        """Where a value would be marked right, once rounded as the question asks."""
        with np.errstate(all="ignore"):
            ticks = values / self.tick
        return (ticks >= self.low - 0.5) & (ticks <= self.high + 0.5)


def band_text(low: float, high: float, decimals: int) -> str:
    """A band as GATE's keys write it.

    >>> band_text(1522, 1554, 2), band_text(-1, 1, 2)
    ('15.22 to 15.54', '-0.01 to 0.01')
    """
    return f"{fixed(low / 10**decimals, decimals)} to {fixed(high / 10**decimals, decimals)}"


def bands_about(
    keys: Array, by_hand: Sequence[Array], tolerance: Tolerance | None, least_decimals: int, read: Sequence[Array] = ()
) -> Bands:
    """Bands that hold the tolerance, one unit of the last decimal, every hand calculation and every fair reading."""
    tolerance = tolerance or DEFAULT
    with np.errstate(all="ignore"):
        scale = scales(keys)
        powers = magnitudes(keys) - scale
        decimals = np.maximum(np.where(powers >= 1, np.maximum(3 - powers, 0), 2 - powers), least_decimals)
        tick = 10.0 ** (scale - decimals)
        allowed = np.maximum(np.maximum(np.abs(keys) * tolerance.relative, tolerance.absolute), tick)
        strays = [keys + (answers - keys) * _ROOM for answers in by_hand]
        strays += [answers + np.sign(answers - keys) * 0.005 * np.abs(keys) for answers in read]
        low = np.floor(np.minimum.reduce([keys - allowed, *strays]) / tick + 1e-7)
        high = np.ceil(np.maximum.reduce([keys + allowed, *strays]) / tick - 1e-7)
        widest = np.maximum(np.where(keys == 0, _WIDEST_ABOUT_ZERO, np.abs(keys) * WIDEST_HONEST), allowed)
        fair = np.logical_and.reduce([np.abs(answers - keys) <= widest for answers in by_hand])
        for answers in read:
            fair = fair & (np.abs(answers - keys) <= _WIDEST_READING * np.abs(keys))
    return Bands(keys, scale, decimals, low, high, fair)


def exact_bands(keys: Array, by_hand: Sequence[Array]) -> Bands:
    """For counts and stock sizes: the key alone, which every hand calculation must reach."""
    with np.errstate(all="ignore"):
        decimals = np.full(keys.shape, np.nan)
        for places in range(4, -1, -1):
            ticks = keys * 10**places
            decimals = np.where(np.abs(ticks - np.round(ticks)) < 1e-6, places, decimals)
        agree = [np.abs(answers - keys) <= 1e-9 * np.abs(keys) for answers in by_hand]
        ticks = np.round(keys * 10**decimals)
    fair = np.logical_and.reduce([np.isfinite(decimals), *agree])
    return Bands(keys, np.zeros_like(keys), decimals, ticks, ticks, fair)
