"""Mark a whole class."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.roster import roll_key
from gatesmith.exam.stored import Exam
from gatesmith.grading.answers import Submission, read_submissions
from gatesmith.grading.marking import mark
from gatesmith.grading.register import Register
from gatesmith.grading.results import Notice, Results, Script

Attempt = Literal["first", "last", "best"]
_Marked = tuple[Submission, Script]


def mark_class(exam: Exam, files: Sequence[Path], attempt: Attempt = "last") -> Results:
    register = Register(exam)
    papers = {paper.id: paper for paper in exam.papers}
    notices: list[Notice] = []
    by_roll: dict[str, list[_Marked]] = defaultdict(list)
    for file in files:
        submissions, found = read_submissions(file, exam)
        notices += found
        for sent in filter(None, map(register.identify, submissions)):
            responses = tuple(
                mark(slot, draw, raw, exam.marking, sent.decimal_mark)
                for slot, draw, raw in zip(exam.slots, papers[sent.paper].draws, sent.answers, strict=True)
            )
            script = Script(sent.roll or sent.paper, sent.name, sent.paper, responses)
            by_roll[roll_key(sent.roll) or sent.place].append((sent, script))
    notices += register.notices
    if not any(not sent.is_empty for marked in by_roll.values() for sent, _ in marked):
        unmarked = [str(notice) for notice in notices if notice.kind == "unmarked"]
        raise GatesmithError(
            "\n".join(unmarked[:20]) or f"There are no answers in {listed(files)}. Fill them in first."
        )
    scripts = []
    for marked in by_roll.values():
        for sent, script in _counted(marked, attempt, notices):
            scripts.append(script)
            notices += _notices_on(sent, script)
    unmarked_rolls = {notice.roll for notice in notices if notice.kind == "unmarked"}
    notices += [notice for notice in register.absent() if notice.roll not in unmarked_rolls]
    return Results(scripts, exam.total, sorted(notices, key=lambda notice: notice.kind != "unmarked"))


def _counted(marked: list[_Marked], attempt: Attempt, notices: list[Notice]) -> list[_Marked]:
    """The rows that count, of those that share a roll."""
    if len(marked) == 1:
        return marked
    roll, places = marked[0][1].roll, "; ".join(sent.place for sent, _ in marked)
    filled = [each for each in marked if not each[0].is_empty] or marked
    if len({roll_key(sent.name) for sent, _ in filled if sent.name}) > 1:
        message = f"The roll {roll} is repeated with different names, so every row is marked. Correct the roll."
        notices.append(Notice("repeated roll", places, roll, message))
        return filled
    kept = max(filled, key=lambda each: each[1].score) if attempt == "best" else filled[-1 if attempt == "last" else 0]
    message = f"The roll {roll} is repeated. The {attempt} attempt counts ({kept[0].place}); --attempt changes that."
    notices.append(Notice("repeated roll", places, roll, message))
    return [kept]


def _notices_on(sent: Submission, script: Script) -> list[Notice]:
    if sent.is_empty:
        return [Notice("absent", sent.place, script.roll, f"{script.roll} has no answers, and scores 0.")]
    return [
        Notice(
            "unreadable" if each.verdict == "unreadable" else "assumed",
            sent.place,
            script.roll,
            f"{script.roll}, {each.question}: '{each.raw[:80]}' is {each.verdict}. {each.diagnosis}",
        )
        for each in script.responses
        if each.verdict == "unreadable" or (each.verdict == "correct" and each.diagnosis)
    ]
