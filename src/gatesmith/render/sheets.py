"""The CSV files: the key, the blank answers file, and the results."""

from collections import Counter
from fractions import Fraction
from functools import lru_cache

from gatesmith.calc.rounding import fixed
from gatesmith.exam.stored import Draw, Exam, Slot
from gatesmith.files.output import csv_bytes, csv_cell, csv_joined, csv_row
from gatesmith.grading.results import Response, Results, Script
from gatesmith.people.rolls import guarded

_COUNTED = ("correct", "wrong", "blank", "unreadable")


def marks_text(marks: Fraction) -> str:
    """Marks add up as fractions, and are rounded only here.

    >>> marks_text(Fraction(-2, 3)), marks_text(Fraction(10))
    ('-0.67', '10')
    """
    return _rounded_marks(marks.numerator / marks.denominator)


@lru_cache(maxsize=4096)
def _rounded_marks(marks: float) -> str:
    return fixed(marks, 2).rstrip("0").rstrip(".")


def _unit(slot: Slot, draw: Draw) -> str:
    return f"x10^{draw.scale} {slot.unit}".strip() if draw.scale else slot.unit


def key_csv(exam: Exam) -> bytes:
    return csv_bytes(
        ("paper", "question", "template", "type", "marks", "key", "unit"),
        (
            (paper.id, slot.label, slot.template, slot.type, f"{slot.marks:g}", draw.key, _unit(slot, draw))
            for paper in exam.papers
            for slot, draw in zip(exam.slots, paper.draws, strict=True)
        ),
    )


def answers_csv(exam: Exam) -> bytes:
    blanks = [""] * len(exam.slots)
    return csv_bytes(
        ("roll", "name", "paper", *(slot.label for slot in exam.slots)),
        (
            (guarded(student.roll) if student else "", student.name if student else "", guarded(paper.id), *blanks)
            for paper, student in exam.copies()
        ),
    )


def scores_csv(results: Results) -> bytes:
    def row(script: Script) -> tuple[str, ...]:
        counts = map(script.verdicts.count, _COUNTED)
        return script.roll, script.name, script.paper, marks_text(script.score), total, *map(str, counts)

    total = marks_text(results.max_score)
    return csv_bytes(("roll", "name", "paper", "score", "max_score", *_COUNTED), map(row, results.scripts))


@lru_cache(maxsize=4096)
def _judgement(verdict: str, exact: str, diagnosis: str) -> str:
    return csv_row((verdict, marks_text(Fraction(exact)), diagnosis))


class _RowEnds(dict[Response, bytes]):
    """A large class has millions of rows, but far fewer distinct answers. So each is turned to text only once."""

    def __missing__(self, each: Response) -> bytes:
        end = f"{each.question},{csv_cell(each.raw)},{_judgement(each.verdict, each.exact, each.diagnosis)}"
        return self.setdefault(each, end.encode())


def responses_csv(results: Results) -> bytes:
    chunks, ends = [b"roll,question,raw,verdict,marks,diagnosis\r\n"], _RowEnds()
    for script in results.scripts:
        start = f"{csv_cell(script.roll)},".encode()
        chunks.append(start + start.join(map(ends.__getitem__, script.responses)))
    return csv_joined(chunks)


def attention_csv(results: Results) -> bytes:
    return csv_bytes(
        ("kind", "place", "roll", "message"), ((n.kind, n.place, n.roll, n.message) for n in results.notices)
    )


def _settled(results: Results) -> list[Script]:
    """Of two scripts under one roll, an import would keep whichever came last. So neither is written."""
    scripts = Counter(script.roll for script in results.present)
    if len(scripts) == len(results.present):
        return results.present
    papers = {paper.id for paper in results.exam.papers} - {student.roll for student in results.exam.students}
    return [script for script in results.present if scripts[script.roll] == 1 or script.roll in papers]


def moodle_csv(results: Results) -> bytes:
    """Moodle refuses a whole import for one grade below zero, so totals are floored. Absent students get no grade."""
    return csv_bytes(
        ("ID number", "Email address", "Name", results.exam.heading.title),
        (
            (each.roll, each.email, each.name, "0" if each.score.numerator < 0 else marks_text(each.score))
            for each in _settled(results)
        ),
    )


def canvas_csv(results: Results) -> bytes:
    rows = [(each.name, "", each.roll, each.email, "", marks_text(each.score)) for each in _settled(results)]
    return csv_bytes(
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", results.exam.heading.title),
        [("Points Possible", "", "", "", "", marks_text(results.max_score)), *rows],
    )
