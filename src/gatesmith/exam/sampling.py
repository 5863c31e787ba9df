"""Draw a question outside any exam, to show it, check it or practise it."""

from collections.abc import Sequence

from gatesmith.bank.questions import Question
from gatesmith.bank.schema import Type
from gatesmith.bank.template import Template
from gatesmith.exam.building import slots_of
from gatesmith.exam.choosing import Choice
from gatesmith.exam.dice import key_of
from gatesmith.exam.drawing import Setting, draw_question
from gatesmith.exam.posing import Posed


def sample(
    template: Template, question: Question, kind: Type | None, seeds: Sequence[object], first: int = 1
) -> list[list[Posed]]:
    """For each seed, the question's parts. A part that cannot be set as `kind` takes its own first type."""
    types = tuple(kind if kind and kind in part.types else part.types[0] for part in question.parts)
    slots = slots_of(Choice(0, template, question, types, tuple(part.marks for part in question.parts), None), first)
    keys = [key_of(seed, template.id, question.id) for seed in seeds]
    return [
        [Posed(template, slot, draw) for slot, draw in zip(slots, draws, strict=True)]
        for draws in draw_question(Setting(template, question, types), keys)
    ]
