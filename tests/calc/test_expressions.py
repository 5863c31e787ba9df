import math
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gatesmith import GatesmithError
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.evaluate import EXACT, evaluate, find_root
from gatesmith.calc.parse import parse
from gatesmith.calc.rounding import fixed, to_figures
from gatesmith.calc.units import parse_unit
from gatesmith.mechanics import formulas
from gatesmith.mechanics.fatigue import soderberg_fos

UNITS = {name: parse_unit(unit) for name, unit in {"P": "kW", "N": "rpm", "d": "mm", "T": "N*m", "k": ""}.items()}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3 * 4^2", 50), ("-2^2", -4), ("2^3^2", 512), ("E * e + I / N", 2 * 3 + 4 / 5),
        ("1 if 1 < e < 2 else 7", 7), ("min(E, e, 1)", 1), ("5 mm*E", 0.01), ("2 kN*m", 2000),
        ("0.1 + 0.2 - 0.3", 0), ("cos(90 degree)", 0), ("atan2(-0.0, -1)", math.pi), ("cbrt(-8)", -2),
        ("9^9^9^9", math.inf),
    ],
)  # fmt: skip
def test_values(text, value):
    names = {"E": np.array(2.0), "e": np.array(3.0), "I": np.array(4.0), "N": np.array(5.0)}
    assert float(evaluate(parse(text), names)) == pytest.approx(value, abs=0)


@pytest.mark.parametrize(
    "text",
    ["open('x')", "d.real", "[d]", "lambda: 1", "d // 2", "(x := 1)", "1,5", "log(2)", "sqrt(1, 2)", "1e999", "1j",
     "True", "2 d", "", "(" * 300 + "1" + ")" * 300, "-" * 900 + "1", "soderberg_fos(1)"],
)  # fmt: skip
def test_anything_else_is_refused(text):
    with pytest.raises(GatesmithError):
        parse(text, formulas())


def test_nested_formulas_cannot_grow_without_limit():
    text = "k"
    for _ in range(30):
        text = f"von_mises({text}, 1, 2)"
    with pytest.raises(GatesmithError, match="Split it into steps"):
        parse(text, formulas())


@pytest.mark.parametrize(("text", "unit"), [("T / d^3", "MPa"), ("P / angular_speed(N)", "N*m"), ("sqrt(d^2)", "m")])
def test_right_dimensions_pass(text, unit):
    assert check_unit(parse(text, formulas()), parse_unit(unit), UNITS) is None


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("T / d^2", "MPa", "gives a quantity in N/mm"),
        ("d + 5", "mm", "give a number its unit"),
        ("60 * P / (2 * pi * N)", "N*m", "angular_speed"),
        ("ln(d)", "", "plain number"),
        ("d^k", "mm", "fixed power"),
        ("D", "mm", "Did you mean d"),
    ],
)
def test_wrong_dimensions_are_explained(text, unit, message):
    with pytest.raises(GatesmithError, match=message):
        check_unit(parse(text), parse_unit(unit), UNITS)


def test_roots_of_a_batch():
    roots = find_root(parse("x^3 = a"), "x", (1e-9, 1e9), {"a": np.array([8.0, 1e-9, -1.0])}, EXACT)
    np.testing.assert_allclose(roots, [2, 1e-3, np.nan], rtol=1e-12)


@given(st.decimals(-9999, 9999, places=3))
def test_halves_round_away_from_zero(value):
    expected = value.quantize(Decimal("0.01"), ROUND_HALF_UP)
    assert fixed(float(value), 2) == f"{expected + 0:f}"


def test_significant_figures():
    assert to_figures(np.array([1.2345, -98765.0, 0.0]), 4).tolist() == pytest.approx([1.235, -98770, 0])


def test_a_formula_takes_arrays_and_enforces_its_range():
    np.testing.assert_allclose(soderberg_fos(np.array([50.0, 100.0]), 100, 200, 400), [2, 4 / 3])
    with pytest.raises(GatesmithError, match="Se > 0"):
        soderberg_fos(50, 100, Se=-200, Syt=400)


@pytest.mark.parametrize("name", [*"ACFHLPSTtd", "Hz", "mol", "ms", "mA", "Nt", "kgm", "St", "ft", "day"])
def test_a_name_after_a_quantity_stays_a_name(name):
    assert parse(f"3 mm*{name} + 1 N*m/{name}^2 if 0 < 1 else 0").names == {name}


@pytest.mark.parametrize(
    ("text", "value"),
    [("2 kHz", 2000), ("1 atm", 101325), ("2 L/min", 2e-3 / 60), ("10 mmH2O", 98.0665), ("2 Nmm", 2e-3),
     ("8.314 [kJ/(kmol*K)]", 8.314), ("2 * 5 [W/m2K]", 10), ("0 if 1 > 2 else 3 in", 0.0762)],
)  # fmt: skip
def test_numbers_with_units(text, value):
    assert float(evaluate(parse(text), {})) == pytest.approx(value)


def test_a_unit_taken_for_a_name_is_explained():
    with pytest.raises(GatesmithError, match="put the unit in brackets"):
        check_unit(parse("8.314 J/mol/K"), parse_unit("J/(mol*K)"), UNITS)
