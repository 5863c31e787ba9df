"""Slopes and deflections of uniform, slender, elastic beams in the standard cases."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import sqrt


@formula("delta", "E > 0", "I > 0")
def cantilever_end_load_deflection(P: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection of a cantilever under a point load at its free end.

    >>> round(cantilever_end_load_deflection(3, 10, 100, 5), 3)
    2.0
    """
    return P * L**3 / (3 * E * I)


@formula("theta", "E > 0", "I > 0")
def cantilever_end_load_slope(P: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at the free end of a cantilever under a point load there.

    >>> round(cantilever_end_load_slope(3, 10, 100, 5), 3)
    0.3
    """
    return P * L**2 / (2 * E * I)


@formula("y", "0 <= x <= L", "E > 0", "I > 0")
def cantilever_end_load_curve(P: Expr, x: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection of a cantilever at x from its fixed end, under a point load at L from that end.

    >>> round(cantilever_end_load_curve(3, 5, 10, 100, 5), 3)
    0.625
    """
    return P * x**2 * (3 * L - x) / (6 * E * I)


@formula("delta", "E > 0", "I > 0")
def cantilever_couple_deflection(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection at the free end of a cantilever under a couple there.

    >>> round(cantilever_couple_deflection(20, 10, 100, 5), 3)
    2.0
    """
    return M * L**2 / (2 * E * I)


@formula("theta", "E > 0", "I > 0")
def cantilever_couple_slope(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at the free end of a cantilever under a couple there.

    >>> round(cantilever_couple_slope(20, 10, 100, 5), 3)
    0.4
    """
    return M * L / (E * I)


@formula("delta", "E > 0", "I > 0")
def cantilever_uniform_load_deflection(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection at the free end of a cantilever under a uniform load.

    >>> round(cantilever_uniform_load_deflection(2, 10, 100, 5), 3)
    5.0
    """
    return w * L**4 / (8 * E * I)


@formula("theta", "E > 0", "I > 0")
def cantilever_uniform_load_slope(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at the free end of a cantilever under a uniform load.

    >>> round(cantilever_uniform_load_slope(3, 10, 100, 5), 3)
    1.0
    """
    return w * L**3 / (6 * E * I)


@formula("delta", "E > 0", "I > 0")
def cantilever_triangular_load_deflection(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection at the free end of a cantilever whose load falls linearly from w at the wall to zero.

    >>> round(cantilever_triangular_load_deflection(3, 10, 100, 5), 3)
    2.0
    """
    return w * L**4 / (30 * E * I)


@formula("theta", "E > 0", "I > 0")
def cantilever_triangular_load_slope(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at the free end of a cantilever whose load falls linearly from w at the wall to zero.

    >>> round(cantilever_triangular_load_slope(3, 10, 100, 5), 3)
    0.25
    """
    return w * L**3 / (24 * E * I)


@formula("delta", "E > 0", "I > 0")
def simple_beam_central_load_deflection(P: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Mid-span deflection of a simply supported beam under a central point load.

    >>> round(simple_beam_central_load_deflection(48, 10, 100, 5), 3)
    2.0
    """
    return P * L**3 / (48 * E * I)


@formula("theta", "E > 0", "I > 0")
def simple_beam_central_load_slope(P: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at each end of a simply supported beam under a central point load.

    >>> round(simple_beam_central_load_slope(48, 10, 100, 5), 3)
    0.6
    """
    return P * L**2 / (16 * E * I)


@formula("delta", "E > 0", "I > 0")
def simple_beam_uniform_load_deflection(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Mid-span deflection of a simply supported beam under a uniform load.

    >>> round(simple_beam_uniform_load_deflection(3.84, 10, 100, 5), 3)
    1.0
    """
    return 5 * w * L**4 / (384 * E * I)


@formula("theta", "E > 0", "I > 0")
def simple_beam_uniform_load_slope(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at each end of a simply supported beam under a uniform load.

    >>> round(simple_beam_uniform_load_slope(3, 10, 100, 5), 3)
    0.25
    """
    return w * L**3 / (24 * E * I)


@formula("delta", "a >= 0", "b >= 0", "L > 0", "E > 0", "I > 0")
def simple_beam_deflection_under_load(P: Expr, a: Expr, b: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Deflection of a simply supported beam under a point load that divides its span L into a and b.

    >>> round(simple_beam_deflection_under_load(30, 4, 6, 10, 100, 5), 3)
    1.152
    """
    return P * a**2 * b**2 / (3 * E * I * L)


@formula("theta", "a >= 0", "b >= 0", "L > 0", "E > 0", "I > 0")
def simple_beam_point_load_slope(P: Expr, a: Expr, b: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope at the end of a simply supported beam that is a from a point load; the other end is b from it.

    >>> round(simple_beam_point_load_slope(30, 4, 6, 10, 100, 5), 3)
    0.384
    """
    return P * a * b * (L + b) / (6 * E * I * L)


@formula("delta_max", "0 <= c <= L / 2", "L > 0", "E > 0", "I > 0")
def simple_beam_point_load_peak_deflection(P: Expr, c: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Greatest deflection of a simply supported beam under a point load at c from the nearer support.

    >>> round(simple_beam_point_load_peak_deflection(48, 5, 10, 100, 5), 3)
    2.0
    """
    return P * c * sqrt((L**2 - c**2) ** 3) / (9 * sqrt(3) * E * I * L)


@formula("theta", "E > 0", "I > 0")
def simple_beam_couple_near_slope(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Slope of a simply supported beam at the end where a couple acts. At the far end it is half as large.

    >>> round(simple_beam_couple_near_slope(30, 10, 100, 5), 3)
    0.2
    """
    return M * L / (3 * E * I)


@formula("delta", "E > 0", "I > 0")
def simple_beam_couple_mid_deflection(M: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Mid-span deflection of a simply supported beam under a couple at one end.

    >>> round(simple_beam_couple_mid_deflection(80, 10, 100, 5), 3)
    1.0
    """
    return M * L**2 / (16 * E * I)


@formula("delta", "E > 0", "I > 0")
def fixed_beam_central_load_deflection(P: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Mid-span deflection of a beam that is fixed at both ends, under a central point load.

    >>> round(fixed_beam_central_load_deflection(96, 10, 100, 5), 3)
    1.0
    """
    return P * L**3 / (192 * E * I)


@formula("delta", "E > 0", "I > 0")
def fixed_beam_uniform_load_deflection(w: Expr, L: Expr, E: Expr, I: Expr) -> Expr:
    """Mid-span deflection of a beam that is fixed at both ends, under a uniform load.

    >>> round(fixed_beam_uniform_load_deflection(19.2, 10, 100, 5), 3)
    1.0
    """
    return w * L**4 / (384 * E * I)


@formula("k", "L > 0", "E > 0", "I > 0")
def cantilever_tip_stiffness(E: Expr, I: Expr, L: Expr) -> Expr:
    """Force at the free end of a cantilever for each unit of deflection there.

    >>> round(cantilever_tip_stiffness(100, 5, 10), 3)
    1.5
    """
    return 3 * E * I / L**3
