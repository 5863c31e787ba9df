"""`gatesmith check`"""

from pathlib import Path

import click

from gatesmith.cli.common import PATH, bank_option, example, progress_bar
from gatesmith.errors import counted


@click.command("check", epilog=example("gatesmith check my-templates --preview proof.pdf"))
@click.argument("paths", nargs=-1, type=PATH)
@click.option("--preview", type=PATH, metavar="FILE.pdf", help="Also print draws with solutions, to proofread.")
@click.option("--draws", type=click.IntRange(1, 50), default=2, help="Draws of each question in the preview.")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@bank_option
def command(paths: tuple[Path, ...], preview: Path | None, draws: int, strict: bool, banks: tuple[Path, ...]) -> None:
    """Lint and stress-test templates: the files, folders or ids in PATHS, or else --bank, or else the built-in bank."""
    from gatesmith.authoring.preview import write_preview
    from gatesmith.jobs.check import check_files, readable_templates

    reports = check_files(paths, progress_bar, banks)
    findings = [finding for report in reports for finding in report.findings]
    for finding in findings:
        click.echo(f"{finding.level}: {finding.message}")
    errors = sum(finding.level == "error" for finding in findings)
    click.echo(
        f"{counted(len(reports), 'template')} checked: "
        f"{counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}."
    )
    if preview:
        printed = write_preview(preview, readable_templates(reports), draws)
        click.echo(f"Preview of {counted(printed, 'template')}: {preview}")
    if errors or (strict and findings):
        raise SystemExit(1)
