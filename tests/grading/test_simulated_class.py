"""A simulated class whose true marks are known, saved in each form and typed in each way, gets exactly those marks."""

import datetime
import random
import re
from decimal import Decimal
from fractions import Fraction

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text
from support import read_csv, run, write_csv

import gatesmith
from gatesmith.content.plain import plain
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import read_exam

BLUEPRINT = """
questions:
  - {template: plane-stress-transformation, ask: sigma_2, type: nat, marks: 2}
  - {template: shaft-diameter-from-torque, ask: d, type: nat, marks: 1}
  - {template: shaft-size-then-twist, ask: theta, type: nat, marks: 2}
  - {template: soderberg-fos, type: mcq, marks: 2}
  - {template: fatigue-concepts, ask: one-true, type: mcq, marks: 1}
  - {template: torsion-concepts, type: msq, marks: 2}
"""
NAMES = ["Renée D’Souza", "Rao, K.", "José Núñez", *(f"Simulated Student{n}" for n in range(4, 15))]
LABELS = [f"Q{n}" for n in range(1, 7)]
HEADER = ["roll", "name", "paper", *LABELS]


class Class:
    """Each answer is right, wrong or blank by choice, so the marks follow from GATE's rules alone."""

    def __init__(self, folder):
        self.folder = folder
        (folder / "plan.yaml").write_text(BLUEPRINT)
        roster = [(f"{at:03}", name, f"s{at}@college.example") for at, name in enumerate(NAMES, 1)]
        write_csv(folder / "class.csv", [("Roll", "Name", "Email"), *roster])
        gatesmith.generate(folder, folder / "plan.yaml", roster=folder / "class.csv", seed=4)
        dice, keys = random.Random(1), read_csv(folder / "key.csv")
        self.rows, self.scores = [], {}
        for roll, name, _ in roster:
            answers, marks = zip(*(self.answer(key, dice) for key in keys if key["paper"] == roll), strict=True)
            self.rows.append([roll, name, roll, *answers])
            self.scores[roll] = sum(marks)

    @staticmethod
    def answer(key, dice):
        fate, worth = dice.choice(["right"] * 4 + ["wrong"] * 2 + ["blank"]), Fraction(key["marks"])
        if fate == "blank":
            return "", 0
        if key["type"] == "NAT":
            low, high = map(Decimal, key["key"].split(" to "))
            beyond = high + Decimal(1).scaleb(high.as_tuple().exponent)
            return (f"{dice.choice([low, high]):f}", worth) if fate == "right" else (f"{beyond:f}", 0)
        if fate == "right":
            return key["key"], worth
        return ("B" if key["key"] == "A" else "A"), -worth / 3 if key["type"] == "MCQ" else 0

    def retyped(self, number=lambda digits, at: digits, letters=str, blank=""):
        return [
            [*row[:3], *((number(a, at) if at < 3 else letters(a)) if a else blank for at, a in enumerate(row[3:]))]
            for row in self.rows
        ]

    def with_option_texts(self, joint):
        exam = read_exam(self.folder)
        templates, rows = exam.stored_templates(), []
        for row, paper in zip(self.rows, exam.papers, strict=True):
            texts = [
                joint.join(
                    plain(Posed(templates[slot.template], slot, draw).options()["ABCD".index(letter)])
                    for letter in re.findall("[A-D]", answer)
                )
                for slot, draw, answer in zip(exam.slots[3:], paper.draws[3:], row[6:], strict=True)
            ]
            rows.append([*row[:6], *texts])
        return rows

    def check(self, *files):
        results = gatesmith.grade(self.folder, files, files[0].parent / "out")
        assert {script.roll: script.score for script in results.scripts} == self.scores
        assert [script.name for script in results.scripts] == NAMES
        assert not any(script.count("unreadable") for script in results.scripts)
        return results


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    return Class(tmp_path_factory.mktemp("class"))


def shifted(digits, places):
    return f"{Decimal(digits).scaleb(places):f}"


NUMBERS = {
    "plain": lambda digits, at: digits,
    "signed": lambda digits, at: f" {digits.replace('-', '−') if '-' in digits else '+' + digits} ",
    "scientific": lambda digits, at: f"{Decimal(digits):e}",
    "times ten": lambda digits, at: f"{shifted(digits, -3)} x 10^3",
    "superscript": lambda digits, at: f"{shifted(digits, 2)}×10⁻²",
    "decimal comma": lambda digits, at: digits.replace(".", ","),
    "fraction": lambda digits, at: str(Fraction(digits)),
    "units": lambda digits, at: digits + (" N/mm²", "MM", "°")[at],
    "other units": lambda digits, at: (f"{shifted(digits, -3)} GPa", f"{shifted(digits, -1)} cm", f"{digits} deg")[at],
    "grouped": lambda digits, at: f"{Decimal(digits) * 10**6:,.0f} Pa" if at == 0 else digits,
    "named": lambda digits, at: f"{('σ2', 'd', 'theta')[at]} = {digits}",
}
LETTERS = {
    "lower": (str.lower, "-"),
    "bracketed": (lambda key: " ".join(f"({letter})" for letter in key.split(";")), "NA"),
    "joined": (lambda key: key.replace(";", ""), "--"),
    "reversed": (lambda key: ";".join(key.split(";")[::-1]) + ";", " "),
    "commas": (lambda key: key.replace(";", ", ") + ".", ""),
}


