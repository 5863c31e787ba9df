"""Beam templates against a small stiffness solver, numerical integration and hand values."""

import itertools

import numpy as np
import pytest


def near(value):
    return pytest.approx(value, rel=1e-3, abs=1e-6)


def stiffness(length, rigidity):
    n = length
    rows = [
        [12, 6 * n, -12, 6 * n],
        [6 * n, 4 * n**2, -6 * n, 2 * n**2],
        [-12, -6 * n, 12, -6 * n],
        [6 * n, 2 * n**2, -6 * n, 4 * n**2],
    ]
    return rigidity / n**3 * np.array(rows)


def beam(lengths, held, rigidity=1, spread=None, loads=None, springs=None):
    """Movements and reactions. Node i has the freedoms 2i (up) and 2i + 1 (anticlockwise); `spread` is downward."""
    size = 2 * len(lengths) + 2
    matrix, force, moved = np.zeros((size, size)), np.zeros(size), np.zeros(size)
    for i, n in enumerate(lengths):
        own = slice(2 * i, 2 * i + 4)
        matrix[own, own] += stiffness(n, rigidity)
        force[own] -= (spread or {}).get(i, 0) * n * np.array([1 / 2, n / 12, 1 / 2, -n / 12])
    for i, load in (loads or {}).items():
        force[i] += load
    for i, k in (springs or {}).items():
        matrix[i, i] += k
    moved[list(held)] = list(held.values())
    free = [i for i in range(size) if i not in held]
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], (force - matrix @ moved)[free])
    return moved, matrix @ moved - force


def running(y, x):
    return np.concatenate([[0], np.cumsum((y[1:] + y[:-1]) / 2 * np.diff(x))])


def simple_moments(w, x):
    moment = -running(running(w, x), x)
    return moment - moment[-1] * x / x[-1]


def shear_stresses(force, depth, width):
    y = np.linspace(-depth / 2, depth / 2, 60001)
    b = width(np.abs(y))
    return y, -force * running(b * y, y) / (running(b * y**2, y)[-1] * b)


@pytest.mark.parametrize("n", [2, 3])
def test_power_load(solve, n):
    x = np.linspace(0, 6, 6001)
    moment = simple_moments(30 * (x / 6) ** n, x)
    assert solve("simple-beam-power-load", "RA M_max", w0=30, L=6, n=n) == near((moment[1] / x[1], moment.max()))


def test_sine_load(solve):
    x = np.linspace(0, 5, 5001)
    peak = simple_moments(8 * np.sin(np.pi * x / 5), x).max()
    assert solve("simple-beam-sine-load", "M_max", w0=8, L=5) == near((peak,))


@pytest.mark.parametrize("theta", [45, 120])
def test_inclined_load_and_roller(solve, theta):
    t, s = np.radians([theta, 30])
    balance = [[1, 0, -np.sin(s)], [0, 1, np.cos(s)], [0, 0, 5 * np.cos(s)]]
    pin = np.linalg.solve(balance, 20 * np.array([np.cos(t), np.sin(t), 2 * np.sin(t)]))[:2]
    found = solve("beam-inclined-load-and-roller", "RA", P=20, theta=theta, alpha=30, a=2, L=5)
    assert found == near((np.hypot(*pin),))


@pytest.mark.parametrize("force", [20, -20])
def test_bracket_from_the_other_end(solve, force):
    _, reactions = beam([2, 2], {0: 0, 4: 0}, spread={0: 6, 1: 6}, loads={3: -force * 1.2})
    assert solve("beam-with-bracket", "M_right", F=force, h=1.2, w=6, L=4) == near((reactions[4] * 2 - 12,))


def test_two_planes(solve):
    x = np.linspace(0, 1, 1001)
    peak = np.hypot(np.interp(x, [0, 0.3, 1], [0, 1260, 0]), np.interp(x, [0, 0.6, 1], [0, 1200, 0])).max()
    assert solve("shaft-bent-in-two-planes", "M_max", P=6, Q=5, a=0.3, b=0.4, L=1) == near((peak,))


def test_trolley_at_every_position(solve):
    x, wheel = np.meshgrid(np.linspace(0, 8, 801), np.linspace(0, 8, 801))
    moment = sum(np.maximum(np.minimum(x * (8 - a), a * (8 - x)), 0) * 40 / 8 for a in (wheel, wheel + 3))
    assert solve("beam-two-wheel-loads", "M_max", P=40, s=3, L=8) == near((moment.max(),))


@pytest.mark.parametrize(
    ("left", "right", "props", "hinges"), list(itertools.product([2, 3], [1, 3], [0, 1], range(3)))
)
def test_a_mechanism_has_a_free_movement(solve, left, right, props, hinges):
    def drop(x):
        return [1, x, *(max(x - at, 0) for at in (3, 7)[:hinges])]

    rows = [drop(0), drop(10)] + [drop(5)] * props
    rows += [[0, 1] + [0] * hinges] * (left == 3) + [[0, 1] + [1] * hinges] * (right == 3)
    (spare,) = solve("beam-determinacy", "D_t", r_A=left, r_B=right, props=props, hinges=hinges)
    assert (spare < 0) == (np.linalg.matrix_rank(rows) < 2 + hinges)


def test_cantilever_hung_from_rod(solve):
    k = 200 * 40 / 4
    moved, _ = beam([2], {0: 0, 1: 0}, 4000, spread={0: 9}, springs={2: k})
    assert solve("cantilever-hung-from-rod", "T", w=9, L=2, H=4, A=40, I=2000) == near((-k * moved[2],))


