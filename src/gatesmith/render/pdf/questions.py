"""A numbered question on the page, with or without its solution."""

from collections.abc import Sequence

from gatesmith.content.blocks import AnswerBox, Block
from gatesmith.content.drawing import GREY
from gatesmith.errors import counted
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import solution
from gatesmith.render.pdf.blocks import Strip, strips_of
from gatesmith.render.pdf.boxes import Box, rule, small_print, text_box

BODY = 11.0
GUTTER, MARGIN = 32.0, 46.0


def question_strips(posed: Posed, width: float, answer_box: bool = True, alone: bool = False) -> list[Strip]:
    """All tied together, so that a question keeps its figure and options on its page.

    A linked part that stands `alone` brings its own common data.
    """
    common = [] if alone else column_strips(posed.common_data(), width - MARGIN, BODY)
    asked = posed.standing_alone() if alone else posed.blocks()
    blocks = [block for block in asked if answer_box or not isinstance(block, AnswerBox)]
    strips = column_strips(blocks, width - MARGIN, BODY)
    first = Box().put(text_box(posed.slot.label, "bold", BODY)).put(strips[0].box, GUTTER)
    for drop, text in enumerate((counted(posed.slot.marks, "mark"), posed.slot.type)):
        note = small_print(text)
        first.children.append((width - note.width, -10.0 * drop, note))
    strips[0] = Strip(first, 12 if posed.is_linked else 19)
    if common:
        common[0].before = 19
    for strip in (*common, *strips[:-1]):
        strip.tied = True
    return [*common, *strips]


def solution_strips(posed: Posed, width: float) -> list[Strip]:
    question = question_strips(posed, width, answer_box=False)
    question[-1].tied = True
    return [*question, *worked_strips(posed, width, alone=False)]


def worked_strips(posed: Posed, width: float, alone: bool = True) -> list[Strip]:
    title = small_print("SOLUTION  ")
    divider = Box().put(title, GUTTER).put(rule(width - GUTTER - title.width, 0.3, GREY), GUTTER + title.width, 2.5)
    worked = column_strips(solution(posed, alone), width, BODY - 0.75)
    worked[-1].tied = False
    return [Strip(divider, 9, tied=True), *worked]


def column_strips(blocks: Sequence[Block], right: float, size: float) -> list[Strip]:
    strips = strips_of(blocks, right - GUTTER, size)
    for strip in strips:
        strip.indent = GUTTER
    return strips
