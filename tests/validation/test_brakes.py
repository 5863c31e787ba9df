"""Brakes, clutches and belts against equilibrium, sums over their surfaces, and plane geometry."""

import numpy as np
import pytest
from pytest import approx

# Midpoints of equal strips from 0 to 1.
STRIPS = (np.arange(4000) + 0.5) / 4000
RPM = np.pi / 30
senses = pytest.mark.parametrize("turn", [1, -1])
theories = pytest.mark.parametrize("wear", [1, 0])


def moment(at, force):
    """Anticlockwise, with points and forces as x + yj."""
    return (np.conj(at) * force).imag


def lever_moment(force, length, normal, b, height, mu, turn):
    """A clockwise drum drags the shoe on its top to the right. The pivot is `height` above the contact."""
    return moment(length, -1j * force) + moment(b - 1j * height, normal * (1j + mu * turn))


def grip(mu, degrees):
    """Each short arc adds its friction to the tension."""
    return (1 + mu * np.radians(degrees) / 1e8) ** 1e8


def band_ends(torque, r, mu, degrees, turn):
    """The left and right tensions of a band over a drum. Their anticlockwise moment is the braking torque."""
    left_over_right = grip(mu, degrees) ** turn
    right = 1e3 * turn * torque / (r * (left_over_right - 1))
    return left_over_right * right, right


def face(peak, outer, inner, wear, angle=2 * np.pi):
    """Thrust in N, and torque for unit friction in N·m, from MPa and radii in mm."""
    r = inner + (outer - inner) * STRIPS
    rings = peak * (inner / r) ** wear * angle * r * (outer - inner) / len(r)
    return rings.sum(), (rings * r).sum() / 1e3


@senses
@pytest.mark.parametrize(("side", "c"), [(1, 50), (-1, 50), (1, 0)])
def test_a_block_brake_lever_is_in_balance(bank, turn, side, c):
    shape = {"r": 200, "b": 300, "L": 800, "c": c, "mu": 0.3, "turn": turn, "side": side}
    found = bank["block-brake-torque"].solve(F=500, **shape)
    normal = found["Tb"] / (0.3 * 0.2)
    assert lever_moment(500, 800, normal, 300, side * c, 0.3, turn) == approx(0, abs=1e-3)
    assert found["R_pivot"] == approx(abs(normal * (1j + 0.3 * turn) - 500j))
    assert bank["block-brake-force"].solve(Tb=found["Tb"], **shape)["F"] == approx(500)
    sized = bank["block-brake-lever-size"].solve(
        Tb=found["Tb"], F=500, kL=4, kb=1.5, kc=c / 200, mu=0.3, turn=turn, side=side
    )
    assert (sized["a"], sized["L"]) == approx((200, 800))


@pytest.mark.parametrize("side", [1, -1])
def test_reversal_and_locking_of_a_block_brake(bank, side):
    found = bank["block-brake-self-locking"].solve(b=200, c=80, mu=0.4, side=side)
    clockwise, anticlockwise = (1 / lever_moment(0, 1, 1, 200, side * 80, 0.4, turn) for turn in (1, -1))
    assert found["ratio"] == approx(clockwise / anticlockwise)
    assert lever_moment(0, 1, 1, 200, side * found["c_lock"], 0.4, -side) == approx(0, abs=1e-6)


def test_friction_summed_round_a_band_gives_its_torque(bank):
    found = bank["band-brake-capacity"].solve(p_max=0.5, w=60, r=200, theta=240, mu=0.3, N=100)
    pressure = 0.5 / grip(0.3, 240 * STRIPS)
    torque = 0.3 * pressure.mean() * 60 * 200**2 * np.radians(240) / 1e3
    assert (found["Tb"], found["P"]) == approx((torque, torque * 100 * RPM / 1e3))
    back = bank["band-brake-tensions"].solve(Tb=torque, r=200, theta=240, mu=0.3, w=60, t=2, sigma=50)
    assert (back["p_max"], back["w_min"]) == approx((500, 60))


