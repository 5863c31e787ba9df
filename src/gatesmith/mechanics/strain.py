"""Small strain at a point, and its measurement. Extension is positive, and gamma is the engineering shear strain."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, atan, cos, sin, sqrt, where


@formula("eps_theta")
def strain_along_direction(eps_x: Expr, eps_y: Expr, gamma_xy: Expr, theta: Expr) -> Expr:
    """Normal strain along a line at an angle anticlockwise from x.

    >>> round(strain_along_direction(400, 100, 200, 0.7854))
    350
    """
    return eps_x * cos(theta) ** 2 + eps_y * sin(theta) ** 2 + gamma_xy * sin(theta) * cos(theta)


@formula("R")
def mohr_strain_radius(eps_x: Expr, eps_y: Expr, gamma_xy: Expr) -> Expr:
    """Radius of Mohr's circle of strain, which is half the greatest in-plane shear strain.

    >>> mohr_strain_radius(700, 100, 800)
    500.0
    """
    return sqrt(((eps_x - eps_y) / 2) ** 2 + (gamma_xy / 2) ** 2)


@formula("theta_p")
def principal_strain_angle(eps_1: Expr, eps_x: Expr, eps_y: Expr, gamma_xy: Expr) -> Expr:
    """Direction of the greater principal strain, above -90 degrees and up to 90.

    >>> round(principal_strain_angle(50, 0, 0, 100), 4)
    0.7854
    """
    return where(abs(gamma_xy) > 0, atan(2 * (eps_1 - eps_x) / gamma_xy), where(eps_x >= eps_y, 0, PI / 2))


@formula("gamma_xy")
def rectangular_rosette_shear(eps_a: Expr, eps_b: Expr, eps_c: Expr) -> Expr:
    """Shear strain from gauges a, b and c at 0, 45 and 90 degrees to x.

    >>> rectangular_rosette_shear(400, 350, 100)
    200.0
    """
    return 2 * eps_b - eps_a - eps_c


@formula("eps_y")
def delta_rosette_cross_strain(eps_a: Expr, eps_b: Expr, eps_c: Expr) -> Expr:
    """Strain along y from gauges a, b and c at 0, 60 and 120 degrees to x.

    >>> delta_rosette_cross_strain(400, 200, 150)
    100.0
    """
    return (2 * (eps_b + eps_c) - eps_a) / 3


@formula("gamma_xy")
def delta_rosette_shear(eps_b: Expr, eps_c: Expr) -> Expr:
    """Shear strain from gauges b and c at 60 and 120 degrees to x.

    >>> round(delta_rosette_shear(250, 100), 1)
    173.2
    """
    return 2 * (eps_b - eps_c) / sqrt(3)


@formula("sigma_x", "E > 0", "-1 < nu <= 0.5")
def plane_stress_from_strains(eps_x: Expr, eps_y: Expr, E: Expr, nu: Expr) -> Expr:
    """Stress along x from the two normal strains, in plane stress.

    >>> round(plane_stress_from_strains(350e-6, 100e-6, 200e3, 0.25))
    80
    """
    return E * (eps_x + nu * eps_y) / (1 - nu**2)


@formula("eps_z", "E > 0", "-1 < nu <= 0.5")
def plane_stress_thickness_strain(sigma_x: Expr, sigma_y: Expr, E: Expr, nu: Expr) -> Expr:
    """Strain through the thickness, in plane stress.

    >>> plane_stress_thickness_strain(80, 40, 200e3, 0.25)
    -0.00015
    """
    return -(nu * (sigma_x + sigma_y) / E)


@formula("sigma_z", "-1 < nu <= 0.5")
def plane_strain_normal_stress(sigma_x: Expr, sigma_y: Expr, nu: Expr) -> Expr:
    """Stress along z that holds the strain along z at zero.

    >>> plane_strain_normal_stress(80, 40, 0.25)
    30.0
    """
    return nu * (sigma_x + sigma_y)


@formula("eps", "R > 0", "GF > 0")
def strain_from_gauge_resistance(delta_R: Expr, R: Expr, GF: Expr) -> Expr:
    """Strain along a gauge of factor GF, from its change in resistance.

    >>> strain_from_gauge_resistance(0.25, 125, 2)
    0.001
    """
    return delta_R / (R * GF)


@formula("Vo", "GF > 0")
def strain_bridge_output(Vs: Expr, GF: Expr, eps: Expr, kb: Expr) -> Expr:
    """Open-circuit output of a bridge of equal arms, to first order; kb is 1, 2 or 4 for a quarter, half or full one.

    >>> strain_bridge_output(10, 2, 0.001, 1)
    0.005
    """
    return kb * Vs * GF * eps / 4
