"""SVG's XML as a tree of elements, with no entities and nothing read from outside."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from gatesmith.drafting.pictures.limits import DEEPEST, Budget, RefusedError

_OURS = ("", "http://www.w3.org/2000/svg")
_XLINK, _XML = "http://www.w3.org/1999/xlink ", "http://www.w3.org/XML/1998/namespace "
_UNKNOWN = "is not an SVG, PNG or JPEG. Export it as one of those."


@dataclass(eq=False)
class Element:
    """A tag from another namespace keeps that as a prefix. `declared` is filled in from the styles."""

    tag: str
    attributes: dict[str, str]
    parent: Element | None
    content: list[Element | str] = field(default_factory=list)
    children: list[Element] = field(default_factory=list)
    declared: dict[str, str] = field(default_factory=dict)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def walk(self) -> Iterator[Element]:
        yield self
        for child in self.children:
            yield from child.walk()

    def words(self) -> str:
        return "".join(each if isinstance(each, str) else each.words() for each in self.content)


def parse(data: bytes, budget: Budget) -> Element:
    top = Element("", {}, None)
    stack = [top]

    def start(name: str, attributes: dict[str, str]) -> None:
        space, _, tag = name.rpartition(" ")
        if len(stack) == 1 and tag != "svg":
            raise RefusedError(_UNKNOWN)
        budget.spend("elements")
        if len(stack) > DEEPEST:
            raise RefusedError(f"has groups more than {DEEPEST} deep. Ungroup them.")
        plain = {key.removeprefix(_XLINK).removeprefix(_XML): value for key, value in attributes.items()}
        element = Element(tag if space in _OURS else name, plain, stack[-1] if len(stack) > 1 else None)
        stack[-1].content.append(element)
        stack[-1].children.append(element)
        stack.append(element)

    def doctype(_name: str, _system: str | None, _public: str | None, has_subset: int) -> None:
        if has_subset:
            raise RefusedError("declares XML entities or a DTD of its own. Save it as plain SVG.")

    def comment(text: str) -> None:
        # matplotlib notes here the words that it has turned into paths, as Inkscape does in aria-label.
        if stack[-1].get("id").startswith("text_"):
            stack[-1].attributes["aria-label"] = text

    # expat fetches an external DTD only through a handler, and it is given none.
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = doctype
    parser.CommentHandler = comment
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = lambda text: stack[-1].content.append(text)
    try:
        parser.Parse(data.lstrip(), True)
    except (expat.ExpatError, LookupError, ValueError):
        if not top.children and b"<svg" not in data[:2000]:
            raise RefusedError(_UNKNOWN) from None
        raise RefusedError(f"is a damaged SVG, at line {parser.CurrentLineNumber}. Export it again.") from None
    return top.children[0]
