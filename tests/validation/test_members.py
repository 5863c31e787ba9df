"""Rigid bars, direct loads, special beams and tubes, against stiffness solves, integration and hand calculation."""

import numpy as np
import pytest

STRIPS = (np.arange(4000) + 0.5) / 4000


def near(*values, rel=1e-4):
    return pytest.approx(values, rel=rel)


def beam_element(rigidity, L):
    """Over the deflection and the slope of one end, and then of the other."""
    turns = np.array([[1 / L, 1, -1 / L, 0], [1 / L, 0, -1 / L, 1]])
    return rigidity / L * turns.T @ [[4, 2], [2, 4]] @ turns


def compliance(E, nu):
    return ((1 + nu) * np.eye(3) - nu) / E


RODS = {"L1": 1000, "A1": 200, "E1": 200, "L2": 1400, "A2": 300, "E2": 70}
ROD_STIFFNESS = np.array([40.0, 15.0])


def test_a_bar_on_two_rods(solve):
    def drop_and_tilt(at):
        ends = np.array([[1, 0], [1, 2000]])
        return np.linalg.solve(ends.T @ np.diag(ROD_STIFFNESS) @ ends, [30, 30 * at])

    drop, tilt = drop_and_tilt(1300)
    stress, delta, x = solve("rigid-bar-on-two-rods", "sigma_1 delta x", P=30, L=2000, a=1300, **RODS)
    assert (stress, delta) == near(200 * drop, drop + 1300 * tilt)
    assert drop_and_tilt(x)[1] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("places", [(1, 2, 3), (2.5, 1, 1.5)])
def test_a_hinged_bar_turns_against_its_rods(solve, places):
    a, b, c = places
    turn = 20 * c / (ROD_STIFFNESS @ [a**2, b**2])
    found = solve("hinged-rigid-bar-on-rods", "F1 sigma_2 delta F", P=20, a=a, b=b, c=c, **RODS)
    assert found == near(40 * turn * a, 50 * turn * b, turn * c, 20 * c * b / (a**2 + b**2))


@pytest.mark.parametrize("held", [1, 2])
def test_a_confined_block_does_not_spread(solve, held):
    stiffness = np.linalg.inv(compliance(70e3, 0.33)[: held + 1, : held + 1])
    strain = 90 / stiffness[0, 0]
    found = solve("laterally-confined-block", "q delta", p=90, held=held, E=70, nu=0.33, h=120)
    assert found == near(stiffness[1, 0] * strain, 120e3 * strain)


def test_punching(solve):
    assert solve("punching-a-hole", "F F_slot", t=5, tau=300, d=20, a=40, b=10) == near(94.248, 150)
    (d,) = solve("punching-a-hole", "d_min", t=5, tau=300, sigma_c=800)
    (force,) = solve("punching-a-hole", "F", t=5, tau=300, d=d)
    assert 4e3 * force / (np.pi * d**2) == pytest.approx(800)


def test_poisson_ratio_from_the_strains_of_a_known_metal(solve):
    strains = compliance(120e3, 0.34)
    along, across, _ = strains @ [100, 0, 0]
    G, K = 1e-3 / (2 * (strains @ [1, -1, 0])[0]), 1e-3 / strains.sum()
    test = {"d": 20, "L": 200, "P": 10 * np.pi, "delta_L": 200 * along, "delta_d": -20e3 * across}
    found = solve("poisson-ratio-from-tests", "nu_G nu_K nu G_bar", E=120, G=G, K=K, **test)
    assert found == near(0.34, 0.34, 0.34, G)


def test_a_spinning_rod_holds_the_mass_beyond_each_section(solve):
    pulls = 7800 * (50 * np.pi) ** 2 * 0.8 * STRIPS * 0.8 / 4000 / 1e6
    stress = np.cumsum(pulls[::-1])[::-1] - pulls / 2
    givens = {"rho": 7800, "E": 200, "L": 0.8, "N": 1500, "r": 0.2, "sigma_p": pulls.sum()}
    found = solve("spinning-rod", "sigma_max sigma_r delta omega_max", **givens)
    assert found == near(pulls.sum(), pulls[1000:].sum(), stress.mean() / 200e3 * 0.8e6, 50 * np.pi)


