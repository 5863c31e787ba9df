"""What a scan found, and what the teacher decided. Both are kept in the exam's folder."""

from pathlib import Path

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.exam.stored import read_versioned

FORMAT = 1
FOLDER = "scan-review"
READINGS, DECISIONS = "readings.json", "decisions.json"


class Reading(Struct, omit_defaults=True):
    """With a `doubt`, `text` is only what could be made out, and `crop` names a picture of it."""

    text: str
    doubt: str = ""
    crop: str = ""


class ScannedPage(Struct):
    """`copy` is the copy's code, and `readings` are by label."""

    place: str
    copy: str
    number: int
    readings: dict[str, Reading]


class Scan(Struct):
    """`out` is the answers file, and `written` a digest of what was last put in it."""

    format: int
    out: str
    written: str
    pages: list[ScannedPage]
    faults: list[tuple[str, str]]


class Decisions(Struct):
    """The teacher's answers, by sheet and label. No scan ever changes them."""

    format: int = FORMAT
    answers: dict[str, dict[str, str]] = {}


def read_scan(folder: Path) -> Scan:
    path = folder / FOLDER / READINGS
    if not path.is_file():
        raise GatesmithError(f"{folder} has no scans to review. Run 'gatesmith scan' first.")
    return read_versioned(path, Scan, FORMAT, "Scan the sheets again.")


def read_decisions(folder: Path) -> Decisions:
    path = folder / FOLDER / DECISIONS
    mend = "Restore it from a copy, or delete it and settle the doubts again."
    return read_versioned(path, Decisions, FORMAT, mend) if path.is_file() else Decisions()
