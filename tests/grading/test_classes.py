import pytest
from support import read_csv, right_answers, run, write_csv

import gatesmith

HEADER = ["roll", "name", "paper", "Q1", "Q2", "Q3"]


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    """Three 1-mark MCQs for three students, on two papers."""
    folder = tmp_path_factory.mktemp("exam")
    roster = write_csv(folder / "class.csv", [["roll", "name"], ["007", "Asha"], ["008", "=1+1"], ["009", "Chitra"]])
    options = {"templates": ["notch-sensitivity"], "types": ["mcq"], "questions": 3, "papers": 2, "seed": 1}
    gatesmith.generate(folder, roster=roster, **options)
    return folder


@pytest.fixture
def graded(exam, tmp_path):
    def grade(rows, *flags, ok=True):
        key = right_answers(exam)
        rows = [[*row[:3], *key[row[3]]] if len(row) == 4 else row for row in rows]
        result = run("grade", exam, write_csv(tmp_path / "a.csv", [HEADER, *rows]), "-o", tmp_path, *flags, ok=ok)
        scores = [(row["roll"], row["score"]) for row in read_csv(tmp_path / "scores.csv")]
        return scores, result.stderr

    return grade


def wrong(exam, paper):
    return ["B" if key == "A" else "A" for key in right_answers(exam)[paper]]


def test_marks_add_up_as_fractions(exam, graded, tmp_path):
    scores, _ = graded([["007", "Asha", "P1", *wrong(exam, "P1")], ["008", "'=1+1", "P2", "P2"]])
    assert scores == [("007", "-1"), ("008", "3")]
    assert [row["marks"] for row in read_csv(tmp_path / "responses.csv")][:3] == ["-0.33"] * 3
    assert read_csv(tmp_path / "scores.csv")[1]["name"] == "'=1+1"


def test_an_unknown_paper_is_reported_and_the_rest_are_marked(graded):
    scores, said = graded([["007", "", "P1", "P1"], ["008", "", "P9", "P2"]], ok=False)
    assert scores == [("007", "3")]
    assert "row 3: 008 is not marked. The paper id 'P9' is unknown" in said
    assert "009 Chitra is on the roster, but has no row" in said


@pytest.mark.parametrize(("flags", "score"), [((), "-1"), (("--attempt", "first"), "3"), (("--attempt", "best"), "3")])
def test_a_repeated_roll_is_reported_by_row(exam, graded, flags, score):
    scores, said = graded([["007", "", "P1", "P1"], ["007", "", "P1", *wrong(exam, "P1")]], *flags)
    assert scores == [("007", score)]
    assert "row 2; " in said and "row 3: The roll 007 is repeated" in said


def test_two_students_under_one_roll_are_both_marked(graded):
    scores, said = graded([["007", "Asha", "P1", "P1"], ["007", "Devi", "P1", "P1"]])
    assert len(scores) == 2 and "different names" in said


def test_a_roll_that_lost_its_zeros_and_a_missing_paper_id_are_recovered(graded):
    scores, said = graded([["8", "", "", "P2"], ["X1", "Guest", "p1", "P1"]])
    assert scores == [("008", "3"), ("X1", "3")]
    assert "8 is taken as 008" in said and "X1 is not on the roster" in said


def test_shifted_cells_are_not_marked(graded):
    scores, said = graded([["007", "", "P1", "P1"], ["008", "", "P2", "A", "C", "B", "D"]], ok=False)
    assert scores == [("007", "3")] and "row 3: 008 is not marked" in said


def test_an_unreadable_answer_is_listed_and_not_penalised(graded):
    scores, said = graded([["007", "", "P1", "A or B", "", ""]])
    assert scores == [("007", "0")] and "007, Q1: 'A or B' is unreadable" in said


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADER[:-1], ["007", "", "P1", "A", "B"]], "no column for Q3"),
        ([[*HEADER, "Q4"], ["007", "", "P1", *"ABCD"]], "answers under Q4"),
        ([HEADER, ["007", "", "P1", "", "", ""]], "There are no answers"),
    ],
)
def test_a_file_that_does_not_fit_the_exam_writes_nothing(exam, tmp_path, rows, message):
    result = run("grade", exam, write_csv(tmp_path / "a.csv", rows), "-o", tmp_path / "out", ok=False)
    assert message in result.stderr and not (tmp_path / "out").exists()
