"""Time the main jobs, each beside a baseline in the same run. `docs/speed.md` explains the rows."""

import compileall
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate

from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import read_exam
from gatesmith.jobs.demo import simulated_answers
from gatesmith.render.terminal import as_text


def median_seconds(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def python(*arguments: object) -> Callable[[], object]:
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)


def gatesmith(*arguments: object) -> Callable[[], object]:
    return python("-m", "gatesmith", *arguments)


def plain_reportlab(folder: Path) -> Callable[[], object]:
    """The same questions as text-only paragraphs. Only the typesetting is timed."""
    exam = read_exam(folder)
    templates, style = exam.stored_templates(), getSampleStyleSheet()["BodyText"]
    papers = [
        [
            escape(text)
            for slot, draw in zip(exam.slots, paper.draws, strict=True)
            for text in as_text(Posed(templates[slot.template], slot, draw).blocks(), 10_000).splitlines()
            if text and not text.startswith("Figure")
        ]
        for paper in exam.papers
    ]
    return lambda: SimpleDocTemplate(str(folder / "plain.pdf")).build(
        [item for texts in papers for item in (*(Paragraph(text, style) for text in texts), PageBreak())]
    )


CSV_SCRIPT = """
import csv, sys
with open(sys.argv[1], newline="") as answers, open(sys.argv[1] + ".out", "w", newline="") as out:
    rows, writer = csv.reader(answers), csv.writer(out)
    labels = next(rows)[3:]
    for row in rows:
        writer.writerows((row[0], label, raw, "correct", 1, "") for label, raw in zip(labels, row[3:]))
"""


def report(name: str, work: Callable[[], object], against: str, baseline: Callable[[], object], runs: int) -> None:
    ours, theirs = median_seconds(work, runs), median_seconds(baseline, runs)
    print(f"| {name} | {ours:.2f} s | {against} | {theirs:.2f} s |")


def main() -> None:
    # pip compiles what it installs, but not a checkout.
    compileall.compile_dir(Path(__file__).parents[1] / "src", quiet=1)
    print("| Work | Time | Baseline | Time |\n|---|---|---|---|")
    report("`--help`", gatesmith("--help"), "Python importing click", python("-c", "import click"), 9)
    numpy = python("-c", "import numpy")
    report("`list`", gatesmith("list"), "Python importing numpy", numpy, 5)
    report("`show`", gatesmith("show", "soderberg-fos"), "Python importing numpy", numpy, 5)
    report("`check`, the whole bank", gatesmith("check"), "Python importing numpy", numpy, 1)
    with tempfile.TemporaryDirectory() as scratch:
        generate = gatesmith("generate", "-o", scratch, "-n", 20, "--papers", 60, "--seed", 1)
        generate()
        baseline = plain_reportlab(Path(scratch))
        report("`generate`, 60 papers × 20 questions, with the key", generate, "Text-only reportlab", baseline, 3)
        folder, answers = Path(scratch, "large"), Path(scratch, "simulated.csv")
        gatesmith("generate", "-o", folder, "-n", 20, "--papers", 300, "--seed", 1)()
        answers.write_bytes(simulated_answers(read_exam(folder)))
        grade, script = gatesmith("grade", folder, answers), python("-c", CSV_SCRIPT, answers)
        report("`grade`, 300 students × 20 answers, with the report", grade, "A `csv` script", script, 5)


if __name__ == "__main__":
    main()
