"""What the tests share: a small template to vary, and ways to run commands and read their files."""

import csv
import json
from datetime import datetime, timedelta
from pathlib import Path

import pypdfium2
from click.testing import CliRunner

from gatesmith.bank.template import Template
from gatesmith.cli import cli
from gatesmith.files.yamlfile import parse_yaml

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"
# Worked examples whose results were computed apart from gatesmith. `textbook` holds values as books print them.
CATALOGUE = {entry["id"]: entry for entry in map(json.loads, (DATA / "catalogue.jsonl").read_text().splitlines())}

ROD = """\
id: rod
title: Stress in a rod
topic: practice
givens:
  P: {unit: kN, from: 10, to: 90, step: 1}
  d: {unit: mm, from: 20, to: 40, step: 1}
require:
  - sigma <= 200
steps:
  A:
    say: Area
    is: pi * d^2 / 4
    unit: mm^2
  sigma:
    say: Stress
    is: P / A
    unit: MPa
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
  no-pi:
    step: A
    is: d^2 / 4
    why: You left out $pi$.
questions:
  - ask: sigma
    marks: 2
    text: A rod of diameter {{ d }} carries {{ P }}. Find the stress.
"""


class Clock:
    """Stands still at noon on 1 January 2027 until a test moves it."""

    def __init__(self):
        self.now = datetime(2027, 1, 1, 12).timestamp()

    def __call__(self):
        return self.now

    def wait(self, **span):
        self.now += timedelta(**span).total_seconds()


def changed(source, *swaps):
    for old, new in zip(swaps[::2], swaps[1::2], strict=True):
        assert old in source, old
        source = source.replace(old, new, 1)
    return source


def template(*swaps, source=ROD):
    return Template(parse_yaml(changed(source, *swaps), "rod.yaml"))


def run(*arguments, ok=True, typed=None):
    """Run a command. An exception that is not an exit would be a traceback, and fails the test."""
    result = CliRunner().invoke(cli, [str(each) for each in arguments], typed, catch_exceptions=False)
    assert (result.exit_code == 0) == ok, result.output
    return result


def read_csv(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows, encoding="utf-8", **dialect):
    with Path(path).open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def pdf_pages(path):
    document = pypdfium2.PdfDocument(Path(path).read_bytes())
    return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def right_answers(folder):
    """For each paper, an answer to each question, taken from key.csv as a teacher would."""
    answers = {}
    for row in read_csv(folder / "key.csv"):
        answers.setdefault(row["paper"], []).append(row["key"].split(" to ")[0])
    return answers
