"""Mark a whole script: each answer, then follow-through, then the teacher's corrections."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, partial

import numpy as np

from gatesmith.bank.steps import work
from gatesmith.bank.template import Template
from gatesmith.content.plain import plain
from gatesmith.errors import listed
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Exam, Marking, Slot
from gatesmith.grading.answers import Submission
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.keys import Key, band_about, band_share, issued_key
from gatesmith.grading.marking import mark, share_of
from gatesmith.grading.results import Response, Script


class Marker:
    def __init__(self, exam: Exam, marking: Marking, corrections: Corrections) -> None:
        self._exam, self._marking, self._corrections = exam, marking, corrections
        self._papers = {paper.id: paper for paper in exam.papers}
        self._keys: dict[str, list[Key]] = {}

    @cached_property
    def _templates(self) -> dict[str, Template]:
        return self._exam.stored_templates()

    def script(self, sent: Submission) -> Script:
        slots, draws = self._exam.slots, self._papers[sent.paper].draws
        roll = sent.roll or sent.paper
        responses = [
            mark(slot, draw, raw, self._marking, sent.decimal_mark, key, partial(self._option_texts, slot, draw))
            for slot, draw, key, raw in zip(slots, draws, self._keys_of(sent.paper), sent.answers, strict=True)
        ]
        for at, slot in enumerate(slots):
            if slot.part and self._marking.follow_through != "0":
                self._follow_through(responses[at], slot, draws[at], responses[at - slot.part : at])
            if self._corrections.descriptions:
                self._correct(responses[at], slot, draws[at], sent, roll)
        return Script(roll, sent.name, sent.paper, tuple(responses), sent.email, self._marking.floor, sent.is_empty)

    def _keys_of(self, paper: str) -> list[Key]:
        if paper not in self._keys:
            self._keys[paper] = [
                issued_key(slot, draw) | self._corrections.also_right.get((paper, slot.label), Key())
                for slot, draw in zip(self._exam.slots, self._papers[paper].draws, strict=True)
            ]
        return self._keys[paper]

    def _option_texts(self, slot: Slot, draw: Draw) -> list[str]:
        return draw.options or [plain(item) for item in Posed(self._templates[slot.template], slot, draw).options()]

    def _follow_through(self, response: Response, slot: Slot, draw: Draw, earlier: Sequence[Response]) -> None:
        """Work the question again from the student's own wrong answers to its earlier parts."""
        if response.verdict not in ("wrong", "partial") or response.value is None:
            return
        posed = Posed(self._templates[slot.template], slot, draw)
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
        earned = share_of(slot.marks, self._marking.follow_through)
        if low <= response.value / 10.0**draw.scale <= high and earned > response.marks:
            response.give(earned, slot)
            response.mistake = ""
            response.diagnosis = f"Right method, on your own answer to {listed(label for label, _ in own.values())}."

    def _correct(self, response: Response, slot: Slot, draw: Draw, sent: Submission, roll: str) -> None:
        corrections, place = self._corrections, (sent.paper, slot.label)
        if slot.label in corrections.dropped:
            response.marks, said = Fraction(), f"The question is dropped. {corrections.dropped[slot.label]}"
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
                    partial(self._option_texts, slot, draw),
                )  # fmt: skip
                response.diagnosis = "" if as_issued.verdict == "correct" else "Accepted by a correction to the key."
            return
        response.diagnosis, response.doubt = said.strip(), ""
