"""Curved beams, by Winkler's theory. Radii are measured from the centre of curvature."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("A_r", "0 < Ri < Ro")
def trapezoid_area_over_radius(bi: Expr, bo: Expr, Ri: Expr, Ro: Expr, h: Expr, log_ratio: Expr) -> Expr:
    """The integral of dA/r over a trapezoid, where log_ratio is ln(Ro/Ri). The neutral radius is A over it.

    >>> round(trapezoid_area_over_radius(18, 6, 25, 65, 40, 0.95551), 2)
    12.37
    """
    return (bi * Ro - bo * Ri) / h * log_ratio - (bi - bo)


@formula("sigma_b", "r > 0", "A > 0", "e > 0")
def curved_bending_stress(M: Expr, Rn: Expr, r: Expr, A: Expr, e: Expr) -> Expr:
    """Bending stress at radius r under a moment that opens the curve. e is the centroidal radius less Rn.

    >>> round(curved_bending_stress(2e6, 91.02, 50, 2000, 8.98), 1)
    91.4
    """
    return M * (Rn - r) / (A * e * r)
