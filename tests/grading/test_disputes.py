"""Marking schemes and corrections. Expected marks are worked out by hand from the rules."""

from fractions import Fraction

import pytest
from support import read_csv, right_answers, run, write_csv

import gatesmith
from gatesmith.exam.stored import read_exam

BLUEPRINT = """
same_statements: true
questions:
  - {template: shaft-size-then-twist, ask: size-and-twist, type: nat, marks: 2}
  - {template: soderberg-fos, type: mcq, marks: 1}
  - {template: torsion-concepts, type: msq, marks: 2}
"""


class Quiz:
    """Q1 and Q2 are linked NATs, Q3 an MCQ and Q4 an MSQ, for 2 + 2 + 1 + 2 marks."""

    def __init__(self, folder, plan=BLUEPRINT):
        self.folder = folder
        (folder / "plan.yaml").write_text(plan)
        gatesmith.generate(folder, folder / "plan.yaml", papers=2, seed=7)
        self.keys, self.draws = right_answers(folder), read_exam(folder).papers[0].draws

    def wrong_letter(self, paper="P1"):
        return "B" if self.keys[paper][2] == "A" else "A"

    def grade(self, *rows, **marking):
        header = ["roll", "paper", "Q1", "Q2", "Q3", "Q4"]
        file = write_csv(self.folder / "a.csv", [header, *([f"R{at}", *row] for at, row in enumerate(rows, 1))])
        return gatesmith.grade(self.folder, file, marking=marking).scripts

    def regrade(self, corrections, *flags, ok=True):
        (self.folder / "corrections.yaml").write_text(corrections)
        self.said = run("regrade", self.folder, *flags, ok=ok)
        return [row["score"] for row in read_csv(self.folder / "results" / "scores.csv")]


@pytest.fixture
def quiz(tmp_path):
    return Quiz(tmp_path)


@pytest.mark.parametrize(
    ("marking", "score"),
    [({}, "-1/3"), ({"scheme": "no-negative"}, "0"), ({"mcq_penalty": "25%"}, "-1/4"), ({"floor": True}, "0")],
)
def test_negative_marks(quiz, marking, score):
    assert quiz.grade(["P1", "", "", quiz.wrong_letter(), ""], **marking)[0].score == Fraction(score)


def test_a_blueprint_sets_the_scheme_and_a_flag_overrides_it(tmp_path):
    quiz = Quiz(tmp_path, BLUEPRINT + "marking: {mcq_penalty: 1/2}")
    assert quiz.grade(["P1", "", "", quiz.wrong_letter(), ""])[0].score == Fraction(-1, 2)
    assert quiz.regrade("", "--scheme", "gate") == ["-0.33"]


def test_partial_credit_on_an_msq(quiz):
    right = quiz.keys["P1"][3].split(";")
    spoiled = right[0] + min(set("ABCD") - set(right))
    assert 1 < len(right) < 4
    some, mixed = quiz.grade(["P1", "", "", "", right[0]], ["P1", "", "", "", spoiled], msq_partial=True)
    assert (some.score, some.responses[3].verdict, mixed.score) == (Fraction(2, len(right)), "partial", 0)


def test_part_marks_for_a_named_mistake(quiz):
    in_radians = f"{quiz.draws[1].value * 0.0174533:.4f}"
    named, other = quiz.grade(["P1", "", in_radians, "", ""], ["P1", "", "777", "", ""], mistake_credit="1/4")
    assert (named.score, other.score) == (Fraction(1, 2), 0)
    assert "radians" in named.responses[1].diagnosis and other.responses[1].diagnosis == ""


def test_follow_through(quiz):
    d, theta = quiz.draws[0].value, quiz.draws[1].value
    own = f"{theta * (d / (d + 10)) ** 4:.3f}"
    rows = (["P1", d + 10, own, "", ""], ["P1", d, own, "", ""], ["P1", d + 10, f"{theta:.3f}", "", ""])
    assert [script.score for script in quiz.grade(*rows)] == [0, 2, 2]
    scripts = quiz.grade(*rows, follow_through="1/2")
    assert [script.score for script in scripts] == [1, 2, 2]
    assert "your own answer to Q1" in scripts[0].responses[1].diagnosis


