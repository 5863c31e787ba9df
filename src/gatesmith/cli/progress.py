"""`gatesmith progress`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, bank_option, example, json_option, note, print_table, visible
from gatesmith.cli.practice import exam_date_option, open_profile, profile_option
from gatesmith.errors import GatesmithError, counted

if TYPE_CHECKING:
    from gatesmith.drill.progress import Progress


@click.command("progress", epilog=example("gatesmith progress", "gatesmith progress --export history.csv"))
@json_option
@click.option("--export", type=PATH, metavar="FILE", help="Also write every attempt to a CSV file.")
@click.option("--rebuild", is_flag=True, help="Work out the schedule again from the attempts.")
@profile_option
@exam_date_option
@bank_option
def command(
    as_json: bool, export: Path | None, rebuild: bool, profile: str, exam_date: str | None, banks: tuple[Path, ...]
) -> None:
    """Show how your practice is going, and what to do next."""
    import json
    from dataclasses import asdict

    from gatesmith.drill import schedule
    from gatesmith.drill.progress import history_csv, progress_of
    from gatesmith.files.output import staged_file

    if export and export.suffix.lower() != ".csv":
        raise GatesmithError(f"{export} is the wrong kind of file for this. End its name with .csv.")
    student = open_profile(profile, exam_date, banks, create=False)
    if rebuild:
        schedule.rebuild(student)
    if export:
        with staged_file(export) as file:
            file.write_bytes(history_csv(student))
        note(f"Wrote {export}")
    progress = progress_of(student)
    if as_json:
        click.echo(json.dumps(asdict(progress), indent=2, default=str))
    elif progress.attempts:
        _print(progress)
    else:
        click.echo("No attempts yet. Start with 'gatesmith drill', or 'gatesmith serve' for the browser.")


def _print(progress: "Progress") -> None:
    from gatesmith.drill.progress import duration_text

    spent = duration_text(progress.seconds)
    click.echo(f"{counted(progress.attempts, 'attempt')}, {progress.accuracy:.0%} right, in {spent}.\n")
    print_table(
        ("Topic", "Attempts", "Right", "Time", "Mastery", "Due"),
        (
            (
                each.topic,
                each.attempts,
                f"{each.accuracy:.0%}",
                duration_text(each.seconds),
                f"{each.mastery:.0%}",
                each.due,
            )
            for each in progress.topics
            if each.attempts
        ),
        numeric=5,
    )
    later = f"Nothing is due until {progress.next_review}." if progress.next_review else "Nothing is due."
    click.echo(f"\nDue now: {counted(progress.due, 'problem')}." if progress.due else f"\n{later}")
    if progress.exam_date:
        click.echo(f"Your exam is on {progress.exam_date}.")
    if progress.mistakes:
        click.secho("\nMistakes made most often", bold=True)
    for habit in progress.mistakes:
        click.echo(visible(f"  {counted(habit.count, 'time')} in {habit.template}: {habit.why}"))
    click.secho("\nPractise next", bold=True)
    for advice in progress.next:
        click.echo(visible(f"  {advice.reason}: {advice.title} ({advice.template})"))
