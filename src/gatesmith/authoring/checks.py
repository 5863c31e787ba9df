"""Stress-test a template: draw each question a few hundred times, and look for what would harm a student."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from gatesmith.bank.questions import Question
from gatesmith.bank.template import Template
from gatesmith.calc.units import find_unit
from gatesmith.content.blocks import Block, Figure, Options, nodes_in
from gatesmith.content.inline import Row, walk
from gatesmith.content.plain import plain
from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.dice import attempt_keys, key_of
from gatesmith.exam.drawing import Setting, no_draws
from gatesmith.exam.posing import Posed
from gatesmith.exam.sampling import sample
from gatesmith.exam.solution import solution
from gatesmith.exam.trials import Trials
from gatesmith.render.pdf.drawings import drawing_box, place_labels
from gatesmith.render.pdf.fonts import unprintable

ATTEMPTS = 4000
DRAWS = 240
PRINTED = 3
# At least this share of attempts must be usable, or a large class would be slow to draw for, or fail.
LEAST_USABLE = 0.01
# A blind guess is right a quarter of the time. In 240 fair draws, this share is 4.7 standard deviations above that.
MOST_GUESSABLE = 0.38
WIDEST_FIGURE, TALLEST_FIGURE = 405, 260


@dataclass(frozen=True)
class Finding:
    """An "error" fails the check. A "warning" is advice."""

    level: str
    message: str


def check_template(template: Template, printed: int = PRINTED) -> list[Finding]:
    """`printed` is how many draws of each question are laid out in full."""
    findings = {doubt: Finding("error", doubt) for doubt in template.doubts()}
    for fault in template.album.faults:
        findings[fault] = Finding("error", f"{template.document.name}: {fault}")
    for question in template.questions.values():
        try:
            for level, text in _check_question(template, question, printed):
                message = str(template.document.error(question.place, f"Question '{question.id}': {text}"))
                findings.setdefault(message, Finding(level, message))
        except GatesmithError as error:
            findings.setdefault(str(error), Finding("error", str(error)))
    return list(findings.values())


def _check_question(template: Template, question: Question, printed: int) -> Iterator[tuple[str, str]]:
    trials = Trials(template, question, attempt_keys([key_of("check", template.id)], 0, ATTEMPTS), None)
    usable = int(trials.good.sum())
    if usable < LEAST_USABLE * ATTEMPTS:
        raise no_draws(Setting(template, question, ()), trials.faults, ATTEMPTS)
    for fault, count in trials.faults.items():
        share = f"{count / len(trials.rows):.0%}" if count * 100 >= len(trials.rows) else "a few"
        if fault.kind in ("value", "fact"):
            yield "error", f"{fault.text} in {share} of the draws. Correct it, or rule them out under 'require'."
        elif fault.kind == "inverse" and count > len(trials.rows) / 2:
            yield "error", f"{fault.text} in {share} of the draws. Give the range that is meant under 'between'."
        elif fault.kind in ("band", "mistake") and count > len(trials.rows) / 2:
            mend = "Change the ranges or the steps." if fault.kind == "band" else "Limit it with 'when' or 'for'."
            yield "error", f"the band is unfair: {fault.text} in {share} of the draws. {mend}"
    if question.parts[0].form in ("numeric", "inverse", "reading", "statements", "match") and not question.in_symbols:
        yield from _check_variety(template, question, trials)
    yield from _check_cancelling(question, trials)
    yield from _check_twins(trials)
    yield from _check_units(template, question)
    kinds = dict.fromkeys(kind for part in question.parts for kind in part.types)
    for at, kind in enumerate(kinds):
        # Drawings are slow to make, and stand in no order that could tell.
        count = printed if kind == "nat" else 4 * printed if any(part.drawn for part in question.parts) else DRAWS
        draws = sample(template, question, kind, range(count))
        for one_part in zip(*draws, strict=True) if count == DRAWS else ():
            yield from (("error", text) for text in guessable(one_part))
        for parts in draws[: 1 if at else printed]:
            yield from (("error", text) for text in _check_print(template, question, parts))
    for part in question.parts:
        worded = [wording for each in part.statements for wording in (each.say, each.why)]
        worded += [wording for pair in part.pairs for wording in (pair.left, pair.right, pair.why)]
        worded += [question.idea, *(mistake.why for mistake in part.mistakes)]
        yield from (("error", text) for text in _check_glyphs("".join(each.source for each in worded)))
        worded += [question.stem, part.text, *(step.say for step in question.model.steps_for(part.needs))]
        yield from (("error", fault) for each in worded for fault in each.faults())
        if part.ask and len(part.mistakes) < 2:
            yield (
                "warning",
                f"fewer than two named mistakes change {part.ask.name}. Add what students get wrong.",
            )


def _check_variety(template: Template, question: Question, trials: Trials) -> Iterator[tuple[str, str]]:
    varied = [
        name for name in question.model.givens if name in {*question.stated, *question.readings} - {*question.fixed}
    ]
    columns = [trials.givens[name][trials.good].tolist() for name in varied]
    variants, wanted = len(set(zip(*columns, strict=True))), 50 if len(varied) == 1 else 200
    if variants < wanted and varied and trials.good.sum() < 3 * wanted:
        # Too few usable draws were seen to count the variants, so look at more.
        more = Trials(template, question, attempt_keys([key_of("variety", template.id)], 0, 10 * ATTEMPTS), None)
        variants = len(set(zip(*(more.givens[name][more.good].tolist() for name in varied), strict=True)))
    if variants < wanted and varied:
        level = "error" if variants < 5 else "warning"
        yield level, f"too few distinct variants ({variants}). Widen the ranges to give {wanted} or more."


def _check_cancelling(question: Question, trials: Trials) -> Iterator[tuple[str, str]]:
    """The givens that a ratio leaves unstated must make no difference to it."""
    bands = trials.answers[0].bands
    if question.ratio and bands:
        columns = [column.tolist() for name, column in trials.givens.items() if name in question.stated]
        keys: dict[tuple[object, ...], float] = {}
        for key, *stated in zip(bands.keys.tolist(), *columns, strict=True):
            if not math.isclose(keys.setdefault(tuple(stated), key), key, rel_tol=1e-6, abs_tol=1e-9) and math.isfinite(
                key
            ):
                yield "error", "the ratio differs with givens that are not stated. Keep to one case with 'require'."
                return


def _check_twins(trials: Trials) -> Iterator[tuple[str, str]]:
    for answers in trials.answers:
        for (one, a), (other, b) in combinations(answers.mistakes.items(), 2):
            if np.nan_to_num(a).any() and np.allclose(a, b, rtol=1e-6, atol=0, equal_nan=True):
                yield (
                    "warning",
                    f"'{one}' and '{other}' always give the same answer. Join them, or limit one with 'for'.",
                )


def _check_units(template: Template, question: Question) -> Iterator[tuple[str, str]]:
    for wording in (question.stem, *(part.text for part in question.parts)):
        for name, word in re.findall(r"\{\{\s*(\w+)\s*\}\}\s*([^\s{]*[^\s{.,;:?)])", wording.source):
            own, written = question.model.notation.units.get(name), find_unit(word)
            if own and own.text and written and written.text and written.dimension == own.dimension:
                yield "error", f"{{{{ {name} }}}} prints its own unit. Remove the '{word}' after it."


def guessable(draws: Sequence[Posed]) -> Iterator[str]:
    """Ways to beat chance on one question without solving it."""
    slot, part = draws[0].slot, draws[0].part
    tells: Counter[str] = Counter()
    for posed in draws:
        draw = posed.draw
        if slot.type == "NAT":
            return
        tells[f"the key is {draw.key}" if slot.type == "MCQ" else f"the key is exactly {draw.key}"] += 1
        at = "ABCD".index(draw.key[0])
        if draw.sources and draw.value is not None:
            rank = sum(float(option) < float(draw.options[at]) for option in draw.options)
            tells[f"the key is the {('smallest', 'second smallest', 'second largest', 'largest')[rank]} option"] += 1
        elif slot.type == "MCQ" and part.form == "statements" and len(part.statements) >= 12:
            lengths = [len(part.statements[pick].say.source) for pick in draw.picks]
            for word, extreme in (("longest", max(lengths)), ("shortest", min(lengths))):
                tells[f"the key is the {word} statement"] += lengths[at] == extreme and lengths.count(extreme) == 1
    for tell, count in tells.items():
        if count > MOST_GUESSABLE * len(draws):
            mend = "Even out the lengths." if "statement" in tell else "Widen the ranges, or 'plausible'."
            yield f"it can be guessed: {tell} in {count / len(draws):.0%} of {slot.type} draws. {mend}"


def _check_print(template: Template, question: Question, parts: Sequence[Posed]) -> Iterator[str]:
    shown: set[str] = set()
    for posed in parts:
        asked = [*posed.common_data(), *posed.blocks()]
        shown |= {node.given for top in nodes_in(asked) for node in walk(top) if isinstance(node, Row) and node.given}
        worded = question.stem.names | posed.part.text.names | set(question.fixed)
        needs = {
            name
            for name in posed.part.tells - {*question.fixed, *question.readings}
            if question.model.givens[name].told_by not in worded
        }
        if missing := sorted(needs - shown):
            yield f"the answer needs {listed(missing)}, which neither the text nor the figure shows. Add it."
        blocks = [*asked, *solution(posed)]
        yield from _check_glyphs(plain(nodes_in(blocks)))
        yield from _check_figures(blocks)
    if spare := sorted(shown - question.stated):
        yield f"the text shows {listed(spare)}, which the answer does not need. Remove it, or list it under 'decoys'."


def _check_glyphs(text: str) -> Iterator[str]:
    for letter in unprintable(text):
        yield f"the fonts have no glyph for '{letter}' (U+{ord(letter):04X}). Use another character."


def _check_figures(blocks: Sequence[Block]) -> Iterator[str]:
    drawings = [drawing for block in blocks if isinstance(block, Figure) for drawing in block.drawings]
    for drawing in drawings + [drawing for block in blocks if isinstance(block, Options) for drawing in block.pictures]:
        labels = place_labels(drawing)
        for placed in labels:
            if not placed.clear:
                yield f"the figure's label '{plain([placed.label.content])}' has no clear place. Change its sizes."
        box = drawing_box(drawing, labels)
        if box.width > WIDEST_FIGURE or box.height > TALLEST_FIGURE:
            yield f"a figure is larger than {WIDEST_FIGURE} by {TALLEST_FIGURE} points. Change its sizes."
