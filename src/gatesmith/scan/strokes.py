"""The shape of what a student drew: a cross that cancels, a slip of the pen, a tick, or writing in a box."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from gatesmith.exam.layout import Layout
from gatesmith.scan.locating import SCALE, Flat, Floats

# A patch reaches this many pixels from its centre. X, Y and R are its pixels' places in millimetres.
REACH = 21
X, Y = np.meshgrid(*[np.arange(-REACH, REACH + 1, dtype=np.float32) / SCALE] * 2)
R, _ANGLE = np.hypot(X, Y), np.degrees(np.arctan2(Y, X)) % 360
QUARTERS = [side == _ANGLE // 90 for side in range(4)]
_CORNERS = (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)
_RAYS = np.outer(np.exp(1j * np.radians(np.arange(0, 360, 3))), np.arange(2.2, 9, 0.2)) * SCALE
_INKED = 0.16
_BROADER_THAN_A_NIB = cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (7, 7))


@dataclass(frozen=True)
class Shape:
    """`arms` are the corners into which strokes run out, as those of a cross do.

    `bent` is how far the ink strays from a straight line, in mm. `on_line` is set if it goes on further than a tick
    would, and `broad` if it was shaded in and not drawn with one stroke.
    """

    arms: frozenset[complex] = frozenset()
    bent: float = 0
    on_line: bool = False
    broad: bool = False


class Strokes:
    """The page with its printed rings, boxes and anchors wiped."""

    def __init__(self, flat: Flat, layout: Layout, bubbles: Floats, boxes: Sequence[tuple[float, float]]) -> None:
        self._layout, self._dark = layout, flat.dark
        printed = np.zeros(flat.dark.shape, np.uint8)
        for centre in (bubbles * 4).round().astype(int).tolist():
            cv2.circle(printed, centre, round(4 * layout.radius * SCALE), (1,), SCALE - 1, shift=2)
        corners = np.array([(each.real, each.imag) for each in _CORNERS], np.float32) / 2
        for centres, size in ((boxes, layout.box_size), (layout.anchors, (layout.anchor_size,) * 2)):
            outlines = np.array(centres, np.float32).reshape(-1, 1, 2) + corners * np.array(size, np.float32)
            for outline in (
                flat.where(outlines.reshape(-1, 2).astype(np.float32)).round().astype(np.int32).reshape(-1, 4, 2)
            ):
                cv2.polylines(printed, [outline], True, (1,), SCALE)
        self._ink = flat.dark * (printed == 0)
        # Printed digits are as dark as pencil in black and white, so a line is traced only between the bubbles.
        for centre in bubbles.round().astype(int).tolist():
            cv2.circle(printed, centre, SCALE, (1,), cv2.FILLED)
        self._printed, self._widened = (
            printed,
            cv2.dilate(flat.dark, cv2.getStructuringElement(cv2.MORPH_CROSS, (3, 3))),
        )

    def shape(self, at: tuple[float, float], excess: Floats, peak: float) -> Shape:
        """`excess` is the bubble's patch less the print."""
        radius, least = self._layout.radius, max(_INKED, 0.3 * peak)
        inked = cv2.getRectSubPix(self._ink, R.shape, at) > least
        tips = inked & (radius + 0.8 < R) & (radius + 1.5 > R) & (np.abs(_ANGLE % 90 - 45) < 22)
        arms = frozenset(corner for corner, side in zip(_CORNERS, QUARTERS, strict=True) if (tips & side).sum() >= 4)
        if inked[(radius + 0.5 < R) & (radius + 0.9 > R)].mean() > 0.6:
            # A blot reaches the corners too, but it is no cross.
            arms = frozenset(list(arms)[:2])
        elif len(arms) == 2 and sum(arms) != 0:
            # Two arms on one side are a slip that grazes the bubble, if it runs on from there.
            grazed = (complex(X[tips & side].mean(), Y[tips & side].mean()) for side in QUARTERS if (tips & side).any())
            arms = frozenset() if any(self._runs_on(complex(*at) + tip * SCALE, least) for tip in grazed) else arms
        own = (excess > least) & (radius - 0.2 > R)
        if own.sum() < 4:
            return Shape(arms)
        bent = np.sqrt(max(np.linalg.eigvalsh(np.cov(X[own], Y[own]))[0], 0))
        middle = complex(*at) + complex(X[own].mean(), Y[own].mean()) * SCALE
        shaded = (cv2.getRectSubPix(self._dark, R.shape, at) > 0.72 * peak) & (radius + 0.3 > R)
        broad = cv2.erode(shaded.astype(np.uint8), _BROADER_THAN_A_NIB).any()
        return Shape(arms, float(bent), self._runs_on(middle, max(_INKED, 0.45 * peak)), bool(broad))

    def is_circled(self, at: tuple[float, float]) -> bool:
        around = (cv2.getRectSubPix(self._ink, R.shape, at) > 0.25) & (self._layout.radius + 0.4 < R) & (R < 3.4)
        return len(np.unique(_ANGLE[around] // 30)) >= 10

    def is_written(self, at: tuple[float, float]) -> bool:
        size = [round((each - 1.9) * SCALE) for each in self._layout.box_size]
        down, across = np.nonzero(cv2.getRectSubPix(self._ink, size, at) > 0.22)
        middle = complex(*at) - complex(*size) / 2 + (complex(across.mean(), down.mean()) if len(down) else 0)
        return len(down) > 0.45 * SCALE**2 and not self._runs_on(middle, 0.22)

    def _runs_on(self, start: complex, least: float) -> bool:
        """Whether ink lies unbroken along some ray from a point, allowing for a slight curve."""
        height, width = self._dark.shape
        rays = start + _RAYS
        down, across = (
            rays.imag.round().astype(int).clip(0, height - 1),
            rays.real.round().astype(int).clip(0, width - 1),
        )
        inked, open_paper = self._widened[down, across] > least, self._printed[down, across] == 0
        traced = (inked & open_paper).sum(axis=1) >= np.maximum(0.95 * open_paper.sum(axis=1), 5)
        return bool((traced & (inked.mean(axis=1) >= 0.95)).any())


def crosses_beside(at: complex, shapes: dict[complex, Shape]) -> list[complex]:
    """The offsets of the whole crosses on the neighbours of a bubble."""
    return [other - at for other, shape in shapes.items() if len(shape.arms) == 4 and 0 < abs(other - at) < 7 * SCALE]


def own_arms(arms: frozenset[complex], crosses: Sequence[complex]) -> int:
    """How many arms a bubble has, less those that it shares with a cross beside it."""
    shared = {corner for corner in arms for offset in crosses if abs(corner * 2.2 * SCALE - offset) < 3.6 * SCALE}
    return 4 if len(arms) == 4 else len(arms - shared)
