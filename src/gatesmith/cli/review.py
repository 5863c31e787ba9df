"""`gatesmith review`"""

from pathlib import Path

import click

from gatesmith.cli.common import PATH, example
from gatesmith.cli.serve import browser_option, port_option, run_site


@click.command("review", epilog=example("gatesmith review quiz"))
@click.argument("folder", type=PATH, metavar="DIR")
@port_option
@browser_option
def command(folder: Path, port: int | None, no_browser: bool) -> None:
    """Settle the doubtful answers of the last scan, in the browser."""
    from gatesmith.drill.database import data_folder
    from gatesmith.exam.stored import exam_folder
    from gatesmith.jobs.scan import last_scan
    from gatesmith.web.app import create_app

    last_scan(exam_folder(folder))
    run_site(create_app(data_folder(), exam=exam_folder(folder).absolute()), "teacher/0/review", port, no_browser)
