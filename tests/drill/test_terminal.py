import json
import re
import signal
import subprocess
import sys

import pytest
from support import read_csv, run

DRILL = ["drill", "--template", "soderberg-fos", "--type", "nat", "--seed", "1"]


def attempts(*flags):
    return json.loads(run("progress", "--json", *flags).stdout)["attempts"]


def test_piped_answers_with_a_hint_and_an_unreadable_one(tmp_path):
    shown = run(*DRILL, "-n", 1, "--profile", "scout", typed="s\n").stdout
    key = re.search(r"Answer: ([\d.]+)\.", shown)[1]
    said = run(*DRILL, "-n", 2, typed=f"\ufeffh\n=1+\n{key}\n-99\n").stdout
    assert re.findall(r"could not be read|Correct\.|Wrong\.|1 of 2 right", said) == [
        "could not be read", "Correct.", "Wrong.", "1 of 2 right",
    ]  # fmt: skip
    assert (attempts(), attempts("--profile", "scout")) == (2, 1)
    assert "fatigue" in run("progress", "--export", tmp_path / "h.csv").stdout
    rows = [(row["raw"], row["verdict"], row["hints"]) for row in read_csv(tmp_path / "h.csv")]
    assert rows == [(key, "correct", "1"), ("-99", "wrong", "0")]


@pytest.mark.parametrize("typed", ["", "q\n"])
def test_leaving_at_once(typed):
    assert "No questions were answered" in run("drill", typed=typed).stdout and attempts() == 0


def waiting_at_the_second_question():
    process = subprocess.Popen(
        [sys.executable, "-m", "gatesmith", *DRILL],
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace",
    )  # fmt: skip
    process.stdin.write("1\n")
    process.stdin.flush()
    assert any(line.startswith("Question 2") for line in process.stdout)
    return process


def test_two_drills_at_once_and_a_kill_lose_nothing():
    for process in [waiting_at_the_second_question(), waiting_at_the_second_question()]:
        process.kill()
        process.communicate()
    assert attempts() == 2


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_leaves_with_a_summary():
    process = waiting_at_the_second_question()
    process.send_signal(signal.SIGINT)
    said = process.stdout.read()
    assert process.wait() == 0 and "of 1 right" in said and "Traceback" not in said


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["drill", "--topic", "fatige"], "Did you mean fatigue?"),
        (["drill", "--template", "inclined-load-bracket"], "needs its figure"),
        (["drill", "--exam-date", "6/2/2027"], "year-month-day"),
        (["drill", "-n", "0"], "from 1 to"),
        (["progress", "--profile", "nobody"], "There is no profile"),
    ],
)
def test_bad_options(arguments, message):
    assert message in run(*arguments, ok=False).stderr
