"""Rosters as colleges keep them. Each holds the same made-up class."""

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text
from support import read_csv, run, write_csv

from gatesmith import GatesmithError
from gatesmith.exam.stored import read_exam
from gatesmith.people.columns import Wanted
from gatesmith.people.roster import read_roster

CLASS = [("21ME001", "Anita Kumar"), ("21ME002", "Vikram Kumar"), ("21ME003", "Farah Ali"), ("21ME005", "Dean Mathew")]
A, B, C, D = (",".join(each) for each in CLASS)
FATHERS = ["Ravi Kumar", "Mohan Kumar", "Imran Ali", "Jose Mathew"]
PHONES = ["9840012345", "7012398765", "8123456780", "6301122334"]


def read(path, **wanted):
    students, notes = read_roster(path, Wanted(**wanted))
    return [(each.roll, each.name) for each in students], " ".join(notes)


@pytest.fixture
def listed(tmp_path):
    def read_text(content, name="r.csv", **wanted):
        (tmp_path / name).write_text(content, encoding="utf-8")
        return read(tmp_path / name, **wanted)

    return read_text


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize("roll", ["H.T.No", "Univ. Roll No", "Scholar No", "PIN", "College ID", "अनुक्रमांक", "Xyzzy", ""])
@pytest.mark.parametrize("name", ["Name of Students", "Name (as per SSC)", "STUDENT'S NAME", "छात्र का नाम", "Learner"])
def test_columns_are_found_by_what_they_hold(tmp_path, roll, name):
    rows = [
        ["Government College of Engineering"],
        ["Subject code", "ME301"],
        [],
        ["Sl. No.", "Mobile", "Father's Name", roll, name],
    ]
    rows += [[at + 1, PHONES[at], FATHERS[at], *each] for at, each in enumerate(CLASS)]
    found, notes = read(write_csv(tmp_path / "r.csv", rows))
    assert found == CLASS
    assert roll == "Univ. Roll No" or "rolls are taken from column D" in notes


