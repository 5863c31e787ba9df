"""Fluctuating stress and infinite life. The mean and the amplitude are taken to grow together."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import where


@formula("sigma_m")
def cycle_mean(sigma_max: Expr, sigma_min: Expr) -> Expr:
    """Mean of a cycle.

    >>> cycle_mean(95, 45)
    70.0
    """
    return (sigma_max + sigma_min) / 2


@formula("sigma_a", "sigma_max >= sigma_min")
def cycle_amplitude(sigma_max: Expr, sigma_min: Expr) -> Expr:
    """Amplitude of a cycle, which is half its range.

    >>> cycle_amplitude(95, 45)
    25.0
    """
    return (sigma_max - sigma_min) / 2


@formula("fos", "sigma_a >= 0", "Se > 0", "Syt > 0")
def soderberg_fos(sigma_a: Expr, sigma_m: Expr, Se: Expr, Syt: Expr) -> Expr:
    """Factor of safety on the straight line from Se to Syt. A compressive mean earns no credit.

    >>> round(soderberg_fos(100, 150, 240, 430), 2)
    1.31
    """
    return where(sigma_m >= 0, 1 / (sigma_a / Se + sigma_m / Syt), Se / sigma_a)


@formula("fos", "sigma_a >= 0", "Se > 0", "Sut > 0")
def goodman_fos(sigma_a: Expr, sigma_m: Expr, Se: Expr, Sut: Expr) -> Expr:
    """Factor of safety on the straight line from Se to Sut. A compressive mean earns no credit.

    >>> round(goodman_fos(25, 70, 225, 600), 2)
    4.39
    """
    return soderberg_fos(sigma_a, sigma_m, Se, Sut)
