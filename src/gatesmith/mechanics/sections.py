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


@formula("Z", "I > 0", "c > 0")
def section_modulus(I: Expr, c: Expr) -> Expr:
    """Section modulus for a fibre at a distance c from the centroidal axis.

    >>> section_modulus(1000, 5)
    200.0
    """
    return I / c


@formula("I", "I_c >= 0", "A >= 0")
def parallel_axis_moment(I_c: Expr, A: Expr, d: Expr) -> Expr:
    """Second moment about an axis parallel to a centroidal one and a distance d from it.

    >>> parallel_axis_moment(1000, 120, 5)
    4000.0
    """
    return I_c + A * d**2


@formula("A", "b > 0", "h > 0")
def rectangle_area(b: Expr, h: Expr) -> Expr:
    """Area of a rectangle.

    >>> rectangle_area(12, 10)
    120.0
    """
    return b * h


@formula("k", "h > 0")
def rectangle_gyration(h: Expr) -> Expr:
    """Radius of gyration of a rectangle or square of depth h, about the centroidal axis parallel to its width.

    >>> round(rectangle_gyration(60), 2)
    17.32
    """
    return h / sqrt(12)


@formula("I", "a > 0")
def square_second_moment(a: Expr) -> Expr:
    """Second moment of a square about any centroidal axis in its plane.

    >>> square_second_moment(6)
    108.0
    """
    return a**4 / 12


@formula("Z", "a > 0")
def square_modulus(a: Expr) -> Expr:
    """Section modulus of a square about a centroidal axis parallel to a side.

    >>> square_modulus(6)
    36.0
    """
    return a**3 / 6


@formula("A", "b > 0", "h > 0")
def triangle_area(b: Expr, h: Expr) -> Expr:
    """Area of a triangle.

    >>> triangle_area(12, 6)
    36.0
    """
    return b * h / 2


@formula("y_bar", "h > 0")
def triangle_centroid(h: Expr) -> Expr:
    """Distance of a triangle's centroid from its base.

    >>> triangle_centroid(6)
    2.0
    """
    return h / 3


@formula("I", "b > 0", "h > 0")
def triangle_second_moment(b: Expr, h: Expr) -> Expr:
    """Second moment of a triangle about the centroidal axis parallel to its base b.

    >>> triangle_second_moment(12, 6)
    72.0
    """
    return b * h**3 / 36


@formula("Z", "b > 0", "h > 0")
def triangle_modulus(b: Expr, h: Expr) -> Expr:
    """Least section modulus of a triangle, for its apex, about the centroidal axis parallel to its base b.

    >>> triangle_modulus(12, 6)
    18.0
    """
    return b * h**2 / 24


@formula("k", "h > 0")
def triangle_gyration(h: Expr) -> Expr:
    """Radius of gyration of a triangle about the centroidal axis parallel to its base.

    >>> round(triangle_gyration(6), 3)
    1.414
    """
    return h / sqrt(18)


@formula("I", "b > 0", "a >= 0", "h > 0")
def trapezoid_second_moment(b: Expr, a: Expr, h: Expr) -> Expr:
    """Second moment of a trapezoid about the centroidal axis parallel to its sides b and a.

    >>> trapezoid_second_moment(12, 6, 6)
    156.0
    """
    return h**3 * (b**2 + 4 * a * b + a**2) / (36 * (b + a))


@formula("Z", "d > 0")
def circle_modulus(d: Expr) -> Expr:
    """Section modulus of a circle in bending.

    >>> round(circle_modulus(20), 1)
    785.4
    """
    return PI * d**3 / 32


@formula("k", "d > 0")
def circle_gyration(d: Expr) -> Expr:
    """Radius of gyration of a circle about a diameter.

    >>> circle_gyration(20)
    5.0
    """
    return d / 4


@formula("Z", "0 <= d_i < d_o")
def tube_modulus(d_o: Expr, d_i: Expr) -> Expr:
    """Section modulus of a tube in bending.

    >>> round(tube_modulus(20, 10), 1)
    736.3
    """
    return PI * (d_o**4 - d_i**4) / (32 * d_o)


@formula("k", "0 <= d_i < d_o")
def tube_gyration(d_o: Expr, d_i: Expr) -> Expr:
    """Radius of gyration of a tube about a diameter.

    >>> tube_gyration(40, 30)
    12.5
    """
    return sqrt(d_o**2 + d_i**2) / 4


@formula("A", "b > 0", "h > 0")
def ellipse_area(b: Expr, h: Expr) -> Expr:
    """Area of an ellipse whose full axes are b and h.

    >>> round(ellipse_area(10, 20), 1)
    157.1
    """
    return PI * b * h / 4


@formula("I", "b > 0", "h > 0")
def ellipse_second_moment(b: Expr, h: Expr) -> Expr:
    """Second moment of an ellipse, of full axes b and h, about the axis b.

    >>> round(ellipse_second_moment(10, 20))
    3927
    """
    return PI * b * h**3 / 64


@formula("Z", "b > 0", "h > 0")
def ellipse_modulus(b: Expr, h: Expr) -> Expr:
    """Section modulus of an ellipse, of full axes b and h, about the axis b.

    >>> round(ellipse_modulus(10, 20), 1)
    392.7
    """
    return PI * b * h**2 / 32


@formula("A", "0 <= b < B", "0 <= h < H")
def hollow_ellipse_area(B: Expr, H: Expr, b: Expr, h: Expr) -> Expr:
    """Area between two ellipses, of full axes B and H outside and b and h inside.

    >>> round(hollow_ellipse_area(20, 40, 10, 20), 1)
    471.2
    """
    return PI * (B * H - b * h) / 4


@formula("I", "0 <= b < B", "0 <= h < H")
def hollow_ellipse_second_moment(B: Expr, H: Expr, b: Expr, h: Expr) -> Expr:
    """Second moment of a hollow ellipse about the line of its full axes B (outside) and b (inside).

    >>> round(hollow_ellipse_second_moment(20, 40, 10, 20))
    58905
    """
    return PI * (B * H**3 - b * h**3) / 64
