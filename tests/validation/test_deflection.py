"""Deflections and strain energies against a stiffness solve of the same structure, and against balances of energy."""

from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import pytest

from gatesmith.figures.mechanics_of_materials.elastic_curves import bent_shape

# In kN and m: 200 GPa and 2,000 cm⁴.
STEEL, EI = {"E": 200, "I": 2000}, 4000
WALL, PIN, ROLLER = (0, 1, 2), (0, 1), (1,)
STRIPS = (np.arange(4000) + 0.5) / 4000


def near(*values, rel=1e-4):
    return pytest.approx(values, rel=rel)


def frame(nodes, held, loads, rigidity=EI, axial=1e10, spring=0):
    """A chain of plane frame elements. Each node has x, y and an anticlockwise turn; `spring` props the last."""
    stiffness = np.zeros((3 * len(nodes),) * 2)
    for at, (a, b) in enumerate(pairwise(nodes)):
        L, (flexural, direct) = abs(b - a), (np.broadcast_to(each, len(nodes) - 1)[at] for each in (rigidity, axial))
        c, s = (b - a).real / L, (b - a).imag / L
        stretch, chord = np.array([-c, -s, 0, c, s, 0]), np.array([s, -c, 0, -s, c, 0]) / L
        turns = np.eye(6)[[2, 5]] - chord
        bending = turns.T @ [[4, 2], [2, 4]] @ turns
        stiffness[3 * at : 3 * at + 6, 3 * at : 3 * at + 6] += (
            direct * np.outer(stretch, stretch) + flexural * bending
        ) / L
    stiffness[-2, -2] += spring
    force = np.zeros((len(nodes), 3))
    for node, load in loads:
        force[node] += load
    free = np.ones(force.shape, bool)
    for node, ways in held.items():
        free[node, list(ways)] = False
    moved = np.zeros(force.shape)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free.ravel(), free.ravel())], force[free])
    x, y, turn = moved.T
    reactions = (stiffness @ moved.ravel()).reshape(-1, 3) - force
    return SimpleNamespace(
        across=1e3 * x,
        down=-1e3 * y,
        mrad=-1e3 * turn,
        degrees=-np.degrees(turn),
        reactions=reactions,
        joules=500 * np.sum(force * moved),
    )


def beam(held, forces=(), couples=(), spread=lambda x: 0, **more):
    """4 m long, with a node every 0.1 m. Loads are downward and couples clockwise."""
    loads = [(node, (0, -size, 0)) for node, size in forces] + [(node, (0, 0, -size)) for node, size in couples]
    for at in range(40):
        a, b = spread(at / 10 + 1e-9), spread((at + 1) / 10 - 1e-9)
        loads += [(at, (0, -(7 * a + 3 * b) / 200, -(3 * a + 2 * b) / 6000))]
        loads += [(at + 1, (0, -(3 * a + 7 * b) / 200, (2 * a + 3 * b) / 6000))]
    return frame(np.linspace(0, 4, 41) + 0j, held, loads, **more)


CANTILEVER, SIMPLE, PROPPED, FIXED = {0: WALL}, {0: PIN, 40: ROLLER}, {0: WALL, 40: ROLLER}, {0: WALL, 40: WALL}


def test_a_cantilever_strip(solve):
    tip = frame([0j, 0.8], CANTILEVER, [(1, (0, -0.5, 0))], rigidity=200e6 * 0.03 * 0.02**3 / 12)
    found = solve(
        "cantilever-end-load-deflection", "delta theta k F sigma", P=500, L=800, b=30, h=20, E=200, y=tip.down[1]
    )
    assert found == near(tip.down[1], tip.degrees[1], 500 / tip.down[1], 500, 200)


@pytest.mark.parametrize("node", [13, 40])
def test_a_cantilever_loaded_part_way(solve, node):
    givens = {"a": node / 10, "L": 4, **STEEL}
    point, end = beam(CANTILEVER, [(node, 7)]), beam(CANTILEVER, [(40, 7)])
    patch, turned = beam(CANTILEVER, spread=lambda x: 5 * (x < node / 10)), beam(CANTILEVER, couples=[(node, 9)])
    found = solve("cantilever-intermediate-load-deflection", "delta_tip theta y_tip y_inner", P=7, w=5, **givens)
    assert found == near(point.down[40], point.mrad[40] / 1e3, patch.down[40], end.down[node])
    tip = beam(CANTILEVER, couples=[(40, 9)])
    found = solve("cantilever-couple-deflection", "y_tip delta theta", M=9, **givens)
    assert found == near(turned.down[40], tip.down[40], tip.degrees[40])


