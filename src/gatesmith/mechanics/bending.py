"""Straight beams in elastic bending."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cbrt


@formula("sigma", "I > 0")
def bending_stress(M: Expr, y: Expr, I: Expr) -> Expr:
    """Bending stress at a distance y from the neutral axis.

    >>> bending_stress(2e6, 50, 1e6)
    100.0
    """
    return M * y / I


@formula("sigma", "d > 0")
def round_bending_stress(M: Expr, d: Expr) -> Expr:
    """Greatest bending stress in a solid round bar.

    >>> round(round_bending_stress(1.5e6, 50), 1)
    122.2
    """
    return 32 * M / (PI * d**3)


@formula("d", "M >= 0", "sigma > 0")
def round_bending_diameter(M: Expr, sigma: Expr) -> Expr:
    """Diameter of the solid round bar that a moment brings to a bending stress.

    >>> round(round_bending_diameter(7.5e6, 60), 1)
    108.4
    """
    return cbrt(32 * M / (PI * sigma))
