"""The beam templates against singularity functions, and those against numerical integration and hand values."""

import numpy as np
import pytest

from gatesmith.content.inline import Text
from gatesmith.drafting.kit import Value
from gatesmith.figures.mechanics_of_materials.beam_diagrams import shear_and_moment
from gatesmith.figures.mechanics_of_materials.beams import Distributed
from gatesmith.figures.mechanics_of_materials.members import Support
from gatesmith.mechanics.singularity import (
    couple_term,
    distributed_couple_term,
    force_term,
    linear_load_terms,
    moment_at,
    shear_at,
    with_reactions,
)

SEEDS = range(12)
HAIR = 1e-9


def near(value):
    return pytest.approx(value, rel=1e-4, abs=1e-5)


def draws(seed, count):
    return np.random.default_rng(seed).uniform(0.05, 0.95, count).tolist()


def uniform(w, start, end):
    return linear_load_terms(start, end, w, w)


def moments(terms, length):
    corners = [term.at + side for term in terms for side in (-HAIR, HAIR)]
    return np.array([moment_at(terms, x) for x in (*np.linspace(0, length, 500), *corners)])


def jump(terms, x):
    return shear_at(terms, x + HAIR) - shear_at(terms, x - HAIR)


def test_singularity_functions_match_integration():
    x = (np.arange(80_000) + 0.5) / 10_000
    load = np.where((x > 1) & (x < 7), 2 + 3 * (x - 1), 0) / 10_000
    right = (load @ (x - 0.5) + 5 * 7.5 + 11) / 5.5
    left = load.sum() + 5 - right
    terms = with_reactions([*linear_load_terms(1, 7, 2, 20), force_term(5, 8), couple_term(11, 3)], 8, [0.5, 6])
    for at in (2, 4, 6.5, 7.5):
        before = load * (x < at)
        assert shear_at(terms, at) == near(left + right * (at > 6) - before.sum())
        assert moment_at(terms, at) == near(
            left * (at - 0.5) + right * max(at - 6, 0) + 11 * (at > 3) - before @ (at - x)
        )


def test_a_propped_cantilever_is_refused():
    with pytest.raises(ValueError, match="determinate"):
        with_reactions([force_term(1, 1)], 2, props=[2], clamps=[0])


@pytest.mark.parametrize(("P", "C", "a"), [(9, 0, 2), (0, 7, 1), (0, -7, 4), (9, 7, 2), (9, -40, 3), (0, 7, 0)])
def test_load_and_couple(bank, P, C, a):
    found = bank["simple-beam-load-and-couple"].solve(P=P, C=C, a=a, L=5)
    terms = with_reactions([force_term(P, a), couple_term(C, a)], 5, [0, 5])
    assert (found["RA"], found["RB"]) == near((jump(terms, 0), jump(terms, 5)))
    assert found["M_max"] == near(abs(moments(terms, 5)).max())


def test_uniform_load_by_hand(bank):
    found = bank["simple-beam-uniform-load"].solve(w=4, L=4, b=100, h=200, sigma_p=3)
    assert [found[name] for name in ("M_max", "sigma", "w_p", "h_min")] == near([8, 12, 1, 400])


@pytest.mark.parametrize(("a", "c"), [(0, 2), (2, 2), (0.5, 1), (0, 4)])
def test_partial_load(bank, a, c):
    found = bank["simple-beam-partial-load"].solve(w=3, a=a, c=c, L=4, b=30, h=100)
    terms = with_reactions(uniform(3, a, a + c), 4, [0, 4])
    peak = moments(terms, 4).max()
    assert (found["RA"], shear_at(terms, found["x0"])) == near((jump(terms, 0), 0))
    assert (found["M_max"], found["sigma"]) == near((peak, peak * 20))


@pytest.mark.parametrize("seed", range(30))
def test_mixed_loads(bank, seed):
    P, a, c, d, x = draws(seed, 5)
    P, d = P * (seed % 5 > 0), d * (1 - c) * (seed % 2)
    found = bank["simple-beam-mixed-loads"].solve(P=P, a=a, w=3, c=c, d=d, L=1, x=x)
    terms = with_reactions([force_term(P, a), *uniform(3, 1 - c - d, 1 - d)], 1, [0, 1])
    assert (found["V_x"], found["M_x"]) == near((shear_at(terms, x), moment_at(terms, x)))
    assert found["M_max"] == near(moments(terms, 1).max())


