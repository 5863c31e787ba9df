"""A picture that has been read once, and makes a drawing for each paper."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from hashlib import blake2b

from gatesmith.content.artwork import Artwork, Bitmap, Placing
from gatesmith.content.drawing import LARGEST_PICTURE, Drawing
from gatesmith.content.inline import Node
from gatesmith.drafting.pictures.captions import Caption
from gatesmith.drafting.pictures.limits import MOST_BYTES, Budget, RefusedError, too_heavy
from gatesmith.drafting.pictures.rasters import is_raster, read_raster
from gatesmith.errors import GatesmithError


@dataclass(frozen=True)
class Picture:
    """`texts` are its strings that hold `{{`. `faults` say what will not look as it does in the file.

    `natural` is the points to each of the artwork's units, when no width is asked for.
    """

    artwork: Artwork
    natural: float
    captions: tuple[Caption, ...] = ()
    texts: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()

    def drawing(self, says: str, width: float | None, fill: Callable[[str], Node]) -> Drawing:
        """`fill` typesets each of `texts`. `width` is in points, and is reduced if the picture would not fit."""
        size = self.artwork.size
        wanted = width / size.real if width and width > 0 else self.natural
        scale = min(wanted, LARGEST_PICTURE.real / size.real, LARGEST_PICTURE.imag / size.imag)
        filled = {text: fill(text) for text in self.texts}
        return Drawing((), tuple(caption.label(filled) for caption in self.captions), says, self.artwork, scale)


@lru_cache(maxsize=32)
def read_picture(name: str, data: bytes) -> Picture:
    """`name` is only for messages: the kind of picture is told from its content."""
    if len(data) > MOST_BYTES:
        raise GatesmithError(too_heavy(name, len(data)))
    key = blake2b(data, digest_size=8).hexdigest()
    try:
        return _raster(key, data) if is_raster(data) else _vector(name, key, data)
    except RefusedError as refusal:
        raise GatesmithError(f"The picture {name} {refusal}") from None


def _raster(key: str, data: bytes) -> Picture:
    pixels, size, natural = read_raster(data, Budget())
    return Picture(Artwork(key, (Bitmap(pixels, Placing(size.real, size.imag * 1j)),), 0j, size), natural)


def _vector(name: str, key: str, data: bytes) -> Picture:
    from gatesmith.drafting.pictures.svg.page import read_svg

    artwork, natural, captions, faults = read_svg(key, data)
    texts = dict.fromkeys(text for caption in captions for text in caption.texts)
    return Picture(artwork, natural, captions, tuple(texts), tuple(f"The picture {name} {each}" for each in faults))
