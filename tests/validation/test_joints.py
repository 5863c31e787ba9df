"""Joints against spring models, sums over fasteners and weld elements, and hand calculations."""

import numpy as np
import pytest

STRIPS = (np.arange(4000) + 0.5) / 4000
THROAT = np.sin(np.pi / 4)


def springs(preload, ratio, load):
    """The forces in a bolt of unit stiffness and in members that cannot pull, when they balance a load."""
    stretch = np.linspace(0, 200, 20_001)
    bolt, members = preload + stretch, np.maximum(preload - ratio * stretch, 0)
    return [np.interp(load, bolt - members, force) for force in (bolt, members)]


def worst_shear(points, weights, load, at, probes):
    """Solve for the drop and turn of a rigid plate on springs, and find the greatest force on a unit spring."""

    def motion(z):
        return np.array([[1, 0, -z.imag], [0, 1, z.real]])

    x, y, one, zero = points.real, points.imag, np.ones(len(points)), np.zeros(len(points))
    stiffness = sum((each * weights) @ each.T for each in (np.array([one, zero, -y]), np.array([zero, one, x])))
    moved = np.linalg.solve(stiffness, [0, -load, -load * at])
    return max(np.linalg.norm(motion(z) @ moved) for z in probes)


def elements(lines):
    points = np.concatenate([a + (b - a) * STRIPS for a, b in lines])
    return points, np.repeat([abs(b - a) / len(STRIPS) for a, b in lines], len(STRIPS))


def test_torque_and_preload_by_hand(bank):
    found = bank["bolt-preload-torque"].solve(d=20, At=245, Sp=600, T_set=441)
    assert [found[name] for name in ("Fi", "T", "F_set", "sigma")] == pytest.approx([110.25, 441, 110.25, 450])


def test_bolt_and_sleeve_take_up_the_advance_of_the_nut(bank):
    found = bank["bolted-joint-stiffness"].solve(d=10, d_i=12, d_o=20, L=100, Eb=200, Em=100, p=1.5, phi=36)
    stretch, squeeze = (found["Fi"] * 100 / (area * np.pi * E) for area, E in ((25, 200), (64, 100)))
    assert stretch + squeeze == pytest.approx(0.15)
    assert found["C"] == pytest.approx(50 / 114)


@pytest.mark.parametrize("load", [0, 12, 39, 55])
def test_a_preloaded_joint_is_two_springs(bank, load):
    found = bank["preloaded-bolt-load"].solve(Fi=30, P=load, r=3)
    assert [found["Fb"], found["Fm"]] == pytest.approx(springs(30, 3, load))
    for preload, opening in ((30, found["P0"]), (found["F_min"], load))[: 2 if load else 1]:
        assert springs(preload, 3, 0.99 * opening)[1] > 0 == springs(preload, 3, 1.01 * opening)[1]


@pytest.mark.parametrize("low", [0, 5])
def test_the_factored_load_reaches_the_goodman_line(bank, low):
    fos = bank["bolt-fluctuating-load"].solve(At=100, Fi=45, P_max=20, P_min=low, C=0.25, Sut=830, Se=130)["fos"]
    most, least = (10 * springs(45, 3, fos * load)[0] for load in (20, low))
    assert (most - least) / 2 / 130 + (most + least) / 2 / 830 == pytest.approx(1)


@pytest.mark.parametrize("preload", [0, 30])
def test_cover_bolts(bank, preload):
    found = bank["cylinder-cover-bolts"].solve(D=200, p=4, n=8, At=100, sigma=100, Fi=preload, C=0.25)
    assert found["sigma_b"] == pytest.approx(10 * springs(preload, 3, 5 * np.pi)[0])
    assert [found["count"], found["d_c"], found["p0"]] == pytest.approx([13, 200**0.5, preload * 3.2 / 3 / np.pi])


@pytest.mark.parametrize("e", [0, 20, 300])
@pytest.mark.parametrize(("across", "down"), [(2, 2), (1, 4), (3, 1), (2, 3), (4, 5)])
def test_a_grid_is_a_plate_on_springs(bank, across, down, e):
    points = np.array([complex(70 * i, 90 * j) for i in range(across) for j in range(down)])
    force = worst_shear(points, 1, 12, points.real.mean() + e, points)
    found = bank["fastener-grid-eccentric-load"].solve(P=12, e=e, n_x=across, n_y=down, a=70, b=90, d=20, tau_allow=50)
    assert [found["F"], found["tau"] * np.pi / 10, found["d_min"] ** 2 * np.pi / 80] == pytest.approx([force] * 3)


@pytest.mark.parametrize("midway", [0, 1])
@pytest.mark.parametrize("n", [3, 4, 8])
def test_a_circle_is_a_plate_on_springs(bank, n, midway):
    points = 80 * np.exp(2j * np.pi * (np.arange(n) + midway / 2) / n)
    found = bank["fastener-circle-eccentric-load"].solve(P=12, e=250, n=n, D=160, midway=midway, d=20, tau_allow=50)
    assert found["F"] == pytest.approx(worst_shear(points, 1, 12, 250, points))
    assert worst_shear(points, 1, found["P_max"], 250, points) == pytest.approx(5 * np.pi)


def test_a_tilting_bracket_is_in_balance(bank):
    found = bank["tilting-bracket-bolts"].solve(P=20, e=300, L1=50, L2=250, A=200, sigma_allow=100)
    assert 2 * found["Ft"] * (250 + 50 / 5) == pytest.approx(20 * 300)
    low, high = np.linalg.eigvalsh([[5 * found["Ft"], 25], [25, 0]])
    assert [found["tau_max"], np.pi * found["d_c"] ** 2 / 4] == pytest.approx([(high - low) / 2, 2 * high])