@pytest.mark.parametrize("k", [0, 0.3, 0.5, 0.8, 1])
def test_triangular_load(bank, k):
    found = bank["simple-beam-triangular-load"].solve(w=7, L=6, k=k)
    terms = with_reactions([*linear_load_terms(0, 6 * k, 0, 7), *linear_load_terms(6 * k, 6, 7, 0)], 6, [0, 6])
    assert (found["RB"], shear_at(terms, found["x0"])) == near((jump(terms, 6), 0))
    assert found["M_max"] == near(moments(terms, 6).max())


@pytest.mark.parametrize("P", [0, 50])
def test_distributed_couple(bank, P):
    found = bank["simple-beam-distributed-couple"].solve(m=8, L=3, P=P)
    terms = with_reactions([distributed_couple_term(8), force_term(P, 1.5)], 3, [0, 3])
    assert (found["RB"], found["M_mid"]) == near((jump(terms, 3), moment_at(terms, 1.5)))
    assert (found["RB"], found["M_mid"]) == near((8 + P / 2, P * 3 / 4))


@pytest.mark.parametrize("seed", SEEDS)
def test_cantilever(bank, seed):
    e, s, c, x = draws(seed, 4)
    P, C, e, s = 2 * (seed % 3), seed % 4 - 1, e * (seed % 2), s * (1 - c) * (seed > 7)
    found = bank["cantilever-mixed-loads"].solve(P=P, e=e, w=5, s=s, c=c, C=C, L=1, x=x)
    terms = with_reactions([force_term(P, 1 - e), couple_term(C, 1), *uniform(5, 1 - s - c, 1 - s)], 1, [], [0])
    assert (found["RA"], found["MA"]) == near((shear_at(terms, 0), -moment_at(terms, 0)))
    assert (found["V_x"], found["M_x"]) == near((shear_at(terms, 1 - x), -moment_at(terms, 1 - x)))


@pytest.mark.parametrize(("wA", "wB"), [(6, 0), (0, 6), (4, 9)])
def test_cantilever_with_varying_load(bank, wA, wB):
    found = bank["cantilever-triangular-load"].solve(wA=wA, wB=wB, L=3, x=2)
    terms = with_reactions(linear_load_terms(0, 3, wA, wB), 3, [], [0])
    assert (found["RA"], found["MA"]) == near((shear_at(terms, 0), -moment_at(terms, 0)))
    assert (found["V_x"], found["M_x"]) == near((shear_at(terms, 1), -moment_at(terms, 1)))


@pytest.mark.parametrize(("W", "P"), [(40, 5), (40, 25), (0, 10), (5, 30)])
def test_overhang_with_point_loads(bank, W, P):
    template, sizes = bank["overhang-point-loads"], {"W": W, "a": 2, "c": 1.5, "L": 5}
    found = template.solve(P=P, **sizes)
    terms = with_reactions([force_term(W, 2), force_term(P, 6.5)], 6.5, [0, 5])
    assert (found["RB"], found["M_max"]) == near((jump(terms, 5), abs(moments(terms, 6.5)).max()))
    assert moment_at(terms, found["x_c"]) == near(0)
    assert (found["x_c"] > 0) == (moments(terms, 6.5).max() > 1e-6)
    assert template.solve(P=found["P_lift"], **sizes)["RA"] == near(0)


@pytest.mark.parametrize(("P", "k"), [(0, 1), (4, 1), (20, 1), (8, 0), (3, 0.5), (0, 2), (200, 1)])
def test_overhang_with_uniform_load(bank, P, k):
    found = bank["overhang-uniform-load"].solve(w=10, L=6, c=2, P=P, k=k)
    terms = with_reactions([*uniform(10, 0, 6), *uniform(10 * k, 6, 8), force_term(P, 8)], 8, [0, 6])
    curve = moments(terms, 8)
    assert (found["RA"], found["RB"]) == near((jump(terms, 0), jump(terms, 6)))
    assert (found["M_sag"], found["M_max"]) == near((curve.max(), abs(curve).max()))
    assert moment_at(terms, found["x_c"]) == near(0)
    assert (found["x_c"] > 0) == (curve.max() > 1e-6)


@pytest.mark.parametrize(("w", "P", "a"), [(0, 5, 1), (3, 0, 1), (3, 0, 3), (3, 5, 1.5)])
def test_equal_overhangs(bank, w, P, a):
    found = bank["double-overhang-beam"].solve(w=w, P=P, L=10, a=a)
    terms = with_reactions([*uniform(w, 0, 10), force_term(P, 0), force_term(P, 10)], 10, [a, 10 - a])
    assert (found["M_mid"], found["M_max"]) == near((moment_at(terms, 5), abs(moments(terms, 10)).max()))


