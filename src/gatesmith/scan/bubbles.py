"""Measure the ink in and around every bubble of a flattened page."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

import cv2
import numpy as np
from numpy.typing import NDArray

from gatesmith.exam.layout import Field, Group, Layout
from gatesmith.scan.locating import SCALE, Flat, Floats
from gatesmith.scan.strokes import QUARTERS, R, Shape, Strokes, X, Y, crosses_beside, own_arms

_NEAREST_ANCHOR = 45


@dataclass(frozen=True)
class Bubble:
    """Darkness is over and above the print. `fill` is its mean inside the ring, and `peak` that of the darkest fifth.

    `arms`, `bent`, `on_line` and `broad` describe the ink's `Shape`.
    """

    symbol: str
    at: tuple[float, float]
    visible: bool
    fill: float
    peak: float
    arms: int = 0
    bent: float = 0
    on_line: bool = False
    broad: bool = False
    beside_cross: bool = False


@dataclass(frozen=True)
class Column:
    """One group's bubbles. `written` is set if there is writing in the box above them, and `circled` if a
    student has drawn round one.
    """

    bubbles: list[Bubble]
    written: bool
    circled: bool = False


def measure(flat: Flat, layout: Layout, fields: Sequence[Field]) -> list[list[Column]]:
    groups = [group for field in fields for group in field.groups]
    symbols = np.array([symbol for group in groups for symbol in group.symbols])
    owners = np.array([at for at, field in enumerate(fields) for group in field.groups for _ in group.symbols])
    planned = np.array([centre for group in groups for centre in group.centres()], np.float32)
    centres = _centred(flat, flat.where(planned), owners, layout.radius)
    patches, inside = _patches(flat.dark, centres), layout.radius - 0.42 >= R
    blanks = _blanks(patches, symbols, inside)
    excess = patches[:, inside] - np.array([blanks[symbol][inside] for symbol in symbols])
    for field in np.flatnonzero(np.bincount(owners) > 20):
        # Most of a grid is empty, so its middle value shows how blur and shadow shift the print just there.
        excess[owners == field] -= np.median(excess[owners == field].mean(axis=1))
    fills, peaks = excess.mean(axis=1), np.sort(excess, axis=1)[:, -excess.shape[1] // 5 :].mean(axis=1)
    anchored = np.linalg.norm(planned[:, None] - flat.anchors, axis=2).min(axis=1) <= _NEAREST_ANCHOR
    visible = anchored & _rings_seen(patches, layout.radius)
    strokes = Strokes(flat, layout, centres, [group.box for group in groups if group.box])
    places = [complex(*centre) for centre in centres.tolist()]
    shapes = {
        places[at]: strokes.shape((places[at].real, places[at].imag), patches[at] - blanks[symbols[at]], peaks[at])
        for at in np.flatnonzero(fills > 0.04)
    }

    def bubble(at: int) -> Bubble:
        shape, place = shapes.get(places[at], Shape()), (places[at].real, places[at].imag)
        crosses = crosses_beside(places[at], shapes) if shape.arms or shape.on_line else []
        drawn = own_arms(shape.arms, crosses), shape.bent, shape.on_line, shape.broad, bool(crosses)
        return Bubble(str(symbols[at]), place, bool(visible[at]), float(fills[at]), float(peaks[at]), *drawn)

    def column(group: Group) -> Column:
        bubbles = [bubble(next(order)) for _ in group.symbols]
        if group.box:
            return Column(bubbles, strokes.is_written(flat.where(np.array([group.box], np.float32))[0].tolist()))
        return Column(bubbles, False, any(each.fill < 0.1 and strokes.is_circled(each.at) for each in bubbles))

    order = count()
    return [[column(group) for group in field.groups] for field in fields]


def _patches(dark: Floats, centres: Floats) -> Floats:
    across, down = centres[:, :1] + SCALE * X.ravel(), centres[:, 1:] + SCALE * Y.ravel()
    return np.asarray(cv2.remap(dark, across, down, cv2.INTER_LINEAR), np.float32).reshape(-1, *R.shape)


def _centred(flat: Flat, centres: Floats, owners: NDArray[np.int_], radius: float) -> Floats:
    """Nudge each field, by less than a millimetre, on to its printed rings."""
    ring = np.exp(-(((R - radius) / 0.22) ** 2)).astype(np.float32)[5:-5, 5:-5]
    patches = _patches(flat.dark, centres)
    for field in np.unique(owners):
        own = patches[owners == field]
        emptiest = own[np.argsort(own[:, radius > R].mean(axis=1))[: 1 + len(own) // 2]]
        _, match, _, place = cv2.minMaxLoc(cv2.matchTemplate(emptiest.mean(axis=0), ring, cv2.TM_CCOEFF_NORMED))
        if match > 0.6:
            centres[owners == field] += np.array(place) - 5
    return centres


def _blanks(patches: Floats, symbols: NDArray[np.str_], inside: NDArray[np.bool_]) -> dict[str, Floats]:
    """How an untouched bubble of each symbol looks on this page."""
    inks = patches[:, inside].mean(axis=1)
    # On a page of a few questions, even the emptiest bubbles might be marked.
    least = min(float(np.quantile(inks, 0.25)), 0.2)
    # In black and white, a heavy letter such as B holds far more ink than the usual digit.
    is_stark = np.quantile(patches[:, R < 2].max(axis=1), 0.25) > 0.9
    clean = inks <= least + (0.15 if is_stark else 0.07)
    usual = np.median(patches[clean][::3], axis=0) if clean.any() else np.zeros_like(patches[0])
    alike = {str(symbol): patches[clean & (symbols == symbol)][:31] for symbol in np.unique(symbols)}
    return {symbol: np.median(each, axis=0) if len(each) >= 5 else usual for symbol, each in alike.items()}


def _rings_seen(patches: Floats, radius: float) -> NDArray[np.bool_]:
    """Glare, a thumb or a tear hides the printed ring, and could hide a mark as well."""
    on_ring = np.abs(R - radius) <= 0.3
    sides = np.array([patches[:, on_ring & side].mean(axis=1) for side in QUARTERS])
    seen: NDArray[np.bool_] = np.sort(sides, axis=0)[1] > max(0.35 * np.median(sides), 0.03)
    return seen
