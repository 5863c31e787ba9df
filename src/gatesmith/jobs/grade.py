"""Mark answer files against a stored exam, apply corrections, and write the results."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from operator import attrgetter
from pathlib import Path
from typing import get_args

import msgspec

from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError
from gatesmith.exam import stored
from gatesmith.exam.posing import Posed
from gatesmith.exam.schemes import Changes, changed
from gatesmith.files.output import csv_bytes, file_names, staged
from gatesmith.grading import corrections as disputes
from gatesmith.grading import record as records
from gatesmith.grading.classes import mark_class
from gatesmith.grading.collecting import collect
from gatesmith.grading.record import Marks, Record
from gatesmith.grading.results import Results
from gatesmith.grading.statistics import statistics_of
from gatesmith.jobs import PathName, Progress, quietly, several
from gatesmith.people.attempts import Attempt
from gatesmith.people.columns import Wanted
from gatesmith.people.notices import Notice
from gatesmith.render import sheets
from gatesmith.render.html.report import report_html
from gatesmith.render.workbook import MOST_STUDENTS, write_workbook

_CSV_FILES = {
    "scores.csv": sheets.scores_csv,
    "responses.csv": sheets.responses_csv,
    "attention.csv": sheets.attention_csv,
    "gradebook-moodle.csv": sheets.moodle_csv,
    "gradebook-canvas.csv": sheets.canvas_csv,
}
_WORKBOOK, _CHANGES, _FEEDBACK = "results.xlsx", "changes.csv", "feedback"


@dataclass(frozen=True)
class Change:
    """A student whose marks a regrade changed, and the questions in which."""

    roll: str
    name: str
    before: Fraction
    after: Fraction
    questions: list[str]


def results_folder(exam: PathName, out: PathName | None) -> Path:
    return Path(out) if out is not None else stored.exam_folder(Path(exam)) / "results"


def grade(
    exam: PathName,
    answers: PathName | Iterable[PathName],
    out: PathName | None = None,
    *,
    attempt: Attempt = "last",
    marking: Changes | None = None,
    feedback: bool = False,
    roll_column: str | int | None = None,
    name_column: str | int | None = None,
    sheet: str | int | None = None,
    progress: Progress = quietly,
) -> Results:
    """Mark the answers to the exam in a folder and write the results, as `gatesmith grade` does."""
    folder = results_folder(exam, out)
    files = list(dict.fromkeys(Path(file) for file in several(answers)))  # type: ignore[arg-type]
    for file in files:
        if file.name.lower() in (*_CSV_FILES, _WORKBOOK) and file.resolve().parent == folder.resolve():
            raise GatesmithError(f"The results would replace {file}. Rename it, or choose another folder with -o.")
    issued = stored.read_exam(stored.exam_folder(Path(exam)))
    wanted = Wanted(roll_column, name_column, sheet, issued)
    record = collect(issued, files, wanted, changed(issued.marking, marking or {}), _checked(attempt))
    results = _marked(issued, record, stored.exam_folder(Path(exam)) / disputes.FILE, required=False)
    if record.marking == issued.marking and records.earlier_marking(folder) not in (None, record.marking):
        message = "The earlier results were marked with other options. These follow the exam's own scheme."
        results.notices.append(Notice("file", "", "", message))
    with staged(folder) as new:
        _write(new, record, results, feedback or (folder / _FEEDBACK).is_dir(), progress)
    return results


def regrade(
    exam: PathName,
    out: PathName | None = None,
    *,
    corrections: PathName | None = None,
    attempt: Attempt | None = None,
    marking: Changes | None = None,
    feedback: bool = False,
    progress: Progress = quietly,
) -> tuple[Results, list[Change]]:
    """Mark the stored answers again under the corrections, as `gatesmith regrade` does."""
    folder, issued = results_folder(exam, out), stored.read_exam(stored.exam_folder(Path(exam)))
    record = records.read_record(folder, issued)
    before = record.marks
    record.marking, record.attempt = changed(record.marking, marking or {}), _checked(attempt or record.attempt)
    file = Path(corrections) if corrections is not None else stored.exam_folder(Path(exam)) / disputes.FILE
    results = _marked(issued, record, file, required=corrections is not None)
    labels = [slot.label for slot in issued.slots]
    changes = [
        Change(
            new.roll,
            new.name,
            Fraction(old.score),
            Fraction(new.score),
            [label for label, was, now in zip(labels, old.each, new.each, strict=True) if was != now],
        )
        for old, new in zip(before, record.marks, strict=False)
        if (old.score, old.each) != (new.score, new.each)
    ]
    with staged(folder) as staging:
        _write(staging, record, results, feedback or (folder / _FEEDBACK).is_dir(), progress)
        (staging / _CHANGES).write_bytes(csv_bytes(CHANGE_COLUMNS, map(change_row, changes)))
    return results, changes


CHANGE_COLUMNS = ("roll", "name", "questions", "before", "after")


def change_row(change: Change) -> tuple[str, ...]:
    return change.roll, change.name, " ".join(change.questions), *map(sheets.marks_text, (change.before, change.after))


def _checked(attempt: Attempt) -> Attempt:
    if attempt not in get_args(Attempt):
        raise GatesmithError(f"There is no attempt '{attempt}'. Choose from first, last or best.")
    return attempt


def _marked(exam: stored.Exam, record: Record, file: Path, required: bool) -> Results:
    """Mark the record's answers, and note the marks in it."""
    corrections = disputes.Corrections()
    if required or file.is_file():
        corrections = disputes.read_corrections(file, exam, {sent.label for sent in record.submissions})
    results = mark_class(exam, record, corrections)
    exacts = results.tallies.facts(attrgetter("exact"))[results.tallies.positions].tolist()
    scores = sheets.of_scores(str, results.scripts)
    record.marks = [
        Marks(s.roll, s.name, score, each) for s, score, each in zip(results.scripts, scores, exacts, strict=True)
    ]
    return results


def _write(folder: Path, record: Record, results: Results, feedback: bool, progress: Progress) -> None:
    templates = results.exam.stored_templates()
    if feedback:
        _write_feedback(folder / _FEEDBACK, results, templates, progress)
    if len(results.scripts) > MOST_STUDENTS:
        message = f"With over {MOST_STUDENTS:,} students, the workbook has only the questions. The CSV files have all."
        results.notices.append(Notice("file", "", "", message))
    exam, statistics = results.exam, statistics_of(results)
    questions = {
        slot.label: Posed(templates[slot.template], slot, draw)
        for slot, draw in zip(exam.slots, exam.papers[0].draws, strict=True)
    }
    (folder / records.FILE).write_bytes(msgspec.json.encode(record))
    (folder / "report.html").write_text(report_html(results, statistics, questions), encoding="utf-8")
    write_workbook(folder / _WORKBOOK, results, statistics, questions)
    for name, write in _CSV_FILES.items():
        (folder / name).write_bytes(write(results))


def _write_feedback(folder: Path, results: Results, templates: Mapping[str, Template], progress: Progress) -> None:
    from gatesmith.render.pdf.feedback import write_feedback
    from gatesmith.render.pdf.fonts import names_note

    folder.mkdir()
    scripts = results.present
    for script, name in progress(
        list(zip(scripts, file_names(each.roll for each in scripts), strict=True)), "Feedback"
    ):
        write_feedback(folder / f"{name}.pdf", results, script, templates)
    if note := names_note({script.roll: script.name for script in scripts}):
        results.notices.append(Notice("font", "", "", note))
