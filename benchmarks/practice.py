"""Practice with a long simulated history, beside practice with none."""

import os
import re
import time
from pathlib import Path

from timing import Work, gatesmith, report

from gatesmith import load_bank
from gatesmith.drill.database import Database
from gatesmith.drill.schedule import rebuild
from gatesmith.drill.student import open_student
from gatesmith.drill.tasks import add_attempt, add_task
from gatesmith.exam.sampling import sample
from gatesmith.exam.stored import Marking
from gatesmith.grading.marking import mark
from gatesmith.web.app import create_app

ATTEMPTS = 50_000


def fill(home: Path) -> None:
    bank, times = load_bank(), iter(range(int(time.time()) - 1200 * ATTEMPTS, 2**40, 600))
    student = open_student(Database(home), bank, clock=lambda: next(times))
    pool = [sample(each, question, None, [1])[0][0] for each in bank.values() for question in each.questions.values()]
    with student.database.transaction() as db:
        for at in range(ATTEMPTS):
            posed = pool[at * 7 % len(pool)]
            response = mark(posed.slot, posed.draw, posed.draw.key.split(" to ")[0] if at % 3 else "", Marking())
            add_attempt(db, student, add_task(db, student, None, posed, "New"), posed, response, 60)
    rebuild(student)


def first_question(home: Path) -> Work:
    def work() -> None:
        os.environ["GATESMITH_HOME"] = str(home)
        gatesmith("drill")()

    return work


def next_question(home: Path) -> Work:
    """Answering the last one, choosing and drawing the next, and making its page."""
    client = create_app(home).test_client()
    form = {"csrf_token": re.search(r'name="csrf_token" value="([^"]+)', client.get("/").text)[1]}
    pages = [client.post("/practice", data=form | {"questions": 1000}, follow_redirects=True)]
    sitting = re.search(r'"(/practice/\d+)"', pages[0].text)[1]

    def work() -> None:
        client.post(pages[-1].request.path, data=form | {"action": "skip"})
        pages.append(client.post(f"{sitting}/next", data=form, follow_redirects=True))
        assert f"Question {len(pages)} of" in pages[-1].text

    return work


def practice_rows(scratch: Path) -> None:
    long, new = scratch / "long", scratch / "new"
    fill(long)
    name, against = f"{ATTEMPTS:,} attempts", "With no history"
    report(f"`drill`, to the first question, {name}", first_question(long), against, first_question(new), 5)
    report(f"`serve`, to the next question, {name}", next_question(long), against, next_question(new), 41)
