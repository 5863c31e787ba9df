"""Simulated class files with several kinds of mess at once. The marks are known from how each was made."""

import random
from datetime import datetime, timedelta
from html import escape

import openpyxl
import pytest
from support import right_answers, write_csv

import gatesmith
from gatesmith.people.roster import read_roster

GIVEN = [
    "Anita",
    "Vikram",
    "Farah",
    "Joseph",
    "Meena",
    "Arjun",
    "Kavya",
    "Imran",
    "Lakshmi",
    "Rohit",
    "Sneha",
    "Tenzin",
]
NAMES = [f"{given} {('Kumar', 'Reddy', 'Nair')[at % 3]}" for at, given in enumerate(GIVEN)]
SERIES = ["21ME{:03}", "1RV21ME{:03}", "9100211140{:02}", "ME/21/{}", "21B81A03{:02}", "{}"]
ROLL_HEADINGS = ["Roll No.", "H.T.No", "Regd. No", "Scholar Number", "Exam Seat", "UID", "Matrikel", "Reg #"]
NAME_HEADINGS = ["Name", "Name of the Students", "NAME IN FULL", "Candidate's name", "Pupil"]
STAMPS = ["%d/%m/%Y %H:%M:%S", "%m/%d/%y %I:%M %p", "%Y/%m/%d %I:%M:%S %p GMT+5:30", "%d %B %Y  %I:%M %p"]
TEMPLATES = ["shaft-diameter-from-torque", "soderberg-fos", "notch-sensitivity", "sn-life"]


def students_of(series):
    return [(series.format(at), name, f"{name.split()[0].lower()}@example.edu") for at, name in enumerate(NAMES, 1)]


def saved(dice, folder, heading, rows):
    """With titles, banners, footers and spare columns, in any kind of file."""
    if dice.random() < 0.5:
        heading, rows = ["S.No", *heading], [[str(at), *row] for at, row in enumerate(rows, 1)]
    if dice.random() < 0.4:
        heading, rows = [*heading, "Contact"], [[*row, str(dice.randrange(6 * 10**9, 10**10))] for row in rows]
    if dice.random() < 0.4:
        rows.insert(dice.randrange(1, len(rows)), [dice.choice(["Lateral entry", "Batch B2", "Repeaters:"])])
    titles = dice.sample(
        [["College of Engineering"], ["Course:", "ME301"], ["Semester V, 2026-27"], []], dice.randrange(4)
    )
    footers = dice.sample(
        [[], [f"Total: {len(NAMES)}"], ["Class Teacher", "HOD"], ["", "Signature"]], dice.randrange(4)
    )
    rows, kind = [*titles, heading, *rows, *footers], dice.choice([",", ";", "\t", "xlsx", "html"])
    if kind == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([int(cell) if cell.isdecimal() else cell for cell in row])
        book.save(folder / "f.xlsx")
        return folder / "f.xlsx"
    if kind == "html":
        lines = ("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
        (folder / "f.xls").write_text(f"<table>{''.join(lines)}</table>")
        return folder / "f.xls"
    return write_csv(folder / "f.csv", rows, dice.choice(["utf-8-sig", "utf-16"]), delimiter=kind)


@pytest.mark.parametrize("seed", range(150))
def test_rosters(tmp_path, seed):
    dice = random.Random(seed)
    series = dice.choice(SERIES)
    students, order = students_of(series), dice.sample(range(3), 3)
    heading = ["Roll No" if series == "{}" else dice.choice(ROLL_HEADINGS), dice.choice(NAME_HEADINGS), "Mail"]
    file = saved(dice, tmp_path, [heading[at] for at in order], [[each[at] for at in order] for each in students])
    assert [(each.roll, each.name, each.email) for each in read_roster(file)[0]] == students


@pytest.fixture(scope="module")
def exams(tmp_path_factory):
    folders = {series: tmp_path_factory.mktemp("exam") for series in SERIES[::2]}
    for series, folder in folders.items():
        roster = write_csv(folder / "r.csv", [("Roll", "Name", "Email"), *students_of(series)])
        gatesmith.generate(folder, templates=TEMPLATES, types=["nat"], roster=roster, seed=3)
    return folders


@pytest.mark.parametrize("seed", range(60))
def test_answers(exams, tmp_path, seed):
    dice = random.Random(seed)
    series, stamp = dice.choice(list(exams)), dice.choice(STAMPS)
    students, keys, rows, truth = students_of(series), right_answers(exams[series]), [], {}
    for roll, name, email in students:
        fate, when = dice.random(), datetime(2027, 1, 14, 11, 30) + timedelta(minutes=dice.randrange(90))
        typed = dice.choice([roll] * 6 + [roll.lower(), roll[:-1] + "X", dice.choice(students)[0]])
        who = [typed, dice.choice([name, name.upper(), " ".join(name.split()[::-1])]), email]
        if fate < 0.1:
            rows.append(["", roll, name, email, *[dice.choice(["AB", "absent"])] * 4])
            continue
        answers = [key if dice.random() < 0.8 else dice.choice(["", "-7777"]) for key in keys[roll]]
        answers[0] = keys[roll][0]
        truth[roll] = [answer == key for answer, key in zip(answers, keys[roll], strict=True)]
        rows.append([when.strftime(stamp), *who, *answers])
        if fate > 0.8:
            rows.append([(when - timedelta(minutes=45)).strftime(stamp), roll, name, email, *["-7777"] * 4])
    dice.shuffle(rows)
    heading = [dice.choice(ROLL_HEADINGS), dice.choice(NAME_HEADINGS), "Email", *(f"Question {n}" for n in range(1, 5))]
    heading = [f"{at}. {each}" for at, each in enumerate(heading, 1)] if dice.random() < 0.3 else heading
    results = gatesmith.grade(exams[series], saved(dice, tmp_path, ["Timestamp", *heading], rows), tmp_path / "out")
    marked = [(each.roll, [verdict == "correct" for verdict in each.verdicts]) for each in results.present]
    assert sorted(marked) == sorted(truth.items())
    assert not results.alarms and not any(notice.kind == "unmarked" for notice in results.notices)
