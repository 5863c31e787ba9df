"""Small strains of an isotropic elastic solid, and the shear of an oil film. Tension is positive."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("delta", "A > 0", "E > 0")
def axial_extension(P: Expr, L: Expr, A: Expr, E: Expr) -> Expr:
    """Extension of a uniform bar under an end load.

    >>> axial_extension(20e3, 1500, 200, 200e3)
    0.75
    """
    return P * L / (A * E)


@formula("delta", "E > 0")
def self_weight_extension(w: Expr, L: Expr, E: Expr) -> Expr:
    """Extension of a uniform hanging bar under its own weight, which is w for a unit volume.

    >>> round(self_weight_extension(80e-6, 100e3, 200e3), 3)
    2.0
    """
    return w * L**2 / (2 * E)


@formula("eps_x", "E > 0", "-1 < nu <= 0.5")
def triaxial_strain(sigma_x: Expr, sigma_y: Expr, sigma_z: Expr, E: Expr, nu: Expr) -> Expr:
    """Strain along x under three normal stresses, by Hooke's law.

    >>> triaxial_strain(110, 60, -20, 200e3, 0.25)
    0.0005
    """
    return (sigma_x - nu * (sigma_y + sigma_z)) / E


@formula("eps_x", "E > 0", "-1 < nu <= 0.5")
def biaxial_strain(sigma_x: Expr, sigma_y: Expr, E: Expr, nu: Expr) -> Expr:
    """Strain along x in plane stress, by Hooke's law.

    >>> biaxial_strain(80, 40, 200e3, 0.25)
    0.00035
    """
    return (sigma_x - nu * sigma_y) / E


@formula("G", "E > 0", "-1 < nu <= 0.5")
def isotropic_shear_modulus(E: Expr, nu: Expr) -> Expr:
    """Shear modulus from Young's modulus and Poisson's ratio.

    >>> isotropic_shear_modulus(200, 0.25)
    80.0
    """
    return E / (2 * (1 + nu))


@formula("K", "E > 0", "-1 < nu <= 0.5")
def isotropic_bulk_modulus(E: Expr, nu: Expr) -> Expr:
    """Bulk modulus from Young's modulus and Poisson's ratio.

    >>> isotropic_bulk_modulus(210, 0.25)
    140.0
    """
    return E / (3 * (1 - 2 * nu))


@formula("E", "G > 0", "K > 0")
def isotropic_youngs_modulus(G: Expr, K: Expr) -> Expr:
    """Young's modulus from the shear and bulk moduli.

    >>> isotropic_youngs_modulus(84, 140)
    210.0
    """
    return 9 * K * G / (3 * K + G)


@formula("nu", "G > 0", "K > 0")
def isotropic_poisson_ratio(G: Expr, K: Expr) -> Expr:
    """Poisson's ratio from the shear and bulk moduli.

    >>> isotropic_poisson_ratio(84, 140)
    0.25
    """
    return (3 * K - 2 * G) / (6 * K + 2 * G)


@formula("tau", "mu >= 0", "c > 0")
def oil_film_shear_stress(mu: Expr, U: Expr, c: Expr) -> Expr:
    """Shear stress in a Newtonian film of thickness c, one face of which slides at a speed U.

    >>> round(oil_film_shear_stress(0.05, 4, 0.0002))
    1000
    """
    return mu * U / c


@formula("nu", "G > 0")
def poisson_ratio_from_shear_modulus(E: Expr, G: Expr) -> Expr:
    """Poisson's ratio from Young's modulus and the shear modulus.

    >>> poisson_ratio_from_shear_modulus(200, 80)
    0.25
    """
    return E / (2 * G) - 1


@formula("nu", "K > 0")
def poisson_ratio_from_bulk_modulus(E: Expr, K: Expr) -> Expr:
    """Poisson's ratio from Young's modulus and the bulk modulus.

    >>> poisson_ratio_from_bulk_modulus(150, 100)
    0.25
    """
    return (3 * K - E) / (6 * K)


@formula("q", "nu < 1")
def confined_lateral_stress(p: Expr, nu: Expr) -> Expr:
    """Lateral stress in a body that carries an axial stress p and cannot strain in either lateral direction.

    >>> confined_lateral_stress(90, 0.25)
    30.0
    """
    return nu * p / (1 - nu)
