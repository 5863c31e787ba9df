"""Expression trees as maths: real fractions and roots, and only the brackets that are needed."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from gatesmith.calc.evaluate import Values, holds
from gatesmith.calc.expr import COMPARISONS, Expr, apply
from gatesmith.calc.functions import TRIGONOMETRY
from gatesmith.content.inline import THIN, Fence, Node, Operator, Over, Root, Row, Scripts, Text, row, walk
from gatesmith.content.quantities import quantity_text
from gatesmith.content.symbols import is_word

_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITES = dict(zip(COMPARISONS, (">=", ">", "<=", "<", "!=", "=="), strict=True))
_NAMES: dict[str, Node] = {
    "log10": Scripts(Text("log"), below=Text("10")),
    **{f"a{name}": Text(f"{name}⁻¹") for name in TRIGONOMETRY},
}


class _Binding(IntEnum):
    SUM = 0
    NEGATIVE = 1
    SLASH = 2
    PRODUCT = 3
    POWER = 4
    ATOM = 5


@dataclass(frozen=True)
class _Piece:
    """Typeset maths, how tightly it binds, and whether it needs a × before it or after it."""

    node: Node
    binding: _Binding = _Binding.ATOM
    times_before: bool = False
    times_after: bool = False

    def within(self, least: _Binding) -> "_Piece":
        return self if self.binding >= least else _Piece(Fence(self.node), times_before=self.times_before)


def typeset(expr: Expr, show: Callable[[str], Node], inline: bool = False) -> Node:
    """`show` gives each name's symbol or value. Inline maths divides with a slash, to keep lines evenly spaced."""
    return show(expr.name) if expr.op == "name" else _Typesetter(show, inline).piece(expr).node


def taken_branch(expr: Expr, values: Values) -> tuple[Expr, list[Expr]]:
    """Settle every `if`, and every `abs` of a positive value. Returns what is left, and the deciding comparisons."""
    if expr.op == "if":
        branch, reasons = taken_branch(expr.args[1 if holds(expr.args[0], values) else 2], values)
        return branch, _reasons(expr.args[0], values) + reasons
    if expr.op == "abs" and holds(expr.args[0] >= 0, values):
        return taken_branch(expr.args[0], values)
    settled = [taken_branch(arg, values) for arg in expr.args]
    reasons = [reason for _, found in settled for reason in found]
    return apply(expr.op, *(arg for arg, _ in settled)) if settled else expr, reasons


def _reasons(condition: Expr, values: Values) -> list[Expr]:
    outcome = bool(holds(condition, values))
    if condition.op in COMPARISONS:
        sides = [side if side.op == "abs" else taken_branch(side, values)[0] for side in condition.args]
        return [apply(condition.op if outcome else _OPPOSITES[condition.op], *sides)]
    deciding = [arg for arg in condition.args if condition.op == "not" or bool(holds(arg, values)) == outcome]
    return [reason for arg in deciding for reason in _reasons(arg, values)]


