"""How a drawing joins the kit, and what it is told of each of its dimensions."""

from collections.abc import Callable
from typing import Annotated, TypeVar

from msgspec import Struct

from gatesmith.calc.expr import Array
from gatesmith.content.inline import Node, Operator, Row, Text, row
from gatesmith.drafting.sketch import Sketch

Draw = TypeVar("Draw", bound=Callable[..., Sketch])


class Value(Struct, frozen=True, gc=False):
    """One dimension or load of a drawing.

    `si` shapes the drawing. `label` is the value as printed where the student is told it, and otherwise the
    symbol, so a figure cannot give away a result. `size` is the label without its sign, for use beside an arrow
    that shows the sense.
    """

    si: float
    symbol: Node
    label: Node
    size: Node

    @property
    def named(self) -> Node:
        """`d = 25 mm`, or `d` where the value is not told."""
        is_untold = self.label == self.symbol or (isinstance(self.label, Row) and self.label.items == (self.symbol,))
        return self.label if is_untold else row(self.symbol, Operator("="), self.label)


# The default of an argument that has no value unless it is given. One that may be None is dropped if it is not stated.
NOTHING, NO_WORDS = Value(0.0, Text(""), Text(""), Text("")), Text("")

Function = Callable[[Array], Array]
Point = tuple[Value, Value]
# These are read from YAML in ways of their own.
Angle = Annotated[Value, "angle"]
Words = Annotated[Node, "words"]
Condition = Annotated[bool, "condition"]
Formula = Annotated[Function, "function"]


def figure(draw: Draw) -> Draw:
    """Mark a function as a kind of the kit, which goes by its name, with hyphens for underscores.

    Its annotations say what a template may pass: `Value`, a `Literal` of words, `bool`, a dataclass of those,
    or a `Sequence` of any of them. A parameter that may be None is left out when the question does not state it.
    """
    return draw


def clamp(value: float, low: float, high: float) -> float:
    """Hold a proportion within what draws well."""
    return min(max(value, low), high)
