"""Short, straight members under a direct load and a bending moment together. Tension is positive."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("sigma", "k > 0", "t > 0")
def rectangle_direct_and_bending(P: Expr, M: Expr, k: Expr, t: Expr) -> Expr:
    """Stress at the edge of a rectangle, t thick and kt deep, where a pull P and a moment M both cause tension.

    >>> rectangle_direct_and_bending(24e3, 480e3, 3, 20)
    60.0
    """
    return P / (k * t**2) + 6 * M / (k**2 * t**3)


@formula("e_max", "Z > 0", "A > 0")
def kern_eccentricity(Z: Expr, A: Expr) -> Expr:
    """Greatest eccentricity of a thrust that causes no tension: h/6 for a rectangle, d/8 for a circle.

    >>> kern_eccentricity(12000, 1200)
    10.0
    """
    return Z / A
