"""A template's inputs, and the tidy values that each may take."""

import keyword
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from gatesmith.bank.schema import GivenSpec, TableSpec
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.expr import Expr
from gatesmith.calc.parse import CONSTANTS, parse
from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import Unit, conversion, parse_unit
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas

MAX_GRID = 20_000
MAX_WORDS = 1000


@dataclass(frozen=True)
class Given:
    """Either picked from `values`, or worked out by `formula` and rounded to a `step` or to `figures`.

    Givens with one `lot` pick the same position, which keeps a table's row together. A student knows this
    given's value from the words of the one that it is `told_by`, as "pinned at both ends" tells an end factor.
    """

    name: str
    unit: Unit
    default: float | None
    lot: str
    values: tuple[float | str, ...] = ()
    formula: Expr | None = None
    step: float | None = None
    figures: int = 4
    told_by: str | None = None

    @property
    def is_text(self) -> bool:
        return bool(self.values) and isinstance(self.values[0], str)


def check_name(name: str) -> None:
    if name in CONSTANTS or keyword.iskeyword(name) or not re.fullmatch(r"[A-Za-z](_?[A-Za-z0-9]){0,40}", name):
        raise GatesmithError(f"'{name}' cannot be a name. Use letters, digits and _, as in sigma_max or lam.")


def build_given(name: str, spec: GivenSpec, tables: Mapping[str, TableSpec], earlier: Mapping[str, Unit]) -> Given:
    check_name(name)
    unit = parse_unit(spec.unit)
    ways = [spec.start is not None or spec.to is not None, spec.choose is not None, spec.table, spec.formula]
    if sum(map(bool, ways)) > 1 or not (any(ways) or spec.default is not None):
        raise GatesmithError(f"Give {name} exactly one of: 'from', 'to' and 'step'; 'choose'; 'table'; 'is'.")
    if spec.step is not None and spec.step <= 0:
        raise GatesmithError(f"The step of {name} must be above zero.")
    if spec.formula:
        if not 1 <= spec.figures <= 10:
            raise GatesmithError(f"The figures of {name} must lie from 1 to 10.")
        formula = parse(spec.formula, formulas())
        check_unit(formula, unit, earlier)
        return Given(name, unit, spec.default, name, formula=formula, step=spec.step, figures=spec.figures)
    if spec.table:
        values = column_of(tables, spec.table, spec.column or name, unit)
    else:
        listed = spec.choose if spec.choose is not None else _grid(name, spec) if any(ways) else [spec.default or 0.0]
        skipped = set(spec.skip)
        values = [value for value in listed if value not in skipped]
    if not values:
        raise GatesmithError(f"{name} has no values to choose from. Add some.")
    words = [value for value in values if isinstance(value, str)]
    if words and (spec.unit or len(words) < len(values)):
        raise GatesmithError(f"'{words[0]}' among the values of {name} is not a number. Write it with no unit.")
    if any(len(each) > MAX_WORDS for each in words):
        raise GatesmithError(f"A value of {name} is longer than {MAX_WORDS:,} characters. Shorten it.")
    lot = f"{spec.table}/{spec.row}" if spec.table else name
    return Given(name, unit, spec.default, lot, tuple(values), told_by=spec.told_by)


def _grid(name: str, spec: GivenSpec) -> list[float | str]:
    if spec.start is None or spec.to is None or spec.step is None:
        raise GatesmithError(f"{name} needs all of 'from', 'to' and 'step'.")
    if spec.to < spec.start:
        raise GatesmithError(f"{name} runs from {spec.start:g} down to {spec.to:g}. Swap 'from' and 'to'.")
    if (spec.to - spec.start) / spec.step > MAX_GRID:
        raise GatesmithError(f"{name} has more than {MAX_GRID:,} values. Use a larger step.")
    start, end, step = (Decimal(repr(value)) for value in (spec.start, spec.to, spec.step))
    return [float(start + step * at) + 0.0 for at in range(int((end - start) / step) + 1)]


def column_of(tables: Mapping[str, TableSpec], name: str, column: str, unit: Unit) -> list[float | str]:
    if name not in tables:
        raise GatesmithError(f"There is no table '{name}'. {suggest(name, tables)}")
    table = tables[name]
    if column not in table.columns:
        raise GatesmithError(f"The table '{name}' has no column '{column}'. {suggest(column, table.columns)}")
    for number, cells in enumerate(table.rows, 1):
        if len(cells) != len(table.columns):
            raise GatesmithError(f"Row {number} of the table '{name}' must have {len(table.columns)} values.")
    source = parse_unit(table.columns[column] or "")
    factor = conversion(source, unit)
    if factor is None:
        raise GatesmithError(f"The column '{column}' is in '{source.text}'. Give this given a unit of that kind.")
    at = list(table.columns).index(column)
    return [cell if isinstance(cell := cells[at], str) else tidy(cell * factor) for cells in table.rows]
