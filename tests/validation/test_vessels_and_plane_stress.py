"""Vessels, twisted shafts, plane stress and gauges against hand values, eigenvalues and stiffness solutions."""

import numpy as np
import pytest


def near(value):
    return pytest.approx(value, rel=1e-4, abs=1e-6)


def rigidity(d, G):
    """In N·m², from a diameter in mm and a modulus in GPa."""
    return G * 1e9 * np.pi * (d / 2000) ** 4 / 2


def rotations(places, torques, held, GJ):
    """The rotations of a shaft's nodes by the stiffness method. `held` maps nodes to their known rotations."""
    size = len(places)
    stiffness = np.zeros((size, size))
    for node, length in enumerate(np.diff(places)):
        stiffness[node : node + 2, node : node + 2] += GJ / length * np.array([[1, -1], [-1, 1]])
    loads = np.array(torques, dtype=float)
    for node, angle in held.items():
        stiffness[node] = np.eye(size)[node]
        loads[node] = angle
    return np.linalg.solve(stiffness, loads)


def test_open_tank(solve):
    found = solve("tank-under-liquid-head", "p sigma_h", d=10, t=5, H=12, y=2, rho=1000)
    assert found == near((98.1, 98.1))


@pytest.mark.parametrize(("hung", "sigma_l"), [(1, 20), (0, 10)])
def test_the_support_decides_the_longitudinal_stress(solve, hung, sigma_l):
    givens = {"hung": hung, "d": 2, "t": 5, "H": 10, "y": 4, "p0": 100, "w": 10, "E": 200, "nu": 0.3}
    found = solve("vessel-with-gas-and-liquid", "sigma_h sigma_l tau eps_h", **givens)
    assert found == near((32, sigma_l, (32 - sigma_l) / 2, 160 - 1.5 * sigma_l))


def test_hemispherical_ends_are_seven_seventeenths_as_thick(solve):
    assert solve("cylinder-with-hemispherical-ends", "t_s", t=17, nu=0.3) == near((7,))


@pytest.mark.parametrize("n", [1, 2, 3])
def test_varying_torque(solve, n):
    places = np.linspace(0, 2, 601)
    step = places[1]
    torques = 1500 * (places / 2) ** n * step
    torques[-1] /= 2
    GJ = rigidity(40, 80)
    free = rotations(places, torques, {0: 0}, GJ)
    held = rotations(places, torques, {0: 0, 600: 0}, GJ)
    theta, TA, xi, T = solve("shaft-with-varying-torque", "theta TA xi T", t0=1500, n=n, L=2, d=40, G=80, x=1)
    assert theta == near(np.degrees(free[-1]))
    assert near(GJ * held[1] / step) == TA
    assert xi == pytest.approx(held.argmax() / 600, abs=2e-3)
    assert near(GJ * (free[301] - free[299]) / (2 * step)) == T


@pytest.mark.parametrize(("case", "held"), [(1, {0: 0}), (2, {3: 0}), (3, {0: 0, 3: 0})])
@pytest.mark.parametrize("TC", [700, -500, -1600])
def test_two_torques(solve, case, held, TC):
    places, GJ = [0, 0.5, 1.4, 2.1], rigidity(50, 80)
    turns = rotations(places, [0, 900, TC, 0], held, GJ)
    torques = GJ * np.diff(turns) / np.diff(places)
    tau = np.abs(torques).max() * 0.025 * 80e3 / GJ
    found = solve("shaft-with-two-torques", "T1 T2 T3 tau phi", case=case, TB=900, TC=TC, a=0.5, b=0.9, c=0.7)
    assert found == near((*torques, tau, abs(np.degrees(turns[1]))))


def test_slack_coupling(solve):
    places, GJ = [0, 1.2, 1.8], rigidity(50, 80)
    turns = rotations(places, [0, 2000, 0], {0: 0, 2: np.radians(1)}, GJ)
    rates = np.diff(turns) / np.diff(places)
    found = solve("shaft-with-slack-coupling", "TC tau", T=2000, d=50, a=1.2, b=0.6, phi0=1, G=80)
    assert found == near((-GJ * rates[1], 80e3 * 0.025 * rates[0]))


