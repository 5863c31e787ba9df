"""Mess that an office puts into any list of students, be it a roster or a sheet of answers."""

import re

from model import Case, Cell, Grid, Mess, Padded, Row, who
from people import GIVEN

ROLL_HEADINGS = (
    "USN", "PRN", "P.R.N. No.", "Regd. No.", "Regn No", "Register Number", "Enrollment No.", "Enrolment #",
    "Hall Ticket Number", "HTNO", "Exam Seat No", "PIN", "KTU ID", "SAP ID", "UID", "Entry No.", "MIS No", "G.R. No",
    "Admn. No", "R.No", "ROLL\nNO.", "Rollno", "BITS ID", "SRN", "RRN", "Index No", "Student Code", "stud_regno",
    "University Reg. No. (as on ID card)", "अनुक्रमांक", "பதிவு எண்", "Rool No",
)  # fmt: skip
NAME_HEADINGS = (
    "Name of the Candidate", "NAME OF THE STUDENT", "Student's Name", "Candidate", "Name (as per SSC)", "Names",
    "Name in Block Letters", "Full Name of Student", "Name with Initial", "StudName", "Name of\nStudent", "Scholar",
    "Learner", "छात्र का नाम", "Nmae", "Name (Surname First)",
)  # fmt: skip
EMAIL_HEADINGS = ("E-Mail ID", "Mail Id", "College mail", "Official Email-ID", "Institute e-mail", "Domain ID")
TITLES: Grid = [
    ["EXAMPLE INSTITUTE OF TECHNOLOGY (Autonomous)"],
    ["Approved by AICTE, Accredited by NAAC with 'A' Grade"],
    ["Department of Mechanical Engineering"],
    ["Roll List of III B.Tech I Sem, A.Y. 2026-27"],
    ["Name of the Faculty:", "Dr. A. Example"],
    ["Course Code", "23ME501"],
    ["Course Name", "Design of Machine Elements"],
    ["Date: 21-01-2027", "Room No: 204"],
    [],
]
BANNERS = ("Batch B2", "DIPLOMA (D2D) STUDENTS", "Re-admitted", "Section - B", "Direct Second Year", "Page 2 of 2")


def _first_digits(case: Case) -> bool:
    return who(case.counted[0]).roll.isdigit()


def roll_heading(case: Case) -> None:
    case.headings["roll"] = case.rng.choice(ROLL_HEADINGS)


def name_heading(case: Case) -> None:
    case.headings["name"] = case.rng.choice(NAME_HEADINGS)


def email_heading(case: Case) -> None:
    case.add("email", case.rng.choice(EMAIL_HEADINGS), lambda row: who(row).email, case.columns.index("name") + 1)


def name_in_two_columns(case: Case) -> None:
    first, last = case.rng.choice([("First Name", "Last Name"), ("Given name", "Surname"), ("FNAME", "LNAME")])
    at = case.columns.index("name")
    case.add("name", first, lambda row: who(row).given, at)
    case.add("family", last, lambda row: who(row).family, at + case.rng.randint(0, 1))


def name_before_roll(case: Case) -> None:
    case.drop("name")
    case.columns.insert(0, "name")


def _beside_identity(case: Case) -> int:
    return case.rng.choice([case.columns.index("roll"), case.columns.index("name"), case.columns.index("name") + 1])


def phone_column(case: Case) -> None:
    rng = case.rng
    heading = rng.choice(["Mobile No", "Contact No.", "WhatsApp Number", "Parent Ph. No", "Student Mobile"])
    case.add("phone", heading, lambda row: 9000000000 + rng.randrange(10**6), _beside_identity(case))


def other_people_column(case: Case) -> None:
    rng = case.rng
    heading = rng.choice(["Father's Name", "Father Name", "Name of Parent/Guardian", "Mother's name", "S/o, D/o"])
    case.add("parent", heading, lambda row: f"{rng.choice(GIVEN)} {who(row).family}", _beside_identity(case))
    if rng.random() < 0.5:
        case.add("mentor", "Mentor Name", lambda row: rng.choice(["Dr. A. Example", "Prof. B. Sample"]))


def office_columns(case: Case) -> None:
    rng = case.rng
    choices: dict[str, list[Cell]] = {
        "Gender": ["M", "F"],
        "Div": ["A", "B"],
        "Branch": ["MECH"],
        "Subject Code": ["23ME501"],
        "D.O.B": [f"{day:02}-{day % 12 + 1:02}-2005" for day in range(1, 29)],
        "CGPA": [n / 100 for n in range(550, 980)],
        "Hostel Room No": [f"H{n}" for n in range(101, 499)],
        "Signature": [""],
    }
    for heading in rng.sample(sorted(choices), 3):
        values = choices[heading]
        case.add(heading, heading, lambda row, v=values: rng.choice(v), rng.choice([_beside_identity(case), None]))


def serial_column(case: Case) -> None:
    serial = iter(range(1, len(case.rows) + 1))
    dotted = case.rng.random() < 0.2
    heading = case.rng.choice(["S.No", "Sl. No.", "Sr No", "#", "No.", "SN", ""])
    case.add("serial", heading, lambda row: f"{next(serial)}." if dotted else next(serial), 0)


def rolls_as_numbers(case: Case) -> None:
    case.workbook()
    for row in case.counted:
        if row.cells["roll"] == who(row).roll and not who(row).roll.startswith("0"):
            row.cells["roll"] = int(who(row).roll)


def rolls_by_number_format(case: Case) -> None:
    case.workbook()
    for row in case.counted:
        if found := re.fullmatch(r"(.*?)(\d{1,4})", who(row).roll):
            row.cells["roll"] = Padded(int(found[2]), found[1], len(found[2]))


