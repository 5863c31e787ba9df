"""Curved beams, against sums over thin strips of each section."""

import numpy as np
import pytest

from gatesmith import mechanics

STRIPS = 120_000


def flanged(bi, ti, tw, bo, t_o, h):
    return lambda y: np.where(y < ti, bi, np.where(y > h - t_o, bo, tw))


def winkler(Ri, h, width, c):
    """R, Rn, and the stresses at the inner and outer fibres for a load of 1 kN."""
    y = (np.arange(STRIPS) + 0.5) * h / STRIPS
    areas, r = width(y) * h / STRIPS, Ri + y
    A = areas.sum()
    R, Rn = r @ areas / A, A / (areas / r).sum()
    # The bending stress is k (Rn - r) / r, with k fixed by the balance of moments about the centroid.
    k = 1000 * (c + R) / (((Rn - r) / r * (R - r)) @ areas)
    return R, Rn, *(1000 / A + k * (Rn - fibre) / fibre for fibre in (Ri, Ri + h))


@pytest.mark.parametrize("Ri", [15, 60, 400])
@pytest.mark.parametrize(
    ("shape", "sizes", "width"),
    [
        ("rectangle", {"b": 20, "h": 60}, lambda y: 20 + 0 * y),
        ("circle", {"d": 60}, lambda y: 2 * np.sqrt(y * (60 - y))),
        ("trapezoid", {"bi": 40, "bo": 10, "h": 60}, lambda y: 40 - y / 2),
        ("trapezoid", {"bi": 10, "bo": 40, "h": 60}, lambda y: 10 + y / 2),
        ("triangle", {"bi": 30, "h": 60}, lambda y: 30 - y / 2),
        ("i-section", {"bi": 50, "ti": 12, "tw": 8, "bo": 30, "t_o": 6, "h": 60}, flanged(50, 12, 8, 30, 6, 60)),
        ("i-section", {"bi": 40, "ti": 10, "tw": 8, "bo": 40, "t_o": 10, "h": 60}, flanged(40, 10, 8, 40, 10, 60)),
    ],
)
def test_stresses(bank, shape, sizes, width, Ri):
    results = bank[f"curved-beam-{shape}"].solve(W=1, c=70, Ri=Ri, **sizes)
    found = [results[name] for name in ("R", "Rn", "sigma_inner", "sigma_outer")]
    assert found == pytest.approx(winkler(Ri, 60, width, 70), rel=1e-5)


@pytest.mark.parametrize("Ri", [15, 60])
def test_the_safe_load_on_a_t_section(bank, Ri):
    results = bank["curved-beam-t-section-load"].solve(sigma_t=120, c=70, Ri=Ri, bi=40, ti=10, tw=6, h=60)
    _, Rn, inner, outer = winkler(Ri, 60, flanged(40, 10, 6, 6, 0, 60), 70)
    load = results["W"] * bank["curved-beam-t-section-load"].steps["W"].unit.factor / 1000
    assert (results["Rn"], load, results["sigma_outer"]) == pytest.approx((Rn, 120 / inner, 120 * outer / inner), 1e-5)


def test_an_i_with_equal_flanges():
    expected = winkler(20, 60, flanged(40, 10, 10, 40, 10, 60), 0)[1]
    assert mechanics.formulas()["equal_i_section_neutral_radius"](40, 10, 10, 20, 80) == pytest.approx(expected)
