"""Compare what gatesmith wrote with the truth, and decide whether it told the teacher of each difference."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from model import Case

RIGHT, FLAGGED, REFUSED, SILENT, CRASHED = VERDICTS = ("right", "flagged", "refused", "silently wrong", "crashed")


@dataclass(frozen=True)
class Difference:
    text: str
    told: bool


@dataclass(frozen=True)
class Outcome:
    verdict: str
    detail: str = ""


def read_rows(path: Path) -> list[dict[str, str]]:
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def bare(roll: str) -> str:
    """An id from one of gatesmith's CSV files, without whatever guards it from a spreadsheet."""
    return re.sub(r"^\W+|\W+$", "", roll).upper()


def names(note: str, words: Iterable[str]) -> bool:
    """Whether the note holds one of these words or phrases, whole."""
    phrases = [re.escape(" ".join(word.split())) for word in words if word.strip()]
    return any(re.search(rf"(?<!\w){phrase}(?!\w)", " ".join(note.split()), re.I) for phrase in phrases)


def explained(case: Case, notes: Sequence[str]) -> bool:
    """Whether a note names the cause for which students cannot be told apart."""
    return any(re.search(cause, note, re.I) for cause in case.causes for note in notes)


def conclude(differences: Sequence[Difference]) -> Outcome:
    if not differences:
        return Outcome(RIGHT)
    untold = [difference for difference in differences if not difference.told]
    shown = untold or differences
    more = f" (and {len(shown) - 1} more)" if len(shown) > 1 else ""
    return Outcome(SILENT if untold else FLAGGED, shown[0].text + more)
