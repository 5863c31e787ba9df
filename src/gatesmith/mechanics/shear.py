"""Transverse shear stress in beams, averaged across the width of the section."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("tau", "I > 0", "b > 0")
def transverse_shear_stress(V: Expr, Q: Expr, I: Expr, b: Expr) -> Expr:
    """Shear stress at a level of width b, where Q is the first moment about the neutral axis of the area beyond it.

    >>> transverse_shear_stress(8000, 15000, 1e6, 12)
    10.0
    """
    return V * Q / (I * b)


@formula("Q", "b > 0", "abs(y) <= h / 2")
def rectangle_first_moment(b: Expr, h: Expr, y: Expr) -> Expr:
    """First moment about the neutral axis of the part of a rectangle that lies beyond a level y.

    >>> rectangle_first_moment(12, 100, 30)
    9600.0
    """
    return b / 2 * (h**2 / 4 - y**2)


@formula("tau_max", "tau_avg >= 0")
def rectangle_peak_shear(tau_avg: Expr) -> Expr:
    """Greatest transverse shear stress in a rectangle, at its neutral axis.

    >>> rectangle_peak_shear(10)
    15.0
    """
    return 3 * tau_avg / 2


@formula("tau_max", "tau_avg >= 0")
def circle_peak_shear(tau_avg: Expr) -> Expr:
    """Greatest transverse shear stress in a solid circle, at its neutral axis.

    >>> circle_peak_shear(9)
    12.0
    """
    return 4 * tau_avg / 3


@formula("tau", "c > 0", "abs(y) <= c")
def parabolic_shear_stress(tau_max: Expr, y: Expr, c: Expr) -> Expr:
    """Shear stress at y from the neutral axis of a rectangle or solid circle whose outer fibres lie at c.

    >>> parabolic_shear_stress(12, 10, 20)
    9.0
    """
    return tau_max * (1 - (y / c) ** 2)


@formula("q", "I > 0")
def beam_shear_flow(V: Expr, Q: Expr, I: Expr) -> Expr:
    """Shear force on unit length of a joint along a beam, where Q is the first moment of the area that it holds on.

    >>> beam_shear_flow(3000, 5e5, 6e7)
    25.0
    """
    return V * Q / I
