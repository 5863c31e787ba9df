"""A drawn question's solution as content: the working, the key, and the common mistakes."""

import math

from gatesmith.calc.rounding import fixed
from gatesmith.content.blocks import LETTERS, Block, Equation, Paragraph
from gatesmith.content.inline import Line, Text, bold, line
from gatesmith.content.quantities import quantity_text
from gatesmith.exam.forms import ratio, symbolic
from gatesmith.exam.forms.concepts import LEFT_LETTERS
from gatesmith.exam.posing import Posed
from gatesmith.exam.working import Working


def solution(posed: Posed, alone: bool = False) -> list[Block]:
    """A linked part leaves out the steps of the parts before it, unless it is to be read `alone`."""
    blocks = [block for step in worked_steps(posed, alone) for block in step]
    if posed.slot.part == len(posed.question.parts) - 1:
        blocks += posed.diagram()
    idea = posed.question.idea.line() if alone or not posed.slot.part else ()
    blocks = [Paragraph(idea), *blocks] if idea else blocks
    return [*blocks, *reasons(posed), Paragraph(key_line(posed), "result"), *_mistakes(posed)]


def worked_steps(posed: Posed, alone: bool) -> list[list[Block]]:
    question, part, draw, model = posed.question, posed.part, posed.draw, posed.model
    if question.ratio:
        return ratio.working(question, draw.givens, part.needs)
    # Linked parts share one working, so that a value has the same figures wherever it is used.
    working = Working(model, draw.givens, {name for each in question.parts for name in each.needs})
    needs = [working.leading_to(each.ask.name) if each.ask else each.needs for each in question.parts]
    earlier = set().union(*needs[: 0 if alone else posed.slot.part])
    shown = (needs[posed.slot.part] - earlier) | ({part.ask.name} if part.ask else set())
    # A step that a curve runs along has no one value to show.
    along = {name for name in shown if part.drawn and model.inputs([name]) & part.drawn.swept and name in model.steps}
    if question.in_symbols:
        key = {part.ask.name: draw.options[LETTERS.index(draw.key)]} if part.ask else {}
        return symbolic.working(question, draw.givens, frozenset(shown), key)
    steps = [_read(posed, name) for name in model.givens if name in question.readings and name in shown]
    for name in (name for name in model.steps if name in shown):
        if name in along:
            steps += symbolic.working(question, draw.givens, frozenset([name]), {})
        elif name in question.readings and question.readings[name].op != "number":
            steps.append(_read(posed, name))
        else:
            steps.append(working.blocks(skip=model.steps.keys() - {name}))
    return steps


def _read(posed: Posed, name: str) -> list[Block]:
    model = posed.model
    unit, source = model.notation.units[name], model.forward.get(name)
    value = float(model.solve([name], model.in_si(posed.draw.givens))[name]) / unit.factor
    said = source.say.line() if source else ()
    lead: list[Block] = [Paragraph(said, "lead")] if said else []
    where = "table" if posed.question.readings[name].op == "number" else "figure"
    return [
        *lead,
        Equation((model.notation.symbol(name), Text(quantity_text(value, unit, 4))), line(f"read from the {where}")),
    ]


def key_line(posed: Posed) -> Line:
    draw = posed.draw
    if posed.slot.type == "NAT":
        low, high = draw.key.split(" to ")
        answer = posed.amount(fixed((draw.value or 0) / 10.0**draw.scale, draw.decimals))
        accepted = "exactly this value" if low == high else posed.amount(draw.key)
        return line(bold("Answer: "), answer, ".  ", bold("Accepted: "), accepted, ".")
    letters = ", ".join(f"({letter})" for letter in draw.key.split(";"))
    if not draw.options and posed.part.form != "fact":
        return line(bold("Answer: "), letters)
    return line(bold("Answer: "), *_with_option(posed, LETTERS.index(draw.key)))


def _with_option(posed: Posed, at: int) -> Line:
    first, *rest = posed.options()[at]
    return (
        line(f"({LETTERS[at]}) {first.text}", *rest)
        if isinstance(first, Text) and first.style == "plain"
        else line(f"({LETTERS[at]}) ", first, *rest)
    )


def reasons(posed: Posed) -> list[Block]:
    part, draw = posed.part, posed.draw
    blocks: list[Block] = []
    for at, pick in enumerate(draw.picks):
        if part.pairs:
            pair = part.pairs[pick]
            verdict = bold(f"{LEFT_LETTERS[at]}-{draw.order.index(at) + 1}. ")
            why = posed.line(pair.why) or line(*posed.line(pair.left), ": ", *posed.line(pair.right))
        else:
            true = (LETTERS[at] in draw.key) == part.find
            words = ("Right", "Wrong") if part.form == "fact" else ("True", "False")
            verdict, why = bold(f"({LETTERS[at]}) {words[not true]}. "), posed.line(part.statements[pick].why)
        blocks.append(Paragraph((verdict, *why)))
    return blocks


def _mistakes(posed: Posed) -> list[Block]:
    draw = posed.draw
    blocks: list[Block] = []
    listed = [draw.mistakes[name] for name in draw.sources if name in draw.mistakes]
    # A ratio invites more slips than are worth reading.
    names = list(draw.mistakes)[:4] if posed.question.ratio and not draw.sources else list(draw.mistakes)
    for name in (
        filter(None, draw.sources) if draw.sources and posed.part.form in ("ratio", "symbolic", "diagram") else names
    ):
        if name not in draw.sources:
            # In some draws two mistakes give one value, and it is listed once.
            if any(math.isclose(draw.mistakes[name], value, rel_tol=0.005) for value in listed):
                continue
            listed.append(draw.mistakes[name])
            answer = line(quantity_text(draw.mistakes[name], posed.part.unit, 4))
        elif draw.options:
            answer = _with_option(posed, draw.sources.index(name))
        else:
            answer = line(f"({LETTERS[draw.sources.index(name)]})")
        *start, end = answer
        answer = (
            (*start, Text(f"{end.text}: ")) if isinstance(end, Text) and end.style == "plain" else (*answer, Text(": "))
        )
        blocks.append(Paragraph((*answer, *posed.why(name)), "point"))
    return [Paragraph((bold("Common mistakes"),), "lead"), *blocks] if blocks else []
