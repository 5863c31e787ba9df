"""Each form's key and wrong options, against formulas that are worked here by hand."""

import math
import re
from itertools import pairwise

import pytest
from support import ROOT, run, template

from gatesmith import GatesmithError
from gatesmith.authoring.checks import check_template
from gatesmith.content.plain import plain
from gatesmith.exam.sampling import sample
from gatesmith.exam.solution import solution
from gatesmith.render.terminal import as_text

SHAFT = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/forms.md").read_text("utf-8"), re.S)[1]
BARE = """
id: t
title: T
topic: practice
givens:
  a: {unit: mm, from: 10, to: 90, step: 1}
  b: {unit: mm, from: 100, to: 190, step: 1}
  k: {from: 0.2, to: 0.8, step: 0.01}
  phi: {unit: degree, from: 10, to: 40, step: 1}
  N: {unit: rpm, from: 100, to: 900, step: 10}
positive: [a, b]
steps:
  STEPS
questions:
  - QUESTION
"""


def drawn(made, question=None, kind=None, count=12):
    asked = made.questions[question] if question else next(iter(made.questions.values()))
    return [parts[0] for parts in sample(made, asked, kind, range(count))]


def bare(steps, question):
    return template("STEPS", steps.replace("; ", "\n  "), "QUESTION", f"{{{question}, text: Find it.}}", source=BARE)


def by_source(posed):
    return dict(zip(posed.draw.sources, map(plain, posed.options()), strict=True))


def key_of(posed):
    return plain(posed.options()["ABCD".index(posed.draw.key)])


def errors(*swaps):
    return " ".join(each.message for each in check_template(template(*swaps, source=SHAFT)) if each.level == "error")


def test_symbolic_options_are_the_steps_and_their_mistakes():
    for posed in drawn(template(source=SHAFT), "twist"):
        assert by_source(posed) == {
            "": "32 T L/(π G d⁴)",
            "bending-moment-of-area": "64 T L/(π G d⁴)",
            "diameter-as-radius": "2 T L/(π G d⁴)",
            "modulus-divisor": "16 T L/(π G d⁴)",
        }
        assert key_of(posed) == by_source(posed)[""]
        assert "diameter d and length L" in as_text(posed.blocks())


THREE = "mistakes: {p: {step: y, is: 2 * y, why: w}, q: {step: y, is: 3 * y, why: w}, r: {step: y, is: y / 5, why: w}}"


@pytest.mark.parametrize(
    ("formula", "unit", "extra", "printed"),
    [
        ("sqrt(a * b)", "mm", "", "√(a b)"), ("a^2 * sqrt(8) / b", "mm", "", "2 √2 a²/b"),
        ("cbrt(16 * a^2 * b / pi)", "mm", "", "∛(16 a² b/π)"), ("a - b", "mm", "set: {b: 3 * a}, ", "−2 a"),
        ("a * (b - a) / b", "mm", "set: {a: b / 4}, ", "3 b/16"), ("a / sqrt(3)", "mm", "", "a/√3"),
        ("angular_speed(N) * a", "m/s", "", "2 π a N"), ("k * a", "mm", "set: {k: 0.75}, ", "3 a/4"),
    ],
)  # fmt: skip
def test_expressions_are_written_as_a_textbook_would(formula, unit, extra, printed):
    made = bare(f'y: {{is: "{formula}", unit: {unit}}}', f"ask: y, form: symbolic, {extra}{THREE}")
    assert {key_of(posed) for posed in drawn(made)} == {printed}


@pytest.mark.parametrize(
    ("formula", "keys", "message"),
    [
        ("a + b", "", "Write its expression under 'key'"),
        ("a + b", "key: a + 1.001 * b, ", "is not equal to the step y"),
        ("a + b", "key: a + b, wrong: {p: 2 * a + b}, ", "is not equal to the mistake 'p'"),
        ("a + b", "key: a + b, wrong: {p: 2 * (a + b)}, ", "Add mistakes that give other results"),
        ("max(3 * a, b)", "", "in some draws and not in others"),
        ("max(3 * a, b)", "key: b, ", "not equal to the step y"),
        ("a * b / 7 mm", "", "a value with a unit that is not a symbol"),
    ],
)
def test_an_expression_that_is_not_proven_stops_the_draw(formula, keys, message):
    with pytest.raises(GatesmithError, match=message):
        drawn(bare(f'y: {{is: "{formula}", unit: mm}}', f"ask: y, form: symbolic, {keys}{THREE}"), count=40)


