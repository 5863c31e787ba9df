"""The options and the working of a question on how a result changes."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import reduce
from operator import mul

from gatesmith.bank.questions import Question
from gatesmith.bank.ratio import Ratio
from gatesmith.bank.schema import Comparison
from gatesmith.calc.algebra import gathered, raised
from gatesmith.calc.exact import exact, formula_text, written
from gatesmith.calc.expr import named
from gatesmith.calc.parse import parse
from gatesmith.calc.rounding import fixed, tidy
from gatesmith.content.blocks import LETTERS, Block, Equation, Paragraph
from gatesmith.content.inline import Fence, Line, Node, Operator, Over, Scripts, Text, line, row
from gatesmith.content.plain import plain
from gatesmith.content.quantities import number_text
from gatesmith.content.symbols import symbol
from gatesmith.content.typeset import typeset
from gatesmith.content.wording import Givens
from gatesmith.exam.dice import Dice
from gatesmith.exam.forms import symbolic
from gatesmith.exam.stored import Draw
from gatesmith.exam.working import Working

_SIMPLE = 1300
_FURTHEST, _APART = 300, 0.04


def fill(draw: Draw, ratio: Ratio, dice: Dice) -> bool:
    """Mistakes, chosen so that the key may have any rank. Where one side lacks them, the key is doubled or halved."""
    scale, less = (100, 1) if ratio.printed_as == "percent" else (1, 0)
    key = (draw.value or 0) / scale + less
    is_exact = not less and _is_simple(key)
    chosen = {"": key}

    def take(source: str, factor: float) -> bool:
        gaps = (abs(factor - other) / max(abs(factor - less), abs(other - less), 1e-9) for other in chosen.values())
        # A fall of 100% or more, or a change too small to print, would be ruled out at a glance.
        is_likely = not less or (factor > 0.005 and not 0 < abs(factor - 1) < 0.001)
        fits = is_likely and min(gaps) > _APART and (_is_simple(factor) or not is_exact)
        if fits := fits and (not key or 1 / _FURTHEST <= abs(factor / key) <= _FURTHEST):
            chosen[source] = factor
        return fits

    mistakes = [(name, value / scale + less) for name, value in dice.shuffled(list(draw.mistakes.items()))]
    step = 2.0 if is_exact or (less and not 0.4 < key < 2.5) else 1.15 + 0.2 * dice.share()
    rank = dice.below(4)
    for side, count in ((-1, 1 + rank), (1, 4), (-1, 4)):
        wanted = count - len(chosen)
        fillers = [(f" {side} {at}", key * step ** (at * side * (1 if key > 0 else -1))) for at in range(1, 8)]
        fillers += [(f"{source} whole", _whole(factor)) for source, factor in fillers if is_exact and factor]
        for source, factor in mistakes + fillers:
            wanted -= wanted > 0 and (factor - key) * side > 0 and take(source, factor)
    sources = dice.shuffled(list(chosen))
    draw.key, draw.scale, draw.decimals = LETTERS[sources.index("")], 0, 0
    draw.sources = ["" if source[:1] == " " else source for source in sources]
    draw.options = [repr(tidy((chosen[source] - less) * scale)) for source in sources]
    return len(chosen) == 4 and len(set(map(plain, options(draw.options, ratio.printed_as)))) == 4


def _whole(factor: float) -> float:
    """The nearest whole number, or one over a whole number."""
    return round(factor) if abs(factor) >= 1 else 1 / round(1 / factor)


def _is_simple(value: float) -> bool:
    return exact(tidy(value), _SIMPLE) is not None


def options(values: Sequence[str], printed_as: Comparison) -> tuple[Line, ...]:
    """All exact or all in decimals, so that the key does not stand out."""
    numbers = list(map(float, values))
    if printed_as == "percent":
        return tuple(line(_change(each)) for each in numbers)
    are_exact = all(map(_is_simple, numbers))
    return tuple((_exactly(each, printed_as) if are_exact else _roughly(each, printed_as),) for each in numbers)


def _change(percent: float) -> str:
    size = abs(percent)
    digits = fixed(size, 1 if size % 1 == 0.5 or size < 9.5 else 0).removesuffix(".0")
    return "does not change" if not percent else f"{'rises' if percent > 0 else 'falls'} by {digits}%"


def _roughly(value: float, printed_as: Comparison) -> Node:
    if printed_as == "ratio" and 0 < value < 1:
        return Text(f"1 : {number_text(1 / value, 3)}")
    return Text(number_text(value, 3) + " : 1" * (printed_as == "ratio"))


def _exactly(value: float, printed_as: Comparison = "factor") -> Node:
    found = exact(tidy(value), _SIMPLE)
    if found is None:
        return Text(number_text(value, 4))
    if printed_as == "factor":
        return typeset(parse(formula_text(found, {})), symbol, inline=True)
    top, bottom = (typeset(parse(side or "1"), symbol, inline=True) for side in written(found, {}))
    return row(*["−"] * found.negative, top, " : ", bottom)


def working(question: Question, givens: Givens, needs: frozenset[str]) -> list[list[Block]]:
    """By proportion where the result goes with powers, and otherwise with numbers, before and after."""
    ratio, model = question.ratio, question.model
    assert ratio
    if ratio.powers is None:
        worked = Working(model, givens, needs)
        lead = "The ratio is the same for any values of the sizes that are not given. The working takes one set."
        cancelled = model.inputs(needs) - question.stated
        steps = [worked.blocks(skip=model.steps.keys() - {name}) for name in model.steps if name in needs]
        return [[Paragraph(line(lead))], *steps] if cancelled else steps
    before = frozenset(needs - {ratio.result, *ratio.after.values()})
    powers = {name: power for name, power in ratio.powers.items() if power}
    values, subject = model.solve(needs, model.in_si(givens)), model.notation.symbol(ratio.subject)
    quotient = Over(model.notation.symbol(ratio.after[ratio.subject]), subject)
    factor = float(values[ratio.after[ratio.subject]] / values[ratio.subject])
    steps = symbolic.working(question, givens, before & Working(model, givens, before).leading_to(ratio.subject), {})
    if not powers:
        return [*steps, [Paragraph(line("The change cancels out, so ", subject, " stays as it was."))]]
    law = gathered(reduce(mul, (raised(named(name), power) for name, power in powers.items())))
    changes = {name: float(values[ratio.after[name]] / values[name]) for name in powers}
    sides = [
        quotient,
        _product(
            {name: Over(model.notation.symbol(ratio.after[name]), model.notation.symbol(name)) for name in powers},
            powers,
        ),
        _product({name: _plainly(change) for name, change in changes.items()}, powers),
        _plainly(factor) if ratio.printed_as == "percent" else _exactly(factor),
    ]
    distinct = tuple({plain([side]): side for side in sides}.values())
    proportion = row(subject, Operator("∝"), typeset(law, model.notation.symbol))
    steps += [[Paragraph(line("With all else the same"), "lead"), Equation((proportion,))], [Equation(distinct)]]
    if ratio.printed_as == "percent":
        change = row(number_text(factor, 4), Operator("−"), "1")
        steps[-1] += [
            Paragraph(line("The change is"), "lead"),
            Equation((change, Text(f"{number_text(tidy(100 * factor - 100), 3)}%"))),
        ]
    return steps


def _plainly(value: float) -> Node:
    """A change of 20% reads better as 1.2 than as 6/5."""
    is_decimal = (
        math.isclose(value * 100, round(value * 100)) and Fraction(round(value * 100), 100).denominator % 5 == 0
    )
    return Text(number_text(tidy(value), 4)) if is_decimal else _exactly(value)


def _product(bases: Mapping[str, Node], powers: Mapping[str, Fraction]) -> Node:
    def factor(base: Node, power: Fraction) -> Node:
        bare = isinstance(base, Text) or (power == 1 and (isinstance(base, Over) or len(powers) == 1))
        held = base if bare else Fence(base)
        return held if power == 1 else Scripts(held, above=Text(str(power).replace("-", "−")))

    return row(*[item for name, power in powers.items() for item in (Operator("×"), factor(bases[name], power))][1:])
