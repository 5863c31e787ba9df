"""Simulated sheets, from the printed PDF to marks."""

import shutil
import subprocess
import sys

import cv2
import numpy as np
import pypdfium2
import pytest
import zxingcpp
from PIL import Image
from simulator import DOTS, Printed, Writer, bubbles_of, photographed, scanned
from support import read_csv, right_answers, run, write_csv

import gatesmith
from gatesmith.jobs.scan import last_scan, scan, settle
from gatesmith.scan.record import read_scan

PLAN = """
questions:
  - {template: soderberg-fos, type: nat}
  - {template: soderberg-fos, type: mcq}
  - {template: fatigue-concepts, type: msq}
  - {type: nat, count: 9}
  - {type: mcq, count: 8}
"""


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    (folder / "plan.yaml").write_text(PLAN)
    roster = write_csv(folder / "class.csv", [["roll", "name"], ["007", "Asha"], ["ME/8", "Bala"], ["9", "Chitra"]])
    gatesmith.generate(folder, folder / "plan.yaml", roster=roster, seed=1, answer_sheets=True)
    return folder


@pytest.fixture
def exam(issued, tmp_path):
    return shutil.copytree(issued, tmp_path / "quiz")


def keys_of(folder, paper):
    return {f"Q{at}": key for at, key in enumerate(right_answers(folder)[paper], 1)}


def neat(folder, index, answers=None, pen="blue pen"):
    return Printed(folder).fill(index, np.random.default_rng(index), answers, tidy=True, pen=pen, style="full").image


def saved(path, image, **options):
    Image.fromarray(image).save(path, **options)
    return path


def rows_of(folder):
    return {row["roll"]: row for row in read_csv(folder / "scanned-answers.csv")}


def test_twenty_questions_fit_one_page_and_each_bubble_is_printed_with_its_symbol(issued):
    printed = Printed(issued)
    (fields,) = printed.layout["pages"]
    text, height = printed.document[0].get_textpage(), printed.layout["size"][1]
    for group in (group for field in fields for group in field["groups"]):
        for symbol, (x, y) in bubbles_of(group).items():
            box = np.array([x - 1, height - y - 1, x + 1, height - y + 1]) * 72 / 25.4
            assert text.get_text_bounded(*box).strip().replace("−", "-") == symbol
    assert len(printed.document) == 3 and {len(field["groups"]) for field in fields} == {1, 7}
    assert zxingcpp.read_barcodes(printed.blank(1))[0].text.endswith(":1:ME8")


@pytest.mark.parametrize("copier", [scanned, photographed])
def test_a_seeded_sample(exam, tmp_path, copier):
    printed, truth = Printed(exam), {}
    for seed in range(10):
        dice = np.random.default_rng([20_000, seed])
        filled = printed.fill(seed % 3, dice)
        suffix, data, _ = copier(filled.image, dice)
        (file := tmp_path / f"{seed}{suffix}").write_bytes(data)
        truth[str(file)] = filled.answers
    scan(exam, truth)
    read = [(each, truth[page.place][label]) for page in read_scan(exam).pages for label, each in page.readings.items()]
    assert [(each, meant) for each, meant in read if each.text != meant and not each.doubt] == []
    assert sum(not each.doubt for each, _ in read) >= 197


def test_every_kind_of_file_in_any_order_gives_full_marks(exam, tmp_path):
    pages = [Image.fromarray(neat(exam, at, keys_of(exam, roll))) for at, roll in enumerate(("007", "ME/8", "9"))]
    folder = tmp_path / "scans é"
    (folder / "more").mkdir(parents=True)
    blank = Image.new("RGB", pages[0].size, "white")
    pages[2].rotate(90, expand=True).save(folder / "a.pdf", save_all=True, append_images=[blank], resolution=254)
    blank.convert("1").save(folder / "b.TIF", save_all=True, append_images=[pages[1].convert("CMYK")])
    pages[0].convert("RGBA").save(folder / "more" / "c.png")
    said = run("scan", exam, folder, "-o", tmp_path / "a.csv", "--annotate").stderr
    assert "a.pdf, page 2: The page is blank" in said and "b.TIF, page 1: The page is blank" in said
    assert [script.score for script in gatesmith.grade(exam, tmp_path / "a.csv").scripts] == [
        sum(float(row["marks"]) for row in read_csv(exam / "key.csv")) / 3
    ] * 3
    assert len(list((exam / "scan-review" / "sheets").glob("*.jpg"))) == 3


