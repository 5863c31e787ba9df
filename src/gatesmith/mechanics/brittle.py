"""Fracture of a material that is weaker in tension than in compression.

σt and σc are the magnitudes of the greatest tensile and compressive principal stresses, or zero if there is none.
"""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import where


@formula("fos", "sigma_t >= 0", "sigma_c >= 0", "Sut > 0", "Suc > 0")
def coulomb_mohr_fos(sigma_t: Expr, sigma_c: Expr, Sut: Expr, Suc: Expr) -> Expr:
    """Factor of safety by the Coulomb-Mohr theory, from the sizes of the greatest tension and compression.

    >>> coulomb_mohr_fos(50, 200, 200, 800)
    2.0
    """
    return 1 / (sigma_t / Sut + sigma_c / Suc)


@formula("fos", "sigma_t >= 0", "sigma_c >= 0", "0 < Sut <= Suc")
def modified_mohr_fos(sigma_t: Expr, sigma_c: Expr, Sut: Expr, Suc: Expr) -> Expr:
    """Factor of safety by the modified Mohr theory, in which a compression counts only beyond the size of the tension.

    >>> modified_mohr_fos(50, 250, 200, 800), modified_mohr_fos(50, 30, 200, 800)
    (2.0, 4.0)
    """
    return where(sigma_c > sigma_t, 1 / (sigma_t / Sut + (sigma_c - sigma_t) / Suc), Sut / sigma_t)
