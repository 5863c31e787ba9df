"""A corrections file: the teacher's decisions on disputes. The issued exam is never changed."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from gatesmith.bank.schema import Spec, ToleranceSpec
from gatesmith.bank.tolerance import read_tolerance
from gatesmith.content.blocks import LETTERS
from gatesmith.errors import GatesmithError, counted, suggest
from gatesmith.exam.stored import Draw, Exam, Paper, Slot
from gatesmith.files.structs import as_number, fit
from gatesmith.files.yamlfile import read_yaml
from gatesmith.grading.keys import Key, band_about, band_share, issued_key
from gatesmith.grading.typed import read_letters
from gatesmith.people.headings import question_label
from gatesmith.people.rolls import roll_key

FILE = "corrections.yaml"


class CorrectionSpec(Spec):
    question: str
    marks_to_all: bool = False
    drop: bool = False
    widen: ToleranceSpec | str | None = None
    accept: str | None = None
    marks: float | None = None
    paper: str | None = None
    all_papers: bool = False
    roll: str | None = None
    reason: str = ""


@dataclass
class Corrections:
    """Reasons and further keys, by (paper, question); set marks, by (roll, question); and dropped questions."""

    awarded: dict[tuple[str, str], str] = field(default_factory=dict)
    also_right: dict[tuple[str, str], Key] = field(default_factory=lambda: defaultdict(Key))
    set_marks: dict[tuple[str, str], tuple[Fraction, str]] = field(default_factory=dict)
    dropped: dict[str, str] = field(default_factory=dict)
    questions: set[str] = field(default_factory=set)
    descriptions: list[str] = field(default_factory=list)


def read_corrections(path: Path, exam: Exam, rolls: Collection[str]) -> Corrections:
    """`rolls` are those of the students who were marked. An empty file corrects nothing."""
    document, corrections = read_yaml(path), Corrections()
    for at, spec in enumerate(fit(document, list[CorrectionSpec]) if document.data is not None else []):
        with document.at(at):
            slot, done = _apply(corrections, spec, exam, rolls)
        corrections.questions.add(slot.label)
        corrections.descriptions.append(f"{slot.label}: {done}. {spec.reason}".strip())
    if len(corrections.dropped) == len(exam.slots):
        raise document.error((), "Every question is dropped. Keep at least one.")
    return corrections


def _apply(corrections: Corrections, spec: CorrectionSpec, exam: Exam, rolls: Collection[str]) -> tuple[Slot, str]:
    labels = [slot.label for slot in exam.slots]
    if question_label(spec.question) not in labels:
        raise GatesmithError(f"There is no question '{spec.question}'. The exam has Q1 to {labels[-1]}.")
    at = labels.index(question_label(spec.question) or "")
    slot = exam.slots[at]
    if sum(map(bool, (spec.marks_to_all, spec.drop, spec.widen, spec.accept, spec.marks is not None))) != 1:
        raise GatesmithError("Give exactly one of marks_to_all, drop, widen, accept and marks.")
    if (spec.roll is None) != (spec.marks is None) or (spec.paper and (spec.drop or spec.roll)):
        raise GatesmithError("'roll' goes with 'marks' alone, and 'paper' with marks_to_all, widen or accept.")
    if spec.roll is not None and spec.marks is not None:
        roll = _one_of(spec.roll, rolls, "marked student with the roll")
        if not spec.reason or abs(spec.marks) > slot.marks:
            raise GatesmithError(f"Give a 'reason', and no more than the question's {counted(slot.marks, 'mark')}.")
        corrections.set_marks[roll, slot.label] = Fraction(str(spec.marks)), spec.reason
        return slot, f"{roll} gets {counted(spec.marks, 'mark')}"
    if spec.drop:
        corrections.dropped[slot.label] = spec.reason
        return slot, "dropped"
    papers = {paper.id: paper for paper in exam.papers}
    named = papers[_one_of(spec.paper, papers, "paper")] if spec.paper else None
    where = f" in paper {named.id}{', and its like in the others' * spec.all_papers}" if named else ""
    for paper in [named] if named and not spec.all_papers else exam.papers:
        if spec.marks_to_all:
            corrections.awarded[paper.id, slot.label] = spec.reason
        elif spec.widen:
            corrections.also_right[paper.id, slot.label] |= _widened(slot, paper.draws[at], spec.widen)
        else:
            source = named or (paper if len(papers) == 1 else None)
            corrections.also_right[paper.id, slot.label] |= _accepted(spec.accept or "", slot, at, paper, source)
    return slot, (
        "marks to all" if spec.marks_to_all else "band widened" if spec.widen else f"{spec.accept} accepted"
    ) + where


def _one_of(written: str, known: Collection[str], what: str) -> str:
    for each in known:
        if roll_key(each) == roll_key(written):
            return each
    raise GatesmithError(f"There is no {what} '{written}'. {suggest(written, known)}")


def _widened(slot: Slot, draw: Draw, spec: ToleranceSpec | str) -> Key:
    tolerance = read_tolerance(spec)
    if slot.type != "NAT" or tolerance is None:
        raise GatesmithError(f"{slot.label} is an {slot.type} and has no band. Use 'accept'.")
    value = draw.value or 0.0
    reach = max(abs(value) * tolerance.relative, tolerance.absolute) * (1 + 1e-9)
    return Key(bands=(((value - reach) / 10.0**draw.scale, (value + reach) / 10.0**draw.scale),))


def _accepted(answer: str, slot: Slot, at: int, paper: Paper, source: Paper | None) -> Key:
    """What is now right in `paper` too. A letter or a range is that of the `source` paper."""
    draw = paper.draws[at]
    if answer in slot.mistakes:
        return _key_of_mistake(answer, slot, draw)
    chosen = read_letters(answer) if slot.type != "NAT" else None
    edges = [as_number(edge) for edge in answer.split(" to ")] if slot.type == "NAT" else []
    if not (chosen and (slot.type == "MSQ" or len(chosen) == 1)) and (len(edges) not in (1, 2) or None in edges):
        example = {"NAT": "15.2 to 15.6", "MCQ": "B", "MSQ": "A;C"}[slot.type]
        mistakes = f", or a named mistake. {suggest(answer, slot.mistakes)}" if slot.mistakes else "."
        raise GatesmithError(f"'{answer}' cannot be accepted for {slot.label}. Write it as {example}{mistakes}")
    if source is None:
        raise GatesmithError("Options and numbers differ from paper to paper. Add the 'paper' in which this one is.")
    if paper is source:
        numbers = [edge for edge in edges if edge is not None]
        return Key(choices=(chosen,)) if chosen else Key(bands=((min(numbers), max(numbers)),))
    disputed = source.draws[at]
    if chosen and disputed.sources and (mistake := disputed.sources[LETTERS.index(min(chosen))]):
        return _key_of_mistake(mistake, slot, draw)
    if not chosen or disputed.options or not disputed.picks:
        raise GatesmithError("Only a statement or a named mistake has a like in other papers. Remove 'all_papers'.")
    changed = chosen ^ issued_key(slot, disputed).choices[0] if slot.type == "MSQ" else chosen
    statements = {disputed.picks[LETTERS.index(letter)] for letter in changed}
    letters = frozenset(letter for letter, pick in zip(LETTERS, draw.picks, strict=True) if pick in statements)
    return Key(choices=(issued_key(slot, draw).choices[0] ^ letters if slot.type == "MSQ" else letters,))


def _key_of_mistake(name: str, slot: Slot, draw: Draw) -> Key:
    if slot.type == "NAT" and name in draw.mistakes:
        return Key(bands=(band_about(draw.mistakes[name], draw, band_share(slot, draw)),))
    return Key(choices=(frozenset(LETTERS[draw.sources.index(name)]),)) if name in draw.sources else Key()
