"""Choose the exam's questions from a blueprint. Every paper then asks these same ones."""

from collections import Counter
from dataclasses import dataclass
from itertools import groupby, product

from gatesmith.bank import syllabus
from gatesmith.bank.library import Bank
from gatesmith.bank.overlaps import ideas_of
from gatesmith.bank.questions import Question
from gatesmith.bank.schema import Type
from gatesmith.bank.template import Template
from gatesmith.bank.tolerance import Tolerance, read_tolerance
from gatesmith.errors import GatesmithError, counted, listed, suggest
from gatesmith.exam.blueprint import Blueprint, PickSpec
from gatesmith.exam.dice import Dice, key_of
from gatesmith.exam.mix import Mix
from gatesmith.files.yamlfile import PlacedError

MAX_QUESTIONS = 500
# Where a question may be set in several ways, the exam leans towards these shares.
_TYPE_SHARES = {"nat": 0.47, "mcq": 0.41, "msq": 0.12}


@dataclass(frozen=True)
class Choice:
    """A question with the type and marks of each of its parts."""

    section: int
    template: Template
    question: Question
    types: tuple[Type, ...]
    marks: tuple[float, ...]
    tolerance: Tolerance | None


def choose(blueprint: Blueprint, bank: Bank, seed: str) -> list[Choice]:
    try:
        tolerance = read_tolerance(blueprint.spec.tolerance)
    except GatesmithError as error:
        raise blueprint.error(("tolerance",), str(error)) from None
    picks = {
        (section, at): PickSpec(template=[pick]) if isinstance(pick, str) else pick
        for section, each in enumerate(blueprint.sections)
        for at, pick in enumerate(each.questions)
    }
    if not picks:
        raise blueprint.error(("sections",), "The exam has no questions. Add some.")
    chooser = _Chooser(bank, seed, tolerance, blueprint.spec.by_syllabus)
    chosen: dict[tuple[int, int], list[Choice]] = {}

    def turn(place: tuple[int, int]) -> tuple[bool, bool]:
        """Named templates go first, so that a pick by topic does not take one of them as well.

        Only an MCQ can have any form, so those go last and make up the mix.
        """
        pick = picks[place]
        return not pick.template, blueprint.spec.by_syllabus and (not pick.type or "mcq" in pick.type)

    for section, at in sorted(picks, key=turn):
        try:
            chosen[section, at] = chooser.fill(picks[section, at], section)
        except PlacedError:
            raise
        except GatesmithError as error:
            raise blueprint.error(("sections", section, "questions", at), str(error)) from None
    return [choice for place in picks for choice in chosen[place]]


