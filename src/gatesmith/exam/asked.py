"""What a question asks, in a sentence that holds for every paper."""

import re

from gatesmith.content.inline import Line, Node, Row, Text
from gatesmith.content.plain import plain
from gatesmith.content.wording import lines_of
from gatesmith.exam.posing import Posed

_SENTENCE_END = re.compile(r"(?<=[.?])\s+(?=[A-Z]|$)")
_ASKS = re.compile(r"(?i)\b(find|what|which|how|determine|calculate|compute|estimate|match)\b|\?")


def sentences(posed: Posed) -> list[Line]:
    """The question's own text, with symbols in place of this paper's numbers."""

    def general(node: Node) -> Node:
        if not isinstance(node, Row):
            return node
        return posed.model.notation.symbol(node.given) if node.given else Row(tuple(map(general, node.items)))

    found: list[Line] = []
    for paragraph in lines_of(posed.said(posed.part.text)):
        found.append(())
        for node in paragraph:
            first, *rest = _SENTENCE_END.split(node.text) if isinstance(node, Text) else [""]
            found[-1] += (Text(first, node.style) if isinstance(node, Text) else general(node),)
            found += [(Text(text),) for text in rest]
    return [each for each in found if plain(each).strip()]


def asked(posed: Posed) -> Line:
    """The last sentence that asks for something."""
    said = sentences(posed)
    return next((each for each in reversed(said) if _ASKS.search(plain(each))), said[-1] if said else ())


def whole_text(posed: Posed) -> str:
    return " ".join(
        plain(line) for wording in (posed.question.stem, posed.part.text) for line in lines_of(posed.said(wording))
    )
