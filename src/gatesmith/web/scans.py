"""Upload scanned answer sheets, and settle their doubts."""

from flask import Blueprint, Response, flash, redirect, render_template, request, send_from_directory, url_for
from flask.typing import ResponseReturnValue

from gatesmith.errors import GatesmithError, counted
from gatesmith.exam.stored import read_exam
from gatesmith.jobs.scan import Scanned, last_scan, scan, settle
from gatesmith.scan.record import FOLDER
from gatesmith.web.teacher import ONE_JOB, exam_folder, mark_files, uploads

pages = Blueprint("scans", __name__, url_prefix="/teacher/<int:number>")

# Browsers and servers limit the fields of one form.
_MOST_SHOWN = 200


@pages.post("/scans")
def upload(number: int) -> ResponseReturnValue:
    """Every upload so far is read, so that a missing page can be sent by itself."""
    folder = exam_folder(number)
    with uploads("scans", keep_in=folder / "scans") as files:
        if not files:
            raise GatesmithError("Choose the scans first.")
        scan(folder, folder / "scans")
    return redirect(url_for(".review", number=number), 303)


def _doubts(done: Scanned) -> list[tuple[int, str]]:
    """Each as a sheet's position and a label, with those still open first."""
    found = [
        (at, label)
        for at, sheet in enumerate(done.sheets)
        for label, reading in sheet.readings.items()
        if reading.doubt or label in sheet.settled
    ]
    return sorted(found, key=lambda each: each[1] in done.sheets[each[0]].settled)[:_MOST_SHOWN]


@pages.get("/review")
def review(number: int) -> str:
    folder = exam_folder(number)
    done, types = last_scan(folder), {slot.label: slot.type for slot in read_exam(folder).slots}
    return render_template(
        "doubts.html", number=number, done=done, doubts=_doubts(done), types=types, folder=str(folder)
    )


@pages.post("/review")
def decide(number: int) -> ResponseReturnValue:
    folder = exam_folder(number)
    with ONE_JOB:
        sheets = {sheet.id: sheet for sheet in last_scan(folder).sheets}
        typed = {(id, label): request.form.get(f"{id}/{label}", "") for id in sheets for label in sheets[id].readings}
        faults = settle(folder, {place: text for place, text in typed.items() if text.strip()})
        for (id, label), fault in list(faults.items())[:10]:
            flash(f"{sheets[id].who}, {label} is not saved. {fault}")
        done = last_scan(folder)
        if "grade" in request.form and not faults:
            mark_files(folder, [done.file])
            return redirect(url_for("teacher.exam", number=number, _anchor="results"), 303)
    flash(f"Saved, with {counted(done.doubts, 'doubt')} left.")
    return redirect(url_for(".review", number=number), 303)


@pages.get("/crops/<name>")
def crop(number: int, name: str) -> Response:
    return send_from_directory(exam_folder(number) / FOLDER / "crops", name)
