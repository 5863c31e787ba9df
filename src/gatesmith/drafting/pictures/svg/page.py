"""A whole SVG file: its page, the part of that worth printing, and its natural size."""

from collections.abc import Iterator, Sequence
from statistics import median

from gatesmith.content.artwork import Artwork, Bitmap, Colour, Group, Part, Placing
from gatesmith.drafting.pictures.captions import Caption
from gatesmith.drafting.pictures.limits import RefusedError
from gatesmith.drafting.pictures.svg import values
from gatesmith.drafting.pictures.svg.alternatives import note_unsupported
from gatesmith.drafting.pictures.svg.outlines import Bounds, bounds, checked, points_in, rectangle
from gatesmith.drafting.pictures.svg.painter import Painter, Setting
from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.styles import style_at
from gatesmith.drafting.pictures.svg.tree import Element

_SQUARE = (0j, 1 + 0j, 1 + 1j, 1j)
_POINTS_A_PIXEL = 0.75
# A drawing that covers less of its page than this was left on a sheet of A4 or a slide, and is cut out.
_FILLS_PAGE = 0.5
# In points. At its natural size, a picture's usual lettering is about as large as a question's.
_SMALLEST_TEXT, _LARGEST_TEXT = 8.0, 12.0


def read_svg(key: str, data: bytes) -> tuple[Artwork, float, tuple[Caption, ...], list[str]]:
    """The artwork in pixels, the points to a pixel at its natural size, its words, and its faults."""
    try:
        source = Source(data)
        root, painter = source.root, Painter(source)
        box = values.view_box(root.get("viewBox"))
        size = _page_size(root, box)
        placing = values.fitted(box, size, root.get("preserveAspectRatio")) if size else Placing()
        room = box[1] if box else size or 300 + 150j
        parts = painter.contents(root, Setting(style_at(root), placing, room))
    except RecursionError:
        raise RefusedError("is nested too deeply. Save it as plain SVG.") from None
    note_unsupported(source, root, True)
    if size:
        painter.lettering.clip(0, rectangle(0j, size), False)
    lines = painter.lettering.shown()
    inked = checked([*_inked(parts), *(line.extent(corner) for line in lines for corner in _SQUARE)])
    frame = _frame(inked, size)
    if frame is None:
        reason = f"It {next(iter(source.faults))}" if source.faults else "Put the drawing on the page, and save it."
        raise RefusedError(f"shows nothing. {reason}")
    captions = tuple(caption for line in lines for caption in line.captions)
    natural = _POINTS_A_PIXEL
    if captions and (em := median(abs(caption.pin.em.down) for caption in captions)):
        natural = max(_SMALLEST_TEXT, min(_LARGEST_TEXT, em * natural)) / em
    return Artwork(key, tuple(parts), *frame), natural, captions, list(source.faults)


def _page_size(root: Element, box: Bounds | None) -> complex | None:
    width, height = (0 if "%" in root.get(side) else values.length(root.get(side)) for side in ("width", "height"))
    if box and not (width > 0 and height > 0):
        span = box[1]
        return span * (width / span.real if width > 0 else height / span.imag if height > 0 else 1)
    return complex(width, height) if width > 0 and height > 0 else None


def _frame(inked: list[complex], page: complex | None) -> Bounds | None:
    corner, size = bounds(inked)
    margin = 0.015 * max(size.real, size.imag) * (1 + 1j)
    wanted = corner - margin, size + 2 * margin
    frame = _overlap(wanted, (0j, page)) if page else wanted
    if frame is None or min(frame[1].real, frame[1].imag) < 1e-6:
        return None
    return (0j, page) if page and frame[1].real * frame[1].imag > _FILLS_PAGE * page.real * page.imag else frame


def _inked(parts: Sequence[Part]) -> Iterator[complex]:
    """Points that surround whatever would show on white paper."""
    for part in parts:
        if isinstance(part, Bitmap):
            yield from map(part.placing, _SQUARE)
        elif isinstance(part, Group):
            inner = list(_inked(part.parts))
            if not part.clip:
                yield from inner
            elif inner and (shown := _overlap(bounds(inner), bounds(points_in(part.clip)))):
                yield from (shown[0], shown[0] + shown[1])
        elif (part.edge and part.edge.colour.code != "#ffffff") or part.fill not in (None, Colour("#ffffff")):
            corner, size = bounds(map(part.placing, points_in(part.outline)))
            reach = max(abs(part.placing.across), abs(part.placing.down)) * part.edge.width / 2 if part.edge else 0
            yield from (corner - reach * (1 + 1j), corner + size + reach * (1 + 1j))


def _overlap(first: Bounds, second: Bounds) -> Bounds | None:
    ends = first[0] + first[1], second[0] + second[1]
    low = complex(max(first[0].real, second[0].real), max(first[0].imag, second[0].imag))
    size = complex(min(end.real for end in ends), min(end.imag for end in ends)) - low
    return (low, size) if size.real > 0 and size.imag > 0 else None
