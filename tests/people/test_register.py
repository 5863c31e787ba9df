"""Whose each row is, and which of a student's rows counts."""

import openpyxl
import pytest
from support import read_csv

import gatesmith

Q = "Q1|Q2|Q3"
ANITA, VIKRAM, FARAH, ANKITA = "21ME001", "21ME002", "21ME003", "21ME004"


@pytest.mark.parametrize(
    "second",
    [
        "vikram@example.edu|Vikram Kumar", "vikram@example.edu|Kumar", "vikram@example.edu|", "|KUMAR VIKRAM",
        "v@mail.example|Vikram K.", "vikram@example.edu|Anita Kumar", "anonymous|Vikram Kumar",
    ],
)  # fmt: skip
@pytest.mark.parametrize("order", [1, -1])
def test_a_classmates_roll_displaces_nobody(quiz, second, order):
    rows = ["anita@example.edu|Anita Kumar|21ME001|@1", f"{second}|21ME001|@2"][::order]
    assert dict(quiz.grade(f"Email|Name|Roll|{Q}", *rows)) == {ANITA: 4, VIKRAM: 4}
    assert "Whose row is this?" in read_csv(quiz.folder / "results/attention.csv")[0]["message"]


def test_names_that_differ_by_a_letter(quiz):
    assert quiz.grade(f"Name|Roll|{Q}", "Anita Kumar|21ME001|@1", "Ankita Kumar|21ME001|@4") == [
        (ANITA, 4),
        (ANKITA, 4),
    ]


def test_a_borrowed_account(quiz):
    rows = "anita@example.edu|Anita Kumar|21ME001|@1", "anita@example.edu|Anita Kumar|21ME003|@3"
    assert quiz.grade(f"Email|Name|Roll|{Q}", *rows) == [(ANITA, 4), (FARAH, 4)]


@pytest.mark.parametrize("roster", [[], [(ANITA, "", ""), (VIKRAM, "", "")]])
@pytest.mark.parametrize("names", [("Kumar", "Kumar"), ("", ""), ("Anita Kumar", "Kumar")])
def test_two_emails_under_one_roll_are_both_kept(quiz_for, roster, names):
    quiz = quiz_for(roster, papers=1)
    rows = f"a@x.example|{names[0]}|21ME001|@1", f"b@x.example|{names[1]}|21ME001|@0"
    assert quiz.grade(f"Email|Name|Roll|{Q}", *rows) == [(ANITA, 4), (ANITA, 0)]
    assert "Each is marked" in quiz.said and read_csv(quiz.folder / "results/gradebook-moodle.csv") == []
    assert gatesmith.regrade(quiz.folder)[1] == []


@pytest.mark.parametrize(
    "row",
    [
        "21-me-003||", "21ME03|Farah Ali|", "21ME0O3||FARAH@example.edu", "farah@example.edu||", "3||",
        "21ME003 - Farah Ali||", "|Ali, Farah|anonymous", "||21me003@example.edu", "21ME003|Farha Ali|f@mail.example",
    ],
)  # fmt: skip
def test_ways_to_say_who_one_is(quiz, row):
    assert quiz.grade(f"ID number|Name|Email|{Q}", "21ME001|Anita Kumar|anonymous|@1", f"{row}|@3") == [
        (ANITA, 4),
        (FARAH, 4),
    ]


def test_the_roster_shows_which_column_is_the_roll(quiz):
    assert quiz.grade(f"Roll No|Your ticket|{Q}", "11|21ME002|@2", "12|21ME003|@3") == [(VIKRAM, 4), (FARAH, 4)]
    assert "rolls are taken from column B ('Your ticket')" in quiz.said


def test_rolls_that_a_spreadsheet_rounded(quiz_for):
    quiz = quiz_for([(f"91002111400{at}", name, "") for at, name in enumerate(("Anita", "Vikram", "Farah"))])
    rows = (f"9.10021E+11|{name}|9.10021E+11|@{at}" for at, name in enumerate(("Anita", "Vikram", ""), 1))
    assert quiz.grade(f"Roll|Name|Paper|{Q}", *rows) == [("910021114000", 4), ("910021114001", 4)]
    assert "is not marked. A spreadsheet has turned the roll into 9.10021E+11" in quiz.said


