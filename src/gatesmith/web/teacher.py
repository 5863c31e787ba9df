"""Set and mark an exam with no terminal. Each exam has a numbered folder in the data folder."""

import re
import shutil
import tempfile
import threading
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, flash, redirect, render_template, request, send_from_directory, url_for
from flask.typing import ResponseReturnValue

from gatesmith.errors import GatesmithError
from gatesmith.exam.blueprint import shipped_blueprints, shipped_titles
from gatesmith.exam.choosing import MAX_QUESTIONS
from gatesmith.exam.stored import FILE, read_exam, read_heading
from gatesmith.files.output import file_names
from gatesmith.jobs.generate import generate
from gatesmith.jobs.grade import grade
from gatesmith.scan.record import FOLDER, READINGS
from gatesmith.web.context import chosen, site, whole_number

pages = Blueprint("teacher", __name__, url_prefix="/teacher")

MOST_PAPERS = 1000
EXAM_FILES = {
    "papers.pdf": "Question papers",
    "answer-sheets.pdf": "Answer sheets",
    "key.pdf": "Answer key",
    "solutions.pdf": "Worked solutions",
    "answers.csv": "Blank table for the answers",
}
RESULT_FILES = {
    "results/results.xlsx": "Marks, as a workbook",
    "results/scores.csv": "Marks, as CSV",
    "results/gradebook-moodle.csv": "Gradebook for Moodle",
    "results/gradebook-canvas.csv": "Gradebook for Canvas",
}
# reportlab's fonts are shared, and cannot serve two documents at once.
ONE_JOB = threading.Lock()


def exam_folder(number: int) -> Path:
    folder = (not number and site().exam) or site().home / "exams" / str(number)
    return folder if (folder / FILE).is_file() else abort(404)


@contextmanager
def uploads(field: str, keep_in: Path | None = None) -> Iterator[list[Path]]:
    """The files sent, under harmless names, for one job at a time. Errors name them without their folder."""
    sent = [each for each in request.files.getlist(field) if each.filename]
    with ONE_JOB, tempfile.TemporaryDirectory() as scratch:
        folder = _new_folder(keep_in) if keep_in and sent else Path(scratch)
        named = [re.fullmatch(r"(?s)(.*?)(\.\w{1,8})?", each.filename or "") or abort(400) for each in sent]
        files = [
            folder / f"{stem}{name[2] or ''}" for stem, name in zip(file_names(n[1] for n in named), named, strict=True)
        ]
        for each, file in zip(sent, files, strict=True):
            each.save(file)
        try:
            yield files
        except GatesmithError as error:
            raise GatesmithError(
                _in_the_pages_words(re.sub(rf"{re.escape(str(folder))}[\\/]", "", str(error)))
            ) from None


def _columns() -> dict[str, Any]:
    return {key: request.form.get(key, "").strip()[:200] or None for key in ("roll_column", "name_column", "sheet")}


def _in_the_pages_words(message: str) -> str:
    return re.sub(
        r"--(roll|name)-column|--sheet", lambda m: f"'{(f'{m[1]} column' if m[1] else 'sheet').capitalize()}'", message
    )


def _new_folder(parent: Path) -> Path:
    for number in count(1):
        with suppress(FileExistsError):
            (parent / str(number)).mkdir(parents=True)
            break
    return parent / str(number)


@pages.get("")
def home() -> str:
    exams = {}
    for file in (site().home / "exams").glob(f"*/{FILE}"):
        with suppress(ValueError):
            exams[int(file.parent.name)] = read_heading(file).title, file.stat().st_mtime
    return render_template(
        "teacher.html",
        exams=exams,
        topics=site().bank.topics(),
        subjects=site().bank.subjects(),
        blueprints=shipped_titles(),
    )


@pages.post("")
def create() -> ResponseReturnValue:
    blueprint = shipped_blueprints().get(request.form.get("blueprint", ""))
    size = whole_number("questions", 10, MAX_QUESTIONS)
    with uploads("roster") as rosters:
        papers = None if rosters else whole_number("papers", 1, MOST_PAPERS)
        folder = _new_folder(site().home / "exams")
        try:
            made = generate(
                folder,
                blueprint,
                topics=() if blueprint else chosen("topic"),
                subjects=() if blueprint else chosen("subject"),
                forms=() if blueprint else chosen("form"),
                types=() if blueprint else chosen("type"),
                questions=None if blueprint else size,
                papers=papers,
                roster=rosters[0] if rosters else None,
                **(_columns() if rosters else {}),
                title=request.form.get("title", "").strip()[:200] or None,
                solutions="solutions" in request.form,
                answer_sheets="answer_sheets" in request.form,
                banks=site().banks,
            )
        except GatesmithError:
            folder.rmdir()
            raise
    for note in made.notes:
        flash(_in_the_pages_words(note.replace(str(rosters[0]), rosters[0].name) if rosters else note))
    return redirect(url_for(".exam", number=int(folder.name)), 303)


@pages.get("/<int:number>")
def exam(number: int) -> str:
    folder = exam_folder(number)
    files, results = (
        {name: what for name, what in each.items() if (folder / name).is_file()} for each in (EXAM_FILES, RESULT_FILES)
    )
    return render_template(
        "exam.html", number=number, exam=read_exam(folder), folder=folder, files=files, results=results,
        feedback=(folder / "results" / "feedback").is_dir(), scanned=(folder / FOLDER / READINGS).is_file(),
    )  # fmt: skip


@pages.post("/<int:number>/grade")
def mark(number: int) -> ResponseReturnValue:
    folder = exam_folder(number)
    with uploads("answers", keep_in=folder / "uploads") as files:
        if not files:
            raise GatesmithError("Choose a file of answers first.")
        mark_files(folder, files)
    return redirect(url_for(".exam", number=number, _anchor="results"), 303)


def mark_files(folder: Path, files: list[Path]) -> None:
    results = grade(folder, files, feedback="feedback" in request.form, **_columns())
    for alarm in results.alarms[:3]:
        flash(alarm.message)
    unmarked = sum(notice.kind == "unmarked" for notice in results.notices)
    said = f"Students marked: {len(results.present)}. Things to look at in the report: {len(results.notices)}."
    flash(said + f" Rows that could not be marked: {unmarked}." * bool(unmarked))


@pages.get("/<int:number>/report")
def report(number: int) -> Response:
    """The report is one file with its own style sheet, which the policy admits by its hash."""
    file = exam_folder(number) / "results" / "report.html"
    page = file.read_text(encoding="utf-8") if file.is_file() else abort(404)
    digest = b64encode(sha256(page.partition("<style>")[2].partition("</style>")[0].encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'sha256-{digest}'; base-uri 'none'; frame-ancestors 'none'"
    return Response(page, headers={"Content-Security-Policy": policy})


@pages.get("/<int:number>/feedback.zip")
def feedback(number: int) -> Response:
    folder = exam_folder(number) / "results" / "feedback"
    with tempfile.TemporaryDirectory() as scratch:
        archive = shutil.make_archive(f"{scratch}/feedback", "zip", folder if folder.is_dir() else abort(404))
        return Response(Path(archive).read_bytes(), mimetype="application/zip")


@pages.get("/<int:number>/files/<path:name>")
def download(number: int, name: str) -> Response:
    if name not in EXAM_FILES | RESULT_FILES:
        abort(404)
    return send_from_directory(exam_folder(number), name, as_attachment=True)
