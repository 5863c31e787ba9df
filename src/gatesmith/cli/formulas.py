"""`gatesmith formulas`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import PAGE_SIZE, PATH, example
from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.exam.stored import PageSize


@click.command("formulas", epilog=example("gatesmith formulas -o formulas.pdf"))
@click.option(
    "-o", "--out", type=PATH, default=Path("output/formulas.pdf"), metavar="FILE.pdf", help="The file to write."
)
@click.option("--page-size", type=PAGE_SIZE, default="A4", help="A4 by default.")
def command(out: Path, page_size: "PageSize") -> None:
    """Print a revision sheet of the formulas, by topic."""
    from gatesmith.authoring.formula_sheet import write_formula_sheet

    if out.suffix.lower() != ".pdf":
        raise GatesmithError(f"The sheet is a PDF. End the name {out} with .pdf.")
    write_formula_sheet(out, page_size)
    click.echo(f"Wrote {out}")
