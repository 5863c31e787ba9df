"""The fatigue templates away from their worked examples: compressive means, steady loads and the other limit."""

import math

import numpy as np
import pytest

from gatesmith import GatesmithError

STEEL = {"Se": 200, "Syt": 400, "Sut": 600}
CANTILEVER = {"L": 100, "Sut": 600, "Syt": 400, "Kt": 1.5, "q": 1, "fos": 2}
CANTILEVER |= {"k_surface": 1, "k_size": 1, "k_reliability": 1}


def solve(bank, id, **givens):
    """Steel's strengths are supplied wherever the template takes them."""
    return bank[id].solve(**{name: value for name, value in STEEL.items() if name in bank[id].inputs} | givens)


def cycles():
    dice = np.random.default_rng(3)
    return [(mean, size) for mean, size in dice.uniform(1, 300, (20, 2))] + [(0, 80), (80, 0)]


@pytest.mark.parametrize(
    ("id", "limit"),
    [
        ("soderberg-fos", lambda mean, amplitude: amplitude / 200 + mean / 400),
        ("goodman-fos", lambda mean, amplitude: amplitude / 200 + mean / 600),
        ("gerber-fos", lambda mean, amplitude: amplitude / 200 + (mean / 600) ** 2),
        ("asme-elliptic-fos", lambda mean, amplitude: (amplitude / 200) ** 2 + (mean / 400) ** 2),
    ],
)
def test_the_factor_of_safety_scales_a_cycle_on_to_its_limit(bank, id, limit):
    for mean, size in cycles():
        fos = solve(bank, id, sigma_max=mean + size, sigma_min=mean - size, Kf=1.5)["fos"]
        assert limit(fos * mean, fos * 1.5 * size) == pytest.approx(1)
    assert solve(bank, id, sigma_max=-20, sigma_min=-120, Kf=1.6)["fos"] == pytest.approx(2.5)
    assert solve(bank, id, sigma_max=0, sigma_min=0, Kf=1)["fos"] == math.inf
    with pytest.raises(GatesmithError, match="not physically possible"):
        solve(bank, id, sigma_max=10, sigma_min=20, Kf=1)


@pytest.mark.parametrize(("high", "low"), [(250, 230), (-230, -250)])
def test_yield_governs_a_small_ripple_of_either_sign(bank, high, low):
    assert solve(bank, "goodman-fos", sigma_max=high, sigma_min=low, Kf=1.2)["fos_modified"] == pytest.approx(1.6)


@pytest.mark.parametrize(
    ("high", "low", "R", "ratio"), [(90, -90, -1, math.inf), (90, 0, 0, 1), (90, 90, 1, 0), (-30, -90, 3, -0.5)]
)
def test_ratios_of_the_named_cycles(bank, high, low, R, ratio):
    results = solve(bank, "stress-cycle-parameters", sigma_max=high, sigma_min=low)
    assert (results["R"], results["amplitude_ratio"]) == (R, ratio)


@pytest.mark.parametrize("criterion", ["goodman", "gerber", "soderberg"])
@pytest.mark.parametrize(("high", "low"), [(200, -40), (40, -200), (150, 150)])
def test_the_required_strength_gives_back_the_factor_of_safety(bank, criterion, high, low):
    cycle = {"sigma_max": high, "sigma_min": low}
    Sut = bank["required-ultimate-strength"].solve(**cycle, fos=1.8, r_e=0.4, r_y=0.7)[f"Sut_{criterion}"]
    check = solve(bank, "goodman-fos", **cycle, Se=0.4 * Sut, Syt=0.7 * Sut, Sut=Sut, Kf=1)
    assert check["fos" if criterion == "goodman" else f"fos_{criterion}"] == pytest.approx(1.8)


@pytest.mark.parametrize(("high", "low", "area"), [(100, 20, 700), (20, -100, 600), (50, 50, 250)])
def test_axial_size_by_hand_and_back(bank, high, low, area):
    size = solve(bank, "axial-soderberg-size", P_max=high, P_min=low, fos=2)
    assert size["A"] == pytest.approx(area)
    assert solve(bank, "axial-soderberg-fos", P_max=high, P_min=low, d=size["d"])["fos"] == pytest.approx(2)


@pytest.mark.parametrize(("high", "low"), [(3, -1), (1, -3)])
def test_the_sense_of_a_mean_torque_does_not_matter(bank, high, low):
    factors = {"k_surface": 0.8, "k_size": 1, "k_load": 0.5, "Kt": 1.5, "q": 0.5}
    d = solve(bank, "torsion-soderberg-diameter", T_max=high, T_min=low, Se_prime=250, fos=2, **factors)["d"]
    assert math.pi * d**3 / 16 == pytest.approx(2 * (2e6 / 80 + 1e6 / 200))
    check = solve(bank, "torsion-soderberg-fos", d=d, T_max=1000 * high, T_min=1000 * low, Sse=100, Kf=1.25)
    assert check["fos"] == pytest.approx(2)


@pytest.mark.parametrize(
    ("high", "low", "Sa", "Sm", "modulus"),
    [
        (1000, -1000, 200, 0, 1000),
        (1000, 0, 150, 150, 2000 / 3),
        (0, -1000, 150, 150, 2000 / 3),
        (1000, 800, 40, 360, 500),
        (1000, 1000, 0, 400, 500),
    ],
)
def test_the_cantilever_meets_the_nearer_limit(bank, high, low, Sa, Sm, modulus):
    results = bank["cantilever-modified-goodman-diameter"].solve(P_max=high, P_min=low, **CANTILEVER)
    assert [results["Sa"], results["Sm"], math.pi * results["d"] ** 3 / 32] == pytest.approx([Sa, Sm, modulus])


@pytest.mark.parametrize(("ratio", "stress"), [(1, 400), (0, 800 / 3), (-1, 200), (-3, 80)])
def test_a_beam_whose_load_is_steady_or_reverses(bank, ratio, stress):
    beam = {"L": 1000, "d": 40, "Se_prime": 200, "k_surface": 1, "k_size": 1, "fos": 1}
    P = solve(bank, "beam-fluctuating-load-capacity", ratio=ratio, **beam)["P_soderberg"]
    assert 1000 * P * 250 / (2000 * math.pi) == pytest.approx(stress)


def test_pure_shear_is_the_same_in_both_combined_templates(bank):
    # Equal and opposite means are a steady shear on planes at 45 degrees.
    biaxial = solve(bank, "biaxial-fatigue-fos", sx_max=100, sx_min=100, sy_max=-100, sy_min=-100)
    twisted = solve(bank, "bending-torsion-fatigue-fos", sigma_xm=0, sigma_xa=0, tau_m=-100, tau_a=0)
    assert [biaxial["fos"], twisted["fos"]] == pytest.approx([2 * math.sqrt(3)] * 2)


@pytest.mark.parametrize(("high", "low", "fos"), [(50, 10, 1 / (0.4 + 0.15)), (10, -50, 5 / 3)])
def test_the_stepped_bar_by_hand(bank, high, low, fos):
    factors = {"k_surface": 0.8, "k_size": 0.9, "k_reliability": 1, "k_load": 0.75}
    d = math.sqrt(4 * 500 / math.pi)
    results = solve(bank, "notched-bar-fatigue-design", d=d, P_max=high, P_min=low, Kt=1.775, q=0.8, **factors)
    # Kf/Se is 0.01 for each MPa. The amplitudes are 40 and 60 MPa, and the means 60 and -40 MPa.
    assert [results["Kf"], results["Se"], results["fos"]] == pytest.approx([1.62, 162, fos])
