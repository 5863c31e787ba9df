"""An SVG file while it is being read: its elements, what it has spent, and what could not be drawn."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from gatesmith.drafting.pictures.limits import DEEPEST, Budget, RefusedError
from gatesmith.drafting.pictures.svg.styles import cascade
from gatesmith.drafting.pictures.svg.tree import Element, parse

_REFERENCE = re.compile(r"""(?:url\(\s*["']?)?#([^"')\s]+)""")


class Source:
    def __init__(self, data: bytes) -> None:
        self.budget = Budget()
        self.faults: dict[str, None] = {}
        self.root = parse(data, self.budget)
        cascade(self.root, self.budget, self.fault)
        self._by_id = {each.get("id"): each for each in reversed(list(self.root.walk()))}
        self._open: list[Element] = []

    def fault(self, rest: str) -> None:
        """`rest` follows the picture's name in a sentence."""
        self.faults[rest] = None

    def find(self, reference: str) -> Element | None:
        """Only within the file."""
        found = _REFERENCE.match(reference[:500].strip())
        return self._by_id.get(found[1]) if found else None

    def completed(self, element: Element) -> Element:
        """A pattern or gradient, with what it takes from those that it links to."""
        whole, linked = Element(element.tag, {}, element.parent, declared=element.declared), element
        for _ in range(8):
            whole.attributes = linked.attributes | whole.attributes
            whole.children = whole.children or linked.children
            linked = self.find(linked.get("href")) or element
            if linked is element:
                break
        self.budget.spend("steps of styling", len(whole.attributes) + len(whole.children))
        return whole

    def within(self, tag: str) -> bool:
        return any(each.tag == tag for each in self._open)

    @contextmanager
    def drawing(self, element: Element) -> Iterator[None]:
        self.budget.spend("elements once its copies are drawn")
        if element in self._open:
            raise RefusedError("has a clone, marker, clip or pattern that holds itself. Remove it.")
        if len(self._open) > DEEPEST:
            raise RefusedError(f"has clones or groups more than {DEEPEST} deep. Unlink or ungroup them.")
        self._open.append(element)
        yield
        self._open.pop()
