"""Lay out many copies of an exam, on several cores where that pays. The file is the same however many are used."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import msgspec

from gatesmith.bank.template import Template
from gatesmith.exam.stored import Copy, Exam
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.fonts import runs
from gatesmith.render.pdf.pages import Booklet, Pager
from gatesmith.render.pdf.streams import Encoder, UnknownLetterError
from gatesmith.workers import pool

# Starting workers costs about as much as laying out this many questions.
_WORTH_WORKERS = 1500
_FIRST, _BATCH = 3, 10
_SIGNS = "−×·°′’–√π⌀µ⁰¹²³⁴⁵⁶⁷⁸⁹⁻\u00a0"


@dataclass(frozen=True, eq=False)
class Press:
    """What laying out a copy needs. Its exam may have lost its papers and students, which come with each copy."""

    exam: Exam
    templates: Mapping[str, Template]
    pager: Pager

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuilt, (self.exam, self.pager)


def _rebuilt(exam: Exam, pager: Pager) -> Press:
    return Press(exam, exam.stored_templates(), pager)


LayOut = Callable[[Press, Copy], Booklet]
# Passes items through, and may show how far along they are.
Watch = Callable[[Sequence[Copy]], Iterable[Copy]]

_press: Press


def print_copies(
    path: Path,
    title: str,
    exam: Exam,
    templates: Mapping[str, Template],
    copies: Sequence[Copy],
    lay_out: LayOut,
    workers: int = 1,
    watch: Watch = iter,
) -> None:
    document = Document(path, title, exam.page_size)
    press = Press(msgspec.structs.replace(exam, papers=[], students=[]), templates, document.pager)
    for _, booklet in zip(watch(copies), _booklets(press, copies, lay_out, workers), strict=True):
        document.add_booklet(booklet)
    document.save()


def _booklets(press: Press, copies: Sequence[Copy], lay_out: LayOut, workers: int) -> Iterator[Booklet]:
    """Letters get their codes here, in order. So a worker hands back any copy that has a letter new to it."""
    first = len(copies) if len(copies) * len(press.exam.slots) < _WORTH_WORKERS else _FIRST
    yield from (lay_out(press, copy) for copy in copies[:first])
    if not (rest := copies[first:]):
        return
    _learn_likely_letters(press, rest)
    if workers < 2:
        yield from (lay_out(press, copy) for copy in rest)
        return
    batches = [rest[start : start + _BATCH] for start in range(0, len(rest), _BATCH)]
    frozen = replace(press, pager=replace(press.pager, encoder=Encoder(dict(press.pager.encoder.codes))))
    with pool(min(workers, len(batches)), _start, frozen) as others:
        for batch, done in zip(batches, others.map(_work, [lay_out] * len(batches), batches), strict=True):
            yield from (booklet or lay_out(press, copy) for copy, booklet in zip(batch, done, strict=True))


def _learn_likely_letters(press: Press, copies: Sequence[Copy]) -> None:
    texts = [source.text for source in press.exam.templates.values()]
    texts += [student.name + student.roll for _, student in copies if student]
    greek = "".join(map(chr, range(ord("α"), ord("ω") + 1)))
    wanted = runs("".join(sorted(set("".join([_SIGNS, "ΔΣ≤≥ ", *texts])))), "plain")
    for face, text in [*wanted, *runs(f"{greek}ϕ ", "italic"), ("bold", " "), ("sans", " …")]:
        for letter in text:
            press.pager.encoder.code_of(face, letter)


def _start(press: Press) -> None:
    global _press
    _press = press


def _work(lay_out: LayOut, copies: Sequence[Copy]) -> list[Booklet | None]:
    done: list[Booklet | None] = []
    for copy in copies:
        try:
            done.append(lay_out(_press, copy))
        except UnknownLetterError:
            done.append(None)
    return done
