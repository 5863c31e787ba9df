"""Strain energy, the deflections that follow from it, and impact."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sqrt


@formula("U", "A > 0", "E > 0")
def axial_strain_energy(P: Expr, L: Expr, A: Expr, E: Expr) -> Expr:
    """Strain energy of a uniform bar under an axial force.

    >>> round(axial_strain_energy(1e4, 1000, 100, 2e5), 3)
    2500.0
    """
    return P**2 * L / (2 * A * E)


@formula("u", "E > 0")
def uniaxial_energy_density(sigma: Expr, E: Expr) -> Expr:
    """Strain energy per unit volume under an elastic uniaxial stress.

    >>> round(uniaxial_energy_density(200, 2e5), 3)
    0.1
    """
    return sigma**2 / (2 * E)


@formula("U", "A > 0", "E > 0")
def self_weight_strain_energy(w: Expr, A: Expr, L: Expr, E: Expr) -> Expr:
    """Strain energy of a hanging uniform bar under its own weight alone; a unit volume weighs w.

    >>> round(self_weight_strain_energy(2, 3, 10, 1000), 3)
    2.0
    """
    return w**2 * A * L**3 / (6 * E)


@formula("U", "G > 0", "J > 0")
def torsion_strain_energy(T: Expr, L: Expr, G: Expr, J: Expr) -> Expr:
    """Strain energy of a uniform circular shaft under a torque.

    >>> round(torsion_strain_energy(1e6, 800, 80e3, 1e6), 3)
    5000.0
    """
    return T**2 * L / (2 * G * J)


@formula("U", "E > 0", "I > 0")
def uniform_moment_energy(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Strain energy of a length of beam that carries a constant bending moment M.

    >>> round(uniform_moment_energy(30, 2, 100, 3), 3)
    3.0
    """
    return M**2 * L / (2 * E * I)


@formula("U", "E > 0", "I > 0")
def linear_moment_energy(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Strain energy of a length of beam along which the bending moment rises linearly from zero to M.

    >>> round(linear_moment_energy(30, 2, 100, 3), 3)
    1.0
    """
    return M**2 * L / (6 * E * I)


@formula("U", "E > 0", "I > 0")
def cantilever_uniform_load_energy(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Bending strain energy of a cantilever under a uniform load.

    >>> round(cantilever_uniform_load_energy(10, 2, 20, 2), 3)
    2.0
    """
    return w**2 * L**5 / (40 * E * I)


@formula("U", "E > 0", "I > 0")
def simple_beam_uniform_load_energy(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Bending strain energy of a simply supported beam under a uniform load.

    >>> round(simple_beam_uniform_load_energy(30, 2, 20, 2), 3)
    3.0
    """
    return w**2 * L**5 / (240 * E * I)


@formula("delta", "E > 0", "I > 0")
def quarter_ring_radial_deflection(P: Expr, R: Expr, E: Expr, I: Expr) -> Expr:
    """Movement of the free end of a thin cantilevered quarter ring along a radial load there.

    >>> round(quarter_ring_radial_deflection(4, 10, 100, 10), 3)
    3.142
    """
    return PI * P * R**3 / (4 * E * I)


@formula("delta", "E > 0", "I > 0")
def quarter_ring_cross_deflection(P: Expr, R: Expr, E: Expr, I: Expr) -> Expr:
    """Movement of the free end of a thin cantilevered quarter ring at right angles to a radial load there.

    >>> round(quarter_ring_cross_deflection(4, 10, 100, 10), 3)
    2.0
    """
    return P * R**3 / (2 * E * I)


@formula("n", "h >= 0", "delta_st > 0")
def falling_weight_impact_factor(h: Expr, delta_st: Expr) -> Expr:
    """Peak over static deflection of a light elastic member that is struck by a weight falling through h.

    >>> round(falling_weight_impact_factor(12, 1), 3)
    6.0
    """
    return 1 + sqrt(1 + 2 * h / delta_st)
