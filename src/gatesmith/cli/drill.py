"""`gatesmith drill`"""

from pathlib import Path

import click

from gatesmith.cli.common import DIFFICULTY, TYPE, bank_option, example, subject_and_form_options
from gatesmith.cli.practice import exam_date_option, open_profile, profile_option


@click.command("drill", epilog=example("gatesmith drill -n 5 --topic fatigue"))
@click.option("-n", "--questions", "size", type=int, default=10, metavar="N", help="How many to ask: 10 by default.")
@click.option("--topic", "topics", multiple=True, metavar="TOPIC", help="Only this topic. Repeatable.")
@subject_and_form_options
@click.option("--template", "templates", multiple=True, metavar="ID", help="Only this template. Repeatable.")
@click.option("--type", "types", multiple=True, type=TYPE, help="Only this type. Repeatable.")
@click.option("--difficulty", "difficulties", multiple=True, type=DIFFICULTY, help="Only this level. Repeatable.")
@click.option("--mistakes", is_flag=True, help="Only questions that you missed the last time.")
@click.option("--seed", metavar="S", help="The same seed and history give the same questions.")
@profile_option
@exam_date_option
@bank_option
def command(
    size: int,
    mistakes: bool,
    seed: str | None,
    profile: str,
    exam_date: str | None,
    banks: tuple[Path, ...],
    **filters: tuple[str, ...],
) -> None:
    """Practise in the terminal: what is due, then weak spots, then new problems.

    Type an answer, h for a hint, s to skip to the solution, or q to stop. Each answer is saved at once.
    """
    import secrets

    from gatesmith.cli.dialogue import run_sitting
    from gatesmith.drill.picking import Plan

    plan = Plan(size, secrets.token_hex(8) if seed is None else seed, mistakes=mistakes, words_only=True, **filters)  # type: ignore[arg-type]
    run_sitting(open_profile(profile, exam_date, banks, create=True), plan)
