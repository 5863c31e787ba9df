"""A template's questions, as they are once built."""

import re
from dataclasses import dataclass, field

from gatesmith.bank.inverse import Inverse
from gatesmith.bank.model import Model
from gatesmith.bank.ratio import Ratio
from gatesmith.bank.schema import Difficulty, Form, Type
from gatesmith.bank.steps import Mistake, Step
from gatesmith.bank.tolerance import Tolerance
from gatesmith.calc.expr import Expr
from gatesmith.calc.units import Unit
from gatesmith.content.blocks import Grid
from gatesmith.content.wording import Wording
from gatesmith.drafting.calls import Call
from gatesmith.files.yamlfile import Place


@dataclass(frozen=True)
class Statement:
    """Statements that share an entry of `about` never appear together."""

    say: Wording
    truth: bool | Expr
    why: Wording
    about: frozenset[str]


@dataclass(frozen=True)
class Pair:
    left: Wording
    right: Wording
    why: Wording


@dataclass(frozen=True)
class Part:
    """One numbered question. `needs` is all that its answer rests on, and `tells` the givens that it must show.

    Its form decides which of `ask`, `statements`, `pairs` and `drawn` it has. `written` holds the author's own
    expressions for a symbolic question: the key's under "", and each mistake's under its name.
    """

    form: Form
    text: Wording
    types: tuple[Type, ...]
    marks: float
    difficulty: Difficulty
    needs: frozenset[str]
    tells: frozenset[str]
    ask: Step | None
    unit: Unit
    decimals: int
    tolerance: Tolerance | None
    plausible: tuple[float, float]
    mistakes: tuple[Mistake, ...]
    statements: tuple[Statement, ...]
    find: bool
    pairs: tuple[Pair, ...]
    headings: tuple[str, ...]
    drawn: Call | None
    written: dict[str, str]


@dataclass(frozen=True, eq=False)
class Question:
    """One part, or several linked ones that share a stem and a draw.

    `stated` are the givens that a student is told, and `symbols` those that print as symbols. `tied` are set to
    formulas of others. `readings` maps what is read from the figure to how far out a reading may be.
    """

    id: str
    place: Place
    model: Model
    stem: Wording
    idea: Wording
    parts: tuple[Part, ...]
    fixed: dict[str, float | str]
    tied: dict[str, Expr]
    stated: frozenset[str]
    symbols: frozenset[str]
    in_symbols: bool
    require: dict[str, Expr]
    figure: tuple[Call, ...]
    diagram: tuple[Call, ...]
    table: Grid | None
    readings: dict[str, Expr]
    inverse: Inverse | None
    ratio: Ratio | None
    # Expressions that earlier draws have proven, to try first.
    proven: dict[object, str] = field(default_factory=dict)

    @property
    def needs_figure(self) -> bool:
        """Whether the words leave out a needed given, or point to a picture."""
        texts, givens = [self.stem, *(part.text for part in self.parts)], self.model.givens
        worded = {*self.fixed, *self.tied}.union(*(text.names for text in texts))
        needs = {name for part in self.parts for name in part.tells}
        unworded = any(name not in worded and givens[name].told_by not in worded for name in needs)
        pointed = any(
            re.search(r"(?<!acting as )\bshown\b|\bthe figure\b", " ".join(each.source.split())) for each in texts
        )
        return any(part.drawn for part in self.parts) or (
            bool(self.figure) and (unworded or pointed or bool(self.readings))
        )
