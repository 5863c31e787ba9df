"""A teacher's own picture as neutral shapes and pixels. As in the files it comes from, y is downward."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import floor, log10
from typing import Literal

from msgspec import Struct


class Placing(Struct, frozen=True, gc=False):
    """An affine map: what a unit step along x and along y becomes, and where the origin goes."""

    across: complex = 1 + 0j
    down: complex = 1j
    origin: complex = 0j

    def __call__(self, point: complex) -> complex:
        return self.origin + point.real * self.across + point.imag * self.down

    def __matmul__(self, inner: Placing) -> Placing:
        across, down = (step.real * self.across + step.imag * self.down for step in (inner.across, inner.down))
        return Placing(across, down, self(inner.origin))

    @property
    def area(self) -> float:
        """What becomes of a unit of area. A mirror makes it negative."""
        return (self.across.conjugate() * self.down).imag

    @property
    def matrix(self) -> str:
        """The six numbers that PDF and SVG both take."""
        return written(self.across, self.down, self.origin)


class Trail(Struct, frozen=True, gc=False):
    """A step is one point for a line, or three for a cubic curve."""

    start: complex
    steps: tuple[tuple[complex, ...], ...]
    closed: bool = False


Outline = tuple[Trail, ...]


class Colour(Struct, frozen=True, gc=False):
    code: str
    opacity: float = 1.0


class Edge(Struct, frozen=True, gc=False):
    colour: Colour
    width: float
    cap: str
    join: str
    mitre: float
    dashes: tuple[float, ...]
    phase: float


class Tiling(Struct, frozen=True, gc=False):
    """A tile from 0 to `size`, repeated. `placing` leads into the coordinates of the outline that it fills."""

    parts: tuple[Part, ...]
    size: complex
    placing: Placing


class Shape(Struct, frozen=True, gc=False):
    outline: Outline
    placing: Placing
    fill: Colour | Tiling | None
    edge: Edge | None = None
    even_odd: bool = False


class Pixels(Struct, frozen=True, gc=False):
    """`data` is a file that we wrote, in grey or RGB. A PNG may have transparency."""

    kind: Literal["png", "jpeg"]
    data: bytes
    width: int
    height: int


class Bitmap(Struct, frozen=True, gc=False):
    """Fills the unit square that `placing` maps."""

    pixels: Pixels
    placing: Placing


class Group(Struct, frozen=True, gc=False):
    """Parts that fade as one, and show only inside `clip` if there is one."""

    parts: tuple[Part, ...]
    clip: Outline = ()
    even_odd: bool = False
    opacity: float = 1.0


Part = Shape | Bitmap | Group


@dataclass(frozen=True)
class Artwork:
    """What shows between `corner` and `corner + size`. `key` is a digest of its file, so comparing is cheap."""

    key: str
    parts: tuple[Part, ...] = field(compare=False, repr=False)
    corner: complex
    size: complex


def decimal(number: float) -> str:
    """Six figures and no exponent, which PDF does not allow. A picture's units may be of any size.

    >>> decimal(1200.0), decimal(1 / 3), decimal(2.5e-7), decimal(-1e-17)
    ('1200', '0.333333', '0.00000025', '0')
    """
    if abs(number) < 1e-11:
        return "0"
    return f"{number:.{max(2, 5 - floor(log10(abs(number))))}f}".rstrip("0").rstrip(".")


def written(*points: complex) -> str:
    return " ".join(f"{decimal(point.real)} {decimal(point.imag)}" for point in points)
