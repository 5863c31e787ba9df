"""Strain measurement and materials testing, against tensors, circuits, quadrature and geometry."""

import math

import numpy as np
import pytest
from pytest import approx

from gatesmith import GatesmithError

STATES = [(500, -200, 300), (-400, 100, -250), (100, 600, 0), (-300, -300, 200), (600, 100, 0)]


def tensor(x, y, gamma):
    return np.array([[x, gamma / 2], [gamma / 2, y]])


def reading(strain, degrees):
    along = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    return float(along @ strain @ along)


def stiffness(E, nu):
    """Lamé's form of Hooke's law, from microstrain to MPa."""
    return (E * nu / ((1 + nu) * (1 - 2 * nu)) * np.ones((3, 3)) + E / (1 + nu) * np.eye(3)) / 1e3


def area_under(y, x):
    return float(np.sum((y[1:] + y[:-1]) / 2 * np.diff(x)))


@pytest.mark.parametrize("state", STATES)
def test_principal_strains_are_eigenvalues(bank, state):
    strain = tensor(*state)
    found = bank["strain-transformation"].solve(eps_x=state[0], eps_y=state[1], gamma_xy=state[2], theta=-25)
    low, high = np.linalg.eigvalsh(strain)
    assert (found["eps_1"], found["eps_2"], found["gamma_max"]) == approx((high, low, high - low))
    assert reading(strain, found["theta_p"]) == approx(high)
    assert found["eps_theta"] == approx(reading(strain, -25))


@pytest.mark.parametrize("state", STATES)
@pytest.mark.parametrize(("template", "spacing"), [("rectangular-rosette", 45), ("delta-rosette", 60)])
def test_a_rosette_recovers_the_strain_that_it_reads(bank, template, spacing, state):
    strain = tensor(*state)
    a, b, c = (round(reading(strain, at * spacing), 9) for at in range(3))
    found = bank[template].solve(eps_a=a, eps_b=b, eps_c=c, E=70, nu=0.33)
    assert (found["eps_x"], found["eps_y"], found["gamma_xy"]) == approx(state, abs=1e-5)
    principal = np.linalg.solve(stiffness(70, 0.33), [found["sigma_1"], found["sigma_2"], 0])
    assert principal[:2] == approx(np.linalg.eigvalsh(strain)[::-1])


@pytest.mark.parametrize(("x", "y"), [(120, -50), (-80, -30), (0, 90)])
def test_plane_stress_and_plane_strain_obey_lames_law(bank, x, y):
    law = stiffness(200, 0.3)
    strains = np.linalg.solve(law, [x, y, 0])
    plate = bank["plane-stress-plate-strains"].solve(sigma_x=x, sigma_y=y, tau_xy=50, E=200, nu=0.3, t=8)
    assert (plate["eps_x"], plate["eps_z"], plate["gamma_xy"]) == approx((strains[0], strains[2], 650))
    assert plate["delta_t"] == approx(strains[2] * 0.008)
    back = bank["stresses-from-measured-strains"].solve(eps_x=strains[0], eps_y=strains[1], E=200, nu=0.3)
    assert (back["sigma_x"], back["sigma_y"], back["eps_z"]) == approx((x, y, strains[2]), abs=1e-6)
    held = bank["plane-strain-stresses"].solve(sigma_x=x, sigma_y=y, E=200, nu=0.3)
    strains = np.linalg.solve(law, [x, y, held["sigma_z"]])
    assert (strains[0], strains[2]) == approx((held["eps_x"], 0), abs=1e-5)


def test_an_inclined_gauge_on_a_tie(bank):
    expected = reading(tensor(500, -150, 0), 30)
    found = bank["inclined-gauge-on-tie"].solve(sigma=100, E=200, nu=0.3, theta=30, reading=expected)
    assert (found["eps_theta"], found["sigma_found"]) == approx((expected, 100))


def test_resistance_and_strain_by_hand(bank):
    forward = bank["gauge-resistance-change"].solve(R=120, GF=2, sigma=100, E=200, rise=0.126)
    assert (forward["delta_R"], forward["GF_found"]) == approx((0.12, 2.1))
    back = bank["gauge-strain-from-resistance"].solve(R=120, GF=2, delta_R=-0.12, E=200, d=20)
    assert (back["eps"], back["P"]) == approx((-500, -10 * math.pi))


@pytest.mark.parametrize("active", [1, 2, 4])
def test_a_bridge_is_two_voltage_dividers(bank, active):
    a, b, c, d = (1 + 2.1 * 400e-6 * (-1) ** at * (at < active) for at in range(4))
    millivolts = 6000 * (a / (a + b) - d / (c + d))
    found = bank["strain-gauge-bridge-output"].solve(Vs=6, GF=2.1, eps=400, kb=active, reading=millivolts)
    assert (found["Vo"], found["eps_found"]) == approx((millivolts, 400), rel=1e-3)


def test_strains_are_differences_of_displacement(bank):
    a, b = [3, -5, 7, 11, -13], [17, 19, -23, 29, 31]

    def moved(x, y):
        return np.array([a, b]) @ [x, y, x * x, x * y, y * y]

    by_x, by_y = (moved(3, -1) - moved(1, -1)) / 2, (moved(2, 0) - moved(2, -2)) / 2
    terms = {f"{name}{at + 1}": value for name, row in (("a", a), ("b", b)) for at, value in enumerate(row)}
    found = bank["displacement-field-strains"].solve(x=2, y=-1, **terms)
    assert (found["eps_x"], found["eps_y"], found["gamma_xy"]) == approx((by_x[0], by_y[1], by_x[1] + by_y[0]))


