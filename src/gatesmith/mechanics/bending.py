"""Straight beams in elastic bending."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cbrt


@formula("sigma", "I > 0")
def bending_stress(M: Expr, y: Expr, I: Expr) -> Expr:
    """Bending stress at a distance y from the neutral axis.

    >>> bending_stress(2e6, 50, 1e6)
    100.0
    """
    return M * y / I


@formula("sigma", "d > 0")
def round_bending_stress(M: Expr, d: Expr) -> Expr:
    """Greatest bending stress in a solid round bar.

    >>> round(round_bending_stress(1.5e6, 50), 1)
    122.2
    """
    return 32 * M / (PI * d**3)


@formula("d", "M >= 0", "sigma > 0")
def round_bending_diameter(M: Expr, sigma: Expr) -> Expr:
    """Diameter of the solid round bar that a moment brings to a bending stress.

    >>> round(round_bending_diameter(7.5e6, 60), 1)
    108.4
    """
    return cbrt(32 * M / (PI * sigma))


@formula("sigma", "R > 0")
def stress_from_curvature(E: Expr, y: Expr, R: Expr) -> Expr:
    """Stress at a distance y from the neutral axis of a straight beam that is bent to a radius R.

    >>> stress_from_curvature(200e3, 6, 10e3)
    120.0
    """
    return E * y / R


@formula("M", "R > 0", "I > 0")
def moment_from_curvature(E: Expr, I: Expr, R: Expr) -> Expr:
    """Moment that bends a straight beam to a radius R.

    >>> moment_from_curvature(200e3, 1440, 10e3)
    28800.0
    """
    return E * I / R


@formula("M", "L > 0")
def central_load_moment(W: Expr, L: Expr) -> Expr:
    """Bending moment under a load at the middle of a simply supported span.

    >>> central_load_moment(600, 2)
    300.0
    """
    return W * L / 4


@formula("b", "Z >= 0", "r > 0")
def rectangle_width_for_modulus(Z: Expr, r: Expr) -> Expr:
    """Width of the rectangle that has a section modulus Z and is r times as deep as it is wide.

    >>> round(rectangle_width_for_modulus(1500, 3), 2)
    10.0
    """
    return cbrt(6 * Z / r**2)


@formula("b", "Z >= 0", "r > 0")
def ellipse_width_for_modulus(Z: Expr, r: Expr) -> Expr:
    """Full width of the ellipse that has a section modulus Z and is r times as deep as it is wide.

    >>> round(ellipse_width_for_modulus(3141.6, 2), 2)
    20.0
    """
    return cbrt(32 * Z / (PI * r**2))
