"""Fill in answer sheets as a neat student would, and skew them as a scanner would. The demo reads these back."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw

from gatesmith.exam.layout import Field, Layout

_DPI, _PEN = 200, 45
_PIXELS = _DPI / 25.4


def write_filled_sheets(path: Path, blank: Path, layout: Layout, answers: Sequence[Sequence[str]]) -> None:
    """Each student has one page, and an answer to each of its fields."""
    pages = []
    with closing(pypdfium2.PdfDocument(blank)) as document:
        for at, row in enumerate(answers):
            page = document[at].render(scale=_DPI / 72).to_pil().convert("L")
            for field, answer in zip(layout.pages[0], row, strict=True):
                _fill(ImageDraw.Draw(page), field, answer, layout.radius)
            pages.append(
                page.rotate(at % 5 * 0.6 - 1.2 + 180 * (at % 4 == 3), Image.Resampling.BILINEAR, fillcolor=255)
            )
    pages[0].save(path, "PDF", save_all=True, append_images=pages[1:], resolution=_DPI, title="Simulated scans")


def _fill(pen: ImageDraw.ImageDraw, field: Field, answer: str, radius: float) -> None:
    columns = [answer] if field.type != "NAT" else [*answer] if answer.startswith("-") else ["", *answer]
    for group, symbols in zip(field.groups, columns, strict=False):
        for symbol, (x, y) in zip(group.symbols, group.centres(), strict=True):
            if symbol in symbols:
                pen.ellipse([each * _PIXELS for each in (x - radius, y - radius, x + radius, y + radius)], _PEN)
        if group.box:
            pen.text((group.box[0] * _PIXELS, group.box[1] * _PIXELS), symbols, _PEN, anchor="mm", font_size=32)
