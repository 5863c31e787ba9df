"""What an SVG may ask for that is not drawn here, and the fallbacks that it may offer instead."""

from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.tree import Element
from gatesmith.drafting.pictures.svg.values import numbers

_HTML = (
    "has text written as HTML, which cannot be printed as it looks. "
    "In draw.io, turn off Word Wrap and Formatted Text for it, and export again."
)
_EFFECTS = {
    "filter": "has a filter, such as a blur or a shadow, which is not drawn. Remove it, or export the picture as PNG.",
    "mask": "has a mask, which is not applied. Use a clip instead, or export the picture as PNG.",
    "mix-blend-mode": "has a blend mode, which is not applied. Set it to normal, or export the picture as PNG.",
}


def chosen(source: Source, switch: Element) -> list[Element]:
    """The first child of a `<switch>` that can be drawn. draw.io offers each label as HTML, and then more simply."""
    html = None
    source.budget.spend("steps of styling", len(switch.children))
    for child in switch.children:
        if child.tag == "foreignObject":
            html = child
        elif not child.get("requiredExtensions") and "en" in child.get("systemLanguage", "en"):
            if html and _differs(source, html, child):
                source.fault(_HTML)
            return [child]
    return [html] if html else []


def _differs(source: Source, html: Element, fallback: Element) -> bool:
    words, tags = html.words(), {each.tag.rpartition(" ")[2] for each in html.walk()}
    source.budget.spend("steps of styling", len(words) + sum(1 for _ in html.walk()))
    if fallback.tag == "image":
        return "{{" in words
    return fallback.tag == "text" and (words.split() != fallback.words().split() or bool(tags & {"sub", "sup"}))


def note_unsupported(source: Source, element: Element, shows: bool) -> None:
    own = element.declared
    if element.tag in ("foreignObject", "flowRoot"):
        source.budget.spend("steps of styling", sum(1 for _ in element.walk()))
        if element.words().strip():
            flowed = "has flowed text, which is not drawn. In Inkscape, use Text > Convert to Text."
            source.fault(flowed if element.tag == "flowRoot" else _HTML)
    if not shows:
        return
    if "{{" in element.get("aria-label")[:500] and all(each.tag != "text" for each in element.walk()):
        source.fault(
            "has a {{ name }} that was turned into paths, so it cannot be filled in. "
            "Keep it as text; in matplotlib, set svg.fonttype to 'none'."
        )
    for name, fault in _EFFECTS.items():
        if own.get(name, "none") not in ("none", "normal"):
            source.fault(fault)
    origin = own.get("transform-origin", "0")
    if "transform" in own and numbers(origin) not in ([0], [0, 0]):
        source.fault("turns or scales a shape about a transform-origin. Save it as plain SVG.")
    if not own.get("clip-path", "none").startswith(("none", "url")):
        source.fault("has a clip that is written in CSS. Save it as plain SVG.")
