"""Words and maths on one line of Unicode, for terminals and spreadsheets."""

import re
from collections.abc import Iterable

from gatesmith.calc.units import SUPERSCRIPTS
from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Bar, Fence, Node, Operator, Over, Root, Row, Scripts, Text

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def plain(nodes: Iterable[Node]) -> str:
    return "".join(map(_plain, nodes)).replace("\u00a0", " ")


def described(drawing: Drawing) -> str:
    """A drawing in words, for where it cannot be seen."""
    lines: list[str] = []
    for label in drawing.labels:
        before = lines.pop() if label.pin and label.pin.follows and lines else ""
        lines.append(before + plain([label.content]))
    labels = "; ".join(dict.fromkeys(lines))
    return f"{drawing.description} Labels: {labels}." if labels else drawing.description


def _plain(node: Node) -> str:
    match node:
        case Text():
            return node.text.replace("\u2009", " ")
        case Operator():
            return f" {node.sign} "
        case Row():
            last = len(node.items) - 1
            return "".join(
                f"({_plain(item)})" if isinstance(item, Over) and at < last and _multiplies(node.items[at + 1])
                else _plain(item)
                for at, item in enumerate(node.items)
            )  # fmt: skip
        case Over():
            summed = isinstance(node.top, Row) and any(
                isinstance(item, Over) or item in (Operator("+"), Operator("−")) for item in node.top.items
            )
            top = _grouped(node.top) if summed or "/" in _plain(node.top) else _plain(node.top)
            return f"{top}/{_grouped(node.bottom)}"
        case Root():
            return ("√" if node.index == 2 else "∛") + _grouped(node.body)
        case Fence():
            return node.ends[0] + _plain(node.body) + node.ends[1]
        case Bar():
            return _plain(node.body) + "\u0304"
        case Scripts():
            return _plain(node.base) + _below(node.below) + _above(node.above)


def _multiplies(node: Node) -> bool:
    return not isinstance(node, Operator) or node.sign == "×"


def _grouped(node: Node) -> str:
    text = _plain(node)
    return text if isinstance(node, Fence | Scripts) or not re.search(r"[ /−]", text) else f"({text})"


def _below(node: Node | None) -> str:
    text = _plain(node).replace(" ", "") if node else ""
    return text.translate(_SUBSCRIPTS) if text.isdecimal() or not text else f"_{text}"


def _above(node: Node | None) -> str:
    if node is None:
        return ""
    text = _plain(node).replace("−", "-")
    if re.fullmatch(r"-?\d+", text):
        return text.translate(SUPERSCRIPTS)
    return f"^({_plain(node)})" if isinstance(node, Scripts) and node.above else f"^{_grouped(node)}"
