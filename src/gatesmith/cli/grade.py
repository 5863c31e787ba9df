"""`gatesmith grade`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, example, note, print_table
from gatesmith.errors import GatesmithError, counted

if TYPE_CHECKING:
    from gatesmith.grading.classes import Attempt
    from gatesmith.grading.results import Results

_MOST_LISTED = 100


@click.command("grade", epilog=example("gatesmith grade quiz quiz/answers.csv"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("answers", nargs=-1, required=True, type=PATH)
@click.option("-o", "--out", type=PATH, metavar="OUT", help="The folder for the results: DIR/results by default.")
@click.option(
    "--attempt",
    type=click.Choice(["first", "last", "best"], case_sensitive=False),
    default="last",
    help="Which row counts when a roll is repeated: the last by default.",
)
def command(folder: Path, answers: tuple[Path, ...], out: Path | None, attempt: "Attempt") -> None:
    """Mark the ANSWERS files against the exam in DIR."""
    from gatesmith.jobs.grade import grade, results_folder

    results = grade(folder, answers, out, attempt=attempt)
    print_results(results, results_folder(folder, out))
    if unmarked := sum(notice.kind == "unmarked" for notice in results.notices):
        raise GatesmithError(f"{counted(unmarked, 'row')} could not be marked. Mend the file and grade it again.")


def print_results(results: "Results", folder: Path) -> None:
    from statistics import mean, median

    from gatesmith.render.sheets import marks_text

    scripts, verdicts = results.scripts, ("correct", "wrong", "blank", "unreadable")
    if len(scripts) <= _MOST_LISTED:
        print_table(
            ("Roll", "Name", "Paper", "Score", *(verdict.capitalize() for verdict in verdicts)),
            ((s.roll, s.name, s.paper, f"{float(s.score):.2f}", *map(s.count, verdicts)) for s in scripts),
            numeric=5,
        )
    sat = [script for script in scripts if script.count("blank") < len(script.responses)] or scripts
    scores = [script.score for script in sat]
    figures = {"mean": mean(scores), "median": median(scores), "lowest": min(scores), "highest": max(scores)}
    summary = ", ".join(f"{name} {marks_text(value)}" for name, value in figures.items())
    click.echo(f"\n{counted(len(sat), 'student')} answered. Out of {marks_text(results.max_score)}: {summary}.")
    shares = (
        f"{answers[0].question} {sum(each.verdict == 'correct' for each in answers) / len(sat):.0%}"
        for answers in zip(*(script.responses for script in sat), strict=True)
    )
    click.echo(click.wrap_text(f"Right answers: {', '.join(shares)}.", 100))
    click.echo(f"Marks are in {folder / 'scores.csv'}, and each answer's verdict in {folder / 'responses.csv'}.")
    if results.notices:
        note("")
        note(f"{counted(len(results.notices), 'thing')} to look at, also in {folder / 'attention.csv'}:")
        for notice in results.notices[:_MOST_LISTED]:
            note(f"  {notice}")
