"""Filters that turn content and figures into what a page shows."""

from collections.abc import Callable, Iterable
from datetime import date
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from gatesmith.content.blocks import AnswerBox, Block, Options
from gatesmith.content.inline import Line
from gatesmith.drill.progress import duration_text
from gatesmith.errors import counted
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import solution
from gatesmith.render.html.markup import blocks_html, line_html, options_html
from gatesmith.render.html.svg import drawing_svg
from gatesmith.render.sheets import marks_text

VERDICTS = {
    "correct": "✓ Correct",
    "partial": "◐ Partly right",
    "wrong": "✗ Wrong",
    "blank": "– Not answered",
    "unreadable": "? Could not be read",
}


def _blocks(blocks: Iterable[Block]) -> Markup:
    return Markup(blocks_html(blocks, drawing_svg, classes=True))


def _line(line: Line) -> Markup:
    return Markup(line_html(line))


def _asked(posed: Posed) -> Markup:
    return _blocks(block for block in posed.standing_alone() if not isinstance(block, Options | AnswerBox))


def _options(posed: Posed) -> list[Markup]:
    return list(map(Markup, options_html(posed.choices(), drawing_svg)))


def _answer_box(posed: Posed) -> AnswerBox:
    return next(block for block in posed.response() if isinstance(block, AnswerBox))


def _day(when: date | float) -> str:
    day = when if isinstance(when, date) else date.fromtimestamp(when)
    return f"{day.day} {day:%b %Y}"


FILTERS: dict[str, Callable[..., Any]] = {
    "blocks": _blocks,
    "line": _line,
    "asked": _asked,
    "options": _options,
    "answer_box": _answer_box,
    "solution": lambda posed: _blocks(solution(posed, alone=True)),
    "verdict": VERDICTS.__getitem__,
    "counted": counted,
    "day": _day,
    "duration": duration_text,
    "marks": lambda marks: marks_text(Fraction(marks)).replace("-", "−"),
    "percent": lambda share: "–" if share is None else f"{share:.0%}",
    "words": lambda name: name.replace("-", " ").capitalize(),
}
