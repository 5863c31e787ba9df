"""Circular shafts in elastic torsion."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cbrt, per_rev


@formula("omega")
def angular_speed(N: Expr) -> Expr:
    """Angular speed from the revolutions N in the same unit of time.

    >>> round(angular_speed(180 / 60), 2)
    18.85
    """
    return 2 * PI * per_rev(N)


@formula("T", "omega > 0")
def torque_from_power(P: Expr, omega: Expr) -> Expr:
    """Mean torque that carries a power at an angular speed.

    >>> torque_from_power(3000, 150)
    20.0
    """
    return P / omega


@formula("tau", "d > 0")
def shaft_shear_stress(T: Expr, d: Expr) -> Expr:
    """Shear stress at the surface of a solid shaft.

    >>> round(shaft_shear_stress(1e6, 50), 2)
    40.74
    """
    return 16 * T / (PI * d**3)


@formula("tau", "0 <= d_i < d_o")
def tube_shear_stress(T: Expr, d_o: Expr, d_i: Expr) -> Expr:
    """Shear stress at the outer surface of a hollow shaft.

    >>> round(tube_shear_stress(120e3, 40, 25), 2)
    11.27
    """
    return 16 * T * d_o / (PI * (d_o**4 - d_i**4))


@formula("d", "T >= 0", "tau > 0")
def shaft_diameter(T: Expr, tau: Expr) -> Expr:
    """Diameter of the solid shaft that a torque brings to a shear stress.

    >>> round(shaft_diameter(50e3, 70), 2)
    15.38
    """
    return cbrt(16 * T / (PI * tau))


@formula("theta", "G > 0", "J > 0")
def twist_angle(T: Expr, L: Expr, G: Expr, J: Expr) -> Expr:
    """Angle of twist of a uniform shaft.

    >>> twist_angle(1e6, 800, 80e3, 1e6)
    0.01
    """
    return T * L / (G * J)