@dataclass(frozen=True)
class _Typesetter:
    show: Callable[[str], Node]
    inline: bool

    def piece(self, expr: Expr) -> _Piece:
        args = expr.args
        match expr.op:
            case "number":
                return _leaf(Text(quantity_text(expr.value, expr.unit)))
            case "name":
                return _leaf(self.show(expr.name), is_value=True)
            case "pi":
                return _Piece(Text("π", "italic"))
            case "per_rev":
                return self.piece(args[0])
            case "+" | "-":
                right = self.piece(args[1])
                if expr.op == "-" or _is_negative(right.node):
                    right = right.within(_Binding.SLASH)
                return _Piece(row(self.piece(args[0]).node, Operator(_SIGNS[expr.op]), right.node), _Binding.SUM)
            case "neg":
                body = self.piece(args[0]).within(_Binding.SLASH)
                return _Piece(row("−", body.node), _Binding.NEGATIVE, body.times_before, body.times_after)
            case "*":
                return self.product(self.piece(args[0]), self.piece(args[1]))
            case "/":
                return self.fraction(*args)
            case "**":
                return self.power(*args)
            case "sqrt" | "cbrt":
                return _Piece(Root(self.piece(args[0]).node, 2 if expr.op == "sqrt" else 3), _Binding.POWER)
            case "abs":
                return _Piece(Fence(self.piece(args[0]).node, "||"))
            case "exp":
                return _Piece(Scripts(Text("e"), above=self.small(args[0])), _Binding.POWER)
            case "if" | "and" | "or" | "not" | "<" | "<=" | ">" | ">=" | "==" | "!=":
                return _Piece(self.statement(expr), _Binding.SUM)
        return self.call(_NAMES.get(expr.op, Text(expr.op)), expr)

    def small(self, expr: Expr) -> Node:
        return typeset(expr, self.show, inline=True)

    def statement(self, expr: Expr) -> Node:
        sides = [self.piece(arg).node for arg in expr.args]
        if expr.op == "if":
            return row(sides[1], " if ", sides[0], ", otherwise ", sides[2])
        if expr.op == "not":
            return row("not ", Fence(sides[0]))
        first, second = expr.args[:2]
        if expr.op == "and" and second.op in COMPARISONS and second.args[0] in first.walk():
            return row(sides[0], Operator(_SIGNS[second.op]), self.piece(second.args[1]).node)
        joint = Operator(_SIGNS.get(expr.op, expr.op))
        return row(*[item for side in sides for item in (joint, side)][1:])

    def product(self, left: _Piece, right: _Piece) -> _Piece:
        negative = left.binding == _Binding.NEGATIVE
        left = left if negative else left.within(_Binding.PRODUCT)
        right = right.within(_Binding.PRODUCT)
        joint = Operator("×") if left.times_after or right.times_before else THIN
        binding = _Binding.NEGATIVE if negative else _Binding.PRODUCT
        return _Piece(row(left.node, joint, right.node), binding, left.times_before, right.times_after)

    def fraction(self, top: Expr, bottom: Expr) -> _Piece:
        if top.op == "/" and not self.inline:
            top, bottom = top.args[0], top.args[1] * bottom
        above, below = self.piece(top), self.piece(bottom)
        if not self.inline:
            return _Piece(Over(above.node, below.node), _Binding.POWER, times_before=above.times_before)
        above = above if above.binding == _Binding.NEGATIVE else above.within(_Binding.PRODUCT)
        binding = min(above.binding, _Binding.SLASH)
        return _Piece(row(above.node, "/", below.within(_Binding.POWER).node), binding, above.times_before)

    def power(self, base: Expr, exponent: Expr) -> _Piece:
        above = self.small(exponent)
        if base.op in TRIGONOMETRY and exponent.op == "number":
            return self.call(Scripts(Text(base.op), above=above), base)
        raised = self.piece(base).within(_Binding.ATOM)
        node = raised.node
        if isinstance(node, Scripts) and node.above is None:
            return _Piece(Scripts(node.base, node.below, above), _Binding.POWER, raised.times_before)
        return _Piece(Scripts(node, above=above), _Binding.POWER, raised.times_before)

    def call(self, name: Node, expr: Expr) -> _Piece:
        args = [self.piece(arg) for arg in expr.args]
        listing = row(*[item for arg in args for item in (Text(", "), arg.node)][1:])
        simple = not any(isinstance(node, Operator | Over | Fence) for node in walk(listing))
        if expr.op in TRIGONOMETRY and simple and args[0].binding >= _Binding.PRODUCT:
            return _Piece(row(name, THIN, THIN, listing), _Binding.PRODUCT, times_after=True)
        return _Piece(row(name, Fence(listing)), _Binding.POWER)


def _first_text(node: Node) -> str:
    while isinstance(node, Row) and node.items:
        node = node.items[0]
    return node.text if isinstance(node, Text) else ""


def _is_negative(node: Node) -> bool:
    return _first_text(node).startswith("−")


def _leaf(node: Node, is_value: bool = False) -> _Piece:
    """A constant stands close to what follows, as in 4π. A value that was put in for a name takes a times sign."""
    text = _first_text(node)
    if isinstance(node, Over):
        return _Piece(node, _Binding.POWER, True, True)
    if not text[:1].isdigit() and not _is_negative(node):
        word = is_word(node)
        return _Piece(node, times_before=word, times_after=word)
    bare = text.lstrip("−").replace(".", "").isdecimal()
    binding = _Binding.NEGATIVE if _is_negative(node) else _Binding.ATOM if bare else _Binding.PRODUCT
    return _Piece(node, binding, times_before=True, times_after=is_value or not bare)
