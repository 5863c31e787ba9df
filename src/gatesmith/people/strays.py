"""Tell the rows of students from banners, totals and signatures."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

from gatesmith.people.labels import has_label, is_label, is_total
from gatesmith.people.names import looks_like_name
from gatesmith.people.rolls import looks_like_roll, shape
from gatesmith.people.table import Table


def first_text(cells: list[str]) -> str:
    return next(filter(None, map(str.strip, cells)), "")


def strays_of_roster(table: Table) -> Iterator[int]:
    """A row is left out only on evidence. One that may be a student with no roll stays, to be reported."""
    rolls, names = table.labels("roll"), table.labels("name")
    shapes = Counter(shape(roll) for roll in rolls if looks_like_roll(roll) and not has_label(roll))
    usual = max(shapes or (shapes := Counter(map(shape, filter(None, rolls)))), key=shapes.__getitem__, default="")
    regular = [
        bool(roll) and shape(roll) == usual and not (is_total(name) or (is_label(roll) and "9" not in usual))
        for roll, name in zip(rolls, names, strict=True)
    ]
    students = [at for at, is_regular in enumerate(regular) if is_regular]
    if not students:
        return
    named = sum(bool(names[at]) for at in students) > 0.8 * len(students)
    in_footer = False
    for at, (row, cells) in enumerate(table.rows):
        roll, name, first = rolls[at], names[at], first_text(cells)
        filled = sum(map(bool, map(str.strip, cells)))
        if regular[at] and not (is_label(first) and not name) and not (is_label(roll) and filled == 1 and named):
            continue
        is_below = at > students[-1]
        in_footer = is_below and (in_footer or row > table.rows[at - 1][0] + 1)
        if looks_like_roll(roll) and not has_label(roll):
            is_stray = (
                is_label(name)
                or is_label(first)
                or (named and not looks_like_name(name) and (is_below or " " in roll) and not name)
            )
        elif roll:
            is_sentence = re.search(r":|[^\W\d]{3} [\w(]", roll) and "9" in usual and (is_below or not name)
            is_stray = has_label(roll) or is_label(name) or in_footer or bool(is_sentence) or (named and not name)
        elif at == 0 and len(students) > 1 and name[:1].islower() and not names[students[0]][:1].islower():
            # The end of a heading that wraps on to a second row.
            is_stray = True
        elif name and name != first:
            is_stray = is_label(name) or has_label(first) or in_footer
        elif name and filled == 1:
            is_stray = has_label(name) or in_footer or not _is_plain(name) or _parts_two_series(rolls, regular, at)
        else:
            is_stray = in_footer or is_label(first) or not (name or table.labels("email")[at])
        if is_stray:
            in_footer = is_below
            yield at


def _is_plain(name: str) -> bool:
    return looks_like_name(name) and name[0].isalpha() and not name.endswith((")", "-", "*"))


def _parts_two_series(rolls: list[str], regular: list[bool], at: int) -> bool:
    """A banner stands where the numbering starts afresh or runs on unbroken. A student would leave a gap in it."""
    before, after = (
        re.fullmatch(r"(.*?)(\d{1,3})", rolls[each]) if 0 <= each < len(rolls) else None for each in (at - 1, at + 1)
    )
    if not (before and after and regular[at - 1]):
        return False
    return before[1] != after[1] or not 0 < int(after[2]) - int(before[2]) < 50


def strays_of_answers(table: Table, is_known: Callable[[str], object]) -> Iterator[int]:
    """Rows of units or marks under the heading, and rows of keys or totals. Any other may be somebody's answers."""
    who = list(zip(*map(table.labels, ("roll", "name", "email", "paper", "time")), strict=True))
    leading = any(map(any, who))
    for at, (roll, name, email, paper, time) in enumerate(who):
        if roll.isalnum() and not roll.isalpha():
            leading = False
            continue
        leading = leading and not (roll or name or email or paper or time)
        first = first_text(table.rows[at][1])
        is_labelled = is_label(roll) or is_label(name) or (is_label(first) and first not in (roll, name, paper))
        is_answer = not (roll or name) and first in map(str.strip, table.answers_in(table.rows[at][1]))
        if leading or (is_labelled and not (email or time or is_answer or is_known(roll))):
            yield at
