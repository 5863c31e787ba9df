"""A drawn question as content: its text, its figure, and its options or answer box."""

from dataclasses import dataclass

from gatesmith.bank.questions import Part, Question
from gatesmith.bank.template import Template
from gatesmith.content.blocks import AnswerBox, Block, Grid, Options, Paragraph
from gatesmith.content.inline import Line, Text, bold, line
from gatesmith.content.quantities import unit_text, with_unit
from gatesmith.content.wording import Wording
from gatesmith.errors import GatesmithError
from gatesmith.exam.concepts import LEFT_LETTERS
from gatesmith.exam.figuring import figure_of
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
        return [Paragraph((bold(title),), "lead"), *map(Paragraph, self.said(self.question.stem)), *self._figure()]

    def standing_alone(self) -> list[Block]:
        """For where each question is seen by itself. A linked part brings its common data and the parts before it."""
        if not self.is_linked:
            return self.blocks()
        blocks = [*map(Paragraph, self.said(self.question.stem)), *self._figure()]
        for number, earlier in enumerate(self.question.parts[: self.slot.part], 1):
            first, *rest = self.said(earlier.text)
            blocks += map(Paragraph, [(bold(f"Part {number} (not marked here). "), *first), *rest])
        lead = [Paragraph((bold("Answer this part:"),), "lead")] if self.slot.part else []
        return [*blocks, *lead, *self.blocks()]

    def blocks(self) -> list[Block]:
        lines = self.said(self.part.text)
        if self.is_linked:
            return [*map(Paragraph, lines), *self.response()]
        if stem := self.said(self.question.stem):
            lines = [*stem[:-1], (*stem[-1], Text(" "), *(lines[0] if lines else ())), *lines[1:]]
        return [*map(Paragraph, lines), *self._figure(), *self.response()]

    def said(self, wording: Wording) -> list[Line]:
        try:
            return wording.paragraphs(self.draw.givens)
        except GatesmithError as error:
            raise self.template.document.error(self.question.place, str(error)) from None

    def amount(self, digits: str) -> str:
        """A printed answer with its scale and unit."""
        return with_unit(digits.replace("-", "−"), self.unit)

    def options(self) -> tuple[Line, ...]:
        if self.part.statements:
            return tuple(self.part.statements[at].say.line(self.draw.givens) for at in self.draw.picks)
        return tuple(line(self.amount(option) if self.part.ask else option) for option in self.draw.options)

    def diagram(self) -> list[Block]:
        """The picture that explains the solution."""
        return figure_of(self.template, self.question, self.draw.givens, reveal=True)

    def _figure(self) -> list[Block]:
        return figure_of(self.template, self.question, self.draw.givens, reveal=False)

    def response(self) -> list[Block]:
        part, draw = self.part, self.draw
        if self.slot.type == "NAT":
            places = _PLACES[draw.decimals] if draw.decimals < len(_PLACES) else f"{draw.decimals} decimal places"
            exact = part.ask is not None and part.ask.exact
            hint = f"round off to {places}" if not exact else "exact value" if draw.decimals else "answer in integer"
            return [AnswerBox("degrees" if self.unit == "°" else self.unit, hint)]
        if not part.pairs:
            return [Options(self.options())]
        pairs = [part.pairs[at] for at in draw.picks]
        rows = [
            (
                line(f"({letter}) ", *pair.left.line(draw.givens)),
                line(f"({at}) ", *pairs[other].right.line(draw.givens)),
            )
            for at, (letter, pair, other) in enumerate(zip(LEFT_LETTERS, pairs, draw.order, strict=True), 1)
        ]
        heading = tuple((bold(text),) for text in part.headings)
        return [Grid((heading, *rows)), Options(self.options())]
