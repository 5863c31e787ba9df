"""Options that are drawings: one from the steps, and three from named mistakes."""

from contextlib import suppress

from gatesmith.bank.questions import Part, Question
from gatesmith.bank.steps import Mistake
from gatesmith.content.blocks import LETTERS
from gatesmith.content.drawing import Drawing
from gatesmith.content.wording import Givens
from gatesmith.drafting.comparing import ink_of, look_alike, shrink_of, shrunk
from gatesmith.errors import GatesmithError
from gatesmith.exam.dice import Dice
from gatesmith.exam.figuring import DrawnSizes
from gatesmith.exam.stored import Draw


def fill(draw: Draw, question: Question, part: Part, possible: list[Mistake], dice: Dice) -> bool:
    """A mistake is passed over if its drawing looks like one that is already chosen."""
    inks = {"": ink_of(_drawing(question, part, draw.givens, None))}
    for mistake in dice.shuffled(possible):
        with suppress(GatesmithError):
            ink = ink_of(_drawing(question, part, draw.givens, mistake)) if len(inks) < 4 else None
            if ink is not None and not any(look_alike(ink, other) for other in inks.values()):
                inks[mistake.name] = ink
    draw.sources = dice.shuffled(list(inks))
    draw.key = LETTERS[draw.sources.index("")]
    return len(inks) == 4


def pictures(question: Question, part: Part, draw: Draw) -> tuple[Drawing, ...]:
    drawings = [_drawing(question, part, draw.givens, question.model.mistakes.get(name)) for name in draw.sources]
    scale = shrink_of(drawings)
    return tuple(shrunk(drawing, scale) for drawing in drawings)


def _drawing(question: Question, part: Part, givens: Givens, mistake: Mistake | None) -> Drawing:
    assert part.drawn
    return part.drawn.draw(DrawnSizes(question, givens, part.drawn.names, True, mistake))
