"""Bubble sheets, drawn from the exam's stored layout."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import segno
from reportlab.lib.units import mm

from gatesmith.calc.units import parse_unit
from gatesmith.content.drawing import GREY, INK
from gatesmith.content.inline import line
from gatesmith.content.quantities import unit_text
from gatesmith.exam.codes import Code, code_text, copy_code, exam_code
from gatesmith.exam.layout import ROLL, TOP, WIDTH, Field, Layout
from gatesmith.exam.stored import Copy, Exam
from gatesmith.render.pdf.boxes import Box, colour_code, frame, small_print, stacked, text_box
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.fonts import unprintable
from gatesmith.render.pdf.lines import text_lines

_FAINT, _RING = "#8a8a8a", INK
_TEXT_WIDTH = 88
_ADVICE = (
    "Use a dark pen or a soft pencil. For a number, the first box is only for a minus sign. Write one digit or the "
    "point in each box after it, with no gaps, and fill the matching bubble below. Only the bubbles are marked."
)


class _Page:
    """A page on which things are placed in millimetres from the top left."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.box = layout, Box()
        self.left = layout.markers[0].x + 3.4

    def place(self, box: Box, x: float, y: float, anchor: float = 0) -> None:
        """`anchor` is the share of the box's width that lies left of x."""
        self.box.put(box, x * mm - anchor * box.width, (self.layout.size[1] - y) * mm)

    def cells(self, rows: Sequence[Sequence[int]], x: float, y: float, size: float) -> None:
        """A square of black and white cells, as one shape so that no seams show."""
        filled = " ".join(f"{at} {-down} 1 -1 re" for down, row in enumerate(rows) for at, on in enumerate(row) if on)
        scale = size * mm / len(rows)
        self.place(Box(path=f"0 g {scale:.4f} 0 0 {scale:.4f} 0 0 cm {filled} f"), x, y)

    def bubble(self, symbol: str, x: float, y: float, filled: bool = False) -> None:
        r = self.layout.radius * mm
        k = 0.5523 * r
        quarters = ((r, k, k, r, 0, r), (-k, r, -r, k, -r, 0), (-r, -k, -k, -r, 0, -r), (k, -r, r, -k, r, 0))
        curves = " ".join(" ".join(f"{each:.2f}" for each in quarter) + " c" for quarter in quarters)
        self.place(Box(path=f"{colour_code(_RING)} RG 0.7 w {r:.2f} 0 m {curves} {'b' if filled else 's'}"), x, y)
        if not filled:
            face, size, drop = ("bold", 10, 0.25) if symbol == "." else ("sans", 5.5, 0.7)
            self.place(text_box(symbol.replace("-", "−"), face, size, _FAINT), x, y + drop, 0.5)

    def write_in(self, x: float, y: float, text: str = "") -> None:
        wide, high = self.layout.box_size
        self.place(frame(wide * mm, high * mm / 2, high * mm / 2, _RING), x, y, 0.5)
        self.place(text_box(text, "sans", 9), x, y + 1.2, 0.5)


def write_answer_sheets(path: Path, exam: Exam, copies: Iterable[Copy]) -> None:
    """Where a sheet has several pages, their count is made even, for printing on both sides."""
    document, layout, own = (
        Document(path, f"{exam.heading.title}: answer sheets", exam.page_size),
        exam.layout,
        exam_code(exam),
    )
    for number, fields in enumerate(layout.pages, 1):
        document.add_backdrop(f"page{number}", _backdrop(exam, fields, number))
    for copy in copies:
        for number, fields in enumerate(layout.pages, 1):
            document.add_page(_particulars(exam, copy, fields, Code(own, copy_code(copy), number)), f"page{number}")
        if len(layout.pages) > 1 and len(layout.pages) % 2:
            document.add_page(Box())
    document.save()


