"""A whole class run, on simulated students."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from gatesmith.calc.rounding import fixed
from gatesmith.content.blocks import LETTERS
from gatesmith.exam.dice import Dice, key_of
from gatesmith.exam.stored import Draw, Exam, Slot, read_exam
from gatesmith.files.output import csv_bytes, staged_file
from gatesmith.grading.answers import read_submissions
from gatesmith.grading.results import Results
from gatesmith.jobs import Progress
from gatesmith.jobs.generate import Generated, generate
from gatesmith.jobs.grade import grade
from gatesmith.jobs.scan import Scanned, can_scan, scan
from gatesmith.people.columns import Wanted

STUDENTS = 12
SEED = 2027
TITLE = "Demonstration Quiz (simulated class)"


@dataclass(frozen=True)
class Demo:
    """`answers` is the file of simulated answers. `scanned` is None without the extra `scan`."""

    made: Generated
    answers: Path
    scanned: Scanned | None
    results: Results


def run_demo(folder: Path, force: bool, progress: Progress) -> Demo:
    roster = [(f"DEMO{number:02}", f"Simulated student {number}") for number in range(1, STUDENTS + 1)]
    with tempfile.TemporaryDirectory() as scratch:
        roster_file = Path(scratch, "roster.csv")
        roster_file.write_bytes(csv_bytes(("roll", "name"), roster))
        made = generate(
            folder,
            "class-quiz",
            roster=roster_file,
            seed=SEED,
            title=TITLE,
            solutions=True,
            answer_sheets=True,
            force=force or _is_earlier_demo(folder),
            progress=progress,
        )
    answers = folder / "simulated-answers.csv"
    with staged_file(answers) as file:
        file.write_bytes(_simulated_answers(read_exam(folder)))
    scanned = _round_trip(folder, answers, progress) if can_scan() else None
    return Demo(
        made, answers, scanned, grade(folder, scanned.file if scanned else answers, feedback=True, progress=progress)
    )


def _round_trip(folder: Path, answers: Path, progress: Progress) -> Scanned:
    from gatesmith.scan.filling import write_filled_sheets

    exam, scans = read_exam(folder), folder / "simulated-scans.pdf"
    with staged_file(scans) as file:
        rows = [sent.answers for _, found in read_submissions(answers, Wanted(exam=exam), []) for sent in found]
        write_filled_sheets(file, folder / "answer-sheets.pdf", exam.layout, rows)
    return scan(folder, scans, annotate=True, force=True, progress=progress)


def _is_earlier_demo(folder: Path) -> bool:
    return (folder / "exam.json").is_file() and read_exam(folder).heading.title == TITLE


def _simulated_answers(exam: Exam) -> bytes:
    rows = []
    for paper, student in exam.copies():
        roll, name = (student.roll, student.name) if student else (paper.id, "")
        dice = Dice(key_of(SEED, roll))
        skill = 0.35 + 0.6 * dice.share()
        answers = [
            simulated_answer(slot, draw, skill, dice) for slot, draw in zip(exam.slots, paper.draws, strict=True)
        ]
        rows.append((roll, name, paper.id, *answers))
    return csv_bytes(("roll", "name", "paper", *(slot.label for slot in exam.slots)), rows)


def simulated_answer(slot: Slot, draw: Draw, skill: float, dice: Dice) -> str:
    right = dice.share() < skill
    if not right and dice.share() < 0.25:
        return ""
    if slot.type != "NAT":
        return draw.key if right else LETTERS[dice.below(4)]
    value = draw.value or 0.0
    if not right:
        value = dice.shuffled([*draw.mistakes.values(), value * (1.2 + dice.share())])[0]
    return fixed(value / 10.0**draw.scale, draw.decimals)
