"""A template's sentences: sandboxed Jinja2 for the values, `$...$` for maths, and a little Markdown."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from gatesmith.calc.expr import Expr
from gatesmith.calc.parse import parse
from gatesmith.content.blocks import Grid, Paragraph
from gatesmith.content.inline import Line, Node, Row, Text, row
from gatesmith.content.markdown import pieces_of, styled, unknown_markup
from gatesmith.content.quantities import Notation
from gatesmith.content.typeset import typeset
from gatesmith.errors import GatesmithError, suggest

if TYPE_CHECKING:
    from jinja2 import Environment, Template

MAX_LENGTH = 5000

Givens = Mapping[str, float | str]

# No loop, call, attribute or arithmetic is on this list, so text can neither run code nor take long.
_ALLOWED = {"Output", "TemplateData", "Name", "Const", "Filter", "If", "CondExpr", "Compare", "Operand"}
_ALLOWED |= {"And", "Or", "Not", "Neg"}
_MARK = re.compile(r"\ue000([a-z]*)\ue001(\w+)\ue002")
_FORMULA = "\ue003"
_NONE: Mapping[str, Node] = {}
_MATHS = re.compile(r"(?<!\\)\$")


class _Slot(float):
    """Compares as the given's number, and prints as a mark that is later swapped for the typeset value."""

    name: str
    form: str

    def __str__(self) -> str:
        return f"\ue000{self.form}\ue001{self.name}\ue002"


def _slot(name: str, value: float, form: str = "") -> _Slot:
    slot = _Slot(value)
    slot.name, slot.form = name, form
    return slot


def _reformed(slot: Any, form: str) -> _Slot:
    if not isinstance(slot, _Slot):
        raise GatesmithError("The filters abs, number and sense go on numeric givens only.")
    return _slot(slot.name, abs(slot) if form == "a" else slot, slot.form + form)


def _with_sense(slot: Any) -> str:
    return f"{_reformed(slot, 'a')}" + ("" if not slot else " (tensile)" if slot > 0 else " (compressive)")


_FILTERS = {
    "abs": lambda slot: _reformed(slot, "a"),
    "number": lambda slot: _reformed(slot, "n"),
    "sense": _with_sense,
    "a": lambda words: f"{'an' if str(words)[:1].lower() in 'aeio' else 'a'} {words}",
    "capitalize": lambda words: str(words)[:1].upper() + str(words)[1:],
}


@cache
def _environment() -> "Environment":
    from jinja2 import StrictUndefined
    from jinja2.sandbox import SandboxedEnvironment

    environment = SandboxedEnvironment(undefined=StrictUndefined)
    environment.filters = dict(_FILTERS)
    environment.globals = {}
    return environment


_Items = list[Node | Expr]


class _Piece(NamedTuple):
    kind: str
    rows: list[list[_Items]]
    marker: str


