"""A checked template, built from its file, and solved for any givens."""

import math
import re
import warnings
from collections.abc import Mapping
from functools import cache, cached_property
from numbers import Real
from pathlib import Path

import numpy as np

from gatesmith.bank.album import Album
from gatesmith.bank.asking import build_questions, conditions
from gatesmith.bank.givens import Given, build_given
from gatesmith.bank.model import Model
from gatesmith.bank.schema import TYPES, TableSpec, TemplateSpec
from gatesmith.bank.steps import Mistake, Step, build_mistake, build_step, needed, work
from gatesmith.bank.temperatures import Temperatures, temperatures_of
from gatesmith.calc.evaluate import holds
from gatesmith.calc.expr import Array, named
from gatesmith.calc.rounding import tidy
from gatesmith.calc.units import Unit, parse_unit
from gatesmith.content.quantities import Notation
from gatesmith.content.typeset import taken_branch
from gatesmith.errors import DefaultsWarning, GatesmithError, listed, suggest
from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import Document, read_yaml

MAX_ENTRIES, MAX_PARTS = 100, 20


@cache
def shared_tables() -> dict[str, TableSpec]:
    return fit(read_yaml(Path(__file__).with_name("tables.yaml")), dict[str, TableSpec])


def check_id(id: str) -> None:
    if not re.fullmatch(r"\w[\w .-]{0,79}", id):
        raise GatesmithError(f"'{id}' must be made of letters, digits and hyphens, as in thin-cylinder.")