LAYOUTS = {
    "signatures": (f"Roll,Name\n{A}\n{B}\n{C}\n{D}\n\nTotal: 4,\nClass Teacher,HOD\nR. Iyer,K. Rao", "row 9 is not"),
    "a footer with no gap": (f"Roll,Name\n{A}\n{B}\n{C}\n{D}\nSignature,\n,Dr. K. Rao\n14/01/2027,", "Signature"),
    "a count alone": (f"Roll,Name\n{A}\n{B}\n{C}\n{D}\n4,", "row 6 is not"),
    "banners": (f"Roll,Name\nBatch 1,\n{A}\n{B}\n,Lateral entry\n{C}\n--- rejoined ---,\n{D}", "Lateral entry"),
    "a heading on each page": (f"Roll,Name\n{A}\n{B}\nPage 1 of 2,\nROLL,NAME\n{C}\n{D}", "Page 1"),
    "a heading on two rows": (f"Roll,Name of the\nNo.,Student\n{A}\n{B}\n{C}\n{D}", ""),
    "a heading over a heading": (f"Student,\nH.T.No,Name\n{A}\n{B}\n{C}\n{D}", "H.T.No"),
    "blocks": (f"Roll No,Name,,Roll No.,Name\n{A},,{C}\n{B},,{D}", ""),
    "blocks that touch": (f"#,HTNo,Name,#,HTNo,Name\n1,{A},4,{D}\n2,{B},5,,\n3,{C},6,,", "HTNo"),
    "a second list, turned round": (f"Roll,Name\n{A}\n{B}\n\nName,Roll\nFarah Ali,21ME003\nDean Mathew,21ME005", ""),
    "no heading": (f"Class list\n{A}\n{B}\n{C}\n{D}", "row 2 is taken for the first student"),
    "a student listed twice": (f"Roll,Name\n{A}\n{B}\n{C}\n{A}\n{D}", "gets one paper"),
    "two kinds of roll": (f"Class Roll No,University Roll No,Name\n1,{A}\n2,{B}\n3,{C}\n4,{D}", "could hold the rolls"),
    "names in two columns": ("Roll,Name,Surname\n" + "\n".join(f"{r},{n.replace(' ', ',')}" for r, n in CLASS), ""),
    "halves of names": ("Roll,N1,N2\n" + "\n".join(f"{r},{n.replace(' ', ',')}" for r, n in CLASS), "surnames from"),
    "a serial number before blocks": (f"No,Roll,Name,Sign,Roll,Name\n1,{A},,{C}\n2,{B},,{D}", ""),
    "a title that names the rolls": (f"Roll No,21ME001 to 21ME005\n\nH.T.No,Name\n{A}\n{B}\n{C}\n{D}", ""),
    "numbered columns": (f"Roll,Name\n(1),(2)\n{A}\nB2,\n{B}\n,Supplementary\n{C}\n{D}\nBursar,Warden", "Bursar"),
    "a course under the list": (f"No,Roll,Name\n1,{A}\n2,{B}\n3,{C}\n4,{D}\n\n,ME302,Strength of Materials", "ME302"),
    "canvas": (
        "Student,ID,SIS User ID,Quiz (7)\n,,,Manual Posting\n    Points Possible,,,5.00\n"
        + "".join(f"{name},{100 + at},{roll},\n" for at, (roll, name) in enumerate(CLASS))
        + '"Student, Test",999,,',
        "Points Possible",
    ),
    "a web page": (
        "<html><table><tr><td colspan=3>College</table>"
        "<table><tr><th rowspan=2>No<th colspan=2>Student<tr><th>Roll<th>Name"
        + "".join(
            f"<tr><td>{at}<td>&nbsp;{roll}<td><b>{name.replace(' ', '<br>')}</b>"
            for at, (roll, name) in enumerate(CLASS, 1)
        ),
        "",
    ),
    "excel's old xml": (
        '<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table>'
        + "".join(
            f'<Row><Cell ss:Index="2"><Data>{a}</Data></Cell><Cell><Data>{b}</Data></Cell></Row>'
            for a, b in [("Roll", "Name"), *CLASS]
        ),
        "",
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(listed, layout):
    content, note = LAYOUTS[layout]
    found, notes = listed(content, "r.xls")
    assert found == CLASS and note in notes


@pytest.mark.parametrize("heading", ["Roll,Name", "H.T.No,Name"])
@pytest.mark.parametrize("at", [0, 2, 4])
@pytest.mark.parametrize("roll", ["L22ME01", "TEMP", "../x", "20/ME/45 (R)"])
def test_a_student_with_an_odd_roll_is_kept(listed, heading, at, roll):
    students = [*CLASS[:at], (roll, "Meena Rao"), *CLASS[at:]]
    assert listed("\n".join([heading, *map(",".join, students)]))[0] == students


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"Roll,Name\n{A}\n,Meena Rao\n{C}", "row 3: there is no roll number for Meena Rao"),
        (f"No,Roll,Name\n1,{A}\n2,{B}\n3,,Meena Rao", "row 4: there is no roll"),
        ("Roll,Name\n9.10021E+11,Anita\n9.10021E+11,Vikram", "a spreadsheet has turned the roll into 9.10021E"),
        ("S.No,Name\n1,Anita\n2,Vikram", "none of the columns 'S.No' and 'Name' holds roll numbers"),
    ],
)
def test_a_student_is_never_dropped_for_a_bad_roll(listed, content, message):
    with pytest.raises(GatesmithError, match=message):
        listed(content)


def test_a_rounded_roll_is_taken_from_the_email(listed):
    content = "Roll,Name,Email\n9.10021E+11,Anita,910021114001@example.edu"
    assert listed(content)[0] == [("910021114001", "Anita")]


