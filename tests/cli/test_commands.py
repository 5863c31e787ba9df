import json
import os
import re
import subprocess
import sys

import pytest
from support import pdf_pages, read_csv, right_answers, run, write_csv

from gatesmith import GatesmithError, generate, grade
from gatesmith.cli import cli


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def gatesmith(*arguments, **environment):
    command = [sys.executable, "-m", "gatesmith", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=True).stdout


@pytest.mark.parametrize("command", ["", *cli.commands])
def test_help_ends_with_an_example(command):
    assert run(*command.split(), "--help").stdout.splitlines()[-1].strip().startswith(f"gatesmith {command}")


def test_help_loads_nothing_heavy():
    code = "import sys, gatesmith.cli; print({'numpy', 'reportlab', 'jinja2', 'yaml', 'rich'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_generate_then_grade(tmp_path):
    folder = tmp_path / "क्विज़ one"
    run("generate", "-o", folder)
    assert set(files_in(folder)) == {"exam.json", "papers.pdf", "key.pdf", "key.csv", "answers.csv"}
    key = read_csv(folder / "key.csv")
    assert list(key[0]) == ["paper", "question", "template", "type", "marks", "key", "unit"]
    header = list(read_csv(folder / "answers.csv")[0])
    assert header == ["roll", "name", "paper", *(f"Q{n}" for n in range(1, 11))]
    write_csv(folder / "answers.csv", [header, ["007", "Asha", "P1", *right_answers(folder)["P1"]]])
    assert "Asha" in run("grade", folder, folder / "answers.csv").stdout
    total = str(sum(int(row["marks"]) for row in key))
    assert read_csv(folder / "results" / "scores.csv") == [
        {"roll": "007", "name": "Asha", "paper": "P1", "score": total, "max_score": total}
        | {"correct": "10", "wrong": "0", "blank": "0", "unreadable": "0"}
    ]
    columns = list(read_csv(folder / "results" / "responses.csv")[0])
    assert columns == ["roll", "question", "raw", "verdict", "marks", "diagnosis"]


def test_the_same_seed_gives_the_same_files_in_any_process(tmp_path):
    for name in ("1", "2"):
        gatesmith("generate", "-o", tmp_path / name, "--seed", 9, "--papers", 2, "--solutions", PYTHONHASHSEED=name)
    assert files_in(tmp_path / "1") == files_in(tmp_path / "2")


def test_a_late_student_changes_no_other_paper(tmp_path):
    for name, rolls in (("before", "AC"), ("after", "ABC")):
        roster = write_csv(tmp_path / f"{name}.csv", [["roll"], *rolls])
        run("generate", "-o", tmp_path / name, "--roster", roster, "--seed", 1)
    before, after = right_answers(tmp_path / "before"), right_answers(tmp_path / "after")
    assert before == {roll: after[roll] for roll in "AC"} and after["A"] != after["C"]


def test_nothing_issued_or_filled_in_is_overwritten(tmp_path):
    run("generate", "-o", tmp_path, "-n", 2, "--solutions")
    (tmp_path / "answers.csv").write_text("filled in")
    issued = files_in(tmp_path)
    run("generate", "-o", tmp_path, "-n", 2)
    assert "--force" in run("generate", "-o", tmp_path, "-n", 3, ok=False).stderr
    assert files_in(tmp_path) == issued
    run("generate", "-o", tmp_path, "-n", 3, "--force")
    assert files_in(tmp_path / "replaced-1") == issued and not (tmp_path / "solutions.pdf").exists()


def test_grading_needs_no_bank(tmp_path, own_bank):
    run("--bank", own_bank, "generate", "-o", tmp_path, "--template", "rod")
    (own_bank / "rod.yaml").unlink()
    answers = write_csv(tmp_path / "a.csv", [["paper", "Q1"], ["P1", *right_answers(tmp_path)["P1"]]])
    assert "mean 2" in run("grade", tmp_path, answers).stdout


@pytest.mark.parametrize(("text", "message"), [('{"format": 99}', "format 99"), ('{"format": 1, "se', "damaged")])
def test_a_newer_or_damaged_exam_is_refused(tmp_path, text, message):
    (tmp_path / "exam.json").write_text(text)
    assert message in run("grade", tmp_path, "a.csv", ok=False).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--template", "soderburg"], "soderberg-fos"),
        (["--topic", "torsoin"], "Did you mean torsion"),
        (["--papers", "0"], "from 1 to"),
        (["--roster", "none.csv"], "none.csv: there is no such file"),
        (["class-quiz", "-n", "3"], "chooses the questions"),
    ],
)
def test_a_refused_exam_leaves_nothing_behind(tmp_path, arguments, message):
    assert message in run("generate", "-o", tmp_path / "out", *arguments, ok=False).stderr
    assert not list(tmp_path.iterdir())


