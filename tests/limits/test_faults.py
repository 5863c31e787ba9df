"""A kill, a full disk, a locked file, and awkward paths, consoles and pipes."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from support import right_answers, run, write_csv

import gatesmith

GATESMITH = [sys.executable, "-m", "gatesmith"]
# Each prelude runs in the process, before the command.
KILLED = "import os, gatesmith.files.output as output; output._swap = lambda *_: os._exit(9)"
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))"


@pytest.fixture
def quiz(tmp_path):
    folder = tmp_path / "प्रश्न quiz é"
    gatesmith.generate(folder, templates=["soderberg-fos", "sn-life"], seed=1)
    write_csv(folder / "a b.csv", [["roll", "name", "Q1", "Q2"], ["1", "Zoë 李", *right_answers(folder)["P1"]]])
    gatesmith.grade(folder, folder / "a b.csv")
    write_csv(folder / "other.csv", [["roll", "Q1", "Q2"], ["2", "A", "B"]])
    return folder


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file() and ".writing-" not in str(file)}


def jobs(quiz):
    return [["generate", "-o", quiz, "--seed", "2", "-n", "2", "--force"], ["grade", quiz, quiz / "other.csv"]]


@pytest.mark.parametrize(("prelude", "status", "message"), [(KILLED, 9, ""), (FULL_DISK, 1, "Make room on the disk")])
def test_the_earlier_exam_and_results_stay_whole(quiz, prelude, status, message):
    if prelude == FULL_DISK:
        pytest.importorskip("resource", reason="Windows has no caps on a process")
    before = contents(quiz)
    for job in jobs(quiz):
        script = f"{prelude}\nfrom gatesmith.cli import main; main()"
        done = subprocess.run([sys.executable, "-B", "-c", script, *job], capture_output=True, encoding="utf-8")
        assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (status, True, False)
        assert contents(quiz) == before
    run("grade", quiz, quiz / "a b.csv")


@pytest.mark.parametrize(("job", "locked"), [(0, "key.csv"), (1, "scores.csv"), (1, "results.xlsx")])
def test_a_file_that_a_spreadsheet_has_open(quiz, monkeypatch, job, locked):
    """Windows refuses to move such a file, or to move another on to it."""
    before, replace = contents(quiz), Path.replace

    def refusing(source, target):
        if any(each.name == locked and each in before for each in (source, target)):
            raise PermissionError(13, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    said = run(*jobs(quiz)[job], ok=False).stderr
    assert f"{locked} cannot be written" in said and "Close the file" in said and contents(quiz) == before


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "latin-1"])
def test_a_console_that_is_not_utf8(quiz, encoding):
    for job in (["show", "plane-stress-transformation"], ["grade", quiz, quiz / "a b.csv"], ["drill", "-n", "1"]):
        environment = os.environ | {"PYTHONIOENCODING": encoding}
        done = subprocess.run([*GATESMITH, *job], input=b"\xff\ns\n", capture_output=True, env=environment)
        assert (done.returncode, done.stderr) == (0, b"")
        assert job[0] != "show" or re.search("sigma|σ", done.stdout.decode(encoding))


@pytest.mark.parametrize("job", [["list"], ["drill"]])
def test_a_closed_pipe(job):
    process = subprocess.Popen(
        [*GATESMITH, *job], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )
    process.stdout.close()
    assert process.stderr.read() == b"" and process.wait() == 1
