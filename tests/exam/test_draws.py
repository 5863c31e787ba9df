import math
from collections import Counter
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import template

import gatesmith
from gatesmith import GatesmithError
from gatesmith.bank.tolerance import Tolerance
from gatesmith.exam.bands import band_text, bands_about
from gatesmith.exam.dice import Dice
from gatesmith.exam.sampling import sample


def draws_of(rod, kind, count=200, question=None):
    asked = rod.questions[question] if question else next(iter(rod.questions.values()))
    return [parts[0].draw for parts in sample(rod, asked, kind, range(count))]


def band(key, tolerance=None, by_hand=None):
    bands = bands_about(np.array([key]), [np.array([by_hand or key])], tolerance, 0)
    return band_text(bands.low[0], bands.high[0], int(bands.decimals[0])), int(bands.scale[0]), bool(bands.fair[0])


@pytest.mark.parametrize(
    ("key", "text", "scale"),
    [
        (15.37968, "15.22 to 15.54", 0), (-15.37968, "-15.54 to -15.22", 0), (150.0, "148.5 to 151.5", 0),
        (0.66667, "0.660 to 0.674", 0), (1.0, "0.99 to 1.01", 0), (0.0, "-0.01 to 0.01", 0),
        (7058505.0, "6.98 to 7.13", 6), (0.0005842, "578.3 to 590.1", -6), (6315.8, "6252 to 6379", 0),
    ],
)  # fmt: skip
def test_bands_worked_by_hand(key, text, scale):
    assert band(key) == (text, scale, True)


def test_a_band_widens_for_hand_work_up_to_five_percent():
    assert band(100.0, by_hand=103.02) == ("99.0 to 103.4", 0, True)
    assert not band(100.0, by_hand=105.5)[2]


def test_tolerances():
    assert band(200.0, Tolerance(relative=0.03))[0] == "194.0 to 206.0"
    assert band(200.0, Tolerance(absolute=0.5))[0] == "199.5 to 200.5"


@given(st.floats(1e-9, 1e12), st.sampled_from([-1, 1]))
def test_every_band_has_one_percent_and_three_figures(size, sign):
    text, scale, _ = band(sign * size)
    low, high = sorted(abs(Decimal(edge)) for edge in text.split(" to "))
    key = Decimal(size) / Decimal(10) ** scale
    assert low <= key * Decimal("0.9900001") and key * Decimal("1.0099999") <= high < key * Decimal("1.03")
    assert len(high.as_tuple().digits) >= 3


@pytest.mark.parametrize("id", sorted(gatesmith.load_bank()))
def test_keys_lie_in_their_bands_and_wrong_options_do_not(bank, id):
    for question in bank[id].questions.values():
        for kind in ("nat", "mcq"):
            for posed in (posed for parts in sample(bank[id], question, kind, range(5)) for posed in parts):
                if posed.part.form == "numeric" and posed.model.givens is posed.template.givens:
                    check_draw(posed)


def check_draw(posed):
    draw, ask = posed.draw, posed.part.ask
    solved = posed.template.solve(**{name: draw.givens[name] for name in posed.template.inputs})[ask.name]
    key = solved * ask.unit.factor / posed.part.unit.factor / 10**draw.scale
    if posed.slot.type == "NAT":
        low, high = map(float, draw.key.split(" to "))
        assert low - 1e-9 <= key <= high + 1e-9
        assert not any(low <= value / 10**draw.scale <= high for value in draw.mistakes.values())
        return
    near = [abs(float(option) - key) <= 0.01 * abs(key) for option in draw.options]
    assert near == [letter == draw.key for letter in "ABCD"]
    assert len(set(draw.options)) == 4


def test_a_hand_calculation_of_a_curved_beam_lands_in_the_band(bank):
    def four(value):
        return float(f"{value:.4g}")

    for draw in draws_of(bank["curved-beam-trapezoid"], "nat", question="sigma_inner"):
        W, c, Ri, bi, bo, h = (draw.givens[name] for name in ("W", "c", "Ri", "bi", "bo", "h"))
        A, R = four((bi + bo) * h / 2), four(Ri + h * (bi + 2 * bo) / (3 * (bi + bo)))
        Rn = four(A / ((bi * (Ri + h) - bo * Ri) / h * four(math.log((Ri + h) / Ri)) - bi + bo))
        stress = four(1000 * W / A) + four(1000 * W * (c + R)) * (Rn - Ri) / (A * four(R - Rn) * Ri)
        low, high = map(float, draw.key.split(" to "))
        assert low <= round(stress, draw.decimals) <= high


def test_stock_sizes_are_exact_and_never_on_an_edge(bank):
    shaft = bank["shaft-size-then-twist"]
    for draw in draws_of(shaft, "nat", question="d"):
        least = shaft.solve(**draw.givens)["d_min"]
        assert draw.key == f"{draw.value:g} to {draw.value:g}"
        assert draw.value - 5 < least * 0.997 and least * 1.003 < draw.value


def test_neither_letter_nor_rank_tells_the_key():
    draws = draws_of(template(), "mcq", 2000)
    ranks = [sorted(d.options, key=float).index(d.options["ABCD".index(d.key)]) for d in draws]
    for counts in (Counter(draw.key for draw in draws), Counter(ranks)):
        assert len(counts) == 4 and all(420 < count < 580 for count in counts.values())
    assert all(any(draw.sources) for draw in draws)


def test_a_draw_does_not_depend_on_its_neighbours():
    rod = template("sigma <= 200", "99 <= sigma <= 101")
    assert draws_of(rod, "mcq", 3) == draws_of(rod, "mcq", 700)[:3]


def test_the_generator_is_splitmix64():
    # The first output of the published reference implementation for the seed 1234567.
    assert Dice(1234567).share() == (6457827717110365317 >> 11) / 2**53


def test_a_pool_gives_every_msq_key_and_no_two_statements_on_one_point(bank):
    pool = bank["fatigue-concepts"]
    statements = pool.questions["all-true"].parts[0].statements
    draws = draws_of(pool, "msq", 400, "all-true")
    assert len({draw.key for draw in draws}) == 15
    for draw in draws:
        picked = [statements[at] for at in draw.picks]
        assert draw.key == ";".join(letter for letter, each in zip("ABCD", picked, strict=True) if each.truth)
        assert max(Counter(point for each in picked for point in each.about).values()) == 1


def test_the_key_of_a_match_pairs_each_item_with_its_partner(bank):
    for draw in draws_of(bank["fatigue-concepts"], "mcq", 30, "criteria"):
        numbers = [int(pair[-1]) for pair in draw.options["ABCD".index(draw.key)].split(", ")]
        assert [draw.order[number - 1] for number in numbers] == [0, 1, 2, 3]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  - sigma <= 200", "  - d > 1\n  - sigma > 1e4", "line 9: .*'sigma > 1e4' fails in 100%"),
        ("  - sigma <= 200", "  - d > 30\n  - d < 25", "'d < 25' fails .*'d > 30' fails"),
        ("is: d^2 / 4", "is: 3.14 * d^2 / 4", "'no-pi' lands inside the band"),
        ("is: P / A", "is: P / (A - 0.785398 * d^2)\n    unit: MPa\n  s:\n    is: sigma", "fails in 100%"),
    ],
)
def test_constraints_that_no_draw_meets_are_named(old, new, message):
    with pytest.raises(GatesmithError, match=message):
        draws_of(template(old, new), "nat")
