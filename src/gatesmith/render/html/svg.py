"""A drawing as SVG, with its labels where the PDF has them."""

from collections.abc import Iterator

from gatesmith.content.artwork import Artwork, Placing, decimal, written
from gatesmith.content.drawing import INK, Drawing, Stroke
from gatesmith.content.plain import described
from gatesmith.render.html.artwork import artwork_svg
from gatesmith.render.html.markup import text_html
from gatesmith.render.pdf.boxes import UNSEEN, Box
from gatesmith.render.pdf.drawings import drawing_box, place_labels
from gatesmith.render.pdf.pictures import picture_layout

# Pixels to a point, a little over life size, since screens are read from further off than paper.
_ZOOM = 1.6
_FONTS = "'STIX Two Text', 'Times New Roman', Times, serif"
_PATH_VERBS = {"m": "M", "l": "L", "c": "C"}


def drawing_svg(drawing: Drawing) -> str:
    if drawing.artwork:
        return _picture_svg(drawing, drawing.artwork)
    labels = place_labels(drawing)
    frame = drawing_box(drawing, labels)
    left, bottom, _ = frame.children[0]
    width, height = frame.width + 6, frame.up + 6
    corner = f"{-left - 3:.1f} {bottom - frame.up - 3:.1f}"
    x, y = corner.split()
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{corner} {width:.1f} {height:.1f}" role="img" '
        f'width="{width * _ZOOM:.0f}" height="{height * _ZOOM:.0f}" font-family="{_FONTS}" stroke-linejoin="round">',
        f"<title>{text_html(described(drawing))}</title>",
        f'<rect x="{x}" y="{y}" width="{width:.1f}" height="{height:.1f}" fill="#fff"/>',
        *map(_stroke, drawing.strokes),
        *(part for each in labels for part in _label(each.box, each.at.real, each.at.imag)),
    ]
    return "".join(parts) + "</svg>"


def _picture_svg(drawing: Drawing, artwork: Artwork) -> str:
    labels, corner, size, scale = picture_layout(drawing, artwork)
    width, height = (max(1, side * scale * _ZOOM) for side in (size.real, size.imag))
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{written(corner, size)}" role="img" '
        f'width="{width:.0f}" height="{height:.0f}" font-family="{_FONTS}">',
        f"<title>{text_html(described(drawing))}</title>",
        f'<rect x="{decimal(corner.real)}" y="{decimal(corner.imag)}" width="{decimal(size.real)}" '
        f'height="{decimal(size.imag)}" fill="#fff"/>',
        artwork_svg(artwork),
    ]
    for box, placing, colour in labels:
        upright = placing @ Placing(down=-1j)
        parts += [f'<g transform="matrix({upright.matrix})">', *_label(box, 0, 0, colour), "</g>"]
    return "".join(parts) + "</svg>"


def _stroke(stroke: Stroke) -> str:
    points = " ".join(f"{point.real:.1f},{-point.imag:.1f}" for point in stroke.points)
    paint = f'fill="{stroke.fill.value if stroke.fill else "none"}"'
    if pen := stroke.pen:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width}"'
        paint += f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
    return f'<{"polygon" if stroke.closed else "polyline"} points="{points}" {paint}/>'


def _label(box: Box, x: float, y: float, ink: str = INK) -> Iterator[str]:
    if (run := box.run) and run.colour != UNSEEN and run.text.strip():
        style = {"italic": ' font-style="italic"', "bold": ' font-weight="bold"'}.get(run.face, "")
        # The length is fixed, so that a label stays in its clear place in whatever font the reader has.
        yield (
            f'<text x="{x:.1f}" y="{-y:.1f}" font-size="{run.size:.1f}" fill="{ink}" textLength="{box.width:.1f}" '
            f'lengthAdjust="spacingAndGlyphs"{style}>{text_html(run.text).replace(" ", chr(0xA0))}</text>'
        )
    if box.path:
        yield f'<path d="{_outline(box.path, x, y)}" fill="none" stroke="{ink}" stroke-width="0.5"/>'
    for dx, dy, child in box.children:
        yield from _label(child, x + dx, y + dy, ink)


def _outline(operators: str, x: float, y: float) -> str:
    """The lines of a bar, a root or a tall bracket, from their PDF operators."""
    path, numbers = [], list[float]()
    for token in operators.split():
        if not token.isalpha():
            numbers.append(float(token))
            continue
        if token in _PATH_VERBS:
            points = zip(numbers[::2], numbers[1::2], strict=True)
            path.append(_PATH_VERBS[token] + " ".join(f"{x + dx:.1f},{-y - dy:.1f}" for dx, dy in points))
        numbers = []
    return "".join(path)
