"""A paper of every form, with a teacher's own picture, goes wherever a question goes."""

import json
import re
import shutil
import zipfile
from html import unescape
from xml.etree import ElementTree

import pytest
from support import ROOT, pdf_pages, read_csv, right_answers, run, write_csv

import gatesmith
from gatesmith.drill.hints import hints_of
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import read_exam
from gatesmith.web.app import create_app

SHAFT = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/forms.md").read_text("utf-8"), re.S)[1]
FORMS = ["symbolic", "ratio", "diagram", "fact", "inverse"]
PLAN = "questions:\n" + "".join(f"  - {{template: shaft-in-every-form, form: {form}, type: mcq}}\n" for form in FORMS)
PLAN += "  - {form: reading, topic: stress-concentration, type: nat, marks: 1}\n"
PLAN += "  - {subject: fluid-mechanics, type: nat, marks: 1}\n"
HEADING = ["roll", "paper", *(f"Q{n}" for n in range(1, 8))]


def own_bank(folder):
    shutil.copytree(ROOT / "docs/example", folder)
    (folder / "shaft.yaml").write_text(SHAFT, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    """Its bank is gone once it is set."""
    folder = tmp_path_factory.mktemp("quiz")
    (folder / "plan.yaml").write_text(PLAN)
    bank = own_bank(folder / "bank")
    gatesmith.generate(folder, folder / "plan.yaml", papers=4, seed=1, solutions=True, answer_sheets=True, banks=[bank])
    shutil.rmtree(bank)
    return folder


def test_papers_and_solutions(quiz):
    height = read_exam(quiz).papers[0].draws[6].givens["H"]
    assert f"{height:g} m" in " ".join(pdf_pages(quiz / "papers.pdf")[:3])
    assert b"/Subtype/Image" not in (quiz / "papers.pdf").read_bytes().replace(b" ", b"")
    assert " ".join(pdf_pages(quiz / "solutions.pdf")).count("Answer:") == 4 * 7


def test_marks_and_diagnoses(quiz, tmp_path):
    keys, draws = right_answers(quiz), read_exam(quiz).papers[1].draws
    wrong = [
        next(at for at, name in zip("ABCD", each.sources or "x" * 4, strict=True) if name and at != each.key)
        for each in draws[:5]
    ]
    rows = [HEADING, ["1", "P1", *keys["P1"]], ["2", "P2", *wrong, "", ""]]
    results = gatesmith.grade(quiz, write_csv(tmp_path / "a.csv", rows), tmp_path, feedback=True)
    assert results.scripts[0].score == 7 and all(each.diagnosis for each in results.scripts[1].responses[:5])
    assert "Pipe:" in " ".join(pdf_pages(tmp_path / "feedback" / "2.pdf"))


def as_text(html):
    return unescape(re.sub(r"<[^>]+>", "", re.sub(r'<img [^>]*alt="([^"]*)"[^>]*>', r"[\1]", html)))


def test_moodle_and_back(quiz, tmp_path):
    run("export", quiz, "--format", "moodle", "-o", tmp_path / "q.xml")
    questions = [each for each in ElementTree.parse(tmp_path / "q.xml").getroot() if each.get("type") != "category"]
    assert [len(answer.findall("file")) for answer in questions[8].findall("answer")] == [1] * 4
    rows = [["ID number", "State", *(f"{kind} {n}" for n in range(1, 8) for kind in ("Question", "Response"))]]
    for roll in range(4):
        drawn = [questions[4 * at + (roll + at) % 4] for at in range(7)]
        texts = [
            each.findtext(path) for each in drawn for path in ("questiontext/text", "answer[@fraction='100']/text")
        ]
        rows.append([f"R{roll}", "Finished", *map(as_text, texts)])
    results = gatesmith.grade(quiz, write_csv(tmp_path / "a.csv", rows), tmp_path)
    assert [script.score for script in results.scripts] == [7] * 4


def test_qti_holds_every_picture_that_it_cites(quiz, tmp_path):
    run("export", quiz, "--format", "qti", "-o", tmp_path / "q.zip")
    package = zipfile.ZipFile(tmp_path / "q.zip")
    text = package.read(next(name for name in package.namelist() if re.fullmatch(r"(\w+)/\1\.xml", name))).decode()
    cited = set(re.findall(r"FILEBASE%24/([\w/.-]+)", text))
    assert len(cited) >= 9 and cited == {name for name in package.namelist() if name.startswith("images")}


def test_hints_stop_short_of_the_key(quiz):
    exam = read_exam(quiz)
    for slot, draw in zip(exam.slots, exam.papers[0].draws, strict=True):
        posed = Posed(exam.stored_template(slot.template), slot, draw)
        hints = repr(hints_of(posed))
        assert hints != "[]"
        assert not draw.options or repr(posed.options()["ABCD".index(draw.key)][0]) not in hints


@pytest.mark.parametrize("form", [*FORMS, "numeric"])
def test_practice_in_the_browser(tmp_path, form):
    app = create_app(tmp_path / "home", (own_bank(tmp_path / "bank"),))
    app.config["WTF_CSRF_ENABLED"] = False
    client, id = app.test_client(), "pump-power" if form == "numeric" else "shaft-in-every-form"
    page = client.post("/practice", data={"template": id, "form": form, "type": "mcq"}, follow_redirects=True)
    assert page.text.count('type="radio"') == 4
    assert page.text.count("<svg") == {"diagram": 4, "numeric": 1}.get(form, 0)
    assert "Solution" in client.post(page.request.path, data={"answer": "A"}, follow_redirects=True).text


def test_subjects_and_forms_choose_wherever_topics_do(tmp_path):
    bank = own_bank(tmp_path / "bank")
    entries = {each["id"]: each for each in json.loads(run("list", "--json", "--bank", bank).stdout)}
    assert (entries["pump-power"]["subject"], entries["soderberg-fos"]["subject"]) == (
        "fluid-mechanics",
        "machine-design",
    )
    assert entries["shaft-in-every-form"]["subject"] == "mechanics-of-materials"
    assert entries["shaft-in-every-form"]["forms"] == FORMS
    found = json.loads(run("list", "--json", "--subject", "machine-design", "--form", "reading").stdout)
    assert found and all(each["subject"] == "machine-design" and "reading" in each["forms"] for each in found)
    flags = "--subject", "mechanics-of-materials", "--form", "symbolic"
    run("generate", "-o", tmp_path / "quiz", "-n", 2, *flags)
    assert {row["type"] for row in read_csv(tmp_path / "quiz/key.csv")} == {"MCQ"}
    assert "(D)" in run("drill", "-n", 1, *flags, typed="A\n").stdout
    assert (
        "Wrote"
        in run(
            "export", *flags, "--topic", "deflection", "--variants", 1, "--format", "qti", "-o", tmp_path / "q.zip"
        ).stdout
    )
    assert "Did you mean machine-design" in run("list", "--subject", "machine", ok=False).stderr


@pytest.mark.parametrize("name", ["../outside.svg", "OUTSIDE", "missing.svg"])
def test_a_picture_is_read_only_from_beside_its_template(tmp_path, name):
    bank = own_bank(tmp_path / "bank")
    shutil.copy(bank / "pump.svg", tmp_path / "outside.svg")
    file = bank / "pump-power.yaml"
    file.write_text(
        file.read_text("utf-8").replace("pump.svg", name.replace("OUTSIDE", str(tmp_path / "outside.svg"))), "utf-8"
    )
    assert "pump-power.yaml, line" in run("check", file, ok=False).stdout


def test_a_large_bank_is_read_in_full_only_once(tmp_path, monkeypatch):
    for number in range(10):
        (tmp_path / f"{number}.yaml").write_text(SHAFT.replace("shaft-in-every-form", f"copy-{number}"), "utf-8")
    first = run("list", "--bank", tmp_path).stdout
    monkeypatch.setattr("gatesmith.bank.library.read_template", None)
    assert run("list", "--bank", tmp_path).stdout == first and "copy-9" in first
