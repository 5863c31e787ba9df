"""Slender columns."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI


@formula("P_cr", "C > 0", "L > 0")
def euler_load(C: Expr, E: Expr, I: Expr, L: Expr) -> Expr:
    """Euler's buckling load. C is 1 for pinned ends, 1/4 fixed-free, about 2 fixed-pinned and 4 fixed-fixed.

    >>> round(euler_load(1, 200e3, 1e4, 1000))
    19739
    """
    return C * PI**2 * E * I / L**2