class Wording:
    """Text that has been checked and is ready to take a draw's values. `names` are the givens it mentions."""

    def __init__(self, source: str, notation: Notation, givens: Mapping[str, object]) -> None:
        if len(source) > MAX_LENGTH:
            raise GatesmithError(f"The text is longer than {MAX_LENGTH} characters. Shorten it.")
        self.source, self.notation = source, notation
        self.names = _checked_names(source, notation, givens) if "{" in source else frozenset()
        self._parsed: dict[str, list[_Piece]] = {}
        self._cases: dict[tuple[float | str, ...], list[_Piece]] = {}
        for maths in self._bare()[1::2]:
            parse(maths)

    def _bare(self) -> list[str]:
        return _split_maths(re.sub(r"\{%.*?%\}", "", re.sub(r"\{\{.*?\}\}", "x", self.source)))

    def faults(self) -> list[str]:
        """Markup that would print raw."""
        return list(unknown_markup("x".join(self._bare()[::2])))

    @cached_property
    def _template(self) -> "Template":
        return _environment().from_string(self.source)

    @cached_property
    def _deciding(self) -> tuple[str, ...]:
        """The givens that can change the words, and not only the numbers among them."""
        chooses = re.search(r"\{%|\{\{[^}]*\b(?:if|sense|and|or|not)\b|\{\{[^}]*[<>=]", self.source)
        return tuple(name for name in self.names if chooses or name not in self.notation.units)

    def _worded(self, givens: Givens) -> list[_Piece]:
        text = self.source
        if "{" in text:
            slots = {name: givens[name] for name in self.names}
            try:
                text = self._template.render(
                    {name: value if isinstance(value, str) else _slot(name, value) for name, value in slots.items()}
                )
            except TypeError:
                raise GatesmithError("The text compares a word with a number. Correct its condition.") from None
        if len(text) > 4 * MAX_LENGTH:
            raise GatesmithError(f"With its values, the text is longer than {4 * MAX_LENGTH:,} characters. Shorten it.")
        if text not in self._parsed:
            self._parsed[text] = [
                _Piece(
                    kind,
                    [list(map(self._parse, (cells + [""] * len(rows[0]))[: len(rows[0])])) for cells in rows],
                    marker,
                )
                for kind, rows, marker in pieces_of(text)
            ]
        return self._parsed[text]

    def blocks(self, givens: Givens, symbols: Mapping[str, Node] = _NONE) -> list[Paragraph | Grid]:
        """The givens among `symbols` print as those, and not as their values."""
        case = tuple(map(givens.__getitem__, self._deciding))
        if (worded := self._cases.get(case)) is None:
            worded = self._worded(givens)
            if len(self._cases) < 1000:
                self._cases[case] = worded

        def show(name: str) -> Node:
            if not name.startswith("given__"):
                return self.notation.symbol(name)
            _, form, name = name.split("__", 2)
            if name in symbols:
                return symbols[name]
            value = float(givens[name])
            return self.notation.given(name, abs(value) if "a" in form else value, unit="n" not in form)

        def filled(items: _Items) -> Line:
            return tuple(
                _unbroken(typeset(each, show, inline=True)) if isinstance(each, Expr) else each for each in items
            )

        return [
            Grid(tuple(tuple(map(filled, cells)) for cells in rows))
            if kind == "table"
            else Paragraph(filled(rows[0][0]), "point" if kind == "point" else "body", marker)
            for kind, rows, marker in worded
        ]

    def line(self, givens: Givens | None = None, symbols: Mapping[str, Node] = _NONE) -> Line:
        return tuple(node for each in lines_of(self.blocks(givens or {}, symbols)) for node in (Text(" "), *each))[1:]

    def _parse(self, text: str) -> _Items:
        parts = _split_maths(" ".join(text.split()))
        formulas, items = iter(parts[1::2]), _Items()
        for words, style in styled(_FORMULA.join(part.replace(_FORMULA, "") for part in parts[::2])):
            for at, part in enumerate(words.split(_FORMULA)):
                if at:
                    maths = parse(_MARK.sub(r"given__\1__\2", next(formulas)))
                    filled = any(name.startswith("given__") for name in maths.names)
                    items.append(maths if filled else _unbroken(typeset(maths, self.notation.symbol, inline=True)))
                pieces = _MARK.split(_typographic(part))
                for start in range(0, len(pieces), 3):
                    plain, *mark = pieces[start : start + 3]
                    items += [Text(plain, style)] if plain else []
                    items += [Expr("name", name=f"given__{mark[0]}__{mark[1]}")] if mark else []
        return items


def lines_of(blocks: Iterable[Paragraph | Grid]) -> list[Line]:
    """Each paragraph, and each cell of a table."""
    return [
        line
        for block in blocks
        for line in ([block.line] if isinstance(block, Paragraph) else (cell for cells in block.rows for cell in cells))
    ]


def _unbroken(node: Node) -> Node:
    return node if isinstance(node, Row) else row(node)


def _typographic(words: str) -> str:
    words = words.replace("\\$", "$").replace(" = ", "\u00a0=\u00a0")
    return re.sub(r"(?<=\w)'", "’", words)


def _split_maths(text: str) -> list[str]:
    parts = _MATHS.split(text)
    if len(parts) % 2 == 0:
        raise GatesmithError("A $ opens maths that is never closed. Close it, or write \\$ for a dollar sign.")
    return parts


def _checked_names(source: str, notation: Notation, givens: Mapping[str, object]) -> frozenset[str]:
    from jinja2 import TemplateSyntaxError, nodes

    try:
        tree = list(_environment().parse(source).find_all(nodes.Node))
    except (TemplateSyntaxError, RecursionError, ValueError) as error:
        raise GatesmithError(f"The text cannot be read ({error}). Write a value as {{{{ name }}}}.") from None
    if len(tree) > 400 or source.count("|") + source.count("{%") > 60:
        raise GatesmithError("The text has too many values and conditions. Shorten it.")
    for node in tree:
        if type(node).__name__ not in _ALLOWED or (isinstance(node, nodes.Neg) and type(node.node) is not nodes.Const):
            raise GatesmithError(
                "Text may hold only {{ given }}, filters and {% if %} conditions. "
                "To print a computed value, make it a given with 'is:'."
            )
        if isinstance(node, nodes.Filter) and (node.name not in _FILTERS or node.args):
            raise GatesmithError(f"There is no such filter as '{node.name}'. {suggest(node.name, _FILTERS)}")
        if isinstance(node, nodes.Name) and node.name not in givens:
            if not givens:
                raise GatesmithError(
                    f"Only a question's text can use {node.name}. Here, ${node.name}$ prints its symbol."
                )
            if node.name in notation.units:
                raise GatesmithError(f"{node.name} is a step. Text prints only givens; ${node.name}$ is its symbol.")
            raise GatesmithError(f"{node.name} is not a given that this text can print. {suggest(node.name, givens)}")
    return frozenset(node.name for node in tree if isinstance(node, nodes.Name))
