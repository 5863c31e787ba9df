"""Flat belts and V-belts on two pulleys."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, asin, exp, sin, sqrt


@formula("k", "mu >= 0", "theta >= 0")
def belt_slip_tension_ratio(mu: Expr, theta: Expr) -> Expr:
    """Tight over slack tension of a flat belt or a band that slips, or is about to, over a wrap θ in radians.

    >>> round(belt_slip_tension_ratio(0.25, 4), 3)
    2.718
    """
    return exp(mu * theta)


@formula("k", "mu >= 0", "theta >= 0", "0 < beta <= pi / 2")
def v_belt_tension_ratio(mu: Expr, theta: Expr, beta: Expr) -> Expr:
    """Tight over slack tension of a V-belt that is about to slip; β is half the angle of the groove.

    >>> round(v_belt_tension_ratio(0.25, 2, 0.5235988), 3)
    2.718
    """
    return exp(mu * theta / sin(beta))


@formula("T1", "k > 1")
def tight_tension_from_pull(Fe: Expr, k: Expr) -> Expr:
    """Tight tension of a belt or a band, from the difference of its two tensions and their ratio k.

    >>> round(tight_tension_from_pull(600, 3), 3)
    900.0
    """
    return Fe * k / (k - 1)


@formula("v", "d > 0")
def belt_linear_speed(omega: Expr, d: Expr) -> Expr:
    """Speed of a belt that runs on a pulley of diameter d without slip.

    >>> round(belt_linear_speed(100, 0.3), 3)
    15.0
    """
    return omega * d / 2


@formula("P", "v >= 0")
def belt_transmitted_power(T1: Expr, T2: Expr, v: Expr) -> Expr:
    """Power that a belt carries, from its tight and slack tensions.

    >>> round(belt_transmitted_power(900, 300, 10), 3)
    6000.0
    """
    return (T1 - T2) * v


@formula("theta", "0 < d <= D", "2 * C > D - d")
def open_belt_wrap(D: Expr, d: Expr, C: Expr) -> Expr:
    """Angle of wrap of an open belt on the smaller pulley.

    >>> round(open_belt_wrap(1200, 200, 1000), 3)
    2.094
    """
    return PI - 2 * asin((D - d) / (2 * C))


@formula("theta", "d > 0", "D > 0", "2 * C > D + d")
def crossed_belt_wrap(D: Expr, d: Expr, C: Expr) -> Expr:
    """Angle of wrap of a crossed belt, which is the same on both pulleys.

    >>> round(crossed_belt_wrap(700, 300, 1000), 3)
    4.189
    """
    return PI + 2 * asin((D + d) / (2 * C))


@formula("L", "d > 0", "D > 0", "2 * C >= D + d")
def open_belt_length(D: Expr, d: Expr, C: Expr) -> Expr:
    """Length of an open belt, by the usual close approximation.

    >>> round(open_belt_length(0.6, 0.4, 2), 3)
    5.576
    """
    return 2 * C + PI * (D + d) / 2 + (D - d) ** 2 / (4 * C)


@formula("L", "d > 0", "D > 0", "2 * C >= D + d")
def crossed_belt_length(D: Expr, d: Expr, C: Expr) -> Expr:
    """Length of a crossed belt, by the usual approximation.

    It is within 0.3% where the centre distance is at least D + d.

    >>> round(crossed_belt_length(0.6, 0.4, 2), 3)
    5.696
    """
    return 2 * C + PI * (D + d) / 2 + (D + d) ** 2 / (4 * C)


@formula("Tc", "m >= 0")
def belt_centrifugal_tension(m: Expr, v: Expr) -> Expr:
    """Tension that its own speed adds to both sides of a belt, whose mass for unit length is m.

    >>> round(belt_centrifugal_tension(0.5, 20), 3)
    200.0
    """
    return m * v**2


@formula("v", "T_max > 0", "m > 0")
def belt_greatest_power_speed(T_max: Expr, m: Expr) -> Expr:
    """Speed at which a belt carries most power, when its greatest tension is limited.

    >>> round(belt_greatest_power_speed(600, 0.5), 3)
    20.0
    """
    return sqrt(T_max / (3 * m))


@formula("T0", "T1 >= 0", "T2 >= 0")
def belt_initial_tension(T1: Expr, T2: Expr) -> Expr:
    """Tension at rest of an elastic belt on fixed centres, from its running tensions, with its mass neglected.

    >>> round(belt_initial_tension(900, 300), 3)
    600.0
    """
    return (T1 + T2) / 2


@formula("N2", "d1 > 0", "d2 > 0", "t >= 0", "0 <= s < 1")
def belt_driven_speed(N1: Expr, d1: Expr, d2: Expr, t: Expr, s: Expr) -> Expr:
    """Speed of the driven pulley, for a belt of thickness t with a total slip s.

    >>> round(belt_driven_speed(1000, 195, 395, 5, 0.02), 3)
    490.0
    """
    return N1 * (d1 + t) / (d2 + t) * (1 - s)
