"""Words that mark a row as a banner, a total or a signature, and not a student."""

import re

_TOTALS = r"totals?|average|avg|mean|median|count|strength|sum|highest|lowest|(?:no\.?|number) of \w+"
_LABELS = (
    rf"{_TOTALS}|max|maximum|min|minimum|marks?|points?|possible|key|correct|answers?|units?|percentage|weightage"
    r"|lateral|entry|batch|section|sec|division|div|group|semester|sem|year|branch|regular|repeaters?|detained|backlog"
    r"|re-?admi\w+|re-?join\w*|transfer\w*|diploma|students?|candidates?|boys|girls|male|female|present|absent\w*"
    r"|hod|h\.o\.d|head|principal|dean|signature|sign|signed|teacher|faculty|staff|tutor|advis[eo]r|co-?ordinator"
    r"|in-?charge|invigilator|examiner|prof|dr|verified|prepared|checked|approved|generated|printed|page|date|note"
    r"|registrar|director|controller|secretary|seal|office"
    r"|list|end|continued|contd|department|dept|college|subject|course|quiz|test|posting"
)
_FILLERS = r"of|the|no|number|grand|overall|class|by|on|in|and|for|s"
_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)?")


def has_label(text: str) -> bool:
    """
    >>> [has_label(text) for text in ("Total: 62", "H.O.D.", "--- Lateral entry ---", "Anita Kumar", "21ME001")]
    [True, True, True, False, False]
    """
    return bool(re.search(rf"(?i)(?<![^\W_])({_LABELS})(?![^\W\d_])", text[:200]))


def is_label(text: str) -> bool:
    """Whether it has no other words, as a name such as Dean Mathew has."""
    words = _WORD.findall(text[:200])
    return has_label(text) and all(re.fullmatch(rf"(?i){_LABELS}|{_FILLERS}|\w", word) for word in words)


def is_total(text: str) -> bool:
    return is_label(text) and bool(re.search(rf"(?i)\b({_TOTALS})\b", text))
