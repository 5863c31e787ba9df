"""Set a picture's labels at their pins, and turn the picture into a box."""

from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from gatesmith.content.artwork import Artwork, Placing
from gatesmith.content.drawing import INK, LARGEST_PICTURE, Drawing, Label, Pin
from gatesmith.content.inline import Node
from gatesmith.render.pdf.boxes import UNSEEN, Box, PictureBox, colour_code
from gatesmith.render.pdf.forms import artwork_form
from gatesmith.render.pdf.maths import maths_box

# Labels are set at one size and then scaled, so that their proportions do not depend on the picture's units.
_SIZE = 10.0


class Pinned(NamedTuple):
    """`placing` leads from the box, whose y is upward, into the artwork."""

    box: Box
    placing: Placing
    colour: str


class Layout(NamedTuple):
    """`corner` and `size` hold the artwork and any label that has outgrown it. `scale` turns them into points."""

    labels: list[Pinned]
    corner: complex
    size: complex
    scale: float


def picture_layout(drawing: Drawing, artwork: Artwork) -> Layout:
    labels = _pinned(drawing.labels)
    points = [artwork.corner, artwork.corner + artwork.size]
    for box, placing, _ in labels:
        points += [placing(complex(x, y)) for x in (0, box.width) for y in (box.up, -box.down)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    corner = complex(min(xs), min(ys))
    size = complex(max(xs), max(ys)) - corner
    scale = min(drawing.scale, LARGEST_PICTURE.real / size.real, LARGEST_PICTURE.imag / size.imag)
    return Layout(labels, corner, size, scale)


def picture_box(drawing: Drawing, artwork: Artwork) -> Box:
    labels, corner, size, scale = picture_layout(drawing, artwork)
    form = artwork_form(artwork)
    page = Placing(scale, -1j * scale, complex(-corner.real, corner.imag + size.imag) * scale)
    return PictureBox(
        min(size.real * scale, LARGEST_PICTURE.real),
        min(size.imag * scale, LARGEST_PICTURE.imag),
        path=f"{page.matrix} cm /{form.name} Do",
        form=form,
        labels=[((page @ placing).matrix, box) for box, placing, _ in labels],
    )


def _pinned(labels: tuple[Label, ...]) -> list[Pinned]:
    lines: list[list[tuple[Pin, Box]]] = []
    for label in labels:
        if pin := label.pin:
            if not pin.follows or not lines:
                lines.append([])
            lines[-1].append((pin, _set(label.content, pin.colour)))
    pinned = []
    for line in lines:
        advances = [pin.em.across * box.width / _SIZE for pin, box in line]
        at = -line[0][0].anchor * sum(advances, 0j)
        for (pin, box), advance in zip(line, advances, strict=True):
            at += pin.em.origin
            pinned.append(Pinned(box, Placing(pin.em.across / _SIZE, -pin.em.down / _SIZE, at), pin.colour))
            at += advance
    return pinned


@lru_cache(maxsize=4096)
def _set(content: Node, colour: str) -> Box:
    return _coloured(maths_box(content, _SIZE), colour)


def _coloured(box: Box, colour: str) -> Box:
    code = colour_code(colour)
    run = replace(box.run, colour=colour) if box.run and box.run.colour != UNSEEN else box.run
    path = box.path and f"{code} RG {code} rg {box.path.replace(f'{colour_code(INK)} RG ', '')}"
    children = [(x, y, _coloured(child, colour)) for x, y, child in box.children]
    return Box(box.width, box.up, box.down, run, path, children)
