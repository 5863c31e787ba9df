"""A simulated class file before it is written, the truth about it, and how kinds of mess are drawn for it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from random import Random
from typing import Generic, TypeVar

from people import Student


@dataclass(frozen=True)
class Padded:
    """A number that its cell's format completes with a prefix and leading zeros."""

    value: int
    prefix: str
    digits: int

    def __str__(self) -> str:
        return f"{self.prefix}{self.value:0{self.digits}}"


class ErrorCell(str):
    """What a workbook shows for a formula that failed."""


Cell = str | int | float | datetime | Padded
Grid = list[list[Cell]]


@dataclass
class Row:
    """A line of the table. With no student it is a banner or the like; `counts` is false for a replaced attempt."""

    cells: dict[str, Cell]
    student: Student | None = None
    counts: bool = True
    when: datetime = datetime(2027, 1, 21, 10)
    given: dict[str, float | str | None] = field(default_factory=dict)
    marks: dict[str, float] = field(default_factory=dict)


@dataclass
class Sheet:
    title: str
    grid: Grid
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, bottom, left, right
    hidden: bool = False


@dataclass
class Case:
    """One file. `headings` maps each column's role to its heading, and `columns` gives their order."""

    rng: Random
    headings: dict[str, str]
    rows: list[Row]
    columns: list[str] = field(default_factory=list)
    over: dict[str, str] = field(default_factory=dict)  # the upper row of a two-row heading
    above: Grid = field(default_factory=list)
    below: Grid = field(default_factory=list)
    blocks: int = 1
    margin: int = 0
    sheets: str = "one"
    format: str = "csv"
    delimiter: str = ","
    encoding: str = "utf-8"
    mess: list[str] = field(default_factory=list)
    causes: list[str] = field(default_factory=list)  # patterns that a message which names the cause would match

    def __post_init__(self) -> None:
        self.columns = list(self.headings)

    @property
    def counted(self) -> list[Row]:
        return [row for row in self.rows if row.student and row.counts]

    def add(self, role: str, heading: str, value: Callable[[Row], Cell], at: int | None = None) -> None:
        """Add a column, or refill and move the one that has this role."""
        self.drop(role)
        self.columns.insert(len(self.columns) if at is None else at, role)
        self.headings[role] = heading
        for row in self.rows:
            if row.student:
                row.cells[role] = value(row)

    def drop(self, *roles: str) -> None:
        self.columns = [role for role in self.columns if role not in roles]

    def workbook(self) -> None:
        if self.format not in ("xlsx", "xls", "ods"):
            self.format = self.rng.choice(["xlsx", "xlsx", "xls", "ods"])


def who(row: Row) -> Student:
    assert row.student
    return row.student


C = TypeVar("C", bound=Case)


@dataclass(frozen=True)
class Mess(Generic[C]):
    """A kind of mess. Two kinds that touch the same thing are never applied together."""

    apply: Callable[[C], None]
    touches: str = ""
    weight: float = 1
    fits: Callable[[C], bool] = lambda case: True


def make_messy(case: C, kinds: Sequence[Mess], count: int) -> None:
    """Draw up to `count` kinds that go together, and apply them in the order in which they are listed."""
    pool = [kind for kind in kinds if kind.fits(case)]
    chosen: list[Mess] = []
    while pool and len(chosen) < count:
        pick = case.rng.choices(pool, [kind.weight for kind in pool])[0]
        chosen.append(pick)
        pool = [k for k in pool if k is not pick and not set(k.touches.split()) & set(pick.touches.split())]
    for kind in kinds:
        if kind in chosen:
            case.mess.append(kind.apply.__name__.replace("_", " "))
            kind.apply(case)
