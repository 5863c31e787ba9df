"""Set an exam and write its files."""

import secrets
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from numbers import Integral
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from gatesmith.bank.library import Bank, load_bank
from gatesmith.bank.schema import FORMS, TYPES
from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.blueprint import Blueprint, BlueprintSpec, PickSpec, read_blueprint
from gatesmith.exam.building import build_exam
from gatesmith.exam.stored import FILE, Exam, encode_exam, read_exam
from gatesmith.files.output import file_names, staged
from gatesmith.jobs import PathName, Progress, quietly, several
from gatesmith.people.columns import Wanted
from gatesmith.people.rolls import is_at_risk
from gatesmith.people.roster import read_roster
from gatesmith.render.pdf.exam import has_readings, write_key, write_papers, write_solutions
from gatesmith.render.pdf.fonts import names_note, unprintable
from gatesmith.render.sheets import answers_csv, key_csv

DEFAULT_QUESTIONS = 10
_ANSWERS = "answers.csv"
# What belongs to one exam, and must not be left beside another.
_BELONGINGS = (
    FILE,
    _ANSWERS,
    "papers.pdf",
    "key.pdf",
    "key.csv",
    "solutions.pdf",
    "papers",
    "solutions",
    "results",
    "answer-sheets.pdf",
)
# These still hold when papers are only added, as for a late student.
_DECISIONS = ("corrections.yaml", "scan-review", "scanned-answers.csv")


@dataclass(frozen=True)
class Generated:
    """What `generate` made. `notes` are for the teacher to read."""

    folder: Path
    seed: str
    papers: list[str]
    questions: int
    max_score: float
    files: list[Path]
    notes: list[str]


def generate(
    out: PathName,
    blueprint: PathName | None = None,
    *,
    topics: Iterable[str] = (),
    templates: Iterable[str] = (),
    types: Iterable[str] = (),
    subjects: Iterable[str] = (),
    forms: Iterable[str] = (),
    questions: int | None = None,
    papers: int | None = None,
    roster: PathName | None = None,
    roll_column: str | int | None = None,
    name_column: str | int | None = None,
    sheet: str | int | None = None,
    seed: int | str | None = None,
    title: str | None = None,
    page_size: str | None = None,
    solutions: bool = False,
    answer_sheets: bool = False,
    split: bool = False,
    compact: bool = False,
    force: bool = False,
    banks: Iterable[PathName] = (),
    workers: int = 1,
    progress: Progress = quietly,
) -> Generated:
    """Write an exam's papers, key and blank answers file to the folder `out`, as `gatesmith generate` does."""
    for name, count in (("questions", questions), ("papers", papers), ("workers", workers)):
        if not isinstance(count, Integral | None):
            raise GatesmithError(f"'{name}' is a whole number, not {count!r}.")
    folder, bank = Path(out), load_bank(*several(banks))
    pick = PickSpec(
        template=several(templates), topic=several(topics), subject=several(subjects), count=questions,
        type=_among(types, TYPES, "type"), form=_among(forms, FORMS, "form"),
    )  # fmt: skip
    plan = _plan(blueprint, pick)
    plan = _overridden(plan, title, page_size)
    wanted = Wanted(roll_column, name_column, sheet)
    if not roster and wanted != Wanted():
        raise GatesmithError("--roll-column, --name-column and --sheet describe a roster. Name one with --roster.")
    students, notes = read_roster(Path(roster), wanted) if roster else ([], [])
    if seed is None:
        seed = plan.spec.seed or _earlier_seed(folder) or secrets.randbelow(900_000) + 100_000
    exam = build_exam(plan, bank, str(seed), papers, students)
    stored = encode_exam(exam)
    set_aside = _to_set_aside(folder, stored, exam, force)
    keep_answers = (folder / _ANSWERS).exists() and not set_aside
    with staged(folder, set_aside) as new:
        (new / FILE).write_bytes(stored)
        (new / "key.csv").write_bytes(key_csv(exam))
        if not keep_answers:
            (new / _ANSWERS).write_bytes(answers_csv(exam))
        _write_pdfs(new, exam, bank, solutions, split, compact, workers, progress)
        if answer_sheets:
            from gatesmith.render.pdf.answer_sheet import write_answer_sheets

            write_answer_sheets(new / "answer-sheets.pdf", exam, progress(exam.copies(), "Answer sheets"))
        files = [folder / file.name for file in sorted(new.iterdir())]
    if set_aside:
        place = (folder / next(iter(set_aside.values()))).parent
        notes.append(f"The earlier exam's files are now in {place}: {', '.join(set_aside)}.")
    elif keep_answers:
        notes.append(f"{folder / _ANSWERS} was left as it is.")
    if compact and has_readings(exam, bank):
        notes.append("The papers are not compact, since a question has a chart that must be read at its full size.")
    notes += [f"A key may be wrong. {doubt}" for id in exam.templates for doubt in bank[id].doubts()]
    ids = [paper.id for paper in exam.papers]
    return Generated(folder, exam.seed, ids, len(exam.slots), float(exam.total), files, notes + _print_notes(exam))


