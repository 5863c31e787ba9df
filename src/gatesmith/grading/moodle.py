"""Find which variant each answer in Moodle's responses report belongs to.

Moodle draws a variant for each question, so one student's questions come from several papers.
"""

import re
import unicodedata
from functools import cache, cached_property
from itertools import pairwise

from gatesmith.content.blocks import Figure, Paragraph, nodes_in
from gatesmith.content.plain import described, plain
from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Exam
from gatesmith.exam.variants import code_in, variant_code
from gatesmith.people.headings import folded
from gatesmith.people.submissions import Submission, is_blank
from gatesmith.people.table import Table

MIXED = "mixed"
TICK = (
    "Moodle gives each student a different variant of each question, and only the question's text shows which. In "
    "the quiz, open Results, Responses; under 'Display options' tick 'Show the question text', and download it again."
)
# A text is taken for a question's if it has this share of its words, and every number that sets the variant apart.
_SHARED = 0.6

_Place = tuple[int, str]
_Words = frozenset[str | tuple[str, str]]


class UnknownVariantError(GatesmithError):
    pass


def is_responses_report(table: Table) -> bool:
    headings = [folded(table.headings[table.columns.at[label]]) for label in table.questions]
    is_attempt = table.columns.at.keys() & {"state", "start", "last"} or any(
        "grade/" in folded(h) for h in table.headings
    )
    return bool(is_attempt and headings) and all(each.startswith("response") for each in headings)


class Variants:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._template = cache(exam.stored_template)
        self._words, self.find = cache(self._words_of_variants), cache(self._find)

    def place(self, sent: Submission, texts: list[str]) -> None:
        """Move each answer to its own question, which need not be that of its column, and note its paper."""
        slots = self._exam.slots
        answers, papers = [""] * len(slots), dict[int, str]()
        for column, (text, answer) in enumerate(zip(texts, sent.answers, strict=True)):
            found = self.find(text, column)
            if found is None and not is_blank(answer):
                raise UnknownVariantError(f"The text under 'Question {column + 1}' is no variant of this exam's.")
            if found and found[0] in papers:
                mend = "Give the quiz one random question from each category."
                raise UnknownVariantError(f"Two of its questions are variants of {slots[found[0]].label}. {mend}")
            if found:
                answers[found[0]], papers[found[0]] = answer, found[1]
        usual = next(iter(papers.values()), self._exam.papers[0].id)
        sent.answers, sent.variants = answers, tuple(papers.get(at, usual) for at in range(len(slots)))
        sent.paper, sent.decimal_mark = usual if len(set(sent.variants)) == 1 else MIXED, "."

    @cached_property
    def _by_code(self) -> dict[str, _Place]:
        exam = self._exam
        return {variant_code(exam, paper, at): (at, paper.id) for paper in exam.papers for at in range(len(exam.slots))}

    def _find(self, text: str, column: int) -> _Place | None:
        """A quiz exported with no codes, or whose codes were edited out, is known by its words and numbers."""
        if code := code_in(text):
            return self._by_code.get(code)
        if len(words := _words_of(text)) < 8:
            return None
        fitting = []
        for at in range(len(self._exam.slots)):
            sample = self._variant_words(at, 0)
            if len(_single(sample & words)) >= _SHARED * len(_single(sample)) / 2:
                fitting += [(len(own ^ words), at != column, at, id) for id, own in self._candidates(at, words)]
        best = [each[2:] for each in fitting if each[:2] == min(fitting)[:2]]
        draws = {paper.id: paper.draws for paper in self._exam.papers} if len(best) > 1 else {}
        # Two papers may hold the same draw. Their options are then told apart by their texts, and not their letters.
        facts = {(at, repr(draws[id][at].givens), *sorted(draws[id][at].picks)) for at, id in best if draws}
        return best[0] if best and len(facts) < 2 else None

    def _candidates(self, at: int, words: _Words) -> list[tuple[str, _Words]]:
        return [
            (id, own)
            for id, own, telling in self._words(at)
            if telling <= words and len(_single(own & words)) >= _SHARED * len(_single(own))
        ]

    def _words_of_variants(self, at: int) -> list[tuple[str, _Words, _Words]]:
        """For each paper: its id, its words, and the values of its givens that it prints."""
        found: list[tuple[str, _Words, _Words]] = []
        for number, paper in enumerate(self._exam.papers):
            own, givens = self._variant_words(at, number), paper.draws[at].givens.values()
            values = {f"{abs(value):.10g}" for value in givens if not isinstance(value, str)}
            found.append((paper.id, own, frozenset(each for each in _single(own) if each.lstrip("-") in values)))
        return found

    def _variant_words(self, at: int, paper: int) -> _Words:
        slot = self._exam.slots[at]
        posed = Posed(self._template(slot.template), slot, self._exam.papers[paper].draws[at])
        return _words_of(
            " ".join(
                " ".join(map(described, block.drawings))
                if isinstance(block, Figure)
                else plain(block.line)
                if isinstance(block, Paragraph)
                else " ".join(plain([node]) for node in nodes_in([block]))
                for block in posed.standing_alone()
            )
        )


def _words_of(text: str) -> _Words:
    """Words and numbers, alone and in pairs, which keeps something of their order."""
    text = re.sub("[⁰¹²³⁴-⁹⁻₀-₉]", " ", text[:20_000])
    words = re.findall(
        r"[^\W\d_]{2,}|-?\d+(?:\.\d+)?", unicodedata.normalize("NFKC", text).casefold().replace("−", "-")
    )
    return frozenset([*words, *pairwise(words)])


def _single(words: _Words) -> list[str]:
    return [each for each in words if isinstance(each, str)]


def no_variants(table: Table) -> GatesmithError:
    missing = [f"'Question {label[1:]}'" for label in table.questions if label not in table.columns.texts]
    if missing and not table.columns.texts:
        return GatesmithError(f"{table.name} has no column {listed(missing[:3], 'or')}. {TICK}")
    return GatesmithError(
        f"{table.name}: these look like another exam's answers. The questions in it are not those of this exam. "
        "Name the folder of the exam that was exported to Moodle."
    )
