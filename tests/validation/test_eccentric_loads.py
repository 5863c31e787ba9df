"""Direct stress with bending, against sections cut into strips, and cranks against vector statics."""

import math

import numpy as np
import pytest


def stress_over(parts, pull, line):
    """The linear stress that balances a pull along y = `line`, on rectangles given as (width, from y, to y)."""
    edges = [(width, np.linspace(start, end, 2001)) for width, start, end in parts]
    y = np.concatenate([(each[1:] + each[:-1]) / 2 for _, each in edges])
    area = np.concatenate([width * np.diff(each) for width, each in edges])
    moments = [[area.sum(), area @ y], [area @ y, area @ y**2]]
    return np.polynomial.Polynomial(np.linalg.solve(moments, [pull, pull * line]))


def close(expected):
    return pytest.approx(expected, rel=1e-5, abs=1e-4)


@pytest.mark.parametrize(("P", "W"), [(40, 2), (-40, 2), (40, -2), (400, 1)])
def test_cantilever_under_either_sense_of_each_load(bank, P, W):
    results = bank["cantilever-axial-plus-bending"].solve(P=P, W=W, L=600, b=40, h=100)
    stress = stress_over([(40, -50, 50)], P * 1e3, W * 600 / P)
    assert [results["sigma_top"], results["sigma_bottom"]] == close([stress(50), stress(-50)])
    assert results["y0"] == close(-stress.roots()[0])


def test_cantilever_with_no_tip_load_has_no_neutral_axis(bank):
    results = bank["cantilever-axial-plus-bending"].solve(P=40, W=0, L=600, b=40, h=100)
    assert [results[name] for name in ("sigma_top", "sigma_bottom", "y0")] == close([10, 10, math.inf])


@pytest.mark.parametrize(
    ("id", "section", "kern"),
    [
        ("eccentric-rectangular-strut", {"b": 180, "t": 100}, 30),
        ("eccentric-hollow-column", {"d_o": 200, "d_i": 0}, 25),
        ("eccentric-hollow-column", {"d_o": 200, "d_i": 160}, 41),
    ],
)
def test_a_load_on_the_edge_of_the_kern_frees_the_far_side(bank, id, section, kern):
    results = bank[id].solve(P=100, e=kern, **section)
    assert [results["e_max"], results["sigma_far"]] == close([kern, 0])


def test_pier_needs_ballast_only_outside_its_kern(bank):
    pier = bank["biaxial-eccentric-pier"]
    assert pier.solve(P=600, b=3, d=2, e_b=0.2, e_d=0.1)["W"] == 0
    # With 900 kN more at the centre the resultant is at (0.2, 0.2) m, and 6(0.2/3 + 0.2/2) = 1.
    assert pier.solve(P=600, b=3, d=2, e_b=0.5, e_d=0.5)["W"] == close(900)


def test_offset_link_keeps_a_thickness_that_is_already_whole(bank):
    results = bank["offset-link-depth"].solve(P=96, sigma=80, ratio=3)
    stress = stress_over([(20, 0, results["b1"])], 96e3, 0)
    assert [results["t"], stress(0), stress(results["b1"])] == close([20, 80, results["sigma_far"]])


@pytest.mark.parametrize(("sigma_t", "sigma_c", "face"), [(30, 90, 0), (90, 20, 3)])
def test_channel_reaches_whichever_limit_governs(bank, sigma_t, sigma_c, face):
    a = bank["eccentric-channel-link"].solve(P=40, sigma_t=sigma_t, sigma_c=sigma_c)["a"]
    stress = stress_over([(3 * a, 0, a), (4 * a / 3, a, 3 * a)], 40e3, a / 2)
    assert stress(face * a) == close(-sigma_c if face else sigma_t)
    assert max(stress(0) / sigma_t, -stress(3 * a) / sigma_c) == close(1)


@pytest.mark.parametrize(("P", "c"), [(12, 100), (-12, 100), (12, 0), (12, -70)])
def test_tee_with_the_load_on_either_side_of_its_centroid(bank, P, c):
    results = bank["eccentric-t-bracket"].solve(P=P, c=c, B=80, tf=14, H=110, tw=10)
    stress = stress_over([(80, 0, 14), (10, 14, 110)], P * 1e3, -c)
    assert [results["sigma_flange"], results["sigma_web_tip"]] == close([stress(0), stress(110)])


@pytest.mark.parametrize("e", [0, 150])
def test_clamp_is_sized_to_its_permissible_stress(bank, e):
    results = bank["c-clamp-rectangular"].solve(P=20, e=e, z=0, ratio=2.5, sigma=110)
    half = results["b"] / 2
    stress = stress_over([(results["t"], -half, half)], 20e3, e)
    assert [stress(half), stress(-half)] == close([110, results["sigma_outer"]])


def test_bracket_stresses_balance_the_inclined_load(bank):
    results = bank["inclined-load-bracket"].solve(P=8, theta=30, e=70, L=200, ratio=2, sigma=80)
    half, slope = results["b"] / 2, math.radians(30)
    stress = stress_over([(results["t"], -half, half)], 8e3 * math.cos(slope), 70 + 200 * math.tan(slope))
    assert [stress(half), stress(-half)] == close([80, results["sigma_bottom"]])


def shaft_state(point, force, d):
    """Moment and torque in N m, then the principal stresses, of a shaft along x with its bearing at the origin."""
    torque, *bending = np.cross(point, force)
    moment, modulus = math.hypot(*bending), math.pi * d**3 / 32
    shear = torque / (2 * modulus)
    low, high = np.linalg.eigvalsh([[moment / modulus, shear], [shear, 0]])
    return moment / 1e3, abs(torque) / 1e3, high, low


@pytest.mark.parametrize(("a", "c"), [(150, 100), (0, 0)])
def test_hand_crank(bank, a, c):
    results = bank["hand-crank-design"].solve(F=400, r=350, a=a, c=c, Syt=300, fos=3)
    point, force = [a + c, 350, 0], [0, 0, -400]
    assert [results[name] for name in ("M", "T", "sigma_1", "sigma_2")] == close(
        shaft_state(point, force, results["d"])
    )
    *_, high, low = shaft_state(point, force, results["d_min"])
    assert high - low == close(300 / 3)
    assert results["d"] == math.ceil(results["d_min"])


@pytest.mark.parametrize("phi", [0, 35, 90, 140, 180])
def test_overhung_crank_from_dead_centre_to_dead_centre(bank, phi):
    results = bank["overhung-crank-design"].solve(F=15, phi=phi, r=140, L=120, d=80, tau_p=45)
    point, force = [120, 140, 0], [0, -15e3 * math.cos(math.radians(phi)), 15e3 * math.sin(math.radians(phi))]
    assert [results[name] for name in ("M", "T", "sigma_1", "sigma_2")] == close(shaft_state(point, force, 80))
    *_, high, low = shaft_state(point, force, results["d_min"])
    assert (high - low) / 2 == close(45)
