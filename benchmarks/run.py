"""Time the main jobs, each beside a baseline. Usage: run.py [start|generate|draw|grade|scan|practice]"""

import compileall
import json
import random
import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
from PIL import Image
from practice import practice_rows
from timing import Work, gatesmith, python, report

from gatesmith import load_bank
from gatesmith.content.blocks import Figure
from gatesmith.exam.dice import Dice, key_of
from gatesmith.exam.drawing import Setting, draw_question
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import read_exam
from gatesmith.files.output import csv_bytes
from gatesmith.jobs.demo import simulated_answer
from gatesmith.render.pdf.fonts import font_file
from gatesmith.render.terminal import as_text

HERE = Path(__file__).parent


def generate(folder: Path, papers: int, *flags: str) -> Work:
    return gatesmith("generate", "-o", folder, "-n", 20, "--papers", papers, "--seed", 1, *flags)


def start_rows(_: Path) -> None:
    report("`--help`", gatesmith("--help"), "Importing click", python("-c", "import click"), 9)
    for name, runs, *arguments in (("list", 7), ("show", 7, "soderberg-fos"), ("check", 1)):
        report(f"`{name}`", gatesmith(name, *arguments), "Importing numpy", python("-c", "import numpy"), runs)


def generate_rows(scratch: Path) -> None:
    (usual := generate(scratch / "usual", 300))()
    exam = read_exam(scratch / "usual")
    templates, papers = exam.stored_templates(), []
    for paper in exam.papers:
        papers.append(lines := [])
        for slot, draw in zip(exam.slots, paper.draws, strict=True):
            posed = Posed(templates[slot.template], slot, draw)
            text = as_text((b for b in (*posed.common_data(), *posed.blocks()) if not isinstance(b, Figure)), 10_000)
            lines += filter(None, escape(f"{slot.label} ({slot.marks:g} marks, {slot.type}) {text}").splitlines())
    (file := scratch / "questions.json").write_text(json.dumps([str(font_file("plain")), papers]))
    baseline = python(HERE / "baselines.py", "reportlab", file)
    report("`generate`, 300 papers × 20 questions", usual, "Text-only reportlab", baseline, 5)
    report("`generate`, 3,000 papers × 20 questions", generate(scratch / "large", 3000), "300 papers", usual, 1)
    size, plain = (path.stat().st_size / 300_000 for path in (scratch / "usual/papers.pdf", file.with_suffix(".pdf")))
    print(f"| `papers.pdf`, for each of 300 papers | {size:.1f} kB | | Text-only reportlab | {plain:.1f} kB | |")


def draw_rows(_: Path) -> None:
    """300 draws of every numerical question in the bank, set as NAT and as MCQ in turn."""
    asked = [(each, q) for each in load_bank().values() for q in each.questions.values() if q.parts[0].ask]
    settings = [
        Setting(template, question, tuple(part.types[at % len(part.types)] for part in question.parts))
        for at, (template, question) in enumerate(asked)
    ]
    keys, count = [key_of(at) for at in range(300)], 300 * sum(len(each.types) for each in settings)
    name, against = f"Drawing {count:,} questions, with bands and options", "20,000 a second"
    report(name, lambda: all(draw_question(each, keys) for each in settings), against, count / 20_000, 1)


def grade_rows(scratch: Path) -> None:
    for students, papers, runs in ((300, 300, 5), (50_000, 100, 3), (100_000, 100, 3)):
        generate(folder := scratch / str(students), papers)()
        exam, dice, rows = read_exam(folder), Dice(1), []
        for roll in range(students):
            paper, skill = exam.papers[roll % papers], random.Random(roll).uniform(0.2, 0.9)
            answers = (simulated_answer(*each, skill, dice) for each in zip(exam.slots, paper.draws, strict=True))
            rows.append((f"R{roll}", f"Student {roll}", paper.id, *answers))
        (file := folder / "a.csv").write_bytes(
            csv_bytes(("roll", "name", "paper", *(s.label for s in exam.slots)), rows)
        )
        name = f"`grade`, {students:,} students × 20 answers on {papers} papers"
        report(
            name, gatesmith("grade", folder, file), "A `csv` script", python(HERE / "baselines.py", "csv", file), runs
        )


def scan_rows(scratch: Path) -> None:
    sys.path.append(str(HERE.parent / "tests"))
    from simulator import Printed

    generate(scratch, 30, "--answer-sheets")()
    pages = [Printed(scratch).fill(at, np.random.default_rng(at)).image for at in range(30)]
    pages = [Image.fromarray(page).resize((1654, 2339)) for page in pages]
    for count in (30, 300):
        batch = (pages * 10)[:count]
        batch[0].save(file := scratch / f"{count}.pdf", save_all=True, append_images=batch[1:], resolution=200)
        script = f"import pypdfium2\nfor page in pypdfium2.PdfDocument({str(file)!r}): page.render(200 / 72)"
        name = f"`scan`, {count} pages in colour at 200 dpi"
        report(name, gatesmith("scan", scratch, file), "Only rendering them", python("-c", script), 1)


def main(*wanted: str) -> None:
    # pip compiles what it installs, but not a checkout.
    compileall.compile_dir(HERE.parent / "src", quiet=1)
    print("| Work | Time | Memory | Baseline | Time | Ratio |\n|---|---|---|---|---|---|")
    for rows in (start_rows, generate_rows, draw_rows, grade_rows, scan_rows, practice_rows):
        if not wanted or rows.__name__.removesuffix("_rows") in wanted:
            with tempfile.TemporaryDirectory() as scratch:
                rows(Path(scratch))


if __name__ == "__main__":
    main(*sys.argv[1:])
