"""Spur, helical and bevel gears: sizes, contact, tooth forces, and strength in bending and wear."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, cbrt, cos, per_rev, sin, sqrt, tan


@formula("d", "m > 0", "z > 0")
def gear_pitch_diameter(m: Expr, z: Expr) -> Expr:
    """Pitch diameter of a spur gear of module m with z teeth.

    >>> gear_pitch_diameter(4, 21)
    84.0
    """
    return m * z


@formula("d", "m_n > 0", "z > 0", "cos(psi) > 0")
def helical_pitch_diameter(m_n: Expr, z: Expr, psi: Expr) -> Expr:
    """Pitch diameter of a helical gear, from its normal module and helix angle.

    >>> round(helical_pitch_diameter(4, 20, 0.6435), 2)
    100.0
    """
    return m_n * z / cos(psi)


@formula("v", "d > 0")
def gear_pitch_line_velocity(d: Expr, N: Expr) -> Expr:
    """Speed of the pitch circle of a gear that makes N revolutions in unit time.

    >>> round(gear_pitch_line_velocity(0.1, 20), 3)
    6.283
    """
    return PI * d * per_rev(N)


@formula("F_r", "cos(phi) > 0")
def spur_radial_force(F_t: Expr, phi: Expr) -> Expr:
    """Radial part of the tooth force, which pushes two spur gears of pressure angle phi apart.

    >>> round(spur_radial_force(1000, 0.34907))
    364
    """
    return F_t * tan(phi)


@formula("F_n", "cos(phi) > 0")
def spur_normal_force(F_t: Expr, phi: Expr) -> Expr:
    """Whole force between two spur teeth, along the line of action.

    >>> round(spur_normal_force(1000, 0.34907))
    1064
    """
    return F_t / cos(phi)


@formula("F_r", "cos(phi_n) > 0", "cos(psi) > 0")
def helical_radial_force(F_t: Expr, phi_n: Expr, psi: Expr) -> Expr:
    """Radial part of the force on a helical tooth, from the normal pressure angle and the helix angle.

    >>> round(helical_radial_force(1000, 0.34907, 0.6435))
    455
    """
    return F_t * tan(phi_n) / cos(psi)


@formula("F_a", "cos(psi) > 0")
def helical_axial_force(F_t: Expr, psi: Expr) -> Expr:
    """Axial thrust on a gear of helix angle psi.

    >>> round(helical_axial_force(1000, 0.6435))
    750
    """
    return F_t * tan(psi)


@formula("C_v", "v_0 > 0", "v >= 0")
def barth_velocity_factor(v_0: Expr, v: Expr) -> Expr:
    """Share of a tooth's strength that is left for the steady load at a pitch-line velocity v.

    The constant is about 3 m/s for ordinary teeth, and 6 m/s for carefully cut ones.

    >>> barth_velocity_factor(6, 4)
    0.6
    """
    return v_0 / (v_0 + v)


@formula("F_b", "b > 0", "m > 0", "Y > 0")
def lewis_beam_strength(sigma: Expr, b: Expr, m: Expr, Y: Expr) -> Expr:
    """Tangential load that brings a tooth to a bending stress. Y is on the module: π times the factor y on the pitch.

    >>> round(lewis_beam_strength(100, 40, 4, 0.3))
    4800
    """
    return sigma * b * m * Y


@formula("sigma", "b > 0", "m > 0", "Y > 0")
def lewis_bending_stress(F: Expr, b: Expr, m: Expr, Y: Expr) -> Expr:
    """Bending stress at the root of a tooth under a tangential load, with the form factor Y on the module.

    >>> round(lewis_bending_stress(4800, 40, 4, 0.3))
    100
    """
    return F / (b * m * Y)


@formula("b", "sigma > 0", "m > 0", "Y > 0")
def lewis_face_width(F: Expr, sigma: Expr, m: Expr, Y: Expr) -> Expr:
    """Face width at which a tangential load brings a tooth to a bending stress.

    >>> round(lewis_face_width(4800, 100, 4, 0.3))
    40
    """
    return F / (sigma * m * Y)


@formula("m", "T >= 0", "sigma > 0", "k > 0", "z > 0", "Y > 0")
def lewis_module(T: Expr, sigma: Expr, k: Expr, z: Expr, Y: Expr) -> Expr:
    """Module at which a torque brings the teeth to a bending stress, when the face is k modules wide.

    >>> round(lewis_module(192e3, 100, 10, 20, 0.3), 2)
    4.0
    """
    return cbrt(2 * T / (sigma * k * z * Y))


@formula("Q", "z_p > 0", "z_g > 0")
def external_gear_ratio_factor(z_p: Expr, z_g: Expr) -> Expr:
    """Buckingham's ratio factor for a pinion and an external gear.

    >>> external_gear_ratio_factor(20, 60)
    1.5
    """
    return 2 * z_g / (z_g + z_p)


@formula("Q", "0 < z_p < z_g")
def internal_gear_ratio_factor(z_p: Expr, z_g: Expr) -> Expr:
    """Buckingham's ratio factor for a pinion inside a ring gear.

    >>> internal_gear_ratio_factor(20, 60)
    3.0
    """
    return 2 * z_g / (z_g - z_p)


@formula("K", "E_p > 0", "E_g > 0")
def buckingham_load_stress_factor(sigma_c: Expr, phi: Expr, E_p: Expr, E_g: Expr) -> Expr:
    """Load-stress factor for a tangential wear load, from the surface endurance strength and the two moduli.

    >>> round(buckingham_load_stress_factor(700, 0.34907, 200e3, 200e3), 3)
    1.125
    """
    return sigma_c**2 * sin(phi) * cos(phi) * (1 / E_p + 1 / E_g) / 1.4


@formula("F_w", "d_p > 0", "b > 0", "Q > 0")
def buckingham_wear_strength(d_p: Expr, b: Expr, Q: Expr, K: Expr) -> Expr:
    """Greatest tangential load that spur teeth carry without pitting. The diameter is the pinion's.

    >>> buckingham_wear_strength(80, 40, 1.5, 1.25)
    6000.0
    """
    return d_p * b * Q * K


@formula("s", "r > 0", "a >= 0")
def involute_contact_length(r: Expr, a: Expr, phi: Expr) -> Expr:
    """Path of contact from the pitch point to the tip circle of a gear of pitch radius r and addendum a.

    The driven gear gives the path of approach, and the driver the path of recess.

    >>> round(involute_contact_length(75, 25, 0.6435), 2)
    35.0
    """
    return sqrt((r + a) ** 2 - (r * cos(phi)) ** 2) - r * sin(phi)


@formula("m_c", "m > 0", "cos(phi) > 0")
def spur_contact_ratio(s: Expr, m: Expr, phi: Expr) -> Expr:
    """Mean number of pairs of teeth in contact: the path of contact over the base pitch.

    >>> round(spur_contact_ratio(20, 5, 0.6435), 3)
    1.592
    """
    return s / (PI * m * cos(phi))


@formula("F_r", "cos(phi) > 0")
def bevel_radial_force(F_t: Expr, phi: Expr, gamma: Expr) -> Expr:
    """Radial force on a straight bevel gear of pitch cone angle γ.

    >>> round(bevel_radial_force(1000, 0.34907, 0.6435))
    291
    """
    return F_t * tan(phi) * cos(gamma)


@formula("F_a", "cos(phi) > 0")
def bevel_axial_force(F_t: Expr, phi: Expr, gamma: Expr) -> Expr:
    """Thrust on a straight bevel gear of pitch cone angle γ, away from the apex.

    >>> round(bevel_axial_force(1000, 0.34907, 0.6435))
    218
    """
    return F_t * tan(phi) * sin(gamma)


@formula("F_i", "v >= 0", "F > 0")
def buckingham_incremental_load(v: Expr, F: Expr) -> Expr:
    """Buckingham's addition to a tooth load, in newtons, at v m/s. F, in newtons, is that load plus C times b.

    C is the deformation factor for the error of the teeth, and b is the face width.

    >>> round(buckingham_incremental_load(5, 10000))
    5122
    """
    return 21 * v * F / (21 * v + sqrt(F))
