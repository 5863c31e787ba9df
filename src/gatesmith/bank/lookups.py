"""A step that is looked up in a table, along straight lines between its rows."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from gatesmith.bank.givens import column_of
from gatesmith.bank.schema import StepSpec, TableSpec
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.expr import Expr, number
from gatesmith.calc.functions import where
from gatesmith.calc.parse import parse
from gatesmith.calc.units import Unit, parse_unit
from gatesmith.errors import GatesmithError
from gatesmith.mechanics import formulas

_MOST_ROWS = 30


def looked_up(
    name: str, spec: StepSpec, unit: Unit, tables: Mapping[str, TableSpec], known: Mapping[str, Unit]
) -> Expr:
    """The table is entered by its first column. Outside it, the step has no value."""
    if spec.formula or spec.root or not (spec.table and spec.at):
        raise GatesmithError(f"To look {name} up, give it a 'table' and the value to enter it 'at', and no formula.")
    results = column_of(tables, spec.table, spec.column or name, unit)
    columns = tables[spec.table].columns
    entry_unit, at = parse_unit(next(iter(columns.values())) or ""), parse(spec.at, formulas())
    check_unit(at, entry_unit, known)
    if parse_unit(columns[spec.column or name] or "").zero != unit.zero or (
        at.name and known[at.name].zero != entry_unit.zero
    ):
        raise GatesmithError(f"Give the temperatures of the table '{spec.table}' and of {name} on one scale.")
    entries = column_of(tables, spec.table, next(iter(columns)), entry_unit)
    rows = sorted(
        (x, y) for x, y in zip(entries, results, strict=True) if isinstance(x, float) and isinstance(y, float)
    )
    if len(rows) < len(entries) or not 2 <= len(rows) <= _MOST_ROWS or any(a[0] == b[0] for a, b in pairwise(rows)):
        raise GatesmithError(
            f"The table '{spec.table}' needs from 2 to {_MOST_ROWS} rows of numbers that start differently."
        )
    points = [(number(x, entry_unit), number(y, unit)) for x, y in rows]
    return where((points[0][0] <= at) & (at <= points[-1][0]), _between(at, points), number(float("nan")))


def _between(at: Expr, points: Sequence[tuple[Expr, Expr]]) -> Expr:
    if len(points) == 2:
        (x1, y1), (x2, y2) = points
        return y1 + (y2 - y1) * (at - x1) / (x2 - x1)
    middle = len(points) // 2
    return where(at < points[middle][0], _between(at, points[: middle + 1]), _between(at, points[middle:]))