@pytest.mark.parametrize("beta", [20, 60])
def test_a_scarf_joint_against_the_stress_tensor(solve, beta):
    normal = np.array([np.sin(np.radians(beta)), -np.cos(np.radians(beta))])
    traction = np.diag([2, 0]) @ normal
    sigma = traction @ normal
    tau = np.linalg.norm(traction - sigma * normal)
    givens = {"P": 10, "b": 50, "h": 100, "sigma_p": 1.2, "tau_p": 1.5}
    *found, best = solve("glued-scarf-joint", "sigma_n tau P_max beta_b", beta=beta, **givens)
    assert tuple(found) == near(sigma, tau, 10 / max(sigma / 1.2, tau / 1.5))
    tension, shear = solve("glued-scarf-joint", "Pt Ps", beta=best, **givens)
    assert tension == pytest.approx(shear)


def test_traction_from_the_principal_axes(solve):
    stresses = {"sigma_x": 80, "sigma_y": -30, "sigma_z": 10, "tau_xy": 40, "tau_yz": -20, "tau_zx": 50}
    principal, axes = np.linalg.eigh([[80, 40, 50], [40, -30, -20], [50, -20, 10]])
    shares = (np.array([2, -3, 6]) / 7 @ axes) ** 2
    normal = shares @ principal
    found = solve("traction-on-a-plane", "t sigma_n tau", a=2, b=-3, c=6, **stresses)
    assert found == near((shares @ principal**2) ** 0.5, normal, (shares @ (principal - normal) ** 2) ** 0.5)


@pytest.mark.parametrize("end", [0, 300, -200, -900])
def test_a_distributed_torque_by_integration(solve, end):
    J = np.pi * 0.04**4 / 32
    torque = end + 500 * 2 * STRIPS
    held = (torque - torque.mean())[2000:]
    found = solve("shaft-distributed-torque", "tau_max theta theta_mid", t=500, T=end, L=2, d=40, G=80)
    twists = np.degrees([2 * torque.mean(), held.mean()]) / (80e9 * J)
    assert found == near(abs(torque).max() * 0.02 / J / 1e6, *twists, rel=1e-3)


def test_a_thin_round_tube_nears_the_exact_solution(solve):
    J = np.pi * (101**4 - 99**4) / 32
    found = solve("thin-walled-tube-torsion", "tau J_closed ratio", T=500, d=100, t=1)
    assert found == near(500e3 * 50 / J, J, 7500, rel=1e-3)


@pytest.mark.parametrize("walls", [(2, 4), (5, 3)])
def test_a_box_stores_the_work_of_its_torque(solve, walls):
    # The shear flow in each pair of walls is a couple.
    flow = 2e6 / (120 * 80 + 80 * 120)
    energy = sum((flow / t) ** 2 / (2 * 80e3) * 2 * s * t * 1500 for s, t in zip((120, 80), walls, strict=True))
    givens = {"T": 2000, "b": 120, "h": 80, "t_f": walls[0], "t_w": walls[1], "L": 1.5, "G": 80}
    found = solve("thin-walled-tube-torsion", "tau_max theta", **givens)
    assert found == near(flow / min(walls), np.degrees(2 * energy / 2e6))


@pytest.mark.parametrize("faces", [0, 1])
@pytest.mark.parametrize("limit", [100, 200])
def test_a_flitched_beam_by_layers(solve, faces, limit):
    top = 100 + 10 * faces
    y = top * (np.arange(2200) + 0.5) / 2200
    layers = np.where(y < 100, 10e3 * 120, 200e3 * 120) if faces else 10e3 * 120 + 200e3 * 20
    curvature = 20e6 / (2 * top * np.mean(layers * y**2))
    timber, steel = 10e3 * curvature * 100, 200e3 * curvature * top
    givens = {"b": 120, "h": 200, "t": 10, "faces": faces, "Ew": 10, "Es": 200, "M": 20}
    found = solve("flitched-beam", "sigma_w sigma_s M_max", sigma_wp=8, sigma_sp=limit, **givens)
    assert found == near(timber, steel, 20 / max(timber / 8, steel / limit))


