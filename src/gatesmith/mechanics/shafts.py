"""Transmission shafts, and the keys, bolts and pins that pass torque to them."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("F", "D > 0")
def rim_force_from_torque(T: Expr, D: Expr) -> Expr:
    """Total tangential force that carries a torque on a circle of diameter D: at a key, a bolt circle or a wheel's rim.

    >>> rim_force_from_torque(600, 40)
    30.0
    """
    return 2 * T / D


@formula("T", "D > 0")
def torque_from_rim_force(F: Expr, D: Expr) -> Expr:
    """Torque of a total tangential force on a circle of diameter D.

    >>> torque_from_rim_force(30, 40)
    600.0
    """
    return F * D / 2


@formula("tau", "b > 0", "L > 0")
def sunk_key_shear_stress(F: Expr, b: Expr, L: Expr) -> Expr:
    """Average shear stress in a key of width b and length L, from the tangential force at the shaft's surface.

    >>> sunk_key_shear_stress(20e3, 10, 50)
    40.0
    """
    return F / (b * L)


@formula("sigma_c", "h > 0", "L > 0")
def sunk_key_crushing_stress(F: Expr, h: Expr, L: Expr) -> Expr:
    """Crushing stress on the side of a key of height h and length L, half of whose height lies in the shaft.

    >>> sunk_key_crushing_stress(20e3, 8, 50)
    100.0
    """
    return 2 * F / (h * L)


@formula("T_1", "G1 > 0", "J1 > 0", "G2 > 0", "J2 > 0")
def composite_shaft_torque_share(T: Expr, G1: Expr, J1: Expr, G2: Expr, J2: Expr) -> Expr:
    """Torque in the first of two coaxial members of one length that twist together.

    >>> composite_shaft_torque_share(500, 80, 1, 40, 3)
    200.0
    """
    return T * G1 * J1 / (G1 * J1 + G2 * J2)
