"""Hints: the solution one step at a time, stopping short of the answer."""

from gatesmith.content.blocks import LETTERS, Block, Equation, Paragraph
from gatesmith.content.inline import bold
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import reasons, worked_steps
from gatesmith.exam.working import Working

_MOST_OPTIONS = 2


def hints_of(posed: Posed) -> list[list[Block]]:
    part, draw, model = posed.part, posed.draw, posed.model
    if not part.ask:
        # Explaining a wrong option narrows the choice without making it.
        given = [at for at in range(4) if part.pairs or LETTERS[at] not in draw.key] or [0]
        if part.drawn:
            return [
                [Paragraph((bold(f"Not ({LETTERS[at]}). "), *posed.why(draw.sources[at])))]
                for at in given[:_MOST_OPTIONS]
            ]
        return [[reasons(posed)[at]] for at in given[: 1 if part.pairs else _MOST_OPTIONS]]
    if part.form in ("symbolic", "ratio"):
        *first, last = filter(None, worked_steps(posed, alone=False))
        return [blocks for blocks in (*first, _in_symbols(last, False) if part.form == "symbolic" else []) if blocks]
    earlier = {name for each in posed.question.parts[: posed.slot.part] for name in each.needs} - {part.ask.name}
    working = Working(model, draw.givens, part.needs)
    values = model.solve(part.needs, model.in_si(draw.givens))
    key = abs(float(values[part.ask.name]))
    hints, wanted = [], working.leading_to(part.ask.name) - earlier
    for name in (name for name in model.steps if name in wanted):
        step, blocks = model.steps[name], working.blocks(skip=model.steps.keys() - {name})
        if step.looked_up or name == part.ask.name or abs(abs(float(values[name])) - key) <= 0.03 * key:
            blocks = (
                blocks[:1]
                if step.looked_up and step.say.source
                else []
                if step.looked_up
                else _in_symbols(blocks, bool(step.between or step.origin))
            )
        hints.append(blocks)
    return [blocks for blocks in hints if blocks]


def _in_symbols(blocks: list[Block], is_root: bool) -> list[Block]:
    lead: list[Block] = [block for block in blocks if isinstance(block, Paragraph)]
    first = next((block for block in blocks if isinstance(block, Equation)), None)
    if first is None:
        return lead
    if is_root or len(first.sides) == 1:
        return [*lead, first]
    return [*lead, Equation(first.sides[:2])] if len(first.sides) > 2 else lead
