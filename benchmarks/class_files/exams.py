"""The few exams that the cases share, with their keys, their Moodle export and GATE's marking rules."""

import json
import re
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

from click.testing import CliRunner
from people import Student, make_class
from verdicts import bare, read_rows

import gatesmith
import gatesmith.cli

# What each question asks for: its template, the template's question, and its type.
PICKS = {
    "diameter": ("shaft-two-loads-diameter", "d", "nat"),
    "temperature": ("free-thermal-expansion", "T_close", "nat"),
    "rise": ("restrained-bar-thermal-stress", "rise", "nat"),
    "signed stress": ("restrained-bar-thermal-stress", "sigma", "nat"),
    "compression": ("heated-bar-with-gap", "sigma", "nat"),
    "second moment": ("section-properties-i", "I", "nat"),
    "force": ("restrained-bar-thermal-stress", "F", "nat"),
    "count": ("v-belt-drive", "n", "mcq"),
    "statement": ("fatigue-concepts", None, "mcq"),
    "statements": ("torsion-concepts", None, "msq"),
    "moment": ("shaft-two-loads-diameter", "M_max", "mcq"),
}
# The pattern of the rolls, how many papers go round (none: one each), and whether the roster has emails.
CLASSES = (
    ("branch", None, True),
    ("twelve digits", None, True),
    ("zero padded", None, False),
    ("seat number", 4, True),
)
SIZE = 16
Answer = float | str | None  # a number, some of the letters ABCD, or a blank


@dataclass(frozen=True)
class Key:
    type: str
    marks: float
    letters: str = ""
    low: float = 0
    high: float = 0
    scale: float = 1

    def mark(self, answer: Answer) -> float:
        if answer is None:
            return 0
        if isinstance(answer, float):
            return self.marks if self.type == "NAT" and self.low <= answer <= self.high else 0
        if self.type == "NAT":
            return 0
        if answer == self.letters:
            return self.marks
        return -self.marks / 3 if self.type == "MCQ" and len(answer) == 1 else 0

    def attempt(self, rng: Random, skill: float) -> Answer:
        """What a student answers who is right with this probability."""
        right = rng.random() < skill
        if not right and rng.random() < 0.3:
            return None
        if self.type == "NAT":
            return float(f"{(self.low + self.high) / 2 * (1 if right else rng.choice([0.6, 0.8, 1.3, 1.7])):.5g}")
        choices = ["A", "B", "C", "D"] + (["AB", "AC", "BD", "ACD"] if self.type == "MSQ" else [])
        return self.letters if right else rng.choice([c for c in choices if c != self.letters])


@dataclass(frozen=True)
class Variant:
    """One question of the Moodle export. Its text and options are HTML."""

    paper: str
    text: str
    options: list[str]
    key: Key


@dataclass(frozen=True)
class Exam:
    folder: Path
    students: list[Student]
    has_emails: bool
    asks: dict[str, str]  # question -> what it asks for
    papers: dict[str, str]  # roll -> paper
    keys: dict[tuple[str, str], Key]  # by paper and question
    variants: dict[str, list[Variant]]

    @property
    def shared(self) -> bool:
        return len(set(self.papers.values())) < len(self.papers)

    def key(self, student: Student, question: str) -> Key:
        return self.keys[self.papers[student.roll], question]

    def variant(self, student: Student, question: str) -> Variant:
        return next(v for v in self.variants[question] if v.paper == self.papers[student.roll])


@cache
def exam(root: Path, number: int) -> Exam:
    """Generate one of the exams, once. Even and odd numbers differ in the order of their questions."""
    pattern, papers, has_emails = CLASSES[number]
    students = make_class(Random(number), pattern, SIZE)
    order = Random(number % 2).sample(sorted(PICKS), len(PICKS))
    picks = [{k: v for k, v in zip(("template", "ask", "type"), PICKS[ask], strict=True) if v} for ask in order]
    home = root / f"exam-{number}"
    home.mkdir(parents=True, exist_ok=True)
    blueprint, roster, folder = home / "blueprint.yaml", home / "roster.csv", home / "exam"
    blueprint.write_text(json.dumps({"title": f"Simulated quiz {number + 1}", "questions": picks}))
    lines = [("roll", "name", "email"), *((s.roll, s.name, s.email) for s in students)]
    roster.write_text("".join(",".join(line[: 2 + has_emails]) + "\n" for line in lines))
    gatesmith.generate(folder, blueprint, roster=roster, papers=papers, seed=number + 1, force=True)
    issued = json.loads((folder / "exam.json").read_text(encoding="utf-8"))["students"]
    keys = {(bare(row["paper"]), row["question"]): _key(row) for row in read_rows(folder / "key.csv")}
    asks = {f"Q{at}": ask for at, ask in enumerate(order, 1)}
    command = ["export", str(folder), "--format", "moodle", "-o", str(home / "moodle.xml")]
    result = CliRunner().invoke(gatesmith.cli.cli, command, catch_exceptions=False)
    if result.exit_code:
        raise RuntimeError(f"export failed: {result.output}")
    variants = _variants(home / "moodle.xml", keys)
    return Exam(folder, students, has_emails, asks, {s["roll"]: s["paper"] for s in issued}, keys, variants)


def _key(row: dict[str, str]) -> Key:
    if row["type"] != "NAT":
        return Key(row["type"], float(row["marks"]), letters=row["key"].replace(";", ""))
    low, high = map(float, row["key"].lstrip("'").split(" to "))
    power = re.match(r"x10\^(-?\d+)", row["unit"])
    return Key("NAT", float(row["marks"]), low=low, high=high, scale=10 ** int(power[1]) if power else 1)


def _variants(path: Path, keys: dict[tuple[str, str], Key]) -> dict[str, list[Variant]]:
    """The export has a category for each question, and in it a variant for each paper, in the key's order."""
    groups: list[list[ET.Element]] = []
    for question in ET.parse(path).getroot().iter("question"):
        if question.get("type") == "category":
            groups.append([])
        elif question.get("type") in ("numerical", "multichoice"):
            groups[-1].append(question)
    papers = list(dict.fromkeys(paper for paper, _ in keys))
    variants: dict[str, list[Variant]] = {}
    for number, group in enumerate(filter(None, groups), 1):
        for paper, question in zip(papers, group, strict=True):
            key = keys[paper, f"Q{number}"]
            options = question.findall("answer") if key.letters else []
            right = "".join("ABCD"[at] for at, option in enumerate(options) if float(option.get("fraction", 0)) > 0)
            if right != key.letters:
                raise RuntimeError(f"Q{number} of {paper} has the key {right} in Moodle, and {key.letters} on paper")
            texts = [option.findtext("text", "") for option in options]
            variant = Variant(paper, question.findtext("questiontext/text", ""), texts, key)
            variants.setdefault(f"Q{number}", []).append(variant)
    return variants
