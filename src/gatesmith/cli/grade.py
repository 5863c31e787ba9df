"""`gatesmith grade`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, class_file_options, example, progress_bar
from gatesmith.cli.results import marking_options, print_alarms, print_scores, print_summary
from gatesmith.errors import GatesmithError, counted

if TYPE_CHECKING:
    from gatesmith.people.attempts import Attempt


@click.command("grade", epilog=example("gatesmith grade quiz quiz/answers.csv --feedback"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("answers", nargs=-1, required=True, type=PATH)
@class_file_options
@marking_options
def command(
    folder: Path,
    answers: tuple[Path, ...],
    out: Path | None,
    feedback: bool,
    attempt: "Attempt | None",
    roll_column: str | None,
    name_column: str | None,
    sheet: str | None,
    **marking: object,
) -> None:
    """Mark the ANSWERS files against the exam in DIR.

    They may be CSV files, workbooks, or exports of forms. The marking options override the exam's own scheme.
    """
    from gatesmith.jobs.grade import grade, results_folder

    results = grade(
        folder, answers, out, attempt=attempt or "last", marking=marking, feedback=feedback,
        roll_column=roll_column, name_column=name_column, sheet=sheet, progress=progress_bar,
    )  # fmt: skip
    print_alarms(results)
    print_scores(results)
    print_summary(results, results_folder(folder, out))
    if unmarked := sum(notice.kind == "unmarked" for notice in results.notices):
        raise GatesmithError(f"{counted(unmarked, 'row')} could not be marked. Mend the file and grade it again.")