def test_closing_a_gap(solve):
    _, reactions = beam([3, 3], {0: 0, 2: -0.008, 4: 0}, 12000, spread={0: 15, 1: 15})
    assert solve("beam-closing-a-gap", "R", w=15, L=6, gap=8, EI=12) == near((reactions[2],))


def test_spring_support(solve):
    moved, _ = beam([2, 3], {0: 0}, 7000, loads={2: -20}, springs={4: 600})
    assert solve("beam-on-spring-support", "delta", P=20, a=2, L=5, k=600, EI=7) == near((-1000 * moved[2],))


def test_cantilever_on_cross_beam(solve):
    cross, _ = beam([2.5, 2.5], {0: 0, 4: 0}, loads={2: 1})
    _, reactions = beam([1.5], {0: 0, 1: 0}, loads={2: -30}, springs={2: 1 / cross[2]})
    assert solve("cantilever-on-simple-beam", "MA", P=30, a=1.5, L=5) == near((reactions[1],))


def test_two_spans(solve):
    _, reactions = beam([5, 3], {0: 0, 2: 0, 4: 0}, spread={0: 12})
    found = solve("two-span-beam-one-span-loaded", "RA RB RC", w=12, a=5, b=3)
    assert found == near((reactions[0], reactions[2], -reactions[4]))


@pytest.mark.parametrize(("c", "clamp"), [(6, {3: 0}), (3, {})])
def test_settlement(solve, c, clamp):
    _, reactions = beam([4000], {0: 0, 1: 0, 2: -6} | clamp, 200e3)
    assert solve("beam-support-settlement", "sigma", c=c, s=6, L=4, h=300, E=200) == near((reactions[1] * 150,))


def test_return_arm(solve):
    moved, _ = beam([2], {0: 0, 1: 0}, 2000, loads={2: -6, 3: 6 * 0.7})
    assert solve("cantilever-with-return-arm", "delta", P=6, L=2, a=0.7, EI=2) == near((-1000 * moved[2],))


def test_deflected_shapes(solve):
    moved, _ = beam([1, 3, 0.5, 1], {0: 0, 4: 0}, loads={8: -10})
    for x, node in ((1, 2), (4.5, 6)):
        assert solve("overhang-deflected-shape", "v", P=10, L=4, c=1.5, x=x) == near((moved[node],))
    moved, reactions = beam([1, 3], {0: 0, 1: 0, 4: 0}, spread={0: 5, 1: 5})
    assert solve("propped-cantilever-shapes", "v M", w=5, L=4, x=1) == near((moved[2], 3 * reactions[4] - 22.5))
    moved, _ = beam([1, 3], {0: 0, 4: 0}, loads={1: -8, 5: -8})
    assert solve("end-couples-deflected-shape", "v", C=8, L=4, x=1) == near((moved[2],))


def test_box_glue_and_web_by_integration(solve):
    _, tau = shear_stresses(30e3, 160, lambda y: np.where(y > 70, 100, 20))
    assert solve("box-beam-shear-stress", "tau", P=20, L=0.6, c=0.9, B=100, H=160, t=10) == near((tau.max(),))
    y, tau = shear_stresses(9e3, 150, lambda y: np.full_like(y, 100))
    assert solve("glued-beam-joint-stress", "tau", P=12, a=3, L=4, b=100, t=50) == near((np.interp(25, y, tau),))
    y, tau = shear_stresses(100, 240, lambda y: np.where(y > 90, 180, 15))
    share = running(tau * 15 * (np.abs(y) <= 90), y)[-1]
    assert solve("web-share-of-shear", "share", H=240, B=180, tf=30, tw=15) == near((share,))


@pytest.mark.parametrize("level", [10, 40, 85])
def test_shear_profiles(solve, level):
    y, flanged = shear_stresses(50e3, 200, lambda y: np.where(y > 60, 120, 40))
    _, cross = shear_stresses(50e3, 200, lambda y: np.where(y > 20, 40, 120))
    found = solve("shear-stress-profiles", "tau_i tau_c", V=50, B=120, H=200, t=40, f=40, y=level)
    assert found == near((np.interp(level, y, flanged), np.interp(level, y, cross)))


@pytest.mark.parametrize(
    ("template", "names", "givens", "expected"),
    [
        (
            "timber-beam-shear-or-bending",
            "w_b w_s w_p",
            {"b": 100, "h": 300, "L": 2, "sigma_p": 10, "tau_p": 1},
            (30, 20, 20),
        ),
        ("shear-to-bending-stress", "tau sigma", {"w": 6, "L": 4, "b": 100, "h": 300}, (0.6, 8)),
        ("overhang-diagram-shapes", "V M", {"L": 6, "c": 2, "w": 4, "P": 9, "x": 3}, (-3, 9)),
        ("cantilever-diagram-shapes", "V", {"L": 4, "w": 8, "x": 2}, (12,)),
        ("hinged-beam-diagram-shapes", "M", {"a": 2, "L": 4, "P": 10, "x": 0}, (-10,)),
        ("loading-from-shear-shape", "w1 P", {"L": 8, "V0": 10}, (5, 20)),
        ("loading-from-moment-shape", "C P", {"L": 4, "M1": 10}, (10, 10)),
        ("load-from-moment-function", "w x0", {"a": 27, "b": 1, "x": 2}, (12, 3)),
        ("overhang-governing-section", "M_s M_0", {"w": 4, "L": 6, "a": 2}, (8, 18)),
        ("moment-from-shear-chart", "M_max", {"VA": 40, "V1": 20, "a": 3}, (90,)),
        ("rigidity-from-test-chart", "EI", {"L": 2, "y": 5, "P": 6}, (200,)),
    ],
)
def test_by_hand(solve, template, names, givens, expected):
    assert solve(template, names, **givens) == near(expected)