def test_the_best_overhang_is_a_minimum(bank):
    template = bank["double-overhang-beam"]
    best = template.solve(w=3, L=10)["a_best"]
    less, at, more = (template.solve(w=3, L=10, a=best + change)["M_max"] for change in (-0.001, 0, 0.001))
    assert at < min(less, more)


@pytest.mark.parametrize(("w", "w1", "P"), [(10, 0, 0), (0, 0, 12), (10, 4, 0), (10, 4, -12)])
def test_internal_hinge(bank, w, w1, P):
    found = bank["beam-internal-hinge"].solve(a=2, L=4, w=w, w1=w1, P=P, b=1)
    terms = with_reactions([*uniform(w1, 0, 2), *uniform(w, 2, 6), force_term(P, 3)], 6, [6], [0], [2])
    assert (found["RA"], found["RC"], found["MA"]) == near((jump(terms, 0), jump(terms, 6), -moment_at(terms, 0)))


def test_loads_come_back_from_their_moment_diagram(bank):
    terms = with_reactions([force_term(12, 1), force_term(-5, 3)], 6, [0, 6])
    found = bank["load-from-moment-diagram"].solve(MC=moment_at(terms, 1), MD=moment_at(terms, 3), a=1, b=2, c=3)
    assert (found["PC"], found["PD"], found["W"], found["V_CD"]) == near((12, -5, 7, shear_at(terms, 2)))


@pytest.mark.parametrize("P", [2, 60])
def test_loads_come_back_from_their_shear_diagram(bank, P):
    terms = with_reactions([*uniform(6, 0, 3), force_term(P, 3)], 5, [0, 5])
    ordinates = {"VA": shear_at(terms, 0), "V1": shear_at(terms, 3 - HAIR), "V2": shear_at(terms, 3)}
    found = bank["load-from-shear-diagram"].solve(a=3, b=2, **ordinates)
    assert (found["w"], found["P"], found["M_max"]) == near((6, P, moments(terms, 5).max()))


@pytest.mark.parametrize(("h1", "h2"), [(4, 1), (2, 5), (3, 0)])
def test_wall_against_integrated_pressure(bank, h1, h2):
    y = (np.arange(5000) + 0.5) / 1000
    load = 10 * (np.maximum(h1 - y, 0) - np.maximum(h2 - y, 0)) / 1000
    found = bank["wall-water-both-sides"].solve(h1=h1, h2=h2, g=10, t=500)
    assert (found["V_max"], found["M_max"]) == near((abs(load.sum()), abs(load @ y)))
    assert found["sigma"] == near(abs(load @ y) * 0.024)


@pytest.mark.parametrize(("t_f", "t_w"), [(2, 2), (5, 3)])
def test_shear_centre_against_integrated_flow(bank, t_f, t_w):
    share = (np.arange(2000) + 0.5) / 2000
    second_moment = 2 * 60 * t_f * 75**2 + (t_w * (150 * share - 75) ** 2).mean() * 150
    flange_force = (10 * (60 * share * t_f * 75) / second_moment).mean() * 60
    found = bank["channel-shear-centre"].solve(b=60, h=150, t_f=t_f, t_w=t_w, V=10)
    assert (found["F_f"], found["T"]) == near((flange_force, flange_force * 150))
    assert found["e"] == near(3 * 60**2 * t_f / (6 * 60 * t_f + 150 * t_w))


def test_ratios_match_two_solved_beams(bank):
    solve = bank["simple-beam-uniform-load"].solve
    old, new = solve(w=2, L=4, b=100, h=200), solve(w=3, L=8, b=80, h=250)
    found = bank["beam-scaling-ratios"].solve(k_w=1.5, k_L=2, k_b=0.8, k_h=1.25)
    assert (found["k_M"], found["k_sigma"]) == near((new["M_max"] / old["M_max"], new["sigma"] / old["sigma"]))
    assert found["k_P"] == near(new["w_p"] * 8 / (old["w_p"] * 4))


def test_the_diagrams_mark_the_peak_and_the_contraflexure():
    def value(si):
        return Value(si, Text(""), Text(""), Text(""))

    supports = [Support(value(0), "pin"), Support(value(6), "roller")]
    sketch = shear_and_moment(value(8), supports, distributed=[Distributed(value(0), value(8), value(9000))])
    labels = {label.content.text for label in sketch.labels}
    assert labels >= {"24", "−30", "18", "32", "−18", "2.667", "5.333"}
