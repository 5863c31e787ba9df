"""`gatesmith scan`"""

from pathlib import Path

import click

from gatesmith.cli.common import PATH, example, note, progress_bar, quoted
from gatesmith.cli.results import MOST_LISTED
from gatesmith.errors import counted


@click.command("scan", epilog=example("gatesmith scan quiz scans.pdf photos -o quiz/scanned.csv"))
@click.argument("folder", type=PATH, metavar="DIR")
@click.argument("scans", nargs=-1, required=True, type=PATH)
@click.option("-o", "--out", type=PATH, metavar="FILE", help="The answers file: DIR/scanned-answers.csv by default.")
@click.option("--annotate", is_flag=True, help="Also write each sheet with its reading drawn on it.")
@click.option("--force", is_flag=True, help="Replace FILE even if it holds other answers.")
def command(folder: Path, scans: tuple[Path, ...], out: Path | None, annotate: bool, force: bool) -> None:
    """Read filled answer sheets into a file that grade takes.

    SCANS are PDF, TIFF, JPEG or PNG files, or folders of them, in any order.
    """
    from gatesmith.jobs.scan import scan
    from gatesmith.scan.record import FOLDER

    done = scan(folder, scans, out, annotate=annotate, force=force, progress=progress_bar)
    for notice in done.notices:
        note(notice)
    doubts = [(sheet, label) for sheet in done.sheets for label in sheet.open_doubts]
    for sheet, label in doubts[:MOST_LISTED]:
        note(f"{sheet.place}: {sheet.who}, {label} is unreadable ({sheet.readings[label].doubt}).")
    click.echo(f"Read {counted(done.pages, 'page')} of {counted(len(done.sheets), 'student')} into {done.file}.")
    if annotate:
        click.echo(f"The sheets with their readings are in {folder / FOLDER / 'sheets'}.")
    if doubts:
        click.echo(f"To settle {counted(len(doubts), 'doubtful answer')}, run\n  gatesmith review {quoted(folder)}")
    click.echo(f"To mark the answers, run\n  gatesmith grade {quoted(folder)} {quoted(done.file)}")
