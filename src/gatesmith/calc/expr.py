"""The expression tree. Python's operators build it, so a formula is written as it reads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from gatesmith.calc.units import PLAIN, Unit
from gatesmith.errors import GatesmithError

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

MAX_SIZE = 1000
MAX_DEPTH = 60
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")


@dataclass(frozen=True, eq=False, slots=True)
class Expr:
    """One node: `op` is "number", "name", "pi", an operator, "if" or a function's name."""

    op: str
    args: tuple[Expr, ...] = ()
    name: str = ""
    value: float = 0.0
    unit: Unit = PLAIN
    names: frozenset[str] = field(init=False)
    size: int = field(init=False)
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        own = frozenset([self.name] if self.op == "name" else ())
        object.__setattr__(self, "names", own.union(*(arg.names for arg in self.args)))
        object.__setattr__(self, "size", 1 + sum(arg.size for arg in self.args))
        object.__setattr__(self, "depth", 1 + max((arg.depth for arg in self.args), default=0))
        if self.size > MAX_SIZE or self.depth > MAX_DEPTH:
            raise GatesmithError("The expression is too long or too deeply nested. Split it into steps.")

    def walk(self) -> Iterator[Expr]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    @property
    def is_condition(self) -> bool:
        return self.op in COMPARISONS or self.op in LOGIC

    def __add__(self, other: Operand) -> Expr:
        return apply("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return apply("+", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return apply("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return apply("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return apply("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return apply("*", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return apply("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return apply("/", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return apply("**", self, other)

    def __rpow__(self, other: float) -> Expr:
        return apply("**", other, self)

    def __neg__(self) -> Expr:
        return apply("neg", self)

    def __abs__(self) -> Expr:
        return apply("abs", self)

    def __lt__(self, other: Operand) -> Expr:
        return apply("<", self, other)

    def __le__(self, other: Operand) -> Expr:
        return apply("<=", self, other)

    def __gt__(self, other: Operand) -> Expr:
        return apply(">", self, other)

    def __ge__(self, other: Operand) -> Expr:
        return apply(">=", self, other)

    def __and__(self, other: Expr) -> Expr:
        return apply("and", self, other)

    def __or__(self, other: Expr) -> Expr:
        return apply("or", self, other)


Operand = Expr | float


def number(value: float, unit: Unit = PLAIN) -> Expr:
    return Expr("number", value=float(value), unit=unit)


def named(name: str) -> Expr:
    return Expr("name", name=name)


def apply(op: str, *args: Operand) -> Expr:
    return Expr(op, tuple(arg if isinstance(arg, Expr) else number(arg) for arg in args))
