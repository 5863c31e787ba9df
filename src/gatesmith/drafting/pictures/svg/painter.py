"""Walk an SVG's elements, and turn those that show into parts and lines of text. All others are left behind."""

import binascii
import cmath
from dataclasses import dataclass, replace
from math import radians, sqrt
from urllib.parse import unquote

from gatesmith.content.artwork import Bitmap, Group, Outline, Part, Placing, Shape, Tiling
from gatesmith.drafting.pictures.rasters import Raster, is_raster, read_raster
from gatesmith.drafting.pictures.svg import outlines, values
from gatesmith.drafting.pictures.svg.alternatives import chosen, note_unsupported
from gatesmith.drafting.pictures.svg.lettering import Lettering
from gatesmith.drafting.pictures.svg.outlines import Bounds, point_of
from gatesmith.drafting.pictures.svg.paints import edge_of, paint, paint_text, stroke_width
from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.styles import Style, inherit, style_at
from gatesmith.drafting.pictures.svg.text import lines_of
from gatesmith.drafting.pictures.svg.tree import Element

_DRAWN = {*outlines.SHAPES, "g", "a", "switch", "svg", "use", "text", "image", "foreignObject", "flowRoot"}
_BY_BOUNDS = "objectBoundingBox"


@dataclass(frozen=True)
class Setting:
    """What an element gets from those around it. Percentages are of `room`."""

    style: Style
    placing: Placing
    room: complex
    fade: float = 1.0
    clipped: bool = False

    def under(self, placing: Placing) -> "Setting":
        whole = self.placing @ placing
        outlines.checked([whole.across, whole.down, whole.origin])
        return replace(self, placing=whole)


