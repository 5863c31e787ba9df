"""Mark a whole script: each answer, then follow-through, then the teacher's corrections."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from fractions import Fraction
from functools import cache, partial
from itertools import chain
from operator import getitem

import numpy as np

from gatesmith.bank.steps import work
from gatesmith.errors import listed
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Exam, Marking, Slot
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.keys import Key, band_about, band_share, issued_key
from gatesmith.grading.marking import mark
from gatesmith.grading.results import Response, Script
from gatesmith.grading.tallies import Tallies
from gatesmith.grading.typed import DecimalMark
from gatesmith.people.submissions import Submission


class _Answers(dict[str, int]):
    """Marks each distinct answer to one question of one paper only once, and gives its position among the responses."""

    def __init__(self, judge: Callable[[str], Response], responses: list[Response]) -> None:
        super().__init__()
        self._judge, self._responses = judge, responses

    def __missing__(self, raw: str) -> int:
        self[raw] = position = len(self._responses)
        self._responses.append(self._judge(raw))
        return position


class Marker:
    def __init__(self, exam: Exam, marking: Marking, corrections: Corrections) -> None:
        self._exam, self._marking, self._corrections = exam, marking, corrections
        self._papers = {paper.id: paper for paper in exam.papers}
        self._template, self._answers = cache(exam.stored_template), cache(self._answers_to)
        self._responses: list[Response] = []
        follows = marking.follow_through != "0"
        self._adjusted = [
            at for at, slot in enumerate(exam.slots) if (follows and slot.part) or slot.label in corrections.questions
        ]

    def scripts(self, submissions: Sequence[Submission]) -> list[Script]:
        width = len(self._exam.slots)
        cells = np.fromiter(chain.from_iterable(map(self._positions, submissions)), np.int32, len(submissions) * width)
        return self._scripts(submissions, Tallies(list(self._responses), cells.reshape(-1, width)))

    def script(self, sent: Submission) -> Script:
        own = [self._responses[at] for at in self._positions(sent)]
        return self._scripts([sent], Tallies(own, np.arange(len(own), dtype=np.int32).reshape(1, -1)))[0]

    def response(self, sent: Submission, paper: str, at: int, column: int) -> Response:
        """The answer in a column, as if it were given to the question `at` of any paper."""
        return self._responses[self._answers(paper, sent.decimal_mark)[at][sent.answers[column]]]

    def right(self, sent: Submission, paper: str) -> int:
        return sum(self.response(sent, paper, at, at).verdict == "correct" for at in range(len(sent.answers)))

    def _scripts(self, submissions: Sequence[Submission], tallies: Tallies) -> list[Script]:
        rows = zip(
            submissions, tallies.totals(self._marking.floor), np.all(tallies.where("blank"), 1).tolist(), strict=True
        )
        return [
            Script(sent.label, sent.name, sent.paper, score, sent.email, absent, sent.variants, tallies, row)
            for row, (sent, score, absent) in enumerate(rows)
        ]

    def _positions(self, sent: Submission) -> Iterable[int]:
        answers = self._answers(sent.variants[0] if sent.variants else sent.paper, sent.decimal_mark)
        if sent.variants:
            answers = [self._answers(paper, sent.decimal_mark)[at] for at, paper in enumerate(sent.variants)]
        if not self._adjusted:
            return map(getitem, answers, sent.answers)
        positions = list(map(getitem, answers, sent.answers))
        for at in self._adjusted:
            slot, response = self._exam.slots[at], copy(self._responses[positions[at]])
            papers = sent.variants[at - slot.part : at + 1] or (sent.paper,)
            draw = self._papers[papers[-1]].draws[at]
            if slot.part and self._marking.follow_through != "0" and len(set(papers)) == 1:
                earlier = [self._responses[each] for each in positions[at - slot.part : at]]
                self._follow_through(response, slot, draw, earlier)
            self._correct(response, slot, draw, sent, sent.label, papers[-1])
            positions[at] = len(self._responses)
            self._responses.append(response)
        return positions

    def _answers_to(self, paper: str, decimal_mark: DecimalMark) -> list[_Answers]:
        def answers(slot: Slot, draw: Draw) -> _Answers:
            key = issued_key(slot, draw) | self._corrections.also_right.get((paper, slot.label), Key())
            marking, pose = self._marking, partial(self._posed, slot, draw)
            return _Answers(lambda raw: mark(slot, draw, raw, marking, decimal_mark, key, pose), self._responses)

        return list(map(answers, self._exam.slots, self._papers[paper].draws))

    def _posed(self, slot: Slot, draw: Draw) -> Posed:
        return Posed(self._template(slot.template), slot, draw)

    def _follow_through(self, response: Response, slot: Slot, draw: Draw, earlier: Sequence[Response]) -> None:
        """Work the question again from the student's own wrong answers to its earlier parts."""
        if response.verdict not in ("wrong", "partial") or response.value is None:
            return
        posed = self._posed(slot, draw)
        own = {
            part.ask.name: (each.question, np.asarray(each.value * part.unit.factor))
            for part, each in zip(posed.question.parts, earlier, strict=False)
            if part.ask and part.ask.name in posed.part.needs and each.value is not None
            if each.verdict != "correct" or each.diagnosis
        }
        if not own or not posed.part.ask:
            return
        steps = [step for name, step in posed.model.steps.items() if name in posed.part.needs and name not in own]
        known = posed.model.in_si(draw.givens) | {name: value for name, (_, value) in own.items()}
        expected = float(work(steps, known)[posed.part.ask.name]) / posed.part.unit.factor
        low, high = band_about(expected, draw, band_share(slot, draw))
        earned = slot.worth * Fraction(self._marking.follow_through)
        if low <= response.value / 10.0**draw.scale <= high and earned > response.marks:
            response.give(earned, slot)
            response.mistake = ""
            response.diagnosis = f"Right method, on your own answer to {listed(label for label, _ in own.values())}."

    def _correct(self, response: Response, slot: Slot, draw: Draw, sent: Submission, roll: str, paper: str) -> None:
        corrections, place = self._corrections, (paper, slot.label)
        if slot.label in corrections.dropped:
            response.exact, said = "0", f"The question is dropped. {corrections.dropped[slot.label]}"
        elif (roll, slot.label) in corrections.set_marks:
            marks, reason = corrections.set_marks[roll, slot.label]
            response.give(marks, slot)
            said = f"Mark set by the teacher. {reason}"
        elif place in corrections.awarded and not sent.is_empty:
            response.give(slot.worth, slot)
            said = f"Marks to all. {corrections.awarded[place]}"
        else:
            if place in corrections.also_right and response.verdict == "correct" and not response.diagnosis:
                as_issued = mark(
                    slot, draw, response.raw, self._marking, sent.decimal_mark, None,
                    partial(self._posed, slot, draw),
                )  # fmt: skip
                response.diagnosis = "" if as_issued.verdict == "correct" else "Accepted by a correction to the key."
            return
        response.diagnosis, response.doubt = said.strip(), ""
