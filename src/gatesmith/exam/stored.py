"""The issued exam, as `exam.json` holds it. Grading reads nothing else."""

from fractions import Fraction
from pathlib import Path
from typing import Literal, TypeVar

import msgspec
from msgspec import Struct

from gatesmith.bank.schema import TableSpec
from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError
from gatesmith.exam.layout import Layout
from gatesmith.files.text import read_bytes
from gatesmith.files.yamlfile import parse_yaml

FORMAT = 1
FILE = "exam.json"

T = TypeVar("T")
Kind = Literal["NAT", "MCQ", "MSQ"]
PageSize = Literal["A4", "Letter"]


class Heading(Struct):
    title: str
    institution: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: list[str] = []


class Marking(Struct, frozen=True):
    """GATE's scheme, unless changed. The shares of a question's marks are written as fractions."""

    mcq_penalty: str = "1/3"
    msq_partial: bool = False
    mistake_credit: str = "0"
    follow_through: str = "0"
    floor: bool = False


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
    title: str = ""

    @property
    def worth(self) -> Fraction:
        return Fraction(str(self.marks))


class Draw(Struct, omit_defaults=True, gc=False):
    """What one paper has in one slot.

    `key` and `options` are as printed, in units of ten to the power `scale`. `value` and the answers of the
    `mistakes` are in the slot's unit with no scale. `sources` names the mistake behind each option. `picks` are
    the statements or pairs used, and `order` is that of a right-hand list. With no `value`, options that have
    sources are formulas, or drawings if there are none.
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
    email: str = ""


Copy = tuple[Paper, Student | None]


class Source(Struct, omit_defaults=True):
    """A template as it was used: its text, the tables that it drew from, and its pictures."""

    text: str
    tables: dict[str, TableSpec]
    pictures: dict[str, bytes] = {}

    @classmethod
    def of(cls, template: Template) -> "Source":
        return cls(template.document.source, template.tables, template.album.used)

    def template(self, name: str) -> Template:
        return Template(parse_yaml(self.text, name), self.tables, self.pictures)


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
    layout: Layout

    @property
    def total(self) -> Fraction:
        return sum((slot.worth for slot in self.slots), Fraction())

    def copies(self) -> list[Copy]:
        """What is to be printed: a copy for each student, and one of each paper that has no student."""
        papers = {paper.id: paper for paper in self.papers}
        seated = {student.paper for student in self.students}
        copies: list[Copy] = [(papers[student.paper], student) for student in self.students]
        return copies + [(paper, None) for paper in self.papers if paper.id not in seated]

    def stored_template(self, id: str) -> Template:
        return self.templates[id].template(f"{FILE}, template {id}")

    def stored_templates(self) -> dict[str, Template]:
        return {id: self.stored_template(id) for id in self.templates}


class _Version(Struct):
    format: int


class _Headed(Struct):
    heading: Heading


def encode_exam(exam: Exam) -> bytes:
    return msgspec.json.encode(exam) + b"\n"


def exam_folder(path: Path) -> Path:
    """An exam may be named by its folder or by its file."""
    return path.parent if path.name == FILE else path


def read_exam(folder: Path) -> Exam:
    path = exam_folder(folder) / FILE
    if not path.is_file():
        raise GatesmithError(f"{folder} holds no {FILE}. Name the folder that 'gatesmith generate' wrote.")
    mend = "Restore it from a copy, or generate it again with the same seed."
    exam = read_versioned(path, Exam, FORMAT, mend)
    if any(len(paper.draws) != len(exam.slots) for paper in exam.papers):
        raise GatesmithError(f"{path} is damaged (a paper lacks a question). {mend}")
    return exam


def read_heading(path: Path) -> Heading:
    """Much quicker than reading the whole exam."""
    return read_versioned(path, _Headed, FORMAT, "Restore it from a copy.").heading


def read_versioned(path: Path, kind: type[T], newest: int, mend: str) -> T:
    """Read one of gatesmith's own JSON files, unless a later version wrote it."""
    data = read_bytes(path, 2_000_000_000).removeprefix(b"\xef\xbb\xbf")
    try:
        version = msgspec.json.decode(data, type=_Version).format
        if version > newest:
            raise GatesmithError(f"{path} is in format {version}, but this gatesmith reads up to {newest}. Upgrade it.")
        return msgspec.json.decode(data, type=kind)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise GatesmithError(f"{path} is damaged ({error}). {mend}") from None
