"""Build one numbered question: what it asks, and so which givens, steps and mistakes it needs."""

from dataclasses import dataclass

from gatesmith.bank.drawings import build_drawings
from gatesmith.bank.model import Model
from gatesmith.bank.questions import Pair, Part, Statement
from gatesmith.bank.ratio import Ratio, matter
from gatesmith.bank.schema import (
    Form,
    PartSpec,
    QuestionSpec,
    StatementSpec,
    TemplateSpec,
    difficulty_of,
    form_of,
    natural_types,
    types_of,
)
from gatesmith.bank.steps import Mistake, Step, needed, read_condition
from gatesmith.bank.tolerance import read_tolerance
from gatesmith.calc.dimensions import dimension_of
from gatesmith.calc.expr import Expr
from gatesmith.calc.parse import parse
from gatesmith.calc.units import PLAIN, parse_unit
from gatesmith.content.wording import Wording
from gatesmith.drafting.calls import Call
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.yamlfile import Document, Place

_KEYS: dict[str, str] = {
    "numeric": "'ask', with a step", "symbolic": "'ask'", "ratio": "'ask' and 'change'", "diagram": "'draw'",
    "fact": "'options'", "reading": "'ask' and 'read'", "inverse": "'ask', with a given, and 'knowing'",
    "statements": "'statements'", "match": "'pairs'",
}  # fmt: skip


@dataclass(frozen=True)
class Setting:
    model: Model
    fixed: dict[str, float | str]
    ratio: Ratio | None


