"""Read scans into an answers file, and write it again as the teacher settles its doubts."""

import shutil
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from hashlib import blake2b
from pathlib import Path

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.exam.layout import ROLL
from gatesmith.exam.stored import Exam, exam_folder, read_exam
from gatesmith.files.output import staged, staged_file
from gatesmith.grading.typed import normalised, read_letters, read_number
from gatesmith.jobs import PathName, Progress, quietly, several
from gatesmith.people.notices import Notice
from gatesmith.people.rolls import MAX_LABEL
from gatesmith.people.submissions import is_blank
from gatesmith.render.sheets import answers_csv
from gatesmith.scan import record
from gatesmith.scan.answers import Sheet, answers_file, gather
from gatesmith.scan.record import Scan, ScannedPage
from gatesmith.workers import cores

DEFAULT_NAME = "scanned-answers.csv"
INSTALL = 'Reading scans needs the extra "scan". Run: pip install "gatesmith[scan]"'


@dataclass(frozen=True)
class Scanned:
    """`file` is the answers file. `doubts` counts the answers that wait for the teacher."""

    file: Path
    pages: int
    sheets: list[Sheet]
    notices: list[Notice]

    @property
    def doubts(self) -> int:
        return sum(len(sheet.open_doubts) for sheet in self.sheets)


def can_scan() -> bool:
    try:
        import gatesmith.scan.reader  # noqa: F401
    except ImportError:
        return False
    return True


def scan(
    exam: PathName,
    scans: PathName | Iterable[PathName],
    out: PathName | None = None,
    *,
    annotate: bool = False,
    force: bool = False,
    progress: Progress = quietly,
) -> Scanned:
    """Read the answer sheets of the exam in a folder, as `gatesmith scan` does."""
    if not can_scan():
        raise GatesmithError(INSTALL)
    folder = exam_folder(Path(exam))
    issued, decisions, kept = read_exam(folder), record.read_decisions(folder), folder / record.FOLDER
    file = Path(out) if out is not None else folder / DEFAULT_NAME
    if file.suffix.lower() != ".csv":
        raise GatesmithError(f"{file} is the wrong kind of file for the answers. End its name with .csv.")
    if not force:
        _check_ours(file, issued, folder)
    with staged(kept) as new:
        pages, faults = _read_pages(issued, [Path(each) for each in several(scans)], new, kept, annotate, progress)  # type: ignore[arg-type]
        if not pages:
            raise GatesmithError("\n".join(["No answer sheet could be read.", *map(": ".join, faults[:20])]))
        found = Scan(record.FORMAT, _from_folder(file, folder), "", pages, faults)
        sheets, notices = gather(issued, found, decisions)
        _write(answers_file(issued, sheets), file, found, new)
        for name in ("crops", "sheets"):
            shutil.rmtree(kept / name, ignore_errors=True)
    return Scanned(file, len(pages), sheets, notices)


def _read_pages(
    exam: Exam, paths: list[Path], new: Path, kept: Path, annotate: bool, progress: Progress
) -> tuple[list[ScannedPage], list[tuple[str, str]]]:
    """Threads are enough, since the image libraries do their work outside Python's lock."""
    from gatesmith.scan.pages import PageError, files_in, pages_of
    from gatesmith.scan.reader import Reader

    reader, pages = Reader(exam, new, annotate), [page for file in files_in(paths, kept) for page in pages_of(file)]

    def read(at: int) -> ScannedPage | tuple[str, str]:
        try:
            return reader.read(pages[at], at + 1)
        except PageError as error:
            return pages[at].place, str(error)

    workers = ThreadPoolExecutor(cores())
    try:
        done = [each.result() for each in progress([workers.submit(read, at) for at in range(len(pages))], "Reading")]
    finally:
        workers.shutdown(cancel_futures=True)
    return [each for each in done if isinstance(each, ScannedPage)], [each for each in done if isinstance(each, tuple)]


def _from_folder(file: Path, folder: Path) -> str:
    """A file inside the exam's folder is found again if the folder is moved."""
    file, folder = file.resolve(), folder.resolve()
    return (file.relative_to(folder) if file.is_relative_to(folder) else file).as_posix()


def _digest(data: bytes) -> str:
    return blake2b(data, digest_size=8).hexdigest()


def _check_ours(file: Path, exam: Exam, folder: Path) -> None:
    if not file.is_file() or not (held := file.read_bytes()) or held == answers_csv(exam):
        return
    if not (folder / record.FOLDER / record.READINGS).is_file() or record.read_scan(folder).written != _digest(held):
        raise GatesmithError(
            f"{file} holds answers that the last scan did not write. Move it away, or scan with another -o or --force."
        )


def _write(answers: bytes, file: Path, found: Scan, new: Path) -> None:
    found.written = _digest(answers)
    (new / record.READINGS).write_bytes(msgspec.json.encode(found))
    with staged_file(file) as draft:
        draft.write_bytes(answers)


def last_scan(folder: Path) -> Scanned:
    found = record.read_scan(folder)
    return Scanned(
        folder / found.out, len(found.pages), *gather(read_exam(folder), found, record.read_decisions(folder))
    )


def settle(folder: Path, answers: Mapping[tuple[str, str], str]) -> dict[tuple[str, str], str]:
    """Store the teacher's answers, by sheet and label, and write the answers file again.

    Returns what is wrong with each that could not be taken.
    """
    exam, found, decisions = read_exam(folder), record.read_scan(folder), record.read_decisions(folder)
    _check_ours(folder / found.out, exam, folder)
    types, faults = {slot.label: slot.type for slot in exam.slots}, {}
    for (sheet, label), typed in answers.items():
        try:
            decisions.answers.setdefault(sheet, {})[label] = _understood(normalised(typed), types.get(label, ROLL))
        except GatesmithError as error:
            faults[sheet, label] = str(error)
    with staged(folder / record.FOLDER) as new:
        (new / record.DECISIONS).write_bytes(msgspec.json.encode(decisions))
        _write(answers_file(exam, gather(exam, found, decisions)[0]), folder / found.out, found, new)
    return faults


def _understood(text: str, kind: str) -> str:
    if is_blank(text) or kind == ROLL:
        return "" if is_blank(text) else text[:MAX_LABEL]
    if kind == "NAT":
        if read_number(text) is None:
            raise GatesmithError("Type one number.")
        return text
    letters = read_letters(text)
    if not letters or (kind == "MCQ" and len(letters) > 1):
        raise GatesmithError(f"Type {'one letter' if kind == 'MCQ' else 'letters'} from A to D.")
    return ";".join(sorted(letters))
