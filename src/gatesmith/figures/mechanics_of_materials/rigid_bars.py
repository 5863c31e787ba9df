"""A rigid bar that hangs from elastic rods."""

from collections.abc import Sequence
from dataclasses import dataclass

from gatesmith.content.drawing import Fill, Pen
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.members import spread


@dataclass(frozen=True)
class Rod:
    at: Value
    length: Value | None = None


@dataclass(frozen=True)
class Reach:
    """A dimension from the left end of the bar."""

    to: Value
    size: Value


@dataclass(frozen=True)
class Drop:
    at: Value
    size: Value


@figure
def hung_rigid_bar(
    rods: Sequence[Rod], load: Value, at: Value, spans: Sequence[Reach] = (), hinged: bool = False
) -> Sketch:
    """A level bar on numbered rods, with a load `at` a distance from its left end, which may be `hinged`."""
    hinge = ", is hinged to a wall at its left end" if hinged else ""
    sketch = Sketch(f"A level rigid bar hangs from upright rods{hinge} and carries a downward load.")
    width = 200
    x = spread([0, at.si, *(rod.at.si for rod in rods)], width)
    longest = max((rod.length.si for rod in rods if rod.length), default=1)
    sketch.box(-5 - 4j, width + 5 + 4j, Fill.DARK)
    for number, rod in enumerate(rods, 1):
        foot = x(rod.at.si)
        top = foot + 62j * (clamp(rod.length.si / longest, 0.65, 1) if rod.length else 1)
        _draw_rod(sketch, number, foot, top.imag)
        if rod.length:
            sketch.label(rod.length.label, top - 14j, RIGHT, LEFT)
    if hinged:
        sketch.support(0, toward=LEFT)
        sketch.circle(0, 2, Fill.PAPER)
        sketch.label("O", 6j, UP)
    under = x(at.si) - 4j
    sketch.arrow(under, under - 24j)
    sketch.label(load.size, under - 15j, RIGHT, LEFT)
    for level, span in enumerate(sorted(spans, key=lambda each: each.to.si)):
        end = x(span.to.si)
        sketch.dimension(-12j, end - (29j if end == under.real else 5j), DOWN * (30 + 17 * level), span.size.label)
    return sketch


@figure
def rigid_bar_movement(drops: Sequence[Drop]) -> Sketch:
    """A rigid bar before and after loading, from the downward movements of two or more of its points."""
    sketch = Sketch("The bar stays straight as it moves down from its level position. The movement is much enlarged.")
    far = max(each.at.si for each in drops) or 1
    deepest = max(abs(each.size.si) for each in drops) or 1
    points = sorted((complex(200 * each.at.si / far, -34 * each.size.si / deepest) for each in drops), key=abs)
    sketch.line(0, 200, pen=Pen.HIDDEN)
    sketch.line(*points, pen=Pen.CURVE)
    for drop in drops:
        point = complex(200 * drop.at.si / far, -34 * drop.size.si / deepest)
        sketch.dot(point)
        if drop.size.si:
            sketch.arrow(point.real, point, Pen.THIN)
            sketch.label_any(drop.size.named, (point.real, UP), (point - 4j, DOWN))
    return sketch


@figure
def three_rod_offset_load(spacing: Value, offset: Value, load: Value) -> Sketch:
    """A level bar on three equal rods, with a load at an `offset` to the right of the middle one."""
    sketch = Sketch("A level rigid bar hangs from three equally spaced rods, with a load between the second and third.")
    pitch = 100
    sketch.box(-5 - 4j, 2 * pitch + 5 + 4j, Fill.DARK)
    for number in range(3):
        _draw_rod(sketch, number + 1, number * pitch, 62)
    for start in (0, pitch):
        sketch.dimension(start + 40j, start + pitch + 40j, UP * 0.01, spacing.label)
    under = pitch * (1 + clamp(offset.si / spacing.si, 0.4, 0.7)) - 4j
    sketch.force(under, DOWN * 32, load.size)
    sketch.dimension(pitch - 4j, under, DOWN * 12, offset.label)
    return sketch


def _draw_rod(sketch: Sketch, number: int, foot: float, height: float) -> None:
    top = complex(foot, height)
    sketch.line(foot, top, pen=Pen.HEAVY)
    sketch.ground(top + 11, top - 11)
    sketch.circle(foot, 2, Fill.PAPER)
    sketch.label(f"Rod {number}", foot + 14j, LEFT, RIGHT)
