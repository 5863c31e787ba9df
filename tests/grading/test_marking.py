from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import template

from gatesmith.calc.units import parse_unit
from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Marking, Slot
from gatesmith.grading.conversions import conversions
from gatesmith.grading.marking import mark
from gatesmith.grading.typed import read_number


def marked(raw, key, unit="", kind="NAT", decimal_mark=".", **draw):
    slot = Slot("Q1", 0, "t", "q", 0, "topic", kind, 2.0, unit, {"doubled": "You doubled it."})
    if kind == "NAT":
        draw = {"value": sum(map(float, key.split(" to "))) / 2 * 10 ** draw.get("scale", 0), "decimals": 2} | draw
    return mark(slot, Draw({}, key, **draw), raw, Marking(), decimal_mark)


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        (-5, "", ["−5", "-5", "- 5", "–5.0", "'-5"]),
        (5, "", ["+5", "5.", " 5 ", "５", "५", "=5", "Ans: 5", "5.0."]),
        (0.5, "", [".5", "0,5", "1/2", "½", "5e-1", "5×10⁻¹", "50%"]),
        (2500, "", ["2.5e3", "2.5 x 10^3", "2.5×10³", "2.5*10^3", "2.5E+03", "2,500", "2 500", "2500 cycles"]),
        (100000, "", ["1,00,000", "100,000", "10^5", "100,000.0", "100.000,0"]),
        (1.5, "", ["1,5", "3/2", "1 1/2", "1½"]),
        (120, "MPa", ["0.12 GPa", "120 N/mm2", "120 N/mm²", "120mpa", "σ = 120 MPa", "120 (MPa)", "1.2e8 Pa"]),
        (2000, "N*m", ["2000 N-m", "2000Nm", "2 kN.m", "2 KNm", "2e6 N mm", "2000 nm"]),
        (90, "degree", ["90°", "90 deg", "1.5707963267948966 rad", "90º"]),
        (300, "rpm", ["300 RPM", "5 rev/s", "300 r.p.m."]),
    ],
)
def test_ways_to_type_one_number(value, unit, typed):
    assert {raw: marked(raw, f"{value} to {value}", unit).verdict for raw in typed} == dict.fromkeys(typed, "correct")


@pytest.mark.parametrize(
    ("verdict", "typed"),
    [
        ("correct", ["45.6", "46", "46.00", "45.599999999999994"]),
        ("wrong", ["46.01", "45.59", "-45.8", "458", "45.8 mm", "0"]),
        ("blank", ["", "  ", "-", "--", "NA", "n/a", "—"]),
        ("unreadable", ["1/0", "nan", "inf", "1e999", "12 or 13", "45.6 to 46", "45.6-46", "4 5.8", "45..8", "B",
                        "45.8 bananas", "45.8?", "<46", "4_5.8", "9" * 500, "45,8,1", "--45.8"]),
    ],
)  # fmt: skip
def test_verdicts_against_a_band(verdict, typed):
    responses = {raw: marked(raw, "45.6 to 46.0", "MPa") for raw in typed}
    assert {raw: each.verdict for raw, each in responses.items()} == dict.fromkeys(typed, verdict)
    assert {each.marks for each in responses.values()} == {2 if verdict == "correct" else 0}


@pytest.mark.parametrize(
    ("raw", "key", "decimal_mark", "verdict"),
    [
        ("3,145", "3140 to 3150", ".", "correct"), ("3,145", "3.14 to 3.15", ",", "correct"),
        ("3,145", "3.14 to 3.15", ".", "unreadable"), ("3,145", "3140 to 3150", ",", "unreadable"),
        ("3,145", "3.14 to 3.15", "", "unreadable"), ("3,145", "7 to 8", "", "wrong"),
        ("3.145", "3140 to 3150", ".", "wrong"), ("3.145", "3140 to 3150", ",", "unreadable"),
        ("1,5", "15 to 15", ".", "wrong"),
    ],
)  # fmt: skip
def test_a_comma_is_never_guessed(raw, key, decimal_mark, verdict):
    assert marked(raw, key, decimal_mark=decimal_mark).verdict == verdict


@pytest.mark.parametrize("raw", ["7.05", "7.05e6", "7.05 x 10^6 mm^4", "7050000 mm4", "705 cm^4", "7.05 mm^4"])
def test_a_scaled_answer(raw):
    assert marked(raw, "6.98 to 7.13", "mm^4", scale=6).verdict == "correct"


