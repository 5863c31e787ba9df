"""Elastic bars of several parts, or of varying section, under axial load. Tension is positive."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, ln


@formula("f", "A > 0", "E > 0")
def bar_axial_flexibility(L: Expr, A: Expr, E: Expr) -> Expr:
    """Extension of a uniform bar under unit load. The flexibilities of bars in series add.

    >>> bar_axial_flexibility(1000, 250, 200)
    0.02
    """
    return L / (A * E)


@formula("delta", "E > 0", "d1 > 0", "d2 > 0")
def tapered_round_bar_extension(P: Expr, L: Expr, E: Expr, d1: Expr, d2: Expr) -> Expr:
    """Extension of a round bar whose diameter varies linearly, and gently, from d1 to d2.

    >>> round(tapered_round_bar_extension(40e3, 1000, 200e3, 40, 20), 4)
    0.3183
    """
    return 4 * P * L / (PI * E * d1 * d2)


@formula("delta", "E > 0", "t > 0", "b1 > 0", "b2 > 0", "b1 != b2")
def tapered_flat_bar_extension(P: Expr, L: Expr, E: Expr, t: Expr, b1: Expr, b2: Expr) -> Expr:
    """Extension of a flat bar of thickness t whose width varies linearly, and gently, from b1 to b2.

    >>> round(tapered_flat_bar_extension(100e3, 1000, 200e3, 10, 100, 50), 4)
    0.6931
    """
    return P * L * ln(b1 / b2) / (E * t * (b1 - b2))


@formula("sigma", "0 <= r <= L")
def spinning_rod_stress(rho: Expr, omega: Expr, L: Expr, r: Expr) -> Expr:
    """Tension at a radius r in a uniform rod that spins about an axis square to it, with its free tip at the radius L.

    >>> spinning_rod_stress(8000, 100, 0.5, 0)
    10000000.0
    """
    return rho * omega**2 * (L**2 - r**2) / 2


@formula("delta", "E > 0")
def spinning_rod_extension(rho: Expr, omega: Expr, L: Expr, E: Expr) -> Expr:
    """Extension of a uniform spinning rod, between the axis and its free tip at the radius L.

    >>> round(spinning_rod_extension(7500, 200, 1, 200e9), 6)
    0.0005
    """
    return rho * omega**2 * L**3 / (3 * E)


@formula("sigma", "rho > 0")
def rotating_ring_stress(rho: Expr, v: Expr) -> Expr:
    """Hoop stress in a thin free ring that spins about its own axis, with the speed v at its mean radius.

    >>> rotating_ring_stress(8000, 50)
    20000000.0
    """
    return rho * v**2
