"""Kinds of the kit that are written in YAML: a drawing from parts, with arguments of its own."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from gatesmith.calc.evaluate import evaluate, holds
from gatesmith.calc.expr import Array, Expr
from gatesmith.content.inline import Node, Text, row
from gatesmith.content.quantities import Notation
from gatesmith.content.wording import Wording
from gatesmith.drafting.assembly import drawing
from gatesmith.drafting.calls import Call, Scope, call_of
from gatesmith.drafting.kit import Function, Value
from gatesmith.drafting.sketch import Sketch
from gatesmith.files.yamlfile import read_yaml


def read_recipe(path: Path) -> Callable[..., Sketch]:
    """`takes` and `may_take` list the arguments, and `shows` is for the manual. A part that names an argument which
    was not given is left out.
    """
    keys = dict(read_yaml(path).data)
    shows, needed, optional = keys.pop("shows"), keys.pop("takes", []), keys.pop("may_take", [])
    whole = call_of(drawing, keys, Scope(None, lambda text: Wording(text, Notation({}, {}), {}), {}, {}))

    def draw(**given: Value | None) -> Sketch:
        values = {name: value for name, value in given.items() if value is not None}
        parts = [part for part in whole.arguments["parts"] if part.names - whole.swept <= values.keys()]
        sketch: Sketch = Call(drawing, whole.arguments | {"parts": parts}, frozenset()).made(_Arguments(values))
        return sketch

    only = inspect.Parameter.KEYWORD_ONLY
    parameters = [inspect.Parameter(name, only, annotation=Value) for name in needed]
    parameters += [inspect.Parameter(name, only, default=None, annotation=Value | None) for name in optional]
    draw.__name__, draw.__doc__ = path.stem, shows
    draw.__dict__["__signature__"] = inspect.Signature(parameters)
    return draw


@dataclass(frozen=True)
class _Arguments:
    given: dict[str, Value]

    def _numbers(self) -> dict[str, Any]:
        return {name: np.float64(value.si) for name, value in self.given.items()}

    def value(self, expr: Expr) -> Value:
        if expr.op == "name":
            return self.given[expr.name]
        return Value(
            expr.value if expr.op == "number" and not expr.unit.powers else float(evaluate(expr, self._numbers())),
            *[Text("")] * 3,
        )

    def holds(self, condition: Expr) -> bool:
        return bool(holds(condition, self._numbers()))

    def words(self, wording: Wording) -> Node:
        return row(*wording.line())

    def function(self, expr: Expr, over: str) -> Function:
        def at(places: Array) -> Array:
            return evaluate(expr, self._numbers() | {over: places})

        return at
