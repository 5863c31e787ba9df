"""Columns against a finite-element eigenvalue, and heated or loaded bars against a stiffness solve."""

import math

import numpy as np
import pytest
from buckling import critical_load
from pytest import approx

# The held freedoms for each end factor: deflection and slope at the foot, then at the head.
HELD = {0.25: [0, 1], 1: [0, -2], 2: [0, 1, -2], 4: [0, 1, -2, -1]}


def buckling_load(EI, L, C=1):
    """The lowest eigenvalue of ten cubic beam elements. For fixed-pinned ends, 2.046 is scaled to the stated 2."""
    return (2 / 2.0457 if C == 2 else 1) * critical_load(EI, L, 10, HELD[C])


def near(value):
    return approx(value, rel=1e-3)


def round_moment(d, bore=0):
    return math.pi * (d**4 - bore**4) / 64


def chain(stiffness, growth, loads=0, end=None):
    """Movements and tensions of bars in a row. The first node is fixed, and the last is moved by `end` if given."""
    k, count = np.array(stiffness, float), len(stiffness)
    B = np.eye(count) - np.eye(count, k=-1)
    K, f = B.T @ np.diag(k) @ B, B.T @ (k * growth) + loads
    if end is not None:
        K[-1], f[-1] = np.eye(count)[-1], end
    u = np.linalg.solve(K, f)
    return u, k * (B @ u - growth)


@pytest.mark.parametrize("C", HELD)
class TestEveryEndCondition:
    def test_ratios(self, bank, C):
        got = bank["column-end-conditions"].solve(C1=4, C2=C, L1=2, L2=3, P1=50)
        assert got["P2"] == near(50 * buckling_load(1, 3, C) / buckling_load(1, 2, 4))
        assert buckling_load(1, got["L_same"], C) == near(buckling_load(1, 2, 4))

    @pytest.mark.parametrize(("b", "h"), [(50, 20), (20, 50)])
    def test_rectangle(self, bank, C, b, h):
        got = bank["rectangular-column-buckling"].solve(b=b, h=h, L=2, E=200, C=C, fos=3, P=12)
        EI = 200 * 50 * 20**3 / 12
        assert 3 * got["P_safe"] == near(buckling_load(EI, 2000, C))
        assert buckling_load(EI, 1000 * got["L_max"], C) == near(12)
        assert math.pi**2 * 200 * b * h / got["lam"] ** 2 == near(got["P_cr"])

    def test_tube(self, bank, C):
        got = bank["tubular-column-buckling"].solve(d_o=50, d_i=40, L=3, E=210, C=C, P=5)
        assert 5 * got["fos"] == near(buckling_load(210 * round_moment(50, 40), 3000, C))
        assert math.pi**3 * 210 * 225 / got["lam"] ** 2 == near(got["P_cr"])

    def test_yield_governs_below_the_least_length(self, bank, C):
        def solve(L):
            return bank["column-slenderness-limit"].solve(d=40, L=L, C=C, E=200, Sy=300)

        limit, squash = solve(1000)["L_min"], 0.3 * math.pi * 400
        assert buckling_load(200 * round_moment(40), limit, C) == near(squash)
        assert [solve(limit / 2)["P_f"], solve(2 * limit)["P_f"]] == near([squash, squash / 4])

    def test_least_sizes(self, bank, C):
        got = bank["column-least-size"].solve(P=20, fos=3, L=2, E=200, C=C, k=0.7)
        for moment in (round_moment(got["d"]), got["a"] ** 4 / 12, round_moment(got["d_o"], 0.7 * got["d_o"])):
            assert buckling_load(200 * moment, 2000, C) == near(60)

    def test_heating(self, bank, C):
        got = bank["column-buckling-by-heating"].solve(d=20, L=1500, alpha=12e-6, C=C, delta_T=30)
        for rise, length in ((got["rise"], 1500), (30, got["L_max"])):
            assert 12e-6 * rise * math.pi * 100 == near(buckling_load(round_moment(20), length, C))

    def test_rankine_agrees_with_its_theoretical_constant(self, bank, C):
        got = bank["rankine-column-load"].solve(
            d_o=200, d_i=160, L=5, C=C, sigma_c=550, n=math.pi**2 * 1e5 / 550, E=100
        )
        expected = 1 / (1 / (0.55 * math.pi * 3600) + 1 / buckling_load(100 * round_moment(200, 160), 5000, C))
        assert [got["P_R"], got["P_both"]] == near([expected] * 2)


