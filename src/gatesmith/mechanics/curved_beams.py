"""Curved beams, by Winkler's theory. Radii are measured from the centre of curvature."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import ln, sqrt


@formula("Rn", "0 < Ri < Ro")
def rectangle_neutral_radius(Ri: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved rectangular section in pure bending.

    >>> round(rectangle_neutral_radius(50, 150), 2)
    91.02
    """
    return (Ro - Ri) / ln(Ro / Ri)


@formula("Rn", "0 < Ri < Ro")
def circle_neutral_radius(Ri: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved round bar in pure bending.

    >>> circle_neutral_radius(36, 100)
    64.0
    """
    return (sqrt(Ro) + sqrt(Ri)) ** 2 / 4


@formula("Rn", "bi > 0", "bo >= 0", "0 < Ri < Ro")
def trapezoid_neutral_radius(bi: Expr, bo: Expr, Ri: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved trapezoid, bi wide inside and bo wide outside.

    >>> round(trapezoid_neutral_radius(18, 6, 25, 65), 2)
    38.82
    """
    h = Ro - Ri
    return (bi + bo) * h / 2 / ((bi * Ro - bo * Ri) / h * ln(Ro / Ri) - (bi - bo))


@formula("Rn", "0 < Ri < Ro")
def triangle_neutral_radius(Ri: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved triangle with its base inside and its apex outside.

    >>> round(triangle_neutral_radius(50, 100), 2)
    64.72
    """
    h = Ro - Ri
    return h / 2 / (Ro / h * ln(Ro / Ri) - 1)


@formula("Rn", "bi > 0", "tw > 0", "0 < Ri <= R1 <= Ro", "Ri < Ro")
def t_section_neutral_radius(bi: Expr, tw: Expr, Ri: Expr, R1: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved T, whose flange is inside and meets the web at radius R1.

    >>> round(t_section_neutral_radius(30, 10, 20, 40, 80), 2)
    36.07
    """
    return (bi * (R1 - Ri) + tw * (Ro - R1)) / (bi * ln(R1 / Ri) + tw * ln(Ro / R1))


@formula("Rn", "bi > 0", "tw > 0", "bo > 0", "0 < Ri <= R1 <= R2 <= Ro", "Ri < Ro")
def i_section_neutral_radius(bi: Expr, tw: Expr, bo: Expr, Ri: Expr, R1: Expr, R2: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved I with unequal flanges, whose web runs from radius R1 to R2.

    >>> round(i_section_neutral_radius(40, 10, 20, 10, 20, 40, 80), 2)
    28.85
    """
    area = bi * (R1 - Ri) + tw * (R2 - R1) + bo * (Ro - R2)
    return area / (bi * ln(R1 / Ri) + tw * ln(R2 / R1) + bo * ln(Ro / R2))


@formula("Rn", "b > 0", "tw > 0", "t >= 0", "0 < Ri < Ro", "2 * t <= Ro - Ri")
def equal_i_section_neutral_radius(b: Expr, t: Expr, tw: Expr, Ri: Expr, Ro: Expr) -> Expr:
    """Radius of the neutral axis of a curved I whose flanges are both b wide and t thick.

    >>> round(equal_i_section_neutral_radius(40, 10, 10, 20, 80), 2)
    39.96
    """
    return (2 * t * (b - tw) + tw * (Ro - Ri)) / (b * ln(Ro / Ri) - (b - tw) * ln((Ro - t) / (Ri + t)))


@formula("sigma_b", "r > 0", "A > 0", "e > 0")
def curved_bending_stress(M: Expr, Rn: Expr, r: Expr, A: Expr, e: Expr) -> Expr:
    """Bending stress at radius r under a moment that opens the curve. e is the centroidal radius less Rn.

    >>> round(curved_bending_stress(2e6, 91.02, 50, 2000, 8.98), 1)
    91.4
    """
    return M * (Rn - r) / (A * e * r)
