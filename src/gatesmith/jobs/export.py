"""Write an exam, or variants of chosen templates, for a learning management system."""

from collections.abc import Mapping
from pathlib import Path

from gatesmith.bank.library import Bank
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


def variants_of(bank: Bank, wanted: PickSpec, count: int, seed: str) -> Exam:
    """Every question of the templates that has one of the forms, each in the first of the types that it allows."""
    picks: list[PickSpec | str] = []
    is_wide = wanted.topic or wanted.subject or not wanted.template
    for id in dict.fromkeys([*wanted.template, *(bank.in_topics(wanted.topic, wanted.subject) if is_wide else ())]):
        outline = bank.outline(id)
        for name, parts in outline.questions.items():
            allowed = [kind for kind in wanted.type or outline.types if all(kind in part.types for part in parts)]
            if (allowed or not wanted.type) and all(part.fits((), (), tuple(wanted.form)) for part in parts):
                picks.append(PickSpec(template=[id], ask=name, type=allowed[:1]))
    if not picks:
        kinds = " and ".join(
            f"the {what} {listed(of, 'or')}" for what, of in (("type", wanted.type), ("form", wanted.form)) if of
        )
        raise GatesmithError(f"None of those templates has a question of {kinds}.")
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
