"""Read a sheet's QR code, even if it is blurred or a pen has crossed it."""

from collections.abc import Iterator
from itertools import product

import cv2
import numpy as np
import zxingcpp

from gatesmith.exam.codes import Code, read_code
from gatesmith.scan.pages import Grey

# One of the three squares by which a decoder finds the code, with its white margin. 1 is black.
_FINDER = np.pad(np.pad(np.pad(np.ones((3, 3)), 1), 1, constant_values=1), (0, 1))
_WIDTHS = (25, 29, 33)


def find_code(patch: Grey, side: int, image: Grey) -> Code | None:
    """The code should be `side` pixels wide, in the middle of the flattened `patch`."""
    for attempt in _attempts(patch, side, image):
        for barcode in zxingcpp.read_barcodes(attempt, zxingcpp.BarcodeFormat.QRCode):  # type: ignore[arg-type]
            if code := read_code(barcode.text):
                return code
    return None


def _attempts(patch: Grey, side: int, image: Grey) -> Iterator[cv2.typing.MatLike]:
    yield patch
    larger = cv2.resize(patch, None, fx=2, fy=2, interpolation=cv2.INTER_CUBIC)
    for amount in (1, 2.5):
        yield cv2.addWeighted(larger, 1 + amount, cv2.GaussianBlur(larger, (0, 0), 5), -amount, 0)
    for width in _WIDTHS:
        yield _redrawn(patch, side, width)
    yield image


def _redrawn(patch: Grey, side: int, width: int) -> cv2.typing.MatLike:
    """The code's own error correction mends its data, but not its three squares. So those are drawn afresh."""
    squares = np.full((width, width), np.nan)
    squares[:8, :8], squares[:8, -8:], squares[-8:, :8] = _FINDER, _FINDER[:, ::-1], _FINDER[::-1]
    known, steps = ~np.isnan(squares), ((np.arange(width) + 0.5 - width / 2) * side / width).round().astype(int)
    middle = np.array(patch.shape) // 2
    samples = (
        1 - patch[np.ix_(middle[0] + down + steps, middle[1] + across + steps)] / 255
        for down, across in product(range(-12, 13), repeat=2)
    )
    cells = min(samples, key=lambda each: np.abs(each - squares)[known].sum())
    white = np.pad(np.where(known, squares, cells) < 0.5, 4, constant_values=True)
    return cv2.resize(white.astype(np.uint8) * 255, None, fx=4, fy=4, interpolation=cv2.INTER_NEAREST)
