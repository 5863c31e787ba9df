"""What grading finds."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from msgspec import Struct

from gatesmith.exam.stored import Exam, Marking, Slot
from gatesmith.grading.tallies import Tallies
from gatesmith.people.notices import Notice

Verdict = Literal["correct", "partial", "wrong", "blank", "unreadable"]

# Kinds of notice that cast doubt on the marks themselves, and so are said before them.
ALARMS = ("other exam", "shifted", "other paper")


class Response(Struct, gc=False, eq=False):
    """One answer: as it was typed, and as it was marked. Students who gave the same answer share one.

    `exact` is the marks as a fraction in text, which is far quicker to hash than a `Fraction`. `value` is the number
    that was read, in the slot's unit, and `chosen` the options. `mistake` is the named mistake that it matches.
    `doubt` is something about its reading that the teacher should be told.
    """

    question: str
    raw: str
    verdict: Verdict
    exact: str = "0"
    diagnosis: str = ""
    value: float | None = None
    chosen: str = ""
    mistake: str = ""
    doubt: str = ""

    @property
    def marks(self) -> Fraction:
        return Fraction(self.exact)

    def give(self, marks: Fraction, slot: Slot) -> None:
        """Set the marks, and the verdict that goes with them."""
        self.exact = str(marks)
        if marks > 0:
            self.verdict = "correct" if marks == slot.worth else "partial"
        elif self.verdict != "blank":
            self.verdict = "wrong"


class Script(Struct, frozen=True, gc=False, eq=False):
    """One student's marked paper, which is a `row` of the class's `tallies`.

    `variants` names the paper of each question, where they come from several.
    """

    roll: str
    name: str
    paper: str
    score: Fraction
    email: str
    absent: bool
    variants: tuple[str, ...]
    tallies: Tallies
    row: int

    @property
    def responses(self) -> tuple[Response, ...]:
        return tuple(map(self.tallies.distinct.__getitem__, self.tallies.positions[self.row].tolist()))

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        return tuple(each.verdict for each in self.responses)

    @property
    def exacts(self) -> tuple[str, ...]:
        return tuple(each.exact for each in self.responses)

    def count(self, verdict: str) -> int:
        return self.verdicts.count(verdict)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Script) and self._content() == other._content()

    def __hash__(self) -> int:
        return hash(self._content())

    def _content(self) -> tuple[object, ...]:
        return self.roll, self.name, self.paper, self.score, self.email, self.responses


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

    @property
    def tallies(self) -> Tallies:
        return self.scripts[0].tallies

    @cached_property
    def present_rows(self) -> list[int]:
        return [script.row for script in self.present]

    @cached_property
    def present_scores(self) -> list[float]:
        return [script.score.numerator / script.score.denominator for script in self.present]

    @property
    def alarms(self) -> list[Notice]:
        return [notice for notice in self.notices if notice.kind in ALARMS]

    @cached_property
    def present(self) -> list[Script]:
        return [script for script in self.scripts if not script.absent]
