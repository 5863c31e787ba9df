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
    roster, in_footer = _Roster(table), False
    for at, (row, _) in enumerate(table.rows) if roster.students else ():
        is_below = at > roster.students[-1]
        in_footer = is_below and (in_footer or row > table.rows[at - 1][0] + 1)
        if roster.is_stray(at, in_footer):
            in_footer = is_below
            yield at


class _Roster:
    """`students` are the rows whose rolls have the usual pattern. The rest are judged against them."""

    def __init__(self, table: Table) -> None:
        self._rows, self._rolls, self._names = table.rows, table.labels("roll"), table.labels("name")
        self._emails = table.labels("email")
        ids = [roll for roll in self._rolls if looks_like_roll(roll) and not has_label(roll)]
        named = [roll for roll, name in zip(self._rolls, self._names, strict=True) if name]
        shapes = Counter(map(shape, [*set(ids) & set(named)] or ids or filter(None, self._rolls)))
        self._usual = max(sorted(shapes), key=shapes.__getitem__, default="")
        self.students = [at for at in range(len(self._rows)) if self._is_regular(at)]
        self._named = self._mostly(lambda at: self._names[at])
        self._are_numbered = self._mostly(
            lambda at: (first := first_text(self._rows[at][1])).isdecimal() and first != self._rolls[at]
        )

    def _mostly(self, test: Callable[[int], object]) -> bool:
        some = self.students[:100]
        return sum(bool(test(at)) for at in some) > 0.6 * len(some)

    def _filled(self, at: int) -> int:
        return sum(map(bool, map(str.strip, self._rows[at][1])))

    def _is_regular(self, at: int) -> bool:
        roll, name = self._rolls[at], self._names[at]
        if not roll or shape(roll) != self._usual or is_total(name):
            return False
        return (
            not is_label(roll) if "9" not in self._usual else bool(name) or not is_total(first_text(self._rows[at][1]))
        )

    def is_stray(self, at: int, in_footer: bool) -> bool:
        roll, name = self._rolls[at], self._names[at]
        is_count = re.fullmatch(r"\W*[1-9]\d?\W*", name) and not (len(roll) > 4 and self._is_regular(at))
        if is_count and self._mostly(lambda each: looks_like_name(self._names[each])):
            # A count, or a row that numbers the columns.
            return True
        if self._is_regular(at):
            return (
                self._named
                and not name
                and has_label(roll)
                and not self._mostly(lambda each: has_label(self._rolls[each]))
            )
        if is_label(name) or is_label(first_text(self._rows[at][1])):
            return True
        if roll and roll == first_text(self._rows[at][1]) and self._are_numbered and (in_footer or has_label(name)):
            return True
        if looks_like_roll(roll) and not has_label(roll):
            if in_footer and has_label(name):
                return True
            is_short = len(roll) < len(self._rolls[self.students[0]]) - 1
            return self._named and not name and (is_short or " " in roll)
        return in_footer or (self._is_words(at) if roll else self._is_banner(at))

    def _is_words(self, at: int) -> bool:
        """Of a row whose roll is unlike any roll."""
        roll, name = self._rolls[at], self._names[at]
        is_phrase = "9" in self._usual and bool(re.search(r":|[^\W\d]{3} [\w(]|^[A-Z][a-z.]", roll))
        return has_label(roll) or (self._named and not name) or (is_phrase and (at > self.students[-1] or not name))

    def _is_banner(self, at: int) -> bool:
        """Of a row with no roll."""
        name = self._names[at]
        if not name:
            return not self._emails[at]
        if self._filled(at) > 1:
            return name != first_text(self._rows[at][1]) and has_label(first_text(self._rows[at][1]))
        is_plain = looks_like_name(name) and name[0] == name[0].upper() and name[0].isalpha() and name[-1] not in ")-*"
        return (
            has_label(name)
            or (len(name) > 2 and not is_plain)
            or self._mostly(
                lambda each: self._filled(each) > 2 and first_text(self._rows[each][1]) != self._rolls[each]
            )
            or (" " not in name and self._mostly(lambda each: " " in self._names[each]))
            or self._parts_two_series(at)
        )

    def _parts_two_series(self, at: int) -> bool:
        before, after = (
            re.fullmatch(r"(.*?)(\d{1,3})", "".join(self._rolls[each : each + 1])) for each in (at - 1, at + 1)
        )
        return bool(before and after and (before[1] != after[1] or not 0 < int(after[2]) - int(before[2]) < 50))


def strays_of_answers(table: Table, is_known: Callable[[str], object]) -> Iterator[int]:
    """Rows of units or marks under the heading, and rows of keys or totals. Any other may be somebody's answers."""
    if all(map(str.isalnum, table.labels("roll"))) and not any(map(str.isalpha, table.labels("roll"))):
        return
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
