"""What a cell's number format adds to its value. A format that only rounds or groups adds nothing."""

import re
from collections.abc import Callable
from functools import lru_cache

_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|(?i:general)|.')

Completion = Callable[[object], str | None]


@lru_cache(maxsize=1024)
def completion(code: str) -> Completion | None:
    """A function that gives a cell's text, or None for a value that the format does not complete.

    >>> completion('"21ME"000')(7), completion("00-000")(1234), completion("0.0%")(0.2567), completion("#,##0.00")
    ('21ME007', '01-234', '25.67%', None)
    """
    tokens = _TOKEN.findall(code[:255])
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    tokens = ["#" if each.lower() == "general" else each for each in tokens if each[0] not in "[_*"]
    if "%" in tokens:
        return lambda value: f"{100 * value:.15g}%" if isinstance(value, int | float) else None
    places = [at for at, each in enumerate(tokens) if each in "0#@"]
    words = [_literal(each) for each in tokens]
    # Bare letters make a date or a time, and the signs make decimals, groups or fractions.
    if not places or any(len(each) == 1 and (each.isalpha() or each in ".,?") for each in tokens):
        return None
    if tokens.count("0") < 2 and not any(letter.isalnum() for word in words[: places[0]] for letter in word):
        return None

    def complete(value: object) -> str | None:
        if "@" in tokens:
            return "".join(value if each == "@" else _literal(each) for each in tokens) if type(value) is str else None
        if not isinstance(value, int | float) or not 0 <= value < 1e15 or value % 1:
            return None
        digits, shown = str(int(value)), list(words)
        for at in reversed(places):
            taken = digits if at == places[0] else digits[-1:]
            shown[at], digits = taken or tokens[at].strip("#"), digits[:-1]
        return "".join(shown)

    return complete


def _literal(token: str) -> str:
    return token[1:-1] if token[0] == '"' else token[-1]
