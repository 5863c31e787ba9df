"""A substituted line must be true as printed. pint reads each one back, units and all."""

import math
import re

import pint
import pytest

import gatesmith
from gatesmith.calc.units import FROM_SUPERSCRIPTS
from gatesmith.content.blocks import Equation
from gatesmith.content.inline import Fence, Operator, Over, Root, Row, Scripts, Text
from gatesmith.exam.sampling import sample
from gatesmith.exam.solution import solution
from gatesmith.render.terminal import as_text

UNITS = pint.UnitRegistry()
UNITS.define("@alias turn = rev")
FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "log10")},
    **{f"{name}⁻¹": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    "ln": math.log,
    "min": lambda *values: min(values, key=in_base_units),
    "max": lambda *values: max(values, key=in_base_units),
}


def in_base_units(value):
    return UNITS.Quantity(value).to_base_units().magnitude


def quantity(text):
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: f"**({match[0].translate(FROM_SUPERSCRIPTS)})", text)
    for sign, plain in (("−", "-"), ("×", "*"), ("·", "*"), ("°C", " K"), ("°", " degree"), ("%", " percent")):
        text = text.replace(sign, plain)
    return UNITS.Quantity(UNITS.parse_expression(text.replace("π", "3.141592653589793")))


def value_of(node):
    match node:
        case Text(text="e"):
            return UNITS.Quantity(math.e)
        case Text():
            # pint takes a revolution as an angle. In a bearing's formula it is a count.
            return quantity(node.text.replace("rev/s", "Hz"))
        case Over():
            return value_of(node.top) / value_of(node.bottom)
        case Root():
            return value_of(node.body).to_base_units() ** (1 / node.index)
        case Fence():
            return abs(value_of(node.body)) if node.ends == "||" else value_of(node.body)
        case Scripts():
            return value_of(node.base).to_base_units() ** float(value_of(node.above))
    return sum_of([item for item in node.items if item != Text("\u2009")])


def sum_of(items):
    for at in reversed(range(len(items))):
        if items[at] in (Operator("+"), Operator("−")):
            left, right = sum_of(items[:at]), sum_of(items[at + 1 :])
            return left + right if items[at] == Operator("+") else left - right
    product, power = UNITS.Quantity(1.0), 1
    while items:
        item, *items = items
        head = item.base if isinstance(item, Scripts) else item
        if item == Text("−"):
            product = -product
        elif item == Text("/"):
            power = -1
        elif isinstance(head, Text) and (name := "log10" if head.text == "log" else head.text) in FUNCTIONS:
            end = 1 if isinstance(items[0], Fence) else [*items, Operator("×")].index(Operator("×"))
            result = UNITS.Quantity(FUNCTIONS[name](*arguments(items[:end])))
            raised = float(value_of(item.above)) if getattr(item, "above", None) else 1
            product, power, items = product * result ** (raised * power), 1, items[end:]
        elif item != Operator("×"):
            product, power = product * value_of(item) ** power, 1
    return product


def arguments(items):
    groups = [[]]
    for item in items[0].body.items if isinstance(items[0], Fence) else items:
        groups.append([]) if item == Text(", ") else groups[-1].append(item)
    return [value_of(Row(tuple(group))) for group in groups]


@pytest.mark.parametrize("id", sorted(id for id, each in gatesmith.load_bank().items() if "nat" in each.types))
def test_substituted_lines_are_true_as_printed(bank, id):
    lines = [
        block
        for question in bank[id].questions.values()
        for parts in sample(bank[id], question, "nat", range(2))
        for posed in parts
        for block in solution(posed)
        if isinstance(block, Equation) and len(block.sides) >= 4 and posed.part.form != "symbolic"
    ]
    assert lines
    for line in lines:
        printed, redone = value_of(line.sides[-1]), value_of(line.sides[2])
        redone = redone.to(printed.units).magnitude
        slack = max(1.6e-3 * abs(redone), 1e-9)
        assert abs(redone - printed.magnitude) <= slack, as_text([line])


def test_a_solution_shows_formula_numbers_result_range_and_mistakes(bank):
    shaft = bank["shaft-diameter-from-torque"]
    ((posed,),) = sample(shaft, shaft.questions["d"], "nat", [1])
    posed.draw.givens |= {"T": 50.0, "Ssy": 140.0, "fos": 2.0}
    text = as_text(solution(posed))
    assert "d = ∛(16 T/(π τ)) = ∛(16 × 50000 N·mm/(π × 70 MPa)) = 15.38 mm" in text
    assert text.index("15.38 mm") < text.index("Accepted:") < text.index("You found the radius")


def test_a_solution_has_only_the_steps_that_it_needs(bank):
    tube = bank["hollow-shaft-bending-stress"]
    ((posed,),) = sample(tube, tube.questions["I"], "nat", [1])
    assert sum(isinstance(block, Equation) for block in solution(posed)) == 1


def test_a_step_that_only_another_branch_needs_is_left_out(bank):
    group = bank["fastener-grid-eccentric-load"]
    in_line, square = (
        as_text(solution(sample(group, group.questions[id], "nat", [1])[0][0])) for id in ("level-line", "four-bolts")
    )
    assert "Angle between" not in in_line and "Angle between" in square
