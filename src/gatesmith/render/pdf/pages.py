"""Flow strips on to numbered pages. Nothing here needs the PDF file, so several processes can do it at once."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportlab.lib.pagesizes import A4, LETTER

from gatesmith.content.drawing import GREY
from gatesmith.exam.stored import PageSize
from gatesmith.render.pdf.blocks import Strip
from gatesmith.render.pdf.boxes import Box, centred, rule, small_print
from gatesmith.render.pdf.forms import Stored
from gatesmith.render.pdf.streams import Encoder

_SIDE, _TOP, _BOTTOM = 54.0, 48.0, 58.0


class Booklet(NamedTuple):
    """Pages that are numbered together, as compressed operators. `name` goes in the PDF's outline.

    `forms` are the pictures that the pages show. They travel with the pages, since a worker cannot write to the file.
    """

    name: str
    pages: list[bytes]
    forms: tuple[Stored, ...] = ()


@dataclass(frozen=True)
class Pager:
    """What it lays out is printed smaller by `scale`, so a page holds more."""

    title: str
    page_size: PageSize
    encoder: Encoder
    scale: float = 1

    @property
    def size(self) -> tuple[float, float]:
        width, height = A4 if self.page_size == "A4" else LETTER
        return width / self.scale, height / self.scale

    @property
    def width(self) -> float:
        return self.size[0] - 2 * _SIDE

    def page_numbers(self, strips: Sequence[Strip]) -> list[int]:
        """The page on which each strip would fall."""
        bodies = _paginate(strips, self.size[1] - _TOP - _BOTTOM)
        return [number for number, body in enumerate(bodies, 1) for _ in body.children]

    def booklet(self, strips: Sequence[Strip], name: str = "", spare_page: str | None = None) -> Booklet:
        """With a `spare_page` text, an odd count of pages is made even, so the next booklet starts a new sheet."""
        width, height = self.width, self.size[1]
        bodies, pages = _paginate(strips, height - _TOP - _BOTTOM), []
        forms: dict[str, Stored] = {}
        if spare_page is not None and len(bodies) % 2:
            bodies.append(Box().put(centred(small_print(spare_page, size=9), width), 0, -12))
        for number, body in enumerate(bodies, 1):
            place = small_print(f"{name}{'   ·   ' if name else ''}Page {number} of {len(bodies)}")
            foot = [
                (_SIDE, 44.0, rule(width, 0.3, GREY)),
                (_SIDE, 33, small_print(self.title, width - place.width - 20)),
            ]
            page = Box(children=[(_SIDE, height - _TOP, body), *foot, (_SIDE + width - place.width, 33, place)])
            stream = self.encoder.stream(page, forms)
            stream = stream if self.scale == 1 else f"q {self.scale} 0 0 {self.scale} 0 0 cm\n{stream}\nQ"
            pages.append(zlib.compress(stream.encode(), 3))
        return Booklet(name, pages, tuple(forms.values()))


def _paginate(strips: Sequence[Strip], room: float) -> list[Box]:
    """Tied strips move to a new page together, unless they would not fit there either."""
    pages, used = [Box()], 0.0
    for at, strip in enumerate(strips):
        box = strip.box
        needed = box.up + box.down
        if strip.tied and (not at or not strips[at - 1].tied):
            group, end = needed, at
            while strips[end].tied and end + 1 < len(strips):
                end += 1
                group += strips[end].before + strips[end].box.up + strips[end].box.down
            needed = group if group <= room else needed
        if used and used + strip.before + needed > room:
            pages.append(Box())
            used = 0.0
        used += (strip.before if used else 0) + box.up
        pages[-1].children.append((strip.indent, -used, box))
        used += box.down
    return pages
