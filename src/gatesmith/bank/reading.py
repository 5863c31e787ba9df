"""How closely a value can be read from a question's figure."""

from collections.abc import Sequence

from gatesmith.bank.schema import ToleranceSpec
from gatesmith.bank.tolerance import read_tolerance
from gatesmith.calc.expr import Expr, apply, named, number
from gatesmith.calc.units import Unit
from gatesmith.drafting.calls import Call, kind_name
from gatesmith.errors import GatesmithError

# In points, about 0.8 mm: how far the eye may stray on a printed chart.
_STRAY = 2.3


def reading_error(name: str, unit: Unit, how: ToleranceSpec | str, figure: Sequence[Call]) -> Expr:
    """`how` is the axis along which it is read, "table", or the allowance itself."""
    if how == "table":
        return number(0)
    if how not in ("x", "y"):
        if isinstance(how, str) and not how.endswith("%"):
            raise GatesmithError(f"Say how {name} is read: x, y, table, a share such as 3%, or {{absolute: 0.05}}.")
        allowed = read_tolerance(how)
        assert allowed
        return apply("max", abs(named(name)) * allowed.relative, number(allowed.absolute, unit))
    from gatesmith.drafting.assembly import HEIGHT, WIDTH, size_of

    for call in figure:
        for part in call.arguments.get("parts", ()) if kind_name(call.target) == "drawing" else ():
            axis = part.arguments.get(how) if kind_name(part.target) == "axes" else None
            if axis and "to" in axis.arguments:
                size = size_of(call.arguments.get("width", WIDTH), call.arguments.get("height", HEIGHT))
                share = _STRAY / (size.real if how == "x" else size.imag)
                low: Expr = axis.arguments.get("from_", number(0))
                high: Expr = axis.arguments["to"]
                return named(name) * ((high / low) ** share - 1) if axis.arguments.get("log") else (high - low) * share
    raise GatesmithError(
        f"{name} is read along {how}, but the figure has no such axis with a 'to'. Give a share, as 3%."
    )
