"""Flow strips on to numbered pages, and write them with reportlab."""

import re
from collections.abc import Sequence
from pathlib import Path

from reportlab import rl_config
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfgen.canvas import Canvas

from gatesmith.content.drawing import GREY, INK
from gatesmith.exam.stored import PageSize
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.blocks import Strip
from gatesmith.render.pdf.boxes import UNSEEN, Box, Run, centred, colour_code, rule, text_box
from gatesmith.render.pdf.fonts import Face

_SIDE, _TOP, _BOTTOM = 54.0, 48.0, 58.0
_UNSAFE = re.compile(rb"[^ -~]|[()\\]")


def small_print(text: str, room: float = 1000, size: float = 7.5) -> Box:
    """Grey sans-serif text, cut short if it would not fit."""
    while (box := text_box(text, "sans", size, GREY)).width > room and len(text) > 2:
        text = text[: min(len(text) - 2, 200)] + "…"
    return box


class Document:
    """A PDF made of booklets, each of which numbers its own pages."""

    def __init__(self, path: Path, title: str, page_size: PageSize = "A4") -> None:
        self._size = A4 if page_size == "A4" else LETTER
        self.width = self._size[0] - 2 * _SIDE
        self._title = title
        plain = fonts.font("plain")
        registerFont(plain)
        self._canvas = Canvas(
            str(path), self._size, pageCompression=1, invariant=1, initialFontName=plain.fontName, lang="en"
        )
        self._canvas.setTitle(title)
        self._canvas.setCreator("gatesmith")
        self._canvas.setAuthor("")
        self._canvas.setSubject("")
        self._encoded: dict[tuple[Face, str], list[tuple[str, str]]] = {}
        self._booklets = 0

    def add(self, strips: Sequence[Strip], name: str = "", spare_page: str | None = None) -> None:
        """With a `spare_page` text, an odd count of pages is made even, so the next booklet starts a new sheet."""
        pages = _paginate(strips, self._size[1] - _TOP - _BOTTOM)
        if spare_page is not None and len(pages) % 2:
            pages.append(Box().put(centred(small_print(spare_page, size=9), self.width), 0, -12))
        self._booklets += 1
        for number, body in enumerate(pages, 1):
            if number == 1 and name:
                self._canvas.bookmarkPage(str(self._booklets))
                self._canvas.addOutlineEntry(name, str(self._booklets))
            place = small_print(f"{name}{'   ·   ' if name else ''}Page {number} of {len(pages)}")
            page = Box().put(body, _SIDE, self._size[1] - _TOP).put(rule(self.width, 0.3, GREY), _SIDE, 44)
            page.put(small_print(self._title, self.width - place.width - 20), _SIDE, 33)
            self.add_page(page.put(place, _SIDE + self.width - place.width, 33))

    def add_backdrop(self, name: str, page: Box) -> None:
        """Store once what many pages have in common."""
        self._canvas.beginForm(name)
        self._draw(page)
        self._canvas.endForm()

    def add_page(self, page: Box, backdrop: str = "") -> None:
        """The box's origin is the page's bottom left corner."""
        if backdrop:
            self._canvas.doForm(backdrop)
        self._draw(page)
        self._canvas.showPage()

    def save(self) -> None:
        # ASCII85 makes every stream a quarter larger, and reportlab has only this global switch for it.
        was, rl_config.useA85 = rl_config.useA85, 0
        try:
            self._canvas.save()
        finally:
            rl_config.useA85 = was

    def _draw(self, page: Box) -> None:
        """Write the operators directly: a reportlab text object costs several times as much for each run."""
        paths = [f"{colour_code(INK)} RG {colour_code(INK)} rg"]
        runs: list[tuple[float, float, Run]] = []

        def visit(box: Box, x: float, y: float) -> None:
            if box.path:
                paths.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm {box.path} Q")
            if box.run:
                runs.append((x, y, box.run))
            for dx, dy, child in box.children:
                visit(child, x + dx, y + dy)

        visit(page, 0, 0)
        text, font, colour = ["BT"], None, INK
        for x, y, run in runs:
            if run.colour != colour:
                colour = run.colour
                text.append("3 Tr" if colour == UNSEEN else f"0 Tr {colour_code(colour)} rg")
            text.append(f"1 0 0 1 {x:.2f} {y:.2f} Tm")
            for subset, literal in self._encode(run):
                if (subset, run.size) != font:
                    font = subset, run.size
                    text.append(f"{subset} {run.size:.2f} Tf")
                text.append(_standing_for(run.stands_for, literal) if run.stands_for else literal)
        self._canvas.addLiteral("\n".join([*paths, *text, "ET"]))

    def _encode(self, run: Run) -> list[tuple[str, str]]:
        if (run.face, run.text) not in self._encoded:
            if len(self._encoded) > 50_000:
                self._encoded.clear()
            font, document = fonts.font(run.face), self._canvas._doc  # type: ignore[attr-defined]
            self._encoded[run.face, run.text] = [
                (font.getSubsetInternalName(subset, document), f"({_UNSAFE.sub(_octal, codes).decode()})Tj")
                for subset, codes in font.splitString(run.text, document)
            ]
        return self._encoded[run.face, run.text]


def _standing_for(words: str, literal: str) -> str:
    return f"/Span <</ActualText <FEFF{words.encode('utf-16-be').hex()}>>> BDC {literal} EMC"


def _octal(match: re.Match[bytes]) -> bytes:
    return b"\\%03o" % match[0][0]


def _paginate(strips: Sequence[Strip], room: float) -> list[Box]:
    """Tied strips move to a new page together, unless they would not fit there either."""
    pages, used = [Box()], 0.0
    for at, strip in enumerate(strips):
        needed = strip.box.height
        if not at or not strips[at - 1].tied:
            end = next((each for each in range(at, len(strips)) if not strips[each].tied), len(strips) - 1)
            group = needed + sum(each.before + each.box.height for each in strips[at + 1 : end + 1])
            needed = group if group <= room else needed
        if used and used + strip.before + needed > room:
            pages.append(Box())
            used = 0.0
        used += (strip.before if used else 0) + strip.box.up
        pages[-1].put(strip.box, 0, -used)
        used += strip.box.down
    return pages