@pytest.mark.parametrize(
    ("change", "printed", "value"),
    [
        ("{d: 2 * d, L: L / 2}", "1/32", 1 / 32), ("{d: d / 2}", "16", 16), ("{L: L * sqrt(8)}", "2 √2", 8**0.5),
        ("{L: 1.5 * L}\n    as: ratio", "3 : 2", 1.5), ("{L: L * sqrt(2)}\n    as: percent", "rises by 41%", 41.42),
        ("{J: 8 * J}\n    as: percent", "falls by 87.5%", -87.5), ("{d: 0.9 * d}", "1.52", 0.9**-4),
    ],
)  # fmt: skip
def test_ratios(change, printed, value):
    made = template("{d: 2 * d, L: L / 2}", change, source=SHAFT)
    mcqs = drawn(made, "thicker", "mcq")
    assert {key_of(posed) for posed in mcqs} == {printed}
    assert all(len({*map(plain, posed.options())}) == 4 for posed in mcqs)
    low, high = map(float, drawn(made, "thicker", "nat", 1)[0].draw.key.split(" to "))
    assert low < value < high


def test_a_wrong_power_is_named():
    options = {}
    for posed in drawn(template(source=SHAFT), "thicker", count=40):
        options |= by_source(posed)
    assert (options["d-to-the-minus-3"], options["d-to-the-minus-2"], options["d-left-out"]) == ("1/16", "1/8", "1/2")


def test_a_ratio_states_only_what_does_not_cancel():
    made = bare("y: {is: a^4 * (1 - k^4) / b, unit: mm^3}", "ask: y, change: {k: 0 * k, a: 2 * a}")
    for posed in drawn(made, kind="nat"):
        assert posed.draw.value == pytest.approx(16 / (1 - posed.draw.givens["k"] ** 4))
    assert made.questions["y"].stated == {"k"}


def test_an_inverse_key_follows_from_the_printed_numbers():
    for posed in drawn(template(source=SHAFT), "torque", "nat"):
        given = posed.draw.givens
        assert given["theta"] == float(f"{given['theta']:.3g}")
        torque = math.radians(given["theta"]) * given["G"] * math.pi * given["d"] ** 4 / 32 / given["L"] / 1e3
        assert posed.draw.value == pytest.approx(torque)
        assert posed.draw.mistakes["bending-moment-of-area"] == pytest.approx(torque / 2)
    assert "T = θ G J/L" in as_text(solution(posed))


@pytest.mark.parametrize(
    ("steps", "ask", "by_hand", "by_trial"),
    [
        ("u: {is: a / 2, unit: mm}; y: {is: b^3 * u / a^4}", "a", lambda b, y, **_: (b**3 / 2 / y) ** (1 / 3), False),
        ("y: {is: b + 2 * a - k * a, unit: mm}", "a", lambda b, k, y, **_: (y - b) / (2 - k), False),
        ("y: {is: sqrt(a^2 + b^2 / 9), unit: mm}", "a", lambda b, y, **_: (y * y - b * b / 9) ** 0.5, False),
        ("y: {is: exp(k * phi)}", "k", lambda phi, y, **_: math.log(y) / math.radians(phi), False),
        ("y: {is: a * sin(2 * phi), unit: mm}", "phi", lambda a, y, **_: math.degrees(math.asin(y / a)) / 2, False),
        ("y: {is: angular_speed(N) * a, unit: m/s}", "N", lambda a, y, **_: 60 * y / (2 * math.pi * a / 1000), False),
        ("y: {is: 3 * (a + b) - k * a, unit: mm}", "a", lambda b, k, y, **_: (y - 3 * b) / (3 - k), False),
        ("y: {is: a * b / (a + b), unit: mm}", "a", lambda b, y, **_: y * b / (b - y), False),
        ("y: {is: a + b if k > 0 else b, unit: mm}", "a", lambda b, y, **_: y - b, False),
        ("y: {is: a + a^2 / b, unit: mm}", "a", lambda b, y, **_: ((b * b + 4 * b * y) ** 0.5 - b) / 2, True),
    ],
)
def test_steps_are_turned_round(steps, ask, by_hand, by_trial):
    for posed in drawn(bare(steps, f"ask: {ask}, knowing: [y]"), kind="nat"):
        assert posed.draw.value == pytest.approx(by_hand(**posed.draw.givens))
    assert ("by trial" in as_text(solution(posed))) == by_trial


