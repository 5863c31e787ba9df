"""Boxes: measured pieces of a page that nest inside one another."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from gatesmith.content.drawing import INK
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.fonts import Face
from gatesmith.render.pdf.scripts import shaped, split_by_script

# A colour for text that can be selected and searched but is not seen, since a path draws its shape.
UNSEEN = ""


class Run(NamedTuple):
    text: str
    face: Face
    size: float
    colour: str
    stands_for: str = ""


@dataclass(slots=True)
class Box:
    """Reaches `up` above its baseline and `down` below. It shows a run of text, PDF path operators, or children."""

    width: float = 0.0
    up: float = 0.0
    down: float = 0.0
    run: Run | None = None
    path: str = ""
    children: list[tuple[float, float, Box]] = field(default_factory=list)

    @property
    def height(self) -> float:
        return self.up + self.down

    def put(self, child: Box, x: float = 0.0, y: float = 0.0) -> Box:
        """Add a child with its baseline at `y`, and grow to hold it."""
        self.children.append((x, y, child))
        self.width = max(self.width, x + child.width)
        self.up, self.down = max(self.up, y + child.up), max(self.down, child.down - y)
        return self


@lru_cache(maxsize=20_000)
def text_box(text: str, face: Face, size: float, colour: str = INK) -> Box:
    """The box is shared between callers, who must not change it."""
    boxes = []
    for script, words in [(None, text)] if text.isascii() else split_by_script(text):
        if script:
            width, outlines = shaped(words, script, size)
            # One unseen letter carries the word, for searching and copying.
            unseen = Box(run=Run("M", "plain", size, UNSEEN, words))
            boxes.append(Box(width, 0.85 * size, 0.3 * size, path=outlines).put(unseen))
            continue
        for used, part in fonts.runs(words, face):
            boxes.append(Box(fonts.width(part, used) * size, 0.69 * size, 0.21 * size, Run(part, used, size, colour)))
    return boxes[0] if len(boxes) == 1 else beside(boxes)


def beside(boxes: Iterable[Box]) -> Box:
    """Boxes on one baseline. Neighbouring runs in one font join, which keeps the file small and words whole."""
    whole = Box()
    for _, group in groupby(boxes, lambda box: box.run[1:] if box.run else object()):
        first, *rest = group
        if rest and first.run:
            text = "".join([box.run.text for box in (first, *rest) if box.run])
            width = first.width + sum([box.width for box in rest])
            first = Box(width, first.up, first.down, Run(text, *first.run[1:]))
        whole.put(first, whole.width)
    return whole


def stacked(boxes: Sequence[Box]) -> Box:
    """Boxes one below another, on the baseline of the first."""
    whole = Box()
    for at, box in enumerate(boxes):
        whole.put(box, 0, -whole.down - box.up if at else 0)
    return whole


def shifted(box: Box, x: float, y: float = 0.0) -> Box:
    return Box().put(box, x, y)


def centred(box: Box, width: float) -> Box:
    return Box(width).put(box, (width - box.width) / 2)


def gap(height: float) -> Box:
    return Box(down=height)


@cache
def colour_code(colour: str) -> str:
    return " ".join(f"{int(colour[at : at + 2], 16) / 255:.2f}" for at in (1, 3, 5))


def polyline(points: Sequence[complex]) -> str:
    return " ".join(f"{point.real:.2f} {point.imag:.2f} {'l' if at else 'm'}" for at, point in enumerate(points))


def rule(width: float, weight: float = 0.5, colour: str = INK) -> Box:
    return Box(width, path=f"{colour_code(colour)} RG {weight:.2f} w {polyline([0j, complex(width)])} S")


def frame(width: float, up: float, down: float, colour: str | None = INK, fill: str | None = None) -> Box:
    paint = (f"{colour_code(colour)} RG 0.6 w " if colour else "") + (f"{colour_code(fill)} rg " if fill else "")
    operator = "B" if colour and fill else "S" if colour else "f"
    return Box(width, up, down, path=f"{paint}0 {-down:.2f} {width:.2f} {up + down:.2f} re {operator}")
