"""Find a sheet in an image, lay it flat, even out its light, and read its code."""

import math
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from gatesmith.exam.codes import Code
from gatesmith.exam.layout import Layout
from gatesmith.scan.pages import Grey, PageError
from gatesmith.scan.qr import find_code

Floats = NDArray[np.float32]

# Pixels to a millimetre of the flattened page.
SCALE = 6
_LEAST_DETAIL = 3.2
_ANCHOR_REACH, _ANCHOR_SLACK = 7, 0.55
_RETAKE = "Scan it again, or photograph the whole sheet from straight above."


@dataclass(frozen=True)
class Flat:
    """The page at `SCALE`. `dark` is 0 for paper and 1 for black. `bend` is fitted to the `anchors` seen."""

    dark: Floats
    bend: Floats
    anchors: Floats

    def where(self, points: Floats) -> Floats:
        """The pixels at which points of the layout lie."""
        found: Floats = (points + _terms(points) @ self.bend) * SCALE - 0.5
        return found

    def picture(self) -> Grey:
        return np.asarray(255 * (1 - self.dark.clip(0, 1)), np.uint8)


def flatten(image: Grey, layout: Layout, exam_code: str) -> tuple[Flat, Code]:
    to_image = _find_markers(image, layout)
    middle = np.array([[(0, 0), (1, 0), (0, 1)]], np.float32) + np.array(layout.size, np.float32) / 2
    origin, *steps = cv2.perspectiveTransform(middle, to_image)[0]
    detail = min(float(np.hypot(*(step - origin))) for step in steps)
    if detail < _LEAST_DETAIL:
        raise PageError("The sheet is too small in this image. Scan it at 200 dpi, or photograph it from closer.")
    if detail > 1.25 * SCALE:
        # Without this, shrinking would skip over thin lines.
        image = np.asarray(cv2.GaussianBlur(image, (0, 0), 0.35 * detail / SCALE))
    from_pixels = np.array([[1, 0, 0.5], [0, 1, 0.5], [0, 0, SCALE]]) / SCALE
    size = round(layout.size[0] * SCALE), round(layout.size[1] * SCALE)
    page = cv2.warpPerspective(
        image,
        to_image @ from_pixels,
        size,
        flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
        borderMode=cv2.BORDER_REPLICATE,
    )
    dark = _darkness(np.asarray(page))
    code = _read_code(dark, image, layout)
    if code.exam != exam_code:
        raise PageError("The sheet belongs to another exam.")
    return _unbent(dark, layout), code


def _find_markers(image: Grey, layout: Layout) -> NDArray[np.float64]:
    """The homography from the layout to the image. Any three of the six markers that are not in line will do."""
    cells = [np.array(list(marker.cells), np.uint8).reshape(4, 4) for marker in layout.markers]
    dictionary = cv2.aruco.Dictionary(
        np.concatenate([cv2.aruco.Dictionary.getByteListFromBits(each) for each in cells]), 4, 2
    )
    best: list[tuple[int, Floats]] = []
    for long_side, windows in ((1300, (23, 23)), (2200, (13, 53))):
        shrink = min(1.0, long_side / max(image.shape))
        small = cv2.resize(image, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
        settings = cv2.aruco.DetectorParameters()
        settings.adaptiveThreshWinSizeMin, settings.adaptiveThreshWinSizeMax = windows
        settings.adaptiveThreshWinSizeStep, settings.maxMarkerPerimeterRate = 20, 0.3
        settings.minMarkerPerimeterRate, settings.polygonalApproxAccuracyRate = 0.04, 0.05
        corners, ids, _ = cv2.aruco.ArucoDetector(dictionary, settings).detectMarkers(small)
        found = [(int(id), (each[0] + 0.5) / shrink - 0.5) for id, each in zip(np.ravel(ids), corners, strict=False)]
        best = max(best, found, key=len)
        if len(best) >= 5:
            break
    if len(best) > 9:
        raise PageError("There is more than one sheet in this image. Take one at a time.")
    if len(best) >= 3:
        square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
        planned = np.concatenate([square * (m := layout.markers[id]).size + (m.x, m.y) for id, _ in best])
        seen = np.concatenate([each for _, each in best])
        matrix, fitting = cv2.findHomography(planned, seen, cv2.RANSAC, max(image.shape) / 50)
        used = planned[fitting.ravel() > 0] if matrix is not None else planned[:0]
        if len(used) >= 12 and np.ptp(used, axis=0).min() > 50:
            return np.asarray(matrix, np.float64)
    if best:
        raise PageError(f"Too few of the sheet's corner marks can be seen. {_RETAKE}")
    raise PageError("The page is blank." if image[::4, ::4].std() < 6 else "There is no answer sheet in it.")


def _darkness(page: Grey) -> Floats:
    """Closing wipes out whatever is smaller than a few bubbles, which leaves the paper with its shadows."""
    small = cv2.blur(cv2.resize(page, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA), (2, 2))
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((25, 25), np.uint8))
    paper = cv2.resize(cv2.blur(paper, (3, 3)), page.shape[::-1]).astype(np.float32)
    dark = np.asarray(1 - page / np.maximum(paper, 8), np.float32)
    sample = dark[::5, ::5]
    white, black = np.quantile(sample, (0.4, 0.995))
    return (dark - np.float32(white)) / np.float32(max(black - white, 0.3))


