"""The wrong options that a template does not spell out, against values that are worked here by hand."""

import math

import pytest
from support import template

from gatesmith.content.plain import plain
from gatesmith.exam.sampling import sample
from gatesmith.grading.diagnosis import explain

TIE = """
id: tie
title: A tie
topic: practice
givens:
  P: {unit: kN, from: 10, to: 90, step: 1}
  d: {unit: mm, from: 20, to: 60, step: 2}
  n: {from: 1.5, to: 2.5, step: 0.25}
steps:
  A: {is: pi * d^2 / 4, unit: mm^2}
  sigma: {is: P / A, unit: MPa}
  S: {is: n * sigma, unit: MPa}
mistakes:
  no-pi: {step: A, is: d^2 / 4, why: You lost π.}
  shared: {step: sigma, is: sigma / 3, why: You shared the load among three.}
questions:
  - {ask: S, text: "A tie of diameter {{ d }} carries {{ P }}. Find the strength for a factor of safety of {{ n }}."}
  - {ask: d, knowing: [sigma], text: "Find the diameter in which {{ P }} causes {{ sigma }}."}
"""


def drawn(question, *swaps):
    made = template(*swaps, source=TIE)
    return [parts[0] for parts in sample(made, made.questions[question], "mcq", range(200))]


def test_each_option_is_what_its_slips_give_and_says_so():
    seen = set()
    for posed in drawn("S"):
        P, d, n = (posed.draw.givens[name] for name in "Pdn")
        factors = {
            "no-pi": math.pi, "shared": 1 / 3, "d-as-radius": 1 / 4, "radius-for-d": 4,
            "stopped-at-sigma": 1 / n, "n-left-out": 1 / n, "n-inverted": 1 / n**2,
        }  # fmt: skip
        for option, source in zip(posed.draw.options, posed.draw.sources, strict=True):
            if source:
                wrong = n * 4000 * P / (math.pi * d**2) * math.prod(factors[name] for name in source.split(" + "))
                assert float(option) == pytest.approx(wrong, rel=0.006), source
                assert explain(posed.slot, source) == f"{source}: {plain(posed.why(source))}"
                assert plain(posed.why(source)).count("You ") == 1 + source.count("+")
                seen.add(source)
    assert seen >= factors.keys() and any("+" in source for source in seen)


def test_no_option_lies_outside_the_plausible():
    draws = drawn("S", "{ask: S,", "{ask: S, plausible: [20, 300], require: [60 < S < 150],")
    assert all(20 <= float(option) <= 300 for posed in draws for option in posed.draw.options)


def test_a_size_that_is_to_be_found_is_not_known_by_being_round():
    values = [posed.draw.value for posed in drawn("d")]
    assert sum(abs(value / 2 - round(value / 2)) < 0.05 for value in values) < 0.25 * len(values)
