"""Shafts, keys and springs against equilibrium, energy and integrals that no template uses."""

import numpy as np
import pytest
from pytest import approx

# Midpoints of equal strips from 0 to 1.
STRIPS = (np.arange(4000) + 0.5) / 4000
# 1,000 N·m.
DRIVE = {"P": 10 * np.pi, "N": 300}


def polar_moment(outer, inner=0.0):
    r = (inner + (outer - inner) * STRIPS) / 2
    return np.mean(2 * np.pi * r**3) * (outer - inner) / 2


def bending(span, loads):
    """The two reactions, and the greatest moment in N·m. A load is a complex number, to lie in any plane."""
    totals = [sum(loads.values()), sum(at * load for at, load in loads.items())]
    left, right = np.linalg.solve([[1, 1], [0, span]], totals)
    x = np.arange(max(span, *loads) + 1)
    forces = [(0, -left), (span, -right), *loads.items()]
    return abs(left), abs(right), np.abs(sum(load * np.maximum(x - at, 0) for at, load in forces)).max() / 1e3


def surface_stresses(moment, torque, outer, inner=0.0):
    """The greatest principal and shear stresses, from the eigenvalues."""
    scale = 1e3 * outer / 2 / polar_moment(outer, inner)
    low, high = np.linalg.eigvalsh(scale * np.array([[2 * moment, torque], [torque, 0]]))
    return high, (high - low) / 2


def coil_energy(load, d, D, n, G):
    """N·mm in the wire, which is a straight bar under the torque of the load about it."""
    return (load * D / 2) ** 2 * (np.pi * D * n) / (2e3 * G * polar_moment(d))


def coil_stiffness(d, D, n, G=80):
    return 1 / (2 * coil_energy(1, d, D, n, G))


def test_overhung_pulley(bank):
    givens = {"F1": 3000, "F2": 1000, "D": 400, "W": 500, "a": 150, "L": 600, "tau_allow": 50, "d": 40}
    found = bank["overhung-pulley-shaft"].solve(**givens)
    _, reaction, moment = bending(600, {750: 4500})
    assert found["RB"] == approx(reaction)
    assert found["tau_max"] == approx(surface_stresses(moment, 400, 40)[1])
    assert surface_stresses(moment, 400, found["d_min"])[1] == approx(50)


def test_gear_between_bearings(bank):
    found = bank["gear-shaft-between-bearings"].solve(**DRIVE, D=200, phi=20, a=100, b=300, tau_allow=50)
    reaction, _, moment = bending(400, {100: 1e4 * (1 + 1j * np.tan(np.radians(20)))})
    assert (found["RA"], found["M"]) == approx((reaction, moment))
    assert surface_stresses(moment, 1000, found["d"])[1] == approx(50)


@pytest.mark.parametrize("belt", [1000, 12000, -9000])
def test_two_planes_whichever_wheel_governs(bank, belt):
    givens = {"Ft": 5000, "Fr": 1800, "D": 200, "W": belt, "a": 200, "b": 400, "c": 250, "tau_allow": 50}
    found = bank["shaft-bending-in-two-planes"].solve(**givens)
    expected = bending(850, {200: 5000 + 1800j, 600: belt * 1j})
    assert (found["RA"], found["RB"], found["M"]) == approx(expected)
    assert surface_stresses(expected[2], 500, found["d"])[1] == approx(50)


@pytest.mark.parametrize("moment", [600, -600])
def test_factored_loads_reach_the_permissible_stresses(bank, moment):
    givens = {"M": moment, "T": 800, "k_b": 2, "k_t": 1.5, "tau_allow": 50, "sigma_allow": 90, "c": 0.6}
    found = bank["shaft-shock-fatigue-factors"].solve(**givens)
    assert surface_stresses(1200, 1200, found["d"])[1] == approx(50)
    assert surface_stresses(1200, 1200, found["d_o"], 0.6 * found["d_o"])[1] == approx(50)
    assert surface_stresses(1200, 1200, found["d_n"])[0] == approx(90)


