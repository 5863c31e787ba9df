"""`gatesmith new`"""

from pathlib import Path

import click

from gatesmith.cli.common import PATH, example, quoted


@click.command("new", epilog=example("gatesmith new riveted-lap-joint -o my-templates"))
@click.argument("id")
@click.option(
    "-o", "--out", type=PATH, default=Path(), metavar="DIR", help="The folder to write in: this one by default."
)
def command(id: str, out: Path) -> None:
    """Write a commented starter template, ID.yaml."""
    from gatesmith.authoring.starter import write_starter

    file = write_starter(id, out)
    click.echo(f"Wrote {file}. Edit it, then run\n  gatesmith check {quoted(file)} --preview proof.pdf")
