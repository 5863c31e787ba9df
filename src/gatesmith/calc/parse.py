"""Text to expression trees, through Python's `ast` and a whitelist. Nothing is ever executed."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Mapping
from functools import reduce

from gatesmith.calc.expr import MAX_DEPTH, Expr, apply, named, number
from gatesmith.calc.functions import ARITY, INFINITY, PI
from gatesmith.calc.unit_text import is_reserved
from gatesmith.calc.units import parse_unit, spelt_unit
from gatesmith.errors import GatesmithError, counted, suggest

MAX_LENGTH = 2000
CONSTANTS = {"pi": PI, "inf": INFINITY}

Formulas = Mapping[str, Callable[..., Expr]]

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg",
}  # fmt: skip
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "π": "pi", "²": "^2", "³": "^3"}
)
_NUMBER = r"(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"
_QUANTITY = re.compile(
    rf"{_NUMBER}(?: *\[([^][]+)\]| +((?:[cm]?mH2O|[A-Za-z]+)(?:\^\d)?(?:[*/][A-Za-z]+(?:\^\d)?)*)(?![\w(]))"
)


def parse(text: str, formulas: Formulas | None = None) -> Expr:
    """Read an expression. A call to one of `formulas` is replaced by that formula's own tree.

    >>> sorted(parse("16 * T / (pi * d^3) <= 70 MPa").names)
    ['T', 'd']
    """
    if len(text) > MAX_LENGTH:
        raise GatesmithError(f"The expression is longer than {MAX_LENGTH} characters. Split it into steps.")
    source = " ".join(text.translate(_TYPOGRAPHY).split())
    if re.search(r"""['"#]""", source):
        raise GatesmithError(f"'{text}' holds a quote or a #. Write only numbers, names and arithmetic.")
    source = _QUANTITY.sub(_mark_quantity, source).replace("^", "**")
    source = re.sub(r"(?<![<>=!])=(?!=)", "==", source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise GatesmithError(
            f"'{text}' cannot be read. Check its brackets, and write * between factors, as in 2 * pi * r."
        ) from None
    return _build(tree, formulas or {}, 0)


def _mark_quantity(match: re.Match[str]) -> str:
    """Turn `5 N*m` or `287 [J/(kg*K)]` into a string literal.

    With no brackets, the unit ends where a factor is no reserved unit, as in `5 mm*d` and `3 mm*A`.
    """
    if match[2]:
        return f'"{match[1]} {parse_unit(match[2]).text.replace("^", "")}"'
    pieces = re.split(r"(?=[*/])", match[3])
    names = (at for at, piece in enumerate(pieces) if at and not is_reserved(piece[1:].partition("^")[0]))
    for end in range(next(names, len(pieces)), 0, -1):
        if unit := spelt_unit("".join(pieces[:end])):
            return f'"{match[1]} {unit.text.replace("^", "")}"{"".join(pieces[end:])}'
    return match[0]


def _build(node: ast.expr, formulas: Formulas, depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise GatesmithError("The expression is too deeply nested. Split it into steps.")

    def build(*children: ast.expr) -> list[Expr]:
        return [_build(child, formulas, depth + 1) for child in children]

    match node:
        case ast.Constant(value=str(quantity)):
            digits, unit = quantity.split(" ", 1)
            return number(_finite(digits), parse_unit(unit))
        case ast.Constant(value=int(value) | float(value)) if not isinstance(value, bool):
            return number(_finite(str(value)))
        case ast.Name(id=name):
            return CONSTANTS.get(name) or named(name)
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return build(operand)[0]
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return apply(_OPERATORS[type(op)], *build(operand))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return apply(_OPERATORS[type(op)], *build(left, right))
        case ast.BoolOp(op=op, values=values):
            return apply(_OPERATORS[type(op)], *build(*values))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _OPERATORS for op in ops):
            sides = build(left, *rest)
            links = [apply(_OPERATORS[type(op)], *sides[at : at + 2]) for at, op in enumerate(ops)]
            return reduce(Expr.__and__, links)
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return apply("if", *build(test, body, otherwise))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
            return _call(name, build(*args), formulas)
        case ast.Tuple():
            raise GatesmithError("A comma stands outside a function. Write decimals with a point, as in 1.5.")
    raise GatesmithError(
        f"'{ast.unparse(node)[:80]}' is not allowed. Write only numbers, names, + - * / ^, comparisons, "
        "'a if condition else b' and calls such as sqrt(x)."
    )


def _finite(digits: str) -> float:
    if not math.isfinite(float(digits)):
        raise GatesmithError("A number in the expression is too large. Keep it below 1e308.")
    return float(digits)


def _call(name: str, args: list[Expr], formulas: Formulas) -> Expr:
    if name in ARITY:
        wanted = ARITY[name]
        if len(args) != wanted and (wanted or len(args) < 2):
            needs = counted(wanted, "value") if wanted else "two values or more"
            raise GatesmithError(f"{name}() takes {needs}, not {len(args)}.")
        return apply(name, *args)
    if name == "log":
        raise GatesmithError("log() could mean either base. Write ln() or log10().")
    if name not in formulas:
        raise GatesmithError(f"There is no function {name}(). {suggest(name, [*ARITY, *formulas])}")
    return formulas[name](*args)
