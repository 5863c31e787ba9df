"""The ways in which a riveted or pinned joint fails under a central load."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sqrt


@formula("Pt", "0 < d < p", "t > 0")
def riveted_plate_tearing_load(p: Expr, d: Expr, t: Expr, sigma_t: Expr) -> Expr:
    """Load that tears a width p of plate across one hole.

    >>> riveted_plate_tearing_load(60, 20, 10, 80)
    32000.0
    """
    return (p - d) * t * sigma_t


@formula("Ps", "m > 0", "d > 0")
def rivet_shearing_load(m: Expr, d: Expr, tau: Expr) -> Expr:
    """Load that shears a rivet or pin on m planes.

    >>> round(rivet_shearing_load(2, 20, 50))
    31416
    """
    return m * PI * d**2 * tau / 4


@formula("Pc", "d > 0", "t > 0")
def rivet_crushing_load(d: Expr, t: Expr, sigma_c: Expr) -> Expr:
    """Load that crushes a rivet, or the plate that bears on it.

    >>> rivet_crushing_load(20, 10, 120)
    24000.0
    """
    return d * t * sigma_c


@formula("d", "F >= 0", "m > 0", "tau > 0")
def fastener_shear_diameter(F: Expr, m: Expr, tau: Expr) -> Expr:
    """Diameter of the rivet, bolt or pin that a force brings to an average shear stress on m planes.

    >>> round(fastener_shear_diameter(31416, 2, 50), 2)
    20.0
    """
    return sqrt(4 * F / (m * PI * tau))
