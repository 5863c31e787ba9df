"""PNG and JPEG, decoded and written afresh, so that nothing but their pixels is passed on."""

from __future__ import annotations

import struct
from io import BytesIO
from typing import TYPE_CHECKING, NamedTuple

from gatesmith.content.artwork import Pixels
from gatesmith.drafting.pictures.limits import Budget, RefusedError

if TYPE_CHECKING:
    from PIL.Image import Image

_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"
# Over 300 dots to the inch at the largest size that a picture is printed.
_LONGEST_SIDE = 1800
_SCREEN_DPI = 96.0
# A progressive JPEG is decoded once for each scan, and cameras write about ten.
_MOST_SCANS = 200


class Raster(NamedTuple):
    """`size` is in the file's own pixels, each of which is `natural` points wide."""

    pixels: Pixels
    size: complex
    natural: float


def is_raster(data: bytes) -> bool:
    return data.startswith((_PNG, _JPEG))


def read_raster(data: bytes, budget: Budget) -> Raster:
    from PIL import Image, ImageOps, JpegImagePlugin, PngImagePlugin

    jpeg, written = data.startswith(_JPEG), BytesIO()
    try:
        # These read only the header, and unlike `Image.open` leave the limit on pixels to us.
        file = (JpegImagePlugin.JpegImageFile if jpeg else PngImagePlugin.PngImageFile)(BytesIO(data))
        budget.spend("pixels", file.width * file.height)
        if jpeg and data.count(b"\xff\xda") > _MOST_SCANS:
            raise ValueError
        dpi = float(file.info.get("dpi", (0,))[0])
        file.load()
        image = _plain(ImageOps.exif_transpose(file) or file)
        size = complex(*image.size)
        image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
        image.info = {}
        if jpeg:
            image.save(written, "JPEG", quality=90, subsampling=0)
        else:
            image.save(written, "PNG")
    except (OSError, SyntaxError, ValueError, EOFError, TypeError, IndexError, ZeroDivisionError, struct.error):
        raise RefusedError(f"holds a damaged {'JPEG' if jpeg else 'PNG'}. Export it again.") from None
    pixels = Pixels("jpeg" if jpeg else "png", written.getvalue(), *image.size)
    return Raster(pixels, size, 72 / (dpi if _SCREEN_DPI < dpi <= 1200 else _SCREEN_DPI))


def _plain(image: Image) -> Image:
    """In grey, RGB or RGBA, at eight bits."""
    if image.mode.startswith("I"):
        # Pillow would clip sixteen bits to white rather than scale them.
        image = image.convert("I").point(lambda level: level / 257).convert("L")
        image.info = {}
    if image.has_transparency_data:
        image = image.convert("RGBA")
        if image.getchannel("A").getextrema() != (255, 255):
            return image
    return image.convert("L" if image.mode in ("1", "L") else "RGB")
