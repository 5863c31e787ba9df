"""The decorator that lets one formula serve numbers, arrays and typeset solutions."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, Protocol, cast, overload

import numpy as np

from gatesmith.calc.evaluate import evaluate, holds
from gatesmith.calc.expr import Array, Expr, Operand, named, number
from gatesmith.calc.parse import parse
from gatesmith.errors import GatesmithError, counted


class Formula(Protocol):
    """Numbers give a number, arrays an array, and expression nodes the tree to typeset."""

    __name__: str
    valid: tuple[str, ...]
    gives: str

    @overload
    def __call__(self, *args: float, **kwargs: float) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, *args: Operand, **kwargs: Operand) -> Expr: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, *args: Array | float, **kwargs: Array | float) -> Array: ...


def formula(gives: str, *valid: str) -> Callable[[Callable[..., Expr]], Formula]:
    """Mark a function as a formula for the symbol `gives`, which holds where all of `valid` do.

    Numbers are taken in any consistent units, with angles in radians.
    """

    def decorate(build: Callable[..., Expr]) -> Formula:
        signature = inspect.signature(build)
        names = list(signature.parameters)

        @wraps(build)
        def call(*args: Any, **kwargs: Any) -> Any:
            try:
                given = signature.bind(*args, **kwargs).arguments
            except TypeError:
                needs = f"{counted(len(names), 'value')}: {', '.join(names)}"
                raise GatesmithError(f"{build.__name__}() takes {needs}.") from None
            if any(isinstance(value, Expr) for value in given.values()):
                return build(*(value if isinstance(value, Expr) else number(value) for value in given.values()))
            values = {name: np.asarray(value, dtype=np.float64) for name, value in given.items()}
            for condition in valid:
                if not holds(parse(condition), values).all():
                    raise GatesmithError(f"{build.__name__}() holds only where {condition}.")
            result = evaluate(build(*map(named, names)), values)
            return result if result.ndim else float(result)

        call.__dict__.update(gives=gives, valid=valid)
        return cast(Formula, call)

    return decorate
