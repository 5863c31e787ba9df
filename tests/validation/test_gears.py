"""Gears and bearings against equilibrium, contact mechanics, summed damage and hand calculations."""

import cmath
import math

import numpy as np
import pytest
from pytest import approx

from gatesmith.errors import GatesmithError

# 2π kW at 600 rpm is a torque of 100 N·m.
DRIVE = {"P": 2 * math.pi, "N": 600}
KINDS = pytest.mark.parametrize(("roller", "k"), [(0, 3), (1, 10 / 3)])


def test_teeth_found_from_a_centre_distance_give_it_back(bank):
    teeth = bank["gear-teeth-from-centre-distance"].solve(m=4, i=3.5, a=180)
    assert (teeth["z1"], teeth["z2"]) == (20, 70)
    pair = bank["spur-gear-pair-geometry"].solve(m=4, z1=20, z2=70, N1=700)
    assert (pair["a"], pair["N2"], pair["d_b"]) == approx((180, 200, 263.114))
    assert pair["v"] == approx(0.14 * 200 * math.pi / 30)


def test_the_tooth_force_acts_at_the_base_radius(bank):
    found = bank["spur-gear-tooth-forces"].solve(**DRIVE, m=5, z=20, phi=25)
    assert found["F_n"] * 0.05 * math.cos(math.radians(25)) == approx(100)
    assert math.hypot(2000, found["F_r"]) == approx(found["F_n"])
    back = bank["spur-gear-power-from-tooth-force"].solve(F_n=found["F_n"] / 1e3, d=100, phi=25, N=600)
    assert back["P"] == approx(DRIVE["P"])


@pytest.mark.parametrize("theta", [0, 90, -90, 35])
def test_an_idler_is_in_balance(bank, theta):
    def push(at, moment):
        inward = -cmath.rect(2000 / math.cos(math.radians(20)), math.radians(at))
        lines = (inward * cmath.rect(1, math.radians(tilt)) for tilt in (70, -70))
        return next(force for force in lines if moment * (force / -inward).imag > 0)

    found = bank["idler-gear-shaft-load"].solve(**DRIVE, m=5, zA=20, zC=50, theta=theta)
    assert found["R"] == approx(abs(push(180, 1) + push(theta, -1)))
    assert found["T_C"] == approx(250)


def test_a_reducer_worked_from_its_input(bank):
    found = bank["two-stage-reducer-forces"].solve(**DRIVE, z1=20, z2=60, z3=25, z4=50, m=4)
    assert (found["N4"], found["T4"], found["F_t"]) == approx((100, 600, 300 / 50))


def test_a_helical_force_is_normal_to_its_tooth(bank):
    found = bank["helical-gear-tooth-forces"].solve(**DRIVE, m_n=4, z=20, psi=math.degrees(math.acos(0.8)))
    assert (found["d"], found["F_t"], found["F_a"]) == approx((100, 2000, 1500))
    assert found["F_r"] / found["F_n"] == approx(math.sin(math.radians(20)))


def test_the_lewis_templates_agree_with_a_cantilever(bank):
    root, height, face, module = 9, 9, 50, 5
    stress = 1.5 * 2000 * height / (face * root**2 / 6)
    tooth = {"z": 20, "Y": root**2 / (6 * height * module)}
    found = bank["lewis-tooth-bending-stress"].solve(**DRIVE, **tooth, m=module, b=face, Kv=1.5, sigma_all=stress)
    assert (found["sigma"], found["b_min"]) == approx((stress, face))
    rated = bank["lewis-gear-power-rating"].solve(
        **tooth, N=600, m=module, b=face, sigma=stress, Kv=1.5, Cs=1.2, v0=4 * math.pi
    )
    assert (rated["P"], rated["P_max"]) == approx((DRIVE["P"], DRIVE["P"]))
    sizing = bank["gear-module-from-beam-strength"]
    assert sizing.solve(**DRIVE, **tooth, K=1.5, sigma=stress)["m_min"] == approx(module)
    assert sizing.solve(**DRIVE, **tooth, K=1.6, sigma=stress)["b"] == 60
    grown = bank["gear-strength-ratios"].solve(m1=2, m2=4, b1=20, b2=40)
    assert (grown["r_F"], grown["r_T"]) == (4, 8)


@pytest.mark.parametrize(("sigma_g", "strength"), [(60, 1.44), (110, 1.92)])
def test_either_member_can_be_the_weaker(bank, sigma_g, strength):
    found = bank["weaker-of-pinion-and-gear"].solve(m=4, b=40, y_p=0.1, y_g=0.15, sigma_p=120, sigma_g=sigma_g)
    assert (found["F_b"], found["sigma_eq"]) == approx((strength * math.pi, 80))


