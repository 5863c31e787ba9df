"""Build a template's questions: recast its steps for each, and find what the student must be told."""

from dataclasses import dataclass, replace
from functools import cached_property

from gatesmith.bank.drawings import build_drawings
from gatesmith.bank.givens import Given
from gatesmith.bank.inverse import Inverse, turned_round
from gatesmith.bank.model import Model
from gatesmith.bank.parts import PartBuilder, Setting
from gatesmith.bank.questions import Part, Question
from gatesmith.bank.ratio import Ratio, compared
from gatesmith.bank.reading import reading_error
from gatesmith.bank.recasting import knowing, read_tie, with_ties
from gatesmith.bank.schema import QuestionSpec, TableSpec, TemplateSpec, form_of
from gatesmith.bank.steps import build_mistake, read_condition
from gatesmith.calc.expr import Expr
from gatesmith.calc.units import parse_unit
from gatesmith.content.blocks import Grid
from gatesmith.content.inline import line
from gatesmith.content.quantities import Notation, number_text
from gatesmith.content.wording import Wording
from gatesmith.drafting.calls import Call
from gatesmith.errors import GatesmithError, suggest
from gatesmith.files.yamlfile import Document, Place


def conditions(document: Document, notation: Notation, texts: list[str], *place: str | int) -> dict[str, Expr]:
    found = {}
    for at, text in enumerate(texts):
        with document.at(*place, at):
            found[text] = read_condition(text, notation.units)
    return found


def build_questions(
    document: Document, spec: TemplateSpec, model: Model, tables: dict[str, TableSpec]
) -> dict[str, Question]:
    if not spec.questions:
        raise document.error(("questions",), "There are no questions. Add one.")
    built: dict[str, Question] = {}
    for at, own in enumerate(spec.questions):
        unnamed = "linked" if own.parts else form_of(own, own, spec)
        name = own.id or own.ask or ("statements" if unnamed == "numeric" else unnamed)
        if name in built and own.id:
            raise document.error(("questions", at, "id"), f"The id '{name}' is used twice. Change one.")
        name = f"{name}-{at + 1}" if name in built else name
        built[name] = _Builder(document, spec, own, ("questions", at), model, tables).question(name)
    return built