@pytest.mark.parametrize(("bore", "sign"), [(0, 1), (30, -1)])
def test_torque_is_the_moment_of_the_shear_stress(bank, bore, sign):
    strain = np.linalg.solve(stiffness(200, 0.3), [60, -60, 0])[0]
    r = np.linspace(bore / 2, 25, 2001)
    torque = area_under(60 * r / 25 * 2 * math.pi * r**2, r) / 1e3
    found = bank["shaft-torque-from-gauge"].solve(d=50, d_i=bore, eps=sign * strain, E=200, nu=0.3, N=300)
    assert (found["T"], found["P"]) == approx((torque, torque * math.pi / 100), rel=1e-5)


@pytest.mark.parametrize("length", [130, 60])
def test_true_values_follow_a_bar_of_constant_volume(bank, length):
    lengths, area = np.linspace(100, length, 2001), 100 / length
    strain = area_under(1 / lengths, lengths)
    true = bank["true-stress-and-strain"].solve(s=300, e=length / 100 - 1, L0=100, L=length)
    assert true == approx({"sigma": 300 / area, "eps": strain, "eps_length": strain})
    back = bank["engineering-from-true-values"].solve(sigma=300 / area, eps=strain)
    assert back == approx({"e": length / 100 - 1, "s": 300, "q": 100 * (1 - area)})
    neck = bank["true-stress-at-neck"].solve(d0=10, d=10 * area**0.5, P=7.5 * math.pi, q=100 * (1 - area))
    assert (neck["sigma"], neck["eps"], neck["eps_q"]) == approx((300 / area, strain, strain))


@pytest.mark.parametrize("n", [0.1, 0.5])
def test_a_power_law_by_search_and_quadrature(bank, n):
    stretch = np.linspace(1, 2, 50001)
    strain = np.log(stretch)
    stress = 700 * strain**n
    peak = np.argmax(stress / stretch)
    strength = stress[peak] / stretch[peak]
    neck = bank["power-law-necking"].solve(K=700, n=n, S=strength)
    assert (neck["e_u"], neck["Sut"], neck["K_found"]) == approx((stretch[peak] - 1, strength, 700), rel=1e-3)
    work = bank["power-law-flow-and-work"].solve(K=700, n=n, eps=strain[-1])
    assert work["u"] == approx(area_under(stress, strain), rel=1e-4)
    fit = bank["power-law-from-two-points"].solve(
        eps_1=strain[900], sigma_1=stress[900], eps_2=strain[90], sigma_2=stress[90], eps_3=strain[-1]
    )
    assert fit == approx({"n": n, "K": 700, "sigma_3": stress[-1]})


def test_energies_are_areas_under_the_curve(bank):
    strain = np.linspace(0, 0.2, 2001)
    area = area_under(np.interp(strain, [0, 0.002, 0.2], [0, 400, 600]), strain)
    assert bank["modulus-of-toughness"].solve(E=200, Syt=400, Sut=600, e_f=0.2)["Ut"] == approx(area)
    strap = bank["bilinear-curve-energy"].solve(sigma_1=400, e_1=0.002, sigma_2=600, e_2=0.2, V=3)
    assert (strap["u"], strap["U"]) == approx((area, 3 * area))
    spring = bank["modulus-of-resilience"].solve(E=200, Syt=400, E2=50, S2=100, U=900)
    assert (spring["Ur"], spring["k"], spring["S_found"]) == approx((400, 4, 600))


@pytest.mark.parametrize(("e", "Et", "sigma", "left"), [(0.1, 10, 200, 0), (1.2, 10, 500, 0.95), (1.2, 0, 400, 1)])
def test_unloading_by_hand(bank, e, Et, sigma, left):
    found = bank["bilinear-hardening-unloading"].solve(E=200, Syt=400, Et=Et, e=e)
    assert (found["sigma"], found["e_p"]) == approx((sigma, left), abs=1e-9)
    bar = bank["elastic-recovery-on-unloading"].solve(E=200, sigma=sigma, e=e, L=300)
    assert bar["delta_L"] == approx(3 * left, abs=1e-9)


def test_a_machine_cannot_deflect_more_than_its_crosshead_moves(bank):
    test = bank["tensile-test-machine-compliance"]
    assert test.solve(L=50, P=30, c=0.1, delta=8)["e"] == approx(10)
    with pytest.raises(GatesmithError):
        test.solve(L=50, P=30, c=0.1, delta=2)


def test_hardness_is_load_over_the_area_in_contact(bank):
    angle = np.linspace(0, math.asin(0.4), 2001)
    hardness = 3000 / area_under(2 * math.pi * 25 * np.sin(angle), angle)
    ball = bank["brinell-hardness-test"].solve(P=3000, D=10, d=4, H=hardness)
    assert (ball["HB"], ball["d_found"]) == approx((hardness, 4))
    depth = 0.2 / math.sqrt(2) / math.tan(math.radians(68))
    hardness = 30 / (2 * np.linalg.norm(np.cross([0.2, 0, depth], [0, 0.2, depth])))
    pyramid = bank["vickers-hardness-test"].solve(P=30, d=0.4, H=hardness)
    assert pyramid == approx({"HV": hardness, "d_found": 0.4}, rel=1e-4)


@pytest.mark.parametrize(("alpha", "beta"), [(140, 100), (85, 30)])
def test_impact_energy_is_the_work_of_gravity(bank, alpha, beta):
    angle = np.radians(np.linspace(beta, alpha, 2001))
    found = bank["pendulum-impact-energy"].solve(m=20, R=800, alpha=alpha, beta=beta)
    assert found["U"] == approx(area_under(20 * 9.81 * 0.8 * np.sin(angle), angle))
