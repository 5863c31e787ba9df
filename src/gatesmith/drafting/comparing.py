"""Shrink drawings to stand side by side, and tell whether two of them differ to the eye."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from msgspec.structs import replace
from numpy.typing import NDArray

from gatesmith.content.drawing import Drawing, Label

_ROOM = 165 + 125j
# In points: about 2 mm, which shows on a photocopy.
_VISIBLE = 6.0

Ink = NDArray[np.complex128]


def _extent(drawing: Drawing) -> tuple[complex, complex]:
    points = np.array([point for stroke in drawing.strokes for point in stroke.points] or [0j], np.complex128)
    return complex(points.real.min(), points.imag.min()), complex(np.ptp(points.real), np.ptp(points.imag))


def shrink_of(drawings: Sequence[Drawing]) -> float:
    """One scale for all, so that none stands out by its size."""
    sizes = [_extent(each)[1] for each in drawings]
    return min(1.0, *(min(_ROOM.real / (size.real or 1), _ROOM.imag / (size.imag or 1)) for size in sizes))


def shrunk(drawing: Drawing, scale: float) -> Drawing:
    """Labels and pens keep their sizes."""
    strokes = (replace(each, points=tuple(point * scale for point in each.points)) for each in drawing.strokes)
    labels = (Label(each.content, tuple((at * scale, side) for at, side in each.spots)) for each in drawing.labels)
    return drawing if scale == 1 else replace(drawing, strokes=tuple(strokes), labels=tuple(labels))


def ink_of(drawing: Drawing) -> Ink:
    """Points along every line, from the drawing's corner. Colours, fills and labels do not count."""
    drawing = shrunk(drawing, shrink_of([drawing]))
    pairs = [pair for each in drawing.strokes for pair in pairwise((*each.points, *each.points[: each.closed]))]
    starts, ends = np.array(pairs or [(0j, 0j)], np.complex128).T
    counts = np.ceil(np.abs(ends - starts) / 2).astype(int) + 1
    shares = (np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)) / np.repeat(counts, counts)
    points = np.repeat(starts, counts) + np.repeat(ends - starts, counts) * shares - _extent(drawing)[0]
    return np.unique(np.round(points / 2) * 2)


def look_alike(a: Ink, b: Ink) -> bool:
    """Whether every line of each runs close to some line of the other."""
    gaps = np.abs(a.astype(np.complex64)[:, None] - b.astype(np.complex64))
    return bool(max(gaps.min(axis=0).max(), gaps.min(axis=1).max()) < _VISIBLE)
