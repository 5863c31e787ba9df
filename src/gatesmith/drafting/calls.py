"""A drawing as YAML states it: a function of the kit, with a formula for each of its sizes."""

import cmath
import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, is_dataclass, replace
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Protocol, Union, get_args, get_origin

from gatesmith.calc.dimensions import check_condition, dimension_of, with_implied_units
from gatesmith.calc.expr import Expr, apply, number
from gatesmith.calc.parse import Formulas, parse
from gatesmith.calc.units import NUMBER, PLAIN, Unit, coherent_unit, parse_unit
from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Node
from gatesmith.content.wording import Wording
from gatesmith.drafting.kit import Function, Value
from gatesmith.drafting.sketch import Sketch
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.structs import as_number, as_truth


class Sizes(Protocol):
    """What one draw makes of a drawing's formulas and words."""

    def value(self, expr: Expr) -> Value: ...
    def holds(self, condition: Expr) -> bool: ...
    def words(self, wording: Wording) -> Node: ...
    def function(self, expr: Expr, over: str) -> Function: ...


@dataclass(frozen=True)
class Scope:
    """What a drawing may name. With no `units`, nothing is checked. `others` read the arguments of other types."""

    units: Mapping[str, Unit] | None
    wording: Callable[[str], Wording]
    formulas: Formulas
    others: Mapping[type, Callable[[str], "Later"]]
    over: str = ""


@dataclass(frozen=True)
class Later:
    """An argument that each draw makes in its own way, from these `names`."""

    names: frozenset[str]
    make: Callable[[Sizes], Any]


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

    @cached_property
    def swept(self) -> frozenset[str]:
        """The names that its curves run over."""
        inner = (each for value in self.arguments.values() if isinstance(value, list) for each in value)
        return frozenset(
            each.arguments["over"] for each in inner if isinstance(each, Call) and "over" in each.arguments
        )

    def within(self, stated: Callable[[frozenset[str]], bool]) -> "Call":
        """With each optional argument dropped unless its names are `stated`."""

        def kept(value: Any) -> Any:
            if isinstance(value, list):
                return list(map(kept, value))
            return value.within(stated) if isinstance(value, Call) else value

        arguments = {
            key: kept(value) if key not in self.optional or stated(_names(value, True)) else None
            for key, value in self.arguments.items()
        }
        return Call(self.target, arguments, self.optional)

    def made(self, sizes: Sizes) -> Any:
        def fill(argument: Any) -> Any:
            if isinstance(argument, Expr):
                return sizes.value(argument)
            if isinstance(argument, Call):
                return argument.made(sizes)
            if isinstance(argument, list):
                return [fill(item) for item in argument]
            return argument.make(sizes) if isinstance(argument, Later) else argument

        return self.target(**{key: fill(value) for key, value in self.arguments.items()})

    def draw(self, sizes: Sizes) -> Drawing:
        try:
            made = self.made(sizes)
            drawing: Drawing = made.finished() if isinstance(made, Sketch) else made
            if not cmath.isfinite(sum([sum(stroke.points) for stroke in drawing.strokes])):
                raise ArithmeticError("a size has no value")
        except (ArithmeticError, ValueError, IndexError) as error:
            kind = kind_name(self.target)
            raise GatesmithError(f"The figure '{kind}' cannot be drawn ({error}). Check its sizes.") from None
        return drawing


def kind_name(target: Callable[..., Any]) -> str:
    return target.__name__.lower().replace("_", "-")


def _names(argument: Any, required_only: bool) -> frozenset[str]:
    if isinstance(argument, list):
        return frozenset().union(*(_names(item, required_only) for item in argument))
    if isinstance(argument, Call):
        return argument.required if required_only else argument.names
    return argument.names if isinstance(argument, Expr | Later) else frozenset()


@cache
def parameters(target: Callable[..., Any]) -> dict[str, inspect.Parameter]:
    """By their keys in YAML, where `from_` is `from`."""
    return {name.rstrip("_"): each for name, each in inspect.signature(target, eval_str=True).parameters.items()}


def call_of(target: Callable[..., Any], keys: Mapping[str, Any], scope: Scope, what: str = "figure") -> Call:
    known = parameters(target)
    for key in keys:
        if key not in known:
            raise GatesmithError(f"This {what} takes no '{key}'. {suggest(key, known)}")
    if missing := [key for key, each in known.items() if each.default is each.empty and key not in keys]:
        raise GatesmithError(f"This {what} also needs {listed(missing)}.")
    if isinstance(over := keys.get("over"), str):
        scope = _running_over(over, keys.get("to"), scope)
    if "unit" in known and keys.get("unit"):
        # An axis is graduated in its unit, so a bare number is in that unit too.
        keys = {
            key: f"{value} {keys['unit']}" if known[key].annotation is Value and as_number(str(value)) else value
            for key, value in keys.items()
        }
    arguments = {known[key].name: _argument(key, value, known[key].annotation, scope) for key, value in keys.items()}
    optional = frozenset(known[key].name for key in keys if NoneType in get_args(known[key].annotation))
    return Call(target, arguments, optional)


