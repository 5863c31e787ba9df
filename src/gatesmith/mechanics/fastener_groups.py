"""Groups of equal bolts or rivets that hold a rigid plate against an eccentric load."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import cos, sqrt


@formula("S", "n >= 1")
def fastener_row_square_sum(n: Expr, p: Expr) -> Expr:
    """Sum of the squared distances of n fasteners, in a line at a pitch p, from the middle of the line.

    >>> fastener_row_square_sum(4, 20)
    2000.0
    """
    return n * (n**2 - 1) * p**2 / 12


@formula("F", "S > 0")
def fastener_moment_force(M: Expr, r: Expr, S: Expr) -> Expr:
    """Force that a moment puts on a fastener at r from the pivot; S is the sum of r² over the group.

    The pivot is the centroid of a group in shear, and the edge of a bracket that tilts.

    >>> fastener_moment_force(1e6, 50, 10_000)
    5000.0
    """
    return M * r / S


@formula("F", "F1 >= 0", "F2 >= 0")
def joint_shear_resultant(F1: Expr, F2: Expr, theta: Expr) -> Expr:
    """Resultant of the primary and secondary shears on a fastener or weld, with an angle θ between them.

    >>> from math import pi
    >>> round(joint_shear_resultant(3, 5, pi / 3), 6)
    7.0
    """
    return sqrt(F1**2 + F2**2 + 2 * F1 * F2 * cos(theta))


@formula("F", "S > 0")
def fastener_resultant_at(F1: Expr, M: Expr, S: Expr, x: Expr, y: Expr) -> Expr:
    """Force on a fastener at x to the right of the centroid and y above it; S is the sum of r² over the group.

    The primary shear F₁ is downward, and the moment is clockwise.

    >>> fastener_resultant_at(1, 100, 1000, 30, 30)
    5.0
    """
    return sqrt((F1 + M * x / S) ** 2 + (M * y / S) ** 2)
