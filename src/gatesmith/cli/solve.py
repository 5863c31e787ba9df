"""`gatesmith solve`"""

import json
import math
from pathlib import Path

import click

from gatesmith.cli.common import bank_option, example, json_option, note, open_bank, text_width


@click.command("solve", epilog=example("gatesmith solve shaft-diameter-from-torque T=0.05kN.m Ssy=140 fos=2"))
@click.argument("id")
@click.argument("givens", nargs=-1, metavar="NAME=VALUE...")
@json_option
@bank_option
def command(id: str, givens: tuple[str, ...], as_json: bool, banks: tuple[Path, ...]) -> None:
    """Work the template ID with your own numbers.

    A value with no unit is in the template's unit. With no values, it names the givens and shows each question
    beside the command that solves it.
    """
    from gatesmith.jobs.solve import guide, read_givens, stated, worked
    from gatesmith.render.terminal import as_text

    template = open_bank(banks)[id]
    values = read_givens(template, givens)
    if not values and not as_json:
        click.echo(as_text(guide(template), text_width()))
        template.completed(values)
        return
    results = template.results(values)
    for doubt in template.doubts():
        note(f"Warning: {doubt}")
    if as_json:
        # JSON has no infinity, and float("Infinity") reads this back in most languages.
        safe = {name: value if math.isfinite(value) else json.dumps(value) for name, value in results.items()}
        click.echo(json.dumps(safe, indent=2))
        unsure, warning = template.resting_on_defaults(values)
        if unsure:
            note(f"{warning} {', '.join(unsure)}.")
    else:
        click.secho(f"{template.title}\n", bold=True)
        click.echo(as_text([*stated(template, values), *worked(template, values)], text_width()))
