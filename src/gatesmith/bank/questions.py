"""A template's questions: what each asks, and so which givens, steps and mistakes it needs."""

from collections.abc import Mapping
from dataclasses import dataclass

from gatesmith.bank.drawings import Call, build_drawings
from gatesmith.bank.givens import Given
from gatesmith.bank.schema import (
    Difficulty,
    PartSpec,
    QuestionSpec,
    StatementSpec,
    TemplateSpec,
    Type,
    difficulty_of,
    types_of,
)
from gatesmith.bank.steps import Mistake, Step, needed, read_condition
from gatesmith.bank.tolerance import Tolerance, read_tolerance
from gatesmith.calc.expr import Expr
from gatesmith.calc.units import PLAIN, Unit, parse_unit
from gatesmith.content.quantities import Notation
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.yamlfile import Document, Place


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
    """One numbered question. It has an `ask`, `statements` or `pairs`; `needs` is all that its answer rests on."""

    text: Wording
    types: tuple[Type, ...]
    marks: float
    difficulty: Difficulty
    needs: frozenset[str]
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


@dataclass(frozen=True)
class Question:
    """One part, or several linked ones that share a stem and a draw. `stated` are the givens a student is told."""

    id: str
    place: Place
    stem: Wording
    parts: tuple[Part, ...]
    fixed: dict[str, float | str]
    stated: frozenset[str]
    require: dict[str, Expr]
    figure: tuple[Call, ...]
    diagram: tuple[Call, ...]