def _among(names: Iterable[str], known: tuple[str, ...], what: str) -> list[Any]:
    wanted = [name.lower() for name in several(names)]
    for name in (name for name in wanted if name not in known):
        raise GatesmithError(f"There is no {what} '{name}'. Choose from {listed(known, 'or')}.")
    return wanted


def _plan(file: PathName | None, pick: PickSpec) -> Blueprint:
    if file is not None:
        if pick != PickSpec():
            flags = "--topic, --template, --type and -n, and --subject and --form"
            raise GatesmithError(f"{file} chooses the questions. Leave out {flags}.")
        return read_blueprint(Path(file))
    if pick.count is None and (pick.topic or pick.subject or not pick.template):
        pick.count = max(DEFAULT_QUESTIONS, len(pick.template))
    return Blueprint(BlueprintSpec(questions=[pick]))


def _overridden(plan: Blueprint, title: str | None, page_size: str | None) -> Blueprint:
    size = (page_size or plan.spec.page_size).capitalize()
    if size not in ("A4", "Letter"):
        raise GatesmithError(f"There is no page size '{page_size}'. Choose from A4 or Letter.")
    return Blueprint(replace(plan.spec, title=title or plan.spec.title, page_size=size), plan.document)


def _earlier_seed(folder: Path) -> str | None:
    """Running the command again, to add solutions or a late student, must give the same papers."""
    with suppress(GatesmithError):
        return read_exam(folder).seed
    return None


def _to_set_aside(folder: Path, stored: bytes, exam: Exam, force: bool) -> dict[str, str]:
    """Where the files of a different exam go. Nothing is ever deleted."""
    if not (folder / FILE).is_file() and not (folder / _ANSWERS).is_file():
        return {}
    with suppress(OSError):
        same = (FILE, stored) if (folder / FILE).is_file() else (_ANSWERS, answers_csv(exam))
        if (folder / same[0]).read_bytes() == same[1]:
            return {}
    if not force:
        held = "a different exam" if (folder / FILE).is_file() else f"an {_ANSWERS} of its own"
        raise GatesmithError(
            f"{folder} already holds {held}. Choose another folder, or add --force to replace it; "
            "its files are then kept in a subfolder."
        )
    number = next(each for each in range(1, 10**6) if not (folder / f"replaced-{each}").exists())
    names = _BELONGINGS if _only_adds_papers(folder, exam) else _BELONGINGS + _DECISIONS
    return {name: f"replaced-{number}/{name}" for name in names if (folder / name).exists()}


def _only_adds_papers(folder: Path, exam: Exam) -> bool:
    try:
        earlier = read_exam(folder)
    except GatesmithError:
        return False
    papers = {paper.id: paper for paper in exam.papers}
    return earlier.slots == exam.slots and all(papers.get(paper.id) == paper for paper in earlier.papers)


def _write_pdfs(
    folder: Path, exam: Exam, bank: Bank, solutions: bool, split: bool, compact: bool, workers: int, progress: Progress
) -> None:
    copies = exam.copies()
    write_papers(folder / "papers.pdf", exam, bank, copies, workers, lambda each: progress(each, "Papers"), compact)
    write_key(folder / "key.pdf", exam)
    if solutions:
        write_solutions(
            folder / "solutions.pdf", exam, bank, exam.papers, workers, lambda each: progress(each, "Solutions")
        )
    if not split:
        return
    names = file_names(student.roll if student else paper.id for paper, student in copies)
    for kind in ("papers", "solutions")[: 1 + solutions]:
        (folder / kind).mkdir()
    for name, copy in progress(list(zip(names, copies, strict=True)), "One file each"):
        write_papers(folder / "papers" / f"{name}.pdf", exam, bank, [copy], compact=compact)
        if solutions:
            write_solutions(folder / "solutions" / f"{name}.pdf", exam, bank, [copy[0]])


def _print_notes(exam: Exam) -> list[str]:
    notes = list(filter(None, [names_note({student.roll: student.name for student in exam.students})]))
    if risky := next((student.roll for student in exam.students if is_at_risk(student.roll)), None):
        notes.append(
            f"A spreadsheet would change a roll such as {risky}, so each starts with an apostrophe in {_ANSWERS}. "
            "Leave it there. Read the marks in results.xlsx, which keeps rolls as text."
        )
    heading = exam.heading
    texts = [heading.title, heading.institution, heading.course, heading.date, *heading.instructions]
    if letters := unprintable("".join(texts + [each.title + each.instructions for each in exam.sections])):
        notes.append(f"The fonts cannot print '{letters}', which is in the heading. It is shown as question marks.")
    return notes
