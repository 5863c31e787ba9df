"""Read an answers file into submissions, before anything is known of whose they are."""

from dataclasses import dataclass
from pathlib import Path

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.stored import Exam
from gatesmith.files.output import without_guard
from gatesmith.files.tables import Table, read_table
from gatesmith.grading.results import Notice
from gatesmith.grading.typed import DecimalMark, normalised, read_number


@dataclass(frozen=True, slots=True)
class Submission:
    place: str
    roll: str
    name: str
    paper: str
    answers: tuple[str, ...]
    decimal_mark: DecimalMark

    @property
    def is_empty(self) -> bool:
        return not "".join(self.answers).strip()


def read_submissions(path: Path, exam: Exam) -> tuple[list[Submission], list[Notice]]:
    labels = [slot.label for slot in exam.slots]
    table = read_table(path, _is_header, ",".join(["roll", "name", "paper", *labels[:3]]))
    _check_questions(table, labels)
    notices = [Notice("file", "", "", note) for note in table.notes]
    decimal_mark = _decimal_mark(table, [slot.label for slot in exam.slots if slot.type == "NAT"])
    width = len(table.headings)
    ragged = len({len(cells) for _, cells in table.rows}) > 1
    submissions = []
    for row, cells in table.rows:
        place, (roll, name, paper) = (
            table.place(row),
            (table.label(cells, key) for key in ("roll", "name", "paper")),
        )
        if len(cells) > width:
            shifted = (
                "The row has more cells than there are headings, so its answers may have shifted. "
                f"Put in quotes any answer that holds a '{table.separator}'."
            )
            if "".join(cells[width:]).strip():
                notices.append(Notice("unmarked", place, roll, f"{roll or name or paper} is not marked. {shifted}"))
                continue
            notices += [Notice("file", place, roll, shifted)] if ragged else []
        answers = tuple(without_guard(table.cell(cells, label)) for label in labels)
        submissions.append(Submission(place, roll, name, paper, answers, decimal_mark))
    return submissions, notices


def _is_header(columns: set[str]) -> bool:
    return bool(columns & {"roll", "name", "paper", "last"}) and any(column[0] == "Q" for column in columns)


def _check_questions(table: Table, labels: list[str]) -> None:
    extra = [
        column
        for column in table.columns
        if column[0] == "Q" and column not in labels and any(table.cell(cells, column) for _, cells in table.rows)
    ]
    if extra:
        raise GatesmithError(
            f"{table.path} has answers under {listed(extra)}, but the exam ends at {labels[-1]}. "
            "Check that the file belongs to this exam."
        )
    if missing := [label for label in labels if label not in table.columns]:
        raise GatesmithError(
            f"{table.path} has no column for {listed(missing)}. Add the heading, even if nobody answered."
        )


def _decimal_mark(table: Table, labels: list[str]) -> DecimalMark:
    """The mark that nine in ten of the file's clear cases use. Failing any, commas between cells imply points."""
    counts = {".": 0, ",": 0, "": 0}
    for _, cells in table.rows[:500]:
        for label in labels:
            typed = read_number(normalised(table.cell(cells, label)))
            counts[typed.mark if typed else ""] += 1
    if not counts["."] and not counts[","]:
        return "" if table.separator == ";" else "."
    return "." if counts["."] >= 9 * counts[","] else "," if counts[","] >= 9 * counts["."] else ""