@pytest.fixture
def graded(quiz):
    """R1 has everything right. R2 is 2.5% out on Q2 and wrong on Q3, and leaves Q4."""
    near = f"{quiz.draws[1].value * 1.025:.4f}"
    scripts = quiz.grade(["P2", *quiz.keys["P2"]], ["P1", quiz.keys["P1"][0], near, quiz.wrong_letter(), ""])
    assert [script.score for script in scripts] == [7, Fraction(5, 3)]
    return quiz


@pytest.mark.parametrize(
    ("correction", "scores"),
    [
        ("{question: Q4, marks_to_all: true}", ["7", "3.67"]),
        ("{question: Q4, marks_to_all: true, paper: P2}", ["7", "1.67"]),
        ("{question: 3, drop: true}", ["6", "2"]),
        ("{question: Q2, widen: 3%}", ["7", "3.67"]),
        ("{question: Q2, widen: 2%}", ["7", "1.67"]),
        ("{question: Q3, paper: P1, accept: WRONG}", ["7", "3"]),
        ("{question: Q2, roll: r2, marks: 1.5, reason: Right in the margin}", ["7", "3.17"]),
    ],
)
def test_corrections(graded, correction, scores):
    issued = [(graded.folder / name).read_bytes() for name in ("exam.json", "a.csv")]
    raw = [row["raw"] for row in read_csv(graded.folder / "results" / "responses.csv")]
    assert graded.regrade(f"- {correction.replace('WRONG', graded.wrong_letter())}") == scores
    changes = {row["roll"]: row["after"] for row in read_csv(graded.folder / "results" / "changes.csv")}
    assert changes == {f"R{at + 1}": score for at, score in enumerate(scores) if score != ["7", "1.67"][at]}
    assert issued == [(graded.folder / name).read_bytes() for name in ("exam.json", "a.csv")]
    assert raw == [row["raw"] for row in read_csv(graded.folder / "results" / "responses.csv")]
    assert graded.regrade("") == ["7", "1.67"]


def test_regrade_needs_no_answers_file_and_a_dropped_question_lowers_the_total(graded):
    (graded.folder / "a.csv").unlink()
    graded.regrade("- {question: Q1, drop: true}")
    assert {row["max_score"] for row in read_csv(graded.folder / "results" / "scores.csv")} == {"5"}
    assert "The marks of 2 students changed" in graded.said.stdout


def test_a_disputed_statement_is_accepted_wherever_it_stands(quiz):
    first, second = (paper.draws[3] for paper in read_exam(quiz.folder).papers)
    at = next(at for at, letter in enumerate("ABCD") if letter not in first.key)
    there = "ABCD"[second.picks.index(first.picks[at])]
    quiz.grade(["P1", "", "", "", first.key + "ABCD"[at]], ["P2", "", "", "", second.key + there])
    accepted = f"{first.key};{'ABCD'[at]}"
    assert quiz.regrade(f"- {{question: Q4, paper: P1, all_papers: true, accept: {accepted}}}") == ["2", "2"]


@pytest.mark.parametrize(
    ("correction", "message"),
    [
        ("{question: Q9, drop: true}", "There is no question 'Q9'"),
        ("{question: Q3, accept: B}", "Add the 'paper'"),
        ("{question: Q3, widen: 3%}", "has no band"),
        ("{question: Q1, roll: R7, marks: 1, reason: x}", "no marked student with the roll 'R7'"),
        ("{question: Q1, roll: R1, marks: 1}", "Give a 'reason'"),
        ("{question: Q1, dorp: true}", "Did you mean drop"),
    ],
)
def test_a_broken_correction_changes_nothing(graded, correction, message):
    assert graded.regrade(f"- {{question: Q4, drop: true}}\n- {correction}", ok=False) == ["7", "1.67"]
    assert "corrections.yaml, line 2" in graded.said.stderr and message in graded.said.stderr