@pytest.mark.parametrize("way", NUMBERS)
def test_numbers_typed_in_each_way(simulated, tmp_path, way):
    simulated.check(write_csv(tmp_path / "a.csv", [HEADER, *simulated.retyped(NUMBERS[way])]))


@pytest.mark.parametrize("way", LETTERS)
def test_options_typed_in_each_way(simulated, tmp_path, way):
    letters, blank = LETTERS[way]
    simulated.check(write_csv(tmp_path / "a.csv", [HEADER, *simulated.retyped(letters=letters, blank=blank)]))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("delimiter", "end"), [(",", "\r\n"), (";", "\n"), ("\t", "\r"), ("|", "\n")])
def test_text_files(simulated, tmp_path, encoding, delimiter, end):
    header = ["Roll No.", "Student Name", "PAPER", "Q.1", "Question 2", "q3", "Q 4", "Q-5", "Q06"]
    rows = [["Quiz 1, section B"], [], header[::-1], [""] * 9, *(row[::-1] for row in simulated.rows)]
    simulated.check(write_csv(tmp_path / "a.csv", rows, encoding, delimiter=delimiter, lineterminator=end))


def as_a_spreadsheet_takes_it(cell):
    return float(cell) if isinstance(cell, str) and re.fullmatch(r"-?[\d.]+", cell) else cell


