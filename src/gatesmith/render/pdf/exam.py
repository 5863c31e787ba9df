"""An exam's three PDFs: the papers, the worked solutions and the key."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from gatesmith.bank.template import Template
from gatesmith.calc.units import parse_unit
from gatesmith.content.blocks import Grid
from gatesmith.content.drawing import GREY
from gatesmith.content.inline import bold, line
from gatesmith.content.quantities import unit_text, with_unit
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Copy, Exam, Paper
from gatesmith.render.pdf.blocks import Strip, hanging, strips_of
from gatesmith.render.pdf.boxes import Box, centred, rule, small_print, stacked, text_box
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.fonts import unprintable
from gatesmith.render.pdf.headings import heading_strips, identity_strip, instruction_strips, section_strips
from gatesmith.render.pdf.pages import Booklet
from gatesmith.render.pdf.printing import Press, Watch, print_copies
from gatesmith.render.pdf.questions import question_strips, solution_strips

# A compact paper's type is 9 points, or as small as 8 where that saves a sheet.
_COMPACT, _SMALLEST = 0.82, 0.73


def write_papers(
    path: Path,
    exam: Exam,
    templates: Mapping[str, Template],
    copies: Sequence[Copy],
    workers: int = 1,
    watch: Watch = iter,
    compact: bool = False,
) -> None:
    print_copies(path, exam.heading.title, exam, templates, copies, partial(_paper, compact=compact), workers, watch)


def write_solutions(
    path: Path,
    exam: Exam,
    templates: Mapping[str, Template],
    papers: Sequence[Paper],
    workers: int = 1,
    watch: Watch = iter,
) -> None:
    copies: list[Copy] = [(paper, None) for paper in papers]
    lay_out = partial(_solutions, padded=len(papers) > 1)
    print_copies(path, f"{exam.heading.title}: worked solutions", exam, templates, copies, lay_out, workers, watch)


@lru_cache(maxsize=2)
def _opening(press: Press, width: float) -> tuple[list[Strip], list[Strip]]:
    return heading_strips(press.exam, width), instruction_strips(press.exam, width)


def _paper(press: Press, copy: Copy, compact: bool) -> Booklet:
    """A chart that is to be read keeps its size, since the band allows for reading at that size."""
    if not compact or has_readings(press.exam, press.templates):
        return _scaled_paper(press, copy, 1)
    paper = _scaled_paper(press, copy, _COMPACT)
    if len(paper.pages) <= 2:
        return paper
    return min(paper, _scaled_paper(press, copy, _SMALLEST), key=lambda each: len(each.pages))


def has_readings(exam: Exam, templates: Mapping[str, Template]) -> bool:
    return any(templates[slot.template].questions[slot.question].readings for slot in exam.slots)


def _scaled_paper(press: Press, copy: Copy, scale: float) -> Booklet:
    (paper, student), pager = copy, replace(press.pager, scale=scale)
    width, (heading, instructions) = pager.width, _opening(press, pager.width)
    body = _body(press.exam, press.templates, paper, width, question_strips)
    body[-1].tied = True
    end = Strip(centred(small_print("END OF THE PAPER"), width), 16)
    strips = [*heading, identity_strip(paper.id, student, width), *instructions, *body, end]
    return pager.booklet(strips, f"Paper {paper.id}", spare_page="Space for rough work")


def _solutions(press: Press, copy: Copy, padded: bool) -> Booklet:
    paper, width = copy[0], press.pager.width
    heading = heading_strips(press.exam, width, f"Worked solutions for paper {paper.id}")
    body = _body(press.exam, press.templates, paper, width, solution_strips)
    spare = "This page is left blank for two-sided printing" if padded else None
    return press.pager.booklet([*heading, *body], f"Paper {paper.id}", spare)


def _body(
    exam: Exam,
    templates: Mapping[str, Template],
    paper: Paper,
    width: float,
    lay_out: Callable[[Posed, float], list[Strip]],
) -> list[Strip]:
    strips, section = [], None
    for slot, draw in zip(exam.slots, paper.draws, strict=True):
        if slot.section != section:
            section = slot.section
            strips += section_strips(exam, section, width)
        strips += lay_out(Posed(templates[slot.template], slot, draw), width)
    return strips


def write_key(path: Path, exam: Exam) -> None:
    document = Document(path, f"{exam.heading.title}: answer key", exam.page_size)
    width = document.width
    strips = heading_strips(exam, width, "Answer key")
    titles = tuple((bold(title),) for title in ("Question", "Type", "Marks", "Problem"))
    rows = [tuple(map(line, (slot.label, slot.type, f"{slot.marks:g}", slot.title))) for slot in exam.slots]
    for start in range(0, len(rows), 35):
        strips += strips_of([Grid((titles, *rows[start : start + 35]))], width, 9.5)
    strips.append(Strip(small_print(f"Both ends of a range are accepted.   Seed: {exam.seed}", width), 7))
    names = {student.paper: student.name for student in exam.students if student.paper == student.roll}
    for paper in exam.papers:
        strips += _key_strips(exam, paper, names.get(paper.id, ""), width)
    document.add(strips)
    document.save()


def _key_strips(exam: Exam, paper: Paper, name: str, width: float) -> list[Strip]:
    title = Box().put(text_box(f"Paper {paper.id}", "bold", 10.5))
    title.put(text_box("" if unprintable(name) else name, "plain", 10.5), title.width + 10)
    strips = [Strip(title, 14, tied=True), Strip(rule(width, 0.3, GREY), 2, tied=True)]
    cells = [
        _key_cell(slot.label, draw.key, slot.unit if slot.type == "NAT" else None, draw.scale, width / 3 - 6)
        for slot, draw in zip(exam.slots, paper.draws, strict=True)
    ]
    depth = -(-len(cells) // 3)
    for start in range(depth):
        box = Box()
        for column, cell in enumerate(cells[start::depth]):
            box.put(cell, column * width / 3)
        strips.append(Strip(box, 0 if start else 2, tied=start < depth - 1))
    return strips


@lru_cache(maxsize=4096)
def _key_cell(label: str, key: str, unit: str | None, scale: int, width: float) -> Box:
    text = with_unit(key.replace("-", "−"), "" if unit is None else unit_text(parse_unit(unit), scale))
    number, whole = text_box(label, "plain", 9.5, GREY), text_box(text, "plain", 9.5)
    if whole.width <= width - 26:
        return Box(width, 9, 3.4, children=[(0, 0, number), (26, 0, whole)])
    return stacked(hanging(number, line(text), 26, width, 9.5))
