"""Fillet welds. A weld is treated as a line, so a force per unit length over the throat is a stress."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sqrt


@formula("t", "h > 0")
def fillet_weld_throat(h: Expr) -> Expr:
    """Throat of a fillet weld with equal legs h.

    >>> round(fillet_weld_throat(10), 2)
    7.07
    """
    return h / sqrt(2)


@formula("h", "q >= 0", "tau > 0")
def fillet_weld_leg(q: Expr, tau: Expr) -> Expr:
    """Leg of the fillet weld whose throat a force q per unit length brings to a stress.

    >>> round(fillet_weld_leg(500, 100), 2)
    7.07
    """
    return sqrt(2) * q / tau


@formula("Zw", "d > 0")
def ring_weld_modulus(d: Expr) -> Expr:
    """Section modulus in bending, for unit throat, of a thin weld round a circle.

    >>> round(ring_weld_modulus(20), 1)
    314.2
    """
    return PI * d**2 / 4


@formula("Zw", "b >= 0", "d > 0")
def box_weld_modulus(b: Expr, d: Expr) -> Expr:
    """Section modulus in bending, for unit throat, of thin welds round a rectangle of width b and depth d.

    >>> box_weld_modulus(20, 30)
    900.0
    """
    return b * d + d**2 / 3


@formula("q", "d > 0")
def ring_weld_shear_flow(T: Expr, d: Expr) -> Expr:
    """Force per unit length that a torque puts on a thin weld round a circle.

    >>> round(ring_weld_shear_flow(1e6, 50), 1)
    254.6
    """
    return 2 * T / (PI * d**2)


@formula("Jw", "L >= 0")
def straight_weld_polar_moment(L: Expr, r: Expr) -> Expr:
    """Polar second moment, for unit throat, of a straight weld about a point at r from its middle.

    >>> straight_weld_polar_moment(6, 2)
    42.0
    """
    return L * (L**2 / 12 + r**2)
