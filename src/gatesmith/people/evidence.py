"""Which students a row's roll, email and name each point to."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from gatesmith.exam.stored import Student
from gatesmith.people.cells import is_email
from gatesmith.people.names import Likeness, likeness, name_words
from gatesmith.people.rolls import Index
from gatesmith.people.submissions import Submission

_MOST_COMPARED = 300


@dataclass(frozen=True)
class Evidence:
    """`near` are the rolls that the written one could be. `named` all bear the name equally well."""

    by_roll: Student | None
    near: list[str]
    by_email: Student | None
    named: list[Student]
    name_fit: Likeness

    def weight(self, student: Student, sent: Submission) -> int:
        """A roll, an email and a whole name count alike. Part of a name counts half."""
        fit = likeness(sent.name, student.name) if sent.name and student.name else Likeness.CLASH
        for_name = 2 if fit == Likeness.SAME else 1 if fit else 0
        return 2 * (student is self.by_roll) + 2 * (student is self.by_email) + for_name


class Roster:
    def __init__(self, students: Sequence[Student]) -> None:
        self.students = {student.roll: student for student in students}
        self.rolls = Index(self.students)

    def evidence(self, sent: Submission) -> Evidence:
        roll = "" if is_email(sent.roll) and not self.rolls.exact(sent.roll) else sent.roll
        near = [exact] if (exact := self.rolls.exact(roll)) else self.rolls.near(roll) or self.rolls.ending_in(roll)
        by_roll = self.students[near[0]] if len(near) == 1 else None
        by_email = self._owner(sent.email) or (None if roll else self._owner(sent.roll))
        fit, named = self._named(sent.name, [each for each in (by_roll, by_email) if each], near)
        return Evidence(by_roll, near, by_email, named, fit)

    def namesakes(self, name: str) -> list[Student]:
        return self._by_name.get(name_words(name), [])

    def _owner(self, email: str) -> Student | None:
        if owners := self._by_email.get(email.casefold()):
            return owners[0] if len(owners) == 1 else None
        # Many colleges make the address from the roll, alone or after the name.
        login = email.partition("@")[0]
        rolls = [self.rolls.exact(part) for part in (login, *(each for each in login.split(".") if len(each) > 4))]
        return self.students.get(next(filter(None, rolls), ""))

    def _named(self, name: str, likely: list[Student], near: list[str]) -> tuple[Likeness, list[Student]]:
        if not name_words(name):
            return Likeness.CLASH, []
        named = self.namesakes(name)
        if named:
            fit = Likeness.SAME
        else:
            sharing = (each for word in name_words(name) for each in self._by_word.get(word, [])[:_MOST_COMPARED])
            fits = [(likeness(name, each.name), each) for each in likely if each.name]
            if not any(fit for fit, _ in fits):
                fits = [(likeness(name, each.name), each) for each in {each.roll: each for each in sharing}.values()]
            fit = max((fit for fit, _ in fits), default=Likeness.CLASH)
            named = [each for its, each in fits if its == fit and fit]
        # Of two students with one name, the rest of the row may show which is meant.
        return fit, [each for each in named if each in likely or each.roll in near] or named

    @cached_property
    def _by_email(self) -> dict[str, list[Student]]:
        found: dict[str, list[Student]] = defaultdict(list)
        for student in self.students.values():
            found[student.email.casefold()] += [student] if student.email else []
        return found

    @cached_property
    def _by_name(self) -> dict[tuple[str, ...], list[Student]]:
        found = defaultdict(list)
        for student in self.students.values():
            found[name_words(student.name)].append(student)
        return found

    @cached_property
    def _by_word(self) -> dict[str, list[Student]]:
        found = defaultdict(list)
        for student in self.students.values():
            for word in set(name_words(student.name)):
                found[word].append(student)
        return found
