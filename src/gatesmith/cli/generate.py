"""`gatesmith generate`"""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gatesmith.cli.common import (
    PAGE_SIZE,
    PATH,
    TYPE,
    bank_option,
    class_file_options,
    example,
    note,
    progress_bar,
    quoted,
    subject_and_form_options,
)
from gatesmith.errors import counted

if TYPE_CHECKING:
    from gatesmith.jobs.generate import Generated


@click.command(
    "generate",
    epilog=example(
        "gatesmith generate -o quiz --topic fatigue -n 8 --roster class.csv --solutions",
        "gatesmith generate mock-test -o mock --papers 4",
    ),
)
@click.argument("blueprint", required=False, type=PATH)
@click.option("-o", "--out", type=PATH, default=Path("output/exam"), metavar="DIR", help="The folder to write.")
@click.option("--topic", "topics", multiple=True, metavar="TOPIC", help="Draw from this topic. Repeatable.")
@subject_and_form_options
@click.option("--template", "templates", multiple=True, metavar="ID", help="Use this template. Repeatable.")
@click.option("--type", "types", multiple=True, type=TYPE, help="Set only this type. Repeatable.")
@click.option("-n", "--questions", type=int, metavar="N", help="Questions in a paper: 10, or one a template.")
@click.option("--papers", type=int, metavar="K", help="Different papers to set: 1, or one a student.")
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: a CSV file or a workbook.")
@class_file_options
@click.option("--seed", metavar="S", help="The same seed gives the same exam. Random for a new folder.")
@click.option("--title", help="The heading of the paper.")
@click.option("--page-size", type=PAGE_SIZE, help="A4 by default.")
@click.option("--compact", is_flag=True, help="Print the papers smaller, on fewer sheets.")
@click.option("--solutions", is_flag=True, help="Also write worked solutions.")
@click.option("--answer-sheets", is_flag=True, help="Also write bubble sheets, for scan to read.")
@click.option("--split", is_flag=True, help="Also write one file for each student.")
@click.option("--force", is_flag=True, help="Replace a different exam in DIR. Its files move to a subfolder.")
@click.option("--workers", type=click.IntRange(1, 60), metavar="N", help="Processes to use: one a core by default.")
@bank_option
def command(workers: int | None, **options: Any) -> None:
    """Set an exam, with other numbers in every paper.

    BLUEPRINT is a YAML file that describes the exam, or the name of a shipped one, such as mock-test or
    beams-test. Without one, the options choose the questions.
    """
    from gatesmith.jobs.generate import generate
    from gatesmith.workers import cores

    made = generate(**options, workers=workers or cores(), progress=progress_bar)
    print_generated(made)
    folder, answers = quoted(made.folder), quoted(made.folder / "answers.csv")
    click.echo(f"Next: print papers.pdf, fill in answers.csv, then run\n  gatesmith grade {folder} {answers}")


def print_generated(made: "Generated") -> None:
    click.echo(
        f"{counted(len(made.papers), 'paper')} of {counted(made.questions, 'question')} and "
        f"{counted(made.max_score, 'mark')}, from seed {made.seed}:"
    )
    for file in made.files:
        click.echo(f"  {file}")
    for text in made.notes:
        note(f"Note: {text}")
