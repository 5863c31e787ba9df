"""Know a number for a fraction, a root or a multiple of π, and a function for a product of powers."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from gatesmith.calc.expr import Array

_CLOSE = 4e-12
# High powers of a sum of roots come very near to whole numbers.
_MOST_UNDER_ROOT = {2: 100_000, 3: 20_000, 4: 2000}


class Exact(NamedTuple):
    """The `root`th root of `share` times π to the power `pi`, with a sign."""

    negative: bool
    share: Fraction
    pi: int
    root: int


@lru_cache(maxsize=4096)
def exact(value: float, most: int = 2_000_000) -> Exact | None:
    """`most` bounds the numerator times the denominator, so that a stray number is not taken for a fraction.

    >>> exact(-(8**0.5)), exact(0.123456789)
    (Exact(negative=True, share=Fraction(8, 1), pi=0, root=2), None)
    """
    if not 1e-9 < abs(value) < 1e9:
        return Exact(False, Fraction(), 0, 1) if value == 0 else None
    for index in (1, 2, 3, 4):
        for pi in (0, 1, -1, 2, -2, 3, -3, 4, -4):
            rest = abs(value) ** index / math.pi**pi
            share = Fraction(rest).limit_denominator(min(most, 100_000))
            if (
                0 < share.numerator * share.denominator <= min(most, _MOST_UNDER_ROOT.get(index, most))
                and abs(share / rest - 1) < _CLOSE
            ):
                return Exact(value < 0, share, pi, index)
    return None


def written(factor: Exact, powers: Mapping[str, Fraction]) -> tuple[str, str]:
    """A number times powers of names, as the top and the bottom of one fraction, in the language of formulas.

    >>> written(exact(1 / 3), {"P": Fraction(1), "L": Fraction(3), "E": Fraction(-1), "I": Fraction(-1)})
    ('P*L^3', '3*E*I')
    >>> written(exact((16 / math.pi) ** (1 / 3)), {"T": Fraction(1, 3), "tau": Fraction(-1, 3)})
    ('cbrt(16*T/(pi*tau))', '')
    >>> written(exact(2**0.5 / math.pi), {})
    ('sqrt(2)', 'pi')
    """
    whole = {name: power for name, power in powers.items() if power.denominator == 1}
    rooted = {name: power for name, power in powers.items() if power.denominator > 1}
    index = math.lcm(factor.root, *(power.denominator for power in rooted.values()))
    if index == 1:
        return _sides(factor.share, factor.pi, whole)
    share, pi = factor.share ** (index // factor.root), factor.pi * (index // factor.root)
    # Beside names under a root, a number stays there too, unless it comes out whole.
    out = (
        Fraction(1)
        if rooted and factor.root > 1
        else Fraction(*(_root_part(n, index) for n in share.as_integer_ratio()))
    )
    out_pi = factor.pi // factor.root if factor.pi % factor.root == 0 and (factor.root == 1 or not rooted) else 0
    above, below = _sides(
        share / out**index, pi - out_pi * index, {name: power * index for name, power in rooted.items()}
    )
    top, bottom = _sides(out, out_pi, whole)
    if above == "1":
        return top, "*".join(filter(None, (bottom, _root(below, index))))
    root = _root(fraction_text(above, below), index)
    if not rooted and whole and top != "1":
        count, _, names = top.partition("*") if top[0].isdigit() else ("", "", top)
        return "*".join(filter(None, (count, root, names))), bottom
    return root if top == "1" else f"{top}*{root}", bottom


def fraction_text(top: str, bottom: str) -> str:
    return top if not bottom else f"{top}/({bottom})" if "*" in bottom else f"{top}/{bottom}"


def formula_text(factor: Exact, powers: Mapping[str, Fraction]) -> str:
    return "-" * factor.negative + fraction_text(*written(factor, powers)) if factor.share else "0"


def _root(body: str, index: int) -> str:
    return {2: f"sqrt({body})", 3: f"cbrt({body})"}.get(index, f"({body})^(1/{index})")


def _root_part(count: int, index: int) -> int:
    return max(each for each in range(1, 1500) if each == 1 or (count and count % each**index == 0))


def _sides(share: Fraction, pi: int, powers: Mapping[str, Fraction]) -> tuple[str, str]:
    top, bottom = (
        [str(count)] * (count != 1)
        + [
            name if power * sign == 1 else f"{name}^{power * sign}"
            for name, power in {"pi": Fraction(pi), **powers}.items()
            if power * sign > 0
        ]
        for count, sign in ((share.numerator, 1), (share.denominator, -1))
    )
    return "*".join(top) or "1", "*".join(bottom)


def nudged(values: Mapping[str, Array], names: Sequence[str]) -> dict[str, Array]:
    """Points near one set of values. They are near, so that every branch and limit stays as it is."""
    count = 2 * len(names) + 24
    shifts = np.sin(np.outer(np.arange(1, len(names) + 1) ** 1.5 + 0.3, np.arange(count) ** 2))
    return {**values, **{name: values[name] * (1 + 0.01 * shift) for name, shift in zip(names, shifts, strict=True)}}


def power_law(
    points: Mapping[str, Array], names: Sequence[str], results: Array
) -> tuple[float, dict[str, Fraction]] | None:
    """The factor and the powers, if the results at every point are a product of powers of the names."""
    names = [name for name in names if np.all(points[name])]
    if not np.isfinite(results).all() or not names or not np.all(results):
        return (float(np.ravel(results)[0]), {}) if np.ptp(results) == 0 else None
    logs = np.array([np.log(np.abs(points[name] / points[name][0])) for name in names]).T
    results = np.broadcast_to(results, len(logs))
    fitted = np.linalg.lstsq(logs, np.log(np.abs(results / results[0])), rcond=None)[0]
    powers = {
        name: near for name, each in zip(names, fitted, strict=True) if (near := Fraction(each).limit_denominator(12))
    }
    with np.errstate(all="ignore"):
        factors = results / math.prod(
            (points[name] ** float(power) for name, power in powers.items()), start=np.ones(1)
        )
    return (float(factors[0]), powers) if np.allclose(factors, factors[0], rtol=1e-10, atol=0) else None