@dataclass(frozen=True)
class QuestionBuilder:
    document: Document
    spec: TemplateSpec
    notation: Notation
    givens: Mapping[str, Given]
    steps: Mapping[str, Step]
    mistakes: Mapping[str, Mistake]

    def questions(self) -> dict[str, Question]:
        if not self.spec.questions:
            raise self.document.error(("questions",), "There are no questions. Add one.")
        built: dict[str, Question] = {}
        for at, spec in enumerate(self.spec.questions):
            name = spec.id or spec.ask or ("linked" if spec.parts else "match" if spec.pairs else "statements")
            if name in built and spec.id:
                raise self.document.error(("questions", at, "id"), f"The id '{name}' is used twice. Change one.")
            name = f"{name}-{at + 1}" if name in built else name
            built[name] = self._question(name, spec, ("questions", at))
        return built

    def conditions(self, texts: list[str], *place: str | int) -> dict[str, Expr]:
        found = {}
        for at, text in enumerate(texts):
            with self.document.at(*place, at):
                found[text] = read_condition(text, self.notation.units)
        return found

    def _wording(self, text: str, *place: str | int) -> Wording:
        with self.document.at(*place):
            return Wording(text, self.notation, self.givens)

    def _question(self, name: str, spec: QuestionSpec, place: Place) -> Question:
        stem = self._wording(self.spec.stem, "stem") if spec.stem is None else self._wording(spec.stem, *place, "stem")
        if spec.parts:
            if spec.ask or spec.statements or spec.pairs or spec.types or spec.marks or len(spec.parts) < 2:
                mend = "A linked question has two parts or more, each with its own 'ask', 'types' and 'marks'."
                raise self.document.error((*place, "parts"), mend)
            stem = self._wording(f"{stem.source} {spec.text}".strip(), *place, "text")
        parts = tuple(self._part(part, spec, (*place, "parts", at)) for at, part in enumerate(spec.parts))
        parts = parts or (self._part(spec, spec, place),)
        for key, names in (("set", spec.fixed), ("decoys", spec.decoys)):
            for given in names:
                if given not in self.givens:
                    raise self.document.error((*place, key), f"{given} is not a given. {suggest(given, self.givens)}")
        for given, value in spec.fixed.items():
            self._check_fixed(self.givens[given], value, (*place, "set"))
        drawings = {}
        for key in ("figure", "diagram"):
            own = getattr(spec, key)
            with self.document.at(*(place if own else ()), key):
                drawings[key] = build_drawings(own or getattr(self.spec, key), self.notation)
        stated = {given for part in parts for given in part.needs if given in self.givens}
        stated |= {*spec.decoys, *spec.fixed}

        def is_stated(names: frozenset[str]) -> bool:
            return needed(names, self.steps) & self.givens.keys() <= stated

        # A diagram that needs a given which the question does not state is left out.
        drawings["diagram"] = tuple(call for call in drawings["diagram"] if is_stated(call.required))
        drawings = {key: tuple(call.within(is_stated) for call in calls) for key, calls in drawings.items()}
        require = self.conditions(spec.require, *place, "require")
        return Question(name, place, stem, parts, spec.fixed, frozenset(stated), require, **drawings)

    def _check_fixed(self, given: Given, value: float | str, place: Place) -> None:
        if given.is_text != isinstance(value, str):
            raise self.document.error(place, f"Set {given.name} to {'a word' if given.is_text else 'a number'}.")
        if given.lot != given.name and value not in given.values:
            raise self.document.error(place, f"No row of its table has {given.name} = {value}. Use one that does.")

    def _part(self, spec: PartSpec, question: QuestionSpec, place: Place) -> Part:
        at = self.document.at
        with at(*place):
            if sum(map(bool, (spec.ask, spec.statements, spec.pairs))) > 1 or not (
                spec.ask or spec.statements or spec.pairs or self.spec.statements
            ):
                raise GatesmithError("A question needs exactly one of 'ask', 'statements' and 'pairs'.")
            if not spec.text:
                raise GatesmithError("The question has no text. Add a line 'text: ...'.")
        with at(*place, "ask"):
            if spec.ask and spec.ask not in self.steps:
                raise GatesmithError(f"There is no step '{spec.ask}' to ask for. {suggest(spec.ask, self.steps)}")
        ask = self.steps[spec.ask] if spec.ask else None
        with at(*place, "types"):
            natural = types_of(PartSpec(ask=spec.ask, pairs=spec.pairs))
            if set(types_of(spec)) - set(natural):
                raise GatesmithError(f"This question can be set only as {listed(natural, 'or')}.")
        with at(*place, "unit"):
            unit = parse_unit(spec.unit) if spec.unit is not None else ask.unit if ask else PLAIN
            if ask and unit.dimension != ask.unit.dimension:
                raise GatesmithError(f"{ask.name} is in '{ask.unit.text}' and cannot be asked in '{unit.text}'.")
        for key, good, mend in (
            ("marks", spec.marks is None or 0 < spec.marks <= 100, "must be above 0 and at most 100"),
            ("decimals", 0 <= spec.decimals <= 6, "must lie from 0 to 6"),
            (
                "plausible",
                spec.plausible is None or len(spec.plausible) == 2,
                "takes two limits, as in [0, 1]",
            ),
            ("pairs", spec.pairs is None or len(spec.pairs) >= 4, "needs four pairs or more"),
            ("headings", len(spec.headings) in (0, 2), "takes one heading for each of the two lists"),
        ):
            if not good:
                raise self.document.error((*place, key), f"'{key}' {mend}.")
        own = spec.tolerance or question.tolerance
        with at(*(place if own else ()), "tolerance"):
            tolerance = read_tolerance(own or self.spec.tolerance)
        statements = () if ask or spec.pairs else self._statements(spec, place)
        conditions = [name for each in statements if isinstance(each.truth, Expr) for name in each.truth.names]
        needs = frozenset(needed([ask.name] if ask else conditions, self.steps))
        low, high = spec.plausible or (-float("inf"), float("inf"))
        return Part(
            text=self._wording(spec.text, *place, "text"),
            types=tuple(types_of(spec)),
            marks=spec.marks or 1,
            difficulty=difficulty_of(spec, question),
            needs=needs,
            ask=ask,
            unit=unit,
            decimals=spec.decimals,
            tolerance=tolerance,
            plausible=(low, high),
            mistakes=tuple(
                mistake
                for mistake in self.mistakes.values()
                if ask and needs & set(mistake.wrong_steps) and (not mistake.asks or ask.name in mistake.asks)
            ),
            statements=statements,
            find=spec.find == "true",
            pairs=tuple(
                Pair(*(self._wording(text, *place, "pairs", index) for text in (pair.left, pair.right, pair.why)))
                for index, pair in enumerate(spec.pairs or ())
            ),
            headings=tuple(spec.headings or ("List I", "List II")),
        )

    def _statements(self, spec: PartSpec, place: Place) -> tuple[Statement, ...]:
        place = (*place, "statements") if spec.statements else ("statements",)
        specs = spec.statements or self.spec.statements
        if len(specs) < 4:
            raise self.document.error(place, "There must be four statements or more, to fill four options.")
        return tuple(self._statement(each, (*place, at)) for at, each in enumerate(specs))

    def _statement(self, spec: StatementSpec, place: Place) -> Statement:
        with self.document.at(*place, "is"):
            truth = spec.truth if isinstance(spec.truth, bool) else read_condition(spec.truth, self.notation.units)
        say, why = self._wording(spec.say, *place, "say"), self._wording(spec.why, *place, "why")
        return Statement(say, truth, why, frozenset((*spec.about, " ".join(spec.say.casefold().split()))))
