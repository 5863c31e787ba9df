"""Stress at a point. Tension is positive, and angles run anticlockwise from x to the normal of a plane."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, acos, atan, cos, sin, sqrt, where


@formula("sigma_avg")
def mohr_centre(sigma_x: Expr, sigma_y: Expr) -> Expr:
    """Centre of Mohr's circle.

    >>> mohr_centre(100, 220)
    160.0
    """
    return (sigma_x + sigma_y) / 2


@formula("R")
def mohr_radius(sigma_x: Expr, sigma_y: Expr, tau_xy: Expr) -> Expr:
    """Radius of Mohr's circle, which is the greatest in-plane shear stress.

    >>> mohr_radius(100, 220, 80)
    100.0
    """
    return sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau_xy**2)


@formula("sigma_theta")
def normal_stress_on_plane(sigma_x: Expr, sigma_y: Expr, tau_xy: Expr, theta: Expr) -> Expr:
    """Normal stress on an inclined plane.

    >>> round(normal_stress_on_plane(100, 0, 0, 1.0472))
    25
    """
    return mohr_centre(sigma_x, sigma_y) + (sigma_x - sigma_y) / 2 * cos(2 * theta) + tau_xy * sin(2 * theta)


@formula("tau_theta")
def shear_stress_on_plane(sigma_x: Expr, sigma_y: Expr, tau_xy: Expr, theta: Expr) -> Expr:
    """Shear stress on an inclined plane, positive anticlockwise from its normal.

    >>> round(shear_stress_on_plane(100, 0, 0, 0.7854))
    -50
    """
    return tau_xy * cos(2 * theta) - (sigma_x - sigma_y) / 2 * sin(2 * theta)


@formula("theta_p")
def principal_angle(sigma_1: Expr, sigma_x: Expr, sigma_y: Expr, tau_xy: Expr) -> Expr:
    """Direction of the greater principal stress, above -90 degrees and up to 90.

    >>> round(principal_angle(50, 0, 0, 50), 4)
    0.7854
    """
    return where(abs(tau_xy) > 0, atan((sigma_1 - sigma_x) / tau_xy), where(sigma_x >= sigma_y, 0, PI / 2))


@formula("tau_abs", "sigma_1 >= sigma_2")
def absolute_max_shear(sigma_1: Expr, sigma_2: Expr) -> Expr:
    """Greatest shear stress on any plane in plane stress, where the third principal stress is zero.

    >>> absolute_max_shear(260, 60), absolute_max_shear(200, -100)
    (130.0, 150.0)
    """
    return where(sigma_2 > 0, sigma_1 / 2, where(sigma_1 < 0, abs(sigma_2) / 2, (sigma_1 - sigma_2) / 2))


@formula("phi", "sigma_vm >= 0")
def lode_angle(I1: Expr, I2: Expr, I3: Expr, sigma_vm: Expr) -> Expr:
    """The angle that gives the three principal stresses as (I1 + 2 sigma_vm cos(phi + 120k degrees))/3.

    >>> round(lode_angle(0, -2500, 0, 7500**0.5), 4)
    0.5236
    """
    return where(sigma_vm > 0, acos((2 * I1**3 - 9 * I1 * I2 + 27 * I3) / (2 * sigma_vm**3)) / 3, 0)


@formula("tau_max")
def combined_max_shear(sigma: Expr, tau: Expr) -> Expr:
    """Greatest shear stress on any plane under one normal stress with one shear stress, as in a shaft.

    >>> combined_max_shear(60, 40)
    50.0
    """
    return sqrt((sigma / 2) ** 2 + tau**2)


@formula("Te")
def equivalent_torque(M: Expr, T: Expr) -> Expr:
    """The torque that alone gives a round shaft the same greatest shear stress as M and T together.

    >>> equivalent_torque(3, 4)
    5.0
    """
    return sqrt(M**2 + T**2)


@formula("Me")
def equivalent_moment(M: Expr, T: Expr) -> Expr:
    """The moment that alone gives a round shaft the same greatest principal stress as M and T together.

    >>> equivalent_moment(3, 4)
    4.0
    """
    return (abs(M) + equivalent_torque(M, T)) / 2