class _Chooser:
    def __init__(self, bank: Bank, seed: str, tolerance: Tolerance | None, by_syllabus: bool) -> None:
        self.bank, self.seed, self.tolerance, self.by_syllabus = bank, seed, tolerance, by_syllabus
        self.used: Counter[object] = Counter()
        self.starts = {topic: Dice(key_of(seed, topic)).share() for topic in syllabus.topics()}
        self.total, self.mix, self.ideas = 0, Mix(), set[str]()

    def fill(self, pick: PickSpec, section: int) -> list[Choice]:
        if pick.count is not None and pick.count < 1:
            raise GatesmithError("The count of questions must be 1 or more.")
        if pick.marks is not None and not 0 < pick.marks <= 100:
            raise GatesmithError("Marks must be above 0 and at most 100.")
        if self.total + (pick.count or 1) > MAX_QUESTIONS:
            raise GatesmithError(f"An exam can have at most {MAX_QUESTIONS} questions. Ask for fewer.")
        for id in pick.template:
            if not self.fitting(id, pick, any_marks=True):
                raise self.no_fit(pick, id)
        offer = {id: self.likely(id, pick) for id in self.offered(pick)}
        if pick.count is None and pick.template:
            return [self.take({id: offer[id]}, pick, section, MAX_QUESTIONS) for id in pick.template]
        choices: list[Choice] = []
        while (room := (pick.count or 1) - sum(len(choice.types) for choice in choices)) > 0:
            choices.append(self.take(offer, pick, section, room))
        return choices

    def offered(self, pick: PickSpec) -> list[str]:
        """By the syllabus, what GATE does not list is left out unless the pick names it."""
        ids = self.bank.in_topics(pick.topic, pick.subject) if pick.topic or pick.subject or not pick.template else []
        if self.by_syllabus:
            topics = {id: syllabus.topics().get(self.bank.topic_of(id)) for id in ids}
            ids = [
                id
                for id, topic in topics.items()
                if not topic or ((pick.topic or topic.in_gate) and id not in topic.beyond)
            ]
        return pick.template + ids

    def share_used(self, topic: str) -> float:
        known = syllabus.topics().get(topic) if self.by_syllabus else None
        # Each exam starts its topics at other places in the queue, so that a topic is not always given the same form.
        start = self.starts[topic] if known else 0.5
        return (self.used["topic", topic] + start) / (known.weight if known else 1)

    def surplus(self, id: str, question: str) -> tuple[bool, float, bool]:
        """Whether the paper already has the question's idea, and how little it needs its form and its figure."""
        is_repeat = not self.ideas.isdisjoint(ideas_of(id, question))
        if not self.by_syllabus:
            return is_repeat, 0, False
        outline = self.bank.outline(id)
        return is_repeat, *self.mix.surplus(outline.questions[question][0].form, question in outline.figured)

    def likely(self, id: str, pick: PickSpec) -> list[str]:
        """By its outline, the questions that a template has for these marks, or else all that fit."""
        wanted = tuple(pick.type), tuple(pick.difficulty), tuple(pick.form)
        questions = self.bank.outline(id).questions
        fitting = [name for name, parts in questions.items() if all(part.fits(*wanted) for part in parts)]
        return [
            name for name in fitting if all(pick.marks in (None, part.marks) for part in questions[name])
        ] or fitting

    def fitting(self, id: str, pick: PickSpec, any_marks: bool, room: int = MAX_QUESTIONS) -> list[Question]:
        if pick.form and not set(pick.form) & set(self.bank.outline(id).forms):
            return []
        return [
            question
            for question in self.bank[id].questions.values()
            if len(question.parts) <= room
            and (
                not pick.ask
                or pick.ask == question.id
                or (_asks(question) == pick.ask and (pick.form or question.parts[0].form == "numeric"))
            )
            and all(
                (not pick.type or set(pick.type) & set(part.types))
                and (not pick.form or part.form in pick.form)
                and (not pick.difficulty or part.difficulty in pick.difficulty)
                and (any_marks or pick.marks in (None, part.marks))
                for part in question.parts
            )
        ]

    def take(self, offer: dict[str, list[str]], pick: PickSpec, section: int, room: int) -> Choice:
        """The least used template, with a new idea and from the least used topic, that has a question to fit."""

        def staleness(id: str) -> tuple[float, ...]:
            named = pick.template.index(id) if id in pick.template else len(pick.template)
            is_repeat, *surplus = min((self.surplus(id, name) for name in offer[id]), default=(True, 0, True))
            topic = self.share_used(self.bank.topic_of(id))
            # A third of the templates wait, or the one that best suits the mix would be in every paper.
            waits = self.by_syllabus and key_of(self.seed, id) % 3 == 0
            return (
                self.used[id],
                is_repeat and id not in pick.template,
                named,
                topic,
                waits,
                *surplus,
                key_of(self.seed, self.total, id),
            )

        ranks = {id: staleness(id) for id in offer}
        for _, group in groupby(sorted(ranks, key=ranks.__getitem__), lambda id: ranks[id][:2]):
            # A question written for these marks is preferred, but not at the price of repeating a template or an idea.
            for any_marks, id in product((False, True), group):
                if questions := self.fitting(id, pick, any_marks, room):
                    return self.settle(self.bank[id], questions, pick, section)
        raise self.no_fit(pick, None, room)

    def settle(self, template: Template, questions: list[Question], pick: PickSpec, section: int) -> Choice:
        question = min(
            questions,
            key=lambda each: (
                self.used[template.id, each.id],
                self.surplus(template.id, each.id),
                key_of(self.seed, self.total, template.id, each.id),
            ),
        )
        self.used.update([template.id, ("topic", template.topic), (template.id, question.id)])
        types: list[Type] = []
        for part in question.parts:
            allowed = [kind for kind in part.types if not pick.type or kind in pick.type]
            types.append(min(allowed, key=lambda kind: (self.used["type", kind] + 0.1) / _TYPE_SHARES[kind]))
            self.used["type", types[-1]] += 1
        self.total += len(types)
        self.ideas |= ideas_of(template.id, question.id)
        self.mix.add([part.form for part in question.parts], question.id in self.bank.outline(template.id).figured)
        marks = tuple(pick.marks or part.marks for part in question.parts)
        return Choice(
            section, template, question, tuple(types), marks, read_tolerance(pick.tolerance) or self.tolerance
        )

    def no_fit(self, pick: PickSpec, id: str | None, room: int = MAX_QUESTIONS) -> GatesmithError:
        if id and pick.ask and not self.fitting(id, PickSpec(ask=pick.ask), any_marks=True):
            return GatesmithError(f"{id} has no question '{pick.ask}'. {suggest(pick.ask, self.bank[id].questions)}")
        ids = [id] if id else self.offered(pick)
        if not id and any(self.fitting(each, pick, any_marks=True) for each in ids):
            return GatesmithError(f"Only linked questions fit, and they need more than {counted(room, 'place')}.")
        wanted = " ".join(
            filter(
                None,
                (listed(pick.difficulty, "or"), listed(pick.form, "or"), listed(pick.type, "or").upper(), pick.ask),
            )
        )
        offers = f" It can be set as {listed(self.bank[id].types, 'or')}." if id else ""
        source = id or listed(pick.topic or pick.subject, "or") or "the bank"
        return GatesmithError(
            f"There is no {wanted} question in {source}.{offers} Ask for another kind, or add topics."
        )


def _asks(question: Question) -> str | None:
    """A step's name picks its numerical questions, and those of other forms only if the form is named too."""
    ask = question.parts[0].ask if len(question.parts) == 1 else None
    return question.ratio.subject if question.ratio else ask.name if ask else None
