"""Write and mark GATE practice exams in mechanics of materials and machine design.

The public API is the names below and the formulas in `gatesmith.mechanics`. They load on first use, which keeps
the command line quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.bank.library import load_bank
    from gatesmith.jobs.generate import generate
    from gatesmith.jobs.grade import grade, regrade

__all__ = ["GatesmithError", "generate", "grade", "load_bank", "regrade"]

_HOMES = {"load_bank": "bank.library", "generate": "jobs.generate", "grade": "jobs.grade", "regrade": "jobs.grade"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'gatesmith' has no attribute '{name}'")
    return getattr(import_module(f"gatesmith.{_HOMES[name]}"), name)
