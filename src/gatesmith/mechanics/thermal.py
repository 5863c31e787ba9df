"""Uniform changes of temperature in an isotropic elastic solid. A rise and a tension are positive."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("eps_T")
def free_thermal_strain(alpha: Expr, delta_T: Expr) -> Expr:
    """Strain in every direction of a body that is free to expand.

    >>> round(free_thermal_strain(12e-6, 50), 6)
    0.0006
    """
    return alpha * delta_T


@formula("delta", "L > 0")
def free_thermal_expansion(alpha: Expr, delta_T: Expr, L: Expr) -> Expr:
    """Growth of a length that is free to expand.

    >>> round(free_thermal_expansion(12e-6, 50, 2000), 6)
    1.2
    """
    return alpha * delta_T * L


@formula("sigma", "E > 0")
def uniaxial_thermal_stress(E: Expr, alpha: Expr, delta_T: Expr) -> Expr:
    """Stress in a uniform bar whose length cannot change. Heating compresses it.

    >>> round(uniaxial_thermal_stress(200e3, 12e-6, 50), 6)
    -120.0
    """
    return -E * alpha * delta_T


@formula("sigma", "E > 0", "-1 < nu <= 0.5")
def biaxial_thermal_stress(E: Expr, alpha: Expr, delta_T: Expr, nu: Expr) -> Expr:
    """Stress in each of two directions in which expansion is prevented, when the third is free.

    >>> round(biaxial_thermal_stress(200e3, 12e-6, 50, 0.25), 6)
    -160.0
    """
    return -E * alpha * delta_T / (1 - nu)


@formula("sigma", "E > 0", "-1 < nu < 0.5")
def triaxial_thermal_stress(E: Expr, alpha: Expr, delta_T: Expr, nu: Expr) -> Expr:
    """Stress in every direction of a body that cannot expand at all.

    >>> round(triaxial_thermal_stress(200e3, 12e-6, 50, 0.25), 6)
    -240.0
    """
    return -E * alpha * delta_T / (1 - 2 * nu)
