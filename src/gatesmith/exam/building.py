"""Build an exam: choose its questions, draw each for every paper, and seat the students."""

from collections.abc import Sequence

from msgspec.structs import replace

from gatesmith.bank.library import Bank
from gatesmith.bank.questions import Question
from gatesmith.bank.template import Template
from gatesmith.content.plain import plain
from gatesmith.errors import GatesmithError
from gatesmith.exam.blueprint import Blueprint
from gatesmith.exam.choosing import Choice, choose
from gatesmith.exam.dice import key_of
from gatesmith.exam.drawing import Setting, draw_question
from gatesmith.exam.layout import plan_layout
from gatesmith.exam.slips import common_slips
from gatesmith.exam.stored import FORMAT, Exam, Kind, Paper, Section, Slot, Source, Student

MAX_PAPERS, MAX_DRAWS = 20_000, 500_000
KINDS: dict[str, Kind] = {"nat": "NAT", "mcq": "MCQ", "msq": "MSQ"}


def build_exam(
    blueprint: Blueprint,
    bank: Bank,
    seed: str,
    papers: int | None = None,
    roster: Sequence[Student] = (),
) -> Exam:
    """With a roster and no count of papers, each student's paper has their roll as its id."""
    count = papers if papers is not None else len(roster) or 1
    if not 1 <= count <= MAX_PAPERS:
        raise GatesmithError(f"An exam has from 1 to {MAX_PAPERS:,} papers, not {count:,}. Set that with --papers.")
    ids = [student.roll for student in roster] if roster and papers is None else [f"P{at + 1}" for at in range(count)]
    papers_drawn, slots, sources = [Paper(id, []) for id in ids], list[Slot](), {}
    choices = choose(blueprint, bank, seed)
    if (draws_needed := count * sum(len(choice.types) for choice in choices)) > MAX_DRAWS:
        raise GatesmithError(
            f"All the papers together have {draws_needed:,} questions, and the limit is {MAX_DRAWS:,}. "
            "Let students share papers, with --papers."
        )
    for choice in choices:
        template, number = choice.template, len(slots) + 1
        shared = key_of(seed, number, template.id) if blueprint.spec.same_statements else None
        setting = Setting(template, choice.question, choice.types, choice.tolerance, shared)
        drawn = draw_question(setting, [key_of(seed, id, number, template.id) for id in ids])
        for paper, draws in zip(papers_drawn, drawn, strict=True):
            paper.draws += draws
        slots += slots_of(choice, number)
        sources[template.id] = Source.of(template)
    keys = {draw.key for paper in papers_drawn for draw in paper.draws if " to " in draw.key}
    longest = max((len(edge.lstrip("-")) for key in keys for edge in key.split(" to ")), default=0)
    page_size = blueprint.spec.page_size
    return Exam(
        format=FORMAT,
        seed=seed,
        heading=blueprint.heading(),
        marking=blueprint.marking(),
        page_size=page_size,
        sections=[Section(each.title, each.instructions) for each in blueprint.sections],
        slots=slots,
        students=[replace(student, paper=ids[at % count]) for at, student in enumerate(roster)],
        templates=sources,
        papers=papers_drawn,
        layout=plan_layout([(slot.label, slot.type) for slot in slots], longest, page_size, len(roster) < count),
    )


def slots_of(choice: Choice, first: int) -> list[Slot]:
    return [
        slot_of(choice.template, choice.question, at, KINDS[kind], marks, first + at, choice.section)
        for at, (kind, marks) in enumerate(zip(choice.types, choice.marks, strict=True))
    ]


def slot_of(
    template: Template, question: Question, part: int, kind: Kind, marks: float, number: int, section: int = 0
) -> Slot:
    slips = common_slips(question, part).values() if kind == "MCQ" else ()
    return Slot(
        label=f"Q{number}",
        section=section,
        template=template.id,
        question=question.id,
        part=part,
        topic=template.topic,
        type=kind,
        marks=float(marks),
        unit=question.parts[part].unit.text,
        title=template.title,
        mistakes={mistake.name: plain(mistake.why.line()) for mistake in (*question.parts[part].mistakes, *slips)},
    )