@pytest.mark.parametrize("internal", [0, 1])
def test_the_wear_load_brings_the_flanks_to_their_hertz_stress(bank, internal):
    phi, pair = math.radians(20), {"m": 4, "b": 40, "z_p": 20, "z_g": 60, "internal": internal}
    factor = 700**2 * math.sin(phi) * math.cos(phi) * 2 / 200e3 / 1.4
    load = bank["buckingham-gear-wear-strength"].solve(**pair, K=factor)["F_w"]
    curvature = (1 / 40 + (-1 if internal else 1) / 120) / math.sin(phi)
    hertz = math.sqrt(1e3 * load / math.cos(phi) / 40 * curvature * 200e3 / (2 * math.pi * (1 - 0.3**2)))
    assert hertz == approx(700, rel=0.002)
    hardness = bank["buckingham-gear-wear-strength"].solve(**pair, F_e=load / 2, fos=2)["H"]
    assert 0.16 * (hardness / 100) ** 2 == approx(factor)


@KINDS
def test_the_life_templates_describe_one_bearing(bank, roller, k):
    life = bank["rolling-bearing-life"].solve(C=40, P=5, N=500, roller=roller)
    assert life["L_10"] == approx(1024 if roller else 512)
    assert life["L_h"] * 60 * 500 == approx(1e6 * life["L_10"])
    need = bank["rolling-bearing-rating-needed"].solve(P=4, Ka=1.25, C=40, N=500, L_h=life["L_h"], roller=roller)
    assert (need["C_min"], need["P_max"]) == approx((40, 5))
    changed = bank["bearing-load-life-ratio"].solve(P1=5, P2=40, L1=life["L_h"], N1=500, N2=100, roller=roller)
    assert changed["L2"] * 60 * 100 == approx(1e6)
    load = bank["bearing-load-for-new-life"].solve(P1=5, L1=life["L_10"], L2=2**k, roller=roller)
    assert (load["P2"], load["C"]) == approx((20, 40))


@pytest.mark.parametrize(
    ("radial", "thrust", "rotation", "load"), [(5, 2, 1, 6), (5, 1, 1, 5), (5, 1.5, 1.2, 6), (0, 2, 1, 3.2)]
)
def test_a_small_thrust_does_not_count(bank, radial, thrust, rotation, load):
    found = bank["ball-bearing-equivalent-load"].solve(F_r=radial, F_a=thrust, V=rotation, Y=1.6, e=0.27, C=6 * load)
    assert (found["P"], found["L_h"]) == approx((load, 3600))


@KINDS
@pytest.mark.parametrize("parts", [[(3, 30, 900), (9, 70, 400)], [(0, 20, 900), (8, 50, 300), (5, 30, 700)]])
def test_a_work_cycle_uses_up_the_whole_life(bank, parts, roller, k):
    givens = {f"{name}{at}": value for at, part in enumerate(parts, 1) for name, value in zip("PtN", part, strict=True)}
    hours = bank["bearing-varying-work-cycle"].solve(**givens, C=40, roller=roller)["L_h"]
    assert sum(hours * share / 100 * 60 * speed * (load / 40) ** k for load, share, speed in parts) == approx(1e6)


def test_reliability_follows_the_weibull_curve(bank):
    scale = 216 / (-math.log(0.9)) ** (1 / 1.5)
    found = bank["bearing-life-at-reliability"].solve(C=30, P=5, R=98, b=1.5, L=400, n=3)
    assert math.exp(-((found["L_R"] / scale) ** 1.5)) == approx(0.98)
    assert found["R_s"] == approx(100 * math.exp(-3 * (400 / scale) ** 1.5))


def test_petroff_agrees_with_the_drag_of_a_sheared_film(bank):
    journal = {"d": 50, "L": 60, "c": 0.05, "mu": 0.03}
    drag = bank["couette-bearing-friction"].solve(**journal, U=math.pi)
    found = bank["petroff-journal-friction"].solve(**journal, N=1200, W=6, T_m=drag["T"])
    assert (found["T"], found["P"], found["f"], found["mu_m"]) == approx((drag["T"], drag["P"], drag["F"] / 6e3, 30))
    number = bank["journal-sommerfeld-number"].solve(**journal, N=1200, W=6, S_d=0.15)
    assert (number["p"], number["B"], number["S"], number["mu_d"]) == approx((2, 0.3, 0.075, 60))
    rebuilt = journal | {"c": 0.075, "mu": 0.024, "N": 2400, "W": 7.5}
    ratios = bank["journal-bearing-ratios"].solve(k_c=1.5, k_mu=0.8, k_N=2, k_W=1.25)
    assert ratios["r_P"] == approx(bank["petroff-journal-friction"].solve(**rebuilt)["P"] / found["P"])
    assert ratios["r_S"] == approx(bank["journal-sommerfeld-number"].solve(**rebuilt)["S"] / 0.075)


def test_the_thinnest_film_is_the_least_gap_between_two_circles(bank):
    film = bank["journal-minimum-film-thickness"]
    gap = 1e3 * (25.05 - np.abs(0.035 + 25 * np.exp(1j * np.linspace(-np.pi, np.pi, 361)))).min()
    found = film.solve(d=50, D=50.1, eps=0.7, h_m=gap)
    assert (found["h_0"], found["eps_m"]) == approx((gap, 0.7))
    with pytest.raises(GatesmithError, match="not physically possible"):
        film.solve(d=50, D=50.1, h_m=60)
