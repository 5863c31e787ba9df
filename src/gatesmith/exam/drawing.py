"""Draw one question for many papers. Each paper takes the first fair draw in its own stream of attempts."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gatesmith.bank.questions import Part, Question
from gatesmith.bank.schema import Type
from gatesmith.bank.template import Template
from gatesmith.bank.tolerance import Tolerance
from gatesmith.calc.rounding import tidy
from gatesmith.content.blocks import LETTERS
from gatesmith.errors import GatesmithError
from gatesmith.exam.bands import band_text
from gatesmith.exam.dice import Dice, attempt_keys
from gatesmith.exam.forms import diagram, ratio, symbolic
from gatesmith.exam.forms.concepts import matchings, pick_statements
from gatesmith.exam.options import Target, number_options
from gatesmith.exam.stored import Draw
from gatesmith.exam.trials import Answers, Fault, Trials

MAX_ATTEMPTS = 40_000
_BATCH = 20_000
# After this many fair draws whose options do not fit the key's allotted rank, other ranks are tried.
_RANK_PATIENCE = 25
_MAX_MISFITS = 200
_MISFIT = Fault("options", "four distinct options cannot be made")
_MENDS = {
    "require": "Widen the ranges of the givens, or loosen the condition.",
    "value": "Correct its formula, or rule such draws out under 'require'.",
    "band": "Change the ranges, or write the steps so that no two near-equal numbers are subtracted.",
    "mistake": "Say where the mistake applies with 'when' or 'for', or use a narrower tolerance.",
    "margin": "Widen the ranges of the givens.",
    "options": "Add statements of both kinds on different points, or widen 'plausible'.",
    "mistakes": "Add mistakes that give other results. For a symbolic question, write under 'wrong' any that is a sum.",
    "fact": "Make the options' conditions cover every case once.",
    "search": "Give the range that is meant under 'between'.",
    "inverse": "Tell the student a result that does, or give the range that is meant under 'between'.",
}


@dataclass(frozen=True)
class Setting:
    """A question as an exam sets it. With a `shared_key`, every paper gets the same statements."""

    template: Template
    question: Question
    types: tuple[Type, ...]
    tolerance: Tolerance | None = None
    shared_key: int | None = None


def draw_question(setting: Setting, keys: Sequence[int]) -> list[list[Draw]]:
    """For each key, a draw for each part. No key's result depends on the other keys."""
    drawn: dict[int, list[Draw]] = {}
    for start in range(0, len(keys), _BATCH // 4):
        drawn |= _draw_batch(setting, keys[start : start + _BATCH // 4])
    return [drawn[key] for key in keys]


def _draw_batch(setting: Setting, keys: Sequence[int]) -> dict[int, list[Draw]]:
    drawn: dict[int, list[Draw]] = {}
    misfits: Counter[int] = Counter()
    faults: Counter[Fault] = Counter()
    pending, first, tried = list(keys), 0, 0
    while pending:
        if first >= MAX_ATTEMPTS or (tried >= MAX_ATTEMPTS and not drawn):
            raise no_draws(setting, faults, tried)
        count = max(4, min(max(3 * first, 256 // len(pending)), _BATCH // len(pending)))
        trials = Trials(setting.template, setting.question, attempt_keys(pending, first, count), setting.tolerance)
        faults += trials.faults
        finite = [np.isfinite(column) for column in trials.givens.values() if column.dtype.kind == "f"]
        good = np.flatnonzero(np.logical_and.reduce([trials.good, *finite]))
        for row, owner in zip(good.tolist(), (trials.rows[good] // count).tolist(), strict=True):
            key = pending[owner]
            if key in drawn:
                continue
            if draws := _finish(setting, trials, row, key, misfits[key]):
                drawn[key] = draws
                continue
            misfits[key] += 1
            if misfits[key] > _MAX_MISFITS:
                lacks_mistakes = any(part.form in ("symbolic", "diagram") for part in setting.question.parts)
                raise no_draws(setting, Counter([replace(_MISFIT, kind="mistakes") if lacks_mistakes else _MISFIT]), 1)
        first, tried = first + count, tried + count * len(pending)
        pending = [key for key in pending if key not in drawn]
    return drawn


def no_draws(setting: Setting, faults: Counter[Fault], tried: int) -> GatesmithError:
    """Name what threw most draws away, and the line that it stands on."""
    template, question = setting.template, setting.question
    causes = [fault for fault, count in faults.most_common() if count == tried]
    later = [fault for fault, count in faults.most_common() if fault.kind != "require" and count > tried / 100]
    causes = causes or later[:2] or [fault for fault, _ in faults.most_common(3)] or [_MISFIT]
    place = question.place
    for owner, rules in (((), template.require), (question.place, question.require)):
        for at, text in enumerate(rules):
            place = (*owner, "require", at) if causes[0].text == f"'{text}' fails" else place
    shares = "; ".join(f"{fault.text} in {faults[fault] / tried:.0%}" for fault in causes)
    message = f"Too few draws of {template.id} can be used for the question '{question.id}': {shares} of them."
    return template.document.error(place, f"{message} {_MENDS[causes[0].kind]}")


def _finish(setting: Setting, trials: Trials, row: int, key: int, misfits: int) -> list[Draw] | None:
    givens = {name: column.item(row) for name, column in trials.givens.items()}
    draws = []
    for at, (part, kind, answers) in enumerate(zip(setting.question.parts, setting.types, trials.answers, strict=True)):
        dice = Dice(key ^ (at + 1) << 32)
        draw = Draw(givens, "")
        if part.form in ("symbolic", "diagram"):
            possible = [each for each in part.mistakes if math.isfinite(answers.mistakes[each.name].item(row))]
            with setting.template.document.at(*setting.question.place):
                fill = diagram.fill if part.drawn else symbolic.fill
                fitted = fill(draw, setting.question, part, possible, dice)
        elif setting.question.ratio and kind == "mcq":
            fitted = _fill_number(draw, part, "nat", answers, row, dice, 0) and ratio.fill(
                draw, setting.question.ratio, dice
            )
        elif part.ask:
            fitted = _fill_number(draw, part, kind, answers, row, dice, misfits // _RANK_PATIENCE)
        else:
            chooser = dice if setting.shared_key is None else Dice(setting.shared_key + at)
            fitted = _fill_concept(draw, part, kind, answers, row, dice, chooser)
        if not fitted:
            return None
        draws.append(draw)
    return draws


def _fill_number(draw: Draw, part: Part, kind: Type, answers: Answers, row: int, dice: Dice, shift: int) -> bool:
    bands = answers.bands
    assert bands and part.ask
    low, high, decimals = bands.low.item(row), bands.high.item(row), int(bands.decimals.item(row))
    draw.value, draw.scale = tidy(bands.keys.item(row)), int(bands.scale.item(row))
    draw.mistakes = {
        name: tidy(value) for name, wrong in answers.mistakes.items() if math.isfinite(value := wrong.item(row))
    }
    if kind == "nat":
        draw.key, draw.decimals = band_text(low, high, decimals), decimals
        return True
    tick = 10.0 ** (draw.scale - decimals)
    in_asked_unit = part.ask.unit.factor / part.unit.factor
    stock = tuple(size * in_asked_unit for size in part.ask.stock) or ((tick,) if part.ask.exact else ())
    rank, order = (dice.below(4) + shift) % 4, dice.shuffled(range(4))
    target = Target(draw.value, low * tick, high * tick, part.plausible, stock)
    spare = {name: value for name, wrong in answers.spare().items() if math.isfinite(value := wrong.item(row))}
    options = number_options(target, draw.mistakes, rank, dice, spare)
    if options:
        draw.mistakes |= {name: tidy(spare[name]) for name in options.sources if name in spare}
        draw.key, draw.scale = LETTERS[order.index(0)], options.scale
        draw.options, draw.sources = (
            [options.printed[at] for at in order],
            [options.sources[at] for at in order],
        )
    return options is not None


def _fill_concept(draw: Draw, part: Part, kind: Type, answers: Answers, row: int, dice: Dice, chooser: Dice) -> bool:
    if part.pairs:
        draw.picks = dice.shuffled(chooser.shuffled(range(len(part.pairs)))[:4])
        draw.order, options = matchings(dice)
        draw.options = dice.shuffled(options)
        draw.key = LETTERS[draw.options.index(options[0])]
        return True
    right = [bool(truth[row]) == part.find for truth in answers.truths]
    draw.picks = dice.shuffled(pick_statements(part.statements, right, kind == "msq", chooser) or [])
    draw.key = ";".join(LETTERS[at] for at, pick in enumerate(draw.picks) if right[pick])
    return bool(draw.picks)
