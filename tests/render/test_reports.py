"""The reports on a simulated class, read back with other libraries."""

import random
from html.parser import HTMLParser

import numpy as np
import openpyxl
import pandas
import pingouin
import pytest
from scipy import stats
from support import pdf_pages, read_csv, right_answers, write_csv

import gatesmith
from gatesmith.exam.stored import read_exam
from gatesmith.grading.statistics import statistics_of
from gatesmith.render.pdf import scripts

ROSTER = [
    ("../../up", "=1+1"),
    ("A2", "<b>x</b><script>"),
    ("A3", "प्रिया शर्मा"),
    *((f"B{n}", f"S{n}") for n in range(17)),
]


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quiz")
    roster = write_csv(folder / "class.csv", [("roll", "name"), *ROSTER])
    templates = ["soderberg-fos", "notch-sensitivity", "sn-life", "fatigue-concepts"]
    gatesmith.generate(folder, templates=templates, types=["mcq"], roster=roster, seed=2)
    dice, keys = random.Random(3), right_answers(folder)
    rows = [
        [roll, *(key if dice.random() < (at + 2) / 22 else dice.choice("ABCD") for key in keys[roll])]
        for at, (roll, _) in enumerate(ROSTER)
    ]
    rows[0][1:] = ["A" if keys[ROSTER[0][0]][0] != "A" else "B", "=HYPERLINK(1)", "<i>", ""]
    answers = write_csv(folder / "a.csv", [["roll", "Q1", "Q2", "Q3", "Q4"], *rows])
    return gatesmith.grade(folder, answers, feedback=True), folder / "results"


def test_statistics_agree_with_pingouin_and_scipy(marked):
    results, _ = marked
    marks = np.array([[float(each.marks) for each in script.responses] for script in results.scripts])
    found = statistics_of(results)
    assert found.alpha == pytest.approx(pingouin.cronbach_alpha(pandas.DataFrame(marks))[0])
    for column, question in zip(marks.T, found.questions, strict=True):
        assert question.discrimination == pytest.approx(stats.pearsonr(column, marks.sum(axis=1) - column)[0])
        assert question.facility == (column > 0).mean()
    ranks = stats.rankdata(-marks.sum(axis=1).round(9), "min")
    assert {s.roll: rank for rank, s in found.ranks} == {s.roll: r for s, r in zip(results.scripts, ranks, strict=True)}


def test_the_page_is_self_contained_and_names_stay_text(marked):
    tags, texts = [], []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.extend([tag, *dict(attributes)])
    parser.handle_data = texts.append
    parser.feed((marked[1] / "report.html").read_text("utf-8"))
    assert not {"script", "link", "img", "i", "src", "href"} & set(tags)
    assert "<b>x</b><script>" in texts and any("Caution: with only 20 students" in text for text in texts)


def test_the_workbook_has_no_formulas_and_scores_are_numbers(marked):
    book = openpyxl.load_workbook(marked[1] / "results.xlsx")
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.rows for cell in row)
    roll, name, _, score = (cell.value for cell in book["Scores"][2][:4])
    assert (roll, name, score) == ("../../up", "=1+1", pytest.approx(-2 / 3))


def test_gradebooks(marked):
    moodle, canvas = (read_csv(marked[1] / f"gradebook-{name}.csv") for name in ("moodle", "canvas"))
    title = marked[0].exam.heading.title
    assert (moodle[0]["ID number"], moodle[0]["Name"], moodle[0][title]) == ("../../up", "'=1+1", "0")
    assert list(canvas[0]) == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title]
    assert (canvas[0]["Student"], canvas[1][title]) == ("Points Possible", "-0.67")


def test_feedback_stays_in_its_folder_and_explains_what_was_missed(marked):
    results, folder = marked
    assert len(list((folder / "feedback").glob("*.pdf"))) == len(ROSTER)
    missed = " ".join(pdf_pages(folder / "feedback" / "______up.pdf"))
    assert missed.count("SOLUTION") == 4 and "You wrote <i>" in missed and "Fatigue" in missed
    perfect = next(script for script in results.scripts if script.score == results.max_score)
    assert "SOLUTION" not in " ".join(pdf_pages(folder / "feedback" / f"{perfect.roll}.pdf"))


def test_a_name_in_devanagari_is_shaped(marked):
    results, folder = marked
    assert not [notice for notice in results.notices if notice.kind == "font"]
    assert "?" not in pdf_pages(folder / "feedback" / "A3.pdf")[0].partition("Score")[0]
    # Shaping joins the two consonants and the sign between them into one narrower glyph.
    assert scripts.shaped("क्ष", "Devanagari", 10)[0] < sum(scripts.shaped(each, "Devanagari", 10)[0] for each in "कष")


def test_without_the_extra_a_note_says_how_to_get_it(tmp_path, monkeypatch):
    monkeypatch.setattr(scripts, "find_spec", lambda name: None)
    scripts.shaper.cache_clear()
    roster = write_csv(tmp_path / "class.csv", [("roll", "name"), ("1", "கவிதா")])
    (note,) = gatesmith.generate(tmp_path, questions=1, roster=roster).notes
    scripts.shaper.cache_clear()
    assert "[indic]" in note and "??" not in pdf_pages(tmp_path / "papers.pdf")[0]


def test_the_report_says_what_was_asked_and_sets_its_symbols(tmp_path):
    gatesmith.generate(tmp_path, templates=["soderberg-fos"], types=["nat"], seed=1)
    slip = read_exam(tmp_path).papers[0].draws[0].mistakes["notch-left-out"]
    gatesmith.grade(tmp_path, write_csv(tmp_path / "a.csv", [["roll", "Q1"], ["1", f"{slip:.3f}"]]))
    page = (tmp_path / "results" / "report.html").read_text("utf-8")
    assert "ind the factor of safety" in page and "K_f" not in page and "<msub><mrow><mi>K</mi>" in page
