"""Find students whose answers fit another paper's key, or the next question's, far better than their own.

No marks change.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from gatesmith.calc.expr import Array
from gatesmith.exam.stored import Exam
from gatesmith.grading.keys import issued_key
from gatesmith.grading.results import Script
from gatesmith.people.notices import Notice

# A student who sat a paper is taken to match this share of its keys. Anyone else matches by chance.
SKILL = 0.65
CHANCE = {"NAT": 0.02, "MCQ": 0.25, "MSQ": 0.1}
# The best other paper must be this many times likelier than chance and than the student's own, for each paper tried.
_ODDS = 300
_ODDS_OF_A_SHIFT = 1000
_MOST_CELLS = 1_000_000


@cache
def _code(letters: frozenset[str] | str) -> float:
    """A choice of options as a number that lies in no band."""
    return 1e200 * sum(1 << ord(letter) - ord("A") for letter in letters) or np.nan


def misplaced(exam: Exam, scripts: Sequence[Script]) -> list[Notice]:
    scripts = [script for script in scripts if not script.absent and not script.variants]
    if not scripts:
        return []
    keys = [[issued_key(*each) for each in zip(exam.slots, paper.draws, strict=True)] for paper in exam.papers]
    edges = np.array([[key.bands[0] if key.bands else (_code(key.choices[0]),) * 2 for key in row] for row in keys])
    low, high = (edges[..., end] + (2 * end - 1) * 1e-11 * np.abs(edges[..., end]) for end in (0, 1))
    number = {paper.id: at for at, paper in enumerate(exam.papers)}
    tallies, notices = scripts[0].tallies, list[Notice]()
    codes = tallies.facts(lambda each: _code(each.chosen) if each.chosen or each.value is None else each.value, float)
    scales = np.array(
        [[1 if draw.options or draw.sources else 10.0**draw.scale for draw in paper.draws] for paper in exam.papers]
    )
    size = max(1, min(_MOST_CELLS // len(exam.papers), 5000))
    for start in range(0, len(scripts), size):
        some = scripts[start : start + size]
        own = np.array([number[script.paper] for script in some])
        # A number is compared as it was written in the box, whatever scale the student's own paper has.
        answers = codes[tallies.positions[[script.row for script in some]]] / scales[own]
        notices += _swapped(exam, some, answers, own, low, high)
        notices += _shifted(exam, some, answers, low[own], high[own])
    return notices


def _swapped(
    exam: Exam, scripts: Sequence[Script], answers: Array, own: np.ndarray, low: Array, high: Array
) -> Iterator[Notice]:
    """Whoever has two in five of their answers right, and at least five, did not get them by chance."""
    right = (low[own] <= answers) & (answers <= high[own])
    count, missed = right.sum(axis=1), (~np.isnan(answers) & ~right).sum(axis=1)
    has_number = right[:, [slot.type == "NAT" for slot in exam.slots]].any(axis=1)
    suspects = np.flatnonzero((missed >= 2) & ((count < 5) | (3 * count < 2 * missed) | ~has_number))
    if len(exam.papers) < 2 or not len(suspects):
        return
    evidence = np.zeros((len(suspects), len(exam.papers)), np.float32)
    for at, slot in enumerate(exam.slots):
        distinct, which = np.unique(answers[suspects, at], return_inverse=True)
        hits = (low[:, at] <= distinct[:, None]) & (distinct[:, None] <= high[:, at])
        # An answer that many papers share, such as a common stock size, says little.
        shared = (hits.sum(axis=1, keepdims=True) - 1) / len(exam.papers)
        chance = np.where(np.isnan(distinct)[:, None], SKILL, np.clip(shared, CHANCE[slot.type], SKILL))
        gains = np.log(SKILL / chance).astype(np.float32), np.log((1 - SKILL) / (1 - chance)).astype(np.float32)
        evidence += np.where(hits, *gains)[which]
    rows, best = np.arange(len(suspects)), evidence.argmax(axis=1)
    lead = evidence[rows, best] - np.maximum(evidence[rows, own[suspects]], 0)
    there = ((low[best] <= answers[suspects]) & (answers[suspects] <= high[best])).sum(axis=1)
    for row in np.flatnonzero((lead > np.log(_ODDS * (len(exam.papers) - 1))) & (there >= count[suspects] + 2)):
        script = scripts[int(suspects[row])]
        message = (
            f"{script.roll} has {count[suspects[row]]} right on paper {script.paper}, but would have {there[row]} "
            f"right on paper {exam.papers[best[row]].id}. Papers may have been swapped: check which was sat. "
            "The marks are not changed."
        )
        yield Notice("other paper", "", script.roll, message)


def _shifted(exam: Exam, scripts: Sequence[Script], answers: Array, low: Array, high: Array) -> Iterator[Notice]:
    """A cell that is skipped in typing moves a run of answers by one place. The best such run is sought."""
    worth = np.log(SKILL / np.array([CHANCE[slot.type] for slot in exam.slots]))
    right = (low <= answers) & (answers <= high)
    for way, here, there in (("next", slice(0, -1), slice(1, None)), ("previous", slice(1, None), slice(0, -1))):
        moved = answers[:, here]
        hits = (low[:, there] <= moved) & (moved <= high[:, there])
        gains = np.where(hits, worth[there], -1.0 * ~np.isnan(moved)) - right[:, here] * worth[here]
        sums = np.cumsum(np.pad(gains, ((0, 0), (1, 0))), axis=1)
        runs = sums - np.minimum.accumulate(sums, axis=1)
        for row in np.flatnonzero(runs.max(axis=1) > np.log(_ODDS_OF_A_SHIFT)).tolist():
            end = int(runs[row].argmax())
            run = [at for at in range(int(sums[row, :end].argmin()), end) if hits[row, at]]
            script, slots = scripts[row], exam.slots[here]
            if sum(not (script.responses[here][at].mistake and slots[at].type == "NAT") for at in run) > 1:
                message = (
                    f"{script.roll}: the answers under {slots[run[0]].label} to {slots[run[-1]].label} fit the {way} "
                    "questions, so they may have shifted by a column. The marks are not changed."
                )
                yield Notice("shifted", "", script.roll, message)
