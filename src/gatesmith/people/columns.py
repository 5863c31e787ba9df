"""Decide what each column of a table is, from its heading and from what it holds."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.exam.stored import Exam
from gatesmith.people.cells import Column, Row
from gatesmith.people.headings import HINT, WHO, Meaning, folded, hint_of, is_numbered, meanings_of
from gatesmith.people.names import looks_like_name, name_words
from gatesmith.people.rolls import Index, looks_like_roll, shape
from gatesmith.people.times import looks_like_time

_SAID = {
    "roll": "rolls",
    "name": "names",
    "first": "given names",
    "last": "surnames",
    "email": "emails",
    "paper": "paper ids",
    "time": "times",
}


@dataclass(frozen=True)
class Wanted:
    """What the teacher has said of a file. A file of answers also has its `exam`."""

    roll_column: str | int | None = None
    name_column: str | int | None = None
    sheet: str | int | None = None
    exam: Exam | None = None

    @cached_property
    def rolls(self) -> Index:
        return Index(student.roll for student in (self.exam.students if self.exam else ()))

    @cached_property
    def names(self) -> set[tuple[str, ...]]:
        return {name_words(student.name) for student in (self.exam.students if self.exam else ()) if student.name}


@dataclass
class Columns:
    """`at` maps "roll", "name", "Q1"... to positions, and `texts` maps a question to the column of its wording."""

    at: dict[str, int] = field(default_factory=dict)
    texts: dict[str, int] = field(default_factory=dict)
    guessed: set[str] = field(default_factory=set)
    by_order: bool = False
    notes: list[str] = field(default_factory=list)


def letter_of(at: int) -> str:
    """
    >>> letter_of(0), letter_of(27)
    ('A', 'AB')
    """
    return (letter_of(at // 26 - 1) if at >= 26 else "") + chr(ord("A") + at % 26)


class Chooser:
    """`offset` is where the table starts in its sheet."""

    def __init__(self, headings: list[str], sample: Sequence[Row], wanted: Wanted, offset: int = 0) -> None:
        self._headings, self._wanted, self._offset = headings, wanted, offset
        self._meanings = meanings_of(headings)
        self._columns = [Column(at, sample) for at in range(len(headings))]
        self._found = Columns()

    def choose(self) -> Columns:
        found, wanted = self._found, self._wanted
        for role, named in (("roll", wanted.roll_column), ("name", wanted.name_column)):
            if named not in (None, ""):
                found.at[role] = self._position(str(named), role)
        if wanted.exam:
            self._choose_times()
            self._take("paper", self._headed("paper"))
            for role in ("question", "answer", "state", "attempt"):
                self._take(role, self._headed(role))
        self._choose_roll()
        self._choose_email()
        self._choose_name()
        if wanted.exam:
            papers = Index(paper.id for paper in wanted.exam.papers if not wanted.rolls.exact(paper.id))
            self._guess("paper", self._free(), lambda column: column.share(papers.exact) - 0.7)
            self._choose_questions(len(wanted.exam.slots))
        if found.guessed & _SAID.keys():
            said = [f"{what} from {self._named(found.at[role])}" for role, what in _SAID.items() if role in found.at]
            mend = "If that is wrong, name the columns with --roll-column and --name-column."
            found.notes.insert(0, f"{listed(said).replace(' from ', ' are taken from ', 1)}. {mend}")
        return found

    def _named(self, at: int) -> str:
        heading = " ".join(self._headings[at].split())[:40]
        return f"column {letter_of(at + self._offset)}" + (f" ('{heading}')" if heading else "")

    def _position(self, named: str, role: str) -> int:
        """A column may be named by its heading, its letter or its number."""
        for keys in (
            [folded(heading) for heading in self._headings],
            [re.sub(r"\W", "", folded(heading)) for heading in self._headings],
            [letter_of(at + self._offset).lower() for at in range(len(self._headings))],
            [str(at + self._offset + 1) for at in range(len(self._headings))],
        ):
            for key in (folded(named), re.sub(r"\W", "", folded(named))):
                if key and key in keys:
                    return keys.index(key)
        mend = suggest(named, filter(None, map(str.strip, self._headings)))
        raise GatesmithError(f"there is no column '{named}' for --{role}-column. {mend}")

    def _free(self, *roles: str) -> list[Column]:
        """Columns that are not taken, and whose headings are of these roles or do not say what they are."""
        return [
            column
            for column, meaning in zip(self._columns, self._meanings, strict=True)
            if column.at not in self._found.at.values() and (meaning.role in roles or meaning.rank >= HINT)
        ]

    def _headed(self, role: str) -> list[Column]:
        """Those that hold anything come first, then the surest heading."""
        columns = [each for each in self._free(role) if self._meaning(each).role == role]
        sure = [each for each in columns if self._meaning(each).rank < HINT]
        return sorted(sure, key=lambda each: (not each.values, self._meaning(each).rank))

    def _meaning(self, column: Column) -> Meaning:
        return self._meanings[column.at]

    def _hint(self, column: Column) -> str:
        return hint_of(self._headings[column.at])

    def _take(self, role: str, columns: Sequence[Column]) -> None:
        if columns:
            self._found.at.setdefault(role, columns[0].at)

    def _guess(self, role: str, columns: Sequence[Column], merit: Callable[[Column], float]) -> None:
        """Take the column of most merit, if any has some."""
        best = max(columns, key=merit, default=None)
        if role not in self._found.at and best and merit(best) > 0:
            self._found.at[role] = best.at
            self._found.guessed.add(role)

    def _choose_times(self) -> None:
        """A form in another language has its start before its end, as in English."""
        for role in ("time", "start"):
            self._take(role, [each for each in self._headed(role) if each.share(re.compile(r"\d").search) > 0.3])
        # The date and the time of day may stand in two columns, in either order.
        self._take("clock", [each for each in self._headed("time") if each.values and "time" in self._found.at])
        unnamed = [
            each for each in self._free() if not self._meaning(each).number and each.share(looks_like_time) > 0.7
        ]
        self._take("time", unnamed[1:2] or unnamed)
        self._take("start", unnamed[:1] if len(unnamed) > 1 else [])

    def _choose_roll(self) -> None:
        found, roster = self._found, self._wanted.rolls
        if "roll" in found.at:
            return

        def only_counts(column: Column) -> bool:
            # In Microsoft Forms, ID numbers the responses.
            is_forms_id = folded(self._headings[column.at]) == "id" and found.at.keys() & {"time", "start"}
            return bool(is_forms_id) or (self._meaning(column).role == "serial" and column.counts_rows)

        def matches(column: Column) -> float:
            by_chance = column.counts_rows or (self._meaning(column).number and max(map(len, column.values)) < 4)
            return 0.0 if by_chance and column not in headed else column.share(roster.near)

        headed = [each for each in self._headed("roll") if each.values and not only_counts(each)]
        others = [each for each in self._free("serial", "email") if each.values and not only_counts(each)]
        if roster and not (headed and matches(headed[0]) >= 0.5):
            self._guess("roll", [*headed, *others], lambda column: (matches(column) - 0.4) * column.filled)
        sound = [each for each in headed if each.unique >= 0.8 and each.filled >= 0.5 and not each.holds_emails]
        if len(sound) > 1 and not self._wanted.exam and self._meaning(sound[0]) == self._meaning(sound[1]):
            # Of a class roll and a university roll, the longer is the one that no other class has.
            sound[:2] = sorted(sound[:2], key=lambda each: -sum(map(len, each.values)))
        if not (headed and (self._wanted.exam or sound)):
            self._guess("roll", [each for each in others if not each.holds_emails], self._roll_merit)
        self._take("roll", headed if self._wanted.exam else sound or headed)
        if not self._wanted.exam and not any(each.counts_rows for each in self._columns):
            self._guess("roll", self._headed("email"), lambda column: column.holds_emails)
        self._take("roll", [] if self._wanted.exam else [each for each in self._headed("roll") if not each.values])
        rivals = [each for each in (*sound, *others) if each.at != found.at.get("roll") and self._is_rival(each)]
        if rivals and "roll" in found.at and not self._wanted.exam:
            found.guessed.add("roll")
            found.notes.append(f"{listed(self._named(each.at) for each in rivals)} could hold the rolls too.")

    def _is_rival(self, column: Column) -> bool:
        is_likely = self._meaning(column).rank < HINT and self._meaning(column).role == "roll"
        return (is_likely or self._roll_merit(column) > 1) and folded(self._headings[column.at]) != "id"

    def _roll_merit(self, column: Column) -> float:
        """Distinct ids of one pattern, in a series, under a heading that points to them."""
        hinted = self._hint(column) == "roll"
        if self._hint(column) == "other" or column.share(looks_like_roll) < 0.5 or column.filled < 0.4:
            return 0.0
        long = sum(len(each) > 4 for each in column.ids) > len(column.ids) / 2
        if self._wanted.exam:
            # Answers are numbers too, and a student may have several rows.
            if not (hinted and not self._meaning(column).number) and not (long and (hinted or column.kinship > 0.5)):
                return 0.0
        elif column.unique < 0.6 or (column.counts_rows and not self._headings[column.at].strip()):
            return 0.0
        phones = column.share(re.compile(r"(\+?91[- ]?|0)?[6-9]\d{4} ?\d{5}").fullmatch) > 0.7 and column.kinship < 0.5
        alike = column.share(lambda value: shape(value) == column.pattern)
        merit = hinted + long + column.kinship + column.unique + alike + column.filled - 2
        return 0.0 if phones and not hinted else max(merit - column.counts_rows - 2 * phones, 0.01)

    def _choose_email(self) -> None:
        headed = self._headed("email")
        self._take("email", [each for each in headed if each.holds_emails])
        others = [each for each in self._free("roll") if self._hint(each) != "other" and not self._is_parents(each)]
        self._guess("email", others, lambda column: column.holds_emails * column.filled)
        self._take("email", headed)

    def _is_parents(self, column: Column) -> bool:
        return bool(re.search(r"(?i)parent|father|mother|guardian|mentor", self._headings[column.at]))

    def _choose_name(self) -> None:
        found, roster = self._found, self._wanted.names
        if "name" in found.at:
            return
        self._take("name", [each for each in self._headed("name") if each.values and each.share(_has_letters) >= 0.5])
        for role in ("first", "middle", "last"):
            self._take(role, self._headed(role))
        if found.at.keys() & {"name", "first"}:
            return

        def merit(column: Column) -> float:
            hinted = self._hint(column) == "name"
            known = column.share(lambda value: name_words(value) in roster) if roster else 0
            if known >= 0.3 or (hinted and column.share(_has_letters) >= 0.7 and not self._meaning(column).number):
                return 2 + known + column.unique
            if not column.holds_names or self._hint(column) == "other" or column.filled < 0.4:
                return 0.0
            # The texts of options can look like names.
            if self._wanted.exam and not hinted and (roster or self._meaning(column).number or not self._has_spare()):
                return 0.0
            beside = column.at == found.at.get("roll", -9) + 1
            return hinted + column.share(looks_like_name) * column.unique + 0.3 * beside - 0.05 * column.at / 10

        self._guess("name", self._free(), merit)
        if "name" in found.guessed and "last" not in found.at:
            self._join_halves(self._columns[found.at["name"]])
        self._take("name", self._headed("name"))

    def _join_halves(self, taken: Column) -> None:
        """Two columns of single words, side by side, are the halves of a name. Surnames repeat the more."""

        def is_half(column: Column) -> bool:
            is_wordy = column.share(lambda value: re.fullmatch(r"[^\W\d]+\.?|([^\W\d]\. ?)+", value)) >= 0.7
            return is_wordy and column.filled >= 0.7 and column.unique >= 0.25 and self._hint(column) != "other"

        beside = [each for each in self._free() if abs(each.at - taken.at) == 1 and not self._meaning(each).number]
        if is_half(taken) and (other := next(filter(is_half, beside), None)):
            first, last = sorted((taken, other), key=lambda each: (-each.unique, each.at))
            self._found.at |= {"name": first.at, "last": last.at}

    def _has_spare(self) -> bool:
        numbered = sum(bool(each.number) for each in self._meanings)
        return bool(numbered) or len(self._unnumbered()) > len(self._wanted.exam.slots if self._wanted.exam else ())

    def _unnumbered(self) -> list[int]:
        return [each.at for each in self._free() if self._headings[each.at].strip()]

    def _choose_questions(self, count: int) -> None:
        found, taken = self._found, set(self._found.at.values())
        ranked: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for at, meaning in enumerate(self._meanings):
            if meaning.number and at not in taken:
                ranked[meaning.number][meaning.rank].append(at)
        sure = {number for number, by_rank in ranked.items() if min(by_rank) < HINT}
        if sure >= set(range(1, count + 1)):
            ranked = {number: ranked[number] for number in sure}
        positions = {number: by_rank[min(by_rank)] for number, by_rank in sorted(ranked.items())}
        for number, twins in positions.items():
            if len(twins) > 1:
                both = listed(map(self._named, twins))
                raise GatesmithError(f"{both} both mean Q{number}. Rename or remove one.")
        order = [twins[0] for twins in positions.values()]
        numbers_all = any(is_numbered(self._headings[at]) for role, at in found.at.items() if role in WHO)
        if not positions and not {"question", "answer"} <= found.at.keys():
            order, found.by_order = self._unnumbered(), True
        elif numbers_all and list(positions)[:count] != list(range(1, count + 1)):
            found.by_order = True
        numbers = range(1, len(order) + 1) if found.by_order else positions
        found.at |= {f"Q{number}": at for number, at in zip(numbers, order, strict=True)}
        found.texts = {f"Q{n}": by_rank[1][0] for n, by_rank in ranked.items() if 0 in by_rank and 1 in by_rank}
        if found.by_order and len(order) == count:
            ends = f"Q1 is {self._named(order[0])}, and Q{count} is {self._named(order[-1])}"
            found.notes.append(f"The headings do not give the questions' numbers, so their order does: {ends}.")


def _has_letters(text: str) -> bool:
    return looks_like_name(text) or (not looks_like_roll(text) and "@" not in text) or " " in text
