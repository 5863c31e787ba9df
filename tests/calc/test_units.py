import subprocess
import sys

import pint
import pytest

from gatesmith import GatesmithError
from gatesmith.calc.unit_table import ATOMS
from gatesmith.calc.units import conversion, find_unit, parse_unit, typed_units

ORACLE = pint.UnitRegistry()
# Where pint's name differs. Its hertz is 1/s, which it takes for rad/s, and its calorie is the chemist's.
IN_PINT = {
    "microstrain": "um/m", "degC": "delta_degC", "mmH2O": "mmH2O", "mH2O": "meter_H2O", "PS": "metric_horsepower",
    "TR": "refrigeration_ton", "rev": "turn", "cpm": "rpm", "mbar": "millibar",
    **{f"{prefix}cal": f"{prefix}cal_it" for prefix in ("", "k", "M", "G")},
    **{f"{prefix}Hz": f"{prefix}Hz*turn" for prefix in ("", *"pnumkMGT")},
}  # fmt: skip
BASES = ("N", "m", "s", "K", "turn", "V", "mol")
PREFIXES = {"p": "pico", "n": "nano", "u": "micro", "m": "milli", "k": "kilo", "M": "mega", "G": "giga", "T": "tera"}
SI = {
    "m": "meter", "g": "gram", "s": "second", "A": "ampere", "K": "kelvin", "mol": "mole", "rad": "radian",
    "Hz": "hertz", "N": "newton", "Pa": "pascal", "J": "joule", "W": "watt", "C": "coulomb", "V": "volt", "F": "farad",
    "ohm": "ohm", "S": "siemens", "Wb": "weber", "T": "tesla", "H": "henry",
}  # fmt: skip


@pytest.mark.parametrize("name", sorted(set(ATOMS) - {"degF"}))
def test_every_unit_agrees_with_pint(name):
    unit = parse_unit(name)
    base = "*".join(f"{base}**{power}" for base, power in zip(BASES, unit.dimension, strict=True) if power)
    assert unit.factor == pytest.approx(ORACLE.Quantity(1, IN_PINT.get(name, name)).to(base).magnitude, rel=1e-9, abs=0)
    assert unit.text == name
    assert conversion(parse_unit(unit.printed), unit) == pytest.approx(1)


@pytest.mark.parametrize(("sign", "word"), SI.items())
def test_every_prefix_in_signs_and_in_words(sign, word):
    for prefix, spelt in PREFIXES.items():
        expected = ORACLE.Quantity(1, spelt + word).to(word).magnitude
        for text in (prefix + sign, spelt + word, *(("µ" + sign, "mu" + sign) if prefix == "u" else ())):
            assert conversion(parse_unit(text), parse_unit(sign)) == pytest.approx(expected, abs=0), text


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("kJ/(kg*K)", "kJ/(kg·K)"), ("kJ/kg.K", "kJ/(kg·K)"), ("kJ/kgK", "kJ/(kg·K)"), ("W/m2K", "W/(m²·K)"),
        ("W/mK", "W/(m·K)"), ("J/molK", "J/(mol·K)"), ("kg/kmol", "kg/kmol"), ("m^2/s", "m²/s"), ("Ns/m", "N·s/m"),
        ("Pa*s", "Pa·s"), ("kgm2", "kg·m²"), ("kmph", "km/h"), ("lpm", "L/min"), ("kohm", "kΩ"), ("uF", "µF"),
        ("mmH2O", "mm of water"), ("mm of Hg", "mmHg"), ("Nm", "N·m"), ("Nmm", "N·mm"), ("kVA", "kV·A"),
    ],
)  # fmt: skip
def test_units_print_as_in_a_textbook(text, printed):
    unit = parse_unit(text)
    assert (unit.printed, parse_unit(unit.text)) == (printed, unit)


@pytest.mark.parametrize(
    ("ours", "theirs", "target"),
    [
        ("kN", "kN", "N"), ("kgf", "kgf", "N"), ("GPa", "GPa", "MPa"), ("bar", "bar", "kPa"),
        ("N/mm2", "N/mm**2", "MPa"), ("N/mm²", "N/mm**2", "Pa"), ("N per sq mm", "N/mm**2", "Pa"),
        ("kNm", "kN*m", "N*mm"), ("N-m", "N*m", "kN*m"), ("kN.m", "kN*m", "J"), ("N·mm", "N*mm", "N*m"),
        ("kJ/m^3", "kJ/m**3", "kPa"), ("cm^4", "cm**4", "mm^4"), ("kN/m^3", "kN/m**3", "N/mm^3"),
        ("deg", "degree", "rad"), ("°", "degree", "mrad"), ("rpm", "rpm", "rad/s"), ("rad/s", "rad/s", "rpm"),
        ("kW", "kW", "N*m/s"), ("cP", "cP", "Pa*s"), ("tonne", "tonne", "kg"), ("kg*m/s^2", "kg*m/s**2", "N"),
        ("µm", "um", "mm"), ("litre", "liter", "mm^3"), ("h", "hour", "min"), ("N m^-2", "N/m**2", "MPa"),
    ],
)  # fmt: skip
def test_conversions_agree_with_pint(ours, theirs, target):
    expected = ORACLE.Quantity(1, theirs).to(target).magnitude
    assert conversion(parse_unit(ours), parse_unit(target)) == pytest.approx(expected)


@pytest.mark.parametrize(("source", "target"), [("mm", "MPa"), ("N", "N*m"), ("degree", ""), ("rpm", "1/s")])
def test_unlike_units_do_not_convert(source, target):
    assert conversion(parse_unit(source), parse_unit(target)) is None


def test_capitals_are_free_unless_they_decide_the_size():
    assert typed_units("mpa")[0][0].text == "MPa"
    assert {unit.text for unit in typed_units("mj")[0]} == {"mJ", "MJ"}
    assert [unit.text for unit in typed_units("mJ")[0]] == ["mJ"]


@pytest.mark.parametrize(
    ("text", "message"), [("Mpa", "Did you mean MPa"), ("degF", "Use degC"), ("dB", "not a known")]
)
def test_a_template_must_spell_its_units(text, message):
    with pytest.raises(GatesmithError, match=message):
        parse_unit(text)


def test_the_word_in_is_no_inch_in_a_sentence():
    assert (find_unit("in"), parse_unit("in").text) == (None, "inch")


def test_pint_is_not_needed_to_run():
    subprocess.run(
        [sys.executable, "-c", "import sys, gatesmith.calc.units; assert 'pint' not in sys.modules"], check=True
    )