@pytest.mark.parametrize(("at_a", "greatest"), [(1, 500), (8, 800)])
def test_line_shaft_whichever_side_governs(bank, at_a, greatest):
    powers = {"P_A": at_a * np.pi, "P_C": 3 * np.pi, "P_D": 2 * np.pi}
    found = bank["line-shaft-take-offs"].solve(**powers, N=300, tau_allow=50, d=50, L1=2, L2=1, G=80)
    assert found["tau_max"] == approx(surface_stresses(0, greatest, 50)[1])
    assert surface_stresses(0, greatest, found["d_min"])[1] == approx(50)
    assert found["theta"] == approx(np.degrees((300 * 2000 + 200 * 3000) / (80 * polar_moment(50))))


@pytest.mark.parametrize(("crushing", "length"), [(100, 80), (200, 50)])
def test_a_key_of_least_length_carries_just_its_torque(bank, crushing, length):
    key = {"d": 50, "b": 16, "h": 10, "tau_allow": 50, "sigma_allow": crushing}
    found = bank["sunk-key-stresses"].solve(**DRIVE, **key, L=100)
    assert (found["tau"], found["sigma_c"], found["L_min"]) == approx((25, 80, length))
    assert bank["sunk-key-torque-capacity"].solve(**key, L=length, tau_shaft=50)["T"] == approx(1000)


def test_a_key_a_quarter_as_wide_as_its_shaft_matches_it_at_1_571_diameters(bank):
    found = bank["sunk-key-torque-capacity"].solve(d=40, b=10, h=10, L=50, tau_allow=60, sigma_allow=120, tau_shaft=60)
    assert (found["L_eq"], found["T_s"], found["L_w"]) == approx((20 * np.pi, 600, 50 * 500 / 600))


def test_coupling_bolts_and_shear_pin_by_hand(bank):
    bolts = bank["flange-coupling-bolts"].solve(T=200 * np.pi, n=4, D=200, d=10, tau_allow=80, N=300)
    assert (bolts["tau"], bolts["d_min"], bolts["P"]) == approx((20, 5, 8 * np.pi**2))
    pin = bank["shaft-shear-pin"].solve(D=40, d=6, S_su=250, T=160 * np.pi)
    assert (pin["T_u"], pin["d_req"]) == approx((90 * np.pi, 8))


@pytest.mark.parametrize("sleeve_limit", [30, 90])
def test_composite_shaft_stresses_sum_to_its_torque(bank, sleeve_limit):
    shaft = {"d": 40, "D": 80, "G_c": 80, "G_s": 26, "L": 1000, "tau_ca": 70, "tau_sa": sleeve_limit}
    torque = bank["composite-shaft"].solve(**shaft, T=1)["T_max"]
    found = bank["composite-shaft"].solve(**shaft, T=torque)
    r, rate = 40 * STRIPS, np.radians(found["theta"])
    assert np.mean(np.where(r < 20, 80, 26) * rate * 2 * np.pi * r**3) * 40 / 1e3 == approx(torque)
    assert (found["tau_c"], found["tau_s"]) == approx((80 * rate * 20, 26 * rate * 40))
    assert max(found["tau_c"] / 70, found["tau_s"] / sleeve_limit) == approx(1)


def test_a_spring_stores_the_energy_of_its_twisted_wire(bank):
    found = bank["helical-spring-deflection"].solve(d=5, D=40, n=10, G=80, P=300)
    energy = coil_energy(300, 5, 40, 10, 80)
    assert (1e3 * found["U"], found["delta"]) == approx((energy, 2 * energy / 300))


def test_spring_stress_against_superposition_and_the_elastic_series(bank):
    found = bank["helical-spring-stress"].solve(d=5, D=40, P=300, tau_allow=400)
    torsion = surface_stresses(0, 6, 5)[1]
    assert found["tau_s"] == approx(torsion + 300 / (np.pi * 2.5**2))
    # Göhner's series, which Wahl's factor approximates.
    assert found["tau_w"] == approx(torsion * (1 + 5 / 32 + 7 / 512 + 1 / 512), rel=0.012)
    assert found["P_safe"] / 300 == approx(400 / found["tau_w"])


