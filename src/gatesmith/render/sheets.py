"""The CSV files: the key, the blank answers file, and the results."""

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from operator import attrgetter

import numpy as np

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


def of_scores(text: Callable[[Fraction], str], scripts: Sequence[Script]) -> list[str]:
    """Scripts with one score share one fraction, which is slow to hash and to print."""
    scores = [script.score for script in scripts]
    texts = {key: text(score) for key, score in dict(zip(map(id, scores), scores, strict=True)).items()}
    return list(map(texts.__getitem__, map(id, scores)))


def scores_csv(results: Results) -> bytes:
    scripts, numerals = results.scripts, np.array([str(each) for each in range(len(results.exam.slots) + 1)], object)
    columns = (
        *(map(attrgetter(name), scripts) for name in ("roll", "name", "paper")),
        of_scores(marks_text, scripts),
        [marks_text(results.max_score)] * len(scripts),
        *(numerals[results.tallies.where(verdict).sum(axis=1)].tolist() for verdict in _COUNTED),
    )
    return csv_bytes(("roll", "name", "paper", "score", "max_score", *_COUNTED), zip(*columns, strict=True))


@lru_cache(maxsize=4096)
def _judgement(verdict: str, exact: str, diagnosis: str) -> str:
    return csv_row((verdict, marks_text(Fraction(exact)), diagnosis))


def responses_csv(results: Results) -> bytes:
    def row_end(each: Response) -> bytes:
        return f"{each.question},{csv_cell(each.raw)},{_judgement(each.verdict, each.exact, each.diagnosis)}".encode()

    chunks, ends = [b"roll,question,raw,verdict,marks,diagnosis\r\n"], results.tallies.facts(row_end)
    for script, own in zip(results.scripts, ends[results.tallies.positions].tolist(), strict=True):
        start = f"{csv_cell(script.roll)},".encode()
        chunks.append(start + start.join(own))
    return csv_joined(chunks)


def attention_csv(results: Results) -> bytes:
    return csv_bytes(
        ("kind", "place", "roll", "message"), ((n.kind, n.place, n.roll, n.message) for n in results.notices)
    )


def _settled(results: Results) -> list[Script]:
    """Of two scripts under one roll, an import would keep whichever came last. So neither is written."""
    scripts = Counter([script.roll for script in results.present])
    if len(scripts) == len(results.present):
        return results.present
    papers = {paper.id for paper in results.exam.papers} - {student.roll for student in results.exam.students}
    return [script for script in results.present if scripts[script.roll] == 1 or script.roll in papers]


def moodle_csv(results: Results) -> bytes:
    """Moodle refuses a whole import for one grade below zero, so totals are floored. Absent students get no grade."""
    scripts = _settled(results)
    grades = of_scores(lambda score: marks_text(max(score, Fraction())), scripts)
    return csv_bytes(
        ("ID number", "Email address", "Name", results.exam.heading.title),
        ((each.roll, each.email, each.name, grade) for each, grade in zip(scripts, grades, strict=True)),
    )


def canvas_csv(results: Results) -> bytes:
    scripts = _settled(results)
    grades = zip(scripts, of_scores(marks_text, scripts), strict=True)
    rows = [(each.name, "", each.roll, each.email, "", grade) for each, grade in grades]
    return csv_bytes(
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", results.exam.heading.title),
        [("Points Possible", "", "", "", "", marks_text(results.max_score)), *rows],
    )
