"""Plastic bending against sums over fibres, collapse against virtual work, and struts against eigenvalues."""

import math

import numpy as np
import pytest
from buckling import critical_load
from pytest import approx

SLICES = 200_000


def fibres(depth):
    return (np.arange(SLICES) + 0.5) * depth / SLICES, depth / SLICES


def pinned_load(EI, L, braces=()):
    """The least load of a pin-ended column of twelve cubic elements, held at these shares of its length."""
    return critical_load(EI, L, 12, [2 * round(12 * at) for at in (0, *braces, 1)])


def test_partly_plastic_rectangle(solve):
    y, dy = fibres(100)
    y -= 50
    stress = np.clip(200e3 * y / 16e3, -250, 250)  # At a radius of 16 m, the core is 40 mm deep.
    M = (stress * y).sum() * 40 * dy
    left = 250 - M * 50 / ((y**2).sum() * 40 * dy)
    found = solve("plastic-bending-rectangle", "M_p M R sigma_r", b=40, h=100, Sy=250, E=200, h_e=40)
    assert found == approx((25, M / 1e6, 16, left))


def test_residual_stress_has_no_moment(solve):
    u = np.linspace(-0.995, 0.995, 200)
    left = [solve("plastic-stress-profiles", "s_r", c=0.4, u=at)[0] for at in u]
    assert np.mean(u * left) == approx(0, abs=1e-4)
    assert left[0] < 0


@pytest.mark.parametrize("B", [80, 160])
def test_plastic_tee(solve, B):
    y, dy = fibres(160)
    area = np.where(y < 16, B, 12) * dy
    axis = y[np.searchsorted(area.cumsum(), area.sum() / 2)]
    found = solve("plastic-moment-of-a-tee", "y_p M_p", B=B, t_f=16, H=160, t_w=12, Sy=250)
    assert found == approx((axis, 250 * (area * abs(y - axis)).sum() / 1e6), rel=1e-3)


@pytest.mark.parametrize("held", [0, 1, 2])
def test_collapse_by_virtual_work(solve, held):
    left, right = 1 / 1.2, 1 / 2.8
    work = 25 * (left + right + left * (held > 0) + right * (held > 1))
    assert solve("plastic-collapse-point-load", "P", held=held, L=4, a=1.2, b=40, h=100, Sy=250) == approx((work,))


def test_collapse_under_a_uniform_load(solve):
    work, swept = 115 * 4 / 3, 6 / 2  # For a unit drop at mid-span.
    assert solve("plastic-collapse-uniform-load", "w", L=6, Z=400, f=1.15, Sy=250) == approx((work / swept,))


def test_stacked_strips(solve):
    stress = (2000 * 800 / 4) / (50 * (20**3 + 10**3) / 12) * 10
    assert solve("stacked-planks", "sigma", b=50, t1=20, t2=10, L=800, P=2000) == approx((stress,))


@pytest.mark.parametrize("m", [2, 3])
def test_tapered_cantilever(solve, m):
    x, _ = fibres(1000)
    stress = 32 * 4000 * x / (math.pi * (30 + 0.07 * x) ** m)
    at, peak = solve("tapered-cantilever-stress", "x sigma", m=m, d_A=30, d_B=100, L=1000, P=4)
    assert at == approx(x[stress.argmax()], rel=1e-3)
    assert m == 2 or peak == approx(stress.max())


def test_rigid_links_by_energy(solve):
    a, b, drop = 0.6, 1.1, 1e-3
    travel = a + b - math.sqrt(a**2 - drop**2) - math.sqrt(b**2 - drop**2)
    turn = math.asin(drop / a) + math.asin(drop / b)
    loads = 40 * drop**2 / 2 / travel, 9 * turn**2 / 2 / travel
    assert solve("rigid-links-on-a-spring", "P P_t", a=a, b=b, k=40, k_t=9) == approx(loads, rel=1e-4)


def test_leaning_post_by_energy(solve):
    x, dx = fibres(3)
    flexibility, tilt = (x**2).sum() * dx / 200, 1e-3
    load = (3 * tilt) ** 2 / (2 * flexibility) / (4 * (1 - math.cos(tilt)))
    assert solve("post-leaning-on-a-cantilever", "P", H=4, h=3, E=200, I=100) == approx((load,), rel=1e-4)


@pytest.mark.parametrize(("alpha", "beta"), [(30, 60), (40, 75), (30, 30)])
def test_two_bar_frame(solve, alpha, beta):
    slopes = np.radians([alpha, beta])
    thrusts = np.linalg.solve([np.cos(slopes) * [1, -1], np.sin(slopes)], [0, 1])
    load = min(pinned_load(20, 2 / math.sin(slope)) / thrust for slope, thrust in zip(slopes, thrusts, strict=True))
    assert solve("two-bar-frame-buckling", "P", h=2, alpha=alpha, beta=beta, E=200, I=10) == approx((load,), rel=1e-3)


def test_propped_beam(solve):
    (w,) = solve("beam-on-a-slender-prop", "w", C=1, L=3, a=2, H=1.5, d=30, E=200)
    assert w * 3 * 1.5 / 2 == approx(pinned_load(200e6 * math.pi * 0.015**4 / 4, 1.5), rel=1e-3)


@pytest.mark.parametrize("n", [2, 3])
def test_braced_column(solve, n):
    thin = pinned_load(200 * 50 * 20**3 / 12, 3000, [bay / n for bay in range(1, n)])
    wide = pinned_load(200 * 20 * 50**3 / 12, 3000)
    found = solve("column-braced-in-one-plane", "P", n=n, t=20, b=50, L=3, E=200)
    assert found == approx((min(thin, wide),), rel=1e-3)


def test_heated_strut_with_a_gap(solve):
    (rise,) = solve("heated-strut-with-a-gap", "delta_T", d=20, L=1000, gap=0.3, alpha=12e-6)
    thrust = (12e-6 * rise * 1000 - 0.3) * 200 * math.pi * 100 / 1000
    assert thrust == approx(pinned_load(200 * math.pi * 10**4 / 4, 1000), rel=1e-3)


def test_column_from_a_table(solve):
    assert solve("column-curves", "lam P", d=40, L=550, K=2) == approx((110, 71.5 * 1.256637))


def test_bar_cut_away(solve):
    # A linear stress over the 60 mm that is left must give the pull, at 40 mm from the straight edge.
    low, slope = np.linalg.solve([[60, 60**2 / 2], [60**2 / 2, 60**3 / 3]], [3000, 3000 * 40])
    assert solve("bar-cut-away-on-one-side", "sigma sigma_o", P=30, h=80, t=10, c=20) == approx((low + 60 * slope, low))


def test_line_of_a_pull(solve):
    y, _ = fibres(60)
    line = np.average(y, weights=-100 + 700 * y / 60) - 30
    assert solve("eccentricity-from-two-gauges", "e", h=60, eps_1=600, eps_2=-100) == approx((line,))


def test_wall_keeps_its_resultant_in_the_middle_third(solve):
    (p,) = solve("wall-in-the-wind", "p", H=3, t=0.6, gamma=20)
    assert p * 3 * 1.5 / (20 * 3 * 0.6) == approx(0.1)


def test_tendon_leaves_no_stress_at_the_bottom(solve):
    (w,) = solve("beam-with-a-tendon", "w", F=900, h=600, e=80, L=8)
    area, modulus = 0.3 * 0.6, 0.3 * 0.6**2 / 6
    assert (w * 8**2 / 8 - 900 * 0.08) / modulus == approx(900 / area)
