"""The teacher's report: one HTML page that needs no other file and no network."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from gatesmith.calc.expr import Array
from gatesmith.calc.rounding import fixed
from gatesmith.errors import counted
from gatesmith.exam.asked import asked
from gatesmith.exam.posing import Posed
from gatesmith.exam.schemes import rules_of
from gatesmith.grading.results import Results
from gatesmith.grading.statistics import SMALL_CLASS, QuestionFigures, Statistics
from gatesmith.render.html.markup import line_html

MOST_ROWS = 1000


@dataclass(frozen=True)
class Bin:
    low: float
    high: float
    count: int


def histogram(scores: Array, top: float) -> list[Bin]:
    """Up to about twelve bins of a round width. Each holds its lower edge, and the last its upper edge too."""
    lowest = min(0.0, float(scores.min()))
    width = next(step for step in (0.5, 1, 2, 5, 10, 20, 50, 100, 500, 5000) if (top - lowest) / step <= 13)
    edges = np.arange(math.floor(lowest / width), math.ceil(top / width) + 1) * width
    counts, _ = np.histogram(np.round(scores, 9), edges)
    return [Bin(edges[at], edges[at + 1], int(count)) for at, count in enumerate(counts)]


def remark_on(question: QuestionFigures, students: int) -> str:
    if question.verdicts["correct"] == 0:
        return "Nobody was right. Check the question."
    if question.discrimination is not None and question.discrimination < 0 and students >= SMALL_CLASS:
        return "Stronger students did worse. Check the question."
    return "Hard" if question.facility < 0.3 else "Easy" if question.facility > 0.85 else ""


def _number(value: float | None, decimals: int = 2) -> str:
    return "–" if value is None else fixed(float(value), decimals).replace("-", "−")


def report_html(results: Results, statistics: Statistics, questions: Mapping[str, Posed]) -> str:
    """`questions` has one draw of each, by its label."""
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters |= {
        "number": _number,
        "short": lambda value: _number(value).rstrip("0").rstrip("."),
        "percent": lambda share: f"{_number(100 * share, 0)}%",
        "counted": counted,
        "words": lambda name: name.replace("-", " ").capitalize(),
    }
    slots, scores = results.exam.slots, statistics.scores
    return environment.from_string(Path(__file__).with_name("report.html").read_text(encoding="utf-8")).render(
        results=results,
        heading=results.exam.heading,
        statistics=statistics,
        median=np.median(scores),
        spread=scores.std(ddof=1) if len(scores) > 1 else None,
        bins=histogram(scores, float(results.max_score)),
        rules=rules_of(results.marking, {slot.type for slot in slots}, any(slot.part for slot in slots)),
        remark_on=remark_on,
        asked=lambda slot: Markup(line_html(asked(questions[slot.label]))),
        why=lambda slot, name: Markup(line_html(questions[slot.label].why(name))),
        small=len(scores) < SMALL_CLASS,
        most=MOST_ROWS,
    )
