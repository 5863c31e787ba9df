"""The formulas, one module a topic.

Call one on numbers or numpy arrays in any consistent units, with angles in radians. Templates call the same
functions by name, and a solution then prints the formula itself.
"""

import pkgutil
from functools import cache
from importlib import import_module

from gatesmith.calc.formula import Formula


@cache
def formulas() -> dict[str, Formula]:
    """Every formula by name, in the order of its module."""
    found: dict[str, Formula] = {}
    for module in pkgutil.iter_modules(__path__):
        for name, value in vars(import_module(f"{__name__}.{module.name}")).items():
            if hasattr(value, "gives") and value.__module__.endswith(f".{module.name}"):
                if name in found:
                    raise RuntimeError(f"Two formulas are named {name}")
                found[name] = value
    return found
