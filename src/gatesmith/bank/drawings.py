"""A template's figures: a kind from the kit, with an expression for each of its dimensions."""

from gatesmith import figures
from gatesmith.bank.model import Model
from gatesmith.bank.schema import Drawings
from gatesmith.content.wording import Wording
from gatesmith.drafting.calls import Call, Scope, call_of
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas


def build_drawings(spec: Drawings, model: Model) -> tuple[Call, ...]:
    notation, calls = model.notation, []
    scope = Scope(notation.units, lambda text: Wording(text, notation, model.givens), formulas(), {})
    for keys in [spec] if isinstance(spec, dict) else spec if isinstance(spec, list) else []:
        kind, known = str(keys.get("kind")), figures.kinds()
        if kind not in known:
            raise GatesmithError(f"A figure needs a 'kind' from the kit, not '{kind}'. {suggest(kind, known)}")
        calls.append(call_of(figures.kind(kind), {key: keys[key] for key in keys if key != "kind"}, scope))
    return tuple(calls)
