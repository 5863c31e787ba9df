"""Find students whose answers fit another paper's key far better than their own. No marks change."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from gatesmith.exam.stored import Exam
from gatesmith.grading.keys import issued_key
from gatesmith.grading.results import Notice, Response, Script

# A student who sat a paper is taken to match this share of its keys. Anyone else matches by chance.
_SKILL = 0.65
_CHANCE = {"NAT": 0.02, "MCQ": 0.25, "MSQ": 0.1}
# The best other paper must be this many times likelier than chance and than the student's own, for each paper tried.
_ODDS = 300
_MOST_CELLS = 2_000_000


def swapped_papers(exam: Exam, scripts: Sequence[Script]) -> list[Notice]:
    suspects = [script for script in scripts if _is_suspect(script)]
    if len(exam.papers) < 2 or not suspects:
        return []
    keys = [[issued_key(slot, paper.draws[at]) for paper in exam.papers] for at, slot in enumerate(exam.slots)]
    edges = [
        np.array([key.bands[0] if key.bands else (_code(key.choices[0]),) * 2 for key in column]) for column in keys
    ]
    size = max(1, _MOST_CELLS // len(exam.papers))
    return [
        notice
        for start in range(0, len(suspects), size)
        for notice in _among(exam, edges, suspects[start : start + size])
    ]


def _is_suspect(script: Script) -> bool:
    """Whoever has two in five of their answers right, and at least five, did not get them by chance."""
    verdicts = script.verdicts
    right, missed = verdicts.count("correct"), verdicts.count("wrong") + verdicts.count("partial")
    return missed >= 2 and (right < 5 or 3 * right < 2 * missed or not any(map(_is_right_number, script.responses)))


def _is_right_number(response: Response) -> bool:
    return response.verdict == "correct" and not response.chosen


@cache
def _code(letters: frozenset[str] | str) -> float:
    return float(sum(1 << ord(letter) - ord("A") for letter in letters)) or np.nan


def _among(exam: Exam, edges: Sequence[np.ndarray], scripts: Sequence[Script]) -> list[Notice]:
    number = {paper.id: at for at, paper in enumerate(exam.papers)}
    own = np.array([number[script.paper] for script in scripts])
    evidence = np.zeros((len(scripts), len(exam.papers)), np.float32)
    matches = np.zeros(evidence.shape, np.int16)
    for at, slot in enumerate(exam.slots):
        responses = [script.responses[at] for script in scripts]
        if slot.type == "NAT":
            # The number is compared as it was written in the box, whatever scale the student's own paper has.
            scales = np.array([10.0 ** paper.draws[at].scale for paper in exam.papers])[own]
            answers = np.array([np.nan if each.value is None else each.value for each in responses]) / scales
        else:
            answers = np.array([_code(each.chosen) for each in responses])
        answers, which = np.unique(answers, return_inverse=True)
        slack = 1e-11 * np.abs(answers[:, None])
        hits = (edges[at][:, 0] <= answers[:, None] + slack) & (answers[:, None] - slack <= edges[at][:, 1])
        # An answer that many papers share, such as a common stock size, says little.
        shared = (hits.sum(axis=1, keepdims=True) - 1) / len(exam.papers)
        chance = np.where(np.isnan(answers)[:, None], _SKILL, np.clip(shared, _CHANCE[slot.type], _SKILL)).astype(
            np.float32
        )
        evidence += np.where(hits, np.log(_SKILL / chance), np.log((1 - _SKILL) / (1 - chance)))[which]
        matches += hits[which]
    rows, best = np.arange(len(scripts)), evidence.argmax(axis=1)
    lead = evidence[rows, best] - np.maximum(evidence[rows, own], 0)
    flagged = (lead > np.log(_ODDS * (len(exam.papers) - 1))) & (matches[rows, best] >= matches[rows, own] + 2)
    return [
        Notice(
            "other paper",
            "",
            scripts[row].roll,
            f"{scripts[row].roll} has {matches[row, own[row]]} right on paper {scripts[row].paper}, but would have "
            f"{matches[row, best[row]]} right on paper {exam.papers[best[row]].id}. Check which paper was sat. "
            "The marks are not changed.",
        )
        for row in np.flatnonzero(flagged).tolist()
    ]
