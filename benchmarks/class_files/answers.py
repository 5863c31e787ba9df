"""Simulated answer files: who sat, what each answered and earned, and the mistakes made in saying who they are."""

from datetime import datetime, timedelta
from pathlib import Path
from random import Random

from exams import CLASSES, Exam, exam
from layouts import FORMATS, LAYOUTS, ROLL_CELLS
from marking import ANOTHER_EXAM, Sitting, plain
from model import Mess, Row, make_messy, who
from people import Student, respell
from services import CLOCKS, SERVICES
from spellings import SPELLINGS

# Sittings that cross ten o'clock, noon, one o'clock and the month's end, where text sorts otherwise than time.
STARTS = (
    datetime(2027, 1, 21, 9, 58),
    datetime(2027, 1, 21, 11, 58),
    datetime(2027, 2, 3, 12, 58),
    datetime(2027, 1, 31, 23, 58),
)


def sit(rng: Random, paper: Exam, student: Student, skill: float, when: datetime) -> Row:
    row = Row({"roll": student.roll, "name": student.name}, student, when=when)
    for question in paper.asks:
        key = paper.key(student, question)
        answer = row.given[question] = key.attempt(rng, skill)
        row.cells[question], row.marks[question] = plain(answer), key.mark(answer)
    return row


def _show_emails(case: Sitting) -> None:
    case.add("email", "Email", lambda row: who(row).email, 2)


def _copy_answers(source: Row, target: Row) -> None:
    target.cells.update({question: source.cells[question] for question in source.given})
    target.given = {}


def another_exam(case: Sitting) -> None:
    for row, student in zip(case.rows, case.other.students, strict=True):
        _copy_answers(sit(case.rng, case.other, student, 0.8, row.when), row)
    case.alarm = ANOTHER_EXAM


def shifted_columns(case: Sitting) -> None:
    questions = list(case.exam.asks)
    start, right = case.rng.randint(0, 2), case.rng.random() < 0.5
    for row in case.rows:
        cells = [row.cells[question] for question in questions[start:]]
        row.cells.update(zip(questions[start:], ["", *cells[:-1]] if right else [*cells[1:], ""], strict=True))
        row.given = {}
    case.alarm = r"shift|slip|out of (step|place|line)|one (column|place)|(next|previous|wrong|neighbouring) column"


def rows_out_of_step(case: Sitting) -> None:
    """The answers were pasted beside the rolls one row too low."""
    for above, row in reversed(list(zip(case.rows, case.rows[1:], strict=False))):
        _copy_answers(above, row)
    case.alarm = (
        r"shift|slip|out of (step|place|line)|row (above|below)|swap|right on paper|\b(fits?|other)\b.*\b(paper|key)"
    )


def swapped_papers(case: Sitting) -> None:
    at = case.rng.randrange(len(case.rows) - 1)
    one, two = case.rows[at : at + 2]
    _copy_answers(sit(case.rng, case.exam, who(two), 0.95, one.when), one)
    _copy_answers(sit(case.rng, case.exam, who(one), 0.95, two.when), two)
    case.alarm = rf"^(?=.*({who(one).roll}|{who(two).roll})).*(swap|exchang|\bfit|paper)"


def absent_marks(case: Sitting) -> None:
    word = case.rng.choice(["AB", "Ab", "ABSENT", "Abs", "ABS.", "A.B.", "(absent)", "AAA", "Not present"])
    across = case.rng.random() < 0.6 or word in ("AB", "Ab", "AAA", "A.B.")
    for row in case.rng.sample(case.counted, 2):
        row.cells.update({question: word if across or question == "Q1" else "" for question in case.exam.asks})
        row.counts = False


def missing_rows(case: Sitting) -> None:
    for row in case.rng.sample(case.counted, 2):
        case.rows.remove(row)


def repeated_attempts(case: Sitting) -> None:
    rng = case.rng
    for row in rng.sample(case.counted, 3):
        for minutes in rng.sample(range(26, 50), rng.choice([1, 1, 2])):
            earlier = sit(rng, case.exam, who(row), rng.random(), row.when - timedelta(minutes=minutes))
            earlier.counts = False
            case.rows.append(earlier)
    rng.shuffle(case.rows)
    order = rng.choice(["name", "oldest first", "newest first", "none"])
    if order == "name":
        case.rows.sort(key=lambda row: who(row).name)
    elif order != "none":
        case.rows.sort(key=lambda row: row.when, reverse=order == "newest first")
    clock = rng.choice(CLOCKS)
    case.add("time", rng.choice(["Timestamp", "Submitted at", "Submission Date"]), lambda row: clock(row.when), 0)


