"""The units in which a worked line puts its numbers."""

import pytest

from gatesmith.bank.template import Template
from gatesmith.exam.working import Working
from gatesmith.files.yamlfile import parse_yaml
from gatesmith.render.terminal import as_text


def worked(formula, unit, givens):
    values = {name: text.partition(" ") for name, text in givens.items()}
    listing = ", ".join(f"{name}: {{unit: '{each[2]}', choose: [{each[0]}]}}" for name, each in values.items())
    source = (
        f"id: t\ntitle: T\ntopic: practice\ngivens: {{{listing}}}\n"
        f"steps: {{x: {{say: X, is: '{formula}', unit: '{unit}'}}}}\nquestions: [{{ask: x, text: Find it.}}]\n"
    )
    template = Template(parse_yaml(source, "t.yaml"))
    return as_text(Working(template, {name: float(each[0]) for name, each in values.items()}, ["x"]).blocks())


@pytest.mark.parametrize(
    ("formula", "unit", "givens", "line"),
    [
        ("p * V", "kJ", {"p": "2 bar", "V": "30 L"}, "2 × 10⁵ Pa × 0.03 m³ = 6000 J = 6 kJ"),
        ("p * V", "J", {"p": "200 kPa", "V": "0.5 m^3"}, "Pa × 0.5 m³ = 10⁵ J"),
        ("m * c * dT", "kW", {"m": "120 kg/min", "c": "4.2 kJ/kg.K", "dT": "10 K"},
         "2 kg/s × 4200 J/(kg·K) × 10 K = 84000 W = 84 kW"),
        ("k * A * dT / L", "W", {"k": "2 W/mK", "A": "3 m^2", "dT": "10 K", "L": "200 mm"},
         "(2 W/(m·K) × 3 m² × 10 K)/(0.2 m) = 300 W"),
        ("v * d / nu", "", {"v": "2 m/s", "d": "50 mm", "nu": "100 cSt"}, "0.05 m)/(100 × 10⁻⁶ m²/s) = 1000"),
        ("rho * Q", "kg/h", {"rho": "1000 kg/m^3", "Q": "60 lpm"}, "0.001 m³/s = 1 kg/s = 3600 kg/h"),
        ("I * R", "V", {"I": "20 mA", "R": "100 ohm"}, "0.02 A × 100 Ω = 2 V"),
        ("P * t", "kWh", {"P": "2 kW", "t": "3 h"}, "2 kW × 3 h = 6 kWh"),
        ("sqrt(k/m) / (2*pi)", "Hz", {"k": "8 kN/m", "m": "20 kg"}, "(√((8000 N/m)/(20 kg)))/(2 π) = 3.183 Hz"),
        ("2*pi*f", "rad/s", {"f": "2 kHz"}, "2 π × 2000 Hz = 12566 rad/s"),
        ("N", "Hz", {"N": "300 rpm"}, "5 rev/s = 5 Hz"),
        ("1 / T", "Hz", {"T": "20 ms"}, "1/(0.02 s) = 50 Hz"),
        ("2 * sqrt(k * m)", "kN*s/m", {"k": "8 kN/m", "m": "20 kg"}, "800 N·s/m = 0.8 kN·s/m"),
    ],
)  # fmt: skip
def test_a_line_reads_as_in_a_textbook(formula, unit, givens, line):
    assert line in worked(formula, unit, givens)
