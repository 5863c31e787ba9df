"""Time the main jobs, each beside a baseline in the same run. `docs/speed.md` explains the rows."""

import compileall
import tempfile
from collections.abc import Callable
from pathlib import Path
from xml.sax.saxutils import escape

from practice import practice_rows
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate
from timing import gatesmith, python, report

from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import read_exam
from gatesmith.jobs.demo import simulated_answers
from gatesmith.render.terminal import as_text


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
    practice_rows()


if __name__ == "__main__":
    main()
