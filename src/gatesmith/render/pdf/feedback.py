"""One student's marked paper, with the worked solution of whatever they missed."""

from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path

from gatesmith.bank.template import Template
from gatesmith.content.blocks import Block, Grid, Paragraph
from gatesmith.content.inline import Line, bold, line
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import key_line
from gatesmith.exam.stored import Student
from gatesmith.grading.results import Response, Results, Script
from gatesmith.grading.statistics import marks_by_topic
from gatesmith.render.pdf.blocks import Strip, strips_of
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.headings import band_strip, heading_strips, identity_strip
from gatesmith.render.pdf.questions import BODY, column_strips, question_strips, worked_strips
from gatesmith.render.sheets import marks_text

_VERDICTS = {
    "correct": "Correct",
    "partial": "Partly right",
    "wrong": "Wrong",
    "blank": "Not answered",
    "unreadable": "Could not be read",
}


def write_feedback(path: Path, results: Results, script: Script, templates: Mapping[str, Template]) -> None:
    exam = results.exam
    document = Document(path, f"{exam.heading.title}: feedback", exam.page_size)
    width = document.width
    topics = [
        (line(topic.replace("-", " ").capitalize()), line(f"{_marks(earned)} of {_marks(offered)}"))
        for topic, (earned, offered) in marks_by_topic(results, script).items()
    ]
    strips: list[Strip] = [
        *heading_strips(exam, width, "Your marked paper", results.max_score),
        identity_strip(script.paper, Student(script.roll, script.name, script.paper), width),
        band_strip((bold(f"Score: {_marks(script.score)} out of {_marks(results.max_score)}"),), "", width),
        *strips_of([Grid((((bold("Topic"),), (bold("Marks"),)), *topics))], width, 10),
    ]
    papers = {paper.id: paper for paper in exam.papers}
    for at, (slot, response) in enumerate(zip(exam.slots, script.responses, strict=True)):
        posed = Posed(
            templates[slot.template], slot, papers[script.variants[at] if script.variants else script.paper].draws[at]
        )
        strips += question_strips(posed, width, answer_box=False, alone=len(set(script.variants)) > 1)
        strips[-1].tied = True
        missed = response.verdict != "correct" or (response.diagnosis and not response.doubt)
        key = [] if missed else [Paragraph(key_line(posed))]
        strips += column_strips([*_verdict(posed, response, slot.label in results.dropped), *key], width, BODY - 0.75)
        strips[-1].tied = False
        strips += worked_strips(posed, width) if missed else []
    document.add(strips, f"Paper {script.paper}")
    document.save()


def _marks(marks: Fraction) -> str:
    return marks_text(marks).replace("-", "−")


def _verdict(posed: Posed, response: Response, dropped: bool) -> list[Block]:
    typed = "" if response.verdict == "blank" else f"You wrote {' '.join(response.raw.split())[:300]}.  "
    marks = "It does not count." if dropped else f"Marks: {_marks(response.marks)} of {posed.slot.marks:g}."
    blocks: list[Block] = [Paragraph(line(bold(f"{_VERDICTS[response.verdict]}.  "), typed, marks), "result")]
    why: Line = line(response.diagnosis)
    if response.mistake and response.diagnosis.startswith(response.mistake):
        why = posed.why(response.mistake)
    return [*blocks, Paragraph(why)] if response.diagnosis else blocks