def test_ratios_of_size_and_shape(bank):
    got = bank["column-size-ratio"].solve(d1=20, d2=30, L1=2, L2=3, E1=200, E2=70)
    first = buckling_load(200 * round_moment(20), 2)
    assert got["ratio"] * first == near(buckling_load(70 * round_moment(30), 3))
    assert buckling_load(70 * round_moment(got["d_same"]), 3) == near(first)
    assert got["gain"] == near(406.25)
    for r in (2, 0.5):
        got = bank["column-shape-ratio"].solve(k=0.6, r=r, P_round=1)
        assert got["same_area"] == near(round_moment(5, 3) / round_moment(4))
        assert got["P_rectangle"] == near(2 / 12 / round_moment(math.sqrt(8 / math.pi)))


@pytest.mark.parametrize(("step", "sense"), [("P_pull", 1), ("P_push", -1)])
def test_the_worst_member_of_the_truss_just_buckles(bank, step, sense):
    P = sense * bank["square-truss-buckling"].solve(L=2, EI=9, n=3)[step]
    joints = np.array([[-1, 0], [0, 1], [1, 0], [0, -1]]) * math.sqrt(2)
    balance, limits = np.zeros((4, 2, 5)), []
    for at, (i, j, EI) in enumerate([(0, 1, 9), (1, 2, 9), (2, 3, 9), (3, 0, 9), (1, 3, 27)]):
        length = np.linalg.norm(joints[j] - joints[i])
        balance[i, :, at] = (joints[j] - joints[i]) / length
        balance[j, :, at] = -balance[i, :, at]
        limits.append(buckling_load(EI, length))
    tensions = np.linalg.lstsq(balance.reshape(8, 5), [P, 0, 0, 0, -P, 0, 0, 0], rcond=None)[0]
    assert max(-tensions / limits) == near(1)


def test_cable_stayed_strut_on_a_three_four_five_triangle(bank):
    got = bank["cable-stayed-strut-buckling"].solve(L=2, theta=math.degrees(math.atan2(3, 4)), d=30, E=200, W=3)
    load = buckling_load(200 * round_moment(30), 2000)
    assert [got["F"], got["W_cr"], got["fos"], got["beta"]] == near([4, 0.75 * load, load / 4, 3 / 16])


def test_a_tilted_rigid_bar_neither_gains_nor_loses_energy(bank):
    got, tilt = bank["rigid-bar-spring-buckling"].solve(L=2, a=1.2, k=30, k_t=7), 1e-3
    work = [got[step] * 2 * (1 - math.cos(tilt)) for step in ("P_top", "P_cr", "P_coil")]
    assert work == near([15 * (2 * tilt) ** 2, 15 * (1.2 * tilt) ** 2, 3.5 * tilt**2])


def test_free_expansion_and_shrink_fit_by_hand(bank):
    got = bank["free-thermal-expansion"].solve(alpha=1e-5, L=10, T1=20, T2=70, gap=3, a=100)
    assert [got["delta"], got["T_close"], got["delta_V"]] == near([5, 50, 100.05**3 - 100**3])
    got = bank["shrunk-on-thin-ring"].solve(D=1000, i=0.6, t=10, E=200, alpha=12e-6, T0=25)
    assert [got["sigma"], got["p"], got["T"]] == near([120, 2.4, 75])


@pytest.mark.parametrize("rise", [50, -30])
def test_restraint_against_the_compliance_matrix(bank, rise):
    compliance, free = (1.3 * np.eye(3) - 0.3) / 200e3, 12e-6 * rise
    one, two, three = (np.linalg.solve(compliance[:n, :n], [-free] * n) for n in (1, 2, 3))
    steel = {"E": 200, "alpha": 12e-6, "nu": 0.3, "delta_T": rise}
    bar = bank["restrained-bar-thermal-stress"].solve(**steel, d=40, sigma_0=25, S=96)
    assert [bar["sigma"], bar["F"], bar["rise"]] == near([25 + one[0], abs(one[0]) * 0.4 * math.pi, 40])
    assert bar["delta_d"] == near(40e3 * (free + compliance[2, :1] @ one))
    block = bank["restrained-block-thermal-stress"].solve(**steel, t=20)
    assert [block["sigma_2"], block["sigma_3"]] == near([two[0], three[0]])
    assert block["delta_t"] == near(20e3 * (free + compliance[2, :2] @ two))