class Template:
    """One family of problems. `id`, `title`, `topic`, `types` and `solve` are public; the rest is internal."""

    def __init__(
        self,
        document: Document,
        tables: Mapping[str, TableSpec] | None = None,
        pictures: Mapping[str, bytes] | None = None,
    ) -> None:
        """A stored template brings its own `tables` and `pictures`."""
        self.album = Album(Path(document.name).parent if pictures is None else pictures)
        spec = fit(document, TemplateSpec)
        self.document, self.spec = document, spec
        self.id, self.title, self.topic = spec.id, spec.title, spec.topic
        for key in ("id", "topic", "subject")[: 3 if spec.subject else 2]:
            with document.at(key):
                check_id(getattr(spec, key))
        _check_size(document, spec)
        tables = {**(shared_tables() if tables is None else tables), **spec.tables}
        self.givens: dict[str, Given] = {}
        known: dict[str, Unit] = {}
        for name, given in spec.givens.items():
            with document.at("givens", name):
                self.givens[name] = build_given(name, given, tables, known)
            known |= {} if self.givens[name].is_text else {name: self.givens[name].unit}
        users = (*spec.givens.values(), *spec.steps.values(), *spec.questions)
        self.tables = {name: tables[name] for name in (each.table for each in users) if name in tables and name}  # type: ignore[attr-defined]
        self.notation = _notation(document, spec, known)
        self.steps: dict[str, Step] = {}
        for name, step in spec.steps.items():
            with document.at("steps", name, "root" if step.root else "is"):
                self.steps[name] = build_step(name, step, known, self.notation, tables)
            known[name] = self.steps[name].unit
        self.mistakes: dict[str, Mistake] = {}
        for name, mistake in spec.mistakes.items():
            with document.at("mistakes", name):
                self.mistakes[name] = build_mistake(name, mistake, self.steps, self.notation)
        self.model = Model(self.givens, self.steps, self.mistakes, self.notation, self.steps, self.album)
        for name in spec.positive:
            if name not in known:
                raise document.error(("positive",), f"{name} is not a given or a step. {suggest(name, known)}")
        self.possible = {f"{name} > 0": named(name) > 0 for name in spec.positive}
        self.possible |= conditions(document, self.notation, spec.possible, "possible")
        self.require = conditions(document, self.notation, spec.require, "require")
        self.questions = build_questions(document, spec, self.model, tables)
        offered = {kind for question in self.questions.values() for part in question.parts for kind in part.types}
        self.types = [kind for kind in TYPES if kind in offered]

    def __repr__(self) -> str:
        return f"<Template {self.id}>"

    def id_clash(self, other: Path) -> GatesmithError:
        return self.document.error(("id",), f"The id '{self.id}' is also used by {other}. Change one.")

    @property
    def inputs(self) -> list[str]:
        """The givens that some step uses. Others only word a question or shape a draw."""
        used = needed(self.steps, self.steps)
        return [name for name in self.givens if name in used]

    @cached_property
    def temperatures(self) -> Temperatures:
        return temperatures_of(self)

    def doubts(self) -> list[str]:
        """Why a key may be wrong, though the template loads."""
        return [str(self.document.error(place, fault)) for place, fault in self.temperatures.faults]

    def solve(self, /, **givens: float) -> dict[str, float]:
        """Every step's value in its declared unit, from givens in theirs.

        The ranges for drawing and `require` do not apply. Only what is physically impossible is refused.
        A given that is left out takes its default, with a warning that names the results which rest on it.
        """
        results = self.results(givens)
        unsure, assumed = self.resting_on_defaults(givens)
        if unsure:
            warnings.warn(f"{self.id}: {assumed} {', '.join(unsure)}.", DefaultsWarning, stacklevel=2)
        for doubt in self.doubts():
            warnings.warn(doubt, stacklevel=2)
        return results

    def resting_on_defaults(self, givens: Mapping[str, float]) -> tuple[list[str], str]:
        """The steps that rest on a given that was left out, and a warning that names its default."""
        completed = self.completed(givens)
        behind = {name: {name} for name in self.inputs if name not in givens}
        values = work(self.steps.values(), self.in_si(completed)) if behind else {}
        for name, step in self.steps.items() if behind else ():
            expr, reasons = taken_branch(step.expr, values)
            used = expr.names.union(*(reason.names for reason in reasons))
            behind[name] = {given for each in used for given in behind.get(each, ())}
        unsure = [name for name in self.steps if behind.get(name)]
        assumed = [
            f"{name} = {completed[name]:g} {self.givens[name].unit.printed}".rstrip()
            for name in self.inputs
            if any(name in behind[step] for step in unsure)
        ]
        return unsure, f"These results assume {listed(assumed)}, which you did not give:"

    def results(self, givens: Mapping[str, float]) -> dict[str, float]:
        """As `solve`, for a caller that shows the warnings in its own way."""
        values = work(self.steps.values(), self.in_si(self.completed(givens)))
        for text, condition in self.possible.items():
            if condition.names <= values.keys() and not holds(condition, values):
                if any(np.isnan(values[name]) for name in condition.names):
                    continue
                raise GatesmithError(f"{self.id}: these values are not physically possible. It needs {text}.")
        results = {name: tidy(float(values[name]) / step.unit.factor) for name, step in self.steps.items()}
        for name, value in results.items():
            if math.isnan(value):
                rests_on = listed(each for each in self.givens if each in needed([name], self.steps))
                raise GatesmithError(f"{self.id}: {name} has no value for these givens. Check {rests_on}.")
        return results

    def completed(self, givens: Mapping[str, float]) -> dict[str, float]:
        """The givens, checked, with defaults for those left out."""
        numeric = [name for name, given in self.givens.items() if not given.is_text]
        for name, value in givens.items():
            if name not in numeric:
                raise GatesmithError(f"{self.id} has no given '{name}'. {suggest(name, self.inputs)}")
            if isinstance(value, bool) or not isinstance(value, Real) or not abs(value) < 1e300:
                raise GatesmithError(f"{self.id}: {name} must be a finite number, not {value!r}.")
        defaults = {name: given.default for name, given in self.givens.items() if given.default is not None}
        values = defaults | {name: float(value) for name, value in givens.items()}
        if missing := [self.givens[name] for name in self.inputs if name not in values]:
            wanted = (f"{given.name} ({given.unit.text})".removesuffix(" ()") for given in missing)
            raise GatesmithError(f"{self.id} also needs {listed(wanted)}.")
        return values

    def in_si(self, givens: Mapping[str, float]) -> dict[str, Array]:
        return self.model.in_si(givens)


def _check_size(document: Document, spec: TemplateSpec) -> None:
    for key in ("givens", "steps", "mistakes", "questions", "require", "possible"):
        if len(getattr(spec, key)) > MAX_ENTRIES:
            raise document.error((key,), f"'{key}' is past the limit of {MAX_ENTRIES} entries. Split the template.")
    for at, question in enumerate(spec.questions):
        if len(question.mistakes) > MAX_ENTRIES:
            raise document.error(("questions", at), f"'mistakes' is past the limit of {MAX_ENTRIES} entries.")
        if len(question.parts) > MAX_PARTS:
            raise document.error(("questions", at), f"The question is past the limit of {MAX_PARTS} parts. Split it.")


def _notation(document: Document, spec: TemplateSpec, given_units: Mapping[str, Unit]) -> Notation:
    units = dict(given_units)
    for name, step in spec.steps.items():
        if name in spec.givens:
            raise document.error(("steps", name), f"{name} is both a given and a step. Rename one.")
        with document.at("steps", name, "unit"):
            units[name] = parse_unit(step.unit)
    aliases = {name: given.symbol for name, given in spec.givens.items() if given.symbol}
    return Notation(units, aliases | {name: step.symbol for name, step in spec.steps.items() if step.symbol})
