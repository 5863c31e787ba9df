"""Plate, cone and centrifugal clutches. The formulas for an annular face also serve a disc brake."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sin


@formula("Rf", "0 <= ri < ro")
def uniform_wear_radius(ro: Expr, ri: Expr) -> Expr:
    """Radius at which the friction on an annular face acts, under uniform wear.

    >>> round(uniform_wear_radius(100, 50), 3)
    75.0
    """
    return (ro + ri) / 2


@formula("Rf", "0 <= ri < ro")
def uniform_pressure_radius(ro: Expr, ri: Expr) -> Expr:
    """Radius at which the friction on an annular face acts, under uniform pressure.

    >>> round(uniform_pressure_radius(100, 50), 3)
    77.778
    """
    return 2 * (ro**3 - ri**3) / (3 * (ro**2 - ri**2))


@formula("W", "0 < ri < ro")
def uniform_wear_thrust(p_max: Expr, ro: Expr, ri: Expr) -> Expr:
    """Axial force on an annular face under uniform wear, whose pressure is greatest at the inner radius.

    >>> round(uniform_wear_thrust(1, 10, 5), 3)
    157.08
    """
    return 2 * PI * p_max * ri * (ro - ri)


@formula("W", "0 <= ri < ro")
def uniform_pressure_thrust(p: Expr, ro: Expr, ri: Expr) -> Expr:
    """Axial force on an annular face under uniform pressure.

    >>> round(uniform_pressure_thrust(1, 10, 5), 3)
    235.619
    """
    return PI * p * (ro**2 - ri**2)


@formula("T", "n > 0", "mu >= 0", "Rf > 0")
def plate_clutch_torque(n: Expr, mu: Expr, W: Expr, Rf: Expr) -> Expr:
    """Friction torque of n pairs of flat faces, each of which carries the whole axial force W.

    >>> round(plate_clutch_torque(2, 0.3, 4000, 0.1), 3)
    240.0
    """
    return n * mu * W * Rf


@formula("T", "mu >= 0", "Rf > 0", "0 < alpha <= pi / 2")
def cone_clutch_torque(mu: Expr, W: Expr, Rf: Expr, alpha: Expr) -> Expr:
    """Friction torque of an engaged cone of semi-angle α under an axial force W.

    >>> round(cone_clutch_torque(0.2, 1000, 0.1, 0.5235988), 3)
    40.0
    """
    return mu * W * Rf / sin(alpha)


@formula("Rn", "m > 0", "rg > 0", "0 <= omega0 <= omega")
def centrifugal_shoe_force(m: Expr, rg: Expr, omega: Expr, omega0: Expr) -> Expr:
    """Force of a centrifugal clutch's shoe on its drum, above the speed ω₀ at which it first touches.

    >>> round(centrifugal_shoe_force(2, 0.1, 100, 60), 3)
    1280.0
    """
    return m * rg * (omega**2 - omega0**2)


@formula("E", "I1 > 0", "I2 > 0")
def clutch_engagement_loss(I1: Expr, I2: Expr, omega1: Expr, omega2: Expr) -> Expr:
    """Energy lost as heat when a clutch brings two free rotors to one speed.

    >>> round(clutch_engagement_loss(3, 6, 50, 20), 3)
    900.0
    """
    return I1 * I2 * (omega1 - omega2) ** 2 / (2 * (I1 + I2))
