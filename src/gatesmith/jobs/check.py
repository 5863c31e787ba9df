"""Check a set of template files. A broken one does not stop the others."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from gatesmith.authoring.checks import Finding, check_template
from gatesmith.bank.library import read_template, template_files
from gatesmith.bank.syllabus import shipped
from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError
from gatesmith.jobs import Progress
from gatesmith.workers import cores, pool

# Starting workers costs about as much as checking this many templates.
_WORTH_WORKERS = 12


@dataclass(frozen=True)
class Report:
    """`id` is None if the file could not be read."""

    file: Path
    id: str | None
    findings: list[Finding]


def check_files(paths: Sequence[Path], progress: Progress, banks: Sequence[Path] = ()) -> list[Report]:
    """A path may also be the id of a template. With none, the `banks` are checked, or else the built-in one."""
    built_in = shipped("problem_bank")
    by_id = {file.stem: file for bank in (built_in, *banks) for file in template_files(bank)}
    named = [path if path.exists() else by_id.get(str(path), path) for path in paths or banks or [built_in]]
    files = list(dict.fromkeys(file for path in named for file in template_files(path)))
    if len(files) < _WORTH_WORKERS:
        reports = [_check_file(file) for file in progress(files, "Checking")]
    else:
        with pool(cores()) as workers:
            pending = [workers.submit(_check_file, file) for file in files]
            reports = [each.result() for each in progress(pending, "Checking")]
    owners: dict[str, Path] = {}
    for report in reports:
        if report.id and not owners.setdefault(report.id, report.file).samefile(report.file):
            clash = read_template(report.file).id_clash(owners[report.id])
            report.findings.append(Finding("error", str(clash)))
    return reports


def readable_templates(reports: Sequence[Report]) -> list[Template]:
    return [read_template(report.file) for report in reports if report.id]


def _check_file(file: Path) -> Report:
    try:
        template = read_template(file)
        return Report(file, template.id, check_template(template))
    except GatesmithError as error:
        return Report(file, None, [Finding("error", str(error))])
