"""Special bars, shafts, columns, brakes and bearings, against stiffness solves, integration and hand calculation."""

import numpy as np
import pytest

STRIPS = (np.arange(4000) + 0.5) / 4000


def near(*values, rel=1e-4):
    return pytest.approx(values, rel=rel, abs=1e-9)


def rigid_bar(places, stiffnesses, load, at):
    """The drop at zero and the slope of a rigid bar on elastic supports."""
    shape = np.array([np.ones(len(places)), places]).T
    return np.linalg.solve(shape.T @ np.diag(stiffnesses) @ shape, [load, load * at])


def test_a_square_beam_against_a_round_one(solve):
    names = "strength_ratio stress_ratio deflection_ratio weight_ratio"
    assert solve("beam-shapes-compared", names) == near(1.18164, 0.84628, 3 / np.pi, 0.89470)


def test_a_rectangular_beam_against_a_tube(solve):
    radii = 30 + 20 * STRIPS
    area, second = (2 * np.pi * radii).mean() * 20, (np.pi * radii**3).mean() * 20
    strength, deflection, weight = solve(
        "beam-shapes-compared", "strength_ratio deflection_ratio weight_ratio", d=100, k=0.6, r=2
    )
    depth, equal_depth = np.sqrt(2 * area), np.sqrt(2 * area * weight)
    assert (strength, deflection, equal_depth**3 / 12) == near(
        depth**3 / 12 / (second / 50), second / (depth**4 / 24), second / 50
    )


@pytest.mark.parametrize("e", [0, 300, -450])
@pytest.mark.parametrize("middle", [(1000, 200, 200), (1400, 300, 70)])
def test_a_bar_on_three_rods(solve, e, middle):
    L2, A2, E2 = middle
    places, stiffnesses = np.array([-800, 0, 800]), np.array([40, A2 * E2 / L2, 40])
    drop, slope = rigid_bar(places, stiffnesses, 60, e)
    rods = {"L1": 1000, "A1": 200, "E1": 200, "L2": L2, "A2": A2, "E2": E2}
    found = solve("rigid-bar-on-three-rods", "F1 F2 F3 delta_2 sigma_2", P=60, s=800, e=e, **rods)
    assert found == near(*stiffnesses * (drop + slope * places), drop, 1000 * E2 * drop / L2)


@pytest.mark.parametrize("a", [200, 900, 1200])
def test_a_bar_on_two_springs(solve, a):
    drop, slope = rigid_bar([0, 1000], [30, 70], 900, a)
    *found, x = solve("rigid-bar-on-two-springs", "delta theta k_e x", k1=30, k2=70, L=1000, a=a, P=900)
    assert tuple(found) == near(drop + slope * a, np.degrees(abs(slope)), 900 / (drop + slope * a))
    assert rigid_bar([0, 1000], [30, 70], 900, x)[1] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("P", [-100, 60, 200])
def test_a_gap_that_a_load_may_close(solve, P):
    k1, k2, gap = 400, 250, 0.2
    u = P / k1 if P / k1 < gap else (P + k2 * gap) / (k1 + k2)
    bar = {"L1": 500, "A1": 1000, "L2": 640, "A2": 800, "E": 200, "gap": gap}
    found = solve("bar-with-gap-under-load", "u R_C sigma_1 P_c", P=P, **bar)
    assert found == near(u, k2 * max(u - gap, 0), 200e3 * u / 500, 80)


def test_half_of_a_rotating_ring_is_in_balance(solve):
    radius, omega = 0.6, 50 * np.pi
    stress = (7800 * omega**2 * radius * np.sin(np.pi * STRIPS)).mean() * np.pi * radius / 2 / 1e6
    found = solve("thin-rotating-ring", "sigma delta_D N_max v_max", rho=7800, D=1.2, N=1500, E=200, sigma_p=stress)
    assert found == near(stress, 1200 * stress / 200e3, 1500, omega * radius)


@pytest.mark.parametrize("rise", [0, 40, -25])
def test_a_cylinder_between_walls_keeps_its_length(solve, rise):
    pipe = {"d": 500, "t": 5, "p": 2, "nu": 0.3, "E": 200, "alpha": 12e-6}
    axial, growth, neutral = solve("thin-cylinder-between-walls", "sigma_a delta_d delta_T0", delta_T=rise, **pipe)
    strains = np.array([[1, -0.3], [-0.3, 1]]) @ [axial, 100] / 200e3 + 12e-6 * rise
    assert (*strains, neutral) == near(0, growth / 500e3, 12.5)


@pytest.mark.parametrize(("z_B", "z_C"), [(20, 50), (40, 30)])
def test_geared_shafts_store_the_work_of_the_torque(solve, z_B, z_C):
    shafts = {"d1": 30, "L1": 600, "d2": 40, "L2": 900, "G": 80}
    turn, stress = solve("geared-shafts-twist", "theta_A tau_2", T=200, z_B=z_B, z_C=z_C, **shafts)
    energy = sum(tau**2 / (4 * 80e3) * np.pi * d**2 / 4 * L for tau, d, L in ((37.7256, 30, 600), (stress, 40, 900)))
    assert (200e3 * np.radians(turn) / 2, stress) == near(energy, 15.9155 * z_C / z_B)


