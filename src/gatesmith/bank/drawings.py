"""A template's figures: a kind from the kit, with an expression for each of its dimensions."""

import cmath
import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass, is_dataclass
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from gatesmith import figures
from gatesmith.bank.schema import Drawings
from gatesmith.calc.dimensions import dimension_of
from gatesmith.calc.expr import Expr
from gatesmith.calc.parse import parse
from gatesmith.content.drawing import Drawing
from gatesmith.content.quantities import Notation
from gatesmith.drafting.kit import Value
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.structs import as_truth


@dataclass(frozen=True)
class Call:
    """A function or dataclass of the kit, with arguments that still hold expressions."""

    target: Callable[..., Any]
    arguments: dict[str, Any]
    optional: frozenset[str]

    @cached_property
    def names(self) -> frozenset[str]:
        return _names(list(self.arguments.values()), required_only=False)

    @cached_property
    def required(self) -> frozenset[str]:
        return _names([value for key, value in self.arguments.items() if key not in self.optional], required_only=True)

    def within(self, stated: Callable[[frozenset[str]], bool]) -> "Call":
        """With each optional argument dropped unless its names are `stated`."""

        def kept(value: Any) -> Any:
            return (
                value.within(stated)
                if isinstance(value, Call)
                else list(map(kept, value))
                if isinstance(value, list)
                else value
            )

        arguments = {
            key: kept(value) if key not in self.optional or stated(_names(value, True)) else None
            for key, value in self.arguments.items()
        }
        return Call(self.target, arguments, self.optional)

    def draw(self, measure: Callable[[Expr], Value]) -> Drawing:
        def fill(argument: Any) -> Any:
            if isinstance(argument, Call):
                return argument.target(**{key: fill(value) for key, value in argument.arguments.items()})
            if isinstance(argument, list):
                return [fill(item) for item in argument]
            return measure(argument) if isinstance(argument, Expr) else argument

        try:
            drawing: Drawing = fill(self).finished()
            if not cmath.isfinite(sum([sum(stroke.points) for stroke in drawing.strokes])):
                raise ArithmeticError("a size has no value")
        except (ArithmeticError, ValueError, IndexError) as error:
            kind = self.target.__name__.replace("_", "-")
            raise GatesmithError(f"The figure '{kind}' cannot be drawn ({error}). Check its sizes.") from None
        return drawing


def _names(argument: Any, required_only: bool) -> frozenset[str]:
    if isinstance(argument, list):
        return frozenset().union(*(_names(item, required_only) for item in argument))
    if isinstance(argument, Call):
        return argument.required if required_only else argument.names
    return argument.names if isinstance(argument, Expr) else frozenset()


def build_drawings(spec: Drawings, notation: Notation) -> tuple[Call, ...]:
    calls = []
    for keys in [spec] if isinstance(spec, dict) else spec if isinstance(spec, list) else []:
        kind = str(keys.get("kind"))
        if kind not in figures.kinds():
            raise GatesmithError(
                f"A figure needs a 'kind' from the kit, not '{kind}'. {suggest(kind, figures.kinds())}"
            )
        calls.append(_call(figures.kind(kind), {key: keys[key] for key in keys if key != "kind"}, notation))
    return tuple(calls)


@cache
def parameters(target: Callable[..., Any]) -> dict[str, inspect.Parameter]:
    return dict(inspect.signature(target, eval_str=True).parameters)


def _call(target: Callable[..., Any], keys: dict[str, Any], notation: Notation) -> Call:
    known = parameters(target)
    for key in keys:
        if key not in known:
            raise GatesmithError(f"This figure takes no '{key}'. {suggest(key, known)}")
    if missing := [key for key, each in known.items() if each.default is each.empty and key not in keys]:
        raise GatesmithError(f"This figure also needs {listed(missing)}.")
    arguments = {key: _argument(key, value, known[key].annotation, notation) for key, value in keys.items()}
    return Call(target, arguments, frozenset(key for key in keys if NoneType in get_args(known[key].annotation)))


def _argument(key: str, value: Any, kind: Any, notation: Notation) -> Any:
    if get_origin(kind) in (Union, UnionType):
        kind = get_args(kind)[0]
    if get_origin(kind) is Sequence:
        items = value if isinstance(value, list) else [value]
        return [_argument(key, item, get_args(kind)[0], notation) for item in items]
    if isinstance(value, dict) and isinstance(kind, type) and is_dataclass(kind) and kind is not Value:
        return _call(kind, value, notation)
    if isinstance(value, str):
        if kind is Value:
            expr = parse(value)
            dimension_of(expr, notation.units)
            return expr
        if kind is bool and as_truth(value) is not None:
            return as_truth(value)
        if kind is str or value in get_args(kind):
            return value
    choices = get_args(kind) if get_origin(kind) is Literal else ("true", "false") if kind is bool else ()
    wanted = listed(choices, "or") or ("a name or a formula" if kind in (Value, str) else "a set of keys")
    raise GatesmithError(f"The figure's '{key}' must be {wanted}.")
