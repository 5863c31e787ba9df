"""The manual's examples are run, and its links followed."""

import re
import shutil

import pytest
from support import ROOT, run, write_csv

from gatesmith.bank import syllabus

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(language):
    found = [text for page in PAGES for text in re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)]
    return [pytest.param(text, id=text.splitlines()[0]) for text in found]


@pytest.mark.parametrize("text", examples("yaml"))
def test_yaml_examples(text, tmp_path):
    file = tmp_path / "example.yaml"
    file.write_text(text, encoding="utf-8")
    if text.startswith("id:"):
        shutil.copy(ROOT / "docs/example/pump.svg", tmp_path)
        assert "0 errors, 0 warnings" in run("check", file).stdout
    elif text.startswith("- "):
        run("generate", "-o", tmp_path, "--template", "soderberg-fos", "-n", 5, "--type", "nat", "--papers", 2)
        answers = write_csv(tmp_path / "a.csv", [["roll", "paper", "Q1", "Q2", "Q3", "Q4", "Q5"], ["007", "P1", 1]])
        run("grade", tmp_path, answers)
        assert "5 corrections applied" in run("regrade", tmp_path, "--corrections", file).stdout
    else:
        assert "papers.pdf" in run("generate", file, "-o", tmp_path).stdout


@pytest.mark.parametrize("text", examples("python"))
def test_python_examples(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "assert" in text
    exec(text, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_worked_example_is_the_file_beside_its_picture():
    assert (ROOT / "docs/example/pump-power.yaml").read_text("utf-8") in (ROOT / "docs/templates.md").read_text("utf-8")


def test_the_syllabus_names_real_templates_and_every_topic(bank):
    rows = "".join(line for line in (ROOT / "docs/syllabus.md").read_text("utf-8").splitlines() if line.startswith("|"))
    assert set(re.findall(r"`(.+?)`", rows)) <= set(bank)
    assert all(syllabus.subject_of(bank[id].topic) == bank.subject_of(id) == bank.files[id].parts[-3] for id in bank)
    assert set(re.findall(r"bank\.md#([\w-]+)", rows)) == {bank.topic_of(id) for id in bank}
