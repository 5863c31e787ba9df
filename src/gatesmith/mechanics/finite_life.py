"""Finite life, on an S-N line that is straight on log-log axes."""

from gatesmith.calc.expr import Expr
from gatesmith.calc.formula import formula
from gatesmith.calc.functions import INFINITY, log10, where


@formula("log_N", "S > 0", "S_1000 > Se > 0")
def sn_log_life(S: Expr, S_1000: Expr, Se: Expr) -> Expr:
    """log10 of the life on the line from S_1000 at 1,000 cycles to Se at a million. Below Se it is infinite.

    >>> round(sn_log_life(200, 400, 100), 3), sn_log_life(90, 400, 100)
    (4.5, inf)
    """
    return where(Se <= S, 3 + 3 * log10(S_1000 / S) / log10(S_1000 / Se), INFINITY)
