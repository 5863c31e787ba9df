"""What the teacher is told of guesses and doubts."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Notice:
    """Something for the teacher to look at. The kind "unmarked" means that a row got no marks at all."""

    kind: str
    place: str
    roll: str
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message
