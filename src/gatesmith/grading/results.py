"""What grading finds."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from gatesmith.exam.stored import Exam, Marking, Slot

Verdict = Literal["correct", "partial", "wrong", "blank", "unreadable"]


@dataclass(slots=True)
class Response:
    """One answer: as it was typed, and as it was marked.

    `value` is the number that it was read as, in the slot's unit, and `chosen` the options. `mistake` is the named
    mistake that it matches. `doubt` is something about its reading that the teacher should be told.
    """

    question: str
    raw: str
    verdict: Verdict
    marks: Fraction
    diagnosis: str = ""
    value: float | None = None
    chosen: str = ""
    mistake: str = ""
    doubt: str = ""

    def give(self, marks: Fraction, slot: Slot) -> None:
        """Set the marks, and the verdict that goes with them."""
        self.marks = marks
        if marks > 0:
            self.verdict = "correct" if marks == slot.worth else "partial"
        elif self.verdict != "blank":
            self.verdict = "wrong"


@dataclass(frozen=True)
class Script:
    """One student's marked paper. With `floor`, its score is not below zero."""

    roll: str
    name: str
    paper: str
    responses: tuple[Response, ...]
    email: str = ""
    floor: bool = False
    absent: bool = False

    @cached_property
    def score(self) -> Fraction:
        # Adding fractions is slow, and a paper has only a few distinct marks.
        counts = Counter((each.marks.numerator, each.marks.denominator) for each in self.responses)
        total = sum((Fraction(top * count, bottom) for (top, bottom), count in counts.items() if top), Fraction())
        return max(total, Fraction()) if self.floor else total

    def count(self, verdict: str) -> int:
        return sum(each.verdict == verdict for each in self.responses)


@dataclass(frozen=True)
class Notice:
    """Something for the teacher to look at. The kind "unmarked" means that a row got no marks at all."""

    kind: str
    place: str
    roll: str
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


@dataclass(frozen=True)
class Results:
    """`dropped` are the labels of questions that no longer count. `corrections` describes each one in force."""

    exam: Exam
    marking: Marking
    scripts: list[Script]
    notices: list[Notice]
    dropped: frozenset[str] = frozenset()
    corrections: tuple[str, ...] = ()

    @cached_property
    def max_score(self) -> Fraction:
        return sum((slot.worth for slot in self.exam.slots if slot.label not in self.dropped), Fraction())

    @cached_property
    def present(self) -> list[Script]:
        return [script for script in self.scripts if not script.absent]
