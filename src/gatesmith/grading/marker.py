"""Mark a whole script: each answer, then follow-through, then the teacher's corrections."""

from collections.abc import Callable, Sequence
from copy import copy
from fractions import Fraction
from functools import cache, partial
from operator import attrgetter, getitem

import numpy as np

from gatesmith.bank.steps import work
from gatesmith.errors import listed
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Exam, Marking, Slot
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.keys import Key, band_about, band_share, issued_key
from gatesmith.grading.marking import mark
from gatesmith.grading.results import Response, Script, total_of
from gatesmith.grading.swaps import code_of
from gatesmith.grading.typed import DecimalMark
from gatesmith.people.submissions import Submission

_VERDICT, _EXACT = attrgetter("verdict"), attrgetter("exact")


class _Answers(dict[str, Response]):
    """Marks each distinct answer to one question of one paper only once."""

    def __init__(self, judge: Callable[[str], Response]) -> None:
        super().__init__()
        self._judge = judge

    def __missing__(self, raw: str) -> Response:
        self[raw] = response = self._judge(raw)
        return response


class Marker:
    """`has_doubts` is set once any answer is unreadable or in doubt."""

    def __init__(self, exam: Exam, marking: Marking, corrections: Corrections) -> None:
        self._exam, self._marking, self._corrections = exam, marking, corrections
        self._papers = {paper.id: paper for paper in exam.papers}
        self._template, self._answers = cache(exam.stored_template), cache(self._answers_to)
        follows = marking.follow_through != "0"
        self._adjusted = [
            at for at, slot in enumerate(exam.slots) if (follows and slot.part) or slot.label in corrections.questions
        ]
        self.has_doubts = False

    def script(self, sent: Submission) -> Script:
        roll = sent.label
        if sent.variants:
            responses = [self.response(sent, paper, at, at) for at, paper in enumerate(sent.variants)]
        else:
            responses = list(map(getitem, self._answers(sent.paper, sent.decimal_mark), sent.answers))
        for at in self._adjusted:
            papers = sent.variants[at - self._exam.slots[at].part : at + 1] or (sent.paper,)
            slot, draw = self._exam.slots[at], self._papers[papers[-1]].draws[at]
            responses[at] = copy(responses[at])
            if slot.part and self._marking.follow_through != "0" and len(set(papers)) == 1:
                self._follow_through(responses[at], slot, draw, responses[at - slot.part : at])
            self._correct(responses[at], slot, draw, sent, roll, papers[-1])
        verdicts, exacts = tuple(map(_VERDICT, responses)), tuple(map(_EXACT, responses))
        score = total_of(tuple(sorted(exacts)), self._marking.floor)
        absent = verdicts.count("blank") == len(verdicts)
        return Script(
            roll, sent.name, sent.paper, tuple(responses), verdicts, exacts, score, sent.email, absent, sent.variants
        )

    def response(self, sent: Submission, paper: str, at: int, column: int) -> Response:
        """The answer in a column, as if it were given to the question `at` of any paper."""
        return self._answers(paper, sent.decimal_mark)[at][sent.answers[column]]

    def right(self, sent: Submission, paper: str) -> int:
        return sum(self.response(sent, paper, at, at).verdict == "correct" for at in range(len(sent.answers)))

    def _answers_to(self, paper: str, decimal_mark: DecimalMark) -> list[_Answers]:
        def answers(slot: Slot, draw: Draw) -> _Answers:
            key = issued_key(slot, draw) | self._corrections.also_right.get((paper, slot.label), Key())
            marking, pose, scale = self._marking, partial(self._posed, slot, draw), 10.0**draw.scale

            def judge(raw: str) -> Response:
                response = mark(slot, draw, raw, marking, decimal_mark, key, pose)
                if response.chosen:
                    response.code = code_of(response.chosen)
                elif response.value is not None:
                    response.code = response.value / scale
                if response.doubt or response.verdict == "unreadable":
                    self.has_doubts = True
                return response

            return _Answers(judge)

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
        steps = [step for name, step in posed.template.steps.items() if name in posed.part.needs and name not in own]
        known = posed.template.in_si(draw.givens) | {name: value for name, (_, value) in own.items()}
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