def marked(exam, tmp_path, answers, draw=lambda writer, places: None, pen="blue pen"):
    """The row that is read from a sheet, after `draw` has added to it. `places` has each group's bubbles by label."""
    writer = Writer(neat(exam, 0, answers, pen), np.random.default_rng(0), pen, "full")
    fields = Printed(exam).layout["pages"][0]
    draw(writer, {field["label"]: list(map(bubbles_of, field["groups"])) for field in fields})
    scan(exam, saved(tmp_path / "s.png", writer.image, compress_level=1))
    return rows_of(exam)["007"]


def test_what_is_doubtful_is_unreadable_and_a_blank_stays_blank(exam, tmp_path):
    def draw(writer, places):
        writer.mark(places["Q1"][2]["7"])
        writer.mark(places["Q5"][4]["5"])
        writer.mark(places["Q13"][0]["B"], strength=0.45)
        writer.write(np.add(places["Q8"][3]["."], (0, -5.6)), "8")
        x, y = (round(each * DOTS) for each in places["Q9"][2]["5"])
        cv2.circle(writer.image, (x, y), 6 * DOTS, (255, 255, 255), -1)
        writer.stroke(places["Q14"][0]["C"], [(2.6 * np.cos(a), 2.6 * np.sin(a)) for a in np.linspace(0, 6, 20)])

    answers = {"Q1": "12", "Q2": "AB", "Q3": "", "Q4": "1.2.3", "Q5": "12", "Q6": "-", "Q7": "", "Q8": "12"}
    row = marked(exam, tmp_path, answers | {"Q9": "15", "Q13": "", "Q14": ""}, draw)
    assert {label: row[label] for label in [*answers, "Q9", "Q13", "Q14"]} == {
        "Q1": "? two marks in column 2", "Q2": "? two marks", "Q3": "", "Q4": "? two decimal points",
        "Q5": "? a gap inside the number", "Q6": "? no digit", "Q7": "", "Q8": "? writing but no bubble in column 3",
        "Q9": "? bubbles that cannot be seen in column 1", "Q13": "? a doubtful mark", "Q14": "? a doubtful mark",
    }  # fmt: skip
    script = gatesmith.grade(exam, exam / "scanned-answers.csv").scripts[0]
    assert [each.question for each in script.responses if each.verdict == "unreadable"] == [
        label for label in row if row[label].startswith("?")
    ]


@pytest.mark.parametrize("pen", ["black pen", "pencil"])
def test_cancelled_marks_and_other_ways_to_fill(exam, tmp_path, pen):
    def draw(writer, places):
        for place in (places["Q1"][1]["2"], places["Q2"][0]["B"], places["Q3"][0]["B"], places["Q13"][0]["D"]):
            writer.cancel(place)
        writer.mark(places["Q14"][0]["A"], "tick")
        writer.stroke(places["Q15"][0]["B"], [((-1) ** n * 1.4, n * 0.45 - 1.35) for n in range(7)])
        writer.stroke(places["Q16"][0]["C"], [(-1.2, -1.2), (1.2, 1.2), (0, 0), (1.2, -1.2), (-1.2, 1.2)])
        writer.lay(places["Q17"][0]["D"], lambda mask, at: cv2.circle(mask, at((0, 0)).tolist(), 23, 255, -1))

    answers = {"Q1": "1.5", "Q2": "C", "Q3": "A;D"} | dict.fromkeys(("Q13", "Q14", "Q15", "Q16", "Q17"), "")
    row = marked(exam, tmp_path, answers, draw, pen)
    assert [row[label] for label in answers] == ["1.5", "C", "A;D", "", "A", "B", "C", "D"]


def test_a_pen_line_through_the_qr_code(exam, tmp_path):
    x, y, size = Printed(exam).layout["code"]

    def draw(writer, places):
        writer.stroke((x + size / 2, y + 2.5), [(-12, 0.4), (12, -0.4)], reach=14)

    assert marked(exam, tmp_path, {"Q1": "7"}, draw)["Q1"] == "7"


def test_decisions_survive_a_second_scan(exam, tmp_path):
    marked(exam, tmp_path, {"Q2": "AB", "Q4": "1..5"})
    (sheet,) = last_scan(exam).sheets
    assert (exam / "scan-review" / "crops" / sheet.readings["Q2"].crop).is_file()
    assert settle(exam, {(sheet.id, "Q2"): "b", (sheet.id, "Q4"): "about"}) == {(sheet.id, "Q4"): "Type one number."}
    assert rows_of(exam)["007"]["Q2"] == "B"
    row = marked(exam, tmp_path, {"Q2": "AB", "Q4": "1..5"})
    assert (row["Q2"], row["Q4"], last_scan(exam).doubts) == ("B", "? two decimal points", 1)


