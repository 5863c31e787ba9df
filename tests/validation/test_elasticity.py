"""Bars, elastic constants and thin shells, on inputs that their worked examples do not reach."""

import math

import numpy as np
import pytest

from gatesmith import GatesmithError
from gatesmith.content.inline import Text
from gatesmith.drafting.kit import Value
from gatesmith.figures.mechanics_of_materials.bars import strut


def strains(stresses, E, nu):
    """Solves Lamé's form of Hooke's law, which the templates do not use."""
    lame, G = E * nu / ((1 + nu) * (1 - 2 * nu)), E / (2 + 2 * nu)
    return np.linalg.solve(lame * np.ones((3, 3)) + 2 * G * np.eye(3), stresses)


@pytest.mark.parametrize("nu", [-0.4, 0, 0.3, 0.49])
def test_the_two_conversions_of_elastic_constants_are_inverses(bank, nu):
    moduli = bank["elastic-constants-from-e-nu"].solve(E=150, nu=nu)
    assert bank["elastic-constants-from-g-k"].solve(**moduli) == pytest.approx({"E": 150, "nu": nu}, abs=1e-7)


def test_an_incompressible_solid_keeps_its_volume(bank):
    assert bank["elastic-constants-from-e-nu"].solve(E=3, nu=0.5) == {"G": 1, "K": math.inf}
    block = bank["volumetric-strain"].solve(sigma_x=9, sigma_y=-2, sigma_z=4, E=3, nu=0.5, V=1e6)
    assert block["delta_V"] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("stresses", [(-90, -90, -90), (0, 120, -40), (-150, 0, 0)])
def test_strains_of_a_block_in_any_sense(bank, stresses):
    x, y, z = stresses
    results = bank["volumetric-strain"].solve(sigma_x=x, sigma_y=y, sigma_z=z, E=70, nu=0.33, V=5e5)
    expected = strains(stresses, 70e3, 0.33)
    assert [results[f"eps_{axis}"] for axis in "xyz"] == pytest.approx(expected)
    assert results["delta_V"] == pytest.approx(5e5 * (np.prod(1 + expected) - 1), rel=0.01)


@pytest.mark.parametrize("P", [0, 1.5])
def test_a_wire_stretches_by_the_integral_of_its_strain(bank, P):
    heights = np.arange(50, 200e3, 100)
    stresses = 1000 * P / (16 * math.pi) + 77e-6 * heights
    results = bank["hanging-wire-elongation"].solve(P=P, d=8, L=200, w=77, E=200)
    assert results["delta"] == pytest.approx((100 * stresses / 200e3).sum())


def test_a_column_with_no_bore_is_solid(bank):
    results = bank["hollow-column-diameter"].solve(P=250 * math.pi, Suc=600, fos=6, k=0)
    assert [results["d_o"], results["d_i"], results["t"]] == pytest.approx([100, 0, 50])


def test_journal_friction_is_petroffs(bank):
    mu, turns, r, length, c = 0.03, 25, 0.04, 0.1, 8e-5
    results = bank["couette-bearing-friction"].solve(mu=mu, U=math.tau * r * turns, c=0.08, d=80, L=100)
    torque = 4 * math.pi**2 * mu * turns * length * r**3 / c
    assert [results["T"], results["P"]] == pytest.approx([torque, torque * math.tau * turns])


@pytest.mark.parametrize(("p", "nu"), [(5, 0.3), (-0.08, 0.3), (5, 0.499)])
def test_five_theories_from_their_definitions(bank, p, nu):
    """A vacuum reverses every stress, and near nu = 1/2 the radial strain is the greatest."""
    stress, E, Syt = p * np.array([20, 10, -1]), 200e3, 300
    strain = strains(stress, E, nu)
    expected = {
        "fos_rankine": Syt / abs(stress).max(),
        "fos_tresca": Syt / np.ptp(stress),
        "fos_strain": Syt / E / abs(strain).max(),
        "fos_energy": math.sqrt(Syt**2 / E / (stress @ strain)),
        "fos_von_mises": Syt / math.sqrt(1.5 * ((stress - stress.mean()) ** 2).sum()),
    }
    results = bank["thin-cylinder-fos"].solve(p=p, d=400, t=10, Syt=Syt, nu=nu)
    assert {name: results[name] for name in expected} == pytest.approx(expected)


def test_a_vacuum_shrinks_a_cylinder(bank):
    results = bank["thin-cylinder-stress-strain"].solve(p=-0.1, d=1000, t=10, E=200, nu=0.3)
    assert [results["tau_inplane"], results["tau_abs"], results["delta_d"]] == pytest.approx([1.25, 2.5, -0.02125])


@pytest.mark.parametrize(("p_max", "p_min"), [(6, 2), (6, 6), (6, 0), (0.02, -0.08)])
def test_a_sphere_sized_for_fatigue_has_its_factor_of_safety(bank, p_max, p_min):
    """Goodman's line is Soderberg's when it ends at the same strength."""
    common = {"d": 600, "p_max": p_max, "p_min": p_min, "Se": 150}
    t = bank["sphere-soderberg-thickness"].solve(**common, Syt=300, fos=2.5)["t"]
    assert bank["sphere-goodman-fos"].solve(**common, t=t, Sut=300)["fos"] == pytest.approx(2.5)


def test_no_pressure_needs_no_wall(bank):
    assert bank["sphere-soderberg-thickness"].solve(d=600, p_max=0, p_min=0, Se=150, Syt=300, fos=2)["t"] == 0


@pytest.mark.parametrize(
    ("p", "expected"), [(1.7, [12.75, 14, 72.857, 0.37157]), (1.6, [12, 12, 80, 0.408])], ids=["rounded", "on-stock"]
)
def test_an_air_receiver_worked_by_hand(bank, p, expected):
    results = bank["air-receiver-design"].solve(p=p, d=1200, Sut=400, fos=4, eta=0.8, E=200, nu=0.3)
    assert [results[name] for name in ("t_min", "t", "sigma_hoop", "delta_d")] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("id", "givens"),
    [
        ("elastic-constants-from-e-nu", {"E": 200, "nu": 0.6}),
        ("hollow-column-diameter", {"P": 500, "Suc": 600, "fos": 5, "k": 1}),
        ("thin-sphere-thickness", {"p": 2, "d": 1000, "sigma": 90, "eta": 80}),
    ],
)
def test_the_impossible_is_refused(bank, id, givens):
    with pytest.raises(GatesmithError, match="not physically possible"):
        bank[id].solve(**givens)


def test_a_strut_is_drawn_with_the_ends_that_its_question_names(bank):
    def value(si):
        return Value(si, Text("x"), Text("x"), Text("x"))

    givens = bank["euler-buckling-fos"].givens
    for words, C in zip(givens["ends"].values, givens["C"].values, strict=True):
        drawn = strut(value(1), value(C), value(1)).description
        assert all((end in words) == (end in drawn) for end in ("fixed", "pinned", "free"))
