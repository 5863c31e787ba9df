"""A problem that is turned round must undo the one that it comes from, which the catalogue's examples check."""

import math

import numpy as np
import pytest
from pytest import approx


def test_torque_from_a_twist(bank):
    found = bank["shaft-power-from-twist"].solve(d=50, L=2, theta=1.5, G=80, N=600)
    assert bank["torsion-test-modulus"].solve(d=50, L=2000, T=found["T"], theta=1.5)["G"] == approx(80)
    assert found["P"] == approx(found["T"] * 20 * math.pi / 1000)


@pytest.mark.parametrize("k", [0, 0.6])
def test_stress_from_a_diameter(bank, k):
    size = bank["shaft-diameter-from-power"].solve(P=90, N=300, peak=1, tau=55, k=k)["d_o"]
    found = bank["shaft-stress-from-diameter"].solve(P=90, N=300, d_o=size, d_i=k * size, tau_p=55)
    assert (found["tau"], found["tau_i"], found["P_p"]) == approx((55, 55 * k, 90))


def test_ratios_of_two_solved_shafts(bank):
    twisted = bank["shaft-power-from-twist"].solve
    a, b = twisted(d=40, L=1, theta=1, N=100), twisted(d=60, L=2.5, theta=3, N=70)
    ratios = bank["torsion-ratios"].solve(k_d=1.5, k_L=2.5, k_T=b["T"] / a["T"], k_N=0.7, k_P=1.5**3 * 0.7)
    assert (ratios["r_tau"], ratios["r_theta"], ratios["r_d"]) == approx((b["tau"] / a["tau"], 3, 1.5))
    assert ratios["r_P"] * ratios["r_tau"] == approx(b["P"] / a["P"])


def test_bending_by_hand(bank):
    # 200 GPa at 500 microstrain is 100 MPa, on a section modulus of 500 mm³ and an arm of 250 mm.
    found = bank["bending-load-from-strain"].solve(b=30, h=10, L=300, c=50, eps=500, E=200)
    assert (found["M"], found["W"], found["R"]) == approx((50, 200, 10))
    ratios = bank["bending-ratios"].solve(k_b=0.5, k_h=2, k_L=2, k_d=3)
    assert list(ratios.values()) == approx([0.5, 0.5, 13.5])


def test_a_cylinder_from_its_strain(bank):
    tank = {"d": 900, "t": 8, "E": 205, "nu": 0.29}
    forward = bank["thin-cylinder-stress-strain"].solve(p=1.7, **tank)
    block = bank["volumetric-strain"].solve(
        sigma_x=forward["sigma_long"], sigma_y=forward["sigma_hoop"], sigma_z=0, E=205, nu=0.29, V=1
    )
    found = bank["thin-cylinder-from-strain"].solve(eps_h=1e6 * forward["eps_hoop"], **tank)
    assert (found["p"], found["eps_l"], found["eps_t"]) == approx((1700, 1e6 * block["eps_x"], 1e6 * block["eps_z"]))
    grown = (900 + forward["delta_d"]) ** 2 * 3000 * (1 + block["eps_x"]) - 900**2 * 3000
    growth = bank["thin-vessel-volume-change"].solve(p=1.7, L=3, **tank)
    assert growth["delta_V"] == approx(math.pi / 4 * grown / 1000, rel=1e-3)


@pytest.mark.parametrize("alpha", [0, 25, 60, 90])
def test_a_weld_is_an_inclined_plane(bank, alpha):
    along = np.array([math.cos(math.radians(alpha)), math.sin(math.radians(alpha))])
    across = np.array([-along[1], along[0]])
    traction = np.diag([50, 100]) @ across
    found = bank["thin-cylinder-inclined-weld"].solve(p=2, d=1000, t=10, alpha=alpha, sigma_w=traction @ across)
    assert (found["sigma_n"], found["tau"], found["p_max"]) == approx((traction @ across, abs(traction @ along), 2))


@pytest.mark.parametrize(("x", "y"), [(200, 0), (150, -80), (260, 220), (-240, -180)])
def test_the_missing_stress_leaves_a_factor_of_one(bank, x, y):
    found, safety = bank["missing-stress-at-yield"].solve(sigma_x=x, sigma_y=y, Syt=300), bank["plane-stress-fos"].solve
    for theory in ("von_mises", "tresca"):
        assert safety(sigma_x=x, sigma_y=y, tau_xy=found[f"tau_{theory}"], Syt=300)[f"fos_{theory}"] == approx(1)
        s = bank["proportional-stresses-at-yield"].solve(a=x, b=y, c=30, Syt=300, fos=2)[f"s_{theory}"]
        assert safety(sigma_x=x * s, sigma_y=y * s, tau_xy=30 * s, Syt=300)[f"fos_{theory}"] == approx(2)
    assert safety(sigma_x=x, sigma_y=-found["sigma_c"], tau_xy=0, Syt=300)["fos_von_mises"] == approx(1)


def test_a_principal_stress_gives_back_the_shear(bank):
    least, greatest = np.linalg.eigvalsh([[90, 35], [35, -40]])
    found = bank["missing-stress-from-principal"].solve(sigma_x=90, sigma_y=-40, sigma_1=greatest)
    assert (found["sigma_2"], found["tau_xy"]) == approx((least, 35))


@pytest.mark.parametrize("R", [-1, -0.3, 0, 0.5])
def test_the_greatest_stress_has_the_factor_asked(bank, R):
    found = bank["greatest-stress-for-infinite-life"].solve(R=R, Se=200, Syt=400, Sut=650, fos=2)["sigma_soderberg"]
    assert bank["soderberg-fos"].solve(sigma_max=found, sigma_min=R * found, Se=200, Syt=400, Kf=1)["fos"] == approx(2)


def test_a_tie_and_a_series_by_hand(bank):
    tie = bank["factor-of-safety-of-a-tie"].solve(P=10 * math.pi, d=20, Syt=250, Sut=400, n=2.5)
    assert (tie["fos"], tie["P_safe"], tie["d_min"]) == approx((2.5, 16 * math.pi, 20))
    series = bank["sizes-in-geometric-series"].solve(P_1=5, P_n=80, n=5, k=3)
    assert (series["phi"], series["P_k"]) == approx((2, 20))
