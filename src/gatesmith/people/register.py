"""Settle whose each row is, and on which paper it is marked. Whatever does not fit is reported."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from gatesmith.errors import listed, suggest
from gatesmith.exam.stored import Exam, Student
from gatesmith.people.cells import is_email
from gatesmith.people.evidence import Evidence, Roster
from gatesmith.people.names import Likeness, likeness
from gatesmith.people.notices import Notice
from gatesmith.people.rolls import Index, is_mangled, looks_like_roll, roll_key
from gatesmith.people.submissions import Submission

# How many of a row's answers are right on a paper.
Fit = Callable[[Submission, str], int]

_MANGLED = "A spreadsheet has turned the roll into {}. Format the column as text and type it again, or add the name."


@dataclass(slots=True)
class _Row:
    """`rivals` are the students that the row may belong to, if there are several. A `doubted` row replaces no other."""

    sent: Submission
    student: Student | None = None
    evidence: Evidence | None = None
    rivals: Sequence[Student] = ()
    doubted: bool = False


class Register:
    def __init__(self, exam: Exam, fit: Fit) -> None:
        self.notices: list[Notice] = []
        self.strangers = 0
        self._roster, self._fit = Roster(exam.students), fit
        self._paper_ids = {paper.id: paper.id for paper in exam.papers}
        self._papers = Index(self._paper_ids)
        self._seated: dict[str, list[Student]] = defaultdict(list)
        for student in exam.students:
            self._seated[student.paper].append(student)

    def settle(self, submissions: Sequence[Submission]) -> list[Submission]:
        """Those that can be marked, now with their true rolls, names and papers."""
        rows = [_Row(sent) for sent in submissions if sent.roll or sent.name or sent.email or not sent.is_empty]
        for row in rows if self._roster.students else ():
            self._identify(row)
        present = {row.student.roll for row in rows if row.student and not row.doubted and not row.sent.is_empty}
        for row in (each for each in rows if each.rivals):
            self._judge(row, present)
        seen = {row.student.roll for row in rows if row.student}
        self.strangers = (
            sum(not (row.student or is_mangled(row.sent.roll)) for row in rows) if self._roster.students else 0
        )
        rows = [row for row in rows if self._seat(row)]
        self._part_claimants(rows)
        for row in (each for each in rows if each.student):
            self._rename(row)
        self.notices += [
            Notice("absent", "", roll, f"{f'{roll} {student.name}'.strip()} is on the roster, but has no row.")
            for roll, student in self._roster.students.items()
            if roll not in seen
        ]
        return [row.sent for row in rows]

    def _identify(self, row: _Row) -> None:
        sent = row.sent
        student = self._roster.students.get(sent.roll)
        if student and sent.name in ("", student.name) and sent.email in ("", student.email):
            row.student = student
            return
        row.evidence = found = self._roster.evidence(sent)
        pointed = [found.by_roll, found.by_email, *(found.named if len(found.named) == 1 else ())]
        rivals = list({each.roll: each for each in pointed if each}.values())
        seated = self._seated.get(self._paper(sent.paper) or "", [])
        if not rivals and len(seated) == 1 and (not sent.roll or seated[0].roll in found.near):
            rivals = seated
        if len(rivals) > 1:
            row.rivals = rivals
        elif rivals:
            self._accept(row, rivals[0], found)

    def _accept(self, row: _Row, student: Student, found: Evidence) -> None:
        sent, exact = row.sent, roll_key(row.sent.roll) == roll_key(student.roll)
        clashes = bool(sent.name and student.name) and not likeness(sent.name, student.name)
        by_name_alone = student not in (found.by_roll, found.by_email) and student in found.named
        if (
            by_name_alone
            and looks_like_roll(sent.roll)
            and not is_mangled(sent.roll)
            and found.name_fit < Likeness.SAME
        ):
            return
        row.student = student
        # An unknown roll with a known name may be a guest's, and a short one may be from another list.
        is_weak = bool(sent.roll) and not exact and student is not found.by_email and not is_mangled(sent.roll)
        is_weak = is_weak and (by_name_alone or not (student in found.named or self._roster.rolls.near(sent.roll)))
        row.doubted = is_weak or (clashes and not (student is found.by_roll and student is found.by_email))
        if clashes:
            self._note("name", sent, f"{student.roll} is {student.name} on the roster, but {sent.name} here. Check it.")
        if exact or (student is found.by_email and (not sent.roll or is_email(sent.roll))):
            return
        basis = "by its email" if student is found.by_email else "by its name" if by_name_alone else "by its paper"
        if not sent.roll:
            self._note("roll", sent, f"There is no roll. The row is taken as that of {student.roll}, {basis}.")
        else:
            basis = "the only one that it could be" if student is found.by_roll else basis.replace("its", "the")
            self._note("roll", sent, f"The roll {sent.roll} is taken as {student.roll}, {basis}.")

    def _judge(self, row: _Row, present: set[str]) -> None:
        """Answers that fit one rival's paper speak first. Next is who has no other row, and then the weight."""
        sent, found = row.sent, row.evidence
        assert found
        own_papers = not (sent.paper or sent.variants)
        fits = {each.roll: self._fit(sent, each.paper) if own_papers else 0 for each in row.rivals}
        weights = {each.roll: found.weight(each, sent) + (each.paper == sent.paper) / 2 for each in row.rivals}
        left = [each for each in row.rivals if fits[each.roll] > max(fits.values()) - 2]
        row.student = student = max(
            left, key=lambda each: (each.roll not in present, weights[each.roll], each is not found.by_roll)
        )
        lead = weights[student.roll] - max(weight for roll, weight in weights.items() if roll != student.roll)
        row.doubted = lead < 1.5
        present.add(student.roll)
        signs = {
            "roll": found.by_roll,
            "email": found.by_email,
            "name": found.named[0] if len(found.named) == 1 else None,
        }
        said = ", but ".join(
            f"the {listed(what for what, who in signs.items() if who is each)} to {each.roll} {each.name}".strip()
            for each in row.rivals
        )
        why = ", whose paper the answers fit" if len(left) == 1 else ""
        message = f"Whose row is this? The roster gives {said}. It is marked as that of {student.roll}{why}."
        self.notices.append(Notice("whose", sent.place, student.roll, f"{message} If that is wrong, correct the row."))

    def _paper(self, written: str) -> str | None:
        if written in self._paper_ids or not written:
            return self._paper_ids.get(written)
        bare = re.sub(r"(?i)^(paper|set|version|variant|p)\W*(no\W*)?0*(?=\w)", "", written)
        return self._papers.find(written) or self._papers.find(bare) or self._papers.find(f"P{bare.lstrip('0')}")

    def _seat(self, row: _Row) -> bool:
        """Give the row its paper. False if it cannot be marked."""
        sent, student = row.sent, row.student
        if not self._roster.students and sent.roll.isalnum() and sent.paper in self._paper_ids:
            return True
        paper = sent.paper if sent.variants else self._paper(sent.paper)
        if paper is None and student:
            # A paper named after its roll fares in a spreadsheet as the roll does.
            is_own = not sent.paper or sent.is_empty or student.paper in self._papers.near(sent.paper)
            paper = student.paper if is_own or (sent.paper == sent.roll and student.paper == student.roll) else None
        elif paper is None and len(self._paper_ids) == 1 and not sent.paper:
            paper = next(iter(self._paper_ids))
        who = (student.roll if student else sent.roll or sent.email) or sent.name or "This row"
        if paper is None or (sent.is_empty and not student and self._roster.students and not sent.paper):
            self._refuse(row, who)
            return False
        if student and paper != student.paper and not sent.variants:
            self._note("paper", sent, f"{who} was issued paper {student.paper}, but is marked on {paper} as written.")
        if not student and is_mangled(sent.roll):
            self._note("roll", sent, _MANGLED.format(sent.roll))
            row.doubted, sent.roll = not sent.email, sent.email or sent.roll
        elif not student and self._roster.students:
            self._note("unknown roll", sent, f"{who} is not on the roster, but is marked.{self._could_be(row)}")
        sent.paper, sent.roll = paper, student.roll if student else sent.roll or sent.email
        return True

    def _refuse(self, row: _Row, who: str) -> None:
        sent, student = row.sent, row.student
        if sent.is_empty:
            self._note("file", sent, f"{who} has no answers and no paper, and is left out.")
            return
        if is_mangled(sent.roll) and not student:
            cause = _MANGLED.format(sent.roll)
        elif sent.paper:
            mend = f"The roster has {student.paper}." if student else suggest(sent.paper, list(self._paper_ids)[:500])
            cause = f"The paper id '{sent.paper}' is unknown. {mend}"
        elif self._roster.students:
            cause = f"Nobody on the roster fits the row, and it has no paper id.{self._could_be(row)} Correct the roll."
        else:
            cause = "There is no paper id. Copy it from the foot of the student's paper."
        self._note("unmarked", sent, f"{who} is not marked. {cause}")

    def _could_be(self, row: _Row) -> str:
        found = row.evidence
        rolls = ([each.roll for each in found.named] or found.near) if found else []
        return f" It could be {listed(rolls, 'or')}." if 0 < len(rolls) < 6 else ""

    def _part_claimants(self, rows: Sequence[_Row]) -> None:
        """Rows with one roll are attempts only if nothing in them suggests two people."""
        keys = [roll_key(row.sent.roll) for row in rows]
        if len(set(keys)) == len(keys):
            return
        by_roll: dict[str, list[_Row]] = defaultdict(list)
        for key, row in zip(keys, rows, strict=True):
            by_roll[key] += [row] if key and (not row.sent.is_empty or is_mangled(row.sent.roll)) else []
        for same in by_roll.values():
            people: list[list[_Row]] = []
            for row in sorted(same, key=lambda each: each.doubted):
                own = (at for at, earlier in enumerate(people) if all(self._agree(row, each) for each in earlier[:20]))
                row.sent.claimant = len(people) if row.doubted and people else next(own, len(people))
                people += [[]] * (row.sent.claimant == len(people))
                people[row.sent.claimant].append(row)
            if len(people) > 1 and not is_mangled(roll := same[0].sent.roll):
                message = (
                    f"The roll {roll} is repeated with different names or emails, or in a row that may be another's. "
                    "Each is marked, and none goes into the gradebooks until you correct the roll or delete a row."
                )
                self.notices.append(Notice("repeated roll", "; ".join(each.sent.place for each in same), roll, message))

    def _agree(self, one: _Row, other: _Row) -> bool:
        a, b, student = one.sent, other.sent, one.student
        if a.email and b.email and a.email.casefold() != b.email.casefold():
            # One student may have two addresses, but only the whole name can show that.
            is_named = student and all(likeness(each.name, student.name) == Likeness.SAME for each in (a, b))
            return bool(student and is_named and a.name and len(self._roster.namesakes(student.name)) == 1)
        if not (a.name and b.name) or student:
            return True
        return likeness(a.name, b.name) >= (Likeness.NEAR if a.email and b.email else Likeness.PART)

    def _rename(self, row: _Row) -> None:
        """A doubted row keeps the name that was written, if it is not the student's."""
        sent, student = row.sent, row.student
        assert student
        if student.name and not (row.doubted and sent.name and not likeness(sent.name, student.name)):
            sent.name = student.name
        sent.email = student.email or sent.email

    def _note(self, kind: str, sent: Submission, message: str) -> None:
        self.notices.append(Notice(kind, sent.place, sent.roll, message))
