"""Past each limit comes a clear refusal, in a process that is capped at 1 GB and 20 seconds of processor time."""

import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table
from support import ROD, changed

import gatesmith

resource = pytest.importorskip("resource", reason="Windows has no caps on a process")


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2**30,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    done = subprocess.run(
        [sys.executable, "-m", "gatesmith", *map(str, arguments)],
        capture_output=True, encoding="utf-8", preexec_fn=cap, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )  # fmt: skip
    assert "Traceback" not in done.stderr
    return done.returncode, done.stdout + done.stderr


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
MANY_STEPS = "steps:\n" + "".join(f"  s{n}: {{say: x, root: s{n}^3 = {n + 1}}}\n" for n in range(4000))
TEMPLATES = {
    "size": (ROD + "#" * 600_000, "limit of 500 kB"),
    "nesting": ("a: " + "[" * 100_000, "20 levels"),
    "aliases": (LAUGHS, "counting each alias"),
    "steps": (changed(ROD, "steps:\n", MANY_STEPS), "limit of 100 entries"),
    "grid": (changed(ROD, "step: 1}", "step: 1e-9}"), "more than 20,000 values"),
    "depth": (changed(ROD, "P / A", "P / A" + " * (1" * 70 + ")" * 70), "too deeply nested"),
    "expansion": (changed(ROD, "P / A", "von_mises_plane(" * 30 + "P / A" + ", 0)" * 30), "too long"),
    "power of a unit": (changed(ROD, "P / A", "P^99999999"), "at most 12"),
    "powers of powers": (changed(ROD, "P / A", "(" * 40 + "P" + "^12)" * 40), "multiply to more than 48"),
    "tower": (changed(ROD, "P / A", "P / A * 9^9^9^9"), "Too few draws"),
    "loop": (changed(ROD, "A rod", "A {% for i in range(10**9) %}x{% endfor %}"), "Text may hold only"),
    "repetition": (changed(ROD, "A rod", "A {{ 'x' * 10**10 }}"), "Text may hold only"),
    "output": (
        changed(ROD, "givens:", f"givens:\n  w: {{choose: [{'x' * 1000}]}}", "A rod", "A " + "{{ w }}" * 100),
        "longer than 20,000 characters",
    ),
}


@pytest.mark.parametrize("name", TEMPLATES)
def test_templates(tmp_path, name):
    source, message = TEMPLATES[name]
    (tmp_path / "t.yaml").write_text(source)
    status, said = capped("check", tmp_path / "t.yaml")
    assert status == 1 and message in said and "t.yaml" in said


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--papers", 10**9], "from 1 to 20,000 papers"),
        (["-n", 10**9], "at most 500 questions"),
        (["-n", 30, "--papers", 20_000], "the limit is 500,000"),
    ],
)
def test_exams(tmp_path, options, message):
    status, said = capped("generate", "-o", tmp_path / "quiz", *options)
    assert status == 1 and message in said and not (tmp_path / "quiz").exists()


def huge_file(path):
    with path.open("wb") as file:
        file.truncate(3 * 2**30)


def bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.xml", "w") as part,
    ):
        for _ in range(31):
            part.write(bytes(10**7))


def far_cell(path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "roll"
    book.save(path)


def far_cells(path):
    book = xlwt.Workbook()
    for name in range(50):
        sheet = book.add_sheet(str(name))
        sheet.write(0, 0, "roll")
        sheet.write(65535, 255, "roll")
    book.save(path)


def wide_cells(path):
    path.write_text("<table>" + "<tr><td colspan=2000>1<td>2" * 6000)


def repeated_cell(path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="a")
    sheet.addElement(row := table.TableRow(numberrowsrepeated=10**6))
    row.addElement(table.TableCell(valuetype="float", value=1, numbercolumnsrepeated=10**4))
    book.spreadsheet.addElement(sheet)
    book.save(str(path))


def holding(text):
    return lambda path: path.write_text("roll,Q1\n" + text)


@pytest.mark.parametrize(
    ("name", "write", "status", "message"),
    [
        ("a.csv", huge_file, 1, "limit of 100,000 kB"),
        ("a.csv", holding("1,2\n" * 1_300_000), 1, "limit of 10,000,000 cells"),
        ("a.csv", holding("1," + "9" * 10**6), 1, "row 2: a cell is far too long"),
        ("a.csv", holding("1," + "1 0" * 30_000), 0, "is unreadable"),
        ("a.xlsx", bomb, 1, "unpacks to more than 300 MB"),
        ("a.xlsx", far_cell, 1, "spans more than 10,000,000 cells"),
        ("a.xls", far_cells, 1, "spans more than 10,000,000 cells"),
        ("a.xls", wide_cells, 1, "spans more than 10,000,000 cells"),
        ("a.ods", repeated_cell, 1, "spans more than 10,000,000 cells"),
    ],
)
def test_answer_files(tmp_path, name, write, status, message):
    gatesmith.generate(tmp_path, templates=["soderberg-fos"], types=["nat"])
    write(tmp_path / name)
    returned, said = capped("grade", tmp_path, tmp_path / name)
    assert returned == status and message in said
