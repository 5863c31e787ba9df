"""How often simulated sheets are read right. Usage: scanning.py [PAGES [FIRST_SEED [FOLDER]]]

Seeds below 40,000 were used to tune the reader, and the manual's figures come from those above. With a FOLDER, the
images are kept there and used again.
"""

import json
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

import numpy as np

import gatesmith
from gatesmith.jobs.scan import scan
from gatesmith.scan.record import read_scan

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from simulator import Printed, photographed, scanned

printed = cache(Printed)
COPIERS = {"Scans": scanned, "Photos": photographed}


def make(folder: Path, kind: str, seed: int) -> tuple[Path, dict[str, str], str]:
    truth = folder / f"{kind}-{seed}.json"
    if not truth.exists():
        dice = np.random.default_rng([seed, len(kind)])
        filled = printed(folder).fill(seed % 50, dice)
        suffix, data, how = COPIERS[kind](filled.image, dice)
        truth.with_suffix(suffix).write_bytes(data)
        truth.write_text(json.dumps([suffix, filled.answers, f"{filled.habits}, {how}"]))
    suffix, answers, how = json.loads(truth.read_text())
    return truth.with_suffix(suffix), answers, how


def measure(folder: Path, kind: str, seeds: range) -> str:
    with ProcessPoolExecutor() as workers:
        made = list(workers.map(partial(make, folder, kind), seeds, chunksize=5))
    scan(folder, [file for file, _, _ in made], force=True)
    found, counts = read_scan(folder), Counter()
    pages, faults = {page.place: page for page in found.pages}, dict(found.faults)
    for file, answers, how in made:
        for label in answers.keys() - {"roll"}:
            reading = pages[str(file)].readings[label] if str(file) in pages else None
            fate = (
                "refused"
                if not reading
                else "flagged"
                if reading.doubt
                else "right"
                if reading.text == answers[label]
                else "wrong"
            )
            counts[fate] += 1
            if fate in ("flagged", "wrong"):
                print(fate, file.name, label, repr(answers[label]), reading, how, file=sys.stderr)
        if str(file) in faults:
            print("refused", file.name, faults[str(file)], how, file=sys.stderr)
    total = counts.total()
    cells = kind, f"{total:,}", f"{counts['right'] / total:.2%}", counts["flagged"], counts["refused"], counts["wrong"]
    return f"| {' | '.join(map(str, cells))} |"


def main(pages: str = "500", first: str = "40000", keep: str = "") -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(keep or scratch)
        if not (folder / "exam.json").exists():
            gatesmith.generate(folder, questions=20, papers=50, seed=1, answer_sheets=True)
        print("| | Answers | Read right | Flagged | On a refused page | Wrong and not flagged |\n" + "|---" * 6 + "|")
        for kind in COPIERS:
            print(measure(folder, kind, range(int(first), int(first) + int(pages))), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
