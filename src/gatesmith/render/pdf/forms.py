"""Artwork as PDF objects. They are named by their content, so every process that makes one makes the same."""

from __future__ import annotations

import zlib
from functools import lru_cache
from hashlib import blake2b
from io import BytesIO
from typing import NamedTuple

from gatesmith.content.artwork import (
    Artwork,
    Bitmap,
    Colour,
    Edge,
    Group,
    Outline,
    Part,
    Pixels,
    Placing,
    Shape,
    Tiling,
    decimal,
    written,
)

_CAPS = {"butt": 0, "round": 1, "square": 2}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}
_FLATE = "/Filter/FlateDecode"
# An image's first row is at the top of PDF's unit square, where y is 1.
_UPENDED = Placing(1, -1j, 1j)


class Stored(NamedTuple):
    """A stream that a file holds once. Each `%b` in `entries` stands for a reference to one of `needs`."""

    name: str
    entries: str
    data: bytes
    needs: tuple[Stored, ...]


def _stored(entries: str, data: bytes, needs: tuple[Stored, ...] = ()) -> Stored:
    digest = blake2b("".join([entries, *(each.name for each in needs)]).encode() + data, digest_size=10)
    return Stored(f"P{digest.hexdigest()}", entries, data, needs)


@lru_cache(maxsize=64)
def artwork_form(artwork: Artwork) -> Stored:
    box = f"/BBox[{written(artwork.corner, artwork.corner + artwork.size)}]"
    return _Sheet(artwork.parts, box).stored("/Subtype/Form")


class _Sheet:
    """The operators that paint some parts, and the resources that they name."""

    def __init__(self, parts: tuple[Part, ...], box: str) -> None:
        self._box = box
        self._objects: dict[str, Stored] = {}
        self._patterns: dict[str, Stored] = {}
        self._opacities: dict[tuple[float, float], int] = {}
        self._operators = "\n".join(map(self._part, parts))

    def stored(self, entries: str) -> Stored:
        objects, patterns = ("".join(f"/{name} %b" for name in used) for used in (self._objects, self._patterns))
        states = "".join(f"/G{at}<</ca {fill:.3f}/CA {edge:.3f}>>" for (fill, edge), at in self._opacities.items())
        resources = f"/Resources<</XObject<<{objects}>>/Pattern<<{patterns}>>/ExtGState<<{states}>>>>"
        needs = (*self._objects.values(), *self._patterns.values())
        return _stored(entries + self._box + resources + _FLATE, zlib.compress(self._operators.encode()), needs)

    def _part(self, part: Part) -> str:
        match part:
            case Shape():
                return self._shape(part)
            case Bitmap():
                return f"q {(part.placing @ _UPENDED).matrix} cm {self._shown(_image(part.pixels))} Q"
            case Group():
                clip = f"{_path(part.clip)} W{'*' * part.even_odd} n " if part.clip else ""
                if part.opacity == 1:
                    return "\n".join([f"q {clip}", *map(self._part, part.parts), "Q"])
                form = _Sheet(part.parts, self._box).stored("/Subtype/Form/Group<</S/Transparency/I true>>")
                return f"q {clip}{self._faded(part.opacity, part.opacity)}{self._shown(form)} Q"

    def _shape(self, shape: Shape) -> str:
        fill, edge = shape.fill, shape.edge
        paint = self._faded(fill.opacity if isinstance(fill, Colour) else 1, edge.colour.opacity if edge else 1)
        if isinstance(fill, Tiling):
            paint += self._tiling(fill, shape.placing)
        elif fill:
            paint += f"{_colour(fill)} rg "
        start, path = f"q {shape.placing.matrix} cm {paint}{_edge(edge) if edge else ''}", _path(shape.outline)
        rule = "*" * shape.even_odd
        if fill and edge and edge.colour.opacity < 1:
            # Painted at once, a faint edge would knock out the fill beneath it.
            return f"{start}{path} f{rule} {path} S Q"
        return f"{start}{path} {('B' if edge else 'f') + rule if fill else 'S'} Q"

    def _tiling(self, tiling: Tiling, placing: Placing) -> str:
        tile = _Sheet(tiling.parts, f"/BBox[0 0 {written(tiling.size)}]").stored(
            f"/PatternType 1/PaintType 1/TilingType 1/XStep {decimal(tiling.size.real)}"
            f"/YStep {decimal(tiling.size.imag)}/Matrix[{(placing @ tiling.placing).matrix}]"
        )
        self._patterns[tile.name] = tile
        return f"/Pattern cs /{tile.name} scn "

    def _shown(self, stored: Stored) -> str:
        self._objects[stored.name] = stored
        return f"/{stored.name} Do"

    def _faded(self, fill: float, edge: float) -> str:
        return "" if fill == edge == 1 else f"/G{self._opacities.setdefault((fill, edge), len(self._opacities))} gs "


def _colour(colour: Colour) -> str:
    return " ".join(f"{level / 255:.3f}" for level in bytes.fromhex(colour.code[1:]))


def _edge(edge: Edge) -> str:
    return (
        f"{_colour(edge.colour)} RG {decimal(edge.width)} w {_CAPS[edge.cap]} J {_JOINS[edge.join]} j "
        f"{decimal(edge.mitre)} M [{' '.join(map(decimal, edge.dashes))}] {decimal(edge.phase)} d "
    )


def _path(outline: Outline) -> str:
    operators = []
    for trail in outline:
        operators.append(f"{written(trail.start)} m")
        operators += [f"{written(*step)} {'l' if len(step) == 1 else 'c'}" for step in trail.steps]
        operators += ["h"] * trail.closed
    return " ".join(operators)


@lru_cache(maxsize=64)
def _image(pixels: Pixels) -> Stored:
    from PIL import Image

    image = Image.open(BytesIO(pixels.data))
    plain = f"/Subtype/Image/Width {pixels.width}/Height {pixels.height}/BitsPerComponent 8/ColorSpace/Device"
    mode, space = ("L", "Gray") if image.mode == "L" else ("RGB", "RGB")
    if pixels.kind == "jpeg":
        return _stored(f"{plain}{space}/Filter/DCTDecode", pixels.data)
    data = zlib.compress(image.convert(mode).tobytes())
    if image.mode != "RGBA":
        return _stored(plain + space + _FLATE, data)
    mask = _stored(f"{plain}Gray{_FLATE}", zlib.compress(image.getchannel("A").tobytes()))
    return _stored(f"{plain}{space}{_FLATE}/SMask %b", data, (mask,))
