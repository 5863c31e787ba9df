"""What `grade` keeps for `regrade`: the answers as they were handed in, and the marks last given."""

from collections.abc import Sequence
from hashlib import blake2b
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.stored import Exam, Marking, read_versioned
from gatesmith.grading.answers import Submission, read_submissions
from gatesmith.grading.register import Register
from gatesmith.grading.results import Notice

FORMAT = 1
FILE = "record.json"

Attempt = Literal["first", "last", "best"]


class Marks(Struct, gc=False):
    """A script's score and the marks of each answer, as fractions."""

    roll: str
    name: str
    score: str
    each: tuple[str, ...]


class Record(Struct):
    """`exam` is a fingerprint of the keys. `notices` are those that came of reading the files."""

    format: int
    exam: str
    marking: Marking
    attempt: Attempt
    submissions: list[Submission]
    notices: list[Notice]
    marks: list[Marks] = []


def fingerprint(exam: Exam) -> str:
    keys = [[paper.id, *(draw.key for draw in paper.draws)] for paper in exam.papers]
    return blake2b(msgspec.json.encode(keys), digest_size=8).hexdigest()


def collect(exam: Exam, files: Sequence[Path], marking: Marking, attempt: Attempt) -> Record:
    """Read the answer files, and settle whose each row is."""
    register = Register(exam)
    submissions: list[Submission] = []
    notices: list[Notice] = []
    for file in files:
        found, said = read_submissions(file, exam)
        notices += said
        submissions += filter(None, map(register.identify, found))
    notices += register.notices
    unmarked = [notice for notice in notices if notice.kind == "unmarked"]
    if all(sent.is_empty for sent in submissions):
        causes = "\n".join(map(str, unmarked[:20]))
        raise GatesmithError(causes or f"There are no answers in {listed(files)}. Fill them in first.")
    reported = {notice.roll for notice in unmarked}
    notices += [notice for notice in register.absent() if notice.roll not in reported]
    return Record(FORMAT, fingerprint(exam), marking, attempt, submissions, notices)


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
    return record