@pytest.mark.parametrize(
    ("kind", "key", "raw", "verdict", "marks"),
    [
        *(("MCQ", "B", raw, "correct", 2) for raw in ("b", "(B)", "B.", "B)", "Option B")),
        ("MCQ", "B", "C", "wrong", Fraction(-2, 3)), ("MCQ", "B", "BC", "unreadable", 0),
        ("MCQ", "B", "E", "unreadable", 0), ("MCQ", "B", "2", "unreadable", 0), ("MCQ", "A", "NA", "blank", 0),
        *(("MSQ", "A;C", raw, "correct", 2) for raw in ("AC", "a, c", "C;A;", "A and C", "(a)(c)")),
        ("MSQ", "A;C", "A", "wrong", 0), ("MSQ", "A;C", "ABC", "wrong", 0), ("MSQ", "A;C", "A or C", "unreadable", 0),
        ("MSQ", "A;C", "A-C", "unreadable", 0),
    ],
)  # fmt: skip
def test_gates_rules_for_options(kind, key, raw, verdict, marks):
    response = marked(raw, key, kind=kind)
    assert (response.verdict, response.marks) == (verdict, marks)


@pytest.mark.parametrize(
    ("raw", "words"),
    [("60.1", "You doubled it"), ("-30", "sign"), ("30000", "power of ten"), ("0.524", "radians"),
     ("30.6", "near miss"), ("30 mm", "wrong kind of unit")],
)  # fmt: skip
def test_diagnosis(raw, words):
    assert words in marked(raw, "29.70 to 30.30", "degree", mistakes={"doubled": 60.0}).diagnosis


def test_no_reason_is_invented():
    assert marked("41.3", "29.70 to 30.30", "degree", mistakes={"doubled": 60.0}).diagnosis == ""


@given(st.text(alphabet="0123456789.,/ -+eEx^*()=NmkPa²½%", max_size=14) | st.text(max_size=8))
def test_no_answer_stops_the_batch(raw):
    assert marked(raw, "1.0 to 2.0", "MPa").verdict in ("correct", "wrong", "blank", "unreadable")


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        (169, "MPa", ["169 M Pa", "169 M.Pa", "169 mega pascal", "169 N/m m2", "169 N per mm square",
         "169 MPa (approx.)"]),
        (34.5, "mm", ["34.5 m.m", "34.5 mm dia", "Ø34.5", "3.45⋅10^1", "34·5", "dia = 34.5 m m.", "3.45 e 1",
         "34.5 mm long"]),
        (404.8, "microstrain", ["404.8e-6", "0.0004048", "404.8 µε"]),
        (13.2, "cP", ["13.2 mPa.s", "0.132 poise"]), (120.25, "", ["120.25:1", "120.25 HV"]), (5000, "kg", ["5 t"]),
        (34.5678, "", ["34.567 8"]),
        (2, "kN*m", ["2 K.N.m", "2 k N m", "2 kilo newton metre", "2 kNm (anticlockwise)"]),
        (-12.5, "MPa", ["12.5 (compressive)", "12.5 MPa (C)", "-12.5 compressive", "12.5 MPa in compression"]),
        (1500000, "", ["1.5 million cycles", "15 lakh"]),
    ],
)  # fmt: skip
def test_loose_spellings(value, unit, typed):
    assert {raw: marked(raw, f"{value} to {value}", unit).verdict for raw in typed} == dict.fromkeys(typed, "correct")


@pytest.mark.parametrize(
    ("question", "key", "raw", "verdict"),
    [
        ("Find the stress. Tension is positive.", 12.5, "12.5 (compressive)", "wrong"),
        ("Find the stress. Tension is positive.", -12.5, "12.5 (tensile)", "wrong"),
        ("Find the stress. Tension is positive.", -12.5, "-12.5 (tensile)", "unreadable"),
        ("Find the stress. Take compression as positive.", 12.5, "12.5 (compressive)", "correct"),
        ("Tension is positive. Find the magnitude of the stress.", 12.5, "12.5 (compressive)", "correct"),
        ("Find the greatest compressive stress.", 12.5, "12.5 (compressive)", "correct"),
        ("Find the greatest tensile stress.", 12.5, "12.5 (compressive)", "unreadable"),
        ("Find the angle, taking anticlockwise as positive.", -12.5, "12.5 clockwise", "correct"),
        ("Find the angle, taking anticlockwise as positive.", 12.5, "12.5 clockwise", "wrong"),
    ],
)
def test_a_sense_takes_its_sign_from_the_question(question, key, raw, verdict):
    rod = template("Find the stress.", question)
    slot = Slot("Q1", 0, "rod", "sigma", 0, "topic", "NAT", 1, "MPa", {})
    draw = Draw({"P": 10, "d": 20}, f"{key} to {key}", key)
    assert mark(slot, draw, raw, Marking(), pose=lambda: Posed(rod, slot, draw)).verdict == verdict


@pytest.mark.parametrize(
    ("raw", "scale", "verdict"),
    [("4170000", 6, "correct"), ("0.00417", -3, "correct"), ("4170", 6, "wrong"), ("41700000", 6, "wrong")],
)
def test_a_number_cell_holds_the_whole_value(raw, scale, verdict):
    assert marked(raw, "4.13 to 4.21", "mm^4", scale=scale).verdict == verdict