def _backdrop(exam: Exam, fields: Sequence[Field], number: int) -> Box:
    """What is the same in every copy."""
    layout, page = exam.layout, _Page(exam.layout)
    for marker in layout.markers:
        inner = [[1, *(1 - int(cell) for cell in marker.cells[at : at + 4]), 1] for at in range(0, 16, 4)]
        page.cells([[1] * 6, *inner, [1] * 6], marker.x, marker.y, marker.size)
    for x, y in layout.anchors:
        page.cells([[1]], x - layout.anchor_size / 2, y - layout.anchor_size / 2, layout.anchor_size)
    middle, foot = layout.size[0] / 2 + 8, layout.size[1] - 12
    page.place(text_box("Answer sheet", "bold", 15), page.left + 8, 15)
    page.place(small_print(exam.heading.title, 74 * mm, 8), middle, 14.5)
    page.place(small_print("Do not fold this sheet, or mark its black squares."), page.left + 8, foot)
    page.place(small_print(f"Page {number} of {len(layout.pages)}"), page.left + WIDTH - 8, foot, 1)
    _instructions(page)
    for field in fields:
        _field(page, field)
    return page.box


def _instructions(page: _Page) -> None:
    left = page.left
    page.place(stacked(text_lines(line(_ADVICE), _TEXT_WIDTH * mm, 8.3)), left, TOP + 23.3)
    y = TOP + 41
    page.bubble("", left + 2, y, filled=True)
    page.place(text_box("Fill it", "plain", 8.3), left + 5, y + 1)
    page.bubble("", left + 19, y, filled=True)
    arm = 2.7 * mm
    cross = f"{colour_code(INK)} RG 1 w 1 J {-arm} {-arm} m {arm} {arm} l {-arm} {arm} m {arm} {-arm} l S"
    page.place(Box(path=cross), left + 19, y)
    page.place(
        stacked(text_lines(line("To cancel it, cross it out or erase it well"), 26 * mm, 8.3)), left + 23.5, y - 0.8
    )
    page.place(text_box("−12.5", "plain", 8.3), left + 63.5, y + 1, 1)
    for at, symbol in enumerate("−12.5"):
        page.write_in(left + 67.3 + at * page.layout.box_size[0], y, symbol)


def _field(page: _Page, field: Field) -> None:
    left, top, _, _ = field.frame
    if field.label == ROLL:
        page.place(small_print("ROLL NUMBER, if it has only digits", size=7), left, top + 3.2)
    else:
        page.place(text_box(field.label, "bold", 9.5), left, top + 3.2)
    if field.type in ("MCQ", "MSQ"):
        page.place(small_print("one or more" if field.type == "MSQ" else "one", size=4.8), left, top + 5.3)
    if field.type == "NAT":
        page.place(small_print("sign", size=5), field.groups[0].x, field.groups[0].y + 5, 0.5)
    for group in field.groups:
        if group.box:
            page.write_in(*group.box)
        for symbol, (x, y) in zip(group.symbols, group.centres(), strict=True):
            page.bubble(symbol, x, y)


def _particulars(exam: Exam, copy: Copy, fields: Sequence[Field], code: Code) -> Box:
    (paper, student), page = copy, _Page(exam.layout)
    for drop, caption, text in ((0, "NAME", student and student.name), (9.5, "ROLL NUMBER", student and student.roll)):
        box = frame(_TEXT_WIDTH * mm, 6.7 * mm, 2.8 * mm, GREY).put(small_print(caption, size=5.5), 5, 4.3 * mm)
        if text and not unprintable(text):
            size = min(11.0, 11 * (_TEXT_WIDTH * mm - 10) / text_box(text, "plain", 11).width)
            box.put(text_box(text, "plain", size), 5, -0.5 * mm)
        page.place(box, page.left, TOP + 7 + drop)
    x, y, size = exam.layout.code
    # One fixed mask is eight times as quick as trying them all, and the text is too random to need the best.
    page.cells(segno.make_qr(code_text(code, paper.id), error="q", mask=2).matrix, x, y, size)
    page.place(small_print("PAPER", size=5.5), x + size / 2, y + size + 5, 0.5)
    name_size = min(12.0, 12 * 24 * mm / (text_box(paper.id, "bold", 12).width or 1))
    page.place(text_box(paper.id, "bold", name_size), x + size / 2, y + size + 9.5, 0.5)
    draws = {slot.label: (slot, draw) for slot, draw in zip(exam.slots, paper.draws, strict=True)}
    for field in (field for field in fields if field.type == "NAT"):
        slot, draw = draws[field.label]
        unit = unit_text(parse_unit(slot.unit), draw.scale)
        page.place(text_box("degrees" if unit == "°" else unit, "plain", 8), field.frame[2], field.frame[1] + 3.2, 1)
    return page.box
