"""Close-coiled helical springs of round wire, and laminated leaf springs."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import PI, sqrt


@formula("C", "0 < d < D")
def spring_index(D: Expr, d: Expr) -> Expr:
    """Index of a helical spring, from its mean coil diameter D and wire diameter d.

    >>> spring_index(40, 5)
    8.0
    """
    return D / d


@formula("k", "G > 0", "0 < d < D", "n > 0")
def helical_spring_stiffness(G: Expr, d: Expr, D: Expr, n: Expr) -> Expr:
    """Axial stiffness of a close-coiled spring with n active coils of mean diameter D.

    >>> helical_spring_stiffness(80e3, 2, 20, 10)
    2.0
    """
    return G * d**4 / (8 * D**3 * n)


@formula("n", "G > 0", "0 < d < D", "k > 0")
def helical_spring_coils(G: Expr, d: Expr, D: Expr, k: Expr) -> Expr:
    """Active coils that give a close-coiled spring the stiffness k.

    >>> helical_spring_coils(80e3, 2, 20, 4)
    5.0
    """
    return G * d**4 / (8 * D**3 * k)


@formula("K_s", "C > 1")
def spring_direct_shear_factor(C: Expr) -> Expr:
    """Factor that adds the average direct shear to the torsional stress in a spring of index C.

    >>> spring_direct_shear_factor(5)
    1.1
    """
    return 1 + 1 / (2 * C)


@formula("K_w", "C > 1")
def wahl_factor(C: Expr) -> Expr:
    """Wahl's factor, for both direct shear and the curvature of the wire in a spring of index C.

    >>> round(wahl_factor(5), 4)
    1.3105
    """
    return (4 * C - 1) / (4 * C - 4) + 0.615 / C


@formula("tau", "0 < d < D")
def helical_spring_stress(P: Expr, D: Expr, d: Expr) -> Expr:
    """Shear stress from torsion alone in the wire of a close-coiled spring, before any correction factor.

    >>> round(helical_spring_stress(100, 40, 4), 2)
    159.15
    """
    return 8 * P * D / (PI * d**3)


@formula("d", "K >= 1", "P > 0", "C > 1", "tau > 0")
def helical_spring_wire_diameter(K: Expr, P: Expr, C: Expr, tau: Expr) -> Expr:
    """Wire that a load brings to a shear stress, in a spring of index C with the stress factor K.

    >>> round(helical_spring_wire_diameter(1.2, 100, 10, 191), 2)
    4.0
    """
    return sqrt(8 * K * P * C / (PI * tau))


@formula("k", "k1 > 0", "k2 > 0")
def series_spring_stiffness(k1: Expr, k2: Expr) -> Expr:
    """Stiffness of two springs that carry one load, so that their deflections add.

    >>> series_spring_stiffness(30, 60)
    20.0
    """
    return k1 * k2 / (k1 + k2)


@formula("U", "k > 0")
def linear_spring_energy(k: Expr, delta: Expr) -> Expr:
    """Energy in a linear spring that is deflected from its free length.

    >>> linear_spring_energy(10, 4)
    80.0
    """
    return k * delta**2 / 2


@formula("delta", "W > 0", "h >= 0", "k > 0")
def spring_drop_compression(W: Expr, h: Expr, k: Expr) -> Expr:
    """Greatest compression of a light spring under a weight that falls through h: the root of W(h + δ) = kδ²/2.

    >>> spring_drop_compression(10, 4, 10)
    4.0
    """
    return (W + sqrt(W**2 + 2 * k * W * h)) / k


@formula("sigma", "n > 0", "b > 0", "t > 0")
def leaf_spring_stress(W: Expr, L: Expr, n: Expr, b: Expr, t: Expr) -> Expr:
    """Bending stress in a semi-elliptic spring of span L and central load W, whose n leaves are equally stressed.

    >>> leaf_spring_stress(4000, 1000, 6, 50, 10)
    200.0
    """
    return 3 * W * L / (2 * n * b * t**2)


@formula("delta", "E > 0", "n > 0", "b > 0", "t > 0")
def leaf_spring_deflection(W: Expr, L: Expr, E: Expr, n: Expr, b: Expr, t: Expr) -> Expr:
    """Central deflection of a semi-elliptic spring of span L, whose n graduated leaves give it uniform strength.

    >>> leaf_spring_deflection(4000, 1000, 200e3, 6, 50, 10)
    25.0
    """
    return 3 * W * L**3 / (8 * E * n * b * t**3)


@formula("W_f", "n_f >= 0", "n_g > 0")
def full_length_leaves_load(W: Expr, n_f: Expr, n_g: Expr) -> Expr:
    """Load on the n_f extra full-length leaves of a spring with no nip, each 1.5 times as stiff as a graduated leaf.

    >>> full_length_leaves_load(9000, 2, 6)
    3000.0
    """
    return 3 * n_f * W / (3 * n_f + 2 * n_g)


@formula("k_t", "E > 0", "0 < d < D", "n > 0")
def torsion_spring_stiffness(E: Expr, d: Expr, D: Expr, n: Expr) -> Expr:
    """Moment for each radian of wind-up of a helical torsion spring, whose wire is in bending.

    >>> torsion_spring_stiffness(200e3, 2, 20, 10)
    250.0
    """
    return E * d**4 / (64 * D * n)


@formula("fos", "tau_a > 0", "0 < S_0 < 2 * Ssy")
def spring_pulsating_fos(tau_a: Expr, tau_m: Expr, S_0: Expr, Ssy: Expr) -> Expr:
    """Factor of safety of spring wire that just endures a cycle from zero to S₀, on the line from that cycle to yield.

    >>> spring_pulsating_fos(50, 250, 400, 800)
    2.0
    """
    return 1 / ((tau_m - tau_a) / Ssy + 2 * tau_a / S_0)
