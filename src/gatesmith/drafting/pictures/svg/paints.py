"""The colours of fills and the pens of edges."""

from itertools import pairwise

from gatesmith.content.artwork import Colour, Edge, Outline
from gatesmith.drafting.pictures.svg.outlines import diagonal, traced
from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.styles import Style, font_size
from gatesmith.drafting.pictures.svg.tree import Element
from gatesmith.drafting.pictures.svg.values import colour, length, lengths, share

_BLACK = Colour("#000000")


def paint_text(style: Style, role: str) -> str:
    """`role` is "fill" or "stroke". A marker may ask for the paint of the path that it is on."""
    text = style.get(role, "black" if role == "fill" else "none")
    text = style.get(text, "none") if text.startswith("context-") else text
    return style.get("color", "black") if text.lower() == "currentcolor" else text


def paint(source: Source, style: Style, role: str) -> Colour | None:
    text = paint_text(style, role)
    if not text.startswith("url("):
        found = None if text == "none" else colour(text) or (_BLACK if role == "fill" else None)
    elif (server := source.find(text)) is None:
        found = colour(text.partition(")")[2])
    elif server.tag in ("linearGradient", "radialGradient"):
        found = _flattened(source.completed(server))
    else:
        source.fault("has a mesh or hatch paint, or a pattern on a line or on text. Use a plain colour.")
        found = Colour("#808080")
    opacity = found.opacity * share(style.get(f"{role}-opacity", "")) if found else 0
    return Colour(found.code, opacity) if found and opacity else None


def _flattened(gradient: Element) -> Colour | None:
    """A gradient's mean colour."""
    stops = [each for each in gradient.children if each.tag == "stop"][:256]
    offsets = sorted(share(stop.get("offset", "0")) for stop in stops)
    edges = [0, *((a + b) / 2 for a, b in pairwise(offsets)), 1]
    levels, opacity = [0.0, 0.0, 0.0], 0.0
    for stop, (low, high) in zip(stops, pairwise(edges), strict=False):
        own = colour(stop.declared.get("stop-color", "")) or _BLACK
        weight = (high - low) * own.opacity * share(stop.declared.get("stop-opacity", ""))
        levels = [total + weight * level for total, level in zip(levels, bytes.fromhex(own.code[1:]), strict=True)]
        opacity += weight
    return Colour("#" + bytes(round(each / opacity) for each in levels).hex(), round(opacity, 3)) if opacity else None


def stroke_width(style: Style, room: complex) -> float:
    return length(style.get("stroke-width", ""), diagonal(room), font_size(style), 1)


def edge_of(source: Source, style: Style, outline: Outline, room: complex) -> Edge | None:
    ink, width = paint(source, style, "stroke"), stroke_width(style, room)
    if ink is None or width <= 0:
        return None
    dashes, phase = lengths(style.get("stroke-dasharray", ""), diagonal(room), font_size(style)), 0.0
    if dashes and min(dashes) >= 0 and (period := sum(dashes)):
        run = sum(abs(b - a) for trail in outline for a, b in pairwise(traced(trail)))
        source.budget.spend("dashes", run / period * len(dashes) / 2)
        phase = length(style.get("stroke-dashoffset", "")) % (2 * period)
    else:
        dashes = []
    cap, join = style.get("stroke-linecap", ""), style.get("stroke-linejoin", "")
    return Edge(
        ink,
        width,
        cap if cap in ("round", "square") else "butt",
        join if join in ("round", "bevel") else "miter",
        max(1, length(style.get("stroke-miterlimit", ""), default=4)),
        tuple(dashes),
        phase,
    )
