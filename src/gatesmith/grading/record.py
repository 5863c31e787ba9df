"""What `grade` keeps for `regrade`: the answers as they were handed in, and the marks last given."""

from collections import defaultdict
from hashlib import blake2b
from pathlib import Path

import msgspec
from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.exam.stored import Exam, Marking, read_versioned
from gatesmith.people.attempts import Attempt
from gatesmith.people.notices import Notice
from gatesmith.people.rolls import roll_key
from gatesmith.people.submissions import Submission

FORMAT = 1
FILE = "record.json"


class Marks(Struct, gc=False):
    """A script's score and the marks of each answer, as fractions."""

    roll: str
    name: str
    score: str
    each: list[str]


class Record(Struct):
    """`exam` is a fingerprint of the keys. `notices` are those that came of reading the files.

    `parted` is false in a record whose submissions do not state their claimants.
    """

    format: int
    exam: str
    marking: Marking
    attempt: Attempt
    submissions: list[Submission]
    notices: list[Notice]
    marks: list[Marks] = []
    parted: bool = False


def fingerprint(exam: Exam) -> str:
    keys = [[paper.id, *(draw.key for draw in paper.draws)] for paper in exam.papers]
    return blake2b(msgspec.json.encode(keys), digest_size=8).hexdigest()


class _Scheme(Struct):
    marking: Marking


def earlier_marking(folder: Path) -> Marking | None:
    """The scheme of the results that are in a folder, if any can be read."""
    try:
        return msgspec.json.decode((folder / FILE).read_bytes(), type=_Scheme).marking
    except (OSError, msgspec.MsgspecError):
        return None


def read_record(folder: Path, exam: Exam) -> Record:
    path = folder / FILE
    if not path.is_file():
        raise GatesmithError(f"{folder} holds no results. Run 'gatesmith grade' first, or name their folder with -o.")
    record = read_versioned(path, Record, FORMAT, "Grade the answer files again.")
    if record.exam != fingerprint(exam):
        raise GatesmithError(f"{path} belongs to another exam. Grade the answer files again.")
    if not record.parted:
        _part_by_names(record)
    return record


def _part_by_names(record: Record) -> None:
    """Such a record was marked by this rule, and must keep its marks: where names differ, every row counts."""
    by_roll = defaultdict(list)
    for sent in record.submissions:
        by_roll[roll_key(sent.roll) or sent.place].append(sent)
    kept = []
    for rows in by_roll.values():
        filled = [sent for sent in rows if not sent.is_empty] or rows
        names = [set(sent.name.casefold().replace(",", " ").split()) for sent in filled if sent.name]
        if any(not (name <= names[0] or names[0] <= name) for name in names):
            for number, sent in enumerate(filled):
                sent.claimant = number
            message = f"The roll {rows[0].roll} is repeated with different names, so every row is marked."
            record.notices.append(Notice("repeated roll", "; ".join(s.place for s in rows), rows[0].roll, message))
            rows = filled + [sent for sent in rows if sent.is_empty and filled is not rows]
        kept += rows
    record.submissions, record.parted = kept, True
