"""Write an exam, or variants of chosen templates, for a learning management system."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from gatesmith.bank.library import Bank
from gatesmith.bank.schema import Type
from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.blueprint import Blueprint, BlueprintSpec, PickSpec
from gatesmith.exam.building import build_exam
from gatesmith.exam.stored import Exam
from gatesmith.export.moodle import moodle_xml
from gatesmith.export.qti import qti_zip
from gatesmith.files.output import staged_file

MAX_ITEMS = 20_000
WRITERS = {"moodle": moodle_xml, "qti": qti_zip}


def variants_of(
    bank: Bank, templates: Sequence[str], topics: Sequence[str], types: Sequence[Type], count: int, seed: str
) -> Exam:
    """Every question of the templates, each in the first of `types` that it allows."""
    picks: list[PickSpec | str] = []
    for id in dict.fromkeys([*templates, *(bank.in_topics(topics) if topics else ())]):
        for question in bank[id].questions.values():
            allowed = [kind for kind in types or bank[id].types if all(kind in part.types for part in question.parts)]
            if allowed or not types:
                picks.append(PickSpec(template=[id], ask=question.id, type=allowed[:1]))
    if not picks:
        raise GatesmithError(f"None of those templates has a question of the type {listed(types, 'or')}.")
    _check_size(len(picks) * count)
    return build_exam(Blueprint(BlueprintSpec(questions=picks)), bank, seed, count)


def export(exam: Exam, templates: Mapping[str, Template], format: str, out: Path) -> list[str]:
    """Returns warnings of the marking rules that the system cannot keep."""
    _check_size(len(exam.slots) * len(exam.papers))
    data, warnings = WRITERS[format](exam, templates)
    with staged_file(out) as file:
        file.write_bytes(data)
    return warnings + [f"A key may be wrong. {doubt}" for each in templates.values() for doubt in each.doubts()]


def _check_size(items: int) -> None:
    if items > MAX_ITEMS:
        raise GatesmithError(f"That is {items:,} questions, and the limit is {MAX_ITEMS:,}. Use fewer --variants.")