def test_propped_arm_balances(solve):
    delta, tau = solve("torsion-bar-with-propped-arm", "delta tau", P=3, d=30, L=1, a=250, k=100, G=80)
    twist = delta / 250
    assert (3000 - 100 * delta) * 0.25 == near(rigidity(30, 80) * twist)
    assert tau == near(80e3 * 0.015 * twist)


@pytest.mark.parametrize("b", [20, 30, 40, 50, 60, 80])
def test_rectangle_factors_follow_saint_venant(solve, b):
    odd = np.arange(1, 40, 2)
    angles = odd * np.pi * b / 40
    stiffness = (1 - 192 / np.pi**5 * 20 / b * np.sum(np.tanh(angles) / odd**5)) / 3
    factor = stiffness / (1 - 8 / np.pi**2 * np.sum(1 / (odd**2 * np.cosh(angles))))
    found = solve("rectangular-bar-factor-from-table", "tau", b=b, t=20, T=400)
    assert found == pytest.approx((4e5 / (factor * b * 400),), rel=3e-3)


def test_modulus_from_a_twist(solve):
    twist = np.degrees(80 * 0.3 / rigidity(16, 79))
    assert solve("shear-modulus-from-twist-chart", "G", d=16, L=300, Ty=80, theta=twist) == near((79,))


def test_strain_is_continuous_across_a_sleeve(solve):
    givens = {"m": 3, "R": 40, "share": 0.5, "c": 20, "tau_o": 30}
    assert solve("shear-across-a-sleeved-shaft", "tau", r=10, **givens) == near((22.5,))
    assert solve("shear-across-a-sleeved-shaft", "tau", r=30, **givens) == near((22.5,))


@pytest.mark.parametrize(("x", "y", "shear"), [(60, -20, -30), (-40, 70, 50), (-90, 10, -20), (80, 20, 40)])
def test_principal_element(solve, x, y, shear):
    stress = np.array([[x, shear], [shear, y]])
    found = solve("mohr-circle-of-an-element", "sigma_2 sigma_1 theta_p", sigma_x=x, sigma_y=y, tau_xy=shear)
    normal = np.array([np.cos(np.radians(found[2])), np.sin(np.radians(found[2]))])
    assert found[:2] == near(tuple(np.linalg.eigvalsh(stress)))
    assert stress @ normal == near(found[1] * normal)


@pytest.mark.parametrize(("first", "second"), [(90, -40), (40, -90)])
def test_element_has_the_given_circle(solve, first, second):
    x, y, shear, tau = solve("element-from-mohr-circle", "sx sy tau_xy tau", sigma_1=first, sigma_2=second)
    assert np.linalg.eigvalsh([[x, shear], [shear, y]]) == near([second, first])
    assert tau == near(60)


@pytest.mark.parametrize(("second", "theta"), [(80, 30), (-50, 60)])
def test_superposed_stresses(solve, second, theta):
    along = np.array([np.cos(np.radians(theta)), np.sin(np.radians(theta))])
    stress = np.diag([100, 0]) + second * np.outer(along, along)
    found = solve("two-uniaxial-stresses-superposed", "sigma_1", sigma_a=100, sigma_b=second, theta=theta)
    assert found == near((np.linalg.eigvalsh(stress)[1],))


@pytest.mark.parametrize(("left", "eps"), [(1, 187.5), (0, 93.75)])
def test_gauge_on_a_beam(solve, left, eps):
    givens = {"left": left, "P": 60, "a": 300, "c": 600, "b": 20, "h": 100, "E": 200, "nu": 0.25}
    assert solve("gauge-on-side-of-beam", "eps", **givens) == near((eps,))


def test_eccentric_pull(solve):
    # 120 kN on 20 mm by 100 mm gives 60 MPa, and 25 mm of offset adds 90 MPa either way.
    found = solve("eccentric-pull-from-two-gauges", "P e", eps_a=750, eps_b=-150, h=100, b=20, E=200)
    assert found == near((120, 25))
