"""The drill."""

import secrets

from flask import Blueprint, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from gatesmith.drill import sittings, tasks
from gatesmith.drill.hints import hints_of
from gatesmith.drill.picking import Plan
from gatesmith.drill.progress import progress_of
from gatesmith.drill.student import open_student, profile_names, with_exam_date
from gatesmith.web.context import chosen, site, student, whole_number

pages = Blueprint("practice", __name__)


@pages.get("/")
def home() -> str:
    return render_template("practice.html", progress=progress_of(student()), subjects=site().bank.subjects())


@pages.post("/practice")
def start() -> ResponseReturnValue:
    plan = Plan(
        size=whole_number("questions", 10, sittings.MOST_QUESTIONS),
        seed=secrets.token_hex(8),
        topics=chosen("topic"),
        templates=chosen("template"),
        question=request.form.get("question", ""),
        subjects=chosen("subject"),
        forms=chosen("form"),
        types=chosen("type"),
        difficulties=chosen("difficulty"),
        mistakes="mistakes" in request.form,
    )
    return go_on(sittings.start(student(), plan))


@pages.post("/practice/<int(max=999999999):id>/next")
def go_on(id: int) -> ResponseReturnValue:
    task = sittings.next_task(student(), id)
    return redirect(url_for(".question", id=task.id) if task else url_for(".summary", id=id), 303)


@pages.get("/practice/<int(max=999999999):id>")
def summary(id: int) -> str:
    sitting = sittings.load_sitting(student(), id)
    done = [tasks.load_task(student(), row["id"]) for row in sitting.answered]
    return render_template("summary.html", sitting=sitting, done=done)


@pages.get("/question/<int(max=999999999):id>")
def question(id: int, typed: str = "", fault: str = "") -> str:
    task = tasks.load_task(student(), id)
    return render_template(
        "question.html",
        task=task,
        sitting=sittings.load_sitting(student(), task.sitting) if task.sitting else None,
        hints_left=0 if task.outcome else len(hints_of(task.posed)) - task.hints_taken,
        typed=typed,
        fault=fault,
    )


@pages.post("/question/<int(max=999999999):id>")
def respond(id: int) -> ResponseReturnValue:
    typed, action = ";".join(chosen("answer")).strip(), request.form.get("action")
    if action == "hint":
        tasks.take_hint(student(), id)
        return redirect(url_for(".question", id=id, draft=typed[:100] or None), 303)
    if not typed and action != "skip":
        return question(id, fault="Give an answer, or skip the question.")
    if fault := tasks.answer(student(), id, "" if action == "skip" else typed):
        return question(id, typed, f"{fault} Try again; it does not count against you.")
    return redirect(url_for(".question", id=id), 303)


@pages.get("/profile")
def profile() -> str:
    return render_template("profile.html", student=student(), names=profile_names(site().database))


@pages.post("/profile")
def change_profile() -> ResponseReturnValue:
    if "name" in request.form:
        session["profile"] = open_student(site().database, site().bank, request.form["name"]).name
        session.permanent = True
    else:
        with_exam_date(student(), request.form.get("exam_date", ""))
    return redirect(url_for(".home"), 303)
