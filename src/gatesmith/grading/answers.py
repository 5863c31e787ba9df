"""Read an answers file into submissions, before anything is known of whose they are."""

from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.roster import roll_key
from gatesmith.exam.stored import Exam
from gatesmith.files.headings import question_label
from gatesmith.files.output import without_guard
from gatesmith.files.tables import Table, read_tables
from gatesmith.grading.results import Notice
from gatesmith.grading.typed import DecimalMark, is_blank, normalised, read_number

_WHO = ("roll", "name", "paper", "email")


class Submission(Struct, gc=False):
    """One attempt as it was handed in, with an answer for each question."""

    place: str
    roll: str
    name: str
    paper: str
    email: str
    answers: list[str]
    decimal_mark: DecimalMark = "."

    @property
    def is_empty(self) -> bool:
        return all(map(is_blank, self.answers))


def read_submissions(path: Path, exam: Exam) -> tuple[list[Submission], list[Notice]]:
    labels = [slot.label for slot in exam.slots]
    numeric = [at for at, slot in enumerate(exam.slots) if slot.type == "NAT"]
    submissions: list[Submission] = []
    notices: list[Notice] = []
    for table in read_tables(path, _is_header, ",".join(["roll", "name", "paper", *labels[:3]])):
        notices += [Notice("file", "", "", note) for note in table.notes]
        if table.numbered_by_order:
            notices.append(
                Notice("file", table.name, "", "The headings have no numbers, so their order gives Q1, Q2...")
            )
        by_student = any(column[0] == "Q" for column in table.columns)
        found = list(_one_row_each(table, labels, notices) if by_student else _one_row_an_answer(table, labels))
        decimal_mark = _decimal_mark(table, [sent.answers[at] for sent in found[:500] for at in numeric])
        for sent in found:
            sent.decimal_mark = decimal_mark
        submissions += found
    return submissions, notices


def _is_header(columns: set[str]) -> bool:
    has_answers = any(column[0] == "Q" for column in columns) or {"question", "answer"} <= columns
    return has_answers and bool(columns & {*_WHO, "last"})


def _shift_mend(table: Table) -> str:
    return f"Put in quotes any answer that holds a '{table.separator}'."


def _one_row_each(table: Table, labels: list[str], notices: list[Notice]) -> Iterator[Submission]:
    _check_questions(table, labels)
    ragged = len({len(cells) for _, cells in table.rows}) > 1
    shifted = f"The row has more cells than there are headings, so its answers may have shifted. {_shift_mend(table)}"
    positions = [table.columns[label] for label in labels]
    for (row, cells), roll, name, paper, email in zip(table.rows, *map(table.labels, _WHO), strict=True):
        place = table.place(row)
        if len(cells) > table.width and "".join(cells[table.width :]).strip():
            notices.append(Notice("unmarked", place, roll, f"{roll or name or paper} is not marked. {shifted}"))
            continue
        if ragged and len(cells) > table.width:
            notices.append(Notice("file", place, roll, shifted))
        answers = list(map((cells + [""] * (table.width - len(cells))).__getitem__, positions))
        if "'" in "".join(answers):
            answers = list(map(without_guard, answers))
        yield Submission(place, roll, name, paper, email, answers)


def _one_row_an_answer(table: Table, labels: list[str]) -> Iterator[Submission]:
    """A row with no roll belongs to the student above it. A question that comes again starts another attempt."""
    positions = {label: at for at, label in enumerate(labels)}
    attempts: dict[str, list[tuple[Submission, set[int]]]] = {}
    who = ""
    columns = map(table.labels, (*_WHO, "question"))
    for (row, cells), roll, name, paper, email, written in zip(table.rows, *columns, strict=True):
        at = positions.get(written if written in positions else question_label(written) or "")
        if at is None:
            raise GatesmithError(f"{table.place(row)}: '{written}' is not one of the questions Q1 to {labels[-1]}.")
        if "".join(cells[table.width :]).strip():
            raise GatesmithError(f"{table.place(row)}: there are more cells than headings. {_shift_mend(table)}")
        who = roll_key(roll or email or name or paper) or who
        own = attempts.setdefault(who, [])
        if not own or at in own[-1][1] or (paper and own[-1][0].paper not in ("", paper)):
            # Answering one question again changes that answer alone, unless it is on another paper.
            earlier = own[-1][0] if own and own[-1][0].paper in ("", paper or own[-1][0].paper) else None
            fresh = Submission(table.place(row), roll, name, paper, email, [""] * len(labels))
            if earlier:
                fresh = replace(earlier, place=fresh.place, answers=list(earlier.answers))
            own.append((fresh, set()))
        sent, answered = own[-1]
        sent.answers[at] = without_guard(table.cell(cells, "answer"))
        sent.paper, sent.name = sent.paper or paper, sent.name or name
        answered.add(at)
    return (sent for own in attempts.values() for sent, _ in own)


def _check_questions(table: Table, labels: list[str]) -> None:
    asked = [column for column in table.columns if column[0] == "Q"]
    if table.numbered_by_order and len(asked) != len(labels):
        raise GatesmithError(
            f"{table.name} has {len(asked)} columns that may be questions, but the exam has {len(labels)}. "
            "Start the heading of each question with its number, as in 'Q1'."
        )
    if extra := [each for each in asked if each not in labels and any(table.cell(row, each) for _, row in table.rows)]:
        raise GatesmithError(
            f"{table.name} has answers under {listed(extra)}, but the exam ends at {labels[-1]}. "
            "Check that the file belongs to this exam."
        )
    if missing := [label for label in labels if label not in table.columns]:
        raise GatesmithError(f"{table.name} has no column for {listed(missing)}. Add it, even if nobody answered.")


def _decimal_mark(table: Table, typed: list[str]) -> DecimalMark:
    """The mark that nine in ten of the file's clear cases use. Failing any, commas between cells imply points."""
    marks = [number.mark for raw in typed if (number := read_number(normalised(raw)))]
    points, commas = marks.count("."), marks.count(",")
    if not points and not commas:
        return "" if table.separator == ";" else "."
    return "." if points >= 9 * commas else "," if commas >= 9 * points else ""