def write_xlsx(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([as_a_spreadsheet_takes_it(cell) for cell in row])
    book.create_sheet("Notes").append(["Room 12"])
    book.save(path)
    return path


def write_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Answers")
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            sheet.write(down, across, as_a_spreadsheet_takes_it(cell))
    book.save(path)
    return path


def write_ods(path, rows):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Answers")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in map(as_a_spreadsheet_takes_it, row):
            kind = {"valuetype": "float", "value": value} if isinstance(value, float) else {"valuetype": "string"}
            line.addElement(cell := table.TableCell(**kind))
            cell.addElement(text.P(text=str(value)))
    book.spreadsheet.addElement(sheet)
    book.save(str(path))
    return path


@pytest.mark.parametrize(("suffix", "write"), [("xlsx", write_xlsx), ("xls", write_xls), ("ods", write_ods)])
def test_workbooks_whose_rolls_lost_their_zeros(simulated, tmp_path, suffix, write):
    results = simulated.check(write(tmp_path / f"a.{suffix}", [["Quiz 1"], HEADER, *simulated.rows]))
    assert any("7 is taken as 007" in notice.message for notice in results.notices)


def test_one_row_an_answer(simulated, tmp_path):
    rows = [[row[0], label, answer] for row in simulated.rows for label, answer in zip(LABELS, row[3:], strict=True)]
    by_question = sorted(rows, key=lambda row: row[1])
    simulated.check(write_csv(tmp_path / "a.csv", [["Roll", "Question", "Answer"], *by_question]))


def test_several_files_of_different_kinds(simulated, tmp_path):
    first = write_csv(tmp_path / "a.csv", [HEADER, *simulated.rows[:5]])
    simulated.check(first, write_xlsx(tmp_path / "b.xlsx", [HEADER, *simulated.rows[5:]]))


@pytest.mark.parametrize(
    ("stamp", "score", "titles"),
    [
        ("Timestamp", "Score", [f"{label}. Type your answer" for label in LABELS]),
        ("Marca temporal", "Puntuación", [f"Question {n}" for n in range(1, 7)]),
        ("Timestamp", "Score", ["Stress", "Diameter", "Twist", "Safety", "Which is true?", "Which are true?"]),
    ],
)
def test_google_forms(simulated, tmp_path, stamp, score, titles):
    header = [stamp, "Total score"]
    header += [
        each for title in ("Roll number", *titles) for each in (title, f"{title} [{score}]", f"{title} [Feedback]")
    ]
    rows = [
        ["2027/01/12 10:03:11 AM GMT+5:30", "0.00 / 0", *(c for a in (row[0], *row[3:]) for c in (a, "-- / 0", ""))]
        for row in simulated.retyped(letters=lambda key: key.replace(";", ", "))
    ]
    simulated.check(write_csv(tmp_path / "a.csv", [header, *rows]))


def test_microsoft_forms(simulated, tmp_path):
    header = ["ID", "Start time", "Completion time", "Email", "Name", "Total points"]
    header += [each for title in LABELS for each in (title, f"Points - {title}", f"Feedback - {title}")]
    when = datetime.datetime(2027, 1, 12, 10)
    rows = [
        [15 - at, when, when, f"S{at}@college.example", row[1], 0, *(c for a in row[3:] for c in (a, 0, ""))]
        for at, row in enumerate(simulated.retyped(letters=lambda key: key + ";"), 1)
    ]
    simulated.check(write_xlsx(tmp_path / "a.xlsx", [header, *rows]))


def test_moodle_responses_hold_the_text_of_options(simulated, tmp_path):
    header = ["Last name", "First name", "ID number", "Email address", "State", "Grade/10.00"]
    header += [each for n in range(1, 7) for each in (f"Question {n}", f"Response {n}", f"Right answer {n}")]
    rows = [
        [*row[1].split()[::-1], row[0], "", "Finished", "5.00", *(c for a in row[3:] for c in ("Find", a or "-", "9"))]
        for row in simulated.with_option_texts("; ")
    ]
    simulated.check(write_csv(tmp_path / "a.csv", [header, *rows, ["Overall average", "", "", "", "", "5.00"]]))


def test_gradescope(simulated, tmp_path):
    header = ["Name", "Student ID", "Email", "Status"]
    header += [
        f"Question {n} {what}" for n in range(1, 7) for what in ("Score", "Student Response(s)", "Correct Response")
    ]
    rows = [
        [row[1], row[0], "", "Graded", *(cell for answer in row[3:] for cell in ("1.0", answer, "D"))]
        for row in simulated.retyped(blank="--")
    ]
    simulated.check(write_csv(tmp_path / "a.csv", [header, *rows]))


def test_omrchecker_after_a_second_run(simulated, tmp_path):
    header = ["file_id", "input_path", "output_path", "score", "Roll", *map(str.lower, LABELS)]
    joined = simulated.retyped(letters=lambda key: key.replace(";", ""))
    rows = [[f"{row[0]}.jpg", "in/x.jpg", "out/x.jpg", 0, row[0], *row[3:]] for row in joined]
    first_run = [[*row[:5], "1", "1", "1", "A", "A", "A"] for row in rows]
    results = simulated.check(write_csv(tmp_path / "a.csv", [header, *first_run, *rows]))
    assert sum(notice.kind == "repeated roll" for notice in results.notices) == len(NAMES)


@pytest.mark.parametrize("cell", [datetime.datetime(2027, 3, 2), "02-Mar", "3/2/2027"])
def test_an_answer_that_became_a_date_is_flagged(simulated, tmp_path, cell):
    file = write_xlsx(tmp_path / "a.xlsx", [HEADER, [*simulated.rows[0][:3], cell, *simulated.rows[0][4:]]])
    said = run("grade", simulated.folder, file, "-o", tmp_path).stderr
    assert "001, Q1" in said and "turned this into a date" in said


def test_a_student_who_sat_another_paper_is_pointed_out(simulated, tmp_path):
    keys = [key["key"].split(" to ")[0] for key in read_csv(simulated.folder / "key.csv") if key["paper"] == "005"]
    rows = [[*simulated.rows[0][:3], *keys], *simulated.rows[1:]]
    results = gatesmith.grade(simulated.folder, write_csv(tmp_path / "a.csv", [HEADER, *rows]), tmp_path)
    (notice,) = results.notices
    assert notice.roll == "001" and "6 right on paper 005" in notice.message
    assert results.scripts[0].paper == "001" and results.scripts[0].score < 5


def test_a_damaged_workbook_is_named(simulated, tmp_path):
    file = write_xlsx(tmp_path / "a.xlsx", [HEADER, *simulated.rows])
    file.write_bytes(file.read_bytes()[:900])
    assert "a.xlsx cannot be read as a workbook" in run("grade", simulated.folder, file, ok=False).stderr


def write_errors_in_xls(path, rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Answers")
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            sheet.row(down).set_cell_error(across, cell) if cell[:1] == "#" else sheet.write(down, across, cell)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("write", "cell"),
    [(write_xlsx, "#NAME?"), (write_xlsx, "#N/A"), (write_xlsx, "=B9*2"), (write_errors_in_xls, "#NAME?")],
)
def test_an_error_cell_is_not_blank(simulated, tmp_path, write, cell):
    file = write(tmp_path / ("a.xlsx" if write is write_xlsx else "a.xls"), [HEADER, [*simulated.rows[0][:8], cell]])
    assert f"001, Q6: '{cell}' is unreadable" in run("grade", simulated.folder, file, "-o", tmp_path).stderr
