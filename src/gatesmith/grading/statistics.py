"""How the class did, and how well each question worked. Absent students and dropped questions are left out."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import compress
from operator import attrgetter

import numpy as np

from gatesmith.calc.expr import Array
from gatesmith.exam.stored import Slot
from gatesmith.grading.results import VERDICTS, Results, Script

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
    columns, judged, exacts = (
        list(zip(*map(attrgetter(name), present), strict=True)) for name in ("responses", "verdicts", "exacts")
    )
    points = cache(lambda exact: float(Fraction(exact)))
    marks = np.array([np.fromiter(map(points, exacts[at]), float) for at, _ in counted]).T
    totals = marks.sum(axis=1)
    questions = []
    topics: dict[str, tuple[float, float]] = {}
    for column, (at, slot) in zip(marks.T, counted, strict=True):
        verdicts: Counter[str] = Counter({verdict: judged[at].count(verdict) for verdict in VERDICTS})
        mistakes = Counter(
            filter(None, map(attrgetter("mistake"), compress(columns[at], map("correct".__ne__, judged[at]))))
        )
        facility, discrimination = verdicts["correct"] / len(present), _correlation(column, totals - column)
        questions.append(QuestionFigures(slot, facility, discrimination, verdicts, mistakes.most_common()))
        offered, earned = topics.get(slot.topic, (0.0, 0.0))
        topics[slot.topic] = offered + slot.marks, earned + float(column.mean())
    scores = np.array([script.score.numerator / script.score.denominator for script in present])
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
