from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import template

from gatesmith.exam.posing import Posed
from gatesmith.exam.stored import Draw, Marking, Slot
from gatesmith.grading.marking import mark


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
    response = marked(raw, "C", kind="MCQ", options=["3", "8", "2", "4"], sources=[""] * 4)
    assert (response.verdict, bool(response.doubt)) == (verdict, doubted)
