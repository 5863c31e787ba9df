"""Mark answer files against a stored exam, and write the results."""

from collections.abc import Iterable
from pathlib import Path
from typing import get_args

from gatesmith.errors import GatesmithError
from gatesmith.exam.stored import FILE, read_exam
from gatesmith.files.output import staged
from gatesmith.grading.classes import Attempt, mark_class
from gatesmith.grading.results import Results
from gatesmith.jobs import PathName, several
from gatesmith.render.sheets import attention_csv, responses_csv, scores_csv

_WRITERS = {"scores.csv": scores_csv, "responses.csv": responses_csv, "attention.csv": attention_csv}


def results_folder(exam: Path, out: PathName | None) -> Path:
    return Path(out) if out is not None else (exam.parent if exam.name == FILE else exam) / "results"


def grade(
    exam: PathName,
    answers: PathName | Iterable[PathName],
    out: PathName | None = None,
    *,
    attempt: Attempt = "last",
) -> Results:
    """Mark the answers to the exam in a folder and write the results, as `gatesmith grade` does."""
    if attempt not in get_args(Attempt):
        raise GatesmithError(f"There is no attempt '{attempt}'. Choose from first, last or best.")
    folder = results_folder(Path(exam), out)
    files = [Path(file) for file in several(answers)]  # type: ignore[arg-type]
    for file in files:
        if file.name.lower() in _WRITERS and file.resolve().parent == folder.resolve():
            raise GatesmithError(f"The results would replace {file}. Rename it, or choose another folder with -o.")
    results = mark_class(read_exam(Path(exam)), files, attempt)
    with staged(folder) as new:
        for name, write in _WRITERS.items():
            (new / name).write_bytes(write(results))
    return results
