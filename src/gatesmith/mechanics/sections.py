"""Areas and second moments of plane sections."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sqrt


@formula("A", "d > 0")
def circle_area(d: Expr) -> Expr:
    """Area of a circle.

    >>> round(circle_area(20), 1)
    314.2
    """
    return PI * d**2 / 4


@formula("I", "d > 0")
def circle_second_moment(d: Expr) -> Expr:
    """Second moment of a circle about a diameter.

    >>> round(circle_second_moment(20))
    7854
    """
    return PI * d**4 / 64


@formula("J", "d > 0")
def circle_polar_moment(d: Expr) -> Expr:
    """Polar second moment of a circle.

    >>> round(circle_polar_moment(20))
    15708
    """
    return PI * d**4 / 32


@formula("A", "0 <= d_i < d_o")
def tube_area(d_o: Expr, d_i: Expr) -> Expr:
    """Area of a tube.

    >>> round(tube_area(20, 10), 1)
    235.6
    """
    return PI * (d_o**2 - d_i**2) / 4


@formula("I", "0 <= d_i < d_o")
def tube_second_moment(d_o: Expr, d_i: Expr) -> Expr:
    """Second moment of a tube about a diameter.

    >>> round(tube_second_moment(20, 10))
    7363
    """
    return PI * (d_o**4 - d_i**4) / 64


@formula("J", "0 <= d_i < d_o")
def tube_polar_moment(d_o: Expr, d_i: Expr) -> Expr:
    """Polar second moment of a tube.

    >>> round(tube_polar_moment(20, 10))
    14726
    """
    return PI * (d_o**4 - d_i**4) / 32


@formula("I", "b > 0", "h > 0")
def rectangle_second_moment(b: Expr, h: Expr) -> Expr:
    """Second moment of a rectangle about the centroidal axis parallel to its width b.

    >>> rectangle_second_moment(12, 10)
    1000.0
    """
    return b * h**3 / 12


@formula("Z", "b > 0", "h > 0")
def rectangle_modulus(b: Expr, h: Expr) -> Expr:
    """Section modulus of a rectangle of depth h.

    >>> rectangle_modulus(12, 10)
    200.0
    """
    return b * h**2 / 6


@formula("A", "b > 0", "a >= 0", "h > 0")
def trapezoid_area(b: Expr, a: Expr, h: Expr) -> Expr:
    """Area of a trapezoid with parallel sides b and a.

    >>> trapezoid_area(18, 6, 40)
    480.0
    """
    return (b + a) * h / 2


@formula("y_bar", "b > 0", "a >= 0", "h > 0")
def trapezoid_centroid(b: Expr, a: Expr, h: Expr) -> Expr:
    """Distance of a trapezoid's centroid from its side b.

    >>> trapezoid_centroid(10, 0, 30)
    10.0
    """
    return h * (b + 2 * a) / (3 * (b + a))


@formula("k", "I > 0", "A > 0")
def radius_of_gyration(I: Expr, A: Expr) -> Expr:
    """Radius of gyration of a section.

    >>> radius_of_gyration(2500, 100)
    5.0
    """
    return sqrt(I / A)
