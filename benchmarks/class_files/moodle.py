"""A simulated Moodle quiz: it draws each question's variant apart, and writes the responses report."""

from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from answers import STARTS
from exams import CLASSES, Answer, Exam, Variant, exam
from layouts import html_as_xls
from marking import Sitting, plain
from model import Mess, Row, make_messy, who
from people import Student
from plaintext import to_text
from services import MOODLE_CLOCKS


def _response(variant: Variant, answer: Answer) -> str:
    if isinstance(answer, str):
        return "; ".join(to_text(variant.options["ABCD".index(letter)]) for letter in answer)
    return plain(answer) or "-"


def _attempt(rng: Random, paper: Exam, student: Student, when: datetime, apart: bool = True) -> Row:
    row = Row({"roll": student.roll, "name": student.given, "family": student.family}, student, when=when)
    row.cells.update(email=student.email, state="Finished")
    skill = rng.uniform(0.55, 1)
    for question, variants in paper.variants.items():
        variant = rng.choice(variants) if apart else paper.variant(student, question)
        answer = variant.key.attempt(rng, skill) if apart or paper.asks[question] != "count" else None
        options = "\n: " + "\n; ".join(map(to_text, variant.options)) if variant.options else ""
        row.cells[f"{question} text"] = to_text(variant.text) + options
        row.cells[f"{question} key"] = _response(variant, variant.key.attempt(rng, 1))
        row.cells[question], row.marks[question] = _response(variant, answer), variant.key.mark(answer)
    return row


def _try_again(case: Sitting, minutes: int) -> list[Row]:
    """Further attempts that must not count, made this long after the ones that do."""
    rows = [
        _attempt(case.rng, case.exam, who(row), row.when + timedelta(minutes=minutes))
        for row in case.rng.sample(case.counted, 3)
    ]
    for row in rows:
        row.counts = False
        case.rows.insert(case.rng.randint(0, len(case.rows)), row)
    return rows


def repeated_attempts(case: Sitting) -> None:
    _try_again(case, -case.rng.choice([30, 45, 24 * 60]))


def unfinished_attempts(case: Sitting) -> None:
    for row in _try_again(case, 35):
        row.cells["state"] = case.rng.choice(["In progress", "Never submitted", "Overdue"])
        row.cells.update(dict.fromkeys(list(case.exam.asks)[case.rng.randint(0, 6) :], "-"))


def no_question_text(case: Sitting) -> None:
    case.drop(*(f"{question} text" for question in case.exam.asks))
    case.instead = "question text"


def right_answer_columns(case: Sitting) -> None:
    for question in case.exam.asks:
        case.columns.insert(case.columns.index(question) + 1, f"{question} key")
        case.headings[f"{question} key"] = f"Right answer {question[1:]}"


def slots_in_another_order(case: Sitting) -> None:
    """The teacher added the questions as Moodle lists their categories, with Q10 before Q2."""
    slots = dict(zip(sorted(case.exam.asks), case.exam.asks, strict=True))
    for role, heading in case.headings.items():
        if (question := role.split()[0]) in slots:
            case.headings[role] = f"{heading.rsplit(' ', 1)[0]} {slots[question][1:]}"
    case.columns.sort(key=lambda role: int(slots.get(role.split()[0], "Q0")[1:]))


def email_as_id_number(case: Sitting) -> None:
    for row in case.rows:
        row.cells["roll"] = who(row).email


def no_id_number(case: Sitting) -> None:
    for row in case.rows:
        row.cells["roll"] = ""
    if case.rng.random() < 0.5:
        case.drop("roll")


def roll_as_username(case: Sitting) -> None:
    case.add("roll", "Username", lambda row: who(row).roll.lower(), 2)


def text_on_one_line(case: Sitting) -> None:
    for row in case.rows:
        row.cells.update({role: " ".join(str(cell).split()) for role, cell in row.cells.items()})


def workbook(case: Sitting) -> None:
    case.format = case.rng.choice(["xlsx", "ods"])


KINDS = [
    Mess(repeated_attempts, weight=2),
    Mess(unfinished_attempts, weight=2),
    Mess(no_question_text, "slots"),
    Mess(right_answer_columns),
    Mess(slots_in_another_order, "slots", 0.5),
    Mess(email_as_id_number, "roll", 1, lambda case: case.exam.has_emails),
    Mess(no_id_number, "roll"),
    Mess(roll_as_username, "roll", 0.7),
    Mess(text_on_one_line),
    Mess(workbook, "format", 2),
    Mess(html_as_xls, "format", 0.5),
]


def build(rng: Random, count: int, root: Path) -> Sitting:
    """With no mess, each student draws their own paper and skips the options that are bare digits."""
    paper, start = exam(root, rng.randrange(len(CLASSES))), rng.choice(STARTS)
    rows = [_attempt(rng, paper, s, start + timedelta(minutes=rng.randint(3, 25)), count > 0) for s in paper.students]
    family, state, started, taken = rng.choice(
        [("Surname", "State", "Started on", "Time taken"), ("Last name", "Status", "Started", "Duration")]
    )
    headings = {"family": family, "name": "First name", "roll": "ID number", "email": "Email address", "state": state}
    headings |= {"start": started, "time": "Completed", "taken": taken, "grade": "Grade/10.00"}
    for question in paper.asks:
        headings |= {f"{question} text": f"Question {question[1:]}", question: f"Response {question[1:]}"}
    case = Sitting(rng, headings, rows, encoding="utf-8-sig", exam=paper, other=paper)
    case.mess += ["variants drawn apart"] * (count > 0)
    make_messy(case, KINDS, count - 1)
    clock = rng.choice(MOODLE_CLOCKS)
    total = sum(variants[0].key.marks for variants in paper.variants.values())
    for row in case.rows:
        row.cells.update(start=clock(row.when - timedelta(minutes=20)), time="-", taken="-", grade="-")
        if row.cells["state"] == "Finished":
            row.cells.update(time=clock(row.when), taken="20 mins", grade=f"{sum(row.marks.values()) / total * 10:.2f}")
    return case
