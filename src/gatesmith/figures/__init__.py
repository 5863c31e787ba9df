"""The kit of parametric drawings that templates call on by name, in a folder for each subject.

A kind is a function under `@figure`, or a YAML file of parts that bears its name.
"""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any


@cache
def kinds() -> dict[str, str | Path]:
    """The module or the file of each kind. Finding them in the text is far quicker than importing every module."""
    here = Path(__file__).parent
    found: dict[str, str | Path] = {"drawing": "gatesmith.drafting.assembly", "image": "gatesmith.drafting.image"}
    for file in sorted(here.glob("*/*.py")):
        for name in re.findall(r"\n@figure\ndef (\w+)", file.read_text(encoding="utf-8")):
            found[name.replace("_", "-")] = f"{__name__}.{file.parent.name}.{file.stem}"
    return found | {file.stem: file for file in sorted(here.glob("*/*.yaml"))}


@cache
def kind(name: str) -> Callable[..., Any]:
    home = kinds()[name]
    if isinstance(home, Path):
        from gatesmith.drafting.recipes import read_recipe

        return read_recipe(home)
    draw: Callable[..., Any] = getattr(import_module(home), name.replace("-", "_"))
    return draw