def test_a_master_sheet_beside_batches_and_staff(tmp_path):
    head, staff = ("Roll", "Name"), [("Code", "Name"), ("F-101", "R. Iyer"), ("F-102", "K. Rao")]
    file = workbook(tmp_path / "r.xlsx", All=[head, *CLASS], A=[head, *CLASS[:2]], B=[head, *CLASS[2:]], Staff=staff)
    found, notes = read(file)
    assert found == CLASS and "4 from sheet 'All', 0 from sheet 'A'" in notes and "'Staff' is left out" in notes
    assert read(file, sheet="b")[0] == read(file, sheet=3)[0] == CLASS[2:]
    with pytest.raises(GatesmithError, match=r"no sheet 'Alll'. Choose from A, All"):
        read(file, sheet="Alll")


def test_sheets_that_give_one_roll_to_two_students(tmp_path):
    file = workbook(tmp_path / "r.xlsx", A=[("Roll", "Name"), (1, "Anita")], B=[("Roll", "Name"), (1, "Farah")])
    with pytest.raises(GatesmithError, match=r"also in .*sheet 'A', row 2. Correct one, or choose with --sheet"):
        read(file)


@pytest.mark.parametrize(("roll", "name"), [("second code", "Guardian"), ("C", "d"), ("3", "4")])
def test_the_teacher_names_the_columns(tmp_path, roll, name):
    rows = [
        ["Roll", "Name", "Second code", "Guardian"],
        *([f"X{at}", FATHERS[at], *each] for at, each in enumerate(CLASS)),
    ]
    options = "--roster", write_csv(tmp_path / "r.csv", rows), "--roll-column", roll, "--name-column", name
    run("generate", "-o", tmp_path, "--template", "soderberg-fos", *options)
    assert [(each.roll, each.name) for each in read_exam(tmp_path).students] == CLASS


def test_a_column_that_is_not_there(listed):
    with pytest.raises(GatesmithError, match=r"no column 'Rol No' for --roll-column. Did you mean Roll No"):
        listed(f"Roll No,Name\n{A}", roll_column="Rol No")


def formatted_xlsx(path):
    book = openpyxl.load_workbook(
        workbook(path, A=[("Roll", "Name"), *((int(roll[4:]), name) for roll, name in CLASS)])
    )
    for cell in book.active["A"][1:]:
        cell.number_format = '"21ME"000'
    book.save(path)


def formatted_xls(path):
    book, style = xlwt.Workbook(), xlwt.easyxf(num_format_str=r"21\M\E000")
    sheet = book.add_sheet("A")
    for at, (roll, name) in enumerate([("Roll", "Name"), *CLASS]):
        sheet.write(at, 0, int(roll[4:]) if at else roll, style)
        sheet.write(at, 1, name)
    book.save(path)


def formatted_ods(path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="A")
    for at, row in enumerate([("Roll", "Name"), *CLASS]):
        sheet.addElement(line := table.TableRow())
        for shown in row:
            kind = (
                {"valuetype": "float", "value": int(shown[4:])} if at and shown == row[0] else {"valuetype": "string"}
            )
            line.addElement(cell := table.TableCell(**kind))
            cell.addElement(text.P(text=shown))
    book.spreadsheet.addElement(sheet)
    book.save(str(path))


@pytest.mark.parametrize("write", [formatted_xlsx, formatted_xls, formatted_ods])
def test_rolls_that_a_number_format_completes(tmp_path, write):
    write(file := tmp_path / f"r.{write.__name__.partition('_')[2]}")
    assert read(file)[0] == CLASS


def test_long_rolls_are_kept_from_a_spreadsheet(tmp_path):
    roster = write_csv(tmp_path / "r.csv", [("Roll", "Name"), ("910021114001", "Anita"), ("21E045", "Farah")])
    run("generate", "-o", tmp_path, "--template", "soderberg-fos", "--type", "nat", "--roster", roster)
    rows = read_csv(tmp_path / "answers.csv")
    for cell in (row[key] for row in rows for key in ("roll", "paper")):
        with pytest.raises(ValueError):
            float(cell)
    run(
        "grade",
        tmp_path,
        write_csv(tmp_path / "a.csv", [rows[0], *([row["roll"], row["name"], row["paper"], "1"] for row in rows)]),
    )
    assert [row["roll"] for row in read_csv(tmp_path / "results/scores.csv")] == ["910021114001", "21E045"]
