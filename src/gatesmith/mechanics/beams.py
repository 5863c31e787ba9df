"""Reactions, shear forces and bending moments of statically determinate beams, and the shear centre of a channel."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import where


@formula("R", "L > 0")
def far_support_reaction(W: Expr, a: Expr, L: Expr) -> Expr:
    """Reaction at one support of a simple span, from a load W whose line of action is a from the other.

    >>> far_support_reaction(30, 2, 6)
    10.0
    """
    return W * a / L


@formula("V")
def macaulay_point_shear(P: Expr, a: Expr, x: Expr) -> Expr:
    """The part of a point load at a that lies to the left of a section at x: all of it, or none.

    >>> macaulay_point_shear(10, 2, 5), macaulay_point_shear(10, 2, 1)
    (10.0, 0.0)
    """
    return where(x > a, P, 0)


@formula("M")
def macaulay_point_moment(P: Expr, a: Expr, x: Expr) -> Expr:
    """Hogging moment at a section x from a downward load at a, which counts only if it lies to the left.

    >>> macaulay_point_moment(10, 2, 5), macaulay_point_moment(10, 2, 1)
    (30.0, 0.0)
    """
    return where(x > a, P * (x - a), 0)


@formula("V", "c >= 0")
def macaulay_uniform_shear(w: Expr, s: Expr, c: Expr, x: Expr) -> Expr:
    """The part of a uniform load that lies to the left of a section at x. It starts at s and covers a length c.

    >>> [macaulay_uniform_shear(10, 1, 2, x) for x in (0.5, 2, 5)]
    [0.0, 10.0, 20.0]
    """
    return where(x > s + c, w * c, where(x > s, w * (x - s), 0))


@formula("M", "c >= 0")
def macaulay_uniform_moment(w: Expr, s: Expr, c: Expr, x: Expr) -> Expr:
    """Hogging moment at a section x from the part to its left of a uniform load that starts at s and covers c.

    >>> [macaulay_uniform_moment(10, 1, 2, x) for x in (0.5, 2, 5)]
    [0.0, 5.0, 60.0]
    """
    return where(x > s + c, w * c * (x - s - c / 2), where(x > s, w * (x - s) ** 2 / 2, 0))


@formula("M", "L > 0")
def simple_span_uniform_moment(w: Expr, L: Expr) -> Expr:
    """Bending moment at the middle of a simply supported span under a uniform load.

    >>> simple_span_uniform_moment(10, 4)
    20.0
    """
    return w * L**2 / 8


@formula("M", "L >= 0")
def cantilever_uniform_moment(w: Expr, L: Expr) -> Expr:
    """Hogging moment at the root of a cantilever or an overhang under a uniform load.

    >>> cantilever_uniform_moment(10, 4)
    80.0
    """
    return w * L**2 / 2


@formula("W", "L >= 0")
def triangular_load_resultant(w: Expr, L: Expr) -> Expr:
    """Resultant of a load that grows linearly from zero to w over a length L. It acts L/3 from the heavy end.

    >>> triangular_load_resultant(12, 3)
    18.0
    """
    return w * L / 2


@formula("w", "h >= 0")
def hydrostatic_line_load(rho: Expr, g: Expr, h: Expr, b: Expr) -> Expr:
    """Load on each unit of height of a wall of width b, at a depth h in a still liquid.

    >>> hydrostatic_line_load(1000, 10, 4, 1)
    40000.0
    """
    return rho * g * h * b


@formula("I", "b > 0", "h > 0")
def thin_channel_second_moment(b: Expr, h: Expr, t_f: Expr, t_w: Expr) -> Expr:
    """Second moment of a thin channel about its axis of symmetry, with flanges b and web h on their centre lines.

    >>> thin_channel_second_moment(50, 120, 2, 2)
    1008000.0
    """
    return t_w * h**3 / 12 + b * t_f * h**2 / 2


@formula("e", "I > 0")
def channel_shear_centre(b: Expr, h: Expr, t_f: Expr, I: Expr) -> Expr:
    """Distance of a thin channel's shear centre from the centre line of its web, on the side away from the flanges.

    >>> round(channel_shear_centre(50, 120, 2, 1008000), 2)
    17.86
    """
    return b**2 * h**2 * t_f / (4 * I)
