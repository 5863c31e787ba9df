"""The mock test, and its review."""

import secrets
from collections import Counter
from pathlib import Path

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from gatesmith.drill.mocks import Mock, mocks_of, opened_mock, start_mock
from gatesmith.drill.tasks import why_of
from gatesmith.exam.blueprint import read_blueprint, shipped_blueprints, shipped_titles
from gatesmith.web.context import chosen, student

pages = Blueprint("mock", __name__, url_prefix="/mock")

STATUSES = {
    "answered": "Answered",
    "not-answered": "Not answered",
    "not-visited": "Not visited",
    "marked": "Marked for review",
    "answered-marked": "Answered and marked (is scored)",
}


@pages.get("")
def home() -> str:
    return render_template("mocks.html", blueprints=shipped_titles(), mocks=mocks_of(student()))


@pages.post("")
def start() -> ResponseReturnValue:
    file: Path = shipped_blueprints().get(request.form.get("blueprint", "")) or abort(404)
    return redirect(url_for(".screen", id=start_mock(student(), read_blueprint(file), secrets.token_hex(8))), 303)


def _open_page(name: str, mock: Mock) -> str:
    counts = Counter(entry.status for entry in mock.state.entries)
    left = max(0, round(mock.deadline - student().clock()))
    return render_template(name, mock=mock, statuses=STATUSES, counts=counts, left=left)


@pages.get("/<int(max=999999999):id>")
def screen(id: int) -> str:
    with opened_mock(student(), id) as mock:
        pass
    if mock.submitted is not None:
        return render_template("review.html", mock=mock)
    return _open_page("submit.html" if "submit" in request.args else "screen.html", mock)


@pages.post("/<int(max=999999999):id>")
def act(id: int) -> ResponseReturnValue:
    """The form names its own question, so a second tab cannot put an answer in the wrong place."""
    action, now = request.form.get("action", "keep"), student().clock()
    with opened_mock(student(), id) as mock:
        count, at = len(mock.state.entries), request.form.get("at", -1, int)
        if mock.submitted is not None:
            return ("", 409) if action == "keep" else redirect(url_for(".screen", id=id), 303)
        if action == "finish":
            mock.submitted = now
        elif not 0 <= at < count:
            abort(400)
        elif not mock.save(at, "" if action == "clear" else ";".join(chosen("answer"))) and action != "keep":
            flash("That is not one number, so it would score nothing. Correct it, or clear it.")
            action = "stay"
        if action in ("save", "mark"):
            mock.state.entries[at].marked = action == "mark"
        if action not in ("keep", "finish"):
            places = {str(each): each for each in range(count)} | dict.fromkeys(("save", "mark"), (at + 1) % count)
            mock.go_to(places.get(action, at), now)
    if action == "keep":
        return "", 204
    return redirect(url_for(".screen", id=id, submit=1 if action == "submit" else None), 303)


@pages.get("/<int(max=999999999):id>/<int(min=1):number>")
def solution(id: int, number: int) -> ResponseReturnValue:
    with opened_mock(student(), id) as mock:
        pass
    if mock.submitted is None or number > len(mock.state.entries):
        return redirect(url_for(".screen", id=id))
    posed, response = mock.posed(number - 1), mock.script.responses[number - 1]
    why = why_of(posed, response.mistake, response.diagnosis)
    return render_template("reviewed.html", mock=mock, number=number, posed=posed, response=response, why=why)
