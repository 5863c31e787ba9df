"""Export an exam, simulate Moodle drawing a variant for each question, and mark its responses report."""

import random
import re
from html import unescape
from xml.etree import ElementTree

import pytest
from support import pdf_pages, run, write_csv

import gatesmith

PLAN = """
marking: {follow_through: 1}
questions:
  - {template: shaft-size-then-twist, ask: size-and-twist, type: nat}
  - {template: plane-stress-transformation, ask: sigma_2, type: nat, marks: 2}
  - {template: soderberg-fos, type: mcq, marks: 2}
  - {template: principal-stresses-concepts, type: msq, marks: 1}
  - {template: beams-concepts, ask: greatest-moments, marks: 1}
"""
ROLLS = [f"21ME{at:03}" for at in range(1, 13)]


def as_text(html):
    html = re.sub(r'<img [^>]*alt="([^"]*)"[^>]*>', r"[\1]", html)
    return unescape(re.sub(r"<[^>]+>", "", re.sub(r"</(p|td)>", "\n", html))).strip()


def exported(folder, seed):
    (folder / "plan.yaml").write_text(PLAN)
    roster = write_csv(folder / "r.csv", [["Roll"], *zip(ROLLS)])
    gatesmith.generate(folder, folder / "plan.yaml", roster=roster, seed=seed)
    said = run("export", folder, "--format", "moodle", "-o", folder / "q.xml").stderr
    categories = {}
    for question in ElementTree.parse(folder / "q.xml").getroot():
        if question.get("type") == "category":
            variants = categories[question.findtext("category/text")] = []
            continue
        text, answers = as_text(question.findtext("questiontext/text")), question.findall("answer")
        if question.get("type") == "multichoice":
            text += ": " + "; ".join(as_text(each.findtext("text")) for each in answers)
        variants.append((text, "; ".join(as_text(a.findtext("text")) for a in answers if float(a.get("fraction")) > 0)))
    return folder, categories, said


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    return exported(tmp_path_factory.mktemp("quiz"), 1)


def report(path, categories, retold=str, texts=True):
    dice, kinds = random.Random(2), ("Question", "Response") if texts else ("Response",)
    heading = ["Last name", "First name", "ID number", "State", "Grade/10.00"]
    rows = [heading + [f"{kind} {n + 1}" for n in range(len(categories)) for kind in kinds]]
    for roll in ROLLS:
        drawn = [dice.choice(variants) for variants in categories]
        rows.append(
            ["", "", roll, "Finished", "10"]
            + [c for text, right in drawn for c in (retold(text), right)[-len(kinds) :]]
        )
    return write_csv(path, rows)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "retold", [str, lambda text: text[:40], lambda text: text.partition("\n")[2]], ids=["whole", "cut short", "no code"]
)
def test_right_answers_get_full_marks(quiz, tmp_path, order, retold):
    results = gatesmith.grade(quiz[0], report(tmp_path / "a.csv", list(quiz[1].values())[::order], retold), tmp_path)
    assert [script.score for script in results.scripts] == [results.max_score] * 12 and results.notices == []


def test_feedback_and_corrections_follow_the_variants(quiz, tmp_path):
    categories = [
        [(text, "-777" if at == 2 else right) for text, right in each] for at, each in enumerate(quiz[1].values())
    ]
    results = gatesmith.grade(quiz[0], report(tmp_path / "a.csv", categories), tmp_path, feedback=True)
    script = results.scripts[0]
    paper = next(each for each in results.exam.papers if each.id == script.variants[2])
    assert paper.draws[2].key.replace("-", "−") in " ".join(pdf_pages(tmp_path / "feedback" / f"{script.roll}.pdf"))
    (tmp_path / "c.yaml").write_text(f"- {{question: Q3, paper: {paper.id}, marks_to_all: true}}")
    changes = gatesmith.regrade(quiz[0], tmp_path, corrections=tmp_path / "c.yaml")[1]
    assert [each.roll for each in changes] == [each.roll for each in results.scripts if each.variants[2] == paper.id]


def test_a_report_with_no_question_text_names_the_option(quiz, tmp_path):
    file = report(tmp_path / "a.csv", quiz[1].values(), texts=False)
    assert "tick 'Show the question text'" in run("grade", quiz[0], file, "-o", tmp_path / "out", ok=False).stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("retold", [str, lambda text: text.partition("\n")[2]], ids=["whole", "no code"])
def test_another_export(quiz, tmp_path, retold):
    _, categories, _ = exported(tmp_path, 2)
    assert not categories.keys() & quiz[1].keys()
    said = run(
        "grade", quiz[0], report(tmp_path / "a.csv", categories.values(), retold), "-o", tmp_path, ok=False
    ).stderr
    assert "another exam's answers" in said


def test_the_teacher_is_told_which_marks_to_set(quiz):
    assert re.search(r"set .*Q3 and Q4 to 2 marks, and the maximum grade to \d+", quiz[2])
    assert list(quiz[1])[2].endswith("(2 marks)")
