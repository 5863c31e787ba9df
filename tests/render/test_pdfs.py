import re

import pypdfium2
import pytest
from support import ROD, changed, pdf_pages, read_csv, write_csv

import gatesmith


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quiz")
    names = [["roll", "name"], ["007", "Zoë <b>x & Co"], ["../8", "李明"]]
    made = gatesmith.generate(
        folder, "class-quiz", roster=write_csv(folder / "r.csv", names), seed=5, solutions=True, split=True
    )
    return made


def test_every_page_has_its_paper_and_number_and_each_paper_fills_whole_sheets(quiz):
    feet = [
        re.search(r"Paper (\S+) · Page (\d+) of (\d+)", page).groups() for page in pdf_pages(quiz.folder / "papers.pdf")
    ]
    for paper in quiz.papers:
        own = [(int(number), int(total)) for id, number, total in feet if id == paper]
        assert own == [(number + 1, len(own)) for number in range(len(own))] and len(own) % 2 == 0


def test_the_paper_has_its_heading_and_no_key(quiz):
    text = " ".join(pdf_pages(quiz.folder / "papers.pdf"))
    for words in ("Class Quiz", "40 minutes", "ROLL NUMBER", "Zoë <b>x & Co", "2 marks", "two decimal places", "1/3"):
        assert words in text
    assert "Accepted" not in text and "You " not in text


def test_maths_copies_out_as_ordinary_letters(quiz):
    text = " ".join(pdf_pages(quiz.folder / "solutions.pdf"))
    assert all(sign in text for sign in "στπ√²×") and max(text) < "\u3000" and "\x00" not in text


def test_key_pdf_solutions_and_key_csv_agree(quiz):
    key, solutions = (" ".join(pdf_pages(quiz.folder / name)) for name in ("key.pdf", "solutions.pdf"))
    for row in read_csv(quiz.folder / "key.csv"):
        printed = row["key"].replace("-", "−")
        assert f"{row['question']} {printed}" in key
        assert row["type"] != "NAT" or f"Accepted: {printed}" in solutions


def test_a_name_that_cannot_be_printed_is_reported(quiz):
    assert "cannot print the names of ../8" in quiz.notes[0]
    assert "??" not in pdf_pages(quiz.folder / "papers" / "___8.pdf")[0]


def test_all_fonts_are_embedded(quiz):
    data = (quiz.folder / "papers.pdf").read_bytes()
    assert data.count(b"/BaseFont") == data.count(b"/FontFile2") > 0


def test_questions_are_whole_on_their_pages_and_inside_the_margins(tmp_path):
    gatesmith.generate(tmp_path, "mock-test", seed=3, page_size="letter", solutions=True)
    for page in pdf_pages(tmp_path / "papers.pdf"):
        assert len(re.findall(r"NAT(?!:)", page)) == page.count("Answer:")
        assert len(re.findall(r"M[CS]Q(?!:)", page)) == page.count("(A)") == page.count("(D)")
    for page in pypdfium2.PdfDocument((tmp_path / "solutions.pdf").read_bytes()):
        assert page.get_size() == (612, 792)
        for left, bottom, right, top in (each.get_bounds() for each in page.get_objects()):
            assert left > 50 and right < 562 and bottom > 28 and top < 750


def test_a_compact_quiz_of_eight_questions_is_the_same_exam_on_one_sheet(tmp_path):
    def numbers(folder):
        return sorted(re.findall(r"\d+\.\d+", " ".join(pdf_pages(tmp_path / folder / "papers.pdf"))))

    for folder in ("full", "compact"):
        gatesmith.generate(tmp_path / folder, "class-quiz", papers=3, seed=2, compact=folder == "compact")
    assert len(pdf_pages(tmp_path / "compact" / "papers.pdf")) == 6 < len(pdf_pages(tmp_path / "full" / "papers.pdf"))
    assert numbers("compact") == numbers("full") != []
    assert (tmp_path / "compact" / "exam.json").read_bytes() == (tmp_path / "full" / "exam.json").read_bytes()


def test_a_chart_to_read_is_never_made_smaller(tmp_path):
    made = gatesmith.generate(tmp_path / "a", forms="reading", questions=1, seed=1, compact=True)
    gatesmith.generate(tmp_path / "b", forms="reading", questions=1, seed=1)
    assert "not compact" in made.notes[0]
    assert (tmp_path / "a" / "papers.pdf").read_bytes() == (tmp_path / "b" / "papers.pdf").read_bytes()


def test_the_printed_numbers_give_the_key(tmp_path, own_bank):
    gatesmith.generate(tmp_path, templates="rod", types="nat", papers=20, banks=own_bank, seed=1)
    asked = re.findall(r"diameter (\d+) mm carries (\d+) kN", " ".join(pdf_pages(tmp_path / "papers.pdf")))
    assert len(set(asked)) > 15
    for (d, P), row in zip(asked, read_csv(tmp_path / "key.csv"), strict=True):
        low, high = map(float, row["key"].split(" to "))
        assert low <= 4000 * int(P) / (3.14 * int(d) ** 2) <= high


def test_a_question_longer_than_a_page_is_not_cut_off(tmp_path, own_bank):
    (own_bank / "rod.yaml").write_text(changed(ROD, "Find the stress.", "WWWWWW " * 600 + "W" * 300 + " Last."))
    gatesmith.generate(tmp_path, templates="rod", banks=own_bank)
    text = "".join(pdf_pages(tmp_path / "papers.pdf"))
    assert text.count("W") == 3900 and "Last." in text
