"""Fluctuating stress and infinite life. The mean and the amplitude are taken to grow together."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import sqrt, where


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
    """Factor of safety on Soderberg's line from Se to Syt. A compressive mean earns no credit.

    >>> round(soderberg_fos(100, 150, 240, 430), 2)
    1.31
    """
    return where(sigma_m >= 0, 1 / (sigma_a / Se + sigma_m / Syt), Se / sigma_a)


@formula("fos", "sigma_a >= 0", "Se > 0", "Sut > 0")
def goodman_fos(sigma_a: Expr, sigma_m: Expr, Se: Expr, Sut: Expr) -> Expr:
    """Factor of safety on Goodman's line from Se to Sut. A compressive mean earns no credit.

    >>> round(goodman_fos(25, 70, 225, 600), 2)
    4.39
    """
    return soderberg_fos(sigma_a, sigma_m, Se, Sut)


@formula("fos", "sigma_a >= 0", "Se > 0", "Sut > 0")
def gerber_fos(sigma_a: Expr, sigma_m: Expr, Se: Expr, Sut: Expr) -> Expr:
    """Factor of safety on Gerber's parabola from Se to Sut. A compressive mean earns no credit.

    >>> round(gerber_fos(60, 120, 200, 600), 6)
    2.5
    """
    root = sqrt((sigma_a / Se) ** 2 + 4 * (sigma_m / Sut) ** 2)
    return where(sigma_m >= 0, 2 / (sigma_a / Se + root), Se / sigma_a)


@formula("fos", "sigma_a >= 0", "Se > 0", "Syt > 0")
def asme_elliptic_fos(sigma_a: Expr, sigma_m: Expr, Se: Expr, Syt: Expr) -> Expr:
    """Factor of safety on the ASME ellipse from Se to Syt. A compressive mean earns no credit.

    >>> round(asme_elliptic_fos(60, 160, 200, 400), 6)
    2.0
    """
    return where(sigma_m >= 0, 1 / sqrt((sigma_a / Se) ** 2 + (sigma_m / Syt) ** 2), Se / sigma_a)


@formula("fos", "sigma_a >= 0", "Syt > 0")
def first_cycle_yield_fos(sigma_a: Expr, sigma_m: Expr, Syt: Expr) -> Expr:
    """Factor of safety against yielding at the peak of a cycle, in tension or in compression.

    >>> first_cycle_yield_fos(60, 100, 400), first_cycle_yield_fos(60, -140, 400)
    (2.5, 2.0)
    """
    return where(sigma_m >= 0, Syt / (sigma_m + sigma_a), Syt / (sigma_a - sigma_m))


@formula("A", "P_a >= 0", "Se > 0", "Syt > 0", "fos > 0")
def soderberg_section(P_a: Expr, P_m: Expr, Se: Expr, Syt: Expr, fos: Expr) -> Expr:
    """Area for a cycling force, by the Soderberg line. For a moment or a torque it gives the section modulus.

    >>> round(soderberg_section(30e3, 40e3, 150, 400, 2))
    600
    """
    return where(P_m >= 0, fos * (P_a / Se + P_m / Syt), fos * P_a / Se)


@formula("Se_prime", "Sut > 0")
def specimen_endurance_limit(Sut: Expr) -> Expr:
    """Endurance limit of a polished rotating-beam specimen, estimated for a steel with Sut up to about 1400 MPa.

    >>> specimen_endurance_limit(620)
    310.0
    """
    return 0.5 * Sut