@pytest.mark.parametrize("flanges", [1, 2])
def test_nails_carry_the_change_in_the_force_on_a_flange(solve, flanges):
    y = 250 * STRIPS
    areas = np.where((y < 50) | ((y > 200) & (flanges == 2)), 160, 40) * 250 / len(y)
    arms = np.average(y, weights=areas) - y
    flow = (3000 * arms / (areas @ arms**2) * areas)[y < 50].sum()
    beam = {"B": 160, "H": 250, "tf": 50, "tw": 40, "flanges": flanges}
    found = solve("built-up-beam-fastener-spacing", "s_max F_n V_max", V=3, F=900, s=80, **beam)
    assert found == near(900 / flow, 80 * flow, 3 * 900 / (80 * flow))


@pytest.mark.parametrize(("B", "tf"), [(120, 50), (40, 150)])
def test_bolts_through_two_planks(solve, B, tf):
    flow = 4000 * (B * tf * tf / 2) / (B * (2 * tf) ** 3 / 12)
    assert solve("built-up-beam-fastener-spacing", "s_b", B=B, tf=tf, V=4, F_b=6) == near(6000 / flow)


def test_the_secant_formula_against_finite_differences(solve):
    second, area, count = np.pi * (100**4 - 84**4) / 64, np.pi * (100**2 - 84**2) / 4, 199
    curvature = (np.eye(count, k=1) + np.eye(count, k=-1) - 2 * np.eye(count)) / 20**2
    bow = np.linalg.solve(200e3 * second * curvature + 100e3 * np.eye(count), np.full(count, -100e3 * 20)).max()
    moment = 100e3 * (20 + bow)
    column = {"d_o": 100, "d_i": 84, "L": 4, "E": 200, "P": 100, "e": 20}
    found = solve("eccentric-column-secant-formula", "delta M_max sigma_max", **column)
    assert found == near(bow, moment / 1000, 100e3 / area + moment * 50 / second)


@pytest.mark.parametrize(("L", "C", "stress"), [(800, 1, 227.049), (1600, 4, 227.049), (800, 0.25, 77.106)])
def test_johnson_or_euler(solve, L, C, stress):
    found = solve("johnson-column-load", "lam_t P_safe", d=40, L=L, C=C, E=200, Sy=300, fos=2)
    assert found == near(114.715, stress * 0.4 * np.pi / 2)


def test_a_cone_clutch_by_integration(solve):
    radii, sine = 80 + 40 * STRIPS, np.sin(np.radians(20))
    areas = 2 * np.pi * radii * 40 / sine / len(radii)
    thrust, new, worn = 0.1 * areas.sum() * sine, 0.2 * 0.1 * areas @ radii, 0.2 * (0.1 * 80 / radii * areas) @ radii
    found = solve("cone-clutch-uniform-pressure", "Wp Tp T ratio", Do=240, Di=160, alpha=20, mu=0.2, p=100, W=1500)
    assert found == near(thrust, new / 1000, 1.5 * new / thrust, worn / new)


def test_a_band_and_block_brake_block_by_block(solve):
    half, tension = np.radians(7.5), 1000.0
    for _ in range(14):
        balance = [[np.cos(half), -0.3], [np.sin(half), -1]]
        tension = np.linalg.solve(balance, [tension * np.cos(half), -tension * np.sin(half)])[0]
    torque = (tension - 1000) * 0.46
    found = solve("band-and-block-brake", "k Tb T_max", n=14, beta=15, mu=0.3, D=800, t=60, T2=1000, T_req=torque)
    assert found == near(tension / 1000, torque, tension)


def test_buckinghams_load_by_hand(solve):
    # At 5 m/s, 10 kW is 2000 N. With C b = 8000 N the root is 100, and the increment is 105 * 10000 / 205.
    pinion = {"m": 5, "z": 20, "b": 50, "N": 3000 / np.pi, "Y": 0.32, "sigma": 200}
    assert solve("buckingham-dynamic-load", "F_d fos", P=10, C=160, **pinion) == near(7.12195, 16 / 7.12195)


@pytest.mark.parametrize(("T_b", "cooling"), [(55, 120), (90, 0)])
def test_the_heat_of_a_journal_bearing_by_hand(solve, T_b, cooling):
    # 60 N of friction at 5 m/s makes 300 W, and the bearing loses 6 W for each degree.
    bearing = {"d": 100, "L": 150, "W": 15, "N": 3000 / np.pi, "f": 0.004, "C": 400, "T_a": 25}
    found = solve("journal-bearing-heat-balance", "H_g T_s H_c m_oil", T_b=T_b, c_p=2000, delta_T=10, **bearing)
    assert found == near(300, 75, cooling, 0.9)
