"""Readings of temperature and differences are two things."""

import pytest
from support import run, template

import gatesmith
from gatesmith.exam.sampling import sample
from gatesmith.exam.stored import Marking
from gatesmith.grading.marking import mark

GAS = """
id: gas
title: Gas
topic: practice
givens:
  T1: {unit: degC, from: 20, to: 60, step: 1}
  T2: {unit: degC, from: 300, to: 460, step: 10}
  Tk: {unit: K, from: 500, to: 600, step: 10}
  dT: {unit: degC, from: 5, to: 15, step: 1}
  m: {unit: kg, from: 1, to: 9, step: 1}
  c: {unit: J/(kg*K), choose: [287]}
  U: {unit: kJ, from: 100, to: 200, step: 10}
steps:
  x: STEP
questions:
  - {ask: x, text: Find it.}
"""


def with_step(step):
    return template("STEP", f"{{{step}}}", source=GAS)


@pytest.mark.parametrize(
    ("step", "mend"),
    [
        ("is: T2, unit: K", "(T2 + 273.15 K)"), ("is: T2 / T1", "(T1 + 273.15 K)"), ("is: 1 - T1 / Tk",
         "(T1 + 273.15 K)"),
        ("is: m * c * T2, unit: J", "(T2 + 273.15 K)"), ("is: T1 * 2^0.4, unit: degC", "(T1 + 273.15 K)"),
        ("is: Tk, unit: degC", "'- 273.15 K'"), ("is: Tk - T1, unit: K", "273.15"), ("is: T2 - Tk, unit: degC",
         "273.15"),
        ("is: (T1 + 273 K) * 2^0.4, unit: degC", "273.15"), ("is: U / (m * c), unit: degC", "'- 273.15 K'"),
        ("is: (T2^4 - T1^4) / Tk^4", "273.15"), ("is: 1 if T2 > Tk else 0", "273.15"),
        ("is: 1 if Tk > 250 degC else 0", "one of the two"),
        ("is: Tk + 273.15 K, unit: K", "twice"), ("is: T1 + 273.15 K, unit: degC", "273.15"),
        ("is: T2 - T1 + 273.15 K, unit: K", "273.15"), ("is: Tk - 20 degC, unit: K", "one of the two"),
        ("root: x * m * c = U * T2 / Tk, unit: K", "273.15"),
    ],
)  # fmt: skip
def test_a_formula_that_needs_kelvin_is_caught(step, mend):
    (doubt,) = with_step(step).doubts()
    assert "line 14" in doubt and mend in doubt


@pytest.mark.parametrize(
    ("step", "kind"),
    [
        ("is: T2 + 273.15 K, unit: K", "reading"), ("is: Tk - 273 K, unit: degC", "reading"),
        ("is: (T2 + 273 K) / (T1 + 273 K)", None), ("is: T2 - T1, unit: K", "difference"),
        ("is: T1 + dT, unit: degC", "reading"), ("is: (T1 + T2) / 2, unit: degC", "reading"),
        ("is: (m * T1 + 2 kg * T2) / (m + 2 kg), unit: degC", "reading"), ("is: m * c * (T2 - T1), unit: J", None),
        ("is: m * c * dT, unit: J", None), ("is: m * c * (T2 - 20 degC), unit: J", None), ("is: 2 * dT, unit: degC",
         "difference"),
        ("is: (T1 + 273.15 K) * 2^0.4 - 273.15 K, unit: degC", "reading"), ("is: exp(T1 / 1 degC / 50)", None),
        ("is: U / (m * c), unit: degC, temperature: difference", "difference"), ("is: 1 if T2 > 400 else 0", None),
        ("is: U / (m * c) - 273.15 K, unit: degC", "reading"), ("is: Tk * 2^0.4, unit: K", "reading"),
        ("root: m * (x - T1) = 2 kg * (T2 - x), unit: degC", "reading"),
    ],
)  # fmt: skip
def test_sound_formulas_pass(step, kind):
    made = with_step(step)
    assert (made.doubts(), made.temperatures.kinds.get("x")) == ([], kind)


def test_check_fails_and_generate_warns(tmp_path):
    text = GAS.replace("STEP", "{is: T2 / T1}").replace("Find it.", "'Divide {{ T2 }} by {{ T1 }}.'")
    (tmp_path / "gas.yaml").write_text(text)
    assert "takes T1 and T2 in °C as if" in run("check", tmp_path, ok=False).stdout
    assert "A key may be wrong" in gatesmith.generate(tmp_path / "q", templates=["gas"], banks=[tmp_path]).notes[0]


@pytest.mark.parametrize(
    ("id", "ask", "right", "wrong"),
    [
        ("free-thermal-expansion", "T_close",
         "{C} degrees|{C}°|{C} deg C|{C} C|{C} oC|{C} degree celsius|{K} K|{K} kelvin", "{C} K|{K} °C"),
        ("restrained-bar-thermal-stress", "rise", "{C} K|{C} °C|{C}°", "{K} K"),
    ],
)  # fmt: skip
def test_typed_temperatures(bank, id, ask, right, wrong):
    ((posed,),) = sample(bank[id], bank[id].questions[ask], "nat", [1])
    values = {"C": f"{posed.draw.value:.2f}", "K": f"{posed.draw.value + 273.15:.2f}"}
    for verdict, typed in (("correct", right), ("wrong", wrong)):
        for raw in typed.format(**values).split("|"):
            assert mark(posed.slot, posed.draw, raw, Marking(), pose=lambda: posed).verdict == verdict, raw


def test_solve_takes_a_reading_in_kelvin():
    said = run("solve", "free-thermal-expansion", "alpha=1e-5", "T1=293.15K", "T2=70", "--json").stdout
    assert '"delta_T": 50.0' in said
