"""`gatesmith export`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, TYPE, bank_option, example, note, open_bank, subject_and_form_options
from gatesmith.errors import GatesmithError, counted

if TYPE_CHECKING:
    from gatesmith.bank.schema import Form, Type

_SUFFIXES = {"moodle": ".xml", "qti": ".zip"}


@click.command(
    "export",
    epilog=example(
        "gatesmith export quiz --format moodle -o quiz.xml",
        "gatesmith export --template soderberg-fos --variants 50 --format qti -o soderberg.zip",
    ),
)
@click.argument("folder", required=False, type=PATH, metavar="[DIR]")
@click.option(
    "--format", required=True, type=click.Choice(list(_SUFFIXES), case_sensitive=False), help="qti is for Canvas."
)
@click.option("-o", "--out", required=True, type=PATH, metavar="FILE", help="The .xml or .zip file to write.")
@click.option("--template", "templates", multiple=True, metavar="ID", help="In place of DIR. Repeatable.")
@click.option("--topic", "topics", multiple=True, metavar="TOPIC", help="In place of DIR. Repeatable.")
@subject_and_form_options
@click.option("--type", "types", multiple=True, type=TYPE, help="Set the templates' questions as this type.")
@click.option("--variants", type=click.IntRange(1), metavar="N", help="Of each question: 20, or one a paper.")
@click.option("--seed", default="1", metavar="S", help="For the templates' numbers: 1 by default.")
@bank_option
def command(
    folder: Path | None,
    format: str,
    out: Path,
    templates: tuple[str, ...],
    topics: tuple[str, ...],
    subjects: tuple[str, ...],
    forms: "tuple[Form, ...]",
    types: "tuple[Type, ...]",
    variants: int | None,
    seed: str,
    banks: tuple[Path, ...],
) -> None:
    """Write the exam in DIR, or variants of templates, for Moodle or Canvas."""
    from gatesmith.exam.blueprint import PickSpec
    from gatesmith.exam.stored import read_exam
    from gatesmith.jobs.export import export, variants_of

    if bool(folder) == bool(templates or topics or subjects or forms) or (folder and types):
        raise GatesmithError(
            "Name either an exam's folder, or templates with --template, --topic, --subject, --form and --type."
        )
    if out.suffix.lower() in (".json", ".csv", ".pdf", ".yaml"):
        raise GatesmithError(f"{out} is the wrong kind of file for this. End its name with {_SUFFIXES[format]}.")
    wanted = PickSpec(template=[*templates], topic=[*topics], subject=[*subjects], form=[*forms], type=[*types])
    exam = read_exam(folder) if folder else variants_of(open_bank(banks), wanted, variants or 20, seed)
    exam.papers = exam.papers[:variants]
    warnings = export(exam, exam.stored_templates(), format, out)
    click.echo(f"Wrote {out}: {counted(len(exam.slots), 'question')}, each in {counted(len(exam.papers), 'variant')}.")
    if format == "moodle":
        click.echo("Next: import it, and add one random question from each of its categories to a quiz.")
        if folder:
            click.echo("To mark it here, download the quiz's responses report with 'question text' ticked.")
    if out.suffix.lower() != _SUFFIXES[format]:
        warnings.append(f"This is a {_SUFFIXES[format]} file. Give it that ending before you import it.")
    for warning in warnings:
        note(f"Warning: {warning}")