@pytest.mark.parametrize(("n", "m", "strength"), [(1, 1, 6 * np.pi), (1, 2, 24), (2, 2, 32)])
def test_each_mode_of_a_seam_can_govern(bank, n, m, strength):
    givens = {"n": n, "m": m, "t": 10, "d": 20, "sigma_t": 80, "tau": 60, "sigma_c": 120}
    found = bank["riveted-joint-efficiency"].solve(**givens, p=60)
    assert [found["P"], found["eta"]] == pytest.approx([strength, strength / 0.48])
    assert bank["riveted-joint-efficiency"].solve(**givens, p=found["p_best"])["Pt"] == pytest.approx(n * m * 6 * np.pi)


@pytest.mark.parametrize(
    ("id", "givens", "results"),
    [
        (
            "rivet-pitch-and-tearing",
            {"d": 20, "p": 80, "eta_wanted": 75, "t": 10, "P": 30},
            {"eta_t": 75, "p_min": 80, "sigma_t": 50, "sigma_c": 150},
        ),
        (
            "rivets-for-a-tie",
            {"m": 1, "P": 100, "tau": 60, "sigma_c": 120, "n": 4, "k": 2},
            {"count": 6, "d_min": 23.03, "w": 140},
        ),
        ("rivets-for-a-tie", {"m": 2, "P": 96, "tau": 60, "sigma_c": 120, "n": 4}, {"count": 4, "d_min": 15.96}),
        ("knuckle-joint-pin", {"P": 60}, {"tau": 42.44, "d_min": 25.23, "P_max": 84.82, "M": 630, "sigma": 237.7}),
        ("knuckle-joint-pin", {"P": 60, "b": 20}, {"P_max": 60}),
        ("knuckle-joint-pin", {"P": 60, "a": 12}, {"P_max": 72}),
        ("butt-weld-strength", {"t": 10, "eta": 80, "M": 1}, {"P_max": 80, "L_min": 125, "sigma_max": 160}),
        ("transverse-fillet-weld", {"h": 10, "P": 5, "Su": 150, "fos": 3}, {"L_min": 14.14, "P_max": 35.36}),
        ("transverse-fillet-weld", {"h": 10, "n": 2}, {"sigma": 35.36}),
        (
            "parallel-fillet-welds",
            {"tau": 50, "w": 60},
            {"P_max": 70.71, "P_all": 113.1, "L_side": 141.4, "L_min": 81.42, "h_min": 14.14},
        ),
        ("parallel-fillet-welds", {"tau": 50, "w": 200}, {"L_min": 0}),
    ],
)
def test_direct_loads_by_hand(bank, id, givens, results):
    found = bank[id].solve(**givens)
    assert {name: found[name] for name in results} == pytest.approx(results, rel=5e-4)


def test_the_welds_of_an_angle_balance_its_pull(bank):
    found = bank["welded-angle-lengths"].solve(b=100, c=30, P=150, h=6, tau=80)
    heel, toe = (found[name] * 6 * THROAT * 0.08 for name in ("L_heel", "L_toe"))
    assert [heel + toe, 30 * heel] == pytest.approx([150, 70 * toe])


@pytest.mark.parametrize(("ring", "b"), [(1, 0), (0, 0), (0, 60)])
def test_welds_in_bending_by_integration(bank, ring, b):
    points, lengths = elements([(-50j, 50j), (b - 50j, b + 50j), (50j, b + 50j), (-50j, b - 50j)])
    if ring:
        points, lengths = 50 * np.exp(2j * np.pi * STRIPS), np.full(len(STRIPS), 100 * np.pi / len(STRIPS))
    areas = lengths * 8 * THROAT
    sigma, tau = 2e6 * 50 / (areas @ points.imag**2), 1e4 / areas.sum()
    found = bank["fillet-welds-in-bending"].solve(
        P=10, e=200, d=100, b=b, ring=ring, h=8, tau_allow=np.hypot(sigma, tau)
    )
    spread = np.ptp(np.linalg.eigvalsh([[sigma, tau], [tau, 0]]))
    assert [found["sigma"], found["tau_max"], found["h_min"]] == pytest.approx([sigma, spread / 2, 8])


def test_a_ring_weld_is_a_thin_tube(bank):
    throat = 0.5 * THROAT
    tau = 1e6 * 100 / (np.pi * ((200 + throat) ** 4 - (200 - throat) ** 4) / 32)
    solve = bank["circular-fillet-weld-torsion"].solve
    found = solve(d=200, h=0.5, T=1000, tau_allow=tau, k_d=2, k_h=3)
    assert [found["tau"], found["h_min"], found["T_max"]] == pytest.approx([tau, 0.5, 1000], rel=1e-4)
    assert solve(d=400, h=1.5, tau_allow=tau)["T_max"] == pytest.approx(found["gain"] * found["T_max"])


@pytest.mark.parametrize("a", [-20, 150])
@pytest.mark.parametrize(("level", "upright"), [(2, 0), (2, 1), (2, 2), (0, 2)])
def test_a_weld_group_is_a_plate_on_springs(bank, level, upright, a):
    lines = [(0j, 80), (120j, 80 + 120j)][:level] + [(0j, 120j), (80, 80 + 120j)][:upright]
    tau = worst_shear(*elements(lines), 2e4, 80 + a, np.ravel(lines)) / (8 * THROAT)
    found = bank["weld-group-eccentric-load"].solve(P=20, a=a, b=80, d=120, n_h=level, n_v=upright, h=8, tau_allow=tau)
    assert [found["tau"], found["h_min"]] == pytest.approx([tau, 8])
