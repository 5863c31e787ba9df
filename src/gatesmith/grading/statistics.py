"""How the class did, and how well each question worked. Absent students and dropped questions are left out."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np

from gatesmith.calc.expr import Array
from gatesmith.exam.stored import Slot
from gatesmith.grading.results import Results, Script
from gatesmith.grading.tallies import VERDICTS

# Below this many students, alpha and discrimination swing widely from one class to the next.
SMALL_CLASS = 30


@dataclass(frozen=True)
class QuestionFigures:
    """`facility` is the share who were right. `discrimination` correlates its marks with the rest of the score."""

    slot: Slot
    facility: float
    discrimination: float | None
    verdicts: Counter[str]
    mistakes: list[tuple[str, int]]


@dataclass(frozen=True)
class Statistics:
    """`topics` maps each to its marks on offer and the class's mean."""

    scores: Array
    alpha: float | None
    questions: list[QuestionFigures]
    topics: dict[str, tuple[float, float]]
    ranks: list[tuple[int, Script]]


def statistics_of(results: Results) -> Statistics:
    present = results.present
    counted = [(at, slot) for at, slot in enumerate(results.exam.slots) if slot.label not in results.dropped]
    tallies, rows = results.tallies, results.present_rows
    cells, points = tallies.positions[rows], cache(lambda exact: float(Fraction(exact)))
    marks = tallies.facts(lambda each: points(each.exact), float)[cells[:, [at for at, _ in counted]]]
    judged = {verdict: tallies.where(verdict)[rows].sum(axis=0).tolist() for verdict in VERDICTS}
    mistaken = tallies.facts(lambda each: each.mistake and each.verdict != "correct", bool)
    totals = marks.sum(axis=1)
    questions = []
    topics: dict[str, tuple[float, float]] = {}
    for column, (at, slot) in zip(marks.T, counted, strict=True):
        verdicts = Counter({verdict: counts[at] for verdict, counts in judged.items()})
        mistakes: Counter[str] = Counter()
        for position, count in Counter(cells[mistaken[cells[:, at]], at].tolist()).items():
            mistakes[tallies.distinct[position].mistake] += count
        facility, discrimination = verdicts["correct"] / len(present), _correlation(column, totals - column)
        questions.append(QuestionFigures(slot, facility, discrimination, verdicts, mistakes.most_common()))
        offered, earned = topics.get(slot.topic, (0.0, 0.0))
        topics[slot.topic] = offered + slot.marks, earned + float(column.mean())
    scores = np.array(results.present_scores)
    order = np.argsort(-scores, kind="stable")
    places = 1 + np.searchsorted(-scores[order], -scores[order])
    ranks = [(place, present[at]) for place, at in zip(places.tolist(), order.tolist(), strict=True)]
    return Statistics(scores, _alpha(marks), questions, topics, ranks)


def marks_by_topic(results: Results, script: Script) -> dict[str, tuple[Fraction, Fraction]]:
    """For each topic, the marks that a student earned and the marks on offer."""
    topics: dict[str, tuple[Fraction, Fraction]] = {}
    for slot, response in zip(results.exam.slots, script.responses, strict=True):
        if slot.label not in results.dropped:
            earned, offered = topics.get(slot.topic, (Fraction(), Fraction()))
            topics[slot.topic] = earned + response.marks, offered + slot.worth
    return topics


def _varies(values: Array) -> bool:
    return bool(np.ptp(values) > 1e-9)


def _correlation(a: Array, b: Array) -> float | None:
    return float(np.corrcoef(a, b)[0, 1]) if len(a) > 2 and _varies(a) and _varies(b) else None


def _alpha(marks: Array) -> float | None:
    """Cronbach's alpha."""
    students, items = marks.shape
    if students < 3 or items < 2 or not _varies(marks.sum(axis=1)):
        return None
    return float(items / (items - 1) * (1 - marks.var(axis=0).sum() / marks.sum(axis=1).var()))
