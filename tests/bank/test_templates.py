import math

import pytest
from support import ROD, changed, template

import gatesmith
from gatesmith import GatesmithError


def test_solve_takes_and_gives_declared_units():
    assert template().solve(P=50, d=20) == pytest.approx({"A": 314.159265, "sigma": 159.154943})


def test_solve_ignores_the_ranges_and_require():
    assert template().solve(P=-5000, d=2)["sigma"] == pytest.approx(-5e6 / math.pi)


@pytest.mark.parametrize(
    ("givens", "message"),
    [
        ({"P": 1}, r"also needs d \(mm\)"),
        ({"P": 1, "D": 2}, "Did you mean d"),
        ({"P": 1, "d": -2}, "not physically possible. It needs d > 0"),
        ({"P": "1", "d": 2}, "finite number"),
        ({"P": math.nan, "d": 2}, "finite number"),
    ],
)
def test_solve_refuses(givens, message):
    with pytest.raises(GatesmithError, match=message):
        template("require:", "positive: d\nrequire:").solve(**givens)


@pytest.mark.parametrize(("stock", "d", "size"), [("5", 20, 20), ("5", 20.01, 25), ("[16, 22, 30]", 17, 22)])
def test_stock_sizes_round_up(stock, d, size):
    rod = template("mistakes:", f"  size: {{is: d, unit: mm, stock: {stock}}}\nmistakes:")
    assert rod.solve(P=1, d=d)["size"] == size


def test_2e5_is_a_number():
    assert template("from: 10, to: 90, step: 1", "choose: [2e5]").givens["P"].values == (200000,)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("is: P / A", "is: P / d", "line 16: The dimensions do not agree"),
        ("is: P / A", "is: P / Area", "line 16: Area is not a given or an earlier step"),
        ("is: pi * d^2 / 4", "is: P / sigma", "line 12: sigma is not a given or an earlier step"),
        ("unit: MPa", "unit: Mpa", "line 17: .* Did you mean MPa"),
        ("unit: MPa", "units: MPa", "line 17: .* Did you mean unit"),
        ("from: 20, to: 40", "from: 40, to: 20", "line 6: .* Swap"),
        ("to: 40, step: 1", "to: 40, step: 0,5", "line 6: .* decimals with a point"),
        ("from: 20", "from: 20 mm", "line 6: 'from' must be a number"),
        ("to: 40, step: 1", "to: 1e12, step: 1", "line 6: .* larger step"),
        ("sigma <= 200", "sigma", "line 8: This must be a comparison"),
        ("step: A", "step: area", "line 19: There is no step 'area'"),
        ("is: d^2 / 4", "is: d / 4", "line 23: The dimensions do not agree"),
        ("ask: sigma", "ask: sigmaa", "line 28: .* Did you mean sigma"),
        ("marks: 2", "types: [msq]", "line 29: .* only as nat or mcq"),
        ("marks: 2", "tolerance: 2", "line 29: .* Write a share as 2%"),
        ("marks: 2", "figure: {kind: round-section}", "line 29: This figure also needs diameter"),
        ("title: Stress in a rod\n", "", "line 1: 'title' is missing"),
    ],
)
def test_a_broken_template_gets_its_line_and_mend(old, new, message):
    with pytest.raises(GatesmithError, match=rf"rod\.yaml, {message}"):
        template(old, new)


def test_a_users_template_joins_the_bank_or_replaces_a_built_in_one(own_bank):
    (own_bank / "mine.YML").write_text(changed(ROD, "id: rod", "id: sn-life"), encoding="utf-16")
    bank = gatesmith.load_bank(own_bank)
    assert (bank["rod"].topic, bank["sn-life"].topic, bank["soderberg-fos"].topic) == (
        "practice",
        "practice",
        "fatigue",
    )


def test_two_templates_cannot_share_an_id(own_bank):
    (own_bank / "twin.yaml").write_text(ROD)
    with pytest.raises(GatesmithError, match=r"twin\.yaml, line 1: .*rod\.yaml"):
        gatesmith.load_bank(own_bank)


def test_the_bank_is_a_mapping(bank):
    assert bank.get("nothing") is None
    with pytest.raises(KeyError, match="Did you mean soderberg-fos"):
        bank["soderburg-fos"]


def test_built_in_files_are_named_for_their_topic_and_id(bank):
    assert {(id, bank.topic_of(id)) for id in bank} == {(each.id, each.topic) for each in bank.values()}


def test_solve_warns_of_what_rests_on_a_default(bank, recwarn):
    expansion = bank["free-thermal-expansion"]
    expansion.solve(alpha=1e-5, L=2, T1=20, T2=70, gap=1, a=10)
    assert not recwarn
    with pytest.warns(UserWarning, match="assume gap = 0 mm, which you did not give: rise, T_close.$"):
        assert expansion.solve(alpha=1e-5, L=2, T1=20, T2=70, a=10)["delta"] == 1
