"""Tolerances, as templates and blueprints write them."""

from dataclasses import dataclass

from gatesmith.bank.schema import ToleranceSpec
from gatesmith.errors import GatesmithError
from gatesmith.files.structs import as_number


@dataclass(frozen=True)
class Tolerance:
    relative: float = 0.0
    absolute: float = 0.0


def read_tolerance(spec: ToleranceSpec | str | None) -> Tolerance | None:
    if spec is None:
        return None
    if isinstance(spec, str):
        if not spec.endswith("%"):
            raise GatesmithError(f"The tolerance '{spec}' is unclear. Write a share as 2%, or {{absolute: 0.5}}.")
        spec = ToleranceSpec(relative=spec)
    relative = spec.relative
    if isinstance(relative, str):
        percent = as_number(relative.removesuffix("%"))
        relative = -1 if percent is None else percent / 100
    if not 0 <= (relative or 0) <= 0.25 or (spec.absolute or 0) < 0:
        raise GatesmithError("A tolerance must lie from 0% to 25%, or be a positive amount. Write it as 2%.")
    return Tolerance(relative or 0.0, spec.absolute or 0.0)


def widest(*tolerances: Tolerance | None) -> Tolerance | None:
    stated = [each for each in tolerances if each]
    if not stated:
        return None
    return Tolerance(max(each.relative for each in stated), max(each.absolute for each in stated))