def test_a_cantilever_under_spread_loads(solve):
    even, falling, rising = (beam(CANTILEVER, spread=w) for w in (lambda x: 8, lambda x: 8 - 2 * x, lambda x: 2 * x))
    names = "delta_uniform theta_uniform delta_falling theta_falling delta_rising"
    found = solve("cantilever-distributed-load-deflection", names, w=8, L=4, **STEEL)
    assert found == near(even.down[40], even.degrees[40], falling.down[40], falling.degrees[40], rising.down[40])


@pytest.mark.parametrize(("P", "w", "M"), [(5, 3, -7), (-5, 2, 4)])
def test_superposition(solve, P, w, M):
    bent = beam(CANTILEVER, [(40, P)], [(40, M)], lambda x: w)
    *found, level = solve("cantilever-superposition", "delta theta M_level", P=P, w=w, M=M, L=4, **STEEL)
    assert tuple(found) == near(bent.down[40], bent.degrees[40])
    assert beam(CANTILEVER, [(40, P)], [(40, -level)]).down[40] == pytest.approx(0, abs=1e-5)


def test_a_simple_span(solve):
    point, even = beam(SIMPLE, [(20, 11)]), beam(SIMPLE, spread=lambda x: 7)
    found = solve(
        "simple-beam-deflection", "delta_point delta_spread theta_point theta_spread", P=11, w=7, L=4, **STEEL
    )
    assert found == near(point.down[20], even.down[20], point.degrees[0], even.degrees[0])
    assert solve("simple-beam-deflection-limit", "P", y=point.down[20], L=4, **STEEL) == near(11)
    assert solve("simple-beam-deflection-limit", "I_min", y=even.down[20], w=7, L=4, E=200) == near(2000)
    one, both = beam(SIMPLE, couples=[(40, -9)]), beam(SIMPLE, couples=[(0, 9), (40, -9)])
    found = solve(
        "simple-beam-couple-deflection", "theta_B delta_one delta_both delta_triangle", M=9, w=8, L=4, **STEEL
    )
    assert found == near(-one.degrees[40], one.down[20], both.down[20], beam(SIMPLE, spread=lambda x: 2 * x).down[20])


@pytest.mark.parametrize("node", [9, 20, 33])
def test_a_load_off_centre(solve, node):
    bent = beam(SIMPLE, [(node, 11)])
    found = solve(
        "simple-beam-offset-load-deflection", "delta_load theta_A delta_max x_max", P=11, a=node / 10, L=4, **STEEL
    )
    level = np.interp(0, -bent.mrad, np.linspace(0, 4, 41))
    assert found == near(bent.down[node], bent.degrees[0], bent.down.max(), level, rel=1e-3)


def test_an_overhang(solve):
    bent = beam({0: PIN, 28: ROLLER}, [(40, 6)])
    found = solve("overhang-deflection", "delta_tip theta_B rise", P=6, L=2.8, a=1.2, **STEEL)
    assert found == near(bent.down[40], bent.mrad[28] / 1e3, -bent.down[14])


def test_moment_area(solve):
    bent, x = beam(CANTILEVER, spread=lambda x: 3), 4 * STRIPS
    moment = 3 * (4 - x) ** 2 / 2
    found = solve(
        "moment-area-cantilever", "theta delta", A_M=4 * moment.mean(), x_bar=np.average(x, weights=moment), EI=4, L=4
    )
    assert found == near(bent.mrad[40], bent.down[40])
    stepped = beam(CANTILEVER, [(40, 6)], rigidity=[EI] * 15 + [1600] * 25)
    found = solve("stepped-cantilever-deflection", "theta delta", P=6, a=1.5, b=2.5, I1=2000, I2=800, E=200)
    assert found == near(stepped.mrad[40], stepped.down[40])


def test_redundant_supports(solve):
    even, point, turned = beam(PROPPED, spread=lambda x: 7), beam(PROPPED, [(27, 11)]), beam(PROPPED, couples=[(40, 9)])
    names = "R_uniform M_uniform R_point M_point R_couple"
    expected = [each.reactions[at] for each in (even, point) for at in ((40, 1), (0, 2))]
    assert solve("propped-cantilever-reactions", names, w=7, P=11, a=2.7, M=9, L=4) == near(
        *expected, turned.reactions[40, 1]
    )
    point, even = beam(CANTILEVER, [(40, 11)], spring=300), beam(CANTILEVER, spread=lambda x: 7, spring=300)
    found = solve("spring-propped-cantilever", "delta F R", P=11, w=7, k=300, L=4, **STEEL)
    assert found == near(point.down[40], 0.3 * point.down[40], 0.3 * even.down[40])
    point, even = beam(FIXED, [(20, 11)]), beam(FIXED, spread=lambda x: 7)
    found = solve("fixed-ended-beam", "M_point M_spread delta_point delta_spread", P=11, w=7, L=4, **STEEL)
    assert found == near(point.reactions[0, 2], even.reactions[0, 2], point.down[20], even.down[20])


