"""Marking schemes, as a blueprint or the command line states them."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Literal

from msgspec.structs import asdict, replace

from gatesmith.bank.schema import Spec
from gatesmith.errors import GatesmithError, suggest
from gatesmith.exam.stored import Marking
from gatesmith.files.structs import as_truth

Scheme = Literal["gate", "no-negative"]
# Rules by name, or the name of a scheme.
Changes = Mapping[str, object] | str

_SCHEMES = {"gate": Marking(), "no-negative": Marking(mcq_penalty="0")}


class MarkingSpec(Spec):
    """Changes to GATE's scheme. Shares are written as 1/3, 0.5 or 50%."""

    scheme: Scheme | None = None
    mcq_penalty: str | None = None
    msq_partial: bool | None = None
    mistake_credit: str | None = None
    follow_through: str | None = None
    floor: bool | None = None


def changed(marking: Marking, changes: Changes) -> Marking:
    """Apply the changes that are not None. A `scheme` among them is applied first, and replaces everything."""
    changes = changes if isinstance(changes, Mapping) else {"scheme": str(changes)}
    stated = {key: value for key, value in changes.items() if value is not None}
    if (scheme := stated.pop("scheme", None)) is not None:
        if scheme not in _SCHEMES:
            raise GatesmithError(f"There is no scheme '{scheme}'. {suggest(str(scheme), _SCHEMES)}")
        marking = _SCHEMES[str(scheme)]
    current = asdict(marking)
    for key, value in stated.items():
        if key not in current:
            raise GatesmithError(f"There is no marking rule '{key}'. {suggest(key, current)}")
        marking = replace(marking, **{key: (_truth if isinstance(current[key], bool) else _share)(key, str(value))})
    return marking


def _truth(key: str, written: str) -> bool:
    truth = {"1": True, "0": False}.get(written, as_truth(written))
    if truth is None:
        raise GatesmithError(f"The rule '{key}' is true or false, not '{written}'.")
    return truth


def _share(key: str, written: str) -> str:
    text = written.replace(" ", "").lstrip("-" if key == "mcq_penalty" else "")
    if as_truth(text) is not None and key == "follow_through":
        return "1" if as_truth(text) else "0"
    if re.fullmatch(r"[0-9]{1,3}(/[1-9][0-9]{0,2}|\.[0-9]{1,17})?%?", text):
        share = Fraction(text.rstrip("%")) / (100 if text.endswith("%") else 1)
        if share <= 1:
            return str(share.limit_denominator(10_000))
    raise GatesmithError(f"The {key.replace('_', ' ')} is a share from 0 to 1, such as 1/3 or 25%, not '{written}'.")


def rules_of(marking: Marking, types: set[str], linked: bool) -> list[str]:
    """The scheme in words, for the types of question that an exam has."""
    penalty, credit, follow = (
        _in_words(each) for each in (marking.mcq_penalty, marking.mistake_credit, marking.follow_through)
    )
    rules = {
        "MCQ": "MCQ: exactly one option is right. A wrong answer carries "
        + (f"a penalty of {penalty} of its marks." if penalty else "no penalty."),
        "MSQ": "MSQ: one or more options are right. Choose them all; "
        + (
            "some of them, with no wrong one, earn that share of the marks. There is no penalty."
            if marking.msq_partial
            else "there is no partial credit and no penalty."
        ),
        "NAT": "NAT: write a number in the unit shown, with its sign. There is no penalty."
        + (f" An answer with one common mistake earns {credit} of the marks." if credit else ""),
    }
    said = [rule for kind, rule in rules.items() if kind in types]
    if follow and linked:
        said.append(f"In linked questions, right working on your own earlier answer earns {follow} of the marks.")
    return said + (["The total cannot fall below zero."] if marking.floor else [])


def _in_words(share: str) -> str:
    return {"0": "", "1": "all"}.get(share, share)
