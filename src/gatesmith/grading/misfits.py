"""Find a whole file that does not fit the keys: another exam's answers, or columns out of place. No marks change."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from gatesmith.errors import listed
from gatesmith.exam.stored import Exam
from gatesmith.grading.marker import Marker
from gatesmith.grading.swaps import CHANCE, SKILL
from gatesmith.people.notices import Notice
from gatesmith.people.submissions import Submission, is_blank

_SAMPLE, _OTHER_PAPERS = 60, 5
# Even a weak class that sat this exam would get this share of its answers right.
_WEAK = 0.45
_ODDS = 20


@dataclass
class _Tally:
    """Answers tried against a key, those that met it, and those that would by chance."""

    tried: float = 0
    hits: float = 0
    lucky: float = 0

    def __add__(self, other: "_Tally") -> "_Tally":
        return _Tally(self.tried + other.tried, self.hits + other.hits, self.lucky + other.lucky)

    def evidence(self, skill: float) -> float:
        """The log of the odds on that skill, against chance."""
        chance = min(self.lucky / self.tried, skill) if self.tried else skill
        return self.hits * math.log(skill / chance) + (self.tried - self.hits) * math.log((1 - skill) / (1 - chance))

    @property
    def beats_chance(self) -> bool:
        return self.hits > self.lucky + 3 * math.sqrt(self.lucky * (1 - self.lucky / (self.tried or 1))) + 0.5


def sampled(submissions: Sequence[Submission]) -> list[Submission]:
    return [sent for sent in submissions[:: len(submissions) // _SAMPLE + 1] if not sent.is_empty]


def misfits(exam: Exam, marker: Marker, submissions: Sequence[Submission]) -> list[Notice]:
    by_source: dict[str, list[Submission]] = defaultdict(list)
    for sent in submissions[:: len(submissions) // 5000 + 1]:
        # A variant that was known by its text is this exam's.
        by_source[sent.source] += [] if sent.variants else [sent]
    found = (_Trial(exam, marker, sampled(rows)).notice(source) for source, rows in by_source.items())
    return [notice for notice in found if notice]


def sat_own_papers(exam: Exam, marker: Marker, submissions: Sequence[Submission]) -> bool:
    """Whether the answers fit each student's own paper clearly better than they fit the others."""
    trial = _Trial(exam, marker, sampled(submissions))
    own = sum(marker.right(sent, sent.paper) for sent in trial.sample)
    others = sum(map(trial.right_elsewhere, range(len(exam.slots))))
    return own >= max(3 * others, 2) or own - others > 4 * math.sqrt(own + others)


class _Trial:
    def __init__(self, exam: Exam, marker: Marker, sample: list[Submission]) -> None:
        self._exam, self._marker, self.sample = exam, marker, sample
        self._sharing = Counter(sent.paper for sent in sample)
        self._places = range(len(exam.slots))

    def notice(self, source: str) -> Notice | None:
        own = [self._tally(at, at) for at in self._places]
        if moved := self._moved(own):
            labels = [slot.label for slot in self._exam.slots]
            pairs = [f"those under {labels[column]} fit {labels[at]}" for column, at in moved[:4]]
            message = (
                f"The columns of answers look shifted or out of order: {listed(pairs + ['so on'] * (len(moved) > 4))}. "
                "They are marked as they stand. Correct the headings, and grade the file again."
            )
            return Notice("shifted", source, "", message)
        if not self._is_another_exams(own):
            return None
        answered = sum(not is_blank(answer) for sent in self.sample for answer in sent.answers)
        right = sum(self._marker.right(sent, sent.paper) for sent in self.sample)
        message = (
            f"These look like another exam's answers: {right / answered:.0%} of them are right, which is no better "
            "than chance. Check the file, and the folder of the exam, before you use these marks."
        )
        return Notice("other exam", source, "", message)

    def _tally(self, column: int, at: int) -> _Tally:
        """Students on one paper choose the same options, right or wrong, so between them they count once."""
        kind, tally = self._exam.slots[at].type, _Tally()
        for sent in self.sample:
            response = self._marker.response(sent, sent.paper, at, column)
            if response.verdict != "blank":
                weight = 1 if kind == "NAT" else 1 / self._sharing[sent.paper]
                # A named mistake may be to give the answer of another part.
                explained = (
                    column != at and kind == "NAT" and self._marker.response(sent, sent.paper, column, column).mistake
                )
                tally += _Tally(
                    weight, weight * (response.verdict == "correct" and not explained), weight * CHANCE[kind]
                )
        return tally

    def right_elsewhere(self, at: int) -> float:
        """How many of the answers to a question would be right on another paper, on average."""
        ids, total = [paper.id for paper in self._exam.papers], 0.0
        for number, sent in enumerate(self.sample):
            others = [
                id
                for step in range(min(_OTHER_PAPERS + 1, len(ids)))
                if (id := ids[(7 * number + step) % len(ids)]) != sent.paper
            ]
            hits = sum(self._marker.response(sent, id, at, at).verdict == "correct" for id in others)
            total += hits / max(len(others), 1)
        return total

    def _moved(self, own: list[_Tally]) -> list[tuple[int, int]]:
        """Columns that do badly as they stand, each with the question that it fits."""
        poor = [at for at in self._places if not own[at].tried or own[at].evidence(SKILL) < 0]
        fits = {
            (column, at): self._tally(column, at).evidence(SKILL)
            for column in poor
            for at in poor
            if at != column and own[column].tried and (len(poor) < 25 or abs(at - column) < 4)
        }
        needed = math.log(100 * max(len(fits), 1))
        # Each column of a small class may say too little alone, but those of one shift add up.
        shifts: dict[int, float] = defaultdict(float)
        for (column, at), evidence in fits.items():
            shifts[at - column] += evidence
        return [
            (column, at)
            for (column, at), evidence in fits.items()
            if evidence > needed or (evidence > 0 and abs(at - column) < 3 and shifts[at - column] > needed)
        ]

    def _is_another_exams(self, own: list[_Tally]) -> bool:
        numeric = [at for at in self._places if self._exam.slots[at].type == "NAT" and own[at].tried]
        options = sum((own[at] for at in self._places if at not in numeric), _Tally())
        if (sum(own, _Tally())).evidence(_WEAK) > 0 and sum(own[at].hits for at in numeric) > 0.3 * sum(
            own[at].tried for at in numeric
        ):
            return False
        # The same templates with other numbers give answers that are often near the keys.
        numbers = [_Tally(own[at].tried, own[at].hits, max(own[at].lucky, self.right_elsewhere(at))) for at in numeric]
        if len(self._sharing) < 4 and len(numbers) > 3:
            # With few papers, one key may be the same in both exams.
            numbers.remove(max(numbers, key=lambda each: each.hits))
        total = sum(numbers, _Tally())
        if total.beats_chance or options.beats_chance:
            return False
        return total.evidence(_WEAK) + options.evidence(SKILL) < -math.log(_ODDS) and len(self.sample) > 1
