"""Artwork as SVG elements. Only numbers, colours and pixels of our own making are written, never a file's markup."""

from base64 import b64encode
from functools import lru_cache

from gatesmith.content.artwork import (
    Artwork,
    Bitmap,
    Colour,
    Edge,
    Group,
    Outline,
    Part,
    Pixels,
    Shape,
    Tiling,
    Trail,
    decimal,
    written,
)


@lru_cache(maxsize=64)
def artwork_svg(artwork: Artwork) -> str:
    corner, size = artwork.corner, artwork.size
    frame = Trail(corner, ((corner + size.real,), (corner + size,), (corner + size.imag * 1j,)), True)
    writer = _Writer(artwork.key)
    body = writer.part(Group(artwork.parts, (frame,)))
    return f"<defs>{''.join(writer.definitions)}</defs>{body}"


class _Writer:
    def __init__(self, key: str) -> None:
        self._key = key
        self.definitions: list[str] = []
        self._ids: dict[tuple[str, str], str] = {}
        self._images: dict[Pixels, str] = {}

    def part(self, part: Part) -> str:
        match part:
            case Shape():
                paint = self._fill(part.fill) + ' fill-rule="evenodd"' * part.even_odd + _edge(part.edge)
                return f'<path transform="matrix({part.placing.matrix})" d="{_path(part.outline)}"{paint}/>'
            case Bitmap():
                return f'<use transform="matrix({part.placing.matrix})" href="#{self._image(part.pixels)}"/>'
            case Group():
                settings = f' opacity="{part.opacity:.3f}"' if part.opacity < 1 else ""
                if part.clip:
                    rule = "evenodd" if part.even_odd else "nonzero"
                    clip = self._define("clipPath", f'><path d="{_path(part.clip)}" clip-rule="{rule}"/>')
                    settings += f' clip-path="url(#{clip})"'
                return f"<g{settings}>{''.join(map(self.part, part.parts))}</g>"

    def _define(self, tag: str, rest: str) -> str:
        # Ids are shared by the whole page, so they carry the picture's key.
        if (tag, rest) not in self._ids:
            self._ids[tag, rest] = name = f"p{self._key}-{len(self._ids)}"
            self.definitions.append(f'<{tag} id="{name}"{rest}</{tag}>')
        return self._ids[tag, rest]

    def _image(self, pixels: Pixels) -> str:
        if pixels not in self._images:
            source = f"data:image/{pixels.kind};base64,{b64encode(pixels.data).decode()}"
            rest = f' width="1" height="1" preserveAspectRatio="none" href="{source}">'
            self._images[pixels] = self._define("image", rest)
        return self._images[pixels]

    def _fill(self, fill: Colour | Tiling | None) -> str:
        if not isinstance(fill, Tiling):
            return _colour("fill", fill) if fill else ' fill="none"'
        tile = (
            f' patternUnits="userSpaceOnUse" width="{decimal(fill.size.real)}" height="{decimal(fill.size.imag)}"'
            f' patternTransform="matrix({fill.placing.matrix})">{"".join(map(self.part, fill.parts))}'
        )
        return f' fill="url(#{self._define("pattern", tile)})"'


def _colour(role: str, colour: Colour) -> str:
    return f' {role}="{colour.code}"' + (f' {role}-opacity="{colour.opacity:.3f}"' if colour.opacity < 1 else "")


def _edge(edge: Edge | None) -> str:
    if edge is None:
        return ""
    settings = {
        "width": decimal(edge.width),
        "linecap": edge.cap if edge.cap != "butt" else "",
        "linejoin": edge.join if edge.join != "miter" else "",
        "miterlimit": decimal(edge.mitre) if edge.mitre != 4 else "",
        "dasharray": " ".join(map(decimal, edge.dashes)),
        "dashoffset": decimal(edge.phase) if edge.phase else "",
    }
    return _colour("stroke", edge.colour) + "".join(f' stroke-{k}="{v}"' for k, v in settings.items() if v)


def _path(outline: Outline) -> str:
    return "".join(
        f"M{written(trail.start)}"
        + "".join(("L" if len(step) == 1 else "C") + written(*step) for step in trail.steps)
        + "Z" * trail.closed
        for trail in outline
    )
