"""Hertz against rad/s and rpm: a formula gives the right key or is refused."""

import math

import numpy as np
import pytest

from gatesmith import GatesmithError
from gatesmith.bank.steps import read_condition
from gatesmith.calc.dimensions import check_unit
from gatesmith.calc.evaluate import evaluate
from gatesmith.calc.parse import parse
from gatesmith.calc.units import parse_unit
from gatesmith.mechanics import formulas

GIVENS = {
    "f": (50, "Hz"), "fn": (0.1, "kHz"), "omega": (20, "rad/s"), "N": (300, "rpm"), "k": (800, "N/m"), "m": (2, "kg"),
    "T": (20, "ms"), "t": (3, "s"), "r": (0.5, "m"), "theta": (6, "rad"), "zeta": (0.6, ""), "R": (1, "kohm"),
    "C": (1, "uF"),
}  # fmt: skip
UNITS = {name: parse_unit(unit) for name, (_, unit) in GIVENS.items()}
VALUES = {name: np.array(value * UNITS[name].factor) for name, (value, _) in GIVENS.items()}
PI = math.pi


def key(text, unit):
    expr, unit = parse(text, formulas()), parse_unit(unit)
    check_unit(expr, unit, UNITS)
    return float(evaluate(expr, VALUES)) / unit.factor


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("omega / (2*pi)", "Hz", 10 / PI), ("sqrt(k/m) / (2*pi)", "Hz", 10 / PI), ("omega / 2 / pi", "Hz", 10 / PI),
        ("1/(2*pi) * sqrt(k/m)", "Hz", 10 / PI), ("0.5 / pi * omega", "Hz", 10 / PI), ("2*pi*f", "rad/s", 100 * PI),
        ("m * (2*pi*f)^2", "N/m", 2e4 * PI**2), ("4 * pi^2 * f^2 * m", "N/m", 2e4 * PI**2), ("1 / T", "Hz", 50),
        ("1 / f", "s", 0.02), ("f * t", "", 150), ("f * t", "cycle", 150), ("N", "Hz", 5), ("f", "rpm", 3000),
        ("2 * f / 4", "rpm", 1500), ("angular_speed(f)", "rad/s", 100 * PI), ("2*pi*f / omega", "", 5 * PI),
        ("f / fn", "", 0.5), ("N / f", "", 0.1), ("r * cos(2*pi*f*t)", "m", 0.5), ("2*pi*f*r", "m/s", 50 * PI),
        ("per_rev(f) * r", "m/s", 25), ("f * sqrt(1 - zeta^2)", "Hz", 40), ("1 / (2*pi*R*C)", "Hz", 500 / PI),
        ("f * (1 + zeta / (2*pi))", "Hz", 50 + 15 / PI), ("omega * 1 cycle", "Hz", 20), ("2*pi*f*t", "rad", 300 * PI),
        ("omega / (2*pi) * 1 rev", "Hz", 10 / PI), ("f if 2*pi*f > omega else 0", "Hz", 50), ("1 / omega", "s", 0.05),
        ("angular_speed(N) / (2*pi)", "Hz", 5), ("k - m * (2*pi*f)^2", "N/m", 800 - 2e4 * PI**2),
        ("2*pi / omega if f > 1 Hz else t", "s", PI / 10), ("1 / (2*pi*sqrt(m/k))", "Hz", 10 / PI),
        ("f * cos(2*pi*t/T)", "Hz", 50), ("1 / (2*pi*f*C)", "ohm", 1e4 / PI),
    ],
)  # fmt: skip
def test_what_an_engineer_writes_gives_the_key(text, unit, value):
    assert key(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("omega", "Hz"), ("sqrt(k/m)", "Hz"), ("f", "rad/s"), ("m * f^2", "N/m"), ("f / omega", ""), ("sin(f * t)", ""),
        ("exp(-zeta * f * t)", ""), ("f * t", "rad"), ("2*pi*f", "Hz"), ("f / (2*pi)", "Hz"), ("2*pi / T", "Hz"),
        ("2*pi / f", "s"), ("2*pi*omega", "Hz"), ("theta / t", "Hz"), ("f + omega", "Hz"), ("f * r", "m/s"),
        ("1 / (R*C)", "Hz"), ("angular_speed(N)", "Hz"), ("angular_speed(f)", "Hz"), ("m * 2*pi*f^2", "N/m"),
        ("sqrt(k / (pi * m))", "Hz"), ("f if f > omega else 0", "Hz"), ("1 / (1 - (omega/f)^2)", ""),
    ],
)  # fmt: skip
def test_a_slip_of_two_pi_is_refused(text, unit):
    with pytest.raises(GatesmithError, match=r"Write omega / \(2\*pi\)"):
        key(text, unit)


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("2*pi*N/60", "rad/s", "angular_speed"), ("60*omega/(2*pi)", "rpm", "1 rev"), ("N / 60", "Hz", "twice"),
        ("60 * f", "rpm", "twice"), ("120 * f / 4", "rpm", "twice"), ("2*pi*N/60 / (2*pi*f)", "", "twice"),
        ("angular_speed(omega)", "rad/s", "used as it is"), ("k / m", "Hz", "do not agree"),
    ],
)  # fmt: skip
def test_other_slips_are_refused(text, unit, message):
    with pytest.raises(GatesmithError, match=message):
        key(text, unit)


@pytest.mark.parametrize("text", ["5 < f < 80", "2*pi*f > omega", "f > 1 / T", "N < f", "k = m * (2*pi*f)^2"])
def test_conditions_on_a_frequency(text):
    assert read_condition(text, UNITS).is_condition
