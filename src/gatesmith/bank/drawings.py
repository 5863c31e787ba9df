"""A template's figures: a kind from the kit, with an expression for each of its dimensions."""

from gatesmith import figures
from gatesmith.bank.model import Model
from gatesmith.bank.schema import Drawings
from gatesmith.content.wording import Wording
from gatesmith.drafting.calls import Call, Later, Scope, call_of
from gatesmith.drafting.image import PictureFile
from gatesmith.errors import GatesmithError, suggest
from gatesmith.mechanics import formulas


def build_drawings(spec: Drawings, model: Model) -> tuple[Call, ...]:
    notation, calls = model.notation, []

    def wording(text: str) -> Wording:
        """A figure's words may name a step, which prints as its symbol unless the student is told it."""
        return Wording(text, notation, model.givens | model.forward)

    def picture_file(name: str) -> Later:
        picture = model.album.picture(name)
        try:
            texts = {text: wording(text) for text in picture.texts}
        except GatesmithError as error:
            raise GatesmithError(f"In {name}: {error}") from None
        names = frozenset[str]().union(*(each.names for each in texts.values()))
        return Later(names, lambda sizes: PictureFile(picture, lambda text: sizes.words(texts[text])))

    scope = Scope(notation.units, wording, formulas(), {PictureFile: picture_file})
    for keys in [spec] if isinstance(spec, dict) else spec if isinstance(spec, list) else []:
        kind, known = str(keys.get("kind")), figures.kinds()
        if kind not in known:
            raise GatesmithError(f"A figure needs a 'kind' from the kit, not '{kind}'. {suggest(kind, known)}")
        calls.append(call_of(figures.kind(kind), {key: keys[key] for key in keys if key != "kind"}, scope))
    return tuple(calls)