def test_uniform_strength(solve):
    givens = {"L": 600, "x": 200, "h0": 60, "P": 800, "h": 10, "sigma": 300, "E": 200}
    depth, width, delta = solve("cantilever-of-uniform-strength", "h_x b0 delta", **givens)
    assert (400 / depth**2, 800 * 600 * 5 / (width * 10**3 / 12)) == near(600 / 60**2, 300)
    arms = 600 * STRIPS
    assert delta == pytest.approx(600 * np.mean(800 * arms**2 / (200e3 * width * STRIPS * 10**3 / 12)))


@pytest.mark.parametrize(("P", "w"), [(20, 0), (0, 6), (20, 6)])
def test_a_hinged_beam_by_stiffness(solve, P, w):
    # The unknowns: B and its two slopes, the middle of BC and its slope, and the slope at C. The last place is held.
    stiffness, loads = np.zeros((7, 7)), np.zeros(7)
    for places, L, spread in (([6, 6, 0, 1], 1.5, 0), ([0, 2, 3, 4], 2, w), ([3, 4, 6, 5], 2, w)):
        stiffness[np.ix_(places, places)] += beam_element(4000, L)
        loads[places] += spread * L * np.array([1 / 2, L / 12, 1 / 2, -L / 12])
    loads[3] += P
    moved = 1e3 * np.linalg.solve(stiffness[:6, :6], loads[:6])
    assert solve("hinged-beam-deflection", "y_B y_mid", a=1.5, L=4, P=P, w=w, E=200, I=2000) == near(*moved[[0, 3]])


@pytest.mark.parametrize(("P", "w", "n"), [(20, 0, 1), (0, 6, 1), (20, 6, 2.5)])
def test_joined_cantilevers_by_stiffness(solve, P, w, n):
    stiffness, right = np.zeros((3, 3)), beam_element(4000 * n, 2)[:2, :2]
    stiffness[:2, :2] += beam_element(4000, 3)[2:, 2:]
    stiffness[::2, ::2] += right
    moved = np.linalg.solve(stiffness, [P + w * 3 / 2, -w * 9 / 12, 0])
    found = solve("two-cantilevers-joined-at-tips", "R delta", a=3, b=2, P=P, w=w, n=n, E=200, I=2000)
    assert found == near(right[0] @ moved[::2], 1e3 * moved[0])


def test_a_cranked_cantilever_by_its_movements(solve):
    I = np.pi * 30**4 / 64
    drop = 500 * (600**3 + 400**3) / (3 * 200e3 * I) + 400 * (500 * 400 * 600) / (80e3 * 2 * I)
    sigma, tau = 500 * 600 * 15 / I, 500 * 400 * 15 / (2 * I)
    shear = np.ptp(np.linalg.eigvalsh([[sigma, tau], [tau, 0]])) / 2
    found = solve("cranked-cantilever-deflection", "tau_max U delta", P=500, a=600, b=400, d=30, E=200, G=80)
    assert found == near(shear, 0.25 * drop, drop)


@pytest.mark.parametrize("outside", [0, 15, 70])
def test_a_thick_cylinder_from_its_displacement(solve, outside):
    # In plane stress, u = c1 r + c2 / r. Each matrix takes c1 and c2 to the radial and hoop stresses.
    bore, rim = (np.linalg.inv(compliance(200e3, 0.3)[:2, :2]) @ [[1, -(r**-2)], [1, r**-2]] for r in (50, 80))
    constants = np.linalg.solve([bore[0], rim[0]], [-60, -outside])
    found = solve("thick-cylinder-stresses", "sigma_i sigma_o", d_i=100, d_o=160, p_i=60, p_o=outside)
    assert found == near(bore[1] @ constants, rim[1] @ constants)


def test_a_thick_wall_just_reaches_its_stress(solve):
    (t,) = solve("thick-cylinder-stresses", "t", d_i=100, p_i=60, sigma_p=140)
    assert solve("thick-cylinder-stresses", "sigma_i", d_i=100, d_o=100 + 2 * t, p_i=60) == near(140)
