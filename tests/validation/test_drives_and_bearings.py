"""Bearings, brakes, clutches, gears and belts against equilibrium solves, integration and hand values."""

import numpy as np
import pytest


def near(value):
    return pytest.approx(value, rel=2e-3)


def band_ratio(mu, angle, pieces=100_000):
    return (1 + mu * angle / pieces) ** pieces


@pytest.mark.parametrize(("s", "thrust", "load"), [(1, 5, 9.1), (-1, 4 / 3, 4)])
def test_tapered_pair(solve, s, thrust, load):
    # Radial loads of 9 and 4 kN give least thrusts of 3 and 4/3 kN.
    found = solve("tapered-roller-pair-thrust", "F_a P L_10", W=13, a=80, b=180, K=2, s=s, Y=1.5, e=0.4, C=60)
    assert found == near((thrust, load, (60 / load) ** (10 / 3)))


@pytest.mark.parametrize("s", [1, -1])
def test_helical_shaft_by_vectors(solve, s):
    force = np.array([3.5 * s, -2.2, -5])
    moment = np.cross([90, 80, 0], force)
    at_b = np.array([0, -moment[2], moment[1]]) / 240
    at_a = -force - at_b
    found = solve(
        "helical-shaft-bearing-loads", "L_B P_A", F_t=5, psi=35, F_r=2.2, F_a=3.5, r=80, a=90, b=150, s=s, Y=1.2, C=28
    )
    assert found == near(((28 / np.linalg.norm(at_b)) ** (10 / 3), 0.56 * np.hypot(*at_a[1:]) + 1.2 * abs(at_a[0])))


def test_factors_midway_between_rows(solve):
    found = solve("ball-bearing-factors-from-table", "e Y P L_h", F_r=5, F_a=2, C_0=20, C=29, N=1000)
    assert found == near((0.29, 1.5, 5.8, 125e6 / 60_000))


@pytest.mark.parametrize(("side", "load"), [(1, 3.183 * 1.25), (0, 3.183 * 0.25)])
def test_overhung_pulley(solve, side, load):
    # 159.2 N m on a radius of 0.1 m needs tensions of 2387 and 796 N. The life is 360 million revolutions.
    found = solve("overhung-pulley-bearing-rating", "C", P=10, N=600, D=200, k=3, L=400, a=100, L_h=10000, near=side)
    assert found == near((load * 7.114,))


def test_rings_add_up_to_the_torque_of_a_worn_clutch(solve):
    radii = np.arange(52.5, 150, 5)
    rings = [solve("clutch-face-pressure", "q", ro=150, ri=50, p_i=400, mu=0.3, r=float(r))[0] for r in radii]
    assert sum(rings) * 0.005 == near(np.pi * 0.3 * 400e3 * 0.05 * (0.15**2 - 0.05**2))


@pytest.mark.parametrize(("slack_end", "angle"), [(180, 120), (0, 60)])
def test_pressure_under_a_band(solve, slack_end, angle):
    found = solve("tension-round-a-band", "p", mu=0.4, r=200, T_2=800, phi=60, w=50, phi_s=slack_end)
    assert found == near((80 * band_ratio(0.4, np.radians(angle)),))


def test_heat_of_slip_equals_the_energy_gained(solve):
    (duration,) = solve("clutch-slip-history", "t_s", I=2, N=600, T=100, t=0)
    (mean,) = solve("clutch-slip-history", "Q", I=2, N=600, T=100, t=duration / 2)
    assert 1000 * mean * duration == near((20 * np.pi) ** 2)


@pytest.mark.parametrize("turn", [1, -1])
@pytest.mark.parametrize("side", [1, -1])
def test_block_brakes_by_moments(solve, turn, side):
    lifting = np.cross([250, -80 * side, 0], [0.4 * turn, 1, 0])[2]
    arm = "arm_cw" if turn > 0 else "arm_acw"
    assert solve("brake-locking-verdict", arm, b=250, c=80, mu=0.4, side=side) == near((lifting,))
    torque = 0.4 * 0.15 * 300 * 800 / lifting
    found = solve(
        "block-brake-stops-flywheel", "t", m=200, k=400, N=300, F=300, r=150, b=250, L=800, c=80, mu=0.4,
        turn=turn, side=side,
    )  # fmt: skip
    assert found == near((32 * 10 * np.pi / torque,))