def mistyped_roll(case: Sitting) -> None:
    rolls = {student.roll for student in case.exam.students}
    _show_emails(case)
    for row in case.rng.sample(case.counted, 2):
        roll = who(row).roll
        slips = [roll.replace("0", "O", 1), roll[1:] + "7", roll[:2] + roll[3:], roll + roll[-1], "", who(row).name]
        row.cells["roll"] = case.rng.choice([slip for slip in slips if slip not in rolls])


def classmates_roll(case: Sitting) -> None:
    pairs = [(a, b) for a in case.counted for b in case.counted if a is not b]
    related = [(a, b) for a, b in pairs if who(a).family == who(b).family]
    writer, owner = case.rng.choice(related if related and case.rng.random() < 0.7 else pairs)
    writer.cells["roll"] = who(owner).roll
    if case.rng.random() < 0.7:
        _show_emails(case)
    if case.rng.random() < 0.3:
        case.rows = [row for row in case.rows if row.student != owner.student]
        case.mess[-1] += " (who is absent)"


def roll_spellings(case: Sitting) -> None:
    for row in case.rng.sample(case.counted, 5):
        roll = who(row).roll
        row.cells["roll"] = case.rng.choice([roll.lower(), f"{roll[:-3]} {roll[-3:]}", f"{roll[:-3]}-{roll[-3:]}"])


def zeros_lost(case: Sitting) -> None:
    for row in case.rows:
        row.cells["roll"] = int(who(row).roll)


def name_spellings(case: Sitting) -> None:
    for row in case.rows:
        row.cells["name"] = respell(case.rng, who(row))


def personal_emails(case: Sitting) -> None:
    _show_emails(case)
    for row in case.rng.sample(case.rows, 5):
        email = who(row).email
        row.cells["email"] = case.rng.choice([email.upper(), email.replace("@", "_home@mail.")])


def question_headings(case: Sitting) -> None:
    style = case.rng.choice(
        ["Q.{}", "Q {}", "Q-{}", "Ans {}", "Qn. {}", "Q.No.{}", "{}", "Q{} (CO2)", "Que {}", "Q{:02}"]
    )
    case.headings.update({question: style.format(int(question[1:])) for question in case.exam.asks})


def questions_sorted_as_text(case: Sitting) -> None:
    case.drop(*case.exam.asks)
    case.columns += sorted(case.exam.asks)


def totals_column(case: Sitting) -> None:
    case.add("total", case.rng.choice(["Total", "Marks (20)", "Remarks"]), lambda row: case.rng.choice(["", 12, 7]))


KINDS = [
    *(
        Mess(fault, "alarm attempts absent identity roll typing choices blanks", 2)
        for fault in (another_exam, shifted_columns, rows_out_of_step, swapped_papers)
    ),
    Mess(absent_marks, "absent", 4),
    Mess(missing_rows),
    Mess(repeated_attempts, "attempts sheets", 6),
    Mess(mistyped_roll, "identity roll", 3),
    Mess(classmates_roll, "identity roll name", 4),
    Mess(roll_spellings, "roll", 1.5),
    Mess(zeros_lost, "roll", 4, lambda case: case.exam.students[0].roll.startswith("0")),
    Mess(name_spellings, "name", 2),
    Mess(personal_emails, "identity"),
    *ROLL_CELLS,
    *SPELLINGS,
    Mess(question_headings, "titles", 2),
    Mess(questions_sorted_as_text, "titles", 0.5),
    Mess(totals_column, "office", 0.7),
    *SERVICES,
    *LAYOUTS,
    *FORMATS,
]


def build(rng: Random, count: int, root: Path) -> Sitting:
    number, other = rng.sample(range(len(CLASSES)), 2)
    paper, start = exam(root, number), rng.choice(STARTS)
    rows = [
        sit(rng, paper, student, rng.uniform(0.55, 1), start + timedelta(seconds=rng.randint(180, 1500)))
        for student in paper.students
    ]
    headings = {"roll": "Roll No", "name": "Name", **{question: question for question in paper.asks}}
    case = Sitting(rng, headings, rows, exam=paper, other=exam(root, other))
    make_messy(case, KINDS, count)
    return case
