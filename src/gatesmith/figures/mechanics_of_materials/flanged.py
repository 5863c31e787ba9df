"""Sections built up from flat plates, with their dimensions."""

from collections.abc import Sequence

from gatesmith.content.drawing import Fill
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch
from gatesmith.figures.mechanics_of_materials.sections import Axis, Section


@figure
def tee_section(width: Value, flange: Value, depth: Value, web: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A T with its flange on top. `flange` and `web` are thicknesses, and `depth` is overall."""
    sketch = Section("A T-section with its flange on top", width.si, depth.si, axes)
    half, top, stem = sketch.half, sketch.top, sketch.wide(web) / 2
    joint = top - sketch.high(flange)
    sketch.mark_axes(sketch.mirrored(stem, complex(stem, joint), complex(half, joint), complex(half, top)))
    sketch.measure(complex(-half, top), complex(half, top), UP, width)
    sketch.measure(complex(half, top), stem, RIGHT, depth)
    sketch.measure(complex(-half, joint), complex(-half, top), LEFT, flange)
    sketch.thickness(complex(stem, joint / 4), complex(-stem, joint / 4), web)
    return sketch


@figure
def channel_section(width: Value, base: Value, depth: Value, leg: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A channel with its legs upward. `base` and `leg` are thicknesses, and `width` and `depth` are overall."""
    sketch = Section("A channel section with its base at the bottom and its legs upward", width.si, depth.si, axes)
    half, top, floor = sketch.half, sketch.top, sketch.high(base)
    inner = half - sketch.wide(leg)
    sketch.mark_axes(sketch.mirrored(half, complex(half, top), complex(inner, top), complex(inner, floor)))
    sketch.measure_overall(width, depth)
    sketch.measure(-half, complex(-half, floor), LEFT, base)
    sketch.thickness(complex(-inner, top - 5), complex(-half, top - 5), leg)
    return sketch


@figure
def i_section(width: Value, flange: Value, depth: Value, web: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A symmetric I with its web upright. `flange` and `web` are thicknesses, and `depth` is overall."""
    sketch = Section("An I-section with its web upright", width.si, depth.si, axes, 80)
    half, top, stem, joint = sketch.half, sketch.top, sketch.wide(web) / 2, sketch.high(flange)
    sketch.doubly_mirrored(half, complex(half, joint), complex(stem, joint))
    sketch.measure_overall(width, depth)
    sketch.measure(complex(-half, top - joint), complex(-half, top), LEFT, flange)
    level = (joint + top / 2) / 2 - 2
    sketch.thickness(complex(stem, level), complex(-stem, level), web)
    return sketch


@figure
def h_section(width: Value, flange: Value, depth: Value, web: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """An H with its web level. `flange` and `web` are thicknesses, and `width` is overall."""
    sketch = Section("An H-section with upright flanges and a level web", width.si, depth.si, axes)
    half, top = sketch.half, sketch.top
    inner, under = half - sketch.wide(flange), (top - sketch.high(web)) / 2
    sketch.doubly_mirrored(complex(inner, under), inner, half)
    sketch.measure_overall(width, depth)
    sketch.thickness(complex(-inner, top - 5), complex(-half, top - 5), flange)
    sketch.thickness(under * UP, (top - under) * UP, web)
    return sketch


@figure
def cruciform_section(width: Value, level: Value, depth: Value, upright: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A symmetric cross. `level` and `upright` are the thicknesses of its two bars."""
    sketch = Section("A section in the shape of a cross", width.si, depth.si, axes, 80)
    half, top, stem = sketch.half, sketch.top, sketch.wide(upright) / 2
    under = (top - sketch.high(level)) / 2
    sketch.doubly_mirrored(stem, complex(stem, under), complex(half, under))
    sketch.measure(complex(-half, under), complex(half, under), DOWN, width)
    sketch.measure(stem, complex(stem, top), RIGHT, depth)
    sketch.thickness(complex(-stem, top - 9), complex(stem, top - 9), upright)
    sketch.thickness(complex(5 - half, under), complex(5 - half, top - under), level)
    return sketch


@figure
def box_section(width: Value, depth: Value, wall: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """A hollow rectangle or square with a uniform wall."""
    sketch = Section("A hollow rectangular section", width.si, depth.si, axes)
    half, top, skin = sketch.half, sketch.top, sketch.high(wall)
    sketch.box(-half, complex(half, top))
    sketch.box(complex(skin - half, skin), complex(half - skin, top - skin), Fill.PAPER)
    sketch.mark_axes(top / 2)
    sketch.measure_overall(width, depth)
    sketch.thickness(complex(skin - half, top * 0.77), complex(-half, top * 0.77), wall)
    return sketch


@figure
def twin_plates_section(width: Value, depth: Value, plate: Value, axes: Sequence[Axis] = ()) -> Sketch:
    """Two equal level plates, one above the other. `plate` is the thickness of each, and `depth` is overall."""
    sketch = Section("Two equal level plates, one above the other", width.si, depth.si, axes)
    half, top, thick = sketch.half, sketch.top, sketch.high(plate)
    for foot in (0, top - thick):
        sketch.box(complex(-half, foot), complex(half, foot + thick))
    sketch.mark_axes(top / 2)
    sketch.measure_overall(width, depth)
    sketch.dimension(complex(-half, top - thick), complex(-half, top), LEFT * 9, plate.label)
    return sketch