@dataclass(frozen=True)
class PartBuilder:
    document: Document
    template: TemplateSpec
    question: QuestionSpec
    setting: Setting

    def wording(self, text: str, *place: str | int) -> Wording:
        with self.document.at(*place):
            return Wording(text, self.setting.model.notation, self.setting.model.givens)

    def part(self, spec: PartSpec, place: Place) -> Part:
        at, model, ratio = self.document.at, self.setting.model, self.setting.ratio
        form = self._form(spec, place)
        with at(*place, "ask"):
            if spec.ask and spec.ask not in model.steps:
                raise GatesmithError(f"There is no step '{spec.ask}' to ask for. {suggest(spec.ask, model.steps)}")
        ask = model.steps[ratio.result if ratio else spec.ask] if spec.ask else None
        with at(*place, "unit"):
            unit = parse_unit(spec.unit) if spec.unit is not None else ask.unit if ask else PLAIN
            if ask and unit.dimension != ask.unit.dimension:
                raise GatesmithError(f"{ask.name} is in '{ask.unit.text}' and cannot be asked in '{unit.text}'.")
        own = spec.tolerance or self.question.tolerance
        with at(*(place if own else ()), "tolerance"):
            tolerance = read_tolerance(own or self.template.tolerance)
        with at(*place, "draw"):
            drawn = build_drawings(spec.draw, model)[0] if spec.draw else None
        statements = self._statements(spec, place) if form in ("statements", "fact") else ()
        conditions = [name for each in statements if isinstance(each.truth, Expr) for name in each.truth.names]
        needs = frozenset(needed([ask.name] if ask else drawn.names if drawn else conditions, model.steps))
        tells = model.inputs(needs) - (drawn.swept if drawn else frozenset())
        tells = frozenset(matter(model, ratio, self.setting.fixed)) & tells if ratio else tells
        mistakes = self._mistakes(ask, drawn, needs, tells)
        # A given that is to be found has the sign of its draws.
        drawn_as = model.givens[ask.name].values if ask and form == "inverse" else ()
        is_positive = bool(drawn_as) and all(float(each) > 0 for each in drawn_as)
        low, high = spec.plausible or (0 if is_positive else -float("inf"), float("inf"))
        return Part(
            form=form,
            text=self.wording(spec.text, *place, "text"),
            types=tuple(types_of(spec, form)),
            marks=spec.marks or 1,
            difficulty=difficulty_of(spec, self.question),
            needs=needs,
            tells=tells,
            ask=ask,
            unit=unit,
            decimals=spec.decimals,
            tolerance=tolerance,
            plausible=(low, high),
            mistakes=mistakes,
            statements=statements,
            find=spec.find == "true",
            pairs=tuple(
                Pair(*(self.wording(text, *place, "pairs", index) for text in (pair.left, pair.right, pair.why)))
                for index, pair in enumerate(spec.pairs or ())
            ),
            headings=tuple(spec.headings or ("List I", "List II")),
            drawn=drawn,
            written=self._written(spec, place, mistakes, tells),
        )

    def _form(self, spec: PartSpec, place: Place) -> Form:
        kinds = sum(map(bool, (spec.ask, spec.statements, spec.pairs, spec.options, spec.draw)))
        if kinds > 1 or not (kinds or self.template.statements):
            keys = "'ask', 'statements', 'pairs', 'options' and 'draw'"
            raise self.document.error(place, f"A question needs exactly one of {keys}.")
        if not spec.text:
            raise self.document.error(place, "The question has no text. Add a line 'text: ...'.")
        form = form_of(spec, self.question, self.template)
        natural = natural_types(form)
        for key, good, mend in (
            (
                "form",
                spec.form in (None, form),
                f"{spec.form} needs {_KEYS[spec.form or form]}, and no other form's keys",
            ),
            ("change", form == "ratio" or not self.question.change, "goes with 'ask', in a ratio question"),
            ("marks", spec.marks is None or 0 < spec.marks <= 100, "must be above 0 and at most 100"),
            ("decimals", 0 <= spec.decimals <= 6, "must lie from 0 to 6"),
            ("plausible", spec.plausible is None or len(spec.plausible) == 2, "takes two limits, as in [0, 1]"),
            ("pairs", spec.pairs is None or len(spec.pairs) >= 4, "needs four pairs or more"),
            ("headings", len(spec.headings) in (0, 2), "takes one heading for each of the two lists"),
        ):
            if not good:
                raise self.document.error((*place, key), f"'{key}' {mend}.")
        if set(types_of(spec, form)) - set(natural):
            raise self.document.error((*place, "types"), f"This question can be set only as {listed(natural, 'or')}.")
        return form

    def _mistakes(
        self, ask: Step | None, drawn: Call | None, needs: frozenset[str], tells: frozenset[str]
    ) -> tuple[Mistake, ...]:
        model, question, ratio = self.setting.model, self.question, self.setting.ratio
        asked = {ask.name} if ask else drawn.names if drawn else set()
        known = {*tells, *question.decoys, *question.fixed, *(drawn.swept if drawn else ())}

        def can_be_made(mistake: Mistake) -> bool:
            """A recast question hides givens that the template's mistakes may use."""
            if ratio:
                return matter(model, ratio, self.setting.fixed, mistake) <= known
            used = model.inputs(name for step in mistake.wrong_steps.values() for name in step.expr.names)
            return not (question.knowing or drawn or question.key or question.form == "symbolic") or used <= known

        return tuple(
            mistake
            for mistake in model.mistakes.values()
            if asked and needs & mistake.wrong_steps.keys() and (not mistake.asks or asked & set(mistake.asks))
            if can_be_made(mistake)
        )

    def _written(
        self, spec: PartSpec, place: Place, mistakes: tuple[Mistake, ...], tells: frozenset[str]
    ) -> dict[str, str]:
        written = ({"": spec.key} if spec.key else {}) | spec.wrong
        names, units = [each.name for each in mistakes], self.setting.model.notation.units
        for name, text in written.items():
            with self.document.at(*place, *(("wrong", name) if name else ("key",))):
                if name and name not in names:
                    raise GatesmithError(f"No mistake '{name}' applies to this question. {suggest(name, names)}")
                allowed = {each: units[each] for each in (*tells, *self.question.decoys) if each in units}
                if others := sorted(parse(text).names - allowed.keys()):
                    raise GatesmithError(f"Write it in terms of {listed(sorted(allowed))}, without {listed(others)}.")
                dimension_of(parse(text), allowed)
        return written

    def _statements(self, spec: PartSpec, place: Place) -> tuple[Statement, ...]:
        key = "options" if spec.options else "statements"
        specs = spec.options or spec.statements or self.template.statements
        place = (*place, key) if spec.options or spec.statements else (key,)
        if len(specs) < 4:
            raise self.document.error(place, f"There must be four {key} or more, to fill four options.")
        truths = [each.truth for each in specs]
        is_settled = all(isinstance(truth, bool) for truth in truths)
        if spec.options and (spec.find == "false" or (is_settled and truths.count(True) != 1)):
            raise self.document.error(place, "Exactly one option must have 'is: true', and that is the key.")
        return tuple(self._statement(each, (*place, at)) for at, each in enumerate(specs))

    def _statement(self, spec: StatementSpec, place: Place) -> Statement:
        with self.document.at(*place, "is"):
            units = self.setting.model.notation.units
            truth = spec.truth if isinstance(spec.truth, bool) else read_condition(spec.truth, units)
        say, why = self.wording(spec.say, *place, "say"), self.wording(spec.why, *place, "why")
        return Statement(
            say,
            truth,
            why,
            frozenset((*spec.about, " ".join(spec.say.split()).casefold() if "$" not in spec.say else spec.say)),
        )