def test_bad_pages_are_reported_and_the_rest_are_read(exam, tmp_path):
    gatesmith.generate(tmp_path / "other", questions=2, seed=2, answer_sheets=True, page_size="Letter")
    folder, sheet = tmp_path / "scans", neat(exam, 0)
    folder.mkdir()
    for name, image in {"good": sheet, "again": sheet[::-1, ::-1], "foreign": neat(tmp_path / "other", 0)}.items():
        saved(folder / f"{name}.jpg", image)
    saved(folder / "half.jpg", sheet[:1400])
    saved(folder / "pair.jpg", np.hstack([neat(exam, 1), neat(exam, 2)]))
    saved(folder / "wall.jpg", cv2.resize(np.random.default_rng(0).integers(0, 255, (90, 90), np.uint8), (900, 900)))
    (folder / "cut.jpg").write_bytes((folder / "good.jpg").read_bytes()[:9000])
    (folder / "broken.pdf").write_bytes(b"%PDF-1.4 nothing")
    (folder / "phone.heic").write_bytes(b"\0\0\0\x18ftypheic" + bytes(99))
    Image.new("1", (13_000, 13_000)).save(folder / "huge.png")
    said = run("scan", exam, folder).stderr
    for expected in (
        "foreign.jpg: The sheet belongs to another exam", "good.jpg: Page 1 of 007 was scanned more than once",
        "half.jpg: Too few of the sheet's corner marks", "pair.jpg: There is more than one sheet",
        "wall.jpg: There is no answer sheet", "cut.jpg: It is damaged", "broken.pdf: It is damaged",
        "phone.heic: This is a HEIC photo", "huge.png: The image has over", "No sheet was found for ME/8 and 9",
    ):  # fmt: skip
        assert expected in said
    assert list(rows_of(exam)) == ["007"]


def test_photocopies_with_roll_grids_and_a_missing_page(tmp_path):
    gatesmith.generate(tmp_path, questions=20, types=["nat"], seed=1, answer_sheets=True, page_size="Letter")
    assert len(pypdfium2.PdfDocument(tmp_path / "answer-sheets.pdf")) == 2
    pages = [(0, "0042", "1"), (1, "0042", "2"), (0, "77", "3")]
    files = [
        saved(tmp_path / f"{at}.jpg", neat(tmp_path, page, {"roll": roll, "Q1": answer, "Q20": answer}))
        for at, (page, roll, answer) in enumerate(pages)
    ]
    assert "2.jpg: Page 2 of 77 is missing" in run("scan", tmp_path, *files).stderr
    found = {roll: (row["paper"], row["Q1"], row["Q20"]) for roll, row in rows_of(tmp_path).items()}
    assert found == {"0042": ("P1", "1", "2"), "77": ("P1", "3", "? page 2 is missing")}


def test_a_late_student_leaves_printed_sheets_valid(exam, tmp_path):
    file = saved(tmp_path / "s.jpg", neat(exam, 2, {"Q1": "4.5"}))
    roster = write_csv(exam / "class.csv", [["roll"], ["1"], ["007"], ["ME/8"], ["9"]])
    gatesmith.generate(exam, exam / "plan.yaml", roster=roster, force=True)
    scan(exam, file)
    assert rows_of(exam)["9"]["Q1"] == "4.5"


def test_typed_answers_are_not_overwritten(exam, tmp_path):
    (exam / "answers.csv").write_text("roll,Q1\n007,1\n")
    file = saved(tmp_path / "s.jpg", neat(exam, 0))
    assert "holds answers" in run("scan", exam, file, "-o", exam / "answers.csv", ok=False).stderr
    assert (exam / "answers.csv").read_text() == "roll,Q1\n007,1\n"


def test_without_the_extra_the_command_says_how_to_get_it(issued):
    script = "import sys; sys.modules['cv2'] = None; from gatesmith.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", script, "scan", issued, "x.pdf"], capture_output=True, text=True)
    assert done.returncode == 1 and 'pip install "gatesmith[scan]"' in done.stderr and "Traceback" not in done.stderr


def test_the_demo_reads_back_what_it_filled_in(tmp_path):
    run("demo", "-o", tmp_path)
    assert read_csv(tmp_path / "scanned-answers.csv") == read_csv(tmp_path / "simulated-answers.csv")
