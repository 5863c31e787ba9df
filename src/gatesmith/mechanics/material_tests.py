"""What the tension, hardness and impact tests measure. Plastic flow keeps the volume constant."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cos, exp, ln, sqrt


@formula("eps", "e > -1")
def true_strain_from_engineering(e: Expr) -> Expr:
    """True strain from the engineering strain e, while the deformation is uniform.

    >>> round(true_strain_from_engineering(1), 3)
    0.693
    """
    return ln(1 + e)


@formula("eps_eng")
def engineering_strain_from_true(eps: Expr) -> Expr:
    """Engineering strain from the true strain, while the deformation is uniform.

    >>> round(engineering_strain_from_true(0.6931), 3)
    1.0
    """
    return exp(eps) - 1


@formula("sigma", "e > -1")
def true_stress_from_engineering(s: Expr, e: Expr) -> Expr:
    """True stress from the engineering stress s and strain e, before necking.

    >>> true_stress_from_engineering(400, 0.25)
    500.0
    """
    return s * (1 + e)


@formula("eps", "d0 > 0", "d > 0")
def true_strain_from_diameters(d0: Expr, d: Expr) -> Expr:
    """True axial strain of a round bar from its original and present diameters, which holds in a neck too.

    >>> round(true_strain_from_diameters(10, 5), 3)
    1.386
    """
    return 2 * ln(d0 / d)


@formula("sigma", "eps >= 0", "n >= 0")
def power_law_flow_stress(K: Expr, eps: Expr, n: Expr) -> Expr:
    """True stress at a true strain, for a strength coefficient K and a strain-hardening exponent n.

    >>> power_law_flow_stress(600, 0.25, 0.5)
    300.0
    """
    return K * eps**n


@formula("sigma_avg", "eps >= 0", "n >= 0")
def power_law_mean_flow_stress(K: Expr, eps: Expr, n: Expr) -> Expr:
    """Mean flow stress of a power-law metal between no strain and a true strain.

    >>> power_law_mean_flow_stress(600, 0.25, 0.5)
    200.0
    """
    return power_law_flow_stress(K, eps, n) / (1 + n)


@formula("n", "sigma_1 > 0", "sigma_2 > 0", "eps_1 > 0", "eps_2 > 0")
def strain_hardening_exponent(sigma_1: Expr, eps_1: Expr, sigma_2: Expr, eps_2: Expr) -> Expr:
    """Strain-hardening exponent from two points on the true stress-strain curve.

    >>> round(strain_hardening_exponent(200, 0.1, 400, 0.4), 3)
    0.5
    """
    return ln(sigma_2 / sigma_1) / ln(eps_2 / eps_1)


@formula("Ur", "E > 0")
def modulus_of_resilience(Syt: Expr, E: Expr) -> Expr:
    """Elastic energy per unit volume at the yield strength.

    >>> modulus_of_resilience(400, 200e3)
    0.4
    """
    return Syt**2 / (2 * E)


@formula("HB", "0 < d <= D")
def brinell_hardness(P: Expr, D: Expr, d: Expr) -> Expr:
    """Load over the curved area of the impression, of diameter d, left by a ball of diameter D; in kgf and mm.

    >>> round(brinell_hardness(3000, 10, 6), 1)
    95.5
    """
    return 2 * P / (PI * D * (D - sqrt(D**2 - d**2)))


@formula("HV", "d > 0")
def vickers_hardness(P: Expr, d: Expr) -> Expr:
    """Load over the sloping area of the impression, of diagonal d, left by a 136-degree pyramid; in kgf and mm.

    >>> round(vickers_hardness(30, 0.5), 1)
    222.5
    """
    return 1.8544 * P / d**2


@formula("h", "R > 0")
def impact_pendulum_height(R: Expr, alpha: Expr) -> Expr:
    """Height of a pendulum's centre of mass above its lowest point, at an angle from the downward vertical.

    >>> round(impact_pendulum_height(0.8, 2.0944), 3)
    1.2
    """
    return R * (1 - cos(alpha))