def test_rounded_rolls_with_no_roster_are_not_one_student(quiz_for):
    quiz = quiz_for([], papers=1)
    assert [score for _, score in quiz.grade(f"Roll|{Q}", "9.10021E+11|@1", "9.10021E+11|@0")] == [4, 0]
    assert "A spreadsheet has turned the roll" in quiz.said


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("2027/01/14 11:55:00 AM GMT+5:30", "2027/01/14 1:05:00 PM GMT+5:30"),
        ("14/01/2027 9:55:31", "14/01/2027 10:42:10"), ("31-01-2027 10:00", "01-02-2027 09:00"),
        ("1/31/27 23:59:00", "2/1/27 0:01:00"), ("2027-01-02T10:00:00", "2027-02-01T09:00:00"),
        ("9 January 2027  11:42 AM", "10 January 2027  10:05 AM"), ("46401.41", "46401.5"),
        ("Thursday, 14 January 2027, 12:05 PM", "Thursday, 14 January 2027, 1:05 PM"),
        ("14.01.2027 9.55.00", "14.01.2027 10.05.00"), ("2027-01-14 09:59:10 -0800", "2027-01-14 10:42:10 -0800"),
        ("14-Jan-27 11:50 a.m.", "14-Jan-27 12:10 p.m."),
    ],
)  # fmt: skip
@pytest.mark.parametrize("order", [1, -1])
def test_attempts_go_by_their_times(quiz, earlier, later, order):
    rows = [f"{earlier}|21ME001|@0", f"{later}|21ME001|@1"][::order]
    assert quiz.grade(f"Timestamp|Roll|{Q}", *rows) == [(ANITA, 4)]
    assert f"going by its time, {later[:9]}" in quiz.said
    assert gatesmith.regrade(quiz.folder, attempt="first")[0].scripts[0].score == 0


@pytest.mark.parametrize(
    ("heading", "counts", "other"),
    [
        ("Date|Time", "12/01/2027|10:30", "12/01/2027|09:30"),
        ("Time|Date", "9:30 AM|13/01/2027", "10:30 AM|12/01/2027"),
        ("Attempt", "10", "9"), ("Status", "Submitted", "Draft"), ("Finished", "True", "False"),
    ],
)  # fmt: skip
def test_other_signs_of_which_attempt_counts(quiz, heading, counts, other):
    assert quiz.grade(f"{heading}|Roll|{Q}", f"{counts}|21ME001|@1", f"{other}|21ME001|@0") == [(ANITA, 4)]


def test_a_row_for_each_answer_with_an_absentee_and_an_unfinished_attempt(quiz):
    rows = [f"21ME001|Q{at}|{answer}|Finished" for at, answer in enumerate(quiz.keys[1], 1)]
    rows += ["21ME001|Q1|1|In progress", "21ME002||absent|"]
    assert quiz.grade("Roll|Question|Answer|State", *rows) == [(ANITA, 4)]
    assert "21ME002 is taken as absent" in quiz.said


def test_a_sheet_of_marks_is_not_taken_for_answers(quiz, tmp_path):
    book = openpyxl.Workbook()
    for sheet, cells in ((book.active, quiz.keys[1]), (book.create_sheet("Marks"), [1, 0, 2])):
        sheet.append(["Roll", "Q1", "Q2", "Q3"])
        sheet.append([ANITA, *cells])
    book.save(tmp_path / "a.xlsx")
    assert gatesmith.grade(quiz.folder, tmp_path / "a.xlsx").scripts[0].score == 4


def test_times_under_a_heading_in_another_language(quiz):
    rows = "14/01/2027 10:42:10|21ME001|@1", "14/01/2027 10:05:31|21ME001|@0"
    assert quiz.grade(f"Marca temporal|Roll|{Q}", *rows) == [(ANITA, 4)]


