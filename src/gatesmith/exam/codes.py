"""The text of an answer sheet's QR code: its exam, its copy, its page, and its paper's id for people to read.

A copy's part depends on that copy alone, so adding a late student leaves the printed sheets valid.
"""

import re
from hashlib import blake2b
from typing import NamedTuple

import msgspec

from gatesmith.exam.stored import Copy, Exam


class Code(NamedTuple):
    exam: str
    copy: str
    page: int


def _digest(size: int, *facts: object) -> str:
    return blake2b(msgspec.json.encode(facts), digest_size=size).hexdigest().upper()


def exam_code(exam: Exam) -> str:
    questions = [(slot.template, slot.question, slot.type) for slot in exam.slots]
    places = [[(field.label, field.frame) for field in page] for page in exam.layout.pages]
    return _digest(3, exam.seed, questions, places)


def copy_code(copy: Copy) -> str:
    paper, student = copy
    return _digest(6, paper.id, student.roll if student else "", [draw.key for draw in paper.draws])


def code_text(code: Code, paper: str) -> str:
    """Capitals and digits alone keep the QR code coarse."""
    return f"GS1:{code.exam}:{code.copy}:{code.page}:{re.sub('[^A-Z0-9]', '', paper.upper())[:16]}"


def read_code(text: str) -> Code | None:
    """
    >>> read_code(code_text(Code("AB12", "CD34", 2), "me/07")), read_code("hello")
    (Code(exam='AB12', copy='CD34', page=2), None)
    """
    found = re.fullmatch(r"GS1:(\w+):(\w+):([0-9]{1,3}):\w*", text)
    return Code(found[1], found[2], int(found[3])) if found else None