class Painter:
    def __init__(self, source: Source) -> None:
        self.source, self.lettering = source, Lettering(source)
        self._outlines: dict[tuple[Element, complex], Outline] = {}
        self._rasters: dict[str, Raster | None] = {}

    def contents(self, element: Element, setting: Setting) -> list[Part]:
        children = chosen(self.source, element) if element.tag == "switch" else element.children
        self.source.budget.spend("steps of styling", len(children))
        return [part for child in children if child.tag in _DRAWN for part in self._element(child, setting)]

    def _element(self, element: Element, outer: Setting, use: Element | None = None) -> list[Part]:
        with self.source.drawing(element):
            own = element.declared
            opacity, clip = values.share(own.get("opacity", "")), self.source.find(own.get("clip-path", ""))
            setting = Setting(
                inherit(outer.style, element), outer.placing, outer.room, outer.fade * opacity, outer.clipped
            )
            if "transform" in own:
                setting = setting.under(values.transform(own["transform"]))
            if element.tag == "use":
                setting = setting.under(Placing(origin=point_of(element, "x", "y", setting.room)))
            if own.get("display") == "none" or not opacity or not setting.placing.area:
                return []
            first = len(self.lettering.lines)
            parts = self._own_parts(element, replace(setting, clipped=True) if clip else setting, use)
            note_unsupported(self.source, element, bool(parts) or len(self.lettering.lines) > first)
            if clip and clip.tag == "clipPath":
                parts = self._clipped(parts, clip, element, setting, first)
            return [Group(tuple(parts), opacity=opacity)] if parts and opacity < 1 else parts

    def _own_parts(self, element: Element, setting: Setting, use: Element | None) -> list[Part]:
        visible = setting.style.get("visibility", "visible") == "visible"
        match element.tag:
            case "g" | "a" | "switch":
                return self.contents(element, setting)
            case "svg" | "symbol":
                sized = use if use and use.get("width") else element
                inner = setting.under(Placing(origin=point_of(element, "x", "y", setting.room)))
                return self._viewport(element, inner, point_of(sized, "width", "height", setting.room, "100%"))
            case "use":
                if (target := self.source.find(element.get("href"))) and target.tag in {*_DRAWN, "symbol"}:
                    return self._element(target, setting, element)
                if element.get("href", "#")[:1] not in "#":
                    self.source.fault("uses a part of another file, which is never read. Copy that part into it.")
            case "text":
                style, placing = setting.style, setting.placing
                self.lettering.add(lines_of(self.source, element, style, placing, setting.room, setting.fade))
            case "image" if visible:
                return self._image(element, setting)
            case tag if visible and tag in outlines.SHAPES:
                return self._shape(element, setting)
        return []

    def _viewport(self, element: Element, setting: Setting, size: complex) -> list[Part]:
        if size.real <= 0 or size.imag <= 0:
            return []
        box, first = values.view_box(element.get("viewBox")), len(self.lettering.lines)
        inner = setting.under(values.fitted(box, size, element.get("preserveAspectRatio")))
        if element.declared.get("overflow") in ("visible", "auto"):
            return self.contents(element, replace(inner, room=box[1] if box else size))
        parts = self.contents(element, replace(inner, room=box[1] if box else size, clipped=True))
        return self._cut(parts, outlines.moved(outlines.rectangle(0j, size), setting.placing), False, first)

    def _outline(self, element: Element, room: complex) -> Outline:
        key = element, 0j if element.tag in ("path", "polyline", "polygon") else room
        if key not in self._outlines:
            self._outlines[key] = outlines.outline_of(element, room, self.source.budget)
        self.source.budget.spend("points", len(outlines.checked(outlines.points_in(self._outlines[key]))))
        return self._outlines[key]

    def _shape(self, element: Element, setting: Setting) -> list[Part]:
        if not (outline := self._outline(element, setting.room)):
            return []
        style, placing = setting.style, setting.placing
        even_odd = style.get("fill-rule") == "evenodd"
        if element.declared.get("vector-effect") == "non-scaling-stroke":
            edged = Shape(outlines.moved(outline, placing), Placing(), None)
            outlines.checked(outlines.points_in(edged.outline))
        else:
            edged = Shape(outline, placing, None)
        edge = edge_of(self.source, style, edged.outline, setting.room)
        layers: dict[str, list[Part]] = {"fill": [], "stroke": [], "markers": []}
        layers["stroke"] += [Shape(edged.outline, edged.placing, None, edge)] if edge else []
        order = [*dict.fromkeys([*(word for word in style.get("paint-order", "").split() if word in layers), *layers])]
        server = self.source.find(text) if (text := paint_text(style, "fill")).startswith("url") else None
        if server and server.tag == "pattern":
            if tiling := self._tiling(server, outline, setting):
                tiled, opacity = Shape(outline, placing, tiling, None, even_odd), style.get("fill-opacity", "")
                layers["fill"].append(Group((tiled,), opacity=values.share(opacity)))
        elif element.tag != "line" and (fill := paint(self.source, style, "fill")):
            # One shape is half the size of two, where the edge simply goes on top.
            both = edged.outline is outline and order.index("stroke") == order.index("fill") + 1
            layers["fill"].append(Shape(outline, placing, fill, edge if both else None, even_odd))
            layers["stroke"] *= not both
            if fill.opacity * setting.fade == 1 and not setting.clipped:
                self.lettering.cover(outline, placing, even_odd)
        if element.tag in ("path", "line", "polyline", "polygon"):
            layers["markers"] = self._markers(outline, setting)
        return [part for name in order for part in layers[name]]

    def _markers(self, outline: Outline, setting: Setting) -> list[Part]:
        parts, places = [], None
        for where, which in (("start", slice(1)), ("mid", slice(1, -1)), ("end", slice(-1, None))):
            marker = self.source.find(setting.style.get(f"marker-{where}", ""))
            if marker is None or marker.tag != "marker":
                continue
            places = places or list(outlines.vertices(outline))
            style = style_at(marker) | {
                f"context-{each}": paint_text(setting.style, each) for each in ("fill", "stroke")
            }
            size, orient = point_of(marker, "markerWidth", "markerHeight", setting.room, "3"), marker.get("orient")
            fit = values.fitted(values.view_box(marker.get("viewBox")), size, marker.get("preserveAspectRatio"))
            tip = fit(point_of(marker, "refX", "refY", setting.room))
            scale = 1 if marker.get("markerUnits") == "userSpaceOnUse" else stroke_width(setting.style, setting.room)
            for place, direction in places[which]:
                turn = direction if orient.startswith("auto") else cmath.rect(1, radians(values.length(orient)))
                turn *= -scale if orient == "auto-start-reverse" and where == "start" else scale
                inner = replace(setting, style=style).under(Placing(turn, turn * 1j, place - tip * turn))
                with self.source.drawing(marker):
                    parts += self._viewport(marker, inner, size)
        return parts

    def _tiling(self, server: Element, outline: Outline, setting: Setting) -> Tiling | None:
        if self.source.within("pattern"):
            self.source.fault("has a pattern inside a pattern. Fill the inner shape with a plain colour.")
            return None
        pattern, (corner, span) = self.source.completed(server), _bounds(outline)
        if pattern.get("patternUnits", _BY_BOUNDS) == _BY_BOUNDS:
            start = values.stretch(corner, span)(point_of(pattern, "x", "y", 1 + 1j))
            size = values.stretch(0j, span)(point_of(pattern, "width", "height", 1 + 1j))
        else:
            start, size = point_of(pattern, "x", "y", setting.room), point_of(pattern, "width", "height", setting.room)
        placing = values.transform(pattern.get("patternTransform")) @ Placing(origin=start)
        outlines.checked([placing.across, placing.down, placing.origin, size])
        if min(size.real, size.imag) <= 0 or not (area := abs(placing.area) * size.real * size.imag):
            return None
        self.source.budget.spend("pattern tiles", max(span.real * span.imag / area, abs(span) / sqrt(area)))
        box = values.view_box(pattern.get("viewBox"))
        fit = values.fitted(box, size, pattern.get("preserveAspectRatio"))
        fit = values.stretch(0j, span) if not box and pattern.get("patternContentUnits") == _BY_BOUNDS else fit
        first = len(self.lettering.lines)
        with self.source.drawing(server):
            parts = self.contents(pattern, Setting(style_at(server), fit, setting.room, clipped=True))
        if self.lettering.lines[first:]:
            del self.lettering.lines[first:]
            self.source.fault("has text inside a pattern. Convert that text to a path.")
        return Tiling(tuple(parts), size, placing) if parts else None

    def _clipped(self, parts: list[Part], clip: Element, element: Element, setting: Setting, first: int) -> list[Part]:
        inner = setting.under(values.transform(clip.declared.get("transform", "")))
        if clip.get("clipPathUnits") == _BY_BOUNDS:
            if element.tag not in outlines.SHAPES:
                self.source.fault("clips a group or an image by its bounding box. Save it as plain SVG.")
                return parts
            inner = inner.under(values.stretch(*_bounds(self._outline(element, setting.room))))
        with self.source.drawing(clip):
            regions = [found for child in clip.children if (found := self._region(child, style_at(clip), inner))]
            if len(regions) == 1:
                parts = self._cut(parts, *regions[0], first)
            else:
                union = tuple(trail for outline, _ in regions for trail in outlines.clockwise(outline))
                parts = self._cut(parts, union, False, first)
            further = self.source.find(clip.declared.get("clip-path", ""))
            return self._clipped(parts, further, element, setting, first) if further else parts

    def _region(self, element: Element, style: Style, setting: Setting) -> tuple[Outline, bool] | None:
        """One shape of a clip, and whether it is filled by the even-odd rule."""
        with self.source.drawing(element):
            style = inherit(style, element)
            setting = setting.under(values.transform(element.declared.get("transform", "")))
            if element.tag == "use" and (target := self.source.find(element.get("href"))):
                return self._region(target, style, setting.under(Placing(origin=point_of(element, "x", "y", 0j))))
            if element.tag == "text":
                self.source.fault("clips to the shape of text. Convert that text to a path.")
            if element.tag not in outlines.SHAPES or element.declared.get("display") == "none":
                return None
            outline = outlines.moved(self._outline(element, setting.room), setting.placing)
            return outline, style.get("clip-rule") == "evenodd"

    def _cut(self, parts: list[Part], clip: Outline, even_odd: bool, first: int) -> list[Part]:
        outlines.checked(outlines.points_in(clip))
        self.lettering.clip(first, clip, even_odd)
        return [Group(tuple(parts), clip, even_odd)] if parts and clip else []

    def _image(self, element: Element, setting: Setting) -> list[Part]:
        if (link := element.get("href")) not in self._rasters:
            self._rasters[link] = self._embedded(link.strip())
        if (raster := self._rasters[link]) is None:
            return []
        width = values.length(element.get("width"), setting.room.real, default=raster.size.real)
        natural = width * raster.size.imag / raster.size.real
        size = complex(width, values.length(element.get("height"), setting.room.imag, default=natural))
        if size.real <= 0 or size.imag <= 0:
            return []
        setting = setting.under(Placing(origin=point_of(element, "x", "y", setting.room)))
        aspect = element.get("preserveAspectRatio")
        fit = values.fitted((0j, raster.size), size, aspect) @ values.stretch(0j, raster.size)
        bitmap = Bitmap(raster.pixels, setting.under(fit).placing)
        frame = outlines.moved(outlines.rectangle(0j, size), setting.placing)
        return [Group((bitmap,), frame) if "slice" in aspect else bitmap]

    def _embedded(self, link: str) -> Raster | None:
        if not link.startswith("data:"):
            self.source.fault("links to an image in another file, which is never read. Embed the image in it.")
            return None
        try:
            data = binascii.a2b_base64(unquote(link.partition(",")[2]) + "==")
        except ValueError:
            data = b""
        if is_raster(data):
            return read_raster(data, self.source.budget)
        self.source.fault("holds an image that is not a PNG or a JPEG. Embed it as one of those.")
        return None


def _bounds(outline: Outline) -> Bounds:
    return outlines.bounds(point for trail in outline for point in outlines.traced(trail))
