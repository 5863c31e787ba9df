"""Screws, joints, gears, brakes and springs against equilibrium, sums over their surfaces, and plane geometry."""

import numpy as np
import pytest
from pytest import approx

from gatesmith.errors import GatesmithError

# Midpoints of equal strips from 0 to 1.
STRIPS = (np.arange(4000) + 0.5) / 4000


def push_along_thread(slope, flank, mu):
    """Level force that slides a unit weight up a thread. `flank` is its lean in the normal section."""
    normal = np.cos(flank) * np.array([-np.sin(slope), np.cos(slope)])
    level, upward = normal - mu * np.array([np.cos(slope), np.sin(slope)])
    return -level / upward


@pytest.mark.parametrize(("n", "beta", "mu"), [(1, 0, 0.12), (2, 15, 0.15), (4, 0, 0.1)])
def test_a_screw_balances_a_block_on_its_thread(bank, n, beta, mu):
    found = bank["power-screw-torque"].solve(W=10, d_m=40, p=8, n=n, beta=beta, mu=mu, mu_c=0.1, d_c=60, L=500)
    slope, flank = np.arctan2(8 * n, 40 * np.pi), np.radians(beta)
    raising = 200 * push_along_thread(slope, flank, mu)
    assert found["T_r"] == approx(raising)
    assert found["T_l"] == approx(200 * push_along_thread(-slope, flank, mu))
    assert found["eta"] == approx(100 * 80 * n / (2 * np.pi * raising))
    assert found["F"] == approx(2 * (raising + 30))


def test_a_worm_drive_balances_its_tooth_force(bank):
    found = bank["worm-gear-drive"].solve(z1=2, z2=40, m=5, d1=50, N1=1200, P=4 * np.pi, mu=0.05)
    on_wheel = 4000 / push_along_thread(np.arctan(0.2), np.radians(20), 0.05)
    assert (found["N2"], found["a"], found["T2"]) == approx((60, 125, 0.1 * on_wheel))


def test_the_force_on_a_bevel_tooth_is_square_to_the_pitch_cone(bank):
    found = bank["bevel-gear-tooth-forces"].solve(z_p=18, z_g=24, P=2 * np.pi, N=600, d_m=100)
    separating = 2000 * np.tan(np.radians(20))
    assert (found["F_a"], found["F_ag"]) == approx((0.6 * separating, 0.8 * separating))


def test_teeth_touch_inside_both_tip_circles(bank):
    found = bank["spur-gear-contact-ratio"].solve(m=5, z1=20, z2=50, N=300)
    points = (40 * STRIPS - 20) * np.exp(1j * np.radians(20))
    path = points[(abs(points + 50j) < 55) & (abs(points - 125j) < 130)]
    assert found["s"] == approx(abs(path[-1] - path[0]), abs=0.02)
    turned = found["s"] / (50 * np.cos(np.radians(20)))
    assert found["m_c"] == approx(turned / (2 * np.pi / 20))
    sliding = -10 * np.pi * (path[0] + 50j) - 4 * np.pi * (path[0] - 125j)
    assert found["v_s"] == approx(abs(sliding) / 1e3, rel=2e-3)


def test_teeth_that_interfere_are_refused(bank):
    with pytest.raises(GatesmithError):
        bank["spur-gear-contact-ratio"].solve(m=5, z1=12, z2=60)


@pytest.mark.parametrize(("x_C", "y_C", "s"), [(150, 0, 300), (0, 90, 250), (30, 120, 300), (45, -60, -200)])
def test_three_bolts_agree_with_a_stiffness_solve(bank, x_C, y_C, s):
    moves = np.array([[[1, 0, -y], [0, 1, x]] for x, y in ((0, 0), (90, 0), (x_C, y_C))])
    shift = np.linalg.solve(sum(each.T @ each for each in moves), [0, -12, -12 * s])
    forces = np.linalg.norm(moves @ shift, axis=1)
    found = bank["three-bolt-eccentric-load"].solve(P=12, s=s, x_B=90, x_C=x_C, y_C=y_C, d=20)
    assert [found[name] for name in ("F_A", "F_B", "F_C")] == approx(forces)
    assert found["tau"] == approx(10 * forces.max() / np.pi)


@pytest.mark.parametrize(("tau_a", "sigma_ca", "load"), [(40, 140, 40), (70, 100, 50), (150, 300, 117.08)])
def test_a_cotter_joint_by_hand(bank, tau_a, sigma_ca, load):
    found = bank["cotter-joint"].solve(P=50, d=50, t=10, b=50, sigma_ta=80, tau_a=tau_a, sigma_ca=sigma_ca)
    assert [found[name] for name in ("tau", "sigma_c", "sigma_t", "P_max")] == approx([50, 100, 34.165, load], rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "load"),
    [
        ({"n1": 3}, 56.549),
        ({"n1": 3, "m": 2}, 90),
        ({"n1": 4, "m": 2}, 96),
        ({"n1": 1, "n2": 2, "n3": 3, "m": 2}, 144),
        ({"n1": 1, "n2": 3, "n3": 3, "m": 2}, 142),
        ({"n1": 1, "n2": 2, "n3": 8, "m": 2}, 122),
    ],
)
def test_a_riveted_tie_by_hand(bank, changes, load):
    found = bank["riveted-tie-strength"].solve(w=200, t=10, d=20, sigma_t=80, tau=60, sigma_c=150, **changes)
    assert (found["P"], found["eta"]) == approx((load, load / 1.6), rel=1e-4)


