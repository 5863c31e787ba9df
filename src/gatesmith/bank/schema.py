"""The keys of a template file. `docs/templates.md` explains each."""

from typing import Any, Literal, get_args

from msgspec import Struct, field

Type = Literal["nat", "mcq", "msq"]
Difficulty = Literal["easy", "medium", "hard"]
Form = Literal["numeric", "symbolic", "ratio", "diagram", "fact", "reading", "inverse", "statements", "match"]
Comparison = Literal["factor", "ratio", "percent"]
Temperature = Literal["reading", "difference"]
Drawings = list[dict[str, Any]] | dict[str, Any] | Literal["none"] | None

TYPES: tuple[Type, ...] = get_args(Type)
FORMS: tuple[Form, ...] = get_args(Form)


class Spec(Struct, kw_only=True, forbid_unknown_fields=True):
    pass


class ToleranceSpec(Spec):
    """How far from the key an answer may be: a share of it, or an amount in the unit asked."""

    relative: float | str | None = None
    absolute: float | None = None


class TableSpec(Spec):
    """Values that belong together, such as a steel's strengths."""

    columns: dict[str, str | None]
    rows: list[list[float | str]]


class GivenSpec(Spec):
    """An input, drawn from a grid (from, to, step), a list (choose), a table, or earlier givens (is)."""

    unit: str = ""
    start: float | None = field(default=None, name="from")
    to: float | None = None
    step: float | None = None
    skip: list[float] = []
    choose: list[float | str] | None = None
    table: str | None = None
    column: str | None = None
    row: str = ""
    formula: str | None = field(default=None, name="is")
    figures: int = 4
    default: float | None = None
    told_by: str | None = None
    symbol: str | None = None
    temperature: Temperature | None = None


class StepSpec(Spec):
    """One line of the solution: a formula (is), an equation to solve for it (root), or a look-up (table, at)."""

    say: str = ""
    formula: str | None = field(default=None, name="is")
    root: str | None = None
    between: list[float] | None = None
    table: str | None = None
    at: str | None = None
    column: str | None = None
    unit: str = ""
    stock: list[float] | None = None
    exact: bool = False
    since: bool = True
    symbol: str | None = None
    temperature: Temperature | None = None


class MistakeSpec(Spec):
    """What a student does in place of one step."""

    step: str
    why: str
    formula: str | None = field(default=None, name="is")
    root: str | None = None
    also: dict[str, str] = {}
    when: str | None = None
    asks: list[str] = field(default_factory=list, name="for")


class StatementSpec(Spec):
    """A statement that is true, false, or true where a condition holds."""

    say: str
    truth: bool | str = field(name="is")
    why: str
    about: list[str] = []


class PairSpec(Spec):
    """Two items that go together in a match-the-lists question."""

    left: str
    right: str
    why: str = ""


class PartSpec(Spec):
    """One numbered question: for a value (ask), on statements, options or pairs, or for a drawing (draw)."""

    text: str = ""
    form: Form | None = None
    ask: str | None = None
    key: str | None = None
    wrong: dict[str, str] = {}
    draw: dict[str, Any] | None = None
    options: list[StatementSpec] | None = None
    find: Literal["true", "false"] = "true"
    statements: list[StatementSpec] | None = None
    pairs: list[PairSpec] | None = None
    headings: list[str] = []
    types: list[Type] | None = None
    marks: float | None = None
    difficulty: Difficulty | None = None
    unit: str | None = None
    decimals: int = 0
    tolerance: ToleranceSpec | str | None = None
    plausible: list[float] | None = None


class QuestionSpec(PartSpec):
    """A question, or a stem with linked parts."""

    id: str | None = None
    stem: str | None = None
    idea: str | None = None
    parts: list[PartSpec] = []
    fixed: dict[str, float | str] = field(default_factory=dict, name="set")
    knowing: list[str] = []
    figures: int = 3
    between: list[float] = []
    change: dict[str, str] = {}
    printed_as: Comparison = field(default="factor", name="as")
    read: dict[str, ToleranceSpec | str] = {}
    table: str | None = None
    in_symbols: bool = False
    numbers: list[str] = []
    mistakes: dict[str, MistakeSpec] = {}
    without: list[str] = []
    decoys: list[str] = []
    require: list[str] = []
    figure: Drawings = None
    diagram: Drawings = None


class TemplateSpec(Spec):
    """A gatesmith template: one family of problems."""

    id: str
    title: str
    topic: str
    questions: list[QuestionSpec]
    subject: str | None = None
    tables: dict[str, TableSpec] = {}
    givens: dict[str, GivenSpec] = {}
    positive: list[str] = []
    possible: list[str] = []
    require: list[str] = []
    steps: dict[str, StepSpec] = {}
    mistakes: dict[str, MistakeSpec] = {}
    statements: list[StatementSpec] = []
    stem: str = ""
    idea: str = ""
    tolerance: ToleranceSpec | str | None = None
    figure: Drawings = None
    diagram: Drawings = None


def form_of(part: PartSpec, question: QuestionSpec, template: TemplateSpec) -> Form:
    """Its keys decide a part's form. Only a symbolic one may have none of its own."""
    if not part.ask:
        return "diagram" if part.draw else "fact" if part.options else "match" if part.pairs else "statements"
    if part.form == "symbolic" or part.key:
        return "symbolic"
    if question.change or question.read:
        return "ratio" if question.change else "reading"
    return "inverse" if part.ask in template.givens else "numeric"


def natural_types(form: Form) -> list[Type]:
    """The types that a form may be set as, with the usual one first."""
    if form in ("numeric", "inverse", "reading"):
        return ["nat", "mcq"]
    return ["mcq", "msq"] if form == "statements" else ["mcq", "nat"] if form == "ratio" else ["mcq"]


def types_of(part: PartSpec, form: Form) -> list[Type]:
    return list(dict.fromkeys(part.types)) if part.types else natural_types(form)


def difficulty_of(part: PartSpec, question: QuestionSpec) -> Difficulty:
    return part.difficulty or question.difficulty or "medium"