@senses
def test_a_simple_band_brake_lever_holds_the_right_end(bank, turn):
    shape = {"r": 250, "theta": 225, "b": 100, "L": 800, "mu": 0.3, "turn": turn}
    right, reverse = (band_ends(600, 250, 0.3, 225, way)[1] for way in (turn, -turn))
    found = bank["simple-band-brake-force"].solve(Tb=600, **shape)
    assert (found["F"], found["ratio"]) == approx((right / 8, reverse / right))
    assert bank["simple-band-brake-torque"].solve(F=right / 8, **shape)["Tb"] == approx(600)


@senses
def test_a_differential_lever_is_in_balance_and_locks_one_way(bank, turn):
    solve = bank["differential-band-brake"].solve
    givens = {"Tb": 600, "r": 250, "theta": 210, "a": 40, "b": 180, "L": 800, "mu": 0.3, "turn": turn}
    left, right = band_ends(600, 250, 0.3, 210, turn)
    found = solve(**givens)
    assert moment(-40, 1j * left) + moment(180, 1j * right) == approx(-moment(800, -1j * found["F"]))
    for change in ({"a": found["a_lock"]}, {"mu": found["mu_lock"]}):
        assert (abs(solve(**givens | change)["F"]) < 1e-4) == (turn > 0)


@pytest.mark.parametrize("last", [0, 200])
def test_the_work_of_a_brake_is_the_energy_lost(bank, last):
    found = bank["brake-stopping-rotor"].solve(I=20, N1=600, N2=last, t=8, T=150)
    for torque, time in ((found["Tb"], 8), (150, found["t_b"])):
        assert torque * time * (600 + last) / 2 * RPM == approx(1e3 * found["E"])
    assert found["turns"] == approx((600 + last) / 120 * found["t_b"])
    assert found["Tb"] == approx(20 * (600 - last) * RPM / 8)


def test_a_hoist_brake_obeys_newtons_law(bank):
    slowing = 3**2 / (2 * 1.5)
    torque = 1000 * (9.81 + slowing) * 0.4 + 40 * slowing / 0.4
    assert bank["hoist-brake-energy"].solve(m=1000, v=3, h=1.5, I=40, r=400)["Tb"] == approx(torque)


@theories
def test_plate_clutches_match_a_sum_over_rings(bank, wear):
    thrust, torque = face(0.3, 120, 70, wear)
    shape = {"Do": 240, "Di": 140, "mu": 0.25, "wear": wear, "N": 900}
    pressed = bank["plate-clutch-from-pressure"].solve(p_max=0.3, n=4, **shape)
    assert (pressed["W"], pressed["T"], pressed["P"]) == approx((thrust, torque, torque * 0.9 * RPM))
    forced = bank["plate-clutch-from-force"].solve(W=thrust / 1e3, n=4, **shape)
    assert (forced["p_max"], forced["T"]) == approx((300, torque))
    sized = bank["plate-clutch-size"].solve(T=torque, k=7 / 12, p_max=0.3, mu=0.25, n=4, wear=wear)
    assert (sized["Do"], sized["Di"]) == approx((240, 140))
    for share, discs in ((0.99, 5), (1.01, 6)):
        assert bank["multi-plate-clutch-discs"].solve(P=share * pressed["P"], p_max=0.3, **shape)["discs"] == discs


@theories
def test_a_caliper_matches_a_sum_over_its_sectors(bank, wear):
    thrust, torque = face(1.5, 150, 100, wear, np.pi / 3)
    found = bank["caliper-disc-brake"].solve(ro=150, ri=100, theta=60, W=thrust / 1e3, mu=0.35, wear=wear)
    assert (found["p_max"], found["Tb"]) == approx((1.5, 0.7 * torque))


def test_the_ratios_between_the_theories(bank):
    (worn_thrust, worn), (new_thrust, new) = face(1, 100, 40, 1), face(1, 100, 40, 0)
    found = bank["clutch-theories-compared"].solve(Do=200, Di=80)
    assert found["force_ratio"] == approx(new_thrust / new * worn / worn_thrust)
    assert found["torque_ratio"] == approx(new / new_thrust * worn_thrust / worn)
    assert (found["peak_ratio"], found["capacity_ratio"]) == approx((new_thrust / worn_thrust, new / worn))


