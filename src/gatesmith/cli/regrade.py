"""`gatesmith regrade`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, example, note, print_table, progress_bar
from gatesmith.cli.results import MOST_LISTED, marking_options, print_alarms, print_summary
from gatesmith.errors import counted

if TYPE_CHECKING:
    from gatesmith.people.attempts import Attempt


@click.command("regrade", epilog=example("gatesmith regrade quiz"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.option("--corrections", type=PATH, metavar="FILE", help="In place of DIR/corrections.yaml.")
@marking_options
def command(
    folder: Path,
    corrections: Path | None,
    out: Path | None,
    feedback: bool,
    attempt: "Attempt | None",
    **marking: object,
) -> None:
    """Apply DIR/corrections.yaml to the stored answers, and list whose marks change.

    \b
    The file is a list of decisions such as these:
      - {question: Q1, marks_to_all: true}
      - {question: Q2, drop: true}
      - {question: Q3, widen: 3%}
      - {question: Q4, paper: P2, accept: B}
      - {question: Q5, roll: 007, marks: 2, reason: Written in the margin}
    """
    from gatesmith.jobs.grade import CHANGE_COLUMNS, change_row, regrade, results_folder

    results, changes = regrade(
        folder, out, corrections=corrections, attempt=attempt, marking=marking, feedback=feedback, progress=progress_bar
    )
    print_alarms(results)
    written = results_folder(folder, out)
    if not results.corrections:
        note(f"Note: there are no corrections in {corrections or folder / 'corrections.yaml'}. --help shows the form.")
    if changes:
        print_table([column.capitalize() for column in CHANGE_COLUMNS], map(change_row, changes[:MOST_LISTED]), 2)
    click.echo(f"The marks of {counted(len(changes), 'student')} changed. The list is in {written / 'changes.csv'}.")
    print_summary(results, written)
