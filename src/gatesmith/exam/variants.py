"""The short code that an exported variant carries, by which a report of its answers is traced to its key."""

import re
from hashlib import blake2b

import msgspec

from gatesmith.exam.stored import Exam, Paper

# No two look alike, and with no vowels they spell nothing.
_LETTERS = "23456789BCDFGHJKMNPQRSTVWXZ"
_LENGTH = 8
_PRINTED = re.compile(rf"(?i)variant\W{{1,3}}([{_LETTERS}]{{4}}-[{_LETTERS}]{{4}})")


def variant_code(exam: Exam, paper: Paper, at: int) -> str:
    """It depends on that draw alone, so a late student changes none. Students see it, so it owes nothing to the key."""
    slot, draw = exam.slots[at], paper.draws[at]
    facts = exam.seed, paper.id, slot.label, slot.template, slot.question, slot.type, draw.givens, draw.picks
    return short_code(facts, draw.options)


def short_code(*facts: object) -> str:
    number = int.from_bytes(blake2b(msgspec.json.encode(facts), digest_size=8).digest())
    letters = "".join(_LETTERS[number // len(_LETTERS) ** place % len(_LETTERS)] for place in range(_LENGTH))
    return f"{letters[:4]}-{letters[4:]}"


def code_line(code: str) -> str:
    return f"Variant {code}"


def code_in(text: str) -> str | None:
    """
    >>> code_in("Variant 7K3F-Q2XB A shaft of..."), code_in("A shaft of...")
    ('7K3F-Q2XB', None)
    """
    found = _PRINTED.search(text)
    return found[1].upper() if found else None
