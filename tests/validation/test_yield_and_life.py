"""Yielding, fatigue and sizing problems, against tensors, statics and limits worked another way."""

import math

import numpy as np
import pytest
from pytest import approx


def von_mises(tensor):
    deviator = np.array(tensor, float) - np.trace(tensor) / 3 * np.eye(3)
    return math.sqrt(1.5 * (deviator**2).sum())


def tresca(tensor):
    return np.ptp(np.linalg.eigvalsh(tensor))


def plane(x, y, shear=0.0):
    return np.array([[x, shear, 0], [shear, y, 0], [0, 0, 0]])


@pytest.mark.parametrize(("k", "measure"), [(4, tresca), (3, von_mises)])
def test_a_cranked_bar_takes_the_moment_of_its_load(solve, k, measure):
    twist, _, bend = np.cross([300, 0, 400], [0, -1000, 0])
    second_moment = math.pi * 15**4 / 4
    stress = plane(bend * 15 / second_moment, 0, twist * 15 / (2 * second_moment))
    found = solve("cranked-bar-yield", "fos", P=1000, L=300, a=400, d=30, Syt=400, k=k)
    assert found == approx((400 / measure(stress),))


def test_a_closed_tube_under_a_second_load(solve):
    tube = {"d": 200, "t": 4, "p": 4, "Syt": 300}
    wall, lid = math.pi * 200 * 4, 4 * math.pi * 100**2
    twisted, thrust = solve("pressurised-tube-yield", "fos F_y", T=15, **tube)
    assert twisted == approx(300 / von_mises(plane(lid / wall, 100, 15e6 / 100 / wall)))
    assert tresca(plane((lid - 1000 * thrust) / wall, 100)) == approx(300)
    pushed = solve("pressurised-tube-yield", "fos", F=300, **tube)
    assert pushed == approx((300 / von_mises(plane((lid - 3e5) / wall, 100)),))


@pytest.mark.parametrize("pairs", [1, 2])
def test_a_block_in_a_die_has_no_strain_at_the_walls(solve, pairs):
    compliance = 1.3 * np.eye(3) - 0.3
    stress = np.array([0, 0, -1.0])
    stress[:pairs] = np.linalg.solve(compliance[:pairs, :pairs], compliance[:pairs, 2])
    found = solve("block-in-die-yield", "p", pairs=pairs, nu=0.3, Syt=200)
    assert found == approx((200 / von_mises(np.diag(stress)),))


@pytest.mark.parametrize(("turns", "share"), [(1, 1), (0, 0.5)])
def test_a_shoulder_reaches_the_goodman_line(solve, turns, share):
    shaft = {"P": 8, "L": 800, "a": 500, "c": 200, "d": 40, "Kf": 1.6, "Se": 200, "Sut": 600}
    (fos,) = solve("shouldered-shaft-fatigue", "fos", turns=turns, **shaft)
    peak = fos * (5000 * 600 - 8000 * 300) / (math.pi * 20**3 / 4)  # From the free body on the right.
    assert 1.6 * share * peak / 200 + (1 - share) * peak / 600 == approx(1)


@pytest.mark.parametrize(("k", "arm"), [(3, 200), (48, 50)])
def test_a_cam_bends_a_strip_of_any_width(solve, k, arm):
    width = 17
    per_mm = k * 2e5 * (width * 2**3 / 12) / 200**3 * arm / (width * 2**2 / 6)
    found = solve("cam-driven-strip", "fos", k=k, L=200, h=2, y_1=1, y_2=5, E=200, Se=250, Syt=500)
    assert found == approx((1 / (2 * per_mm / 250 + 3 * per_mm / 500),))


def test_the_link_of_a_lever_reaches_the_goodman_line(solve):
    (force,) = solve("lever-link-fatigue", "F", W=20, a=250, b=500, L=800, A=200, Se=240, Sut=700, Syt=450)
    high, low = ((20e3 * 500 + sense * force * 1000 * 800) / 250 / 200 for sense in (1, -1))
    assert (high - low) / 2 / 240 + (high + low) / 2 / 700 == approx(1)


