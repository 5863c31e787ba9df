"""The four options of a numerical MCQ."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from gatesmith.calc.rounding import fixed, magnitude
from gatesmith.exam.dice import Dice
from gatesmith.exam.doubles import JOINT

# A mistake further off than this factor would be ruled out at a glance.
_FURTHEST = 12
_APART, _FILLERS_APART = 0.03, 0.07


@dataclass(frozen=True)
class Target:
    """A key with its band. `stock` is the spacing or the list of sizes of an exact key, and otherwise empty."""

    key: float
    low: float
    high: float
    plausible: tuple[float, float]
    stock: tuple[float, ...]


@dataclass(frozen=True)
class NumberOptions:
    """Printed values and the mistake behind each, with the key first."""

    printed: list[str]
    sources: list[str]
    scale: int


def number_options(
    target: Target, mistakes: Mapping[str, float], rank: int, dice: Dice, spare: Mapping[str, float]
) -> NumberOptions | None:
    """Options of which exactly `rank` lie below the key: mistakes, then `spare` ones, then fillers, if they fit."""
    key, gap = target.key, (target.high - target.low) / 2
    chosen = [(key, "")]
    candidates = [
        (value, name)
        for name, value in dice.shuffled(list(mistakes.items()))
        + sorted(dice.shuffled(list(spare.items())), key=lambda each: JOINT in each[0])
        if (not key or abs(key) / _FURTHEST <= abs(value) <= abs(key) * _FURTHEST)
        and target.plausible[0] <= value <= target.plausible[1]
    ]
    reach = abs(key) or max(map(abs, mistakes.values()), default=0) or 10.0

    def take(value: float, source: str, apart: float = _APART) -> bool:
        for other, _ in chosen:
            if abs(value - other) <= max(gap, apart * abs(value), apart * abs(other)):
                return False
        chosen.append((value, source))
        return True

    for side, wanted in ((-1, rank), (1, 3 - rank)):
        for value, name in candidates:
            if wanted and (value - key) * side > 0:
                wanted -= take(value, name)
        value, cramped = key, target.stock or abs(target.plausible[side > 0] - key) < abs(key)
        for _ in range(8):
            if wanted:
                value = _filler(target, value, side, wanted, reach, dice)
                if not target.plausible[0] <= value <= target.plausible[1]:
                    return None
                wanted -= (value - key) * side > 0 and take(value, "", _APART if cramped else _FILLERS_APART)
        if wanted:
            return None
    return _printed(target, chosen)


def _filler(target: Target, start: float, side: int, wanted: int, reach: float, dice: Dice) -> float:
    """The next value out from `start`. Steps are alike on both sides, so spacing does not point to the key."""
    if len(target.stock) > 1:
        beyond = [size for size in target.stock[::side] if (size - start) * side > 1e-9 * start]
        return beyond[0] if beyond else math.nan
    growth = 0.1 + 0.3 * dice.share()
    inward = start * side < 0
    step = (abs(start) * (growth / (1 + growth) if inward else growth)) if target.key else reach * growth
    room = (target.plausible[side > 0] - start) * side
    step = min(step, room / wanted * (0.55 + growth))
    grain = target.stock[0] if target.stock else _grain(target.key or 10.0 ** magnitude(reach))
    if not grain:
        return start + side * step
    value = start + side * max(1, round(step / grain)) * grain
    return value if value * target.key > 0 or not target.key else math.nan


@lru_cache(maxsize=256)
def _grain(key: float) -> float:
    """The coarsest round number that divides the key. Fillers share it, or a round key would stand out."""
    power = 10.0 ** magnitude(key)
    for grain in (power, power / 2, power / 10, power / 20, power / 100):
        if grain <= abs(key) / 8 and abs(key / grain - round(key / grain)) < 1e-9:
            return grain
    return 0.0


def _printed(target: Target, chosen: list[tuple[float, str]]) -> NumberOptions | None:
    """One scale and one number of decimals for all, worked out from the whole set and not from the key."""
    powers = [magnitude(value) for value, _ in chosen if value]
    scale = 3 * (max(powers) // 3) if max(powers) >= 5 or max(powers) < -2 else 0
    decimals = max(0, 2 - (min(powers) - scale))
    shown = [value / 10.0**scale for value, _ in chosen]
    while not _inside(target, fixed(shown[0], decimals), scale) and decimals < 8:
        decimals += 1
    printed = [fixed(value, decimals) for value in shown]
    while "." in printed[0] and all(text.endswith(("0", ".")) for text in printed):
        printed = [text[:-1] for text in printed]
    if len(set(printed)) < 4 or any(_inside(target, text, scale) for text in printed[1:]):
        return None
    return NumberOptions(printed, [source for _, source in chosen], scale)


def _inside(target: Target, printed: str, scale: int) -> bool:
    slack = 1e-9 * abs(target.key)
    return target.low - slack <= float(printed) * 10.0**scale <= target.high + slack
