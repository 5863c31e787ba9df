"""Timestamps, as Forms, Excel and Moodle write them."""

import re
import warnings
from collections.abc import Iterable
from datetime import UTC, datetime

_CLOCK = r"\d\d?[:.]\d\d"
_NUMERIC_DATE = re.compile(r"(?<![\d/.:-])(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\d/.:-])")
_STAMP = re.compile(
    rf"(?=.*\d\d?:\d\d)(?=.*(\d[-/.]\d\d?[-/.]\d|\b20\d\d\b|\d-[^\W\d]+-\d)).{{10,70}}|\S+\d {_CLOCK}.*"
)
# A spreadsheet counts days from the end of 1899. These are the years 2009 to 2063.
_DAYS = re.compile(r"[45]\d{4}([.,]\d+)?")
_DAYS_TO_1970 = 25569


def looks_like_time(text: str) -> bool:
    return len(text) <= 70 and bool(_STAMP.fullmatch(text) or (_DAYS.fullmatch(text) and len(text) > 8))


def with_clock(one: str, other: str) -> str:
    """Join a date and a time of day. A workbook gives the first a time of its own, and the second a date.

    >>> with_clock("10:30", "12/01/2027"), with_clock("2027-01-12T00:00:00", "1899-12-31T09:30:00")
    ('12/01/2027 10:30', '2027-01-12 09:30:00')
    """
    bare = [re.sub(r"^1(899|90[04])-[\d-]+T|T00:00:00$", "", each) for each in (one, other)]
    date, clock = sorted(bare, key=lambda each: bool(re.match(r"\d\d?:\d\d", each)))
    return one if looks_like_time(bare[0]) else f"{date} {clock}".strip()


def day_orders(stamps: Iterable[str]) -> list[bool]:
    """For each way that a file's dates can be read, whether the day comes first.

    >>> day_orders(["14/01/2027 10:42"]), day_orders(["1/14/27 10:42"]), day_orders(["02/01/2027 10:42"])
    ([True], [False], [True, False])
    """
    dates = [(int(found[1]), int(found[3])) for text in stamps if (found := _NUMERIC_DATE.search(text))]
    possible = [first for first in (True, False) if all(date[first] <= 12 for date in dates)]
    return possible or [True, False]


def read_time(text: str, day_first: bool) -> float | None:
    """Seconds, on a scale that serves only to compare the times of one class.

    >>> read_time("14 January 2027  1:05 PM", True) - read_time("2027/01/14 12:05:00 p.m. GMT+5:30", True)
    3600.0
    """
    from dateutil import parser

    text = " ".join(text.split())
    if counted := re.fullmatch(r"attempt (\d{1,6})", text):
        return float(counted[1])
    if _DAYS.fullmatch(text):
        return round((float(text.replace(",", ".")) - _DAYS_TO_1970) * 86400, 3)
    # A class sits in one time zone, and only some programs state it.
    text = re.sub(r"(?<=[\dMm.])( ?(GMT|UTC))? ?[-+−]\d\d?:?\d\d$|( (GMT|UTC)[-+−]\d\d?| [A-Z]{2,4}T)$", _zone, text)
    text = re.sub(r"(?i)\b([ap])\. ?m\b\.?", r"\1m", text)
    text = re.sub(
        r"(?<= )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?= ?[APap][Mm]$|$)", lambda m: f"{m[1]}:{m[2]}:{m[3] or 0}", text
    )
    if len(text) > 70 or not re.search(r"\d:\d\d|\d{4}|\d[-/.]\d\d?[-/.]\d", text):
        return None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            first = day_first and not re.match(r"\d{4}", text)
            moment = parser.parse(text, default=datetime(2000, 1, 1), dayfirst=first, ignoretz=True)
    except (ValueError, OverflowError):
        return None
    return moment.replace(tzinfo=UTC).timestamp()


def _zone(match: re.Match[str]) -> str:
    """`-2027` at the end of a date with no time is its year."""
    return "" if ":" in match.string[: match.start()] else match[0]
