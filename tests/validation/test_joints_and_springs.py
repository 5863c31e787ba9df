"""Joints, shafts and springs whose set-up varies, against stiffness solves, sums and hand values."""

import numpy as np
import pytest
from pytest import approx

STRIPS = (np.arange(2000) + 0.5) / 2000


def shears(points, weights, at, load):
    """Force per unit weight on elastic points under a rigid plate. Places and the load are complex numbers."""
    moves = np.stack([np.ones_like(points), np.full_like(points, 1j), 1j * points])
    stiffness = ((moves * weights) @ moves.conj().T).real
    work = (np.array([1, 1j, 1j * at]) * np.conj(load)).real
    return np.abs(np.linalg.solve(stiffness, work) @ moves)


def slanting(size, degrees):
    return size * np.exp(-1j * np.radians(degrees))


@pytest.mark.parametrize("alpha", [30, 90, 135])
@pytest.mark.parametrize(("third", "fourth"), [(1 + 1j, 1j), (2, 1j), (2, 1 + 1j), (2 + 1j, 1 + 1j), (2, 2 + 1j)])
def test_bolt_group(solve, third, fourth, alpha):
    places = {"i_3": third.real, "j_3": third.imag, "i_4": fourth.real, "j_4": fourth.imag}
    found = solve("fastener-group-slanting-load", "F_1 F_2 F_3 F_4", a=80, s=320, P=12, alpha=alpha, **places)
    assert found == approx(shears(80 * np.array([0, 1, third, fourth]), 1, 320, slanting(12, alpha)))


@pytest.mark.parametrize("alpha", [30, 60, 135])
@pytest.mark.parametrize(("n_h", "n_v"), [(2, 0), (0, 2), (2, 2)])
def test_weld_group(solve, n_h, n_v, alpha):
    level = [(100 * STRIPS - 50 + y, 100) for y in (60j, -60j)][:n_h]
    upright = [(120j * STRIPS - 60j + x, 120) for x in (50, -50)][:n_v]
    points = np.concatenate([line for line, _ in level + upright])
    lengths = np.repeat([length / len(STRIPS) for _, length in level + upright], len(STRIPS))
    (q,) = solve("weld-group-slanting-load", "q", n_h=n_h, n_v=n_v, b=100, d=120, e=240, P=20, alpha=alpha)
    assert q == approx(shears(points, lengths, 240, slanting(20e3, alpha)).max(), rel=1e-3)


def test_two_bolt_circles(solve):
    (torque,) = solve("coupling-with-two-bolt-circles", "T", n1=8, n2=6, D1=300, D2=200, d=12, tau_allow=50)
    polar = np.pi * 36 * (8 * 150**2 + 6 * 100**2)
    assert torque * 1e6 * 150 / polar == approx(50)


@pytest.mark.parametrize("load", [10, 26, 40])
def test_bolt_and_members(solve, load):
    stretch = np.linspace(0, 30, 300001)
    bolt, members = 20 + stretch, np.maximum(20 - 3 * stretch, 0)
    expected = [np.interp(load, bolt - members, force) for force in (bolt, members)]
    assert solve("bolt-force-against-load", "Fb Fm", Fi=20, C=0.25, P=load) == approx(expected, abs=1e-3)


def test_charts(solve):
    assert solve("joint-constant-from-chart", "P0", Fi=30, F2=36, P=24) == approx([40])
    assert solve("spring-from-test-chart", "n", d=5, D=40, G=80, F1=100, F2=500, s=40) == approx([9.765625])


@pytest.mark.parametrize("sense", [1, -1])
def test_friction_grip(solve, sense):
    (load,) = solve("friction-grip-slanting-load", "P", s=sense, n=4, Fi=50, C=0.25, mu=0.3, alpha=30)
    lift = sense * load / 2
    bolts = 200 + lift / 4
    assert load * np.sqrt(3) / 2 == approx(0.3 * (bolts - lift))


@pytest.mark.parametrize("alpha", [45, 90, 120])
def test_bell_crank(solve, alpha):
    load = slanting(5, alpha)
    rod = 300 * load.imag / 150
    assert solve("bell-crank-pivot-pin", "R", P=5, a=300, b=150, alpha=alpha, d=12) == approx([abs(load + rod)])


def test_screw_on_the_point_of_overhauling(solve):
    (starts,) = solve("screw-self-locking", "n_max", d_m=40, p=6, mu=0.12)
    assert solve("power-screw-torque", "T_l", d_m=40, p=6, mu=0.12, n=starts) == approx([0], abs=1e-9)


@pytest.mark.parametrize("sense", [1, -1])
def test_helical_gear_shaft(solve, sense):
    tooth, at = np.array([sense * 3, -2, 5]), np.array([120, 100, 0])
    turning = np.cross(at, tooth)
    far = np.array([0, -turning[2], turning[1]]) / 300
    near = -tooth - far
    moment = max(120 * np.hypot(*near[1:]), 180 * np.hypot(*far[1:]))
    found = solve("helical-gear-shaft-loads", "RB M", Ft=5, Fr=2, Fa=3, D=200, a=120, b=180, s=sense)
    assert found == approx([np.linalg.norm(far), moment])


@pytest.mark.parametrize("pull", [1, -1, 1j])
def test_two_belts(solve, pull):
    x = np.arange(1001)
    near, far = np.linalg.solve([[1, 1], [0, 800]], [6 + 3 * pull, 6 * 400 + 3 * pull * 1000])
    moment = near * x - 6 * np.maximum(x - 400, 0) + far * np.maximum(x - 800, 0)
    givens = {"v": pull.real, "w": pull.imag, "P": 6, "Q": 3, "L": 800, "c": 200, "x": 900}
    greatest, on_overhang = solve("shaft-with-two-belt-pulls", "M Mx", **givens)
    assert greatest == approx(np.abs(moment).max())
    assert on_overhang == approx(moment[900].real, abs=1e-6)


@pytest.mark.parametrize(("driver", "torque"), [(1, 800), (2, 500)])
def test_line_shaft(solve, driver, torque):
    assert solve("line-shaft-torque-diagram", "T", j=driver, T1=200, T2=300, T3=500, x=1.5) == approx([torque])


@pytest.mark.parametrize("load", [200, 900])
def test_preloaded_springs(solve, load):
    (x,) = solve("block-between-preloaded-springs", "x", k1=40, k2=30, F0=200, P=load)
    assert (200 + 30 * x) - max(200 - 40 * x, 0) == approx(load)


def test_springs_in_turn(solve):
    x = 40 * STRIPS
    work = np.mean(20 * x + 50 * np.maximum(x - 15, 0)) * 40 / 1e3
    assert solve("springs-that-engage-in-turn", "v", k1=20, k2=50, c=15, x=40, m=50) == approx([np.sqrt(work / 25)])


def test_lever_by_energy(solve):
    force, drop = solve("lever-held-by-helical-spring", "F delta", P=200, L=600, a=300, beta=45, d=8, D=50, n=8, G=80)
    assert force == approx(400 * np.sqrt(2))
    twisting = (force * 25) ** 2 * (np.pi * 50 * 8) / (2 * 80e3 * np.pi * 8**4 / 32)
    assert 200 * drop / 2 == approx(twisting)


def test_wire_stress(solve):
    inside, ratio = solve("spring-wire-stress-profile", "tau ratio", d=10, C=4, P=1000, x=5)
    assert inside == approx(1.125 * 16 * 20e3 / (np.pi * 1000))
    assert ratio == approx(9 / 7)