@pytest.mark.parametrize(
    ("times", "words"),
    [
        (("01/02/2027 10:00", "02/01/2027 10:00"), "comes first in"),
        (("42:10.0", "05:31.0"), "not every time can be read"),
    ],
)
def test_times_that_do_not_settle_it_are_reported(quiz, times, words):
    quiz.grade(f"Timestamp|Roll|{Q}", f"{times[0]}|21ME001|@0", f"{times[1]}|21ME001|@1")
    assert words in quiz.said


@pytest.mark.parametrize("attempt", ["first", "last", "best"])
@pytest.mark.parametrize("state", ["In progress|-", "Never submitted|14 January 2027 11:30 AM", "En cours|-"])
def test_an_unfinished_attempt_displaces_no_finished_one(quiz, attempt, state):
    rows = [f"21ME001|14 January 2027 {hour}:00 AM|{state}|@1" for hour in (9, 11)]
    rows.insert(1, "21ME001|14 January 2027 10:00 AM|Finished|14 January 2027 10:30 AM|@0")
    heading = f"ID number|Started on|State|Completed|{Q}"
    assert quiz.grade(heading, *rows, f"21ME002|14 January 2027 9:00 AM|{state}|@2", attempt=attempt) == [
        (ANITA, 0),
        (VIKRAM, 4),
    ]
    assert "21ME002 never finished" in quiz.said


@pytest.mark.parametrize(
    "cells", ["AB|AB|AB", "absent||", "A|A|A", "|Abs.|", "Ab|-|-", "ABSENT|ABSENT|ABSENT", "AB|SE|NT"]
)
def test_absentees_do_not_lower_the_mean(quiz, cells):
    assert quiz.grade(f"Roll|{Q}", "21ME001|@1", f"21ME002|{cells}") == [(ANITA, 4)]
    assert "21ME002 is taken as absent" in quiz.said


def test_ab_in_one_msq_cell_is_an_answer(quiz):
    quiz.grade(f"Roll|{Q}", "21ME001|||AB")
    assert quiz.results.present[0].responses[2].chosen == "AB"


@pytest.mark.parametrize(
    "heading",
    [
        ["S.No|Roll|Answers||", f"||{Q}"], [f"S.No|Roll|{Q}", "||(1 mark)|(1 mark)|(2 marks)"],
        ["S.No|Roll|Question||", "||1|2|3"], [f"S.No|Roll|{Q}", "|Max marks|1|1|2"],
        ["1. Section|2. Roll number|3. Question 1|4. Question 2|5. Question 3"],
        ["1. Class|2. Your hall ticket|3. Find d|4. Find T|5. Which are true?"],
        ["S.No|Roll|Diameter|Temperature|Statements"],
    ],
)  # fmt: skip
def test_headings_of_answers(quiz, heading):
    assert quiz.grade(*heading, "1|21ME001|@1", "2|21ME002|@2", "|Average|20|30|") == [(ANITA, 4), (VIKRAM, 4)]
    assert not any(notice.kind == "unmarked" for notice in quiz.results.notices)


@pytest.mark.parametrize("roster", [[], [(ANITA, "", ""), (VIKRAM, "", ""), (FARAH, "", "")]])
def test_gradescopes_version_letters(quiz_for, roster):
    quiz = quiz_for(roster, papers=3)
    rows = "21ME001|A|@1", "21ME002|B|@2", "21ME003|C|@3"
    assert quiz.grade(f"Student ID|Version|{Q}", *rows) == [(ANITA, 4), (VIKRAM, 4), (FARAH, 4)]
    assert "A as P1, B as P2 and C as P3" in quiz.said


def test_a_version_letter_says_nothing_of_papers_that_go_by_roll(quiz):
    assert quiz.grade(f"Student ID|Version|{Q}", "21ME001|A|@1", "21ME002|A|@2") == [(ANITA, 4), (VIKRAM, 4)]
