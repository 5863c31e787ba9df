"""Sections built up from rectangles.

B is the overall width and H the overall depth. Each second moment is about the centroidal axis parallel to B, which
lies at mid-depth in all but the T and the channel. `section_modulus` and `radius_of_gyration` then give Z and k.
"""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula


@formula("y_bar", "A1 + A2 > 0")
def two_part_centroid(A1: Expr, y1: Expr, A2: Expr, y2: Expr) -> Expr:
    """Centroid of two areas whose own centroids lie at y1 and y2.

    >>> two_part_centroid(20, 1, 20, 7)
    4.0
    """
    return (A1 * y1 + A2 * y2) / (A1 + A2)


@formula("A", "B > 0", "0 <= h < H")
def twin_plates_area(B: Expr, H: Expr, h: Expr) -> Expr:
    """Area of two equal parallel plates of width B, with an overall depth H and a clear gap h.

    >>> twin_plates_area(6, 10, 8)
    12.0
    """
    return B * (H - h)


@formula("I", "B > 0", "0 <= h < H")
def twin_plates_second_moment(B: Expr, H: Expr, h: Expr) -> Expr:
    """Second moment of two equal parallel plates about the axis that runs midway along their gap h.

    >>> twin_plates_second_moment(6, 10, 8)
    244.0
    """
    return B * (H**3 - h**3) / 12


@formula("A", "0 <= b < B", "0 <= h < H")
def hollow_rectangle_area(B: Expr, H: Expr, b: Expr, h: Expr) -> Expr:
    """Area of a hollow rectangle or square, B by H outside and b by h inside.

    >>> hollow_rectangle_area(6, 10, 3, 8)
    36.0
    """
    return B * H - b * h


@formula("I", "0 <= b < B", "0 <= h < H")
def hollow_rectangle_second_moment(B: Expr, H: Expr, b: Expr, h: Expr) -> Expr:
    """Second moment of a hollow rectangle or square about the centroidal axis parallel to B and b.

    >>> hollow_rectangle_second_moment(6, 10, 3, 8)
    372.0
    """
    return (B * H**3 - b * h**3) / 12


@formula("A", "0 < tw <= B", "0 < 2 * tf <= H")
def i_section_area(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Area of a symmetric I with flanges tf thick and a web tw thick.

    >>> i_section_area(5, 7, 1, 1)
    15.0
    """
    return 2 * B * tf + (H - 2 * tf) * tw


@formula("I", "0 < tw <= B", "0 < 2 * tf <= H")
def i_section_second_moment(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Second moment of a symmetric I about the centroidal axis parallel to its flanges.

    >>> i_section_second_moment(5, 7, 1, 1)
    101.25
    """
    return (B * H**3 - (B - tw) * (H - 2 * tf) ** 3) / 12


@formula("A", "0 < 2 * tf <= B", "0 < tw <= H")
def h_section_area(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Area of an H with upright flanges tf thick and a level web tw thick.

    >>> h_section_area(8, 6, 1, 2)
    24.0
    """
    return 2 * tf * H + (B - 2 * tf) * tw


@formula("I", "0 < 2 * tf <= B", "0 < tw <= H")
def h_section_second_moment(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Second moment of an H about the centroidal axis that runs along its web.

    >>> h_section_second_moment(8, 6, 1, 2)
    40.0
    """
    return (2 * tf * H**3 + (B - 2 * tf) * tw**3) / 12


@formula("A", "0 < tv <= B", "0 < th <= H")
def cruciform_area(B: Expr, H: Expr, th: Expr, tv: Expr) -> Expr:
    """Area of a cross with a horizontal bar th thick and a vertical bar tv thick.

    >>> cruciform_area(7, 6, 2, 1)
    18.0
    """
    return tv * H + (B - tv) * th


@formula("I", "0 < tv <= B", "0 < th <= H")
def cruciform_second_moment(B: Expr, H: Expr, th: Expr, tv: Expr) -> Expr:
    """Second moment of a symmetric cross about the centroidal axis that runs along its horizontal bar.

    >>> cruciform_second_moment(7, 6, 2, 1)
    22.0
    """
    return (tv * H**3 + (B - tv) * th**3) / 12


@formula("A", "0 < tw <= B", "0 < tf <= H")
def tee_section_area(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Area of a T with a flange tf thick and a web tw thick.

    >>> tee_section_area(6, 8, 2, 2)
    24.0
    """
    return B * tf + (H - tf) * tw


@formula("y_bar", "0 < tw <= B", "0 < tf <= H")
def tee_section_centroid(B: Expr, H: Expr, tf: Expr, tw: Expr) -> Expr:
    """Distance of the centroid of a T from the outer face of its flange.

    >>> tee_section_centroid(6, 8, 2, 2)
    3.0
    """
    return (B * tf**2 + tw * (H**2 - tf**2)) / (2 * tee_section_area(B, H, tf, tw))


@formula("I", "0 < tw <= B", "0 < tf <= H", "0 < y_bar < H")
def tee_section_second_moment(B: Expr, H: Expr, tf: Expr, tw: Expr, y_bar: Expr) -> Expr:
    """Second moment of a T about the centroidal axis parallel to its flange, given its centroid from that face.

    >>> tee_section_second_moment(6, 8, 2, 2, 3)
    136.0
    """
    return (B * y_bar**3 - (B - tw) * (y_bar - tf) ** 3 + tw * (H - y_bar) ** 3) / 3


@formula("A", "0 < 2 * tl <= B", "0 < tb <= H")
def channel_section_area(B: Expr, H: Expr, tb: Expr, tl: Expr) -> Expr:
    """Area of a channel with a base tb thick and two legs, each tl thick.

    >>> channel_section_area(6, 8, 2, 1)
    24.0
    """
    return tee_section_area(B, H, tb, 2 * tl)


@formula("y_bar", "0 < 2 * tl <= B", "0 < tb <= H")
def channel_section_centroid(B: Expr, H: Expr, tb: Expr, tl: Expr) -> Expr:
    """Distance of the centroid of a channel from the outer face of its base.

    >>> channel_section_centroid(6, 8, 2, 1)
    3.0
    """
    return tee_section_centroid(B, H, tb, 2 * tl)


@formula("I", "0 < 2 * tl <= B", "0 < tb <= H", "0 < y_bar < H")
def channel_section_second_moment(B: Expr, H: Expr, tb: Expr, tl: Expr, y_bar: Expr) -> Expr:
    """Second moment of a channel about the centroidal axis parallel to its base, given its centroid from that face.

    >>> channel_section_second_moment(6, 8, 2, 1, 3)
    136.0
    """
    return tee_section_second_moment(B, H, tb, 2 * tl, y_bar)
