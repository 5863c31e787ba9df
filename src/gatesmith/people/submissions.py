"""One row of an answers file."""

from typing import Literal

from msgspec import Struct

_BLANKS = frozenset(
    ("", "na", "n/a", "n.a.", "n.a", "blank", "skip", "skipped", "notattempted", "notanswered", "unanswered")
)


def is_blank(text: str) -> bool:
    return text.replace(" ", "").strip("-_–—\u00a0\t\n").lower() in _BLANKS


class Submission(Struct, gc=False, omit_defaults=True):
    """One attempt as it was handed in, with an answer for each question.

    `variants` names the paper of each answer, where they come from several. `time` is the timestamp as written.
    Rows with one roll are attempts by one student only if they also have the same `claimant`.
    """

    place: str
    roll: str
    name: str
    paper: str
    email: str
    answers: list[str]
    decimal_mark: Literal[".", ",", ""] = "."
    variants: tuple[str, ...] = ()
    time: str = ""
    unfinished: bool = False
    claimant: int = 0

    @property
    def is_empty(self) -> bool:
        return all(map(is_blank, self.answers))

    @property
    def label(self) -> str:
        """What stands for the student in the results."""
        return self.roll or (self.name if self.variants else "") or self.paper

    @property
    def source(self) -> str:
        """The file, or the sheet."""
        return self.place.rpartition(", row ")[0]