@pytest.mark.parametrize("turn", [1, -1])
def test_hoist_band(solve, turn):
    # The left end holds back a drum that the load turns clockwise.
    _, right = np.linalg.solve([[0.25, -0.25], [1, -(band_ratio(0.3, np.pi) ** turn)]], [turn * 1962 * 0.1, 0])
    assert solve("band-brake-holds-hoist", "F", m=200, r=100, R=250, L=1000, mu=0.3, turn=turn) == near((right / 2,))


@pytest.mark.parametrize("front", [1, 0])
def test_braking_on_one_axle(solve, front):
    grip = 0.6 * np.array([1 - front, front])
    normal = np.linalg.solve([[1, 1], np.array([-1.2, 1.6]) - 0.7 * grip], [9.81, 0])
    found = solve("braking-on-one-axle", "s", L=2.8, c=1.2, h=0.7, mu=0.6, v=20, front=front)
    assert found == near((200 / (grip @ normal),))


def test_worn_clutch(solve):
    assert solve("worn-clutch-springs", "W T", Do=240, Di=160, n=6, k=50, x=12, t=1, mu=0.3) == near((3000, 180))


def test_geared_start_by_energy(solve):
    time, heat = solve("clutch-starts-geared-load", "t E", N=1200, T=100, G=4, I=16, T_L=200)
    motor = 40 * np.pi
    assert time == near(motor / 50)  # At the clutch: 1 kg m^2 and a net 50 N m.
    assert 1000 * heat == near(100 * motor * time - motor**2 / 2 - 50 * motor * time / 2)


@pytest.mark.parametrize("up", [1, -1])
def test_rack(solve, up):
    phi = np.radians(20)
    tooth, _ = np.linalg.solve([[np.sin(phi), -1], [np.cos(phi), -0.3 * up]], [0, 5000])
    base_radius = 0.08 * np.cos(phi)
    assert solve("rack-lifts-gate", "T", W=5, m=8, z=20, phi=20, mu=0.3, up=up) == near((tooth * base_radius,))


def test_like_hands_of_equal_lead_cancel(solve):
    sizes = {"T": 300, "d_2": 300, "d_3": 100, "psi_2": 45, "psi_3": float(np.degrees(np.arctan(1 / 3)))}
    assert solve("countershaft-net-thrust", "F", same=1, **sizes) == pytest.approx((0,), abs=1e-6)
    assert solve("countershaft-net-thrust", "F", same=0, **sizes) == near((4000,))


def test_lewis_table(solve):
    found = solve("lewis-factor-from-table", "sigma T_max", z_p=18, z_g=50, m=5, b=50, sigma_p=140, sigma_g=100, T=450)
    assert found == near((10_000 / (250 * 0.424), 10_600 * 0.045))


def test_worm_at_the_point_of_locking(solve):
    assert solve("worm-drive-reversibility", "lam phi eta", z=1, m=5, d=50, mu=0.1) == near((5.711, 5.711, 49.5))


def test_sliding_from_the_radii_of_curvature(solve):
    # With radii of curvature of 20 and 40 mm at the pitch point, 6 mm further on they are 26 and 34 mm.
    found = solve("sliding-along-contact-path", "v", N=600, G=2, s_a=12, s_r=10, x=6)
    assert found == near((20 * np.pi * 0.026 - 10 * np.pi * 0.034,))


@pytest.mark.parametrize("slack", [1, 0])
def test_jockey(solve, slack):
    other = 400 * band_ratio(0.3, np.radians(210)) ** (1 if slack else -1)
    found = solve("weighted-jockey-pulley", "P", W=400, beta=30, theta=210, mu=0.3, v=10, slack=slack)
    assert found == near((abs(other - 400) / 100,))


def test_belt_power(solve):
    assert solve("belt-power-against-speed", "P", T_max=1200, m=1, k=2, v=20) == near((8,))