def _read_code(dark: Floats, image: Grey, layout: Layout) -> Code:
    x, y, size = (round(each * SCALE) for each in layout.code)
    patch = (255 * (1 - dark[max(y - 50, 0) : y + size + 50, x - 50 : x + size + 50].clip(0, 1))).astype(np.uint8)
    if code := find_code(patch, size, image):
        return code
    raise PageError(f"The sheet's QR code cannot be read. {_RETAKE}")


def _terms(points: Floats) -> Floats:
    """The terms of a polynomial of the fourth degree over the page."""
    x, y = (points[:, 0] - 105) / 105, (points[:, 1] - 145) / 145
    return np.stack([x ** (degree - up) * y**up for degree in range(5) for up in range(degree + 1)], axis=1)


def _unbent(dark: Floats, layout: Layout) -> Flat:
    """Find each anchor near its place, and fit a smooth bend to those that agree with one another."""
    side, margin, reach = round(layout.anchor_size * SCALE), 7, _ANCHOR_REACH * SCALE
    wanted = cv2.GaussianBlur(np.pad(np.ones((side, side), np.float32), margin), (0, 0), 1.2)
    half, seen = len(wanted) // 2, []
    for x, y in layout.anchors:
        window = cv2.getRectSubPix(dark, (2 * (reach + half) + 1,) * 2, (x * SCALE - 0.5, y * SCALE - 0.5))
        misfit, _, (across, down), _ = cv2.minMaxLoc(cv2.matchTemplate(window, wanted, cv2.TM_SQDIFF))
        if misfit < 0.3 * side**2:
            seen.append((x, y, (across - reach) / SCALE, (down - reach) / SCALE))
    table = np.array(seen, np.float32).reshape(-1, 4)
    # Higher terms are held back, so that the bend stays gentle where anchors are missing.
    stiffness = np.diag([0.0004 * math.isqrt(2 * at) ** 2 for at in range(15)])
    while len(table) >= len(layout.anchors) / 2:
        terms = _terms(table[:, :2])
        solver = np.linalg.solve(terms.T @ terms + stiffness, terms.T)
        bend = solver @ table[:, 2:]
        errors = np.hypot(*(terms @ bend - table[:, 2:]).T)
        if errors.max() <= _ANCHOR_SLACK:
            return Flat(dark, bend.astype(np.float32), table[:, :2])
        # An anchor at the edge pulls the fit towards itself, which this allows for.
        table = np.delete(table, np.argmax(errors / np.sqrt(1.01 - np.diag(terms @ solver))), axis=0)
    raise PageError(f"The sheet is too bent, blurred or covered. Flatten it. {_RETAKE}")