@pytest.mark.parametrize("least", [0, 400])
def test_a_designed_spring_meets_its_duty(bank, least):
    found = bank["helical-spring-design"].solve(P_min=least, P_max=1000, delta=25, C=6, tau=450, G=80)
    thinnest = bank["helical-spring-stress"].solve(d=found["d_min"], D=6 * found["d_min"], P=1000, tau_allow=450)
    assert (thinnest["tau_w"], found["d"]) == approx((450, 7))
    assert 25 * coil_stiffness(7, 42, found["n"]) == approx(1000 - least)


def test_scaled_and_cut_springs_against_whole_ones(bank):
    old = coil_stiffness(4, 40, 12)
    found = bank["helical-spring-scaling"].solve(r_d=1.5, r_D=1.25, r_n=2, r_P=3, delta_1=100 / old)
    assert found["delta_2"] == approx(100 / coil_stiffness(6, 50, 24))
    assert found["r_tau"] == approx(surface_stresses(0, 3 * 25, 6)[1] / surface_stresses(0, 20, 4)[1])
    cut = bank["cut-spring-stiffness"].solve(k=old, n=12, n1=5)
    assert (cut["k1"], cut["k_p"] - cut["k1"]) == approx((coil_stiffness(4, 40, 5), coil_stiffness(4, 40, 7)))


def test_spring_groups_against_a_stiffness_matrix(bank):
    found = bank["springs-series-parallel"].solve(k1=30, k2=60, k3=50, P=900)
    yoke, block = np.linalg.solve([[140, -50], [-50, 50]], [0, 900])
    assert (found["delta_p"], found["P1"], found["delta"]) == approx((yoke, 30 * yoke, block))
    assert 1 / found["k_s"] == approx(np.linalg.solve([[90, -60], [-60, 60]], [0, 1])[1])


@pytest.mark.parametrize("gap", [0, 15, 200])
def test_concentric_springs_whether_or_not_the_gap_closes(bank, gap):
    found = bank["concentric-springs"].solve(d_o=12, D_o=100, n_o=8, d_i=8, D_i=60, n_i=12, G=80, gap=gap, P=2000)
    assert found["P_o"] == approx(coil_stiffness(12, 100, 8) * found["delta"])
    assert found["P_i"] == approx(coil_stiffness(8, 60, 12) * max(found["delta"] - gap, 0), abs=1e-3)


@pytest.mark.parametrize("height", [0, 150])
def test_a_falling_mass_stops_at_the_peak_of_its_vibration(bank, height):
    rest, speed, frequency = 20 * 9.81 / 3e4, np.sqrt(2 * 9.81 * height / 1e3), np.sqrt(3e4 / 20)
    peak = 1e3 * (rest + np.hypot(rest, speed / frequency))
    found = bank["spring-falling-mass"].solve(m=20, h=height, k=30, x=peak)
    assert (found["delta"], found["k_req"]) == approx((peak, 30))


def test_a_buffer_closes_by_the_speed_over_the_natural_frequency(bank):
    found = bank["spring-buffer"].solve(m=4000, v=1.5, z=2, k=200, x=150)
    assert (found["delta"], found["F_max"], found["k_req"]) == approx((150, 30, 200))


def test_a_leaf_spring_bends_as_a_tapered_plate(bank):
    found = bank["leaf-spring"].solve(W=6, L=1000, n=8, b=60, t=8, E=200, sigma_allow=400)
    x, second_moment = 500 * STRIPS, 8 * 60 * STRIPS * 8**3 / 12
    assert found["delta"] == approx(500 * np.mean(3000 * x**2 / (200e3 * second_moment)))
    assert 3000 * x * 4 / second_moment == approx(np.full_like(x, found["sigma"]))
    assert found["n_req"] == 6


def test_two_groups_of_leaves_deflect_together_or_differ_by_the_nip(bank):
    found = bank["leaf-spring-full-length-leaves"].solve(W=10, L=1000, n_f=2, n_g=8, b=60, t=10, E=200)
    x = 500 * STRIPS
    # The deflection of one leaf for each newton at its centre.
    full, graduated = (500 * np.mean(x**2 / 2 / (200e3 * width * 10**3 / 12)) for width in (60, 60 * STRIPS))
    assert found["delta"] * (2 / full + 8 / graduated) == approx(10e3)
    assert found["sigma_f"] == approx(found["delta"] / full * 250 / 1000)
    assert found["c"] == approx(1000 * (graduated - full))
