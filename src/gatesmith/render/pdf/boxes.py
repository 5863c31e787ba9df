"""Boxes: measured pieces of a page that nest inside one another."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain
from operator import attrgetter

from msgspec import Struct

from gatesmith.content.drawing import GREY, INK
from gatesmith.render.pdf import fonts
from gatesmith.render.pdf.fonts import Face
from gatesmith.render.pdf.forms import Stored
from gatesmith.render.pdf.scripts import shaped, split_by_script

# A colour for text that can be selected and searched but is not seen, since a path draws its shape.
UNSEEN = ""
_PARTS = attrgetter("real", "imag")


class Run(Struct, frozen=True, gc=False, cache_hash=True):
    text: str
    face: Face
    size: float
    colour: str
    stands_for: str = ""


class Box(Struct, gc=False):
    """Reaches `up` above its baseline and `down` below. It shows a run of text, PDF path operators, or children."""

    width: float = 0.0
    up: float = 0.0
    down: float = 0.0
    run: Run | None = None
    path: str = ""
    children: list[tuple[float, float, Box]] = []

    @property
    def height(self) -> float:
        return self.up + self.down

    def put(self, child: Box, x: float = 0.0, y: float = 0.0) -> Box:
        """Add a child with its baseline at `y`, and grow to hold it."""
        self.children.append((x, y, child))
        # Plain comparisons, since this is the commonest call in laying out a page.
        if x + child.width > self.width:
            self.width = x + child.width
        if y + child.up > self.up:
            self.up = y + child.up
        if child.down - y > self.down:
            self.down = child.down - y
        return self


class PictureBox(Box, gc=False, kw_only=True):
    """Its path shows `form`, which the file must hold. Each label comes with the matrix that places and turns it."""

    form: Stored
    labels: list[tuple[str, Box]]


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
    joined: list[Box] = []
    for box in boxes:
        run, last = box.run, joined[-1].run if joined else None
        if run and last and (run.face, run.size, run.colour) == (last.face, last.size, last.colour):
            both = Run(last.text + run.text, run.face, run.size, run.colour)
            joined[-1] = Box(joined[-1].width + box.width, box.up, box.down, both)
        else:
            joined.append(box)
    whole = Box()
    for box in joined:
        whole.put(box, whole.width)
    return whole


@lru_cache(maxsize=4096)
def small_print(text: str, room: float = 1000, size: float = 7.5) -> Box:
    """Grey sans-serif text, cut short if it would not fit."""
    while (box := text_box(text, "sans", size, GREY)).width > room and len(text) > 2:
        text = text[: min(len(text) - 2, 200)] + "…"
    return box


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
    form = "%.2f %.2f m" + " %.2f %.2f l" * (len(points) - 1)
    return form % tuple(chain.from_iterable(map(_PARTS, points)))


def rule(width: float, weight: float = 0.5, colour: str = INK) -> Box:
    return Box(width, path=f"{colour_code(colour)} RG {weight:.2f} w {polyline([0j, complex(width)])} S")


def frame(width: float, up: float, down: float, colour: str | None = INK, fill: str | None = None) -> Box:
    paint = (f"{colour_code(colour)} RG 0.6 w " if colour else "") + (f"{colour_code(fill)} rg " if fill else "")
    operator = "B" if colour and fill else "S" if colour else "f"
    return Box(width, up, down, path=f"{paint}0 {-down:.2f} {width:.2f} {up + down:.2f} re {operator}")
