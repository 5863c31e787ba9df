import pint
import pytest

from gatesmith import GatesmithError
from gatesmith.calc.units import conversion, parse_unit, typed_units

ORACLE = pint.UnitRegistry()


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
    assert [unit.text for unit in typed_units("mpa")] == ["MPa"]
    assert {unit.text for unit in typed_units("mj")} == {"mJ", "MJ"}
    assert [unit.text for unit in typed_units("mJ")] == ["mJ"]


def test_a_template_must_spell_its_units():
    with pytest.raises(GatesmithError, match="Did you mean MPa"):
        parse_unit("Mpa")
