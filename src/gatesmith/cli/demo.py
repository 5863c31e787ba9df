"""`gatesmith demo`"""

from pathlib import Path

import click

from gatesmith.cli.common import PATH, example, progress_bar
from gatesmith.cli.generate import print_generated
from gatesmith.cli.results import print_scores, print_summary


@click.command("demo", epilog=example("gatesmith demo -o try-it"))
@click.option("-o", "--out", type=PATH, default=Path("output/demo"), metavar="DIR", help="The folder to write.")
@click.option("--force", is_flag=True, help="Replace a different exam in DIR. Its files move to a subfolder.")
def command(out: Path, force: bool) -> None:
    """Set a quiz for a simulated class, and mark it."""
    from gatesmith.jobs.demo import run_demo

    demo = run_demo(out, force, progress_bar)
    print_generated(demo.made)
    click.echo(f"\nThe students and their answers are simulated. The answers are in {demo.answers}.")
    if demo.scanned:
        click.echo(
            f"They were filled in on the answer sheets, and {demo.scanned.pages} simulated scans were read back."
        )
    else:
        click.echo('To see them read from answer sheets too, install the extra: pip install "gatesmith[scan]"')
    click.echo()
    print_scores(demo.results)
    print_summary(demo.results, out / "results")
