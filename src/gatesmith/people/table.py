"""A table whose columns are known."""

from dataclasses import dataclass, field

from gatesmith.people.cells import Row, are_tidy, is_email, tidied
from gatesmith.people.columns import Columns
from gatesmith.people.names import name_words
from gatesmith.people.submissions import is_blank
from gatesmith.people.times import with_clock


@dataclass
class Table:
    """`rows` pairs row numbers with cells. `separator` is empty for a sheet of a workbook."""

    name: str
    headings: list[str]
    columns: Columns
    rows: list[Row]
    separator: str
    _labels: dict[str, list[str]] = field(default_factory=dict)

    @property
    def width(self) -> int:
        return len(self.headings)

    @property
    def questions(self) -> list[str]:
        return [role for role in self.columns.at if role[0] == "Q"]

    def place(self, row: int) -> str:
        return f"{self.name}, row {row}"

    def cell(self, cells: list[str], role: str) -> str:
        at = self.columns.at.get(role)
        return cells[at] if at is not None and at < len(cells) else ""

    def answers_in(self, cells: list[str]) -> list[str]:
        return [self.cell(cells, label) for label in self.questions or ["answer"]]

    def labels(self, role: str) -> list[str]:
        """Each row's roll, name, email or the like."""
        if role not in self._labels:
            read = {"name": self._names, "email": self._emails, "time": self._times}.get(role)
            self._labels[role] = read() if read else self._column(role)
        return self._labels[role]

    def drop(self, positions: set[int]) -> None:
        if positions:
            self.rows = [row for at, row in enumerate(self.rows) if at not in positions]
            self._labels.clear()

    def _column(self, role: str) -> list[str]:
        at = self.columns.at.get(role)
        if at is None:
            return [""] * len(self.rows)
        texts = [cells[at] if at < len(cells) else "" for _, cells in self.rows]
        return texts if are_tidy(texts) else list(map(tidied, texts))

    def _names(self) -> list[str]:
        """A column of surnames beside one of names completes them, unless they are whole already."""
        if not self.columns.at.keys() & {"first", "last"}:
            return self._column("name")
        return [
            name
            if name and (first or set(name_words(last)) <= set(name_words(name)))
            else " ".join(filter(None, (name or first, middle, last)))
            for name, first, middle, last in zip(*map(self._column, ("name", "first", "middle", "last")), strict=True)
        ]

    def _times(self) -> list[str]:
        """With no times, the number of each attempt serves for its order."""
        if "time" not in self.columns.at and "attempt" in self.columns.at:
            return [f"attempt {number}" if number else "" for number in self._column("attempt")]
        if "clock" not in self.columns.at:
            return self._column("time")
        return list(map(with_clock, self._column("time"), self._column("clock")))

    def _emails(self) -> list[str]:
        """A login serves as an email. A word that several students have, such as `anonymous`, is nobody's."""
        emails = self._column("email")
        if "email" not in self.columns.at:
            return emails
        owners: dict[str, set[tuple[str, str]]] = {}
        for email, *owner in zip(emails, self.labels("roll"), self.labels("name"), strict=True):
            if not is_email(email):
                owners.setdefault(email, set()).add((owner[0], owner[1]))
        nobodys = {
            word
            for word, found in owners.items()
            if len(found) > 1 or is_blank(word) or word.lower().startswith("anon")
        }
        return ["" if email in nobodys else email for email in emails]
