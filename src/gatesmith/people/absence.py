"""Tell a row that says "absent" from one that answers A and B."""

import re
from collections.abc import Sequence

from gatesmith.people.submissions import is_blank

_ABSENT = re.compile(
    r"(?i)(was|is|marked)?(abs|absent|abse[a-z]{1,3}|abscent|absnt|abst|aaa+|(on)?(medical)?leave|medical|ml|od|onduty"
    r"|not(present|appeared|attended)|didnot(appear|attend|sit)|dna|detained|debarred|noshow)"
)


def says_absent(text: str) -> bool:
    return bool(_ABSENT.fullmatch(_letters(text)))


def _letters(text: str) -> str:
    return re.sub(r"[\s.()*_/-]", "", text[:60]).upper()


def is_absent(answers: Sequence[str], types: Sequence[str]) -> bool:
    """Every filled cell must say so, and at least one in a way that is no answer to its question.

    >>> is_absent(["AB", "AB"], ["NAT", "MSQ"]), is_absent(["", "AB"], ["NAT", "MSQ"]), is_absent("AA", ["MCQ"] * 2)
    (True, False, False)
    """
    filled = [(at, _letters(text)) for at, text in enumerate(answers) if not is_blank(text)]
    if "".join(word for _, word in filled) == "ABSENT":
        return True
    if not filled or not all(word in ("A", "AB") or says_absent(word) for _, word in filled):
        return False
    if any(word not in ("A", "AB") or types[at] == "NAT" for at, word in filled):
        return True
    if any(word != "AB" for _, word in filled):
        return False
    # One cell merged across the row holds its text in the first place.
    merged = len(filled) == 1 and filled[0][0] == 0 and types[0] == "MCQ" and len(answers) > 1
    return merged or len(filled) == len(answers) > 1
