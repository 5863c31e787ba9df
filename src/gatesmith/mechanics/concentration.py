"""Stress concentration and notch sensitivity."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("q", "Kt > 1")
def notch_sensitivity(Kf: Expr, Kt: Expr) -> Expr:
    """The share of the theoretical rise in stress that is felt in fatigue.

    >>> notch_sensitivity(1.5, 2)
    0.5
    """
    return (Kf - 1) / (Kt - 1)


@formula("Kf", "Kt >= 1", "0 <= q <= 1")
def fatigue_notch_factor(Kt: Expr, q: Expr) -> Expr:
    """Fatigue stress concentration factor.

    >>> fatigue_notch_factor(2, 0.75)
    1.75
    """
    return 1 + q * (Kt - 1)


@formula("Kt", "a >= 0", "b > 0")
def elliptical_hole_factor(a: Expr, b: Expr) -> Expr:
    """Stress concentration at an elliptical hole in a very wide plate, with semi-axis a across the load.

    >>> elliptical_hole_factor(5, 5), elliptical_hole_factor(15, 5)
    (3.0, 7.0)
    """
    return 1 + 2 * a / b
