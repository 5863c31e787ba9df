"""The failure theories on every branch, against their definitions applied to the stress tensor."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

NU = 0.3
STRESS = st.one_of(st.sampled_from([0, 100, -100]), st.integers(-400, 400))
LOAD = st.integers(-900, 900)


def equivalents(x, y=0, z=0, xy=0):
    """The simple stress that each theory holds equal to this state."""
    s = np.linalg.eigvalsh([[x, xy, 0], [xy, y, 0], [0, 0, z]])
    strains = (1 + NU) * s - NU * s.sum()
    deviator = s - s.mean()
    return {
        "rankine": abs(s).max(),
        "tresca": np.ptp(s),
        "strain": abs(strains).max(),
        "energy": math.sqrt(s @ strains),
        "von_mises": math.sqrt(1.5 * deviator @ deviator),
    }


def shaft(d, P=0, M=0, T=0):
    """The worse side of a round shaft, with P in newtons and the moments in N·mm."""
    direct, bending, shear = 4 * P / (math.pi * d**2), 32 * M / (math.pi * d**3), 16 * T / (math.pi * d**3)
    sides = [equivalents(direct + side * bending, xy=shear) for side in (1, -1)]
    return {theory: max(side[theory] for side in sides) for theory in sides[0]}


def solve(template, **si):
    """Solve from givens in newtons and millimetres."""
    scale = {"kN": 1e3, "N·m": 1e3, "kN·m": 1e6}
    return template.solve(**{n: v / scale.get(template.givens[n].unit.printed, 1) for n, v in si.items()})


@given(STRESS, STRESS, STRESS)
def test_plane_stress(bank, x, y, xy):
    assume(x or y or xy)
    results = bank["plane-stress-fos"].solve(sigma_x=x, sigma_y=y, tau_xy=xy, Syt=300)
    for theory in ("rankine", "tresca", "von_mises"):
        assert results[f"fos_{theory}"] == pytest.approx(300 / equivalents(x, y, xy=xy)[theory])


@given(STRESS, STRESS, STRESS)
def test_three_principal_stresses_in_any_order(bank, a, b, c):
    assume(len({a, b, c}) > 1)
    results = bank["triaxial-failure-theories"].solve(sigma_1=a, sigma_2=b, sigma_3=c, Syt=300, nu=NU, E=200)
    for theory, stress in equivalents(a, b, c).items():
        assert results[f"fos_{theory}"] == pytest.approx(300 / stress)


@given(LOAD, LOAD)
def test_a_shaft_of_the_diameter_found_is_just_safe(bank, M, T):
    assume(M or T)
    results = solve(bank["shaft-diameter-failure-theories"], M=M * 1e3, T=T * 1e3, Syt=300, fos=2, nu=NU)
    for theory in equivalents(1):
        assert shaft(results[f"d_{theory}"], M=M * 1e3, T=T * 1e3)[theory] == pytest.approx(150)


@given(st.integers(0, 50), st.integers(1, 50), st.sampled_from([1, 4 / 3]))
def test_a_bolt_of_the_diameter_found_is_just_safe(bank, P, V, factor):
    bolt = bank["bolt-tension-shear-diameter"]
    results = solve(bolt, P=P * 1e3, V=V * 1e3, Syt=300, fos=2, nu=NU, shear_factor=factor)
    for theory in equivalents(1):
        area = math.pi * results[f"d_{theory}"] ** 2 / 4
        assert equivalents(P * 1e3 / area, xy=factor * V * 1e3 / area)[theory] == pytest.approx(150)


@given(LOAD, LOAD, LOAD)
def test_a_shaft_under_all_three_loads(bank, P, M, T):
    assume(P or M or T)
    loads = {"P": P * 100, "M": M * 1e3, "T": T * 1e3}
    results = solve(bank["shaft-combined-load-fos"], d=40, Syt=300, **loads)
    for theory in ("rankine", "tresca", "von_mises"):
        assert results[f"fos_{theory}"] == pytest.approx(300 / shaft(40, **loads)[theory])


@given(st.integers(-500, 500), st.integers(-500, 500))
def test_the_torque_found_uses_up_what_is_left(bank, P, M):
    template = bank["shaft-torque-capacity"]
    results = solve(template, d=40, P=P * 100, M=M * 1e3, Syt=300, fos=2)
    for theory in ("rankine", "tresca", "von_mises"):
        torque = results[f"T_{theory}"] * template.steps[f"T_{theory}"].unit.factor * 1000
        assert shaft(40, P * 100, M * 1e3, torque)[theory] == pytest.approx(150)