def test_an_inverse_with_two_answers_is_refused_until_its_range_is_given():
    steps = "y: {is: a * (2 * b - a), unit: mm^2}"
    with pytest.raises(GatesmithError, match="y does not settle one value of a"):
        drawn(bare(steps, "ask: a, knowing: [y]"))
    for posed in drawn(bare(steps, "ask: a, knowing: [y], between: [0, 99]"), kind="nat"):
        b, y = posed.draw.givens["b"], posed.draw.givens["y"]
        assert posed.draw.value == pytest.approx(b - (b * b - y) ** 0.5)


def test_a_facts_key_follows_the_draw():
    keys = set()
    for posed in drawn(template(source=SHAFT), "stiff-enough", count=80):
        T, L, G, d = (posed.draw.givens[name] for name in "TLGd")
        twist = math.degrees(32e3 * T * L / (G * math.pi * d**4))
        keys.add(key_of(posed))
        assert (
            key_of(posed)
            == ("under 1°", "from 1° to 2°", "from 2° to 4°", "over 4°")[sum(twist >= n for n in (1, 2, 4))]
        )
    assert len(keys) == 4


@pytest.mark.parametrize("condition", ["theta < 1.5", "theta < 0.5"])
def test_a_fact_with_two_keys_or_none_fails_the_check(condition):
    assert "not exactly one right option" in errors("is: theta < 1,", f"is: {condition},")


def test_the_right_drawing_is_the_one_from_the_steps():
    def height_at_quarter(drawing):
        points = next(stroke.points for stroke in drawing.strokes if stroke.fill and stroke.pen)
        width, top = (max(getattr(point, part) for point in points) for part in ("real", "imag"))
        a, b = next((a, b) for a, b in pairwise(points) if a.real <= width / 4 < b.real)
        return (a.imag + (b.imag - a.imag) * (width / 4 - a.real) / (b.real - a.real)) / top

    for posed in drawn(template(source=SHAFT), "distribution"):
        heights = dict(zip(posed.draw.sources, map(height_at_quarter, posed.choices().pictures), strict=True))
        assert heights == pytest.approx({"": 0.5, "uniform": 1, "as-in-a-beam": 0.75, "as-the-square": 0.25}, abs=0.01)
        assert posed.draw.sources["ABCD".index(posed.draw.key)] == ""


def test_drawings_that_differ_only_in_scale_are_not_offered():
    assert "Add mistakes that give other results" in errors("is: T * d / (2 * J)", "is: 2 * tau")


def test_a_charts_band_allows_for_the_eye(bank):
    made = bank["hole-factor-from-chart"]
    for question, allowed in (("from-chart", 0.018), ("from-table", 0)):
        for posed in drawn(made, question, "nat"):
            P, w, d, t = (posed.draw.givens[name] for name in "Pwdt")
            q, nominal = d / w, 1000 * P / ((w - d) * t)
            factor = 3 - 3.13 * q + 3.66 * q**2 - 1.53 * q**3
            low, high = map(float, posed.draw.key.split(" to "))
            assert low < (factor - allowed) * nominal and (factor + allowed) * nominal < high < 1.03 * factor * nominal


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("knowing: [theta]", "knowing: [J]", "J does not change with it"),
        ("knowing: [theta]", "knowing: [thet]", "no step 'thet'"),
        ("{d: 2 * d, L: L / 2}", "{d: 2}", "in terms of the old"),
        ("{d: 2 * d, L: L / 2}", "{r: 2 * r}", "does not rest on a given 'r'"),
        ("form: symbolic", "form: ratio", "ratio needs 'ask' and 'change'"),
        ("form: symbolic", "form: symbolic, types: nat", "only as mcq"),
        ("form: symbolic", "key: T * L / (G * J)", "without J"),
        ("kind: curve", "kind: curv", "Did you mean curve"),
    ],
)
def test_bad_questions_are_placed(old, new, message):
    with pytest.raises(GatesmithError, match=rf"line \d+: .*{message}"):
        template(old, new, source=SHAFT)


def test_the_terminal_shows_every_form(tmp_path):
    (tmp_path / "shaft.yaml").write_text(SHAFT, encoding="utf-8")
    for question in template(source=SHAFT).questions:
        assert "Answer:" in run("show", "shaft-in-every-form", "--ask", question, "--bank", tmp_path).stdout
