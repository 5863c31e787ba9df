"""Preloaded bolts in tension."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("T", "K > 0", "d > 0")
def bolt_tightening_torque(K: Expr, Fi: Expr, d: Expr) -> Expr:
    """Wrench torque that gives a bolt of nominal diameter d a preload; K is the torque coefficient.

    >>> bolt_tightening_torque(0.2, 30e3, 12)
    72000.0
    """
    return K * Fi * d


@formula("C", "kb > 0", "km > 0")
def bolt_load_share(kb: Expr, km: Expr) -> Expr:
    """Share of an external load that reaches the bolt of a closed joint, from the stiffnesses of bolt and members.

    >>> bolt_load_share(200, 600)
    0.25
    """
    return kb / (kb + km)


@formula("Fb", "0 <= C < 1", "(1 - C) * P <= Fi")
def preloaded_bolt_force(Fi: Expr, C: Expr, P: Expr) -> Expr:
    """Tension in a preloaded bolt under an external load, while the joint stays closed.

    >>> preloaded_bolt_force(20, 0.25, 8)
    22.0
    """
    return Fi + C * P


@formula("Fm", "0 <= C < 1", "(1 - C) * P <= Fi")
def bolted_joint_clamping_force(Fi: Expr, C: Expr, P: Expr) -> Expr:
    """Compression left in the members of a preloaded joint under an external load.

    >>> bolted_joint_clamping_force(20, 0.25, 8)
    14.0
    """
    return Fi - (1 - C) * P


@formula("P0", "0 <= C < 1")
def bolted_joint_separating_load(Fi: Expr, C: Expr) -> Expr:
    """External load at which a preloaded joint begins to open.

    >>> bolted_joint_separating_load(30, 0.25)
    40.0
    """
    return Fi / (1 - C)


@formula("fos", "sigma_a > 0", "0 <= sigma_i <= sigma_m", "Se > 0", "Sut > sigma_i")
def preloaded_bolt_goodman_fos(sigma_a: Expr, sigma_m: Expr, sigma_i: Expr, Se: Expr, Sut: Expr) -> Expr:
    """Factor on the external load that brings a bolt to the Goodman line, while its preload stress stays fixed.

    >>> preloaded_bolt_goodman_fos(20, 420, 400, 200, 800)
    4.0
    """
    return Se * (Sut - sigma_i) / (Sut * sigma_a + Se * (sigma_m - sigma_i))
