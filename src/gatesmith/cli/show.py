"""`gatesmith show`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import TYPE, bank_option, example, open_bank, text_width
from gatesmith.errors import GatesmithError, counted, listed, suggest

if TYPE_CHECKING:
    from gatesmith.bank.schema import Type


@click.command("show", epilog=example("gatesmith show soderberg-fos --seed 7"))
@click.argument("id")
@click.option("--seed", metavar="S", help="The same seed gives the same numbers. Random by default.")
@click.option("--ask", metavar="NAME", help="Which of the template's questions to show.")
@click.option("--type", "kind", type=TYPE, help="Set the question as this type.")
@bank_option
def command(id: str, seed: str | None, ask: str | None, kind: "Type | None", banks: tuple[Path, ...]) -> None:
    """Show one drawn problem from the template ID, with its solution."""
    import secrets

    from gatesmith.exam.dice import key_of
    from gatesmith.exam.sampling import sample
    from gatesmith.exam.solution import solution
    from gatesmith.render.terminal import as_text

    template = open_bank(banks)[id]
    seed = str(secrets.randbelow(10_000)) if seed is None else seed
    if ask and ask not in template.questions:
        raise GatesmithError(f"{id} has no question '{ask}'. {suggest(ask, template.questions)}")
    asked = [template.questions[ask]] if ask else list(template.questions.values())
    fitting = [each for each in asked if not kind or any(kind in part.types for part in each.parts)]
    if not fitting:
        offered = dict.fromkeys(offer for each in asked for part in each.parts for offer in part.types)
        raise GatesmithError(f"That question of {id} can be set only as {listed(offered, 'or')}.")
    (parts,) = sample(template, fitting[key_of(seed) % len(fitting)], kind, [seed])
    click.secho(f"{template.title} ({template.id}, seed {seed})", bold=True)
    for posed in parts:
        if common := posed.common_data():
            click.echo(f"\n{as_text(common, text_width())}")
        click.secho(f"\n{posed.slot.label}  {posed.slot.type}, {counted(posed.slot.marks, 'mark')}", bold=True)
        click.echo(as_text(posed.blocks(), text_width()))
        click.secho("\nSolution", bold=True)
        click.echo(as_text(solution(posed), text_width()))
