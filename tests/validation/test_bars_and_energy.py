"""Bars, cords and frames against stiffness solves and numerical integration, which the templates do not use."""

import numpy as np
import pytest
from pytest import approx


def chain(stiffnesses, loads, free=None, end=None, spring=0.0):
    """Movements and tensions of springs in a row, fixed at the left. `end` prescribes the last movement."""
    k = np.asarray(stiffnesses, float)
    free = np.zeros(len(k)) if free is None else np.asarray(free)
    stretch = np.eye(len(k)) - np.eye(len(k), k=-1)
    K, F = stretch.T @ np.diag(k) @ stretch, loads + stretch.T @ (k * free)
    K[-1, -1] += spring
    if end is not None:
        K[-1], F[-1] = np.eye(len(k))[-1], end
    u = np.linalg.solve(K, F)
    return u, k * (stretch @ u - free)


@pytest.mark.parametrize("n", [1, 2])
def test_a_spread_axial_load(solve, n):
    count = 500
    loads = 60e3 * 2 / count * (np.arange(1, count + 1) / count) ** n
    loads[-1] /= 2
    k = np.full(count, 800 * 200e3 / (2000 / count))
    (u, N), (_, held) = chain(k, loads), chain(k, loads, end=0)
    found = solve("bar-under-spread-axial-load", "delta sigma R_A", n=n, q0=60, L=2, A=800, E=200, x=1)
    assert found == approx((u[-1], N[249:251].mean() / 800, held[0] / 1e3), rel=1e-3)


@pytest.mark.parametrize(("held", "support"), [(1, {"end": 0}), (2, {"end": 0.1}), (3, {"spring": 150})])
def test_a_stepped_bar_on_each_support(solve, held, support):
    u, N = chain([200 * 800 / 500, 105 * 400 / 600, 200 * 800 / 700], np.array([-40.0, 90, 0]), **support)
    givens = {"L1": 500, "L2": 600, "L3": 700, "A1": 800, "A2": 400, "E": 200, "gap": 0.1, "k": 150}
    found = solve("stepped-bar-any-supports", "N1 N2 N3 u_B", held=held, E2=105, P_B=-40, P_C=90, **givens)
    assert found == approx((*N, u[0]))


def test_a_cord_over_pulleys(solve):
    # With EA = 1 the bar's turning stiffness is 6^2/6 + 6^2/2 = 24, so it turns by 36/24.
    assert solve("rigid-bar-cord-over-pulleys", "T1 T2", a=2, b=4, c=6, s=4, L1=6, L2=2, P=9) == approx((1.5, 4.5))


@pytest.mark.parametrize("n", [1, 2, 3])
def test_a_varying_temperature(solve, n):
    count = 400
    free = 12e-6 * 120 * ((np.arange(count) + 0.5) / count) ** n * 800 / count
    k, none = np.full(count, 1000 * 200 / (800 / count)), np.zeros(count)
    (u, N), (_, sprung) = chain(k, none, free, end=0), chain(k, none, free, spring=100)
    givens = {"E": 200, "alpha": 12e-6, "L": 800, "theta_0": 120, "k": 100, "A": 1000, "x": 400}
    found = solve("bar-with-varying-temperature", "sigma u F", n=n, **givens)
    assert found == approx((-N[0], 1e3 * u[199], -sprung[0]), rel=1e-4)


@pytest.mark.parametrize("hot", [1, 2])
def test_a_hinged_bar_with_a_heated_rod(solve, hot):
    arms, k, free = np.array([1.0, 2]), 400 * 200 / 1000, 12e-6 * 30 * 1000 * np.eye(2)[hot - 1]
    turn = (30 * 3 + k * arms @ free) / (k * arms @ arms)
    givens = {"a": 1, "b": 2, "c": 3, "P": 30, "A": 400, "E": 200, "alpha": 12e-6, "delta_T": 30}
    assert solve("hinged-bar-with-heated-rod", "F1 F2", hot=hot, **givens) == approx(k * (turn * arms - free))


def test_a_tightened_nut(solve):
    bolt, sleeve = 200 * 200 / 400, 800 * 70 / 400
    free_bolt, free_sleeve = 12e-6 * 40 * 400 - 0.5, 23e-6 * 40 * 400
    growth = (bolt * free_bolt + sleeve * free_sleeve) / (bolt + sleeve)
    givens = {"E_t": 70, "alpha_t": 23e-6, "E_b": 200, "alpha_b": 12e-6, "A_b": 200, "A_t": 800, "L": 400, "p": 2}
    force, fall = solve("nut-tightened-on-heated-sleeve", "F fall", n=0.25, delta_T=40, **givens)
    assert force == approx(bolt * (growth - free_bolt))
    assert solve("nut-tightened-on-heated-sleeve", "F", n=0.25, delta_T=-fall, **givens) == approx((0,), abs=1e-6)


