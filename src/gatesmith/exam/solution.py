"""A drawn question's solution as content: the working, the key, and the common mistakes."""

from gatesmith.calc.rounding import fixed
from gatesmith.content.blocks import LETTERS, Block, Paragraph
from gatesmith.content.inline import Line, bold, line
from gatesmith.content.quantities import quantity_text
from gatesmith.exam.concepts import LEFT_LETTERS
from gatesmith.exam.posing import Posed
from gatesmith.exam.working import Working


def solution(posed: Posed, alone: bool = False) -> list[Block]:
    """A linked part leaves out the steps of the parts before it, unless it is to be read `alone`."""
    part, parts = posed.part, posed.question.parts
    # Linked parts share one working, so that a value has the same figures wherever it is used.
    working = Working(posed.template, posed.draw.givens, {name for each in parts for name in each.needs})
    needs = [working.leading_to(each.ask.name) if each.ask else each.needs for each in parts]
    earlier = set().union(*needs[: 0 if alone else posed.slot.part])
    shown = (needs[posed.slot.part] - earlier) | ({part.ask.name} if part.ask else set())
    blocks = working.blocks(skip=posed.template.steps.keys() - shown)
    if posed.slot.part == len(parts) - 1:
        blocks += posed.diagram()
    return [*blocks, *reasons(posed), Paragraph(key_line(posed), "result"), *_mistakes(posed)]


def key_line(posed: Posed) -> Line:
    draw = posed.draw
    if posed.slot.type == "NAT":
        low, high = draw.key.split(" to ")
        answer = posed.amount(fixed((draw.value or 0) / 10.0**draw.scale, draw.decimals))
        accepted = "exactly this value" if low == high else posed.amount(draw.key)
        return line(bold("Answer: "), answer, ".  ", bold("Accepted: "), accepted, ".")
    answer = ", ".join(f"({letter})" for letter in draw.key.split(";"))
    if draw.options:
        chosen = draw.options[LETTERS.index(draw.key)]
        answer += f" {posed.amount(chosen) if posed.part.ask else chosen}"
    return line(bold("Answer: "), answer)


def reasons(posed: Posed) -> list[Block]:
    part, draw = posed.part, posed.draw
    blocks: list[Block] = []
    for at, pick in enumerate(draw.picks):
        if part.pairs:
            pair = part.pairs[pick]
            verdict = bold(f"{LEFT_LETTERS[at]}-{draw.order.index(at) + 1}. ")
            why = pair.why.line(draw.givens) or line(*pair.left.line(draw.givens), ": ", *pair.right.line(draw.givens))
        else:
            true = (LETTERS[at] in draw.key) == part.find
            verdict = bold(f"({LETTERS[at]}) {'True' if true else 'False'}. ")
            why = part.statements[pick].why.line(draw.givens)
        blocks.append(Paragraph((verdict, *why)))
    return blocks


def _mistakes(posed: Posed) -> list[Block]:
    draw = posed.draw
    blocks: list[Block] = []
    for name, value in draw.mistakes.items():
        answer = quantity_text(value, posed.part.unit, 4)
        if name in draw.sources:
            at = draw.sources.index(name)
            answer = f"({LETTERS[at]}) {posed.amount(draw.options[at])}"
        blocks.append(Paragraph(line(f"{answer}: ", *posed.template.mistakes[name].why.line()), "point"))
    return [Paragraph((bold("Common mistakes"),), "lead"), *blocks] if blocks else []