@pytest.mark.parametrize(
    ("name", "held", "support"),
    [
        ("cantilever", CANTILEVER, 1),
        ("simple", {0: PIN, 28: ROLLER}, 0.7),
        ("propped", PROPPED, 1),
        ("fixed", FIXED, 1),
    ],
)
def test_the_drawn_curve_is_the_true_one(name, held, support):
    bent = beam(held, [(10, 5), (40, 2)], [(40, 3)], lambda x: 1 + x)
    sag = bent_shape(name, support, [(0.25, 5), (1, 2)], 4, 20, 3 / 4)
    assert [1e3 * sag(node / 40) * 4**3 / EI for node in range(41)] == pytest.approx(bent.down, abs=1e-4)


def test_ratios_by_hand(solve):
    found = solve("deflection-ratios", "r_round r_joist r_flat", k_P=3, k_L=2, k_d=4, k_b=0.5, k_h=4, b=50, h=150)
    assert found == near(24 / 256, 0.5, 9)
    assert solve("strain-energy-ratios", "r_bar r_beam U", k_P=3, k_L=2, k_d=4, U1=4, U2=9) == near(
        18 / 16, 72 / 256, 25
    )


def pulled(load, *parts):
    """Joules in a steel bar of (length, diameter) parts, from kN and mm."""
    nodes = np.cumsum([0, *(length / 1e3 for length, _ in parts)]) + 0j
    return frame(nodes, CANTILEVER, [(-1, (load, 0, 0))], axial=[50 * np.pi * d**2 for _, d in parts]).joules


def test_energy_of_bars(solve):
    stored = pulled(30, (2000, 20))
    found = solve("tie-bar-strain-energy", "U u sigma_stored", P=30, d=20, L=2, E=200, U_given=stored)
    assert found == near(stored, stored / (0.2 * np.pi), 300 / np.pi)
    x = 500 * STRIPS
    area = np.pi * 0.01**2
    hanging = 1e3 * 500 * np.mean((9 + 77 * area * x) ** 2) / (2 * area * 200e6)
    assert solve("hanging-rod-strain-energy", "U", d=20, L=500, w=77, E=200, P=9) == near(hanging)


@pytest.mark.parametrize(("d2", "share"), [(20, 0.25), (50, 1)])
def test_energy_of_a_stepped_bar(solve, d2, share):
    parts, uniform = [(700, 40), (300, d2)], pulled(30, (1000, 40))
    found = solve("stepped-bar-strain-energy", "U same_load same_stress", P=30, d1=40, L1=700, d2=d2, L2=300, E=200)
    assert found == near(pulled(30, *parts), pulled(30, *parts) / uniform, pulled(30 * share, *parts) / uniform)


def test_energy_of_beams(solve):
    cases = [beam(CANTILEVER, [(40, 5)]), beam(CANTILEVER, couples=[(40, 9)]), beam(SIMPLE, [(13, 5)])]
    cases += [beam(held, spread=lambda x: 3) for held in (CANTILEVER, SIMPLE)]
    found = solve(
        "beam-strain-energy", "U_end U_couple U_point U_cantilever U_simple", P=5, M=9, w=3, a=1.3, L=4, **STEEL
    )
    assert found == near(*(each.joules for each in cases))


def test_energy_of_a_shaft_is_that_of_its_stresses(solve):
    r = 20 * STRIPS
    volume = 2 * np.pi * r * 20 / len(r) * 900
    twist = np.sum((5e5 * r / (np.pi * 20**4 / 2)) ** 2 / (2 * 80e3) * volume) / 1e3
    bend = np.sum((4e5 * r / (np.pi * 20**4 / 4)) ** 2 / 2 / (2 * 200e3) * volume) / 1e3
    givens = {"T": 500, "d": 40, "L": 900, "G": 80, "E": 200, "P": 60, "M": 400, "d2": 80, "L2": 1800}
    found = solve("shaft-strain-energy", "U_twist U_stepped U_with_pull U_with_moment", **givens)
    assert found == near(twist, twist * 9 / 8, twist + pulled(60, (900, 40)), twist + bend)


