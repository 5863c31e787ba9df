"""Read a user's own givens, typed as `name=value` with or without units."""

from collections.abc import Iterable

from gatesmith.bank.template import Template
from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import conversion
from gatesmith.content.blocks import Block, Equation, Paragraph
from gatesmith.content.inline import line
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.exam.working import Working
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
    factors = {conversion(each, unit) for each in number.units or (unit,)}
    readings = [each for each in number.readings if each.mark != "," or "," in text]
    values = sorted({tidy(each.value * factor) for each in readings for factor in factors if factor})
    if not values:
        raise GatesmithError(f"{name}={text} has the wrong kind of unit. {name} is {wanted}.")
    if len(values) > 1:
        meanings = listed((f"{value:g}" for value in values), "or")
        raise GatesmithError(f"{name}={text} could mean {meanings} {unit.text}. Write it with no comma.")
    return values[0]


def worked(template: Template, givens: dict[str, float]) -> list[Block]:
    """The givens, and every step worked on them."""
    values, notation = template.completed(givens), template.notation
    stated = [
        Equation((notation.symbol(name), notation.given(name, values[name])), () if name in givens else line("assumed"))
        for name in template.inputs
    ]
    return [Paragraph(line("Given"), "lead"), *stated, *Working(template, values, template.steps).blocks()]
