"""Answers that do not belong where they stand are pointed out first, and a weak class is left in peace."""

import random

import pytest
from support import read_csv, right_answers, run, write_csv

import gatesmith

TEMPLATES = [
    "shaft-diameter-from-torque",
    "soderberg-fos",
    "plate-hole-max-stress",
    "sn-life",
    "thick-cylinder-stresses",
]
ROLLS = [f"21ME{at:03}" for at in range(1, 21)]


@pytest.fixture(scope="module", params=[("nat", None), ("nat", 1), ("mcq", None)], ids=str)
def exams(request, tmp_path_factory):
    kind, papers = request.param
    folders = [tmp_path_factory.mktemp("quiz") for _ in range(2)]
    for seed, folder in enumerate(folders):
        roster = write_csv(folder / "r.csv", [["Roll"], *zip(ROLLS)])
        gatesmith.generate(
            folder, templates=TEMPLATES, questions=8, types=[kind], papers=papers, roster=roster, seed=seed
        )
    return folders


def answers_to(folder, skill=0.7, seed=1):
    dice, keys = random.Random(seed), right_answers(folder)

    def wrong(key):
        return dice.choice("ABCD") if key.isalpha() else f"{float(key) * dice.uniform(1.1, 3):.3f}"

    return [[key if dice.random() < skill else wrong(key) for key in keys.get(roll) or keys["P1"]] for roll in ROLLS]


def graded(folder, answers, tmp_path):
    rows = [
        ["Roll", *(f"Q{n}" for n in range(1, 9))],
        *([roll, *row] for roll, row in zip(ROLLS, answers, strict=True)),
    ]
    output = run("grade", folder, write_csv(tmp_path / "a.csv", rows), "-o", tmp_path).output
    return output.splitlines()[0], [(row["kind"], row["roll"]) for row in read_csv(tmp_path / "attention.csv")]


def test_last_weeks_answers(exams, tmp_path):
    first, kinds = graded(exams[1], answers_to(exams[0]), tmp_path)
    assert "another exam's answers" in first and kinds == [("other exam", "")]
    assert "another exam" in (tmp_path / "report.html").read_text("utf-8").partition("<dl>")[0]


@pytest.mark.parametrize(
    "move", [lambda row: ["", *row[:-1]], lambda row: [*row[:3], *row[4:], ""], lambda row: [row[1], row[0], *row[2:]]]
)
def test_columns_out_of_place(exams, tmp_path, move):
    first, kinds = graded(exams[0], list(map(move, answers_to(exams[0], 0.8))), tmp_path)
    assert "shifted or out of order" in first and kinds[0] == ("shifted", "")


@pytest.mark.parametrize("exams", [("nat", None)], indirect=True, ids=str)
def test_rows_out_of_place(exams, tmp_path):
    answers = answers_to(exams[0], 1)
    assert "sorted apart" in graded(exams[0], answers[1:] + answers[:1], tmp_path)[0]
    first, kinds = graded(exams[0], [answers[1], answers[0], *answers[2:]], tmp_path)
    assert "swapped" in first and kinds == [("other paper", roll) for roll in ROLLS[:2]]
    answers[4] = [*answers[4][:5], "", *answers[4][5:7]]
    first, kinds = graded(exams[0], answers, tmp_path)
    assert "Q7 to Q8 fit the previous questions" in first and kinds == [("shifted", ROLLS[4])]


@pytest.mark.parametrize("seed", range(3))
def test_a_weak_class_raises_no_alarm(exams, tmp_path, seed):
    assert graded(exams[0], answers_to(exams[0], 0.25, seed), tmp_path)[1] == []
