"""Theories of static failure."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import sqrt


@formula("sigma_vm")
def von_mises_plane(sigma_1: Expr, sigma_2: Expr) -> Expr:
    """Von Mises stress of two principal stresses, the third being zero.

    >>> round(von_mises_plane(350, 140))
    305
    """
    return sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)


@formula("sigma_vm")
def von_mises(sigma_1: Expr, sigma_2: Expr, sigma_3: Expr) -> Expr:
    """Von Mises stress of three principal stresses.

    >>> von_mises(150, 50, 50)
    100.0
    """
    return sqrt(((sigma_1 - sigma_2) ** 2 + (sigma_2 - sigma_3) ** 2 + (sigma_3 - sigma_1) ** 2) / 2)


@formula("sigma_vm")
def von_mises_combined(sigma: Expr, tau: Expr) -> Expr:
    """Von Mises stress of one normal stress with one shear stress, as in a shaft.

    >>> von_mises_combined(50, 50)
    100.0
    """
    return sqrt(sigma**2 + 3 * tau**2)


@formula("Ssy", "Syt > 0")
def von_mises_shear_yield(Syt: Expr) -> Expr:
    """Shear yield strength by the distortion energy theory.

    >>> round(von_mises_shear_yield(300))
    173
    """
    return Syt / sqrt(3)


@formula("Ssy", "Syt > 0")
def tresca_shear_yield(Syt: Expr) -> Expr:
    """Shear yield strength by the maximum shear stress theory.

    >>> tresca_shear_yield(300)
    150.0
    """
    return Syt / 2
