"""Choose the attempt that counts, where a student has several."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from typing import Literal

from gatesmith.people.notices import Notice
from gatesmith.people.rolls import roll_key
from gatesmith.people.submissions import Submission
from gatesmith.people.times import day_orders, read_time

Attempt = Literal["first", "last", "best"]


def counted_attempts(
    submissions: Sequence[Submission], attempt: Attempt, score: Callable[[Submission], Fraction], notices: list[Notice]
) -> Iterator[Submission]:
    """One submission for each student, in the order in which they first appear."""
    by_student: dict[tuple[str, int], list[Submission]] = defaultdict(list)
    for sent in submissions:
        by_student[roll_key(sent.roll) or sent.place, sent.claimant].append(sent)

    @cache
    def orders(source: str) -> list[bool]:
        """The likelier order of day and month comes first: the one that keeps the class's dates together."""
        stamps = [sent.time for sent in submissions if sent.time and sent.source == source]

        def span(day_first: bool) -> float:
            times = [time for text in stamps[:: len(stamps) // 200 + 1] if (time := read_time(text, day_first))]
            return max(times, default=0) - min(times, default=0)

        possible = day_orders(stamps)
        return sorted(possible, key=span) if len(possible) > 1 else possible

    for rows in by_student.values():
        kept = rows[0] if len(rows) == 1 else _chosen(rows, attempt, score, orders, notices)
        if kept.unfinished and not kept.is_empty:
            message = f"{kept.roll or kept.name} never finished the attempt. It is marked as it stands."
            notices.append(Notice("unfinished", kept.place, kept.roll, message))
        yield kept


def _chosen(
    rows: list[Submission],
    attempt: Attempt,
    score: Callable[[Submission], Fraction],
    orders: Callable[[str], list[bool]],
    notices: list[Notice],
) -> Submission:
    finished = [sent for sent in rows if not sent.unfinished] or rows
    filled = [sent for sent in finished if not sent.is_empty] or finished
    if attempt == "best" or len(filled) == 1:
        kept, basis = max(filled, key=score), ""
    else:
        kept, basis = _by_time(filled, -1 if attempt == "last" else 0, orders)
    others = [sent for sent in rows if sent is not kept]
    # A master sheet repeats what the batch sheets hold, or waits blank for it.
    if any(sent.source == kept.source or not (sent.is_empty or sent.answers == kept.answers) for sent in others):
        which = f"{attempt} finished" if len(finished) < len(rows) else attempt
        message = f"The roll {kept.roll} is repeated. The {which} attempt counts ({kept.place}){basis}."
        places = "; ".join(sent.place for sent in rows)
        notices.append(Notice("repeated roll", places, kept.roll, f"{message} --attempt changes that."))
    return kept


def _by_time(rows: list[Submission], end: int, orders: Callable[[str], list[bool]]) -> tuple[Submission, str]:
    """The first or last row, and words that say how that was decided."""
    picks = []
    for way in (0, -1):
        read = [read_time(sent.time, orders(sent.source)[way]) if sent.time else None for sent in rows]
        times = [time for time in read if time is not None]
        if len(times) < len(rows):
            cause = ", since not every time can be read" if any(sent.time for sent in rows) else ""
            return rows[end], f", going by the order of the rows{cause}"
        picks.append(sorted(range(len(rows)), key=times.__getitem__)[end])
        if times.count(times[picks[-1]]) > 1:
            return rows[picks[-1]], ", going by the order of the rows, since the times are the same"
    kept = rows[picks[0]]
    if picks[0] == picks[1]:
        return kept, f", going by its {'number' if kept.time.startswith('attempt') else 'time'}, {kept.time}"
    first = "day" if orders(kept.source)[0] else "month"
    return kept, f", if the {first} comes first in {kept.time}. If not, delete that row"
