"""The fatigue life of rolling bearings, and the oil film of journal bearings."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, ln, per_rev


@formula("L_10", "C > 0", "P > 0", "k > 0")
def bearing_rating_life(C: Expr, P: Expr, k: Expr) -> Expr:
    """Life that 90% of rolling bearings reach, in millions of revolutions; k is 3 for balls and 10/3 for rollers.

    >>> bearing_rating_life(30, 5, 3)
    216.0
    """
    return (C / P) ** k


@formula("s", "L_10 > 0", "k > 0")
def bearing_loading_ratio(L_10: Expr, k: Expr) -> Expr:
    """Dynamic load rating over equivalent load, for a rating life in millions of revolutions.

    >>> round(bearing_loading_ratio(216, 3), 2)
    6.0
    """
    return L_10 ** (1 / k)


@formula("t", "N > 0")
def bearing_running_time(L: Expr, N: Expr) -> Expr:
    """Time in which a bearing makes L million revolutions.

    >>> bearing_running_time(216, 600) / 60
    6000.0
    """
    return 1_000_000 * L / per_rev(N)


@formula("L", "N > 0")
def bearing_million_revolutions(t: Expr, N: Expr) -> Expr:
    """Millions of revolutions that a bearing makes in a time t.

    >>> bearing_million_revolutions(6000 * 60, 600)
    216.0
    """
    return t * per_rev(N) / 1_000_000


@formula("P", "F_r >= 0", "F_a >= 0")
def bearing_equivalent_load(X: Expr, V: Expr, F_r: Expr, Y: Expr, F_a: Expr) -> Expr:
    """Radial load that gives the same life as a radial load with a thrust. V is 1 if the inner ring turns.

    >>> round(bearing_equivalent_load(0.56, 1, 5000, 1.5, 2000))
    5800
    """
    return X * V * F_r + Y * F_a


@formula("a_1", "0 < R < 1", "b > 0")
def bearing_reliability_factor(R: Expr, b: Expr) -> Expr:
    """Life at a reliability R over the life at 90%, for a two-parameter Weibull distribution of slope b.

    >>> round(bearing_reliability_factor(0.81, 0.5), 2)
    4.0
    """
    return (ln(R) / ln(0.9)) ** (1 / b)


@formula("p", "d > 0", "L > 0")
def journal_bearing_pressure(W: Expr, L: Expr, d: Expr) -> Expr:
    """Load on a journal bearing for each unit of its projected area.

    >>> journal_bearing_pressure(6000, 60, 50)
    2.0
    """
    return W / (L * d)


@formula("B", "p > 0")
def bearing_characteristic_number(mu: Expr, N: Expr, p: Expr) -> Expr:
    """Bearing characteristic number, which has no dimensions when the speed is in revolutions a second.

    >>> round(1e6 * bearing_characteristic_number(0.03, 20, 2e6), 2)
    0.3
    """
    return mu * per_rev(N) / p


@formula("S", "r > 0", "c > 0", "p > 0")
def sommerfeld_number(r: Expr, c: Expr, mu: Expr, N: Expr, p: Expr) -> Expr:
    """Sommerfeld number of a journal of radius r, with the radial clearance c and the speed in revolutions a second.

    >>> round(sommerfeld_number(25, 0.05, 0.03, 20, 2e6), 3)
    0.075
    """
    return (r / c) ** 2 * bearing_characteristic_number(mu, N, p)


@formula("T", "r > 0", "c > 0", "L > 0")
def petroff_friction_torque(mu: Expr, N: Expr, r: Expr, L: Expr, c: Expr) -> Expr:
    """Petroff's friction torque on a concentric journal of radius r, with the radial clearance c.

    >>> round(petroff_friction_torque(0.03, 20, 0.025, 0.06, 5e-5), 3)
    0.444
    """
    return 4 * PI**2 * mu * per_rev(N) * r**3 * L / c


@formula("f", "r > 0", "c > 0", "p > 0")
def petroff_friction_coefficient(mu: Expr, N: Expr, p: Expr, r: Expr, c: Expr) -> Expr:
    """Petroff's coefficient of friction for a lightly loaded journal, with the speed in revolutions a second.

    >>> round(petroff_friction_coefficient(0.03, 20, 2e6, 25, 0.05), 5)
    0.00296
    """
    return 2 * PI**2 * bearing_characteristic_number(mu, N, p) * (r / c)


@formula("h_0", "c > 0", "0 <= eps <= 1")
def journal_minimum_film(c: Expr, eps: Expr) -> Expr:
    """Least thickness of the oil film, from the radial clearance and the eccentricity ratio.

    >>> journal_minimum_film(40, 0.75)
    10.0
    """
    return c * (1 - eps)


@formula("H_g", "f >= 0")
def journal_heat_generated(f: Expr, W: Expr, v: Expr) -> Expr:
    """Rate at which friction makes heat in a journal bearing, whose journal has the surface speed v.

    >>> round(journal_heat_generated(0.005, 8000, 4), 3)
    160.0
    """
    return f * W * v


@formula("H_d", "C > 0", "L > 0", "d > 0")
def journal_heat_dissipated(C: Expr, L: Expr, d: Expr, delta_T: Expr) -> Expr:
    """Rate at which a bearing that is ΔT hotter than the air loses heat, with the coefficient C on its projected area.

    >>> round(journal_heat_dissipated(400, 0.15, 0.1, 30), 3)
    180.0
    """
    return C * L * d * delta_T