def test_demo_can_run_twice_and_says_that_it_is_simulated(tmp_path):
    assert run("demo", "-o", tmp_path).exit_code == 0
    assert "simulated" in run("demo", "-o", tmp_path).stdout
    assert len(read_csv(tmp_path / "results" / "scores.csv")) == 12


def test_list(own_bank):
    (entry,) = json.loads(run("list", "--json", "--topic", "practice", "--bank", own_bank).stdout)
    assert (
        entry.items() >= {"id": "rod", "topic": "practice", "title": "Stress in a rod", "types": ["nat", "mcq"]}.items()
    )
    listed = run("list", "--type", "msq", "--difficulty", "hard", "steel housing").stdout
    assert "plane-stress-fos" in listed and "sn-life" not in listed


def test_show_repeats_for_a_seed_and_survives_an_ascii_console():
    assert run("show", "sn-life", "--seed", 3).stdout == run("show", "sn-life", "--seed", 3).stdout
    assert b"sigma_m = " in gatesmith("show", "soderberg-fos", PYTHONIOENCODING="cp1252")


def test_solve_converts_units():
    arguments = ("solve", "shaft-diameter-from-torque", "T=0.05", "kN.m", "Ssy=140", "fos=2")
    assert json.loads(run(*arguments, "--json").stdout)["d"] == pytest.approx(15.38, abs=0.001)
    assert "15.38 mm" in run(*arguments).stdout


@pytest.mark.parametrize(
    ("given", "message"),
    [("T=5mm", "wrong kind of unit"), ("T=1,500", "could mean"), ("T=x", "not a number"), ("T=-5", "not physically")],
)
def test_solve_refuses(given, message):
    assert message in run("solve", "shaft-diameter-from-torque", given, "Ssy=140", "fos=2", ok=False).stderr


def test_solve_sets_apart_what_rests_on_a_default():
    tube = "solve", "tubular-column-buckling", "d_o=50", "d_i=40", "L=2", "E=200", "C=1"
    sure, _, unsure = run(*tube).stdout.partition("These results assume P = 1 kN")
    assert "89.39 kN" in sure and "FoS" not in sure and "FoS" in unsure
    assert run(*tube, "--json").stderr.endswith("which you did not give: fos.\n")
    assert "assume" not in run(*tube, "P=20").output and not run(*tube, "P=20", "--json").stderr


def test_solve_with_no_values_shows_commands_that_work():
    said = " ".join(run("solve", "simple-beam-mixed-loads", ok=False).stdout.split())
    commands = re.findall(r"gatesmith (solve \S+(?: \w+=\S+)+)", said)
    assert len(commands) == 4 and "kN/m" in said
    for command in commands:
        assert "Given" in run(*command.split()).stdout


@pytest.mark.parametrize(("change", "kept"), [(("--papers", 3), True), (("--papers", 2, "--seed", 2), False)])
def test_corrections_stay_only_while_the_papers_do(tmp_path, change, kept):
    run("generate", "-o", tmp_path, "-n", 2, "--papers", 2, "--seed", 1)
    (tmp_path / "corrections.yaml").write_text("- {question: Q1, drop: true}\n")
    said = run("generate", "-o", tmp_path, "-n", 2, "--force", *change).output
    assert (tmp_path / "corrections.yaml").exists() == kept
    assert (tmp_path / "replaced-1/corrections.yaml").exists() == ("corrections.yaml" in said) == (not kept)


def test_grading_again_says_when_it_drops_the_earlier_options(tmp_path):
    run("generate", "-o", tmp_path, "-n", 1, "--type", "mcq", "--seed", 1)
    answers = write_csv(tmp_path / "in.csv", [("roll", "paper", "Q1"), ("7", "P1", "A")])
    grade(tmp_path, answers, marking="no-negative")
    assert "other options" in run("grade", tmp_path, answers).output
    assert "other options" not in run("grade", tmp_path, answers).output
    assert "gatesmith scan" in run("grade", tmp_path, tmp_path / "papers.pdf", ok=False).output
    with pytest.raises(GatesmithError, match="true or false"):
        grade(tmp_path, answers, marking={"floor": "perhaps"})
    with pytest.raises(GatesmithError, match="whole number"):
        generate(tmp_path / "other", questions="2")


def test_check_takes_the_id_of_a_template_in_another_bank(own_bank):
    assert "1 template checked: 0 errors" in run("check", "rod", "--bank", own_bank).output


def test_the_contents_of_the_formula_sheet_give_true_pages(tmp_path):
    run("formulas", "-o", tmp_path / "sheet.pdf")
    pages = pdf_pages(tmp_path / "sheet.pdf")
    for title in ("Slender columns", "Theories of static failure", "Preloaded bolts in tension"):
        assert title in pages[int(re.search(rf"(\d+) {title}", pages[0])[1]) - 1]
