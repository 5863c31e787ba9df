"""Theories of static failure."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import greatest, sqrt
from gatesmith.mechanics.stress import combined_max_shear, equivalent_torque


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


@formula("sigma_e")
def rankine_combined(sigma: Expr, tau: Expr) -> Expr:
    """Equivalent stress of one normal stress with one shear stress, by the maximum principal stress theory.

    >>> rankine_combined(-60, 40)
    80.0
    """
    return abs(sigma) / 2 + combined_max_shear(sigma, tau)


@formula("sigma_e")
def tresca_combined(sigma: Expr, tau: Expr) -> Expr:
    """Equivalent stress of one normal stress with one shear stress, by the maximum shear stress theory.

    >>> tresca_combined(60, 40)
    100.0
    """
    return sqrt(sigma**2 + 4 * tau**2)


@formula("sigma_e", "-1 < nu <= 0.5")
def st_venant_combined(sigma: Expr, tau: Expr, nu: Expr) -> Expr:
    """Equivalent stress of one normal stress with one shear stress, by the maximum principal strain theory.

    >>> st_venant_combined(60, 40, 0.25)
    85.0
    """
    return (1 - nu) * abs(sigma) / 2 + (1 + nu) * combined_max_shear(sigma, tau)


@formula("sigma_e", "-1 < nu <= 0.5")
def haigh_combined(sigma: Expr, tau: Expr, nu: Expr) -> Expr:
    """Equivalent stress of one normal stress with one shear stress, by the total strain energy theory.

    >>> round(haigh_combined(60, 40, 0.25), 2)
    87.18
    """
    return sqrt(sigma**2 + 2 * (1 + nu) * tau**2)


@formula("sigma_e", "sigma_1 >= sigma_2 >= sigma_3", "-1 < nu <= 0.5")
def st_venant_stress(sigma_1: Expr, sigma_2: Expr, sigma_3: Expr, nu: Expr) -> Expr:
    """The simple stress that gives a strain as large as the largest principal strain.

    >>> st_venant_stress(100, 60, -80, 0.25)
    120.0
    """
    return greatest(abs(sigma_1 - nu * (sigma_2 + sigma_3)), abs(sigma_3 - nu * (sigma_1 + sigma_2)))


@formula("sigma_e", "-1 < nu <= 0.5")
def haigh_stress(sigma_1: Expr, sigma_2: Expr, sigma_3: Expr, nu: Expr) -> Expr:
    """The simple stress that stores as much strain energy as three principal stresses.

    >>> round(haigh_stress(100, 60, -80, 0.25), 1)
    153.0
    """
    products = sigma_1 * sigma_2 + sigma_2 * sigma_3 + sigma_3 * sigma_1
    return sqrt(sigma_1**2 + sigma_2**2 + sigma_3**2 - 2 * nu * products)


@formula("u_d", "E > 0", "-1 < nu <= 0.5")
def distortion_energy(sigma_vm: Expr, E: Expr, nu: Expr) -> Expr:
    """Strain energy of change of shape, per unit volume.

    >>> distortion_energy(300, 200e3, 0.25)
    0.1875
    """
    return (1 + nu) * sigma_vm**2 / (3 * E)


@formula("Me")
def von_mises_moment(M: Expr, T: Expr) -> Expr:
    """The moment that alone gives a round shaft the same von Mises stress as M and T together.

    >>> von_mises_moment(1, 2)
    2.0
    """
    return sqrt(M**2 + 0.75 * T**2)


@formula("Me", "-1 < nu <= 0.5")
def st_venant_moment(M: Expr, T: Expr, nu: Expr) -> Expr:
    """The moment that alone gives a round shaft the same greatest principal strain as M and T together.

    >>> st_venant_moment(3, 4, 0.25)
    4.25
    """
    return ((1 - nu) * abs(M) + (1 + nu) * equivalent_torque(M, T)) / 2


@formula("Me", "-1 < nu <= 0.5")
def haigh_moment(M: Expr, T: Expr, nu: Expr) -> Expr:
    """The moment that alone gives a round shaft the same peak density of strain energy as M and T together.

    >>> round(haigh_moment(3, 4, 0.25), 3)
    4.359
    """
    return sqrt(M**2 + (1 + nu) * T**2 / 2)
