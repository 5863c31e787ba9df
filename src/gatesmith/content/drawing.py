"""A drawing: strokes and labels, in printer's points. A point is the complex number x + yj, with y upward."""

from enum import Enum

from msgspec import Struct

from gatesmith.content.artwork import Artwork, Placing
from gatesmith.content.inline import Node

INK, GREY, BLUE, RED = "#111111", "#666666", "#17508c", "#a8321c"
LARGEST_PICTURE = 405 + 260j


class Pen(Enum):
    """Width, colour and dashes. Pens differ by more than colour, since most pages are printed in black."""

    OUTLINE = (0.9, INK, ())
    THIN = (0.4, INK, ())
    HEAVY = (1.5, INK, ())
    HIDDEN = (0.5, INK, (3.0, 2.0))
    CENTRE = (0.35, GREY, (7.0, 2.0, 1.2, 2.0))
    GUIDE = (0.45, GREY, (1.5, 2.0))
    GRID = (0.25, GREY, ())
    LOAD = (1.15, INK, ())
    CURVE = (1.25, BLUE, ())
    SECOND = (1.0, RED, (4.5, 2.0))
    THIRD = (1.0, INK, (1.2, 1.8))

    __hash__ = object.__hash__

    def __init__(self, width: float, colour: str, dashes: tuple[float, ...]) -> None:
        self.width, self.colour, self.dashes = width, colour, dashes


class Fill(Enum):
    BODY = "#e9ecef"
    DARK = "#c3c9d0"
    PAPER = "#ffffff"
    TINT = "#e1ecf7"
    SOLID = INK

    __hash__ = object.__hash__


class Stroke(Struct, frozen=True, gc=False, cache_hash=True):
    points: tuple[complex, ...]
    pen: Pen | None
    fill: Fill | None = None
    closed: bool = False


class Pin(Struct, frozen=True, gc=False, cache_hash=True):
    """A label's fixed place in a picture. `em` leads from ems, about a point on the baseline, into the artwork.

    `anchor` is the share of the line that comes before that point. A label that `follows` carries on the line of the
    one before, and its origin counts from where that one ends.
    """

    em: Placing
    anchor: float
    colour: str
    follows: bool = False


class Label(Struct, frozen=True, gc=False, cache_hash=True):
    """`spots` are (point, direction) pairs in order of preference. Direction 0 centres the label on the point.

    The renderer, which alone knows how wide the text is, takes the first spot where it touches nothing.
    A picture's label has a `pin` instead, and never moves.
    """

    content: Node
    spots: tuple[tuple[complex, complex], ...]
    pin: Pin | None = None


class Drawing(Struct, frozen=True, gc=False, cache_hash=True):
    """`description` stands in for the drawing where it cannot be seen.

    A picture has `artwork` in place of strokes, and is printed at `scale` points to each of its units.
    """

    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]
    description: str
    artwork: Artwork | None = None
    scale: float = 1.0
