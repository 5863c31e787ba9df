"""Shafts and bars in elastic torsion."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cbrt, per_rev, ratio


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


@formula("T", "d > 0")
def shaft_torque_capacity(tau: Expr, d: Expr) -> Expr:
    """Torque that brings the surface of a solid shaft to a shear stress.

    >>> round(shaft_torque_capacity(40, 20))
    62832
    """
    return PI * tau * d**3 / 16


@formula("T", "0 <= d_i < d_o")
def tube_torque_capacity(tau: Expr, d_o: Expr, d_i: Expr) -> Expr:
    """Torque that brings the outer surface of a hollow shaft to a shear stress.

    >>> round(tube_torque_capacity(40, 20, 10))
    58905
    """
    return PI * tau * (d_o**4 - d_i**4) / (16 * d_o)


@formula("d_o", "T >= 0", "tau > 0", "0 <= k < 1")
def tube_diameter_for_shear(T: Expr, tau: Expr, k: Expr) -> Expr:
    """Outer diameter of the hollow shaft that a torque brings to a shear stress; k is inner over outer diameter.

    >>> round(tube_diameter_for_shear(58905, 40, 0.5), 2)
    20.0
    """
    return cbrt(16 * T / (PI * tau * (1 - k**4)))


@formula("d", "T >= 0", "L > 0", "G > 0", "theta > 0")
def shaft_diameter_for_twist(T: Expr, L: Expr, G: Expr, theta: Expr) -> Expr:
    """Diameter of the solid shaft that a torque twists through an angle.

    >>> round(shaft_diameter_for_twist(62832, 1000, 80e3, 0.05), 2)
    20.0
    """
    return (32 * T * L / (PI * G * theta)) ** ratio(1, 4)


@formula("d_o", "T >= 0", "L > 0", "G > 0", "theta > 0", "0 <= k < 1")
def tube_diameter_for_twist(T: Expr, L: Expr, G: Expr, theta: Expr, k: Expr) -> Expr:
    """Outer diameter of the hollow shaft that a torque twists through an angle; k is inner over outer diameter.

    >>> round(tube_diameter_for_twist(58905, 1000, 80e3, 0.05, 0.5), 2)
    20.0
    """
    return (32 * T * L / (PI * G * theta * (1 - k**4))) ** ratio(1, 4)


@formula("k", "G > 0", "J > 0", "L > 0")
def torsional_stiffness(G: Expr, J: Expr, L: Expr) -> Expr:
    """Torque for each radian of twist of a uniform shaft.

    >>> torsional_stiffness(80e3, 1e4, 400)
    2000000.0
    """
    return G * J / L


@formula("tau", "0 < h <= b", "alpha > 0")
def rectangle_torsion_stress(T: Expr, alpha: Expr, b: Expr, h: Expr) -> Expr:
    """Greatest shear stress in a twisted rectangular bar, at the middle of its long side b; alpha depends on b/h.

    >>> round(rectangle_torsion_stress(49200, 0.246, 20, 10), 1)
    100.0
    """
    return T / (alpha * b * h**2)


@formula("theta", "G > 0", "J > 0")
def distributed_torque_twist(t: Expr, L: Expr, G: Expr, J: Expr) -> Expr:
    """Twist at the free end of a shaft that is fixed at the other, under a torque t on each unit of its length.

    >>> distributed_torque_twist(1600, 1000, 80e3, 1e6)
    0.01
    """
    return t * L**2 / (2 * G * J)


@formula("tau", "A_m > 0", "t > 0")
def thin_tube_torsion_stress(T: Expr, A_m: Expr, t: Expr) -> Expr:
    """Shear stress where the wall of a thin closed tube is t thick; the wall's centre line encloses the area A_m.

    >>> thin_tube_torsion_stress(1e6, 5000, 4)
    25.0
    """
    return T / (2 * A_m * t)


@formula("J", "S > 0")
def thin_tube_torsion_constant(A_m: Expr, S: Expr) -> Expr:
    """Torsion constant of a thin closed tube, where S is the sum of length over thickness round its wall.

    >>> thin_tube_torsion_constant(2500, 100)
    250000.0
    """
    return 4 * A_m**2 / S


@formula("J", "0 < t < s")
def thin_open_torsion_constant(s: Expr, t: Expr) -> Expr:
    """Torsion constant of a thin open section that is free to warp, with a wall t thick whose centre line is s long.

    >>> thin_open_torsion_constant(300, 2)
    800.0
    """
    return s * t**3 / 3
