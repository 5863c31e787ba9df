"""Groups of bolts or rivets under an eccentric load."""

import math
from collections.abc import Sequence

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, direction, polar


@figure
def fastener_group(
    load: Value,
    offset: Value,
    columns: Value,
    rows: Value,
    across: Value | None = None,
    down: Value | None = None,
    circle: Value | None = None,
    turned: Sequence[Value] = (),
    shears: Sequence[Value] = (),
) -> Sketch:
    """A plate on a grid of fasteners at pitches `across` and `down`, loaded at `offset` from their centroid.

    With a `circle`, the `columns` stand round that diameter, `turned` from the level by an angle. `shears` are the
    primary and secondary forces, drawn on the fastener that carries most.
    """
    sketch = Sketch(f"A plate held by a {'ring' if circle else 'group'} of fasteners, with a downward load beside it.")
    count = round(columns.si)
    if circle:
        start = math.degrees(sum(each.si for each in turned))
        points = [polar(38, start + 360 * at / count) for at in range(count)]
        corner = 38 + 38j
    else:
        lines = round(rows.si)
        shape = clamp(across.si / down.si, 0.7, 1.4) if across and down and across.si and down.si else 1
        rise = 52 if max(count, lines) == 2 else 36
        corner = complex((count - 1) * rise * shape, (lines - 1) * rise) / 2
        points = [corner - complex(i * rise * shape, j * rise) for i in range(count) for j in range(lines)]
    edge, reach = corner + 15 + 15j, corner.real + 95
    top_left = -edge.conjugate()
    tip = complex(reach + 8, edge.imag)
    sketch.shape(top_left, tip, tip - 18j, edge.conjugate(), -edge, fill=Fill.PAPER if shears else Fill.BODY)
    if circle:
        sketch.circle(0, 38, None, Pen.CENTRE)
    sketch.line(-edge.real - 4, edge.real + 4, pen=Pen.CENTRE)
    sketch.line(complex(0, -edge.imag - 4), complex(0, edge.imag), pen=Pen.CENTRE)
    for point in points:
        sketch.circle(point, 4, Fill.DARK)
    sketch.force(complex(reach, edge.imag), 34j, load.size, pull=False)
    sketch.dimension(complex(0, edge.imag), complex(reach, edge.imag), 14j, offset.label)
    if shears:
        worst = points[0]
        for value, sense in zip(shears, (DOWN, direction(worst) * -1j), strict=True):
            length = 44 * clamp(value.si / (max(each.si for each in shears) or 1), 0.45, 1)
            end = worst + sense * length
            sketch.arrow(worst, end, Pen.LOAD)
            sketch.label(value.symbol, end, sense, RIGHT, LEFT, DOWN + RIGHT, UP + RIGHT, DOWN + LEFT)
    elif circle:
        sketch.dimension(38j, -38j, LEFT * (edge.real + 12), row("⌀", circle.label))
    else:
        if across and count > 1:
            sketch.dimension(points[-1], points[-1] + 2 * corner.real / (count - 1), DOWN * 27, across.label)
        if down and corner.imag:
            sketch.dimension(points[-1], points[-2], LEFT * 27, down.label)
    return sketch


@figure
def tilting_bracket(load: Value, arm: Value, rows: Sequence[Value]) -> Sketch:
    """A bracket bolted to a wall, from the side. `rows` are the heights of its bolts above its lower edge, rising."""
    sketch = Sketch("A bracket bolted to a wall, with a downward load at the end of its arm.")
    sketch.ground(112j, -10j)
    sketch.shape(8 + 100j, 120 + 100j, 120 + 88j, 8 + 6j)
    sketch.box(0, 8 + 100j, Fill.DARK)
    for at, each in enumerate(rows):
        level = 1j * (82 if at == len(rows) - 1 else 82 * clamp(each.si / rows[-1].si, 0.25, 0.7))
        sketch.box(level - 14 - 2j, level + 8 + 2j, Fill.PAPER)
        sketch.box(level + 8 - 5j, level + 13 + 5j, Fill.PAPER)
        sketch.dimension(level - 14, -6, LEFT * (12 + 48 * at), each.label)
    sketch.dot(0, "O", DOWN + RIGHT)
    sketch.force(112 + 100j, 36j, load.size, pull=False)
    sketch.dimension(112j, 112 + 112j, 8j, arm.label)
    return sketch


@figure
def three_fasteners(load: Value, reach: Value, second: Value, across: Value, up: Value) -> Sketch:
    """Bolts A and B on a level line, and C `across` and `up` from A. `second` and `reach` are measured from A."""
    sketch = Sketch("A plate held by three bolts A, B and C, with a downward load to their right.")
    scale = 90 / (max(abs(second.si), abs(across.si), abs(up.si)) or 1)
    b, c = complex(second.si * scale), complex(across.si, up.si) * scale
    left, right = min(0, b.real, c.real) - 18, max(0, b.real, c.real) + 18
    low, high = min(0, c.imag) - 16, max(0, c.imag) + 18
    at = complex(clamp(reach.si * scale, left, right + 70), high)
    tip = complex(max(at.real + 8, right), high)
    sketch.shape(complex(left, low), complex(left, high), tip, tip - 14j, complex(right, low))
    for name, point in zip("ABC", (0j, b, c), strict=True):
        sketch.circle(point, 4, Fill.DARK)
        sketch.label(name, point + 3 + 2j, UP + RIGHT, UP)
    sketch.force(at, 34j, load.size, pull=False)
    sketch.dimension(complex(0, high), at, 14j, reach.label)
    spans = sorted(((b, second), (c, across)), key=lambda each: abs(each[1].si))
    for level, (point, size) in enumerate(each for each in spans if each[1].si):
        sketch.dimension(-4j, point - 4j, UP * (low - 6 - 20 * level), size.label)
    if up.si:
        sketch.dimension(-4, c - 4, RIGHT * (left - 6), up.label)
    return sketch
