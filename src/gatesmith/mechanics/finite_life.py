"""Finite life, on an S-N line that is straight on log-log axes, and cumulative damage."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import INFINITY, log10, where


@formula("log_N", "S > 0", "S_1000 > Se > 0")
def sn_log_life(S: Expr, S_1000: Expr, Se: Expr) -> Expr:
    """log10 of the life on the line from S_1000 at 1,000 cycles to Se at a million. Below Se it is infinite.

    >>> round(sn_log_life(200, 400, 100), 3), sn_log_life(90, 400, 100)
    (4.5, inf)
    """
    return where(Se <= S, 3 + 3 * log10(S_1000 / S) / log10(S_1000 / Se), INFINITY)


@formula("Sf", "N >= 1000", "S_1000 >= Se > 0")
def sn_fatigue_strength(N: Expr, S_1000: Expr, Se: Expr) -> Expr:
    """Strength at N cycles on the line from S_1000 at 1,000 cycles to Se at a million. Beyond that it is Se.

    >>> round(sn_fatigue_strength(1e4, 800, 100), 3), sn_fatigue_strength(1e8, 800, 100)
    (400.0, 100.0)
    """
    return where(N < 1e6, S_1000 * (Se / S_1000) ** ((log10(N) - 3) / 3), Se)


@formula("b", "S1 > 0", "S2 > 0", "N1 > 0", "N2 > 0", "(S1 - S2) * (N2 - N1) > 0")
def basquin_exponent(S1: Expr, N1: Expr, S2: Expr, N2: Expr) -> Expr:
    """Exponent of Basquin's law through two test points: the fall in log S for each decade of life.

    >>> round(basquin_exponent(1000, 1e2, 100, 1e7), 6)
    0.2
    """
    return log10(S1 / S2) / log10(N2 / N1)


@formula("C", "S > 0", "N > 0", "b > 0")
def basquin_constant(S: Expr, N: Expr, b: Expr) -> Expr:
    """Basquin's law: this product is the same at every point of the S-N line. N counts cycles.

    >>> round(basquin_constant(200, 1e5, 0.2), 6)
    2000.0
    """
    return S * N**b


@formula("N", "S >= 0", "S1 > 0", "N1 > 0", "b > 0")
def basquin_life(S: Expr, S1: Expr, N1: Expr, b: Expr) -> Expr:
    """Life at amplitude S by Basquin's law, from a known life N1 at amplitude S1.

    >>> round(basquin_life(200, 400, 1000, 0.1))
    1024000
    """
    return N1 * (S1 / S) ** (1 / b)


@formula("D", "n >= 0", "N > 0")
def miner_damage(n: Expr, N: Expr) -> Expr:
    """Miner's damage from n cycles at a level whose life is N. The part fails when the damages add up to 1.

    >>> miner_damage(5000, 20000)
    0.25
    """
    return n / N
