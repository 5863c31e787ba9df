"""The issued exam, as `exam.json` holds it. Grading reads nothing else."""

from fractions import Fraction
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from gatesmith.bank.schema import TableSpec
from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError
from gatesmith.files.text import read_bytes
from gatesmith.files.yamlfile import parse_yaml

FORMAT = 1
FILE = "exam.json"

Kind = Literal["NAT", "MCQ", "MSQ"]
PageSize = Literal["A4", "Letter"]


class Heading(Struct):
    title: str
    institution: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: list[str] = []


class Marking(Struct):
    """`mcq_penalty` is the share of its marks that a wrong MCQ loses, as a fraction."""

    mcq_penalty: str = "1/3"


class Section(Struct):
    title: str = ""
    instructions: str = ""


class Slot(Struct):
    """A numbered question, the same in every paper. `mistakes` explains each named mistake in plain text."""

    label: str
    section: int
    template: str
    question: str
    part: int
    topic: str
    type: Kind
    marks: float
    unit: str
    mistakes: dict[str, str]

    @property
    def worth(self) -> Fraction:
        return Fraction(str(self.marks))


class Draw(Struct, omit_defaults=True, gc=False):
    """What one paper has in one slot.

    `key` and `options` are as printed, in units of ten to the power `scale`. `value` and the answers of the
    `mistakes` are in the slot's unit with no scale. `sources` names the mistake behind each option. `picks` are
    the statements or pairs used, and `order` is that of a right-hand list.
    """

    givens: dict[str, float | str]
    key: str
    value: float | None = None
    scale: int = 0
    decimals: int = 0
    mistakes: dict[str, float] = {}
    options: list[str] = []
    sources: list[str] = []
    picks: list[int] = []
    order: list[int] = []


class Paper(Struct):
    id: str
    draws: list[Draw]


class Student(Struct):
    roll: str
    name: str
    paper: str


Copy = tuple[Paper, Student | None]


class Source(Struct):
    """A template as it was used: its text, and the tables that it drew from."""

    text: str
    tables: dict[str, TableSpec]


class Exam(Struct):
    format: int
    seed: str
    heading: Heading
    marking: Marking
    page_size: PageSize
    sections: list[Section]
    slots: list[Slot]
    students: list[Student]
    templates: dict[str, Source]
    papers: list[Paper]

    @property
    def total(self) -> Fraction:
        return sum((slot.worth for slot in self.slots), Fraction())

    def copies(self) -> list[Copy]:
        """What is to be printed: a copy for each student, and one of each paper that has no student."""
        papers = {paper.id: paper for paper in self.papers}
        seated = {student.paper for student in self.students}
        copies: list[Copy] = [(papers[student.paper], student) for student in self.students]
        return copies + [(paper, None) for paper in self.papers if paper.id not in seated]

    def stored_templates(self) -> dict[str, Template]:
        return {
            id: Template(parse_yaml(source.text, f"{FILE}, template {id}"), source.tables)
            for id, source in self.templates.items()
        }


class _Version(Struct):
    format: int


def encode_exam(exam: Exam) -> bytes:
    return msgspec.json.encode(exam) + b"\n"


def read_exam(folder: Path) -> Exam:
    path = folder if folder.name == FILE else folder / FILE
    if not path.is_file():
        raise GatesmithError(f"{folder} holds no {FILE}. Name the folder that 'gatesmith generate' wrote.")
    data = read_bytes(path, 2_000_000_000).removeprefix(b"\xef\xbb\xbf")
    try:
        version = msgspec.json.decode(data, type=_Version).format
        if version > FORMAT:
            raise GatesmithError(f"{path} is in format {version}, but this gatesmith reads up to {FORMAT}. Upgrade it.")
        exam = msgspec.json.decode(data, type=Exam)
        if any(len(paper.draws) != len(exam.slots) for paper in exam.papers):
            raise msgspec.DecodeError("a paper lacks a question")
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        mend = "Restore it from a copy, or generate it again with the same seed."
        raise GatesmithError(f"{path} is damaged ({error}). {mend}") from None
    return exam
