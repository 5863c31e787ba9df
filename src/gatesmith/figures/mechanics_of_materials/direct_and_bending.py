"""The stress over a section that carries a direct load and a bending moment."""

from itertools import pairwise

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import Node, row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch

_DEPTH = 56


@figure
def combined_stress(
    direct: Value,
    bending: Value,
    top: Value,
    bottom: Value,
    bending_bottom: Value | None = None,
    top_name: str = "top",
    bottom_name: str = "bottom",
) -> Sketch:
    """Direct stress, bending stress and their sum across a section, to one scale, with tension to the right.

    `direct` and the resultants `top` and `bottom` are signed. `bending` is the magnitude at the top, and at the
    bottom too unless the section is unsymmetrical and `bending_bottom` is given.
    """
    sketch = Sketch("The stress across the section: a uniform direct stress, a linear bending stress, and their sum.")
    panels = (
        ("direct", "+", (direct.si, direct), (direct.si, direct)),
        ("bending", "=", (top.si - direct.si, bending), (bottom.si - direct.si, bending_bottom or bending)),
        ("resultant", "", (top.si, top), (bottom.si, bottom)),
    )
    scale = 34 / (max(abs(stress) for _, _, *edges in panels for stress, _ in edges) or 1)
    for at, (title, joint, *edges) in enumerate(panels):
        axis = 100 * at
        feet = complex(axis, _DEPTH), complex(axis, 0)
        tips = [foot + stress * scale for foot, (stress, _) in zip(feet, edges, strict=True)]
        sketch.shape(feet[0], *tips, feet[1], fill=Fill.TINT, pen=Pen.THIN)
        sketch.line(*tips, pen=Pen.CURVE)
        sketch.line(*feet)
        for foot, tip, (stress, value), side in zip(feet, tips, edges, (UP, DOWN), strict=True):
            if at or side == UP:
                sketch.label(_signed(stress, value), (foot + tip) / 2, side)
        sketch.label(title, axis - 17j, DOWN)
        sketch.label(joint, complex(axis + 50, _DEPTH / 2))
    for name, level in ((top_name, _DEPTH), (bottom_name, 0)):
        sketch.line(complex(-38, level), complex(0, level), pen=Pen.GUIDE)
        sketch.label(name, complex(-38, level), LEFT)
    return sketch


def _signed(stress: float, value: Value) -> Node:
    return row("−" if stress < 0 else "+", value.size)


@figure
def corner_stresses(width: Value, depth: Value, a: Value, b: Value, c: Value, d: Value) -> Sketch:
    """A rectangle in plan with the stress at each corner, and the neutral axis if it crosses the section.

    A is at the top right, B the top left, C the bottom right and D the bottom left.
    """
    sketch = Sketch("The section in plan, with the stress at each corner. Any part that is in tension is shaded dark.")
    far = complex(64 * clamp(width.si / depth.si, 0.7, 1.8), 64)
    corners = [(far, a, RIGHT), (far.imag * 1j, b, LEFT), (0j, d, LEFT), (far.real + 0j, c, RIGHT)]
    sketch.box(0, far)
    tension, neutral = [], []
    for (start, first, side), (end, second, _) in pairwise([*corners, corners[0]]):
        sketch.dot(start, first.named, side)
        if first.si > 0:
            tension.append(start)
        if (first.si > 0) != (second.si > 0):
            neutral.append(start + (end - start) * first.si / (first.si - second.si))
            tension.append(neutral[-1])
    if tension:
        sketch.shape(*tension, fill=Fill.DARK)
    if neutral:
        sketch.line(*neutral, pen=Pen.CURVE)
    note = "The dark part is in tension" if tension else "No part is in tension"
    sketch.label(note, far.real / 2 - 9j, DOWN)
    return sketch
