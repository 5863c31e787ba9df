"""A drawn question as content: its text, its figure, and its options or answer box."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from gatesmith.bank.model import Model
from gatesmith.bank.questions import Part, Question
from gatesmith.bank.template import Template
from gatesmith.content.blocks import LETTERS, AnswerBox, Block, Grid, Options, Paragraph
from gatesmith.content.inline import Line, Node, Text, bold, line
from gatesmith.content.plain import described
from gatesmith.content.quantities import unit_text, with_unit
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError
from gatesmith.exam.doubles import TWO, singles
from gatesmith.exam.figuring import figure_of, symbols_of
from gatesmith.exam.forms import diagram, ratio, symbolic
from gatesmith.exam.forms.concepts import LEFT_LETTERS
from gatesmith.exam.slips import common_slips
from gatesmith.exam.stored import Draw, Slot

_PLACES = (
    "the nearest integer",
    "one decimal place",
    *(f"{n} decimal places" for n in ("two", "three", "four")),
)


@dataclass
class Posed:
    """One slot of one paper."""

    template: Template
    slot: Slot
    draw: Draw

    @property
    def question(self) -> Question:
        return self.template.questions[self.slot.question]

    @property
    def model(self) -> Model:
        return self.question.model

    @property
    def part(self) -> Part:
        return self.question.parts[self.slot.part]

    @property
    def is_linked(self) -> bool:
        return len(self.question.parts) > 1

    @property
    def unit(self) -> str:
        return unit_text(self.part.unit, self.draw.scale)

    def common_data(self) -> list[Block]:
        """What comes before the first of several linked questions."""
        if not self.is_linked or self.slot.part:
            return []
        first = int(self.slot.label[1:])
        joint = "and" if len(self.question.parts) == 2 else "to"
        title = f"Common data for Q{first} {joint} Q{first + len(self.question.parts) - 1}"
        return [Paragraph((bold(title),), "lead"), *self.said(self.question.stem), *self._data()]

    def standing_alone(self) -> list[Block]:
        """For where each question is seen by itself. A linked part brings its common data and the parts before it."""
        if not self.is_linked:
            return self.blocks()
        blocks = [*self.said(self.question.stem), *self._data()]
        for number, earlier in enumerate(self.question.parts[: self.slot.part], 1):
            blocks += _joined([Paragraph((bold(f"Part {number} (not marked here). "),))], self.said(earlier.text), ())
        lead = [Paragraph((bold("Answer this part:"),), "lead")] if self.slot.part else []
        return [*blocks, *lead, *self.blocks()]

    def blocks(self) -> list[Block]:
        text = self.said(self.part.text)
        if self.is_linked:
            return [*text, *self.response()]
        return [*_joined(self.said(self.question.stem), text, (Text(" "),)), *self._data(), *self.response()]

    def said(self, wording: Wording) -> list[Paragraph | Grid]:
        try:
            return wording.blocks(self.draw.givens, self._symbols)
        except GatesmithError as error:
            raise self.template.document.error(self.question.place, str(error)) from None

    def line(self, wording: Wording) -> Line:
        return wording.line(self.draw.givens, self._symbols)

    def why(self, mistake: str) -> Line:
        """A slip that this version does not know keeps the words that the exam stored."""
        known = self.model.mistakes
        known = known if mistake in known else common_slips(self.question, self.slot.part) | known
        first, *more = (
            known[name].why.line() if name in known else line(self.slot.mistakes[name])
            for name in singles(mistake, self.slot.mistakes | known)
        )
        return (Text(f"{TWO} "), *first, Text(" "), *more[0]) if more else first

    @cached_property
    def _symbols(self) -> Mapping[str, Node]:
        return symbols_of(self.question, self.draw.givens)

    def amount(self, digits: str) -> str:
        """A printed answer with its scale and unit."""
        return with_unit(digits.replace("-", "−"), self.unit)

    def options(self) -> tuple[Line, ...]:
        """In words or maths. Those that are drawings are described."""
        question, part, draw = self.question, self.part, self.draw
        if part.statements:
            return tuple(self.line(part.statements[at].say) for at in draw.picks)
        if part.drawn:
            return self.choices().items
        if question.ratio:
            return ratio.options(draw.options, question.ratio.printed_as)
        if part.form == "symbolic":
            return tuple((symbolic.shown(question, draw.givens, option),) for option in draw.options)
        return tuple(line(self.amount(option) if part.ask else option) for option in draw.options)

    def choices(self) -> Options:
        if not self.part.drawn:
            return Options(self.options())
        with self.template.document.at(*self.question.place):
            pictures = diagram.pictures(self.question, self.part, self.draw)
        return Options(
            tuple(line(f"Drawing {at}. {described(each)}") for at, each in zip(LETTERS, pictures, strict=True)),
            pictures,
        )

    def diagram(self) -> list[Block]:
        """The picture that explains the solution."""
        with self.template.document.at(*self.question.place):
            return figure_of(self.question, self.draw.givens, reveal=True)

    def _data(self) -> list[Block]:
        """The table and the figure."""
        table: list[Block] = [self.question.table] if self.question.table else []
        with self.template.document.at(*self.question.place):
            return table + figure_of(self.question, self.draw.givens, reveal=False)

    def response(self) -> list[Block]:
        part, draw = self.part, self.draw
        if self.slot.type == "NAT":
            places = _PLACES[draw.decimals] if draw.decimals < len(_PLACES) else f"{draw.decimals} decimal places"
            exact = part.ask is not None and part.ask.exact
            hint = f"round off to {places}" if not exact else "exact value" if draw.decimals else "answer in integer"
            return [AnswerBox("degrees" if self.unit == "°" else self.unit, hint)]
        if not part.pairs:
            return [self.choices()]
        pairs = [part.pairs[at] for at in draw.picks]
        rows = [
            (
                line(f"({letter}) ", *self.line(pair.left)),
                line(f"({at}) ", *self.line(pairs[other].right)),
            )
            for at, (letter, pair, other) in enumerate(zip(LEFT_LETTERS, pairs, draw.order, strict=True), 1)
        ]
        heading = tuple((bold(text),) for text in part.headings)
        return [Grid((heading, *rows)), Options(self.options())]


def _joined(first: list[Paragraph | Grid], second: list[Paragraph | Grid], joint: Line) -> list[Paragraph | Grid]:
    """Running text goes on in the same paragraph. A list or a table does not."""
    match first[-1:], second[:1]:
        case [Paragraph(role="body") as end], [Paragraph(role="body") as start]:
            return [*first[:-1], Paragraph((*end.line, *joint, *start.line)), *second[1:]]
    return first + second
