"""Plates and rods that are joined by rivets, a pin or a cotter."""

from collections.abc import Sequence

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, arc_points


@figure
def riveted_seam(
    rows: Value,
    planes: Value,
    diameter: Value | None = None,
    thickness: Value | None = None,
    pitch: Value | None = None,
    load: Value | None = None,
) -> Sketch:
    """A lap joint, or with two shear `planes` a butt joint with two covers, in section. A `pitch` adds the plan."""
    butt, count = planes.si > 1, round(rows.si)
    sketch = Sketch(f"A riveted {'butt joint with two cover plates' if butt else 'lap joint'}.")
    places = (
        [side * (13 + 24 * at) for at in range(count) for side in (1, -1)]
        if butt
        else [24 * at - 12 * (count - 1) for at in range(count)]
    )
    lap, half = max(places) + 13, 10 if butt else 8
    end, level = lap + 42, 0j if butt else 4j
    sketch.box(-end + level - 4j, (-0.7 if butt else lap) + level + 4j)
    sketch.box(end - level - 4j, (0.7 if butt else -lap) - level + 4j)
    for side in (UP, DOWN) if butt else ():
        sketch.box(-lap + 4 * side, lap + half * side)
    for x in places:
        sketch.box(complex(x - 3.5, -half), complex(x + 3.5, half), Fill.DARK)
        sketch.shape(*arc_points(x + half * 1j, 6, 0, 180), fill=Fill.DARK)
        sketch.shape(*arc_points(x - half * 1j, 6, 180, 360), fill=Fill.DARK)
    for side in (1, -1):
        sketch.force(side * (end - level), side * 24, load.size if load else "")
    if diameter:
        sketch.leader(complex(max(places) + 3.5, half - 3), 16 + 19j, row("shank ⌀", diameter.label))
    if thickness:
        sketch.leader(-end + 16 + level + 4j, -4 + 16j, row(thickness.label, " thick"))
    if pitch:
        sketch.box(-end - 28j, end - 88j)
        sketch.line(lap - 28j, lap - 88j)
        sketch.line(-lap - 28j, -lap - 88j, pen=Pen.OUTLINE if butt else Pen.HIDDEN)
        if butt:
            sketch.line(-28j, -88j, pen=Pen.HIDDEN)
        for x in places:
            sketch.circle(x - 43j, 4, Fill.DARK)
            sketch.circle(x - 73j, 4, Fill.DARK)
        sketch.dimension(max(places) + 4 - 43j, max(places) + 4 - 73j, RIGHT * 62, pitch.label)
    return sketch


@figure
def knuckle_joint(load: Value, pin: Value | None = None, eye: Value | None = None, fork: Value | None = None) -> Sketch:
    """A fork, an eye and their pin, in section. `eye` is a thickness, and `fork` that of each cheek."""
    sketch = Sketch("A rod with an eye, held between the two cheeks of a fork by a pin.")
    upper = [-85 + 7j, -52 + 7j, -40 + 25j, 22 + 25j, 22 + 12j, -30 + 12j]
    sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)))
    upper = [-22 + 11j, 24 + 11j, 34 + 7j, 80 + 7j]
    sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)))
    sketch.box(-7 - 32j, 7 + 25j, Fill.DARK)
    sketch.box(-11 + 25j, 11 + 31j, Fill.DARK)
    sketch.force(-85, LEFT * 26, load.size)
    sketch.force(80, RIGHT * 26, load.size)
    if pin:
        sketch.leader(-7 - 29j, -16 - 10j, row("⌀", pin.label))
    if eye:
        sketch.leader(24 - 11j, 18 - 16j, row("eye ", eye.label, " thick"))
    if fork:
        sketch.leader(22 + 20j, 18 + 12j, row("cheeks ", fork.label, " thick"))
    return sketch


@figure
def riveted_tie(rows: Sequence[Value], width: Value | None = None, diameter: Value | None = None) -> Sketch:
    """The end of a flat tie in plan. `rows` count the rivets across it, in the order in which its pull meets them."""
    counts = [round(each.si) for each in rows if each.si]
    sketch = Sketch("The end of a flat bar in tension, with rows of rivets across it.")
    half, end = 9 * max(counts) + 8, 26 * len(counts) - 8
    sketch.box(complex(-56, -half), complex(end, half))
    for at, count in enumerate(counts):
        for place in range(count):
            sketch.circle(complex(26 * at, 18 * place - 9 * (count - 1)), 4, Fill.DARK)
        if len(counts) > 1:
            sketch.label(f"{at + 1}", complex(26 * at, -half), DOWN)
    sketch.label("Row" if len(counts) > 1 else "", complex(-24, -half), DOWN)
    sketch.force(-56, LEFT * 26, "Pull")
    if width:
        sketch.dimension(complex(end, -half), complex(end, half), RIGHT * 12, width.label)
    if diameter:
        top = 9 * counts[0] - 5
        sketch.leader(top * UP, complex(-12, half - top + 8), row("⌀", diameter.label))
    return sketch


@figure
def cotter_joint(
    load: Value | None = None, spigot: Value | None = None, width: Value | None = None, thickness: Value | None = None
) -> Sketch:
    """A spigot in its socket, in section, with a cotter of mean `width` through both."""
    sketch = Sketch("The spigot of one rod in the socket of another, with a flat cotter driven through both.")
    for upper, fill in (
        ([-92 + 10j, -60 + 10j, -50 + 23j, 6 + 23j, 6 + 29j, 28 + 29j], Fill.BODY),
        ([-36 + 13j, 28 + 13j, 28 + 19j, 36 + 19j, 36 + 10j, 76 + 10j], Fill.PAPER),
    ):
        sketch.shape(*upper, *(point.conjugate() for point in reversed(upper)), fill=fill)
    sketch.shape(-13 + 38j, 12 + 38j, 10 - 38j, -11 - 38j, fill=Fill.DARK)
    sketch.force(-92, LEFT * 24, load.size if load else "")
    sketch.force(76, RIGHT * 24, load.size if load else "")
    sketch.leader(-26 - 13j, -16 - 22j, row("spigot ⌀", spigot.label) if spigot else "spigot")
    sketch.leader(-40 + 23j, -14 + 12j, "socket")
    sketch.leader(10 - 35j, 22 - 6j, row("cotter, ", thickness.label, " thick") if thickness else "cotter")
    if width:
        sketch.dimension(-12 + 38j, 11 + 38j, UP * 8, row("mean ", width.label))
    return sketch