def test_cone_and_centrifugal_clutches_by_hand(bank):
    cone = bank["cone-clutch"].solve(Dm=200, alpha=30, mu=0.2, W=1000, P=0.4 * np.pi, N=300, p=100)
    assert (cone["T_cap"], cone["W_min"], cone["b"]) == approx((40, 1000, 100 / np.pi))
    shoes = bank["centrifugal-clutch"].solve(n=4, m=2, R=125, rg=100, N0=60 / RPM, N=100 / RPM, mu=0.25)
    assert (shoes["Fs"], shoes["T"], shoes["P"]) == approx((720, 160, 16))


def test_a_slipping_clutch_brings_both_rotors_to_one_speed(bank):
    found = bank["clutch-engagement"].solve(I1=3, I2=5, N1=1000, N2=200, T=80)
    impulse = 80 * found["t"] / RPM
    assert (1000 - impulse / 3, 200 + impulse / 5) == approx((found["N"], found["N"]))
    assert 1e3 * found["E"] == approx(80 * found["t"] * 400 * RPM)


@pytest.mark.parametrize("crossed", [0, 1])
def test_a_belt_follows_the_common_tangents(bank, crossed):
    found = bank["belt-drive-geometry"].solve(d=300, D=800, C=1600, crossed=crossed, mu=0.3)
    normal = np.exp(1j * (np.pi - found["theta"] / 2))
    far = normal * (-1 if crossed else 1)
    strand = 1600 + 400 * far - 150 * normal
    assert (strand / normal).real == approx(0, abs=1e-4)
    length = 2 * abs(strand) + 150 * found["theta"] + 800 * abs(np.angle(far))
    assert found["L"] == approx(length, rel=1e-3)
    assert found["k"] == approx(grip(0.3, np.degrees(found["theta"])))


@pytest.mark.parametrize("rho", [0, 1000])
def test_a_belt_sized_for_a_power_just_carries_it(bank, rho):
    contact, pulley = {"theta": 160, "mu": 0.3}, {"d": 400, "N": 100 / RPM}
    b = bank["flat-belt-width"].solve(P=15, v=20, t=6, sigma=2, rho=rho, **contact)["b"]
    found = bank["flat-belt-power"].solve(T_max=12 * b, m=rho * b * 6e-6, **contact, **pulley)
    assert (found["P"], 12 * b - found["T_slack"]) == approx((15, 750))
    spun = bank["belt-centrifugal-tension"].solve(b=100, t=6, rho=1000, **pulley)
    assert (spun["Tc"], spun["sigma_c"]) == approx((240, 400))


def test_initial_tension_and_power_agree_both_ways(bank):
    found = bank["belt-tensions-from-power"].solve(P=6, d=200, N=100 / RPM, k=3)
    assert (found["T1"], found["T2"], found["T0"]) == approx((900, 300, 600))
    assert bank["belt-initial-tension"].solve(T0=600, theta=180, mu=np.log(3) / np.pi, v=10)["P"] == approx(6)


def test_no_other_speed_carries_more_power(bank):
    found = bank["belt-greatest-power"].solve(T_max=1500, m=0.8, theta=165, mu=0.3, d=400)
    speeds = 50 * STRIPS
    powers = (1500 - 0.8 * speeds**2) * (1 - 1 / grip(0.3, 165)) * speeds / 1e3
    assert (found["P"], found["N"] * RPM * 0.2) == approx((powers.max(), speeds[powers.argmax()]), rel=1e-3)


def test_slip_and_v_belts_by_hand(bank):
    assert bank["belt-slip-speed"].solve(N1=1200, d1=195, d2=595, t=5, s=3)["N2"] == approx(388)
    assert bank["belt-slip-speed"].solve(N1=1200, d1=200, d2=600, N_seen=388)["slip"] == approx(3)
    found = bank["v-belt-drive"].solve(groove=60, theta=180, mu=np.log(2) / np.pi, v=20, T_max=900, m=0.25, P=25)
    assert (found["k"], found["P1"], found["n"]) == approx((4, 12, 3))
