"""Read one page, and make the pictures by which a teacher checks it."""

from collections.abc import Sequence
from pathlib import Path

import cv2
import numpy as np

from gatesmith.exam.codes import copy_code, exam_code
from gatesmith.exam.layout import Field
from gatesmith.exam.stored import Exam
from gatesmith.files.output import file_names
from gatesmith.scan.bubbles import Column, measure
from gatesmith.scan.judging import Hand, counted_marks, hand_of, read_field
from gatesmith.scan.locating import SCALE, Flat, flatten
from gatesmith.scan.pages import Page, PageError, load
from gatesmith.scan.record import Reading, ScannedPage

_GREEN, _RED = (40, 140, 20), (30, 30, 220)


class Reader:
    """Crops go to `folder/crops`. With `annotate`, whole pages go to `folder/sheets`. Threads may share it."""

    def __init__(self, exam: Exam, folder: Path, annotate: bool) -> None:
        self._layout, self._code, self._folder, self._annotate = exam.layout, exam_code(exam), folder, annotate
        copies = exam.copies()
        names = file_names(student.roll if student else paper.id for paper, student in copies)
        self._names = dict(zip(map(copy_code, copies), names, strict=True))
        for name in ("crops", "sheets")[: 1 + annotate]:
            (folder / name).mkdir()

    def read(self, page: Page, serial: int) -> ScannedPage:
        flat, code = flatten(load(page), self._layout, self._code)
        if code.copy not in self._names or not 0 < code.page <= len(self._layout.pages):
            raise PageError("The sheet is for a student or a paper that this exam does not have.")
        fields = self._layout.pages[code.page - 1]
        measured = measure(flat, self._layout, fields)
        hand = hand_of(measured)
        readings = {
            field.label: read_field(field.type, columns, hand) for field, columns in zip(fields, measured, strict=True)
        }
        for field in fields:
            if readings[field.label].doubt:
                readings[field.label].crop = name = f"{serial}-{field.label}.png"
                (self._folder / "crops" / name).write_bytes(_crop(flat, field))
        if self._annotate:
            name = f"{self._names[code.copy]}-page{code.page}-scan{serial}.jpg"
            (self._folder / "sheets" / name).write_bytes(_annotated(flat, fields, measured, hand, readings))
        return ScannedPage(page.place, code.copy, code.page, readings)


def _corners(flat: Flat, field: Field, margin: float) -> list[list[int]]:
    frame = np.array(field.frame, np.float32).reshape(2, 2) + np.array([[-margin], [margin]], np.float32)
    corners: list[list[int]] = flat.where(frame).round().astype(int).clip(0).tolist()
    return corners


def _crop(flat: Flat, field: Field) -> bytes:
    (left, top), (right, bottom) = _corners(flat, field, 1.5)
    grey = (255 * (1 - flat.dark[top:bottom, left:right].clip(0, 1))).astype(np.uint8)
    return cv2.imencode(".png", cv2.resize(grey, None, fx=1.3, fy=1.3, interpolation=cv2.INTER_CUBIC))[1].tobytes()


def _annotated(
    flat: Flat, fields: Sequence[Field], measured: Sequence[Sequence[Column]], hand: Hand, readings: dict[str, Reading]
) -> bytes:
    """A ring round each bubble that counted, the answer beside it, and a red frame round each doubt."""
    picture = cv2.cvtColor(flat.picture(), cv2.COLOR_GRAY2BGR)
    for field, columns in zip(fields, measured, strict=True):
        reading, (start, end) = readings[field.label], _corners(flat, field, 0.3)
        colour = _RED if reading.doubt else _GREEN
        for bubble in (each for column in columns for each in counted_marks(column, hand)[0]):
            cv2.circle(picture, [round(each) for each in bubble.at], round(2.3 * SCALE), colour, 2, cv2.LINE_AA)
        if reading.doubt:
            cv2.rectangle(picture, start, end, colour, 2)
        if len(columns) > 1:
            place = start[0] + 9 * SCALE, start[1] + 3 * SCALE
            for shade, weight in (((255, 255, 255), 6), (colour, 2)):
                cv2.putText(picture, reading.text, place, cv2.FONT_HERSHEY_SIMPLEX, 0.55, shade, weight, cv2.LINE_AA)
    return cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, 80])[1].tobytes()
