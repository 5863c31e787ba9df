"""The top of a paper: its heading, the boxes for name and roll, and the instructions."""

from fractions import Fraction

from gatesmith.content.drawing import GREY
from gatesmith.content.inline import Line, bold, line
from gatesmith.errors import counted
from gatesmith.exam.schemes import rules_of
from gatesmith.exam.stored import Exam, Student
from gatesmith.render.pdf.blocks import PALE, Strip, hanging
from gatesmith.render.pdf.boxes import Box, centred, frame, rule, small_print, stacked, text_box
from gatesmith.render.pdf.fonts import unprintable
from gatesmith.render.pdf.lines import text_lines

_ADVICE = "A blank scores zero. Keep at least four significant figures in your working. Sketches are not to scale."


def heading_strips(exam: Exam, width: float, subtitle: str = "", total: Fraction | None = None) -> list[Strip]:
    heading = exam.heading
    facts = [
        heading.date and f"Date: {heading.date}",
        heading.duration and f"Time: {heading.duration}",
        counted(len(exam.slots), "question"),
        f"Maximum marks: {float(total or exam.total):g}",
    ]
    rows = (
        (line(heading.institution), 12.5),
        ((bold(heading.title),), 17.0),
        (line(heading.course), 11.5),
        ((bold(subtitle),), 12.0),
        (line("   ·   ".join(filter(None, facts))), 10.0),
    )
    strips = [
        Strip(centred(box, width), 1.5) for text, size in rows for box in text_lines(text, width, size) if box.width
    ]
    return [*strips, Strip(rule(width, 0.9), 5)]


def identity_strip(paper: str, student: Student | None, width: float) -> Strip:
    """A name that the fonts cannot print is left for the student to write."""
    name, roll = (student.name, student.roll) if student else ("", "")
    fields = (("NAME", name, 0.52), ("ROLL NUMBER", roll, 0.28), ("PAPER", paper, 0.2))
    box = Box()
    for caption, text, share in fields:
        left, room = box.width, share * width - 12
        box.put(frame(share * width, 22, 8, GREY), left).put(small_print(caption, size=6), left + 6, 14)
        if text and not unprintable(text):
            size = min(11.5, 11.5 * room / text_box(text, "plain", 11.5).width)
            box.put(text_box(text, "plain", size), left + 6, -1)
    return Strip(box, 9)


def instruction_strips(exam: Exam, width: float) -> list[Strip]:
    strips = [Strip(text_box("Instructions", "bold", 10), 11)]
    rules = rules_of(exam.marking, {slot.type for slot in exam.slots}, any(slot.part for slot in exam.slots))
    for number, text in enumerate([*exam.heading.instructions, *rules, _ADVICE], 1):
        boxes = hanging(text_box(f"{number}.", "plain", 9.5), line(text), 15, width, 9.5)
        strips += [Strip(box, 3 if len(strips) == 1 and not at else 0) for at, box in enumerate(boxes)]
    return [*strips, Strip(rule(width, 0.4), 6)]


def band_strip(title: Line, remark: str, width: float) -> Strip:
    """A shaded heading, with small print on its right."""
    note = small_print(remark)
    text = stacked(text_lines(title, width - note.width - 24, 11.5))
    band = frame(width, text.up + 3, text.down + 2, None, PALE).put(text, 6)
    return Strip(band.put(note, width - note.width - 6), 18, tied=True)


def section_strips(exam: Exam, index: int, width: float) -> list[Strip]:
    section = exam.sections[index]
    strips = []
    if section.title:
        slots = [slot for slot in exam.slots if slot.section == index]
        marks = counted(float(sum(slot.worth for slot in slots)), "mark")
        strips.append(band_strip((bold(section.title),), f"{counted(len(slots), 'question')}   ·   {marks}", width))
    for at, box in enumerate(text_lines(line(section.instructions), width, 10) if section.instructions else ()):
        strips.append(Strip(box, 0 if at else 5, tied=True))
    return strips
