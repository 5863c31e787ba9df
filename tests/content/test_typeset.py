import pytest
from support import template

from gatesmith import GatesmithError
from gatesmith.calc.parse import parse
from gatesmith.content.inline import Text
from gatesmith.content.plain import plain
from gatesmith.content.quantities import number_text
from gatesmith.content.symbols import symbol
from gatesmith.content.typeset import typeset


@pytest.mark.parametrize(
    ("name", "printed"),
    [("sigma_a", "σ_a"), ("Syt", "S_yt"), ("d1", "d₁"), ("fos", "FoS"), ("delta_L", "ΔL"), ("Se_prime", "S′_e")],
)
def test_glossary(name, printed):
    assert plain([symbol(name)]) == printed


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"), ("a - (b + c) * d", "a − (b + c) d"), ("(-a)^2", "(−a)²"), ("-a^2", "−a²"),
        ("a / (b * c)", "a/(b c)"), ("a / b / c", "a/(b c)"), ("a / b * c", "(a/b) c"), ("(a^2)^3", "(a²)³"),
        ("2 * 3", "2 × 3"), ("cos(a)^2 * b", "cos²  a × b"), ("sqrt(a + b)", "√(a + b)"), ("1 < a <= 2", "1 < a ≤ 2"),
        ("a / (b / c)", "a/(b/c)"), ("a^(1/3)", "a^(1/3)"), ("a * -b", "a (−b)"),
    ],
)  # fmt: skip
def test_brackets_keep_the_meaning(text, printed):
    assert plain([typeset(parse(text), symbol)]) == printed


def test_values_with_signs_or_units_are_bracketed():
    values = {"a": Text("−5 MPa"), "b": Text("3 mm")}
    assert plain([typeset(parse("a^2 - a * b^2 + a"), values.get)]) == "(−5 MPa)² − (−5 MPa × (3 mm)²) + (−5 MPa)"


@pytest.mark.parametrize(
    ("value", "printed"), [(0.0, "0"), (-0.0, "0"), (80000, "80000"), (1e6, "10⁶"), (1.2e-5, "12 × 10⁻⁶")]
)
def test_givens_print_exactly(value, printed):
    assert number_text(value) == printed


def worded(text, **givens):
    rod = template("A rod of diameter {{ d }} carries {{ P }}. Find the stress.", f"'{text}'")
    return plain(rod.questions["sigma"].parts[0].text.line({"P": -40.0, "d": 20.0, **givens}))


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("{{ P }}, {{ P | abs }}, {{ d | number }}", "−40 kN, 40 kN, 20"),
        ("{{ P | sense }}", "40 kN (compressive)"),
        ("{% if P < -1 %}push{% else %}pull{% endif %}", "push"),
        ("$d^2 = {{ d }}^2$ costs \\$5 if x<y & <b>", "d² = (20 mm)² costs $5 if x<y & <b>"),
    ],
)
def test_wording(text, printed):
    assert worded(text) == printed


@pytest.mark.parametrize(
    "text",
    ["{{ d.real }}", "{% for i in range(9) %}x{% endfor %}", "{{ 9 ** 9 }}", '{% include "x" %}', "{{ d() }}",
     "{{ sigma }}", "{{ D }}", "{{ d | round }}", "{{ d", "$d", "$d +$"],
)  # fmt: skip
def test_text_cannot_compute_or_reach_out(text):
    with pytest.raises(GatesmithError, match=r"rod\.yaml, line 30"):
        worded(text)
