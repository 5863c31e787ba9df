"""What grading finds."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Literal

from msgspec import Struct

from gatesmith.exam.stored import Exam, Marking, Slot
from gatesmith.people.notices import Notice

Verdict = Literal["correct", "partial", "wrong", "blank", "unreadable"]

VERDICTS: tuple[Verdict, ...] = ("correct", "partial", "wrong", "blank", "unreadable")
# Kinds of notice that cast doubt on the marks themselves, and so are said before them.
ALARMS = ("other exam", "shifted", "other paper")


class Response(Struct, gc=False, eq=False):
    """One answer: as it was typed, and as it was marked. Students who gave the same answer share one.

    `exact` is the marks as a fraction in text, which is far quicker to hash than a `Fraction`. `value` is the number
    that was read, in the slot's unit, and `chosen` the options. `mistake` is the named mistake that it matches.
    `doubt` is something about its reading that the teacher should be told. `code` is the number in the box, or
    one that stands for the options, by which it is compared with other keys.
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
    code: float = math.nan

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
    """One student's marked paper. `verdicts` and `exacts` repeat those of its responses, for quick counting.

    `variants` names the paper of each question, where they come from several.
    """

    roll: str
    name: str
    paper: str
    responses: tuple[Response, ...]
    verdicts: tuple[Verdict, ...]
    exacts: tuple[str, ...]
    score: Fraction
    email: str = ""
    absent: bool = False
    variants: tuple[str, ...] = ()

    def count(self, verdict: str) -> int:
        return self.verdicts.count(verdict)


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
    def alarms(self) -> list[Notice]:
        return [notice for notice in self.notices if notice.kind in ALARMS]

    @cached_property
    def present(self) -> list[Script]:
        return [script for script in self.scripts if not script.absent]
