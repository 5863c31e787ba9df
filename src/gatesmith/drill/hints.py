"""Hints: the solution one step at a time, stopping short of the answer."""

from gatesmith.bank.steps import work
from gatesmith.content.blocks import LETTERS, Block, Equation, Paragraph
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import reasons
from gatesmith.exam.working import Working

_MOST_OPTIONS = 2


def hints_of(posed: Posed) -> list[list[Block]]:
    part, draw, template = posed.part, posed.draw, posed.template
    if not part.ask:
        # Explaining a wrong option narrows the choice without making it.
        given = [at for at in range(4) if part.pairs or LETTERS[at] not in draw.key] or [0]
        return [[reasons(posed)[at]] for at in given[: 1 if part.pairs else _MOST_OPTIONS]]
    earlier = {name for each in posed.question.parts[: posed.slot.part] for name in each.needs} - {part.ask.name}
    working = Working(template, draw.givens, part.needs)
    values = work(template.steps.values(), template.in_si(draw.givens))
    key = abs(float(values[part.ask.name]))
    hints, wanted = [], working.leading_to(part.ask.name) - earlier
    for name in (name for name in template.steps if name in wanted):
        blocks = working.blocks(skip=template.steps.keys() - {name})
        gives_it_away = name == part.ask.name or abs(abs(float(values[name])) - key) <= 0.03 * key
        hints.append(_in_symbols(blocks, bool(template.steps[name].between)) if gives_it_away else blocks)
    return [blocks for blocks in hints if blocks]


def _in_symbols(blocks: list[Block], is_root: bool) -> list[Block]:
    lead: list[Block] = [block for block in blocks if isinstance(block, Paragraph)]
    first = next(block for block in blocks if isinstance(block, Equation))
    if is_root:
        return [*lead, first]
    return [*lead, Equation(first.sides[:2])] if len(first.sides) > 2 else lead
