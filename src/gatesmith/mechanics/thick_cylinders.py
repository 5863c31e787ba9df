"""Lamé's solution for an elastic thick cylinder. Pressures are positive, and so is tension."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import sqrt


@formula("A", "0 < r_i < r_o")
def lame_uniform_term(p_i: Expr, p_o: Expr, r_i: Expr, r_o: Expr) -> Expr:
    """The constant A of a thick cylinder, whose hoop and radial stresses are A + B/r² and A − B/r².

    >>> lame_uniform_term(30, 0, 10, 20)
    10.0
    """
    return (p_i * r_i**2 - p_o * r_o**2) / (r_o**2 - r_i**2)


@formula("B", "0 < r_i < r_o")
def lame_varying_term(p_i: Expr, p_o: Expr, r_i: Expr, r_o: Expr) -> Expr:
    """The constant B of a thick cylinder, whose hoop and radial stresses are A + B/r² and A − B/r².

    >>> lame_varying_term(30, 0, 10, 20)
    4000.0
    """
    return (p_i - p_o) * r_i**2 * r_o**2 / (r_o**2 - r_i**2)


@formula("r_o", "0 <= p < sigma")
def thick_cylinder_outer_radius(r_i: Expr, p: Expr, sigma: Expr) -> Expr:
    """Outer radius at which an internal pressure brings the bore of a thick cylinder to a hoop stress.

    >>> thick_cylinder_outer_radius(10, 30, 50)
    20.0
    """
    return r_i * sqrt((sigma + p) / (sigma - p))