def test_a_rod_that_yields_in_its_tube(solve):
    strains = np.linspace(0, 0.004, 4001)
    loads = 500 * np.minimum(200e3 * strains, 250) + 1000 * np.minimum(70e3 * strains, 300)
    peak = np.interp(335e3, loads, strains)
    plastic = peak - 250 / 200e3
    left = plastic * 500 * 200 / (500 * 200 + 1000 * 70)
    givens = {"A_r": 500, "A_t": 1000, "E_r": 200, "E_t": 70, "S_r": 250, "S_t": 300, "L": 200, "P": 335}
    assert solve("rod-in-tube-past-yield", "delta sigma_res", **givens) == approx(
        (200 * peak, 200e3 * (plastic - left))
    )


@pytest.mark.parametrize("H", [-4, 3])
def test_an_l_frame_by_differentiating_its_energy(solve, H):
    along = (np.arange(2000) + 0.5) / 2000

    def energy(P, H):
        return (1.5 * np.mean((P * 1.5 * along) ** 2) + 2 * np.mean((P * 1.5 + H * 2 * along) ** 2)) / (2 * 4000)

    expected = 500 * (energy(6, H) - energy(4, H)), 500 * (energy(5, H + 1) - energy(5, H - 1))
    assert solve("l-frame-under-two-loads", "v u", P=5, H=H, h=2, b=1.5, EI=4000) == approx(expected, rel=1e-5)


def test_the_energy_of_a_bar_is_the_work_of_its_loads(solve):
    loads = np.array([-80.0, 30])
    u, _ = chain([200 * 900 / 500, 200 * 400 / 700], loads)
    givens = {"L1": 500, "L2": 700, "A1": 900, "A2": 400, "P_B": -80, "P_C": 30, "E": 200}
    assert solve("bar-energy-under-two-loads", "U", **givens) == approx((loads @ u / 2,))


def test_three_bars_from_their_exact_lengths(solve):
    upright, delta = solve("three-bar-hanger", "F1 delta", P=80, h=2, theta=40, A1=300, A2=500, E=200)
    across = 2000 * np.tan(np.radians(40))
    before, after = np.hypot(across, 2000), np.hypot(across, 2000 + delta)
    assert upright == approx(300 * 200 * delta / 2000)
    assert upright + 2 * 500 * 200 * (after / before - 1) * (2000 + delta) / after == approx(80, rel=1e-3)


def test_reciprocal_deflections_of_a_real_cantilever(solve):
    flexibility, loads = np.array([[2, 5], [5, 16]]) / 10, np.array([10, 6])
    found = solve("reciprocal-deflections", "delta_B U", P1=10, P2=6, y_B=2, y_C=5, v_C=9.6)
    assert found == approx(((flexibility @ loads)[0], loads @ flexibility @ loads / 2))


def test_values_on_a_stress_strain_curve(solve):
    assert solve("reading-a-tensile-curve", "E S_p P", E0=100, S_l=320, gain=80, d=10) == approx((100, 400, 10 * np.pi))
    assert solve("reading-an-unloading-curve", "Ur S_new e_e", S0=300, e0=0.4, S1=420, e1=1) == approx((600, 420, 0.56))


@pytest.mark.parametrize(("m", "n", "s"), [(2, 2, 0.5), (2, 0.4, 0.75)])
def test_the_joint_of_two_heated_bars(solve, m, n, s):
    u, _ = chain([1, m * s], np.zeros(2), [1, n], end=0)
    (r,) = solve("which-way-the-joint-moves", "r", m=m, n=n, s=s)
    assert (r > 1) == (u[0] < 0)


@pytest.mark.parametrize("proud", [1, -1])
@pytest.mark.parametrize("P", [20, 200])
def test_a_rod_and_tube_of_unequal_length(solve, proud, P):
    travel = np.linspace(0, 1, 1001)
    rod = 800 * 200 / 400 * np.maximum(travel - 0.1 * (proud < 0), 0)
    tube = 1600 * 70 / 400 * np.maximum(travel - 0.1 * (proud > 0), 0)
    givens = {"E_t": 70, "E_r": 200, "A_r": 800, "A_t": 1600, "L": 400, "gap": 0.1}
    found = solve("rod-and-tube-of-unequal-length", "F_r delta", proud=proud, P=P, **givens)
    assert found == approx((np.interp(P, rod + tube, rod), np.interp(P, rod + tube, travel)))
