"""The results as an xlsx workbook. Text is written as text, so no name or answer can become a formula."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import xlsxwriter

from gatesmith.content.plain import plain
from gatesmith.exam.asked import asked
from gatesmith.exam.posing import Posed
from gatesmith.grading.results import Results
from gatesmith.grading.statistics import Statistics
from gatesmith.grading.tallies import VERDICTS

# Past this many students, marks and answers are left to the CSV files, which are far quicker to write.
MOST_STUDENTS = 5000

_Cell = str | float | None


def write_workbook(path: Path, results: Results, statistics: Statistics, questions: Mapping[str, Posed]) -> None:
    buffer = BytesIO()
    book = xlsxwriter.Workbook(buffer, {"in_memory": True})
    # A fixed date keeps the file the same from run to run.
    book.set_properties({"title": results.exam.heading.title[:200], "created": datetime(2000, 1, 1)})
    if len(results.scripts) <= MOST_STUDENTS:
        _add_students(book, results, statistics)
    _add_sheet(
        book,
        "Questions",
        {"Question": 10, "Template": 36, "Topic": 20, "Type": 7, "Marks": 8, "Share right": 12, "Discrimination": 15}
        | {verdict.capitalize(): 11 for verdict in VERDICTS}
        | {"Asked": 80},
        (
            (
                q.slot.label,
                q.slot.template,
                q.slot.topic,
                q.slot.type,
                q.slot.marks,
                q.facility,
                q.discrimination,
                *(q.verdicts[verdict] for verdict in VERDICTS),
                plain(asked(questions[q.slot.label])),
            )
            for q in statistics.questions
        ),
    )
    _add_sheet(
        book,
        "Attention",
        {"Kind": 14, "Roll": 14, "Message": 100, "Place": 40},
        ((each.kind, each.roll, each.message, each.place) for each in results.notices[:MOST_STUDENTS]),
    )
    book.close()
    path.write_bytes(buffer.getvalue())


def _add_students(book: Any, results: Results, statistics: Statistics) -> None:
    ranks, total = {id(script): rank for rank, script in statistics.ranks}, float(results.max_score)
    labels = [slot.label for slot in results.exam.slots]
    _add_sheet(
        book,
        "Scores",
        {"Roll": 14, "Name": 28, "Paper": 12, "Score": 8, "Out of": 8, "Rank": 7} | dict.fromkeys(labels, 6),
        (
            (
                s.roll,
                s.name,
                s.paper,
                "absent" if s.absent else float(s.score),
                total,
                ranks.get(id(s)),
                *(float(r.marks) for r in s.responses),
            )
            for s in results.scripts
        ),
    )
    _add_sheet(
        book,
        "Responses",
        {"Roll": 14, "Question": 10, "Answer": 18, "Verdict": 12, "Marks": 8, "Diagnosis": 90},
        (
            (script.roll, each.question, each.raw, each.verdict, float(each.marks), each.diagnosis)
            for script in results.scripts
            for each in script.responses
        ),
    )


def _add_sheet(book: Any, name: str, widths: dict[str, int], rows: Iterable[Sequence[_Cell]]) -> None:
    sheet = book.add_worksheet(name)
    heading, decimals = book.add_format({"bold": True, "bottom": 1}), book.add_format({"num_format": "0.00"})
    for column, (title, width) in enumerate(widths.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, title, heading)
    row = 0
    for row, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, str) and cell:
                # XlsxWriter takes text of this one shape for its own rich-text markup.
                text = f"{cell} " if cell.startswith("<r>") and cell.endswith("</r>") else cell
                sheet.write_string(row, column, text)
            elif isinstance(cell, int | float):
                sheet.write_number(row, column, cell, decimals if cell % 1 else None)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, row, len(widths) - 1)