@pytest.mark.parametrize(
    ("raw", "verdict", "doubted"),
    [("2", "correct", True), ("3", "wrong", True), ("4", "wrong", False), ("1", "unreadable", False)],
)
def test_an_option_whose_text_is_a_small_number(raw, verdict, doubted):
    response = marked(raw, "C", kind="MCQ", value=2, options=["3", "8", "2", "4"], sources=[""] * 4)
    assert (response.verdict, bool(response.doubt)) == (verdict, doubted)


@pytest.mark.parametrize(
    ("key", "unit", "typed"),
    [
        ("50 to 50", "Hz", ["50 hz", "50 cps", "50 cycles/s", "50 cycles per second", "3000 rpm", "0.05 kilohertz",
         "0.05 KHZ", "50 s^-1", "50/s"]),
        ("49.9 to 50.1", "Hz", ["314.16 rad/s"]),
        ("314 to 314.3", "rad/s", ["50 Hz", "50 cps"]),
        ("3000 to 3000", "rpm", ["50 Hz"]),
        ("120 to 120", "MPa", ["120 Mpa", "120 mPa", "120 MPa (T)", "1200 bar", "120 in MPa"]),
        ("0.12 to 0.12", "GPa", ["120 mpa", "120 Mpa"]),
        ("5 to 5", "kN", ["5 Kn", "5 T"]),
        ("0.003 to 0.003", "m", ["3 MM", "3 Mm", "3000 mum", "3000 µm"]),
        ("0.02 to 0.02", "A", ["20 mA", "20 ma", "20 milliamps", "20000 uA"]),
        ("5000 to 5000", "kg", ["5 t", "5 tonnes", "5 tons"]),
        ("0.03 to 0.03", "Pa*s", ["30 cP", "30 cps", "30 mPa.s", "0.3 poise", "0.03 kg/ms"]),
        ("5 to 5", "m/s", ["18 kmph", "5 ms-1", "5 m s^-1"]),
        ("4.2 to 4.2", "kJ/(kg*K)", ["4.2 kJ/kgK", "4200 J/kg°C", "4.2 kJ/kg C", "4.2 kj/kg-k"]),
        ("146 to 146", "degC", ["146 C", "146 °C", "146°"]),
        ("101 to 101.5", "kPa", ["1 atm", "760 mm of Hg", "10.33 m of water", "14.7 psi"]),
        ("7.2 to 7.2", "MJ", ["2 kWh", "2 kwh", "2 kW-hr", "7.2 mj"]),
        ("5 to 5", "J", ["5 J/cycle", "5 J per cycle"]),
    ],
)  # fmt: skip
def test_units_of_the_whole_course(key, unit, typed):
    assert {raw: marked(raw, key, unit).verdict for raw in typed} == dict.fromkeys(typed, "correct")


@pytest.mark.parametrize(
    ("raw", "value", "unit", "verdict"),
    [
        ("5 mj", 5000, "kJ", "unreadable"), ("5 mw", 5000, "kW", "unreadable"), ("5 mw", 5, "mW", "correct"),
        ("5 mPa", 5e6, "Pa", "unreadable"), ("5 mJ", 5, "MJ", "wrong"), ("5000 mN", 5, "N", "correct"),
        ("50 Hz", 50, "rad/s", "wrong"), ("50 rad/s", 50, "Hz", "wrong"), ("50 Hz", 50, "1/s", "unreadable"),
        ("212 °F", 100, "degC", "unreadable"), ("5 dB", 5, "", "unreadable"), ("5 MPaa", 5, "MPa", "unreadable"),
    ],
)  # fmt: skip
def test_a_size_is_never_guessed(raw, value, unit, verdict):
    assert marked(raw, f"{value} to {value}", unit).verdict == verdict


@pytest.mark.parametrize(
    ("kind", "unit", "value"), [("reading", "degC", 100), ("reading", "K", 373.15), ("difference", "K", 212 / 1.8)]
)
def test_fahrenheit(kind, unit, value):
    (way,) = conversions(read_number("212 deg F"), parse_unit(unit), lambda: kind)
    assert way.of(212) == pytest.approx(value)


@pytest.mark.parametrize(
    ("raw", "unit", "words"),
    [
        ("314.2", "Hz", "in rad/s, but it was asked in Hz. It is out by a factor of 2π"), ("7.96", "Hz", "of 2π"),
        ("3000", "Hz", "in rpm"), ("0.833", "Hz", "factor of 60"), ("7.96", "rad/s", "frequency in Hz"),
        ("314.2", "rad/s", "of 2π"), ("3000", "rad/s", "factor of 60"), ("477.5", "rad/s", "speed in rpm"),
        ("5.236", "rpm", "speed in rad/s"), ("0.833", "rpm", "factor of 60"), ("314.2", "rpm", "of 2π"),
        ("500", "rad/s", "power of ten"),
    ],
)  # fmt: skip
def test_a_slip_between_hertz_radians_and_rpm_is_named(raw, unit, words):
    assert words in marked(raw, "49.5 to 50.5", unit).diagnosis
