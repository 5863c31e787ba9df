"""A simulated sitting of an exam, and whether `grade` gives each student the marks that they earned."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from exams import Answer, Exam
from model import Case, Row, who
from verdicts import FLAGGED, RIGHT, SILENT, Difference, Outcome, bare, conclude, explained, names, read_rows
from writers import write

import gatesmith

ANOTHER_EXAM = r"(other|different|wrong) (exam|quiz|test)|not .{0,30}this exam"


@dataclass(kw_only=True)
class Sitting(Case):
    exam: Exam
    other: Exam
    alarm: str = ""  # a pattern that the first warning must match, where the file cannot be marked as it is
    listed: list[tuple[Row, str]] = field(default_factory=list)  # answers that must reach the teacher
    instead: str = ""  # a pattern for the advice that is the right outcome when no marks can be given


def plain(answer: Answer) -> str:
    return f"{answer:.10g}" if isinstance(answer, float) else ";".join(answer or "")


def check(case: Sitting, folder: Path) -> Outcome:
    out = folder / "results"
    try:
        results = gatesmith.grade(case.exam.folder, [write(case, folder / "answers")], out)
    except gatesmith.GatesmithError as error:
        if any(pattern and re.search(pattern, str(error), re.I) for pattern in (case.alarm, case.instead)):
            return Outcome(RIGHT)
        raise
    attention = [f"{row['roll']} {row['message']}" for row in read_rows(out / "attention.csv")]
    notes = attention + [f"{notice.roll or ''} {notice.message}" for notice in results.notices]
    if case.alarm:
        return _warned(case.alarm, attention, notes)
    if case.instead and any(re.search(case.instead, note, re.I) for note in notes):
        return _warned(case.instead, attention, notes)
    differences = _differences(case, out, notes)
    if not differences and any(re.search(ANOTHER_EXAM, note, re.I) for note in attention):
        return Outcome(FLAGGED, "the marks are right, but the answers are said to be another exam's")
    return conclude(differences)


def _warned(pattern: str, attention: list[str], notes: list[str]) -> Outcome:
    if attention and re.search(pattern, attention[0], re.I):
        return Outcome(RIGHT)
    first = f"the first is {attention[0].strip()[:120]!r}" if attention else "attention.csv is empty"
    if any(re.search(alarm, note, re.I) for alarm in (pattern, ANOTHER_EXAM) for note in notes):
        return Outcome(FLAGGED, f"the warning is late, or names another cause; {first}")
    return Outcome(SILENT, f"no warning names the cause; {first}")


def _differences(case: Sitting, out: Path, notes: list[str]) -> list[Difference]:
    scores = [row for row in read_rows(out / "scores.csv") if re.search(r"\d", row["score"])]
    responses = {(bare(row["roll"]), row["question"]): row for row in read_rows(out / "responses.csv")}
    everyone = [student.roll for student in case.exam.students]

    def about(row: Row) -> list[str]:
        student = who(row)
        words = [student.roll, student.name, student.email, str(row.cells.get("roll", ""))]
        return [note for note in notes if names(note, words)]

    def told(row: Row) -> bool:
        """Whether a note is on the student's row as a whole, and not on one answer."""
        return explained(case, notes) or any(not re.search(r"\bQ\d+\b", note) for note in about(row))

    def told_of(row: Row, question: str) -> bool:
        """Whether a note is on this answer, or on its whole column."""
        general = [note for note in notes if not names(note, everyone)]
        return any(names(note, [question]) for note in about(row) + general)

    differences = []
    for row in case.counted:
        roll = who(row).roll
        mine = [score for score in scores if bare(score["roll"]) == roll]
        scores = [score for score in scores if score not in mine]
        if len(mine) != 1:
            differences.append(Difference(f"{roll} has {len(mine)} scores", told(row)))
            continue
        got, earned = _number(mine[0]["score"]), sum(row.marks.values())
        text = f"{roll} scores {got:g}, not {earned:.4g}"
        wrong = [
            (question, response)
            for question, marks in row.marks.items()
            if (response := responses.get((roll, question))) and abs(_number(response["marks"]) - marks) > 0.011
        ]
        for question, response in wrong:
            detail = f"{question} {str(row.cells[question])[:40]!r} is {response['verdict']}"
            misplaced = bare(mine[0]["paper"]) != case.exam.papers[roll]
            if response["raw"].lstrip("'").split() != str(row.cells[question]).split():
                misplaced = True
                detail += f", read as {response['raw'][:40]!r}"
            differences.append(Difference(f"{text}: {detail}", told_of(row, question) or (misplaced and told(row))))
        if not wrong and abs(got - earned) > 0.011:
            differences.append(Difference(text, told(row)))
    for score in scores:
        said = explained(case, notes) or any(names(note, [bare(score["roll"]), score["name"]]) for note in notes)
        differences.append(Difference(f"{score['roll']!r} did not sit, but scores {score['score']}", said))
    for row, question in case.listed:
        if row.counts and not told_of(row, question):
            differences.append(Difference(f"{who(row).roll}, {question}: {row.cells[question]} is not listed", False))
    return differences


def _number(text: str) -> float:
    return float(text.lstrip("'") or 0)
