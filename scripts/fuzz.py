"""Fuzz one of our parsers with atheris, which CI does not install. Usage: fuzz.py TARGET [-max_total_time=60]

Only a GatesmithError may come out. Make a small test of each finding.
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["gatesmith"]):
    from gatesmith.bank.syllabus import shipped
    from gatesmith.bank.template import Template
    from gatesmith.calc.dimensions import dimension_of, with_implied_units
    from gatesmith.calc.evaluate import evaluate
    from gatesmith.calc.parse import parse
    from gatesmith.calc.units import conversion, parse_unit, typed_units
    from gatesmith.content.symbols import symbol
    from gatesmith.content.typeset import typeset
    from gatesmith.errors import GatesmithError
    from gatesmith.exam.blueprint import Blueprint, BlueprintSpec
    from gatesmith.exam.building import build_exam
    from gatesmith.exam.sampling import sample
    from gatesmith.exam.stored import Marking
    from gatesmith.files.yamlfile import parse_yaml
    from gatesmith.grading.answers import read_submissions
    from gatesmith.grading.marking import mark
    from gatesmith.mechanics import formulas
    from gatesmith.people.columns import Wanted
    from gatesmith.people.roster import read_roster
    from gatesmith.render.pdf.questions import solution_strips

from gatesmith import load_bank

SCRATCH = Path(tempfile.mkdtemp())
UNITS = {"a": parse_unit("mm"), "b": parse_unit("MPa"), "N": parse_unit("rpm"), "k": parse_unit("")}
QUESTIONS = ["plane-stress-transformation", "soderberg-fos", "fatigue-concepts", "sn-life", "hand-crank-design"]
EXAM = build_exam(Blueprint(BlueprintSpec(questions=QUESTIONS)), load_bank(), "1")


def expressions(data: bytes) -> None:
    expr = with_implied_units(parse(data.decode(errors="replace"), formulas()), UNITS)
    typeset(expr, symbol)
    dimension_of(expr, UNITS)
    evaluate(expr, dict.fromkeys(UNITS, 2.0))


def units(data: bytes) -> None:
    for unit in typed_units(data.decode(errors="replace")):
        conversion(unit, UNITS["N"]), conversion(UNITS["b"], unit), unit.printed


def answers(data: bytes) -> None:
    for slot, draw in zip(EXAM.slots, EXAM.papers[0].draws, strict=True):
        mark(slot, draw, data[1:].decode(errors="replace"), Marking(), (".", ",", "")[sum(data[:1]) % 3])


def tables(data: bytes) -> None:
    (SCRATCH / "a.csv").write_bytes(data)
    with suppress(GatesmithError):
        read_roster(SCRATCH / "a.csv")
    list(read_submissions(SCRATCH / "a.csv", Wanted(exam=EXAM), []))


def templates(data: bytes) -> None:
    template = Template(parse_yaml(data.decode(errors="replace"), "t.yaml"))
    for question in template.questions.values():
        for posed in sample(template, question, "mcq", [1])[0]:
            solution_strips(posed, 480)


LABELS = ",".join(slot.label for slot in EXAM.slots)
SEEDS = {
    expressions: ["sqrt(a^2 + 5 mm*a) if b > 3 and not k < 1 else max(a, 2e3 m)", "angular_speed(N) * atan2(a, a)^k"],
    units: ["kN.m/mm²", "N-mm^-2", "r.p.m."],
    answers: [" d = 1,00,000.5 x 10^-3 N/mm2", " 1 1/2e3°", " (A) 1.5; c", " 02-Mar"],
    tables: [
        f'Quiz\nRoll No.,Name,{LABELS}\n1,"a,b",2,3',
        "roll;question;answer\n1;Q1;3,5",
        "Timestamp,roll,a,a [Score]",
    ],
    templates: [file.read_text("utf-8") for file in shipped("problem_bank").rglob("s[on]*.yaml")],
}


def main() -> None:
    target = {each.__name__: each for each in SEEDS}[sys.argv.pop(1)]
    (corpus := SCRATCH / "corpus").mkdir()
    for at, seed in enumerate(SEEDS[target]):
        (corpus / str(at)).write_text(seed, "utf-8")

    def attempt(data: bytes) -> None:
        with suppress(GatesmithError):
            target(data)

    atheris.Setup([*sys.argv, "-timeout=10", f"-artifact_prefix={SCRATCH}/", str(corpus)], attempt)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