def _running_over(name: str, end: Any, scope: Scope) -> Scope:
    """A curve may run over a name of its own, which takes the unit of its end."""
    if scope.units is None or name in scope.units:
        return replace(scope, over=name)
    dimension = dimension_of(parse(str(end), scope.formulas), scope.units) or NUMBER
    return replace(scope, over=name, units={**scope.units, name: coherent_unit(dimension, False) or PLAIN})


def _argument(key: str, value: Any, kind: Any, scope: Scope) -> Any:
    if get_origin(kind) is Annotated and isinstance(value, str):
        return _special(kind.__metadata__[0], value, scope)
    if get_origin(kind) in (Union, UnionType):
        members = [each for each in get_args(kind) if each is not NoneType]
        return _part(value, members, scope) if len(members) > 1 else _argument(key, value, members[0], scope)
    if get_origin(kind) is Sequence:
        items = value if isinstance(value, list) else [value]
        return [_argument(key, item, get_args(kind)[0], scope) for item in items]
    if get_origin(kind) is tuple:
        if not isinstance(value, list) or len(value) != 2:
            raise GatesmithError(f"The figure's '{key}' takes points such as [L/2, 0]. Quote a formula with a comma.")
        return [_argument(key, item, Value, scope) for item in value]
    if isinstance(value, dict) and isinstance(kind, type) and is_dataclass(kind):
        return call_of(kind, value, scope)
    if isinstance(value, str):
        if kind is Value:
            return _formula(value, scope)
        if kind in scope.others:
            return scope.others[kind](value)
        if (plain := {bool: as_truth, float: as_number}.get(kind, lambda _: None)(value)) is not None:
            return plain
        if kind is str or value in get_args(kind):
            return value
    choices = get_args(kind) if get_origin(kind) is Literal else ("true", "false") if kind is bool else ()
    simple = "a number" if kind is float else "a set of keys" if is_dataclass(kind) else "a name, a formula or text"
    raise GatesmithError(f"The figure's '{key}' must be {listed(choices, 'or') or simple}.")


def _formula(text: str, scope: Scope) -> Expr:
    expr = parse(text, scope.formulas)
    if scope.units is not None:
        dimension_of(expr, scope.units)
    return expr


def _special(kind: str, text: str, scope: Scope) -> Expr | Later:
    if kind == "words":
        wording = scope.wording(text)
        return Later(wording.names, lambda sizes: sizes.words(wording))
    if kind == "condition":
        test = with_implied_units(parse(text, scope.formulas), scope.units or {})
        if scope.units is not None:
            check_condition(test, scope.units)
        return Later(test.names, lambda sizes: sizes.holds(test))
    expr = _formula(text, scope)
    if kind == "function":
        return Later(expr.names, lambda sizes: sizes.function(expr, scope.over))
    return _in_degrees(expr, scope.units or {})


def _in_degrees(angle: Expr, units: Mapping[str, Unit]) -> Expr:
    """In an angle, a number that stands alone or is added is in degrees, as in `90 - theta`.

    So is a factor that is more than a turn in radians, as in `90 * side`, unless it multiplies an angle.
    """
    if angle.op == "number" and angle.unit == PLAIN:
        return number(angle.value, parse_unit("degree"))
    if angle.op in ("*", "/") and all(_is_plain(node, units) for node in angle.walk()):
        size = max(abs(node.value) if node.op == "number" else 0 for node in angle.walk())
        return angle * number(1, parse_unit("degree")) if size > cmath.tau else angle
    if angle.op == "if":
        return apply("if", angle.args[0], *(_in_degrees(each, units) for each in angle.args[1:]))
    return (
        apply(angle.op, *(_in_degrees(each, units) for each in angle.args)) if angle.op in ("+", "-", "neg") else angle
    )


def _is_plain(node: Expr, units: Mapping[str, Unit]) -> bool:
    if node.op == "name":
        return units.get(node.name) == PLAIN
    return node.unit == PLAIN if node.op == "number" else node.op in ("+", "-", "*", "/", "neg")


def _part(keys: Any, members: Sequence[type], scope: Scope) -> Call:
    known = {kind_name(each): each for each in members}
    name = str(keys.get("kind")) if isinstance(keys, dict) else str(keys)
    if name not in known or not isinstance(keys, dict):
        raise GatesmithError(f"Each part needs a 'kind', and '{name}' is not one. {suggest(name, known)}")
    return call_of(known[name], {key: keys[key] for key in keys if key != "kind"}, scope, name)
