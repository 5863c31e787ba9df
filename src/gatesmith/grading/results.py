"""What grading finds."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Literal

from msgspec import Struct

from gatesmith.exam.stored import Exam, Marking, Slot

Verdict = Literal["correct", "partial", "wrong", "blank", "unreadable"]

VERDICTS: tuple[Verdict, ...] = ("correct", "partial", "wrong", "blank", "unreadable")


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
        return total_of((self.exact,))

    def give(self, marks: Fraction, slot: Slot) -> None:
        """Set the marks, and the verdict that goes with them."""
        self.exact = str(marks)
        if marks > 0:
            self.verdict = "correct" if marks == slot.worth else "partial"
        elif self.verdict != "blank":
            self.verdict = "wrong"


@lru_cache(maxsize=100_000)
def total_of(exacts: tuple[str, ...], floor: bool = False) -> Fraction:
    """Adding fractions is slow. Sorted, the marks of a class's scripts are of few kinds."""
    total = sum((Fraction(each) * exacts.count(each) for each in set(exacts)), Fraction())
    return max(total, Fraction()) if floor else total


class Script(Struct, frozen=True, gc=False):
    """One student's marked paper. `verdicts` and `exacts` repeat those of its responses, for quick counting."""

    roll: str
    name: str
    paper: str
    responses: tuple[Response, ...]
    verdicts: tuple[Verdict, ...]
    exacts: tuple[str, ...]
    score: Fraction
    email: str = ""
    absent: bool = False

    def count(self, verdict: str) -> int:
        return self.verdicts.count(verdict)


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
