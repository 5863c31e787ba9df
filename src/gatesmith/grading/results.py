"""What grading finds."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

Verdict = Literal["correct", "partial", "wrong", "blank", "unreadable"]


@dataclass(frozen=True, slots=True)
class Response:
    """One answer: as it was typed, and as it was marked."""

    question: str
    raw: str
    verdict: Verdict
    marks: Fraction
    diagnosis: str = ""


@dataclass(frozen=True)
class Script:
    """One student's marked paper."""

    roll: str
    name: str
    paper: str
    responses: tuple[Response, ...]

    @cached_property
    def score(self) -> Fraction:
        return sum((each.marks for each in self.responses if each.marks), Fraction())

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
    scripts: list[Script]
    max_score: Fraction
    notices: list[Notice]
