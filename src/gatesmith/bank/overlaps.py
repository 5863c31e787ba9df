"""Which built-in questions test one idea, or give one another away."""

from functools import cache
from pathlib import Path

from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import read_yaml


@cache
def ideas() -> dict[str, set[str]]:
    """For a template's id, or for `id:question`, the ideas under which `overlaps.yaml` lists it."""
    found: dict[str, set[str]] = {}
    for idea, members in fit(read_yaml(Path(__file__).with_suffix(".yaml")), dict[str, list[str]]).items():
        for member in members:
            found.setdefault(member, set()).add(idea)
    return found


def ideas_of(template: str, question: str) -> set[str]:
    return ideas().get(template, set()) | ideas().get(f"{template}:{question}", set())
