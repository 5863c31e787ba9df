"""Thin shells of inner diameter d under a gauge pressure p. They count as thin up to a thickness of d/20."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("sigma_hoop", "d > 0", "t > 0")
def cylinder_hoop_stress(p: Expr, d: Expr, t: Expr) -> Expr:
    """Hoop stress in a thin cylinder.

    >>> cylinder_hoop_stress(2, 800, 10)
    80.0
    """
    return p * d / (2 * t)


@formula("sigma_long", "d > 0", "t > 0")
def cylinder_longitudinal_stress(p: Expr, d: Expr, t: Expr) -> Expr:
    """Longitudinal stress in a thin cylinder with closed ends.

    >>> cylinder_longitudinal_stress(2, 800, 10)
    40.0
    """
    return p * d / (4 * t)


@formula("t", "p >= 0", "d > 0", "sigma > 0")
def cylinder_wall_thickness(p: Expr, d: Expr, sigma: Expr) -> Expr:
    """Thickness at which a thin cylinder reaches a hoop stress.

    >>> cylinder_wall_thickness(1.5, 1200, 75)
    12.0
    """
    return p * d / (2 * sigma)


@formula("sigma", "d > 0", "t > 0")
def sphere_wall_stress(p: Expr, d: Expr, t: Expr) -> Expr:
    """Stress in a thin sphere, which is the same in every direction along the wall.

    >>> sphere_wall_stress(3, 1000, 10)
    75.0
    """
    return p * d / (4 * t)


@formula("t", "p >= 0", "d > 0", "sigma > 0")
def sphere_wall_thickness(p: Expr, d: Expr, sigma: Expr) -> Expr:
    """Thickness at which a thin sphere reaches a stress.

    >>> sphere_wall_thickness(1.5, 1200, 75)
    6.0
    """
    return p * d / (4 * sigma)