def test_gap_open_and_closed(bank):
    def solve(gap, rise):
        return bank["heated-bar-with-gap"].solve(E=200, alpha=1e-5, L=500, gap=gap, delta_T=rise, S=60)

    assert [solve(0.2, rise)["sigma"] for rise in (-20, 30, 100)] == approx([0, 0, 120])
    assert solve(solve(0, 100)["g_min"], 100)["sigma"] == near(60)
    assert solve(0.2, solve(0.2, 0)["rise"])["sigma"] == near(60)
    assert solve(0, 10)["g_min"] == 0


@pytest.mark.parametrize("rise", [80, -40])
def test_spring_and_compound_bar(bank, rise):
    got = bank["heated-bar-against-spring"].solve(E=200, alpha=1e-5, L=500, A=300, k=70, delta_T=rise)
    u, tension = chain([120, 70], [5e-3 * rise, 0], end=0)
    assert [got["u"], got["sigma"]] == near([u[0], -tension[0] / 0.3])
    got = bank["heated-rod-in-tube"].solve(
        E_r=200, alpha_r=1e-5, A_r=300, E_t=100, alpha_t=2e-5, A_t=900, L=500, delta_T=rise
    )
    assert 300 * got["sigma_r"] == near(-900 * got["sigma_t"])
    strains = [got["sigma_r"] / 200e3 + 1e-5 * rise, got["sigma_t"] / 100e3 + 2e-5 * rise]
    assert strains == near([got["delta"] / 500] * 2)


@pytest.mark.parametrize(("rise", "gap", "end"), [(60, 0, 0), (-60, 0, 0), (60, 0.2, 0.2), (60, 2, None)])
def test_bars_in_series(bank, rise, gap, end):
    got = bank["heated-bars-in-series"].solve(
        E1=200, alpha_1=1e-5, L1=400, A1=600, E2=70, alpha_2=2e-5, L2=350, A2=900, delta_T=rise, gap=gap
    )
    u, tension = chain([300, 180], [4e-3 * rise, 7e-3 * rise], end=end)
    expected = [1e3 * u[0], -tension[0] / 0.6, -tension[1] / 0.9]
    assert [got["u"], got["sigma_1"], got["sigma_2"]] == approx(expected, abs=1e-4)


@pytest.mark.parametrize("P", [70, -50])
def test_stepped_bars(bank, P):
    sizes = {"L1": 400, "L2": 500, "A1": 900, "A2": 600, "E": 200}
    got = bank["stepped-bar-axial-loads"].solve(**sizes, L3=200, A3=300, P_B=-40, P_C=P, P_D=20)
    u, tension = chain([450, 240, 300], [0] * 3, [-40, P, 20])
    stress = tension / [0.9, 0.6, 0.3]
    assert [got["delta"], got["sigma_2"], got["sigma_max"]] == near([u[2], stress[1], max(abs(stress))])
    got = bank["bar-fixed-at-both-ends"].solve(**sizes, P=P)
    u, tension = chain([450, 240], [0] * 2, [P, 0], end=0)
    assert [got["u"], got["R_A"], got["sigma_2"]] == near([u[0], tension[0], tension[1] / 0.6])


@pytest.mark.parametrize(("S_t", "P_max"), [(40, 80), (90, 120)])
def test_compound_bar_by_hand(bank, S_t, P_max):
    got = bank["compound-bar-under-load"].solve(E_r=200, A_r=400, E_t=100, A_t=1200, P=100, L=300, S_r=120, S_t=S_t)
    assert [got["share"], got["sigma_r"], got["delta"], got["P_max"]] == near([40, 100, 0.15, P_max])


@pytest.mark.parametrize(("start", "end"), [(50, 20), (20, 50), (30, 30)])
def test_tapers_by_integration(bank, start, end):
    got = bank["tapered-bar-extension"].solve(E=200, L=800, P=30, d1=start, d2=end, b1=start, b2=end, t=10)
    size = start + (end - start) * (np.arange(1000) + 0.5) / 1000
    assert [got["delta"], got["delta_flat"]] == near([np.mean(480 / (math.pi * size**2)), np.mean(12 / size)])
    assert got["ratio"] == near(np.mean(size**-2) * size.mean() ** 2)
