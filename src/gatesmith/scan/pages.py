"""The pages in a teacher's files and folders, each loaded only when its turn comes."""

import re
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image

from gatesmith.errors import GatesmithError

Grey = NDArray[np.uint8]

MAX_PIXELS = 120_000_000
MAX_PAGES = 20_000
_LONG_SIDE, _PDF_LONG_SIDE = 2400, 2200
_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")
_SUFFIXES = {".pdf", ".jpg", ".jpeg", ".jfif", ".png", ".tif", ".tiff", ".bmp", ".webp", ".heic", ".heif"}
_HEIC = (
    "This is a HEIC photo. Convert it to JPEG: open it in Windows Photos or macOS Preview and save a copy. "
    "An iPhone takes JPEGs with Settings, Camera, Formats, Most Compatible."
)
# PDFium cannot be used from two threads at once.
_PDFIUM = threading.Lock()
# `_checked` refuses what is too large, with a clearer message.
warnings.filterwarnings("ignore", category=Image.DecompressionBombWarning)


class PageError(GatesmithError):
    """One page cannot be read. The others go on."""


@dataclass(frozen=True)
class Page:
    """`fault` is set if its file could not even be opened."""

    file: Path
    index: int
    of: int
    is_pdf: bool = False
    fault: str = ""

    @property
    def place(self) -> str:
        return f"{self.file}, page {self.index + 1}" if self.of > 1 or self.is_pdf else str(self.file)


def files_in(paths: Iterable[Path], own: Path) -> list[Path]:
    """A folder is searched throughout, except for the exam's `own` files."""
    files = []
    for path in paths:
        if not path.exists():
            raise GatesmithError(f"{path}: there is no such file or folder. Check the name.")
        inside = [each for each in path.rglob("*") if each.suffix.lower() in _SUFFIXES and each.name[0] != "."]
        inside = [each for each in inside if each.is_file() and own.resolve() not in each.resolve().parents]
        if path.is_dir() and not inside:
            raise GatesmithError(f"{path} holds no scans. They may be PDF, TIFF, JPEG or PNG files.")
        files += sorted(inside, key=lambda each: re.sub(r"\d+", lambda n: n[0].zfill(12), str(each))) or [path]
    return list({file.resolve(): file for file in files}.values())


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except PageError:
        raise
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise PageError(_too_large()) from None
    except Exception as error:  # The decoders raise errors of many kinds on a damaged file.
        cause = (
            "It has a password." if "password" in str(error).lower() else "It is damaged, or is not a PDF or an image."
        )
        raise PageError(f"{getattr(error, 'strerror', None) or cause} Scan or save it again.") from None


def _too_large() -> str:
    return f"The image has over {MAX_PIXELS // 10**6} million pixels. Scan it at 300 dpi, or make it smaller."


def _checked(size: tuple[int, int]) -> None:
    if size[0] * size[1] > MAX_PIXELS:
        raise PageError(_too_large())


def pages_of(file: Path) -> list[Page]:
    try:
        with _refusing_damage(), file.open("rb") as opened:
            head = opened.read(1024)
            if head[4:8] == b"ftyp":
                raise PageError(_HEIC)
            if is_pdf := b"%PDF-" in head:
                with _PDFIUM, closing(pypdfium2.PdfDocument(file)) as document:
                    count = len(document)
            else:
                with Image.open(opened, formats=_FORMATS) as image:
                    count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
            if not 0 < count <= MAX_PAGES:
                raise PageError(f"It has {count:,} pages. A file may have from 1 to {MAX_PAGES:,}.")
    except PageError as error:
        return [Page(file, 0, 1, fault=str(error))]
    return [Page(file, index, count, is_pdf) for index in range(count)]


def load(page: Page) -> Grey:
    """In grey, with ink of any colour dark, and no larger than reading needs."""
    if page.fault:
        raise PageError(page.fault)
    with _refusing_damage():
        pixels = _from_pdf(page) if page.is_pdf else _from_image(page)
    grey: Grey = np.minimum(pixels[..., 0], pixels[..., 1]) if pixels.ndim == 3 else pixels
    if min(grey.shape) < 300:
        raise PageError("The image is too small to hold an answer sheet. Scan it at 200 dpi or more.")
    while max(grey.shape) >= 1.8 * _LONG_SIDE:
        grey = np.asarray(cv2.resize(grey, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA))
    return grey


def _from_pdf(page: Page) -> Grey:
    with _PDFIUM, closing(pypdfium2.PdfDocument(page.file)) as document:
        sheet = document[page.index]
        for image in sheet.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
            _checked(image.get_px_size())
        return np.array(sheet.render(scale=_PDF_LONG_SIDE / max(sheet.get_size()), rev_byteorder=True).to_numpy())


def _from_image(page: Page) -> Grey:
    with Image.open(page.file, formats=_FORMATS) as image:
        image.seek(page.index)
        _checked(image.size)
        shrink = max(1, max(image.size) / _LONG_SIDE)
        image.draft(None, (round(image.width / shrink), round(image.height / shrink)))
        if image.mode.startswith("I"):
            return np.asarray(np.asarray(image) // 257, np.uint8)
        if image.has_transparency_data:
            return np.asarray(Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")))
        return np.asarray(image.convert("L" if image.mode in ("1", "L") else "RGB"))
