"""The one glossary that turns names such as `sigma_a`, `Syt` and `y_bar` into symbols."""

import re
from functools import lru_cache

from gatesmith.content.inline import THIN, Bar, Node, Scripts, Text, row

_GREEK = dict(
    zip(
        "alpha beta gamma delta eps epsilon zeta eta theta kappa lam mu nu xi rho sigma tau phi chi psi omega "  # noqa: SIM905
        "Delta Sigma Omega".split(),
        "αβγδεεζηθκλμνξρστϕχψωΔΣΩ",
        strict=True,
    )
)
_WORDS = {"fos": "FoS", "EI": "EI", "sum": "sum", "gap": "gap", "arm": "arm"}
_SUBSCRIPTS = {
    **{name: name.capitalize() for name in ("tresca", "rankine", "goodman", "soderberg", "gerber", "euler")},
    "vonmises": "von Mises",
    "inplane": "in-plane",
    "asme": "ASME",
    **_GREEK,
}


@lru_cache(maxsize=4096)
def symbol(name: str) -> Node:
    """A Greek name or a first letter is the symbol, and the rest its subscript. A longer word stays a word.

    `_prime` and `_bar` add those marks, and `delta_L` is a change in L.
    """
    head, *rest = [part for part in name.replace("von_mises", "vonmises").split("_") if part] or [name]
    if rest and (head == "Delta" or (head == "delta" and len(rest[0]) == 1 and rest[0].isalpha())):
        return row("Δ", symbol("_".join(rest)))
    if rest and head == "log":
        return row("log", THIN, THIN, symbol("_".join(rest)))
    stem, digits = re.fullmatch(r"(.+?)(\d*)", head).groups()  # type: ignore[union-attr]
    below = [digits] if digits else []
    base: Node
    if stem in _GREEK:
        base = Text(_GREEK[stem], "italic" if stem.islower() else "plain")
    elif stem in _WORDS or len(stem) > 3:
        base = Text(_WORDS.get(stem, stem))
    else:
        base, below = Text(stem[0], "italic"), [head[1:]] if head[1:] else []
    below += [part for part in rest if part not in ("prime", "bar")]
    if "bar" in rest:
        base = Bar(base)
    if "prime" in rest:
        base = row(base, "′")
    if not below:
        return base
    parts = [item for part in below for item in (Text(","), _subscript(part))][1:]
    return Scripts(base, below=parts[0] if len(parts) == 1 else row(*parts))


def _subscript(part: str) -> Text:
    text = _SUBSCRIPTS.get(part, part)
    is_letter = text.isalpha() and (len(text) == 1 or set(text) <= set("xyz"))
    return Text(text, "italic" if is_letter else "plain")


def is_word(node: Node) -> bool:
    """Whether a symbol is spelt out, and so needs a × beside it."""
    base = node.base if isinstance(node, Scripts) else node
    return isinstance(base, Text) and base.style == "plain" and len(base.text) > 1 and base.text[0].isalpha()
