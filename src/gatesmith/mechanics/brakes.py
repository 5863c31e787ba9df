"""Block and band brakes, and the energy that they absorb."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import sin, tan, where


@formula("arm", "b > 0", "mu >= 0")
def block_brake_arm(b: Expr, mu: Expr, c: Expr, s: Expr) -> Expr:
    """Moment about a brake lever's pivot for unit normal force on a short shoe, whose friction has the arm c.

    The normal force has the arm b. s is positive where friction helps to apply the brake, and negative otherwise.

    >>> round(block_brake_arm(200, 0.3, 50, 1), 3)
    185.0
    """
    return where(s > 0, b - mu * c, b + mu * c)


@formula("Tb", "mu >= 0", "r > 0")
def block_brake_torque(mu: Expr, Rn: Expr, r: Expr) -> Expr:
    """Braking torque of a short shoe that presses on a drum with a normal force.

    >>> round(block_brake_torque(0.3, 2000, 0.25), 3)
    150.0
    """
    return mu * Rn * r


@formula("Tb", "r > 0")
def band_brake_torque(T1: Expr, T2: Expr, r: Expr) -> Expr:
    """Braking torque of a band, from its tight and slack tensions.

    >>> round(band_brake_torque(3000, 1000, 0.25), 3)
    500.0
    """
    return (T1 - T2) * r


@formula("p", "w > 0", "r > 0")
def band_brake_pressure(T: Expr, w: Expr, r: Expr) -> Expr:
    """Pressure between a drum and a band of width w, at a place where the tension is T.

    >>> round(band_brake_pressure(5000, 50, 200), 3)
    0.5
    """
    return T / (w * r)


@formula("F", "L > 0")
def differential_band_force(TA: Expr, a: Expr, TB: Expr, b: Expr, L: Expr) -> Expr:
    """Force on the lever of a differential band brake, which end A of the band helps and end B resists.

    >>> round(differential_band_force(3000, 40, 1000, 200, 800), 3)
    100.0
    """
    return (TB * b - TA * a) / L


@formula("E", "I > 0")
def rotor_energy_change(I: Expr, omega1: Expr, omega2: Expr) -> Expr:
    """Kinetic energy that a rotor gives up as it slows from one angular speed to another.

    >>> round(rotor_energy_change(4, 50, 30), 3)
    3200.0
    """
    return I * (omega1**2 - omega2**2) / 2


@formula("h", "r > 0", "0 < theta <= pi")
def pivoted_shoe_radius(r: Expr, theta: Expr) -> Expr:
    """Radius at which the resultant friction acts on a long shoe of whole angle θ, whose pressure varies as a cosine.

    >>> round(pivoted_shoe_radius(100, 3.14159), 1)
    127.3
    """
    return 4 * r * sin(theta / 2) / (theta + sin(theta))


@formula("Rn", "w > 0", "r > 0", "0 < theta <= pi")
def pivoted_shoe_force(p_max: Expr, w: Expr, r: Expr, theta: Expr) -> Expr:
    """Force that presses a long shoe of width w and whole angle θ on its drum, when the pressure varies as a cosine.

    >>> round(pivoted_shoe_force(1, 20, 100, 3.14159))
    3142
    """
    return p_max * w * r * (theta + sin(theta)) / 2


@formula("k", "mu >= 0", "0 < theta < pi / 2", "mu * tan(theta) < 1", "n > 0")
def band_and_block_tension_ratio(mu: Expr, theta: Expr, n: Expr) -> Expr:
    """Tight over slack tension of a band that is lined with n blocks, each of which subtends 2θ at the drum's centre.

    >>> round(band_and_block_tension_ratio(0.2, 0.7853982, 2), 3)
    2.25
    """
    return ((1 + mu * tan(theta)) / (1 - mu * tan(theta))) ** n