@pytest.mark.parametrize("wear", [0, 1])
@pytest.mark.parametrize(("inner", "alpha"), [(0, 90), (60, 90), (30, 45)])
def test_a_thrust_bearing_sums_its_rings(bank, wear, inner, alpha):
    r = inner + (100 - inner) * STRIPS
    normal = r ** (1 - wear)
    normal *= 20 / (normal.sum() * np.sin(np.radians(alpha)))
    found = bank["thrust-bearing-friction"].solve(W=20, Do=200, Di=2 * inner, alpha=alpha, mu=0.05, wear=wear, N=60)
    torque = 0.05 * (normal * r).sum()
    assert (found["T"], found["P"]) == approx((torque, 2 * np.pi * torque))
    assert found["n"] == (3 if inner == 60 else 2)


@pytest.mark.parametrize(
    ("stresses", "factors"),
    [
        ((50, 20, 0), (4, 4, 4)),
        ((-100, -200, 0), (4, 4, 4)),
        ((50, -40, 0), (4, 10 / 3, 4)),
        ((-250, 50, 0), (3.2, 16 / 9, 2)),
        ((-10, -190, 120), (3.2, 16 / 9, 2)),
    ],
)
def test_brittle_fracture_in_each_quadrant(bank, stresses, factors):
    state = dict(zip(("sigma_x", "sigma_y", "tau_xy"), stresses, strict=True))
    found = bank["brittle-fracture-theories"].solve(**state, Sut=200, Suc=800, d=20)
    assert [found[f"fos_{name}"] for name in ("rankine", "coulomb", "modified")] == approx(factors)
    assert found["T"] == approx(80 * np.pi)


@pytest.mark.parametrize("c", [0, 100, -40])
def test_each_lever_of_a_double_block_brake_is_in_balance(bank, c):
    def normal(side):
        applied = ((side * c + 500j).conjugate() * -side * 1000).imag
        return -applied / ((side * c + 250j).conjugate() * side * (1 - 0.3j)).imag

    torque = 0.3 * 0.2 * (normal(1) + normal(-1))
    found = bank["double-block-brake"].solve(F=1000, T=torque, r=200, b=250, L=500, c=c, mu=0.3)
    forces = sorted(map(normal, (1, -1)))
    assert (found["Tb"], found["F_min"], found["ratio"]) == approx((torque, 1000, forces[1] / forces[0]))


def test_friction_has_no_moment_about_the_pivot_of_a_long_shoe(bank):
    outward = np.exp(1j * np.radians(110) * (STRIPS - 0.5))
    normal = 0.5 * outward.real * 80 * 200 * np.radians(110) / len(outward)
    force, torque = (normal * outward.real).sum() / 1e3, 0.3 * 0.2 * normal.sum()
    found = bank["pivoted-shoe-brake"].solve(r=200, theta=110, mu=0.3, F=force, w=80, p_max=0.5)
    assert (found["Tb"], found["T_max"]) == approx((torque, torque))
    arms = ((200 * outward - found["h"]).conjugate() * 1j * outward).imag
    assert np.average(arms, weights=normal) == approx(0, abs=1e-4)


def test_a_hinged_bar_is_straight_and_in_balance(bank):
    found = bank["hinged-bar-on-springs"].solve(k1=20, a=300, k2=50, b=600, L=1000, P=900)
    near, far = np.linalg.solve([[300, 600], [2 / 20, -1 / 50]], [900e3, 0])
    end = far / 50 / 0.6
    assert [found[name] for name in ("F1", "F2", "ratio", "delta", "k_e")] == approx(
        [near, far, far / near, end, 900 / end]
    )


def test_a_torsion_spring_stores_the_energy_of_its_bent_wire(bank):
    spring = {"d": 4, "D": 40, "n": 8, "E": 200, "P": 60, "a": 50}
    found = bank["helical-torsion-spring"].solve(**spring)
    volume = 4 * np.pi * 320 * np.pi
    energy = found["sigma"] ** 2 / (8 * 200e3) * volume / 1e3
    assert 3 * np.radians(found["theta"]) / 2 == approx(energy)
    assert bank["helical-torsion-spring"].solve(**spring, phi=found["theta"])["U"] == approx(energy)


def test_a_spring_scaled_by_its_factor_of_safety_reaches_the_failure_line(bank):
    found = bank["spring-fluctuating-load"].solve(d=5, D=40, P_min=200, P_max=400, Sse=200, Ssu=1000, S_0=350, Ssy=700)
    mean, amplitude = 259.74, 96.48
    assert (found["tau_m"], found["tau_a"]) == approx((mean, amplitude), rel=1e-4)
    for name, means, amplitudes in (("fos_goodman", [0, 1000], [200, 0]), ("fos_pulsating", [175, 700], [175, 0])):
        assert found[name] * amplitude == approx(np.interp(found[name] * mean, means, amplitudes), rel=1e-4)
