"""Power screws and worms, whose thread is an inclined plane wound round a cylinder."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, atan, cos, tan


@formula("lam", "lead > 0", "d > 0")
def screw_lead_angle(lead: Expr, d: Expr) -> Expr:
    """Slope of a thread at its mean diameter. The lead is the pitch times the number of starts.

    >>> round(screw_lead_angle(31.416, 10), 4)
    0.7854
    """
    return atan(lead / (PI * d))


@formula("phi", "mu >= 0", "cos(beta) > 0")
def screw_friction_angle(mu: Expr, beta: Expr) -> Expr:
    """Friction angle of a thread whose flank leans at β: half the thread angle, and zero for a square thread.

    >>> round(screw_friction_angle(0.8, 0.6435), 4)
    0.7854
    """
    return atan(mu / cos(beta))


@formula("T", "d > 0", "phi + lam < pi / 2")
def screw_raising_torque(W: Expr, d: Expr, phi: Expr, lam: Expr) -> Expr:
    """Torque on a thread of mean diameter d that drives it against an axial load.

    >>> round(screw_raising_torque(1000, 0.04, 0.2854, 0.5), 2)
    20.0
    """
    return W * d * tan(phi + lam) / 2


@formula("T", "d > 0")
def screw_lowering_torque(W: Expr, d: Expr, phi: Expr, lam: Expr) -> Expr:
    """Torque on a thread that lets an axial load down. It is positive only if the screw is self-locking.

    >>> round(screw_lowering_torque(1000, 0.04, 0.15, 0.05), 3)
    2.007
    """
    return W * d * tan(phi - lam) / 2


@formula("eta", "lam > 0", "phi + lam < pi / 2")
def screw_efficiency(phi: Expr, lam: Expr) -> Expr:
    """Efficiency of a thread that raises a load, or of a worm that drives its wheel.

    >>> round(screw_efficiency(0.1419, 0.6435), 3)
    0.75
    """
    return tan(lam) / tan(phi + lam)