@dataclass
class _Builder:
    document: Document
    template: TemplateSpec
    spec: QuestionSpec
    place: Place
    model: Model
    tables: dict[str, TableSpec]
    inverse: Inverse | None = None
    ratio: Ratio | None = None

    def question(self, name: str) -> Question:
        spec, place = self.spec, self.place
        self._check_keys()
        self._recast()
        model, builder = self.model, PartBuilder(self.document, self.template, spec, self._setting())
        stem = (
            builder.wording(self.template.stem, "stem")
            if spec.stem is None
            else builder.wording(spec.stem, *place, "stem")
        )
        if spec.parts:
            stem = builder.wording(f"{stem.source} {spec.text}".strip(), *place, "text")
        parts = tuple(builder.part(part, (*place, "parts", at)) for at, part in enumerate(spec.parts))
        parts = parts or (builder.part(spec, place),)
        stated = (
            frozenset({*spec.decoys, *spec.fixed, *spec.numbers}.union(*(part.tells for part in parts)))
            - spec.read.keys()
        )
        figure, diagram = self._drawings(stated)
        in_symbols = spec.in_symbols or parts[0].form == "symbolic"
        return Question(
            id=name,
            place=place,
            model=model,
            stem=stem,
            idea=self._idea(),
            parts=parts,
            fixed=self._fixed,
            tied=self._tied,
            stated=stated,
            symbols=self._symbols(stated, in_symbols),
            in_symbols=in_symbols,
            require=conditions(self.document, model.notation, spec.require, *place, "require"),
            figure=figure,
            diagram=diagram,
            table=self._table(),
            readings=self._readings(figure, parts),
            inverse=self.inverse,
            ratio=self.ratio,
        )

    def _idea(self) -> Wording:
        """The template's is for its steps, so a question that asks for none does not take it."""
        spec = self.spec
        if spec.idea is not None:
            with self.document.at(*self.place, "idea"):
                return Wording(spec.idea, self.model.notation, {})
        with self.document.at("idea"):
            is_worked = any(part.ask or part.draw for part in spec.parts or [spec])
            return Wording(self.template.idea if is_worked else "", self.model.notation, {})

    def _setting(self) -> Setting:
        return Setting(self.model, self._fixed, self.ratio)

    def _check_keys(self) -> None:
        spec, givens = self.spec, self.model.givens
        if spec.parts and (
            spec.ask or spec.statements or spec.pairs or spec.types or spec.marks or len(spec.parts) < 2
        ):
            mend = "A linked question has two parts or more, each with its own 'ask', 'types' and 'marks'."
            raise self.document.error((*self.place, "parts"), mend)
        if spec.parts and (
            spec.change or any(part.ask in givens or part.key or part.form == "symbolic" for part in spec.parts)
        ):
            mend = "A ratio, an inverse or a symbolic question stands alone. Make it a question of its own."
            raise self.document.error((*self.place, "parts"), mend)
        if spec.in_symbols and (spec.parts or form_of(spec, spec, self.template) in ("numeric", "inverse", "reading")):
            raise self.document.error((*self.place, "in_symbols"), "For an answer in symbols, write 'form: symbolic'.")
        for key, names, known, what in (
            ("set", spec.fixed, givens, "given"),
            ("decoys", spec.decoys, {*givens, *spec.knowing}, "given"),
            ("numbers", spec.numbers, givens, "given"),
            ("without", spec.without, self.model.mistakes, "mistake"),
            ("read", spec.read, self.model.notation.units, "given or a step"),
        ):
            for each in (each for each in names if each not in known):
                raise self.document.error((*self.place, key), f"{each} is not a {what}. {suggest(each, known)}")
        for key, good, mend in (
            ("figures", 2 <= spec.figures <= 10, "must lie from 2 to 10"),
            (
                "between",
                len(spec.between) in (0, 2) and spec.between == sorted(spec.between),
                "takes a low and a high value",
            ),
            ("read", len(spec.read) <= 4, "takes four names at most"),
        ):
            if not good:
                raise self.document.error((*self.place, key), f"'{key}' {mend}.")

    @cached_property
    def _tied(self) -> dict[str, Expr]:
        with self.document.at(*self.place, "set"):
            return {
                name: read_tie(self.model, name, value)
                for name, value in self.spec.fixed.items()
                if isinstance(value, str) and not self.model.givens[name].is_text
            }

    @cached_property
    def _fixed(self) -> dict[str, float | str]:
        fixed = {name: value for name, value in self.spec.fixed.items() if name not in self._tied}
        with self.document.at(*self.place, "set"):
            for name, value in fixed.items():
                _check_fixed(self.model.givens[name], value)
        return fixed

    def _recast(self) -> None:
        spec, at = self.spec, self.document.at
        kept = {name: each for name, each in self.model.mistakes.items() if name not in spec.without}
        self.model = replace(self.model, mistakes=kept) if spec.without or spec.mistakes else self.model
        if self._tied:
            with at(*self.place, "set"):
                self.model = with_ties(self.model, self._tied)
        # A mistake in finding a given can be built only once that given is a step.
        later = [
            name for name, each in spec.mistakes.items() if each.step == spec.ask and spec.ask not in self.model.steps
        ]
        self._add_mistakes([name for name in spec.mistakes if name not in later])
        steps = self.model.steps
        found = [name for name in (*spec.change, *spec.read) if name in steps and not steps[name].looked_up]
        told = list(dict.fromkeys([*found, *spec.knowing]))
        with at(*self.place, "knowing" if spec.knowing else "ask"):
            if spec.ask in self.model.givens and spec.ask not in steps:
                self._turn_round(spec.ask, told)
            elif told:
                self.model = knowing(self.model, told, spec.figures)
        self._add_mistakes(later)
        if spec.change:
            with at(*self.place, "change"):
                if spec.ask not in self.model.steps or self.inverse:
                    raise GatesmithError(f"'ask' must name the step that changes. {suggest(spec.ask or '', steps)}")
                self.model, self.ratio = compared(self.model, spec.ask, spec.change, spec.printed_as, self._fixed)

    def _turn_round(self, unknown: str, told: list[str]) -> None:
        given = self.model.givens[unknown]
        if given.is_text or unknown in self._fixed:
            raise GatesmithError(f"{unknown} is set or is a word, so it cannot be found. Ask for another.")
        low, high = [each * given.unit.factor for each in self.spec.between] or (0, 0)
        between = (low, high) if self.spec.between else None
        self.model, self.inverse = turned_round(self.model, unknown, told, self.spec.figures, between)

    def _add_mistakes(self, names: list[str]) -> None:
        for name in names:
            with self.document.at(*self.place, "mistakes", name):
                own = build_mistake(name, self.spec.mistakes[name], self.model.steps, self.model.notation)
            self.model = replace(self.model, mistakes=self.model.mistakes | {name: own})

    def _symbols(self, stated: frozenset[str], in_symbols: bool) -> frozenset[str]:
        """What is to be found, and what cancels in a ratio, may still be named in the text."""
        givens = self.model.givens
        numeric = {name for name, given in givens.items() if not given.is_text}
        if in_symbols:
            return frozenset(name for name in numeric - {*self._fixed, *self.spec.numbers} if not givens[name].told_by)
        if self.ratio:
            return frozenset(numeric - stated | self._tied.keys())
        return frozenset([self.inverse.unknown, *self._tied] if self.inverse else ())

    def _drawings(self, stated: frozenset[str]) -> tuple[tuple[Call, ...], tuple[Call, ...]]:
        spec, found = self.spec, []
        # A template's diagram prints the numbers of a draw, which some forms never show.
        has_numbers = not (spec.in_symbols or self.ratio or spec.draw or spec.key or spec.form == "symbolic")
        for key in ("figure", "diagram"):
            own, shared = getattr(spec, key), getattr(self.template, key) if key == "figure" or has_numbers else None
            with self.document.at(*(self.place if own else ()), key):
                found.append(build_drawings(own or shared, self.model))

        def is_stated(names: frozenset[str]) -> bool:
            return self.model.inputs(names) <= stated | spec.read.keys()

        # A diagram that needs a given which the question does not state is left out.
        found[1] = tuple(call for call in found[1] if self.ratio or is_stated(call.required - call.swept))
        # A ratio states few givens, and its figure names the rest by their symbols.
        named = self.model.inputs([self.ratio.subject]) if self.ratio else frozenset[str]()
        figure, diagram = (
            tuple(call.within(lambda names: is_stated(names - named)) for call in calls) for calls in found
        )
        return figure, diagram

    def _readings(self, figure: tuple[Call, ...], parts: tuple[Part, ...]) -> dict[str, Expr]:
        units = self.model.notation.units
        with self.document.at(*self.place, "read"):
            for name in self.spec.read:
                if not any(name in part.needs for part in parts):
                    raise GatesmithError(f"The answer does not rest on {name}. Remove it from 'read'.")
            return {name: reading_error(name, units[name], how, figure) for name, how in self.spec.read.items()}

    def _table(self) -> Grid | None:
        if (name := self.spec.table) is None:
            return None
        if name not in self.tables:
            raise self.document.error(
                (*self.place, "table"), f"There is no table '{name}'. {suggest(name, self.tables)}"
            )
        table, notation = self.tables[name], self.model.notation
        with self.document.at("tables", name):
            heading = tuple(
                (
                    *Wording(_as_maths(column, notation), notation, {}).line(),
                    *line(f" ({parse_unit(unit).printed})" if unit else ""),
                )
                for column, unit in table.columns.items()
            )
        rows = [
            tuple(line(cell if isinstance(cell, str) else number_text(cell)) for cell in cells) for cells in table.rows
        ]
        # A long table of few columns lies on its side, to save the page.
        return Grid(tuple(zip(heading, *rows, strict=True)) if len(heading) <= 3 < len(rows) <= 9 else (heading, *rows))


def _as_maths(column: str, notation: Notation) -> str:
    """A heading is maths if it is a name of the template's or a formula, and otherwise words."""
    is_formula = " " not in column and "$" not in column and any(sign in column for sign in "/_^")
    return f"${column}$" if column in notation.units or is_formula else column[:1].upper() + column[1:]


def _check_fixed(given: Given, value: float | str) -> None:
    if given.is_text != isinstance(value, str):
        raise GatesmithError(f"Set {given.name} to {'a word' if given.is_text else 'a number'}.")
    if given.lot != given.name and value not in given.values:
        raise GatesmithError(f"No row of its table has {given.name} = {value}. Use one that does.")
