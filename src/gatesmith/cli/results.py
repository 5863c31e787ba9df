"""What `grade`, `regrade` and `demo` share: the options of a marking scheme, and the class summary."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PATH, Command, note, print_table
from gatesmith.errors import counted

if TYPE_CHECKING:
    from gatesmith.grading.results import Results

MOST_LISTED = 100

_OPTIONS = (
    click.option("-o", "--out", type=PATH, metavar="OUT", help="The folder of the results: DIR/results by default."),
    click.option("--feedback", is_flag=True, help="Also write a PDF for each student, with solutions."),
    click.option(
        "--attempt",
        type=click.Choice(["first", "last", "best"], case_sensitive=False),
        help="Which of a student's attempts counts: the last by default.",
    ),
    click.option(
        "--scheme", type=click.Choice(["gate", "no-negative"], case_sensitive=False), help="Mark by this scheme."
    ),
    click.option("--mcq-penalty", metavar="SHARE", help="What a wrong MCQ loses, such as 1/4."),
    click.option("--msq-partial/--no-msq-partial", default=None, help="Credit some of an MSQ's right options."),
    click.option("--mistake-credit", metavar="SHARE", help="What a NAT answer with a named mistake earns."),
    click.option("--follow-through", metavar="SHARE", help="What right work on an earlier wrong answer earns."),
    click.option("--floor/--no-floor", default=None, help="Let no total fall below zero."),
)


def marking_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def print_alarms(results: "Results") -> None:
    for alarm in results.alarms[:5]:
        note(f"Warning: {alarm}")


def print_scores(results: "Results") -> None:
    verdicts = ["correct", "partial", "wrong", "blank", "unreadable"]
    if len(results.scripts) > MOST_LISTED:
        return
    if not any(script.count("partial") for script in results.scripts):
        verdicts.remove("partial")
    print_table(
        ("Roll", "Name", "Paper", "Score", *(verdict.capitalize() for verdict in verdicts)),
        (
            (s.roll, s.name, s.paper, "absent" if s.absent else f"{float(s.score):.2f}", *map(s.count, verdicts))
            for s in results.scripts
        ),
        numeric=1 + len(verdicts),
    )


def print_summary(results: "Results", folder: Path) -> None:
    from fractions import Fraction
    from statistics import fmean, median

    from gatesmith.render.sheets import marks_text

    sat = results.present
    scores = results.present_scores
    figures = {"mean": fmean(scores), "median": median(scores), "lowest": min(scores), "highest": max(scores)}
    summary = ", ".join(f"{name} {marks_text(Fraction(value))}" for name, value in figures.items())
    click.echo(f"\n{counted(len(sat), 'student')} answered. Out of {marks_text(results.max_score)}: {summary}.")
    counts = results.tallies.where("correct").sum(axis=0)
    shares = (
        f"{slot.label} {count / len(sat):.0%}"
        for slot, count in zip(results.exam.slots, counts, strict=True)
        if slot.label not in results.dropped
    )
    click.echo(click.wrap_text(f"Right answers: {', '.join(shares)}.", 100))
    if results.corrections:
        click.echo(f"{counted(len(results.corrections), 'correction')} applied.")
    click.echo(f"The marks are in {folder / 'scores.csv'}, and the class report in {folder / 'report.html'}.")
    if results.notices:
        note("")
        note(f"{counted(len(results.notices), 'thing')} to look at, also in {folder / 'attention.csv'}:")
        for notice in results.notices[:MOST_LISTED]:
            note(f"  {notice}")
