"""What users stored must keep opening, and a seed must keep its papers. Never regenerate tests/data/format-1."""

import shutil
import subprocess
import sys

import pytest
from support import DATA, pdf_pages, read_csv, run

import gatesmith
from gatesmith.drill.database import Database
from gatesmith.drill.mocks import opened_mock
from gatesmith.drill.progress import notebook, progress_of
from gatesmith.drill.student import open_student
from gatesmith.exam.solution import solution
from gatesmith.exam.stored import read_exam


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(DATA / "format-1", tmp_path / "stored")


def test_an_exam_with_its_results(stored):
    results, changes = gatesmith.regrade(stored / "exam", feedback=True)
    assert ([script.score for script in results.scripts], changes) == ([9], [])
    assert "Score: 9 out of 9" in pdf_pages(stored / "exam" / "results" / "feedback" / "007.pdf")[0]
    assert "5 questions" in run("export", stored / "exam", "--format", "moodle", "-o", stored / "a.xml").stdout


def test_results_with_repeated_rolls(stored):
    results, changes = gatesmith.regrade(stored / "exam", stored / "repeated")
    marked = [(script.roll, script.name, script.score) for script in results.scripts]
    assert (marked, changes) == ([("007", "Simulated A", 9), ("007", "Other B", 0), ("X1", "Guest", 9)], [])


def test_an_answer_sheet_with_its_decision(stored):
    run("scan", stored / "exam", stored / "sheet.png", "-o", stored / "a.csv")
    (row,) = read_csv(stored / "a.csv")
    assert list(row.values()) == ["007", "Simulated A", "007", "-141.6", "A", "B", "60", "1.67"]


def test_a_blueprint_and_the_templates_as_they_were(stored):
    for id, source in read_exam(stored / "exam").templates.items():
        (stored / f"home/{id}.yaml").write_text(source.text, encoding="utf-8")
    assert gatesmith.generate(stored / "new", stored / "plan.yaml", banks=[stored / "home"]).max_score == 9


def test_a_practice_history(stored, bank, clock):
    student = open_student(Database(stored / "home"), bank, "Simulated", clock, create=False)
    progress, (miss,) = progress_of(student), notebook(student)
    assert (progress.attempts, progress.correct, progress.seconds, str(progress.exam_date)) == (2, 1, 60, "2027-02-06")
    assert miss.outcome.raw == "99" and solution(miss.posed)
    clock.wait(days=1)
    with opened_mock(student, 1) as mock:
        assert mock.submitted and mock.script.score == 2


@pytest.mark.parametrize(
    ("file", "command"),
    [("exam.json", "regrade"), ("results/record.json", "regrade"), ("scan-review/decisions.json", "review")],
)
def test_a_newer_format_is_refused_by_name(stored, file, command):
    path = stored / "exam" / file
    path.write_bytes(path.read_bytes().replace(b'"format":1', b'"format":2', 1))
    assert f"{path} is in format 2" in run(command, stored / "exam", ok=False).stderr


def test_the_draws_of_one_seed_are_pinned(tmp_path, own_bank):
    gatesmith.generate(tmp_path, templates=["rod"], questions=2, papers=2, seed=2027, banks=[own_bank])
    assert [(d.givens, d.key, d.options) for paper in read_exam(tmp_path).papers for d in paper.draws] == [
        ({"P": 86, "d": 30}, "120.4 to 122.9", []),
        ({"P": 67, "d": 38}, "D", ["14.8", "52.4", "38.1", "59.1"]),
        ({"P": 76, "d": 37}, "69.97 to 71.40", []),
        ({"P": 80, "d": 28}, "C", ["163", "408", "130", "520"]),
    ]


def test_the_files_do_not_depend_on_the_workers_or_on_how_they_start(tmp_path):
    options = {"questions": 12, "papers": 130, "seed": 1, "solutions": True}
    gatesmith.generate(tmp_path / "alone", **options)
    script = "import gatesmith, multiprocessing, sys; multiprocessing.set_start_method('spawn')\n"
    script += f"gatesmith.generate(sys.argv[1], workers=3, **{options})"
    subprocess.run([sys.executable, "-c", script, tmp_path / "spawned"], check=True)
    for name in ("exam.json", "papers.pdf", "solutions.pdf", "key.pdf"):
        assert (tmp_path / "alone" / name).read_bytes() == (tmp_path / "spawned" / name).read_bytes(), name
