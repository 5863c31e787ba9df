"""The kit of parametric drawings that templates call on by name, in a folder for each subject."""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path

from gatesmith.drafting.sketch import Sketch


@cache
def kinds() -> dict[str, Path]:
    """The file of each kind. Finding them in the text is far quicker than importing every module."""
    return {
        name.replace("_", "-"): file
        for file in sorted(Path(__file__).parent.glob("*/*.py"))
        for name in re.findall(r"\n@figure\ndef (\w+)", file.read_text(encoding="utf-8"))
    }


@cache
def kind(name: str) -> Callable[..., Sketch]:
    file = kinds()[name]
    draw: Callable[..., Sketch] = getattr(
        import_module(f"{__name__}.{file.parent.name}.{file.stem}"), name.replace("-", "_")
    )
    return draw
