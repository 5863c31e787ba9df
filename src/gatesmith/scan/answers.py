"""Gather scanned pages into one row for each student, and report what is missing or repeated."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from gatesmith.errors import listed
from gatesmith.exam.codes import copy_code
from gatesmith.exam.dice import key_of
from gatesmith.exam.layout import ROLL
from gatesmith.exam.stored import Copy, Exam
from gatesmith.files.output import csv_bytes
from gatesmith.people.notices import Notice
from gatesmith.people.rolls import guarded
from gatesmith.scan.record import Decisions, Reading, Scan, ScannedPage


@dataclass(frozen=True)
class Sheet:
    """One student's pages. `id` is the same in a second scan. `settled` are the teacher's own answers."""

    id: str
    paper: str
    name: str
    place: str
    readings: dict[str, Reading]
    settled: dict[str, str]

    def cell(self, label: str) -> str:
        """A doubt is written so that `grade` finds it unreadable."""
        reading = self.readings[label]
        doubted = "" if label == ROLL else f"? {reading.doubt}"
        return self.settled.get(label, doubted if reading.doubt else reading.text)

    @property
    def who(self) -> str:
        return self.cell(ROLL) or f"Paper {self.paper}"

    @property
    def open_doubts(self) -> list[str]:
        return [label for label, reading in self.readings.items() if reading.doubt and label not in self.settled]


def gather(exam: Exam, scan: Scan, decisions: Decisions) -> tuple[list[Sheet], list[Notice]]:
    by_copy: dict[str, list[ScannedPage]] = defaultdict(list)
    for page in scan.pages:
        by_copy[page.copy].append(page)
    sheets, unseen = [], []
    notices = [Notice("page", place, "", message) for place, message in scan.faults]
    for copy in exam.copies():
        code, student = copy_code(copy), copy[1]
        if code not in by_copy:
            unseen.append(student.roll if student else f"paper {copy[0].id}")
            continue
        for suffix, pages in ({"": by_copy[code]} if student else _by_owner(by_copy[code])).items():
            sheets.append(_sheet(exam, copy, code + suffix, pages, decisions, notices))
    if unseen:
        more = [f"{len(unseen) - 200} more"] if len(unseen) > 200 else []
        notices.append(Notice("missing", "", "", f"No sheet was found for {listed([*unseen[:200], *more])}."))
    return sheets, notices


def _clash(a: ScannedPage, b: ScannedPage) -> bool:
    both = ((a.readings[label], b.readings[label]) for label in a.readings.keys() & b.readings.keys() - {ROLL})
    return any(x.text != y.text and not x.doubt and not y.doubt for x, y in both)


def _by_owner(pages: list[ScannedPage]) -> dict[str, list[ScannedPage]]:
    """A sheet with no name may have been photocopied for several students, whose rolls or answers then differ."""
    rolls = ["" if page.readings[ROLL].doubt else page.readings[ROLL].text for page in pages]
    if len(set(rolls) - {""}) < 2 and not any(_clash(a, b) for a, b in combinations(pages[:50], 2)):
        return {f" {max(rolls)}": pages}
    owners: dict[str, list[ScannedPage]] = defaultdict(list)
    for roll, page in zip(rolls, pages, strict=True):
        owners[f" {roll or key_of(*(each.text for each in page.readings.values()))}"].append(page)
    return owners


def _sheet(
    exam: Exam, copy: Copy, id: str, pages: list[ScannedPage], decisions: Decisions, notices: list[Notice]
) -> Sheet:
    paper, student = copy
    rolls = [page.readings[ROLL] for page in pages if ROLL in page.readings]
    roll = Reading(student.roll) if student else max(rolls, key=lambda each: (bool(each.text), not each.doubt))
    readings, who = {ROLL: roll}, roll.text if roll.text and not roll.doubt else f"paper {paper.id}"
    for number, fields in enumerate(exam.layout.pages, 1):
        same = [page for page in pages if page.number == number]
        if not same:
            notices.append(Notice("missing", pages[0].place, roll.text, f"Page {number} of {who} is missing."))
        elif len(same) > 1:
            places = "; ".join(page.place for page in same)
            notices.append(Notice("repeated", places, roll.text, f"Page {number} of {who} was scanned more than once."))
        for label in (field.label for field in fields if field.label != ROLL):
            readings[label] = _agreed([page.readings[label] for page in same], number)
    return Sheet(id, paper.id, student.name if student else "", pages[0].place, readings, decisions.answers.get(id, {}))


def _agreed(readings: Sequence[Reading], number: int) -> Reading:
    """A clear scan of a page replaces a doubtful one."""
    sure = list(dict.fromkeys(each.text for each in readings if not each.doubt))
    if len(sure) > 1:
        return Reading(" or ".join(each or "blank" for each in sure), "two scans that differ")
    return Reading(sure[0]) if sure else readings[0] if readings else Reading("", f"page {number} is missing")


def answers_file(exam: Exam, sheets: Sequence[Sheet]) -> bytes:
    labels = [slot.label for slot in exam.slots]
    rows = ((guarded(sheet.cell(ROLL)), sheet.name, guarded(sheet.paper), *map(sheet.cell, labels)) for sheet in sheets)
    return csv_bytes(("roll", "name", "paper", *labels), rows)
