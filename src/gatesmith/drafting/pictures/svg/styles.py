"""The cascade: attributes, then style sheets, then each element's own style."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import tinycss2

from gatesmith.drafting.pictures.limits import Budget
from gatesmith.drafting.pictures.svg.tree import Element
from gatesmith.drafting.pictures.svg.values import length

Style = dict[str, str]

_INHERITED = re.compile(
    r"(fill|stroke|marker|font)(-[a-z]+)?|color|clip-rule|visibility|paint-order|text-anchor|dominant-baseline"
    r"|writing-mode|white-space|space"
)
_OWN = re.compile(
    r"display|opacity|overflow|clip-path|mask|filter|transform(-origin)?|stop-(color|opacity)|baseline-shift"
    r"|alignment-baseline|vector-effect|text-decoration(-line)?|mix-blend-mode"
)
_COMPOUND = re.compile(r"(\*|[\w-]+)?([.#][\w-]+)*")
_FONT = re.compile(r"(.*?)([\d.]+(?:px|pt|em|mm|%))(?:\s*/\s*\S+)?\s+(.*)")
_SIZES = {"x-small": 10, "small": 13, "medium": 16, "large": 18, "x-large": 24, "xx-large": 32}
_UNSET = ("", "inherit")
_LONGEST_VALUE = 500


class _Rule(NamedTuple):
    """`steps` run from the element outward. Each holds the marks that an element must have, or only ">"."""

    rank: tuple[int, ...]
    steps: list[frozenset[str]]
    style: Style


def cascade(root: Element, budget: Budget, fault: Callable[[str], object]) -> None:
    """Fill in what each element declares."""
    marks = {
        each: {"*", each.tag, f"#{each.get('id')}", *(f".{name}" for name in each.get("class").split())}
        for each in root.walk()
    }
    rules = defaultdict(list)
    for rule in _rules("\n".join(each.words() for each in marks if each.tag == "style"), budget, fault):
        rules[min(rule.steps[0])].append(rule)

    def matches(element: Element | None, steps: list[frozenset[str]], at: int, anywhere: bool) -> bool:
        if at == len(steps):
            return True
        if ">" in steps[at]:
            return matches(element, steps, at + 1, False)
        while element:
            budget.spend("steps of styling")
            if steps[at] <= marks[element] and matches(element.parent, steps, at + 1, True):
                return True
            element = element.parent if anywhere else None
        return False

    for element, own in marks.items():
        found = [rule for mark in own for rule in rules.get(mark, ()) if matches(element, rule.steps, 0, False)]
        style = {name: value.strip()[:_LONGEST_VALUE] for name, value in element.attributes.items() if _known(name)}
        # Only an attribute may hold a transform of any length.
        style |= {"transform": element.get("transform")} if "transform" in style else {}
        for rule in sorted(found, key=lambda rule: rule.rank):
            style |= rule.style
        style |= _declarations(element.get("style"))
        style |= {name[1:]: value for name, value in style.items() if name[0] == "!"}
        element.declared = {name: value for name, value in style.items() if name[0] != "!" and value not in _UNSET}


def inherit(outer: Style, element: Element) -> Style:
    """The properties that pass down, with the font's size in pixels."""
    own = {name: value for name, value in element.declared.items() if _passes(name)}
    if size := own.get("font-size"):
        em = font_size(outer)
        named = {"smaller": em / 1.2, "larger": em * 1.2}.get(size) or _SIZES.get(size, em)
        own["font-size"] = repr(max(0.0, length(size, em, em, named)))
    return outer | own if own else outer


def style_at(element: Element | None) -> Style:
    """Markers, patterns and clips inherit from where they are defined, not from where they are used."""
    return inherit(style_at(element.parent), element) if element else {}


def font_size(style: Style) -> float:
    return float(style.get("font-size", 16))


@lru_cache(maxsize=512)
def _passes(name: str) -> bool:
    return bool(_INHERITED.fullmatch(name))


@lru_cache(maxsize=512)
def _known(name: str) -> bool:
    return _passes(name) or bool(_OWN.fullmatch(name))


def _rules(sheet: str, budget: Budget, fault: Callable[[str], object]) -> Iterator[_Rule]:
    # An embedded font may be most of the file, and is not used.
    sheet = re.sub(r"base64,[\w+/=\s]*", "", sheet)
    budget.spend("steps of styling", 3 * len(sheet))
    for order, rule in enumerate(tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True)):
        if rule.type != "qualified-rule" or not (style := _declarations(_text(rule.content))):
            continue
        for selector in _text(rule.prelude).replace(":root", "svg").split(","):
            parts = selector.replace(">", " > ").split()
            if 0 < len(parts) < 20 and all(part == ">" or _COMPOUND.fullmatch(part) for part in parts):
                steps = [frozenset(re.findall(r"[.#]?[\w-]+|[*>]", part)) for part in reversed(parts)]
                tags = sum(part[0].isalpha() for part in parts)
                yield _Rule((selector.count("#"), selector.count("."), tags, order), steps, style)
            elif not re.search(r":(hover|focus|active|visited)", selector):
                fault("has a style rule that selects by more than tag, class and id. Save it as plain SVG.")


def _text(tokens: Any) -> str:
    return str(tinycss2.serialize(token for token in tokens if token.type != "comment"))


@lru_cache(maxsize=256)
def _declarations(text: str) -> Style:
    """An important property has "!" before its name."""
    style: Style = {}
    for declaration in text.split(";"):
        name, _, value = declaration.partition(":")
        value, important, _ = value[:_LONGEST_VALUE].partition("!")
        name, value = name.strip().lower(), value.strip()
        if name == "marker":
            style |= {f"{important}marker-{place}": value for place in ("start", "mid", "end")}
        elif name == "font" and (font := _FONT.fullmatch(value[:120])):
            bold = re.search(r"bold|[6-9]00", font[1])
            style |= {"font-style": font[1], "font-weight": "bold" if bold else "normal"}
            style |= {"font-size": font[2], "font-family": font[3]}
        elif value and _known(name):
            style[important + name] = value
    return style