def rolls_in_scientific_form(case: Case) -> None:
    for row in case.rows:
        if row.student:
            row.cells["roll"] = f"{int(row.student.roll):.5E}"
    case.causes.append(r"E\+11|scientific")


def rolls_guarded_as_text(case: Case) -> None:
    guard = case.rng.choice(['="{}"', "'{}", "\t{}"])
    for row in case.counted:
        row.cells["roll"] = guard.format(row.cells["roll"])


def stray_spaces(case: Case) -> None:
    for row in case.rng.sample(case.counted, 6):
        role = case.rng.choice(["roll", "name"])
        if isinstance(row.cells[role], str):
            row.cells[role] = case.rng.choice(["{} ", " {}", "{}\u00a0", "\u200b{}"]).format(row.cells[role])


def two_row_heading(case: Case) -> None:
    questions = [role for role in case.columns if re.fullmatch(r"Q\d+", role)]
    if questions:
        case.over = dict.fromkeys(questions, case.rng.choice(["Answers", "Question No.", "Part A (CO1, CO2)"]))
    elif case.rng.random() < 0.5:
        case.over = dict.fromkeys(case.columns, "Particulars of the student")
    else:
        for test in ("I", "II", "III"):
            case.add(test, test, lambda row: case.rng.randint(5, 20))
            case.over[test] = "Internal Assessment"


def banner_rows(case: Case) -> None:
    for banner in case.rng.sample(BANNERS, case.rng.randint(1, 2)):
        role = case.rng.choice([case.columns[0], "roll", "name"])
        case.rows.insert(case.rng.randrange(len(case.rows) - 1), Row({role: banner}))


def heading_repeated(case: Case) -> None:
    at = len(case.rows) // 2
    case.rows[at:at] = [Row({}), Row(dict(case.headings))]


def empty_rows(case: Case) -> None:
    for _ in range(3):
        case.rows.insert(case.rng.randrange(len(case.rows)), Row({}))


def title_rows(case: Case) -> None:
    chosen = sorted(case.rng.sample(range(len(TITLES)), case.rng.randint(2, len(TITLES))))
    case.above = [TITLES[at] for at in chosen]


def footer(case: Case) -> None:
    size = len(case.counted)
    footers: list[Grid] = [
        [["Faculty Advisor", "Principal"]],
        [["No. of students", size]],
        [["Boys", size - 5], ["Girls", 5], ["Strength", size]],
        [["Prepared by", "Verified by"], ["(A. Example)", "(B. Sample)"]],
        [["Note: Report corrections to the exam cell by 25/01/2027"]],
        [["Generated on 21-Jan-2027 10:15 by ERP"], ["Page 1 of 1"]],
        [["Sd/-"], ["Controller of Examinations"]],
        [["*** End of report ***"]],
        [["Date:", "Invigilator"]],
    ]
    case.below = [[]] * case.rng.randint(0, 2) + case.rng.choice(footers)


def side_by_side(case: Case) -> None:
    case.blocks = case.rng.choice([2, 2, 3])


def left_margin(case: Case) -> None:
    case.margin = case.rng.randint(1, 2)


def several_sheets(case: Case) -> None:
    case.workbook()
    case.sheets = case.rng.choice(["cover first", "empty first", "master first", "master last", "parts only"])
    if case.format != "ods" and case.rng.random() < 0.15:
        case.sheets = "hidden copy"
    case.mess[-1] += f" ({case.sheets})"


def workbook(case: Case) -> None:
    case.workbook()


def html_as_xls(case: Case) -> None:
    case.format = "html"


def text_dialect(case: Case) -> None:
    case.delimiter, case.encoding = case.rng.choice([(";", "utf-8-sig"), ("\t", "utf-16"), ("|", "utf-8")])


def _twelve_digits(case: Case) -> bool:
    return _first_digits(case) and len(who(case.counted[0]).roll) == 12


# A service writes its own headings and layout, so it touches all of these.
SERVICE = "roll-heading name-heading email-heading order phone parent office serial heading banner repeat empty "
SERVICE += "title footer blocks margin sheets guard mask"
ROLL_CELLS = [
    Mess(rolls_as_numbers, "roll format", 2, _first_digits),
    Mess(rolls_by_number_format, "roll format mask", 1.5, lambda case: not _twelve_digits(case)),
    Mess(rolls_in_scientific_form, "roll format name", 5, _twelve_digits),
    Mess(rolls_guarded_as_text, "roll format guard", 0.6),
    Mess(stray_spaces, "roll"),
]
LAYOUTS = [
    Mess(roll_heading, "roll-heading", 3),
    Mess(name_heading, "name-heading", 2),
    Mess(email_heading, "email-heading"),
    Mess(name_in_two_columns, "name-heading name", 0.7),
    Mess(name_before_roll, "order name-heading", 0.5),
    Mess(phone_column, "phone"),
    Mess(other_people_column, "parent", 1.5),
    Mess(office_columns, "office"),
    Mess(serial_column, "serial", 2),
    Mess(two_row_heading, "heading", 1.5),
    Mess(banner_rows, "banner", 1.5),
    Mess(heading_repeated, "repeat", 0.7),
    Mess(empty_rows, "empty", 0.5),
    Mess(title_rows, "title", 2),
    Mess(footer, "footer", 2),
    Mess(side_by_side, "blocks repeat heading", 1.5, lambda case: "Q1" not in case.columns),
    Mess(left_margin, "margin", 0.5),
    Mess(several_sheets, "sheets format", 2),
]
FORMATS = [Mess(workbook, "format", 2), Mess(html_as_xls, "format"), Mess(text_dialect, "format")]
