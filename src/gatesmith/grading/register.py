"""Match each submission to a student and a paper, and report whatever does not fit."""

import re
from collections import defaultdict
from collections.abc import Iterable

from msgspec.structs import replace

from gatesmith.errors import suggest
from gatesmith.exam.roster import roll_key
from gatesmith.exam.stored import Exam, Student
from gatesmith.grading.answers import Submission
from gatesmith.grading.results import Notice


def _loosely(label: str) -> str:
    """What is left of a roll or a paper id after a spreadsheet has taken it for a number."""
    return re.sub(r"^0+(?=\d)|[.,]0+$", "", roll_key(label))


def name_words(name: str) -> set[str]:
    return set(name.casefold().replace(",", " ").split())


class _Index:
    """Finds a label as written, or else the only one that a spreadsheet could have turned into it."""

    def __init__(self, labels: Iterable[str]) -> None:
        labels = list(labels)
        self._known = set(labels)
        self._exact: dict[str, str] = {}
        self._loose: dict[str, list[str]] = defaultdict(list)
        for label in labels:
            self._exact[roll_key(label)] = label
            self._loose[_loosely(label)].append(label)

    def find(self, label: str) -> str | None:
        if label in self._known or not self._known:
            return label if self._known else None
        return self._exact.get(roll_key(label)) or (near[0] if len(near := self.near(label)) == 1 else None)

    def near(self, label: str) -> list[str]:
        return self._loose.get(_loosely(label), [])


class Register:
    def __init__(self, exam: Exam) -> None:
        self.notices: list[Notice] = []
        self._students = {student.roll: student for student in exam.students}
        self._paper_ids = [paper.id for paper in exam.papers]
        self._rolls, self._papers = _Index(self._students), _Index(self._paper_ids)
        self._by_paper: dict[str, list[Student]] = defaultdict(list)
        self._by_name: dict[str, list[Student]] = defaultdict(list)
        self._by_email: dict[str, list[Student]] = defaultdict(list)
        for student in exam.students:
            self._by_email[student.email.casefold()].append(student)
            self._by_paper[student.paper].append(student)
            self._by_name[roll_key(student.name)].append(student)
        self._seen: set[str] = set()

    def identify(self, sent: Submission) -> Submission | None:
        """The submission with its true roll, name and paper. None if it is a spare row, or cannot be marked."""
        if not (sent.roll or sent.name or sent.email) and sent.is_empty:
            return None
        paper = self._papers.find(sent.paper) or self._papers.find(f"P{sent.paper}") if sent.paper else None
        student = self._student(sent, paper)
        roll = student.roll if student else sent.roll or sent.email
        self._seen.add(roll)
        if not sent.paper:
            paper = student.paper if student else self._paper_ids[0] if len(self._paper_ids) == 1 else None
        who = roll or sent.name or "This row"
        if paper is None:
            cause = "There is no paper id. Copy it from the foot of the student's paper."
            if sent.paper:
                mend = f"The roster has {student.paper}." if student else suggest(sent.paper, self._paper_ids[:500])
                cause = f"The paper id '{sent.paper}' is unknown. {mend}"
            self._note("unmarked", sent, f"{who} is not marked. {cause}")
            return None
        if student and paper != student.paper:
            self._note("paper", sent, f"{who} was issued paper {student.paper}, but is marked on {paper} as written.")
        if self._students and not student:
            mend = f" It could be {' or '.join(near)}." if (near := self._rolls.near(sent.roll)) else ""
            self._note("unknown roll", sent, f"{who} is not on the roster, and is marked on paper {paper}.{mend}")
        name = student.name if student and student.name else sent.name
        if sent.name and sent.name != name and name_words(sent.name).isdisjoint(name_words(name)):
            self._note("name", sent, f"{who} is {name} on the roster, but {sent.name} here. Check the roll.")
            name = sent.name
        return replace(sent, roll=roll, name=name, paper=paper, email=(student and student.email) or sent.email)

    def absent(self) -> list[Notice]:
        return [
            Notice("absent", "", roll, f"{f'{roll} {student.name}'.strip()} is on the roster, but has no row.")
            for roll, student in self._students.items()
            if roll not in self._seen
        ]

    def _student(self, sent: Submission, paper: str | None) -> Student | None:
        if sent.roll:
            roll = self._rolls.find(sent.roll)
            if roll and roll != sent.roll and roll_key(roll) != roll_key(sent.roll):
                self._note("roll", sent, f"The roll {sent.roll} is taken as {roll}, the only one that it could be.")
            return self._students.get(roll or "")
        if sent.email and len(owners := self._by_email[sent.email.casefold()]) == 1:
            return owners[0]
        if sent.email and (roll := self._rolls.find(sent.email.partition("@")[0])):
            return self._students[roll]
        for candidates in (self._by_paper.get(paper or ""), self._by_name.get(roll_key(sent.name) or "?")):
            if candidates and len(candidates) == 1:
                self._note("roll", sent, f"There is no roll. The row is taken as that of {candidates[0].roll}.")
                return candidates[0]
        return None

    def _note(self, kind: str, sent: Submission, message: str) -> None:
        self.notices.append(Notice(kind, sent.place, sent.roll, message))
