"""Slender columns."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cos, sqrt


@formula("P_cr", "C > 0", "L > 0")
def euler_load(C: Expr, E: Expr, I: Expr, L: Expr) -> Expr:
    """Euler's buckling load. C is 1 for pinned ends, 1/4 fixed-free, about 2 fixed-pinned and 4 fixed-fixed.

    >>> round(euler_load(1, 200e3, 1e4, 1000))
    19739
    """
    return C * PI**2 * E * I / L**2


@formula("L_e", "C > 0")
def column_effective_length(L: Expr, C: Expr) -> Expr:
    """Effective length of a column: the length of a pin-ended one that has the same Euler load.

    >>> column_effective_length(1500, 0.25)
    3000.0
    """
    return L / sqrt(C)


@formula("lam", "k > 0")
def column_slenderness(L_e: Expr, k: Expr) -> Expr:
    """Slenderness ratio, from the effective length and the least radius of gyration.

    >>> column_slenderness(1200, 10)
    120.0
    """
    return L_e / k


@formula("sigma_cr", "lam > 0")
def euler_stress(E: Expr, lam: Expr) -> Expr:
    """Direct stress at Euler's load. It holds only below the limit of proportionality.

    >>> round(euler_stress(200e3, 100), 1)
    197.4
    """
    return PI**2 * E / lam**2


@formula("lam_c", "E > 0", "Sy > 0")
def euler_limiting_slenderness(E: Expr, Sy: Expr) -> Expr:
    """Slenderness ratio at which Euler's stress reaches the yield strength. A stockier column yields first.

    >>> round(euler_limiting_slenderness(200e3, 320), 2)
    78.54
    """
    return PI * sqrt(E / Sy)


@formula("I", "C > 0", "E > 0")
def euler_second_moment(P_cr: Expr, L: Expr, C: Expr, E: Expr) -> Expr:
    """Least second moment of area that gives a column a required Euler load.

    >>> round(euler_second_moment(20e3, 1000, 1, 200e3))
    10132
    """
    return P_cr * L**2 / (C * PI**2 * E)


@formula("P_R", "a >= 0")
def rankine_column_load(P_c: Expr, a: Expr, lam: Expr) -> Expr:
    """Rankine's failure load for a column of any length, from its crushing load and Rankine's constant a.

    >>> rankine_column_load(500, 1 / 1600, 80)
    100.0
    """
    return P_c / (1 + a * lam**2)


@formula("P_cr", "L > 0")
def rigid_bar_buckling_load(k_t: Expr, L: Expr) -> Expr:
    """Critical end thrust of a hinged rigid bar, where springs resist its tilt with a moment of k_t for each radian.

    >>> rigid_bar_buckling_load(600, 1.5)
    400.0
    """
    return k_t / L


@formula("lam_t", "E > 0", "Sy > 0")
def johnson_transition_slenderness(E: Expr, Sy: Expr) -> Expr:
    """Slenderness ratio at which Johnson's parabola touches Euler's curve, at half the yield strength.

    >>> round(johnson_transition_slenderness(200e3, 250), 2)
    125.66
    """
    return PI * sqrt(2 * E / Sy)


@formula("sigma_cr", "E > 0", "lam >= 0")
def johnson_column_stress(Sy: Expr, E: Expr, lam: Expr) -> Expr:
    """Critical stress of a column by Johnson's parabola. It holds down to half the yield strength.

    >>> round(johnson_column_stress(250, 200e3, 62.832), 2)
    218.75
    """
    return Sy - Sy**2 * lam**2 / (4 * PI**2 * E)


@formula("phi", "P >= 0", "E > 0", "I > 0")
def column_secant_angle(P: Expr, L_e: Expr, E: Expr, I: Expr) -> Expr:
    """Angle in the secant formula for an eccentric thrust. It reaches a right angle at Euler's load.

    >>> round(column_secant_angle(8000, 1000, 200e3, 1e4), 3)
    1.0
    """
    return L_e / 2 * sqrt(P / (E * I))


@formula("M_max", "0 <= phi < pi / 2")
def column_secant_moment(P: Expr, e: Expr, phi: Expr) -> Expr:
    """Greatest bending moment in an elastic column whose thrust has the eccentricity e, by the secant formula.

    >>> round(column_secant_moment(1000, 20, 1.0471976))
    40000
    """
    return P * e / cos(phi)
