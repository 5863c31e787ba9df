"""Run gatesmith on simulated class files whose truth is known, and count how each comes out.

    python benchmarks/class_files [--seeds A:B] [--keep DIR] [--kind rosters|answers|moodle]

The students are made up. A case depends only on its seed and kind, and has one to four kinds of mess; one in
thirteen has none, as a check on the generator. The exit status is 1 if any is silently wrong or crashes.
"""

import argparse
import shutil
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

import answers
import marking
import moodle
import rosters
from model import Case
from verdicts import CRASHED, REFUSED, RIGHT, SILENT, VERDICTS, Outcome

import gatesmith

KINDS = ("rosters", "answers", "moodle")
TURNS = ("rosters", "answers") * 3 + ("answers", "answers", "rosters", "moodle")


def run(kind: str, seed: int, root: Path, folder: Path) -> tuple[Case, Outcome]:
    rng = Random(f"{kind} {seed}")
    count = 0 if seed % 13 == 0 else rng.randint(1, 4)
    if kind == "rosters":
        case = rosters.build(rng, count)
    else:
        case = (answers if kind == "answers" else moodle).build(rng, count, root)
    try:
        return case, marking.check(case, folder) if isinstance(case, marking.Sitting) else rosters.check(case, folder)
    except gatesmith.GatesmithError as error:
        return case, Outcome(REFUSED, str(error))
    except Exception as error:
        return case, Outcome(CRASHED, f"{type(error).__name__}: {error}")


def keep(case: Case, folder: Path, target: Path) -> None:
    shutil.copytree(folder, target, dirs_exist_ok=True)
    if isinstance(case, marking.Sitting):
        shutil.copytree(case.exam.folder, target / "exam", ignore=shutil.ignore_patterns("*.pdf"), dirs_exist_ok=True)


def seeds(text: str) -> range:
    first, end = text.split(":")
    return range(int(first), int(end))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seeds", type=seeds, default=range(300), metavar="A:B", help="from A to B - 1 (0:300)")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="save the files of each case that is not right")
    parser.add_argument("--kind", choices=KINDS, help="make every case of this kind")
    options = parser.parse_args()
    counts: dict[str, Counter[str]] = {row: Counter() for row in (*KINDS, "all", "no mess")}
    with tempfile.TemporaryDirectory() as scratch:
        for seed in options.seeds:
            kind = options.kind or TURNS[seed % len(TURNS)]
            folder = Path(scratch) / f"{kind}-{seed}"
            folder.mkdir()
            case, outcome = run(kind, seed, Path(scratch), folder)
            for row in (kind, "all") if case.mess else (kind, "all", "no mess"):
                counts[row][outcome.verdict] += 1
            if outcome.verdict != RIGHT:
                detail = " ".join(outcome.detail.replace(str(folder), ".").split())[:240]
                print(f"{seed} {kind} {outcome.verdict.upper()} [{', '.join(case.mess)}; {case.format}] {detail}")
                if options.keep:
                    keep(case, folder, options.keep / folder.name)
            shutil.rmtree(folder)
    print(f"\n{'Simulated':<10}" + "".join(f"{verdict:>16}" for verdict in VERDICTS))
    for row, count in counts.items():
        print(f"{row:<10}" + "".join(f"{count[verdict]:>16}" for verdict in VERDICTS))
    return int(bool(counts["all"][SILENT] or counts["all"][CRASHED]))


if __name__ == "__main__":
    raise SystemExit(main())
