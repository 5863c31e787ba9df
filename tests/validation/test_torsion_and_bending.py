"""Shafts and beams against integrals over their sections, and against conditions that no template uses."""

import numpy as np
import pytest

from gatesmith.errors import GatesmithError

# Midpoints of equal strips from 0 to 1.
STRIPS = (np.arange(20_000) + 0.5) / 20_000


def polar_moment(outer, inner=0.0):
    r = (inner + (outer - inner) * STRIPS) / 2
    return np.mean(2 * np.pi * r**3) * (outer - inner) / 2


def stress(torque, outer, inner=0.0):
    """MPa from N·m and mm."""
    return 1e3 * torque * outer / 2 / polar_moment(outer, inner)


def twist(torque, length, modulus, outer, inner=0.0):
    """Degrees from N·m, mm and GPa."""
    return np.degrees(torque * length / (modulus * polar_moment(outer, inner)))


@pytest.mark.parametrize("k", [0, 0.4, 0.9])
def test_a_shaft_sized_for_power_reaches_its_stress(bank, k):
    found = bank["shaft-diameter-from-power"].solve(P=10 * np.pi, N=300, peak=1.5, tau=50, k=k)
    assert stress(1500, found["d_o"], found["d_i"]) == pytest.approx(50)


@pytest.mark.parametrize(("theta", "governs"), [(0.3, "twist"), (6, "stress")])
@pytest.mark.parametrize("k", [None, 0, 0.7])
def test_one_limit_is_reached_and_the_other_is_kept(bank, k, theta, governs):
    givens = {"P": 10 * np.pi, "N": 300, "tau": 50, "theta": theta, "L": 1500, "G": 80}
    if k is None:
        torque, sizes = 1000, [bank["shaft-strength-and-stiffness"].solve(**givens)["d"]]
    else:
        found = bank["hollow-shaft-strength-and-stiffness"].solve(**givens, peak=1.2, k=k)
        torque, sizes = 1200, [found["d_o"], found["d_i"]]
    used = {"stress": stress(torque, *sizes) / 50, "twist": twist(torque, 1500, 80, *sizes) / theta}
    assert used.pop(governs) == pytest.approx(1)
    assert used.popitem()[1] < 1


def test_no_power_needs_no_shaft(bank):
    found = bank["shaft-strength-and-stiffness"].solve(P=0, N=300, tau=50, theta=1, L=1500, G=80)
    assert (found["d"], found["tau_max"]) == (0, 0)


def test_a_propeller_shaft_by_hand(bank):
    found = bank["propeller-shaft-design"].solve(P=2000, N=120, tau=50, k=0.6, L=10, w=77)
    expected = {"T": 159.15, "d": 253.09, "d_o": 265.08, "saving": 11.54}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4)
    assert stress(1e3 * found["T"], found["d_o"], found["d_i"]) == pytest.approx(50)


@pytest.mark.parametrize("k", [0, 0.8])
def test_hollow_against_solid(bank, k):
    found = bank["hollow-vs-solid-shaft"].solve(k=k)
    equal_weight = (1 - k**2) ** -0.5
    assert found["torque_ratio_same_weight"] == pytest.approx(stress(1, 1) / stress(1, equal_weight, k * equal_weight))
    outer = np.sqrt(found["weight_ratio_same_torque"] / (1 - k**2))
    assert stress(1, outer, k * outer) == pytest.approx(stress(1, 1))


def test_the_lengths_of_a_stepped_shaft_twist_equally(bank):
    found = bank["stepped-shaft-equal-twist"].solve(L=2000, d_o=60, d_i=50, d2=40, d3=70, tau=30, G=80)
    lengths = [(found["L1"], 60, 50), (found["L2"], 40, 0), (found["L3"], 70, 0)]
    assert [twist(found["T"], L, 80, *sizes) for L, *sizes in lengths] == pytest.approx([found["theta"] / 3] * 3)
    assert sum(L for L, *_ in lengths) == pytest.approx(2000)


THIN_FIRST = {"T": -900, "d1": 30, "L1": 400, "G1": 40, "d2": 50, "L2": 700, "G2": 80}


def test_shafts_in_series_under_a_reversed_torque(bank):
    found = bank["shafts-in-series"].solve(**THIN_FIRST)
    total = twist(900, 400, 40, 30) + twist(900, 700, 80, 50)
    assert [found["theta"], found["tau_max"]] == pytest.approx([total, stress(900, 30)])
    assert found["k_eq"] == pytest.approx(0.9 / np.radians(total))


def test_shafts_in_parallel_twist_together(bank):
    found = bank["shafts-in-parallel"].solve(**THIN_FIRST)
    assert [twist(found["T1"], 400, 40, 30), twist(found["T2"], 700, 80, 50)] == pytest.approx([found["theta"]] * 2)


def test_a_torsion_test_in_either_sense(bank):
    solve, theta = bank["torsion-test-modulus"].solve, twist(100, 250, 26, 20)
    found = solve(d=20, L=250, T=-100, theta=-theta)
    assert [found["G"], found["gamma"]] == pytest.approx([26, stress(100, 20) / 26e3])
    with pytest.raises(GatesmithError):
        solve(d=20, L=250, T=100, theta=-theta)


def test_the_coefficients_of_a_rectangle_follow_saint_venant(bank):
    givens, n = bank["rectangular-bar-torsion"].givens, np.arange(1, 60, 2)
    for aspect, alpha in zip(givens["aspect"].values, givens["alpha"].values, strict=True):
        stiffness = (1 - 192 / (np.pi**5 * aspect) * np.sum(np.tanh(n * np.pi * aspect / 2) / n**5)) / 3
        peak = 1 - 8 / np.pi**2 * np.sum(1 / (n**2 * np.cosh(n * np.pi * aspect / 2)))
        assert alpha == pytest.approx(stiffness / peak, abs=6e-4)


@pytest.mark.parametrize("ratio", [0.5, 3])
def test_the_stresses_on_a_sized_section_balance_the_moment(bank, ratio):
    def moment(width, depth, sigma):
        """N·m, from the width at each strip of the upper half."""
        return 2 * np.mean(sigma * STRIPS * width * STRIPS) * (depth / 2) ** 2 / 1e3

    arm = bank["cantilever-rectangle-size"].solve(W=-800, L=250, sigma=70, ratio=ratio)
    assert moment(arm["b"], arm["h"], 70) == pytest.approx(200)
    spoke = bank["pulley-arm-ellipse"].solve(P=3 * np.pi, N=300, n_arms=6, ratio=ratio, sigma=15)
    assert moment(spoke["minor"] * np.sqrt(1 - STRIPS**2), spoke["major"], 15) == pytest.approx(50, rel=1e-5)