def test_frames(solve):
    hoist = frame([0j, 3j, 1.2 + 3j], CANTILEVER, [(2, (0, -4, 0))])
    found = solve("l-frame-deflection", "delta_vert delta_horiz theta U", P=4, h=3, b=1.2, **STEEL)
    assert found == near(hoist.down[2], hoist.across[2], hoist.degrees[2], hoist.joules)
    lever = frame([0j, 0.9, 0.9 - 0.25j], {0: WALL, 2: ROLLER}, [(2, (0.8, 0, 0))], rigidity=20)
    found = solve("guided-l-frame", "R M_A delta", P=800, L=900, b=250, E=200, I=10)
    assert found == near(-1e3 * lever.reactions[2, 1], 1e3 * lever.reactions[0, 2], lever.across[2])
    arc = 0.3 * np.exp(1j * np.linspace(np.pi, np.pi / 2, 41))
    ring = frame(arc, CANTILEVER, [(40, (0, -0.4, 0))], rigidity=200e6 * np.pi * 0.02**4 / 64, axial=1e7)
    found = solve("quarter-ring-deflection", "delta_vert delta_horiz U", P=400, R=300, d=20, E=200)
    assert found == near(ring.down[40], ring.across[40], 1e3 * ring.joules, rel=1e-3)


def test_trusses(solve):
    held, load = {0: WALL, 2: WALL}, [(1, (0, -30, 0))]
    bracket = frame([0j, 1.6, 0.9j], held, load, rigidity=1e-6, axial=[200e3, 80e3])
    found = solve("two-bar-bracket-deflection", "delta_vert U", P=30, b=1.6, h=0.9, A_strut=1000, A_tie=400, E=200)
    assert found == near(bracket.down[1], bracket.joules)
    hanger = frame([-1.2 + 1.6j, 0j, 1.2 + 1.6j], held, load, rigidity=1e-6, axial=80e3)
    found = solve("two-bar-hanger-deflection", "delta U", P=30, L=2, theta=np.degrees(np.arctan(0.75)), A=400, E=200)
    assert found == near(hanger.down[1], hanger.joules)


@pytest.mark.parametrize("h", [0, 25])
def test_a_falling_weight_gives_up_all_its_energy(solve, h):
    rod = {"d": 20, "L": 2, "E": 200}
    stress, stretch = solve("impact-on-rod", "sigma_max delta_max", W=800, h=h, **rod)
    assert pulled(stress * np.pi / 10, (2000, 20)) == pytest.approx(0.8 * (h + stretch))
    assert solve("impact-on-rod", "h_max", W=800, S=stress, **rod)[0] == pytest.approx(h, abs=1e-9)
    at_rest = beam(SIMPLE, [(20, 0.8)]).down[20]
    sag, factor = solve("impact-on-beam", "delta_max n_measured", W=800, h=h, L=4, delta_rest=at_rest, **STEEL)
    assert beam(SIMPLE, [(20, 0.8 * factor)]).joules == pytest.approx(0.8 * (h + sag))


def test_a_sudden_load_is_a_fall_from_no_height(solve):
    stress, stretch = solve("impact-on-rod", "sigma_max delta_max", W=9000, d=20, L=2, E=200)
    assert solve("suddenly-applied-load", "sigma_max delta_max U", W=9, d=20, L=2, E=200) == near(
        stress, stretch, 9 * stretch
    )


def test_loads_are_recovered_from_the_curve_that_they_cause(solve):
    bent = beam(CANTILEVER, [(40, 5)], [(40, 9)])
    cubic, square, *_ = np.polyfit(np.linspace(0, 4, 41), bent.down / 1e3, 3)
    assert solve("loads-from-elastic-curve", "P M_end M_wall", a=square, b=-cubic, L=4, **STEEL) == near(5, 9, 29)


@pytest.mark.parametrize("force", [0, 6])
def test_a_central_prop(solve, force):
    level = beam({**SIMPLE, 20: ROLLER}, spread=lambda x: 7).reactions[:, 1]
    sink = beam(SIMPLE, [(20, -force)], spread=lambda x: 7).down[20] if force else 50
    found = solve("simple-beam-central-prop", "R M R_sunk", w=7, L=4, sink=sink, **STEEL)
    assert found == near(level[20], 14 - 2 * level[0], force)
