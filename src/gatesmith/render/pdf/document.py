"""The PDF file. reportlab embeds the fonts and writes it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from reportlab import rl_config
from reportlab.pdfbase import pdfdoc
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfgen.canvas import Canvas

from gatesmith.exam.stored import PageSize
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.blocks import Strip
from gatesmith.render.pdf.boxes import Box
from gatesmith.render.pdf.fonts import Face
from gatesmith.render.pdf.forms import Stored
from gatesmith.render.pdf.pages import Booklet, Pager
from gatesmith.render.pdf.streams import Encoder


class _Page(pdfdoc.PDFPage):
    """A page that is already compressed. reportlab's own takes longer to write than ours does to lay out."""

    def __init__(self, stream: bytes, shared: bytes) -> None:
        self.data, self.shared = stream, shared

    def format(self, document: Any) -> bytes:
        contents = document.Reference(_Stream(self.data)).format(document)
        parent = document.Reference(document.Pages).format(document)
        return b"<</Type/Page/Parent %b/Contents %b%b>>" % (parent, contents, self.shared)


class _Stream(pdfdoc.PDFObject):
    def __init__(self, data: bytes, entries: bytes = b"/Filter/FlateDecode") -> None:
        self.data, self.entries = data, entries

    def format(self, _: Any) -> bytes:
        return b"<<%b/Length %d>>\nstream\n%b\nendstream" % (self.entries, len(self.data), self.data)


class Document:
    """A PDF made of booklets, each of which numbers its own pages."""

    def __init__(self, path: Path, title: str, page_size: PageSize = "A4") -> None:
        self.pager = Pager(title, page_size, Encoder({}, self._learn))
        self.width = self.pager.width
        plain = fonts.font("plain")
        registerFont(plain)
        self._canvas = Canvas(
            str(path), self.pager.size, pageCompression=1, invariant=1, initialFontName=plain.fontName, lang="en"
        )
        self._canvas.setTitle(title)
        self._canvas.setCreator("gatesmith")
        self._canvas.setAuthor("")
        self._canvas.setSubject("")
        self._file = self._canvas._doc  # type: ignore[attr-defined]
        self._references: dict[str, bytes] = {}

    def add(self, strips: Sequence[Strip], name: str = "", spare_page: str | None = None) -> None:
        self.add_booklet(self.pager.booklet(strips, name, spare_page))

    def add_booklet(self, booklet: Booklet) -> None:
        if booklet.name:
            key = str(self._file.pageCounter)
            self._canvas.bookmarkPage(key)
            self._canvas.addOutlineEntry(booklet.name, key)
        font_list = pdfdoc.PDFObjectReference(pdfdoc.BasicFonts).format(self._file)
        forms = b"".join(b"/%b %b" % (form.name.encode(), self._reference(form)) for form in booklet.forms)
        pictures = forms and b"/XObject<<%b>>" % forms
        shared = b"/MediaBox[0 0 %.4f %.4f]/Resources<</Font %b%b>>" % (*self.pager.size, font_list, pictures)
        for stream in booklet.pages:
            self._file.addPage(_Page(stream, shared))

    def add_backdrop(self, name: str, page: Box) -> None:
        """Store once what many pages have in common."""
        self._canvas.beginForm(name)
        self._canvas.addLiteral(self.pager.encoder.stream(page))
        self._canvas.endForm()

    def add_page(self, page: Box, backdrop: str = "") -> None:
        """The box's origin is the page's bottom left corner."""
        if backdrop:
            self._canvas.doForm(backdrop)
        self._canvas.addLiteral(self.pager.encoder.stream(page))
        self._canvas.showPage()

    def save(self) -> None:
        # ASCII85 makes every stream a quarter larger, and reportlab has only this global switch for it.
        was, rl_config.useA85 = rl_config.useA85, 0
        try:
            self._canvas.save()
        finally:
            rl_config.useA85 = was

    def _reference(self, stored: Stored) -> bytes:
        """Write an object the first time that it is wanted."""
        if stored.name not in self._references:
            entries = stored.entries.encode() % tuple(map(self._reference, stored.needs))
            self._references[stored.name] = self._file.Reference(_Stream(stored.data, entries)).format(self._file)
            # Transparency came with PDF 1.4.
            self._file.ensureMinPdfVersion("transparency")
        return self._references[stored.name]

    def _learn(self, face: Face, letter: str) -> tuple[str, int]:
        font = fonts.font(face)
        ((subset, code),) = font.splitString(letter, self._file)
        return font.getSubsetInternalName(subset, self._file), code[0]
