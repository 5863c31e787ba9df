"""Work a template with a user's own givens, typed as `name=value` with or without units."""

from collections.abc import Iterable, Mapping

from gatesmith.bank.template import Template
from gatesmith.calc.rounding import tidy
from gatesmith.content.blocks import Block, Equation, Grid, Paragraph
from gatesmith.content.inline import bold, line
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.exam.sampling import sample
from gatesmith.exam.working import Working
from gatesmith.grading.conversions import conversions, has_sense
from gatesmith.grading.typed import normalised, read_number


def read_givens(template: Template, arguments: Iterable[str]) -> dict[str, float]:
    """A shell splits `T=50 N*m` in two, so a word with no `=` belongs to the value before it."""
    if not template.steps:
        raise GatesmithError(f"{template.id} holds concept questions and has nothing to solve. Use 'show'.")
    typed: dict[str, str] = {}
    name = None
    for argument in arguments:
        if "=" in argument:
            name, text = (part.strip() for part in argument.split("=", 1))
            if name in typed:
                raise GatesmithError(f"{name} is given twice. Give it once.")
            typed[name] = text
        elif name is None:
            raise GatesmithError(
                f"'{argument}' is not of the form name=value. The givens are {listed(template.inputs)}."
            )
        else:
            typed[name] += f" {argument}"
    return {name: read_given(template, name, text) for name, text in typed.items()}


def read_given(template: Template, name: str, text: str) -> float:
    if name not in template.givens:
        raise GatesmithError(f"{template.id} has no given '{name}'. {suggest(name, template.inputs)}")
    unit, number = template.givens[name].unit, read_number(normalised(text))
    wanted = f"in {unit.text}" if unit.text else "a plain number"
    if number is None:
        raise GatesmithError(f"{name}={text} is not a number with a known unit. {name} is {wanted}.")
    if has_sense(number, unit):
        raise GatesmithError(f"{name}={text} has the word '{number.sense}'. Give {name} a sign in its place.")
    ways = conversions(number, unit, lambda: template.temperatures.kinds.get(name))
    readings = [each for each in number.readings if each.mark != "," or "," in text]
    values = sorted({tidy(way.of(each.value)) for each in readings for way in ways})
    if not values:
        raise GatesmithError(f"{name}={text} has the wrong kind of unit. {name} is {wanted}.")
    if len(values) > 1:
        meanings = listed((f"{value:g}" for value in values), "or")
        raise GatesmithError(f"{name}={text} could mean {meanings} {unit.text}. Write it with no comma.")
    return values[0]


def stated(template: Template, givens: Mapping[str, float]) -> list[Block]:
    notation = template.notation
    given = [Equation((notation.symbol(name), notation.given(name, value))) for name, value in givens.items()]
    return [Paragraph(line("Given"), "lead"), *given] if given else []


def worked(template: Template, givens: Mapping[str, float]) -> list[Block]:
    """Every step. Those that rest on a default come last, under a warning."""
    working = Working(template.model, template.completed(givens), template.steps)
    unsure, warning = template.resting_on_defaults(givens)
    later = [Paragraph((bold(warning),), "result"), *working.blocks(skip=template.steps.keys() - set(unsure))]
    return working.blocks(skip=unsure) + (later if unsure else [])


def guide(template: Template) -> list[Block]:
    """The givens, and each question beside the command that solves it, which shows what the names stand for."""
    givens = [template.givens[name] for name in template.inputs]
    rows = [(each.name, each.unit.text, "" if each.default is None else f"{each.default:g}") for each in givens]
    blocks: list[Block] = [Grid(tuple(tuple(map(line, row)) for row in [("Given", "Unit", "Default"), *rows]))]
    for question in (
        each
        for each in template.questions.values()
        if each.model.givens is template.givens and not (each.ratio or each.in_symbols)
    ):
        parts = [posed for posed in sample(template, question, "nat", [1])[0] if posed.part.ask]
        if parts:
            values, needs = parts[0].draw.givens, set[str]().union(*(posed.part.needs for posed in parts))
            names = [each.name for each in givens if each.name in needs or each.default is None]
            typed = " ".join(f"{name}={float(values[name]):.10g}" for name in names)
            asked = listed(posed.part.ask.name for posed in parts if posed.part.ask)
            blocks.append(Paragraph((bold(f"For {asked}: gatesmith solve {template.id} {typed}"),), "result"))
            for wording in (question.stem, *(posed.part.text for posed in parts)):
                blocks += parts[0].said(wording)
    return blocks