def test_a_point_goes_round_a_rotating_shaft(solve):
    height = 20 * np.sin(np.linspace(0, 2 * math.pi, 361))
    stress = 5e4 / (math.pi * 400) + 5e5 * height / (math.pi * 20**4 / 4)
    assert solve("rotating-shaft-stress-cycle", "R", d=40, M=500, P=50) == approx((stress.min() / stress.max(),))


def test_values_from_the_sn_chart(solve):
    chart = {"S_1000": 540, "Se": 160, "N": 1e4, "d": 20, "fos": 2, "sigma_m": 150, "Sut": 600}
    assert solve("life-from-sn-chart", "Sf M sigma_max", **chart) == approx((360, 141.372, 420), rel=1e-5)


def test_overloads_use_up_the_life(solve):
    (life,) = solve("power-law-life", "N_mix", m=3, N_0=8e5, S_0=100, M=300, d=30, k=2, alpha=0.25)
    assert 0.25 * life / 1e5 + 0.75 * life / 8e5 == approx(1)


def test_the_life_of_a_holed_link(solve):
    link = {"w": 60, "d": 10, "t": 10, "P_max": 120, "P_min": 0, "Kf": 2, "Sut": 600, "Syt": 400}
    # A mean of 120 MPa and a notched amplitude of 240 MPa act as 300 MPa, the geometric middle of the line.
    assert solve("holed-link-finite-life", "N", S_1000=500, Se=180, **link) == approx((10**4.5,))


def test_a_fillet_with_a_known_sensitivity(solve):
    found = solve("notch-sensitivity-from-chart", "q Kf fos", a=0.25, r=1, d=20, Kt=2.5, Se=220, M=39.27)
    assert found == approx((0.8, 2.2, 2), rel=1e-4)


@pytest.mark.parametrize(("b", "pull"), [(50, 30), (75, 40)])
def test_the_weaker_place_of_a_plate_governs(solve, b, pull):
    found = solve("stepped-plate-with-hole", "P", B=100, b=b, d=20, t=10, K_h=2.4, K_s=2, sigma_p=120)
    assert found == approx((pull,))


@pytest.mark.parametrize(("load", "x", "y", "shear"), [({"p": 2}, 25, 50, 0), ({"T": 4 * math.pi}, 0, 0, 50)])
def test_a_hole_in_a_tube_follows_kirsch(solve, load, x, y, shear):
    twice = 2 * np.radians(np.arange(180))
    edge = x + y - 2 * (x - y) * np.cos(twice) - 4 * shear * np.sin(twice)
    assert solve("small-hole-in-tube", "sigma_max", d=200, t=4, **load) == approx((edge.max(),))


def test_the_strips_beside_a_hole_carry_the_load_that_it_sheds(solve):
    places = np.geomspace(5, 5000, 200)
    extra = np.array([solve("stress-beside-a-hole", "sigma_y", sigma=40, a=5, x=x)[0] - 40 for x in places])
    assert ((extra[1:] + extra[:-1]) / 2 * np.diff(places)).sum() == approx(40 * 5, rel=5e-3)


@pytest.mark.parametrize("n", [1, 2])
def test_the_weaker_part_of_a_bracket_just_has_its_factor(solve, n):
    bracket = {"L": 2, "a": 1.5, "theta": 30, "d": 16, "d_p": 18, "Syt": 300, "Ssy": 150, "fos": 2}
    (load,) = solve("bracket-tie-and-pin", "W", n=n, **bracket)
    pull = 1000 * load * 2 / 0.75
    assert min(300 * math.pi * 64, 150 * n * math.pi * 81) / pull == approx(2)


@pytest.mark.parametrize("sag", [0.5, 20])
def test_a_bar_just_meets_the_stricter_limit(solve, sag):
    (d,) = solve("strength-or-stiffness", "d", k=3, P=2, L=500, y=sag, fos=2, Syt=300, E=200)
    second_moment = math.pi * (d / 2) ** 4 / 4
    assert max(1e6 * d / 2 / second_moment / 150, 2000 * 500**3 / (6e5 * second_moment) / sag) == approx(1)
