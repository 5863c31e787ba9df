"""The bank against worked examples that were computed apart from it, and against values that textbooks print."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import CATALOGUE

from gatesmith.calc.units import parse_unit

FAMILIES = list(CATALOGUE)


@pytest.mark.parametrize("id", FAMILIES)
def test_names_and_units(bank, id):
    entry, template = CATALOGUE[id], bank[id]
    assert template.topic == entry["topic"]
    for names, ours in ((entry["givens"], template.givens), (entry["results"], template.steps)):
        assert {name: ours[name].unit for name in names} == {name: parse_unit(unit) for name, unit in names.items()}


@pytest.mark.parametrize("id", FAMILIES)
def test_worked_example(bank, id):
    example = CATALOGUE[id]["example"]
    results = bank[id].solve(**example["givens"])
    assert {name: results[name] for name in example["results"]} == pytest.approx(example["results"], rel=2e-6)
    printed = example.get("textbook", {})
    assert {name: results[name] for name in printed} == pytest.approx(printed, rel=0.008)


@pytest.mark.parametrize("id", FAMILIES)
def test_valid_input_is_never_refused(bank, id):
    dice, entry = np.random.default_rng(1), CATALOGUE[id]
    for _ in range(15):
        givens = {name: dice.uniform(*limits) for name, limits in entry["safe_ranges"].items()}
        assert all(map(math.isfinite, bank[id].solve(**entry["example"]["givens"] | givens).values()))


STRESS = st.one_of(st.sampled_from([0, 100, -100]), st.integers(-400, 400))


@given(st.tuples(*[STRESS] * 6))
def test_principal_stresses_are_the_eigenvalues(bank, stresses):
    x, y, z, xy, yz, zx = stresses
    results = bank["principal-stresses-3d"].solve(sigma_x=x, sigma_y=y, sigma_z=z, tau_xy=xy, tau_yz=yz, tau_zx=zx)
    expected = np.linalg.eigvalsh([[x, xy, zx], [xy, y, yz], [zx, yz, z]])
    assert [results[f"sigma_{n}"] for n in (3, 2, 1)] == pytest.approx(expected, abs=1e-3)


@given(STRESS, STRESS, STRESS, st.integers(-180, 180))
def test_plane_stress_is_a_rotation_of_the_tensor(bank, x, y, xy, theta):
    results = bank["plane-stress-transformation"].solve(sigma_x=x, sigma_y=y, tau_xy=xy, theta=theta)

    def rotated(degrees):
        c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        turn = np.array([[c, s], [-s, c]])
        return (turn @ [[x, xy], [xy, y]] @ turn.T)[0]

    assert [results["sigma_theta"], results["tau_theta"]] == pytest.approx(rotated(theta), abs=1e-6)
    assert rotated(results["theta_p"]) == pytest.approx([results["sigma_1"], 0], abs=1e-6)
    assert -90 < results["theta_p"] <= 90
    assert results["tau_abs"] == pytest.approx(np.ptp([*np.linalg.eigvalsh([[x, xy], [xy, y]]), 0]) / 2, abs=1e-6)


def test_life_is_infinite_below_the_endurance_limit(bank):
    assert bank["sn-life"].solve(S_1000=500, Se=200, S=199)["N"] == math.inf
    assert bank["sn-life"].solve(S_1000=500, Se=200, S=200)["N"] == pytest.approx(1e6)
