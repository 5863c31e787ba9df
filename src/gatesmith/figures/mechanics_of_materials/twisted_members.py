"""A shaft under a distributed torque, geared shafts, a thin box, and a cantilever that is bent in plan."""

from gatesmith.content.drawing import Fill, Pen
from gatesmith.content.inline import row
from gatesmith.drafting.kit import Value, clamp, figure
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Sketch, polar


@figure
def distributed_torque_shaft(
    length: Value, spread: Value, end: Value | None = None, both_fixed: bool = False
) -> Sketch:
    """A shaft fixed at A, with a torque `spread` along it and any torque at its `end` B, positive in the same sense."""
    sketch = Sketch(f"A shaft AB, fixed at {'both ends' if both_fixed else 'A'}, with a torque spread along it.")
    width = 210
    sketch.box(-7j, width + 7j)
    sketch.ground(22j, -22j)
    sketch.label("A", -6, LEFT)
    sketch.label("B", width + (6 if both_fixed else 12), RIGHT)
    if both_fixed:
        sketch.ground(width - 22j, width + 22j)
    for at in range(16, width - 14, 25):
        sketch.turn(at, 15, 145, -145, squash=0.36)
    sketch.label(spread.size, width / 2 + 17j, UP)
    if end and end.si:
        start = 160 if end.si * spread.si >= 0 else -160
        sketch.turn(width, 25, start, -start, squash=0.3)
        sketch.label(end.size, width + 26j, UP)
    sketch.dimension(-26j, width - 26j, DOWN * 9, length.label)
    return sketch


@figure
def thin_box_section(width: Value, depth: Value, flange: Value, web: Value) -> Sketch:
    """A thin rectangular tube, dimensioned on its centre line. `flange` and `web` are the level and upright walls."""
    sketch = Sketch("A thin rectangular tube, with the centre line of its wall.")
    corner = complex(55, 55 * clamp(depth.si / width.si, 0.5, 1.1))
    wall = complex(web.si, flange.si) * 3.5 / max(web.si, flange.si)
    sketch.box(-corner - wall, corner + wall)
    sketch.box(-corner + wall, corner - wall, Fill.PAPER)
    sketch.box(-corner, corner, None, Pen.CENTRE)
    sketch.dimension(-corner, corner.conjugate(), DOWN * 16, width.label)
    sketch.dimension(-corner, -corner.conjugate(), LEFT * 16, depth.label)
    sketch.leader((corner + wall).imag * UP, 10 + 12j, flange.label)
    sketch.leader((corner + wall).real, 13 + 9j, web.label)
    return sketch


@figure
def cranked_cantilever(first: Value, second: Value, load: Value) -> Sketch:
    """A pictorial view of a level bar ABC, fixed at A and bent square at B, with a downward load at C."""
    sketch = Sketch(
        "A bar ABC in a level plane. AB runs out from a wall, BC comes towards the viewer, and C is loaded."
    )
    near = polar(1, 218)
    bend = 150 + 0j
    tip = bend + near * clamp(110 * second.si / first.si, 60, 85)
    sketch.shape(*(near * out + UP * up for out, up in ((22, 20), (22, -20), (-22, -20), (-22, 20))), fill=Fill.DARK)
    mitre, side = 3 * (UP + near * 1j) / (1 + (near * 1j / UP).real), 3 * near * 1j
    sketch.shape(3j, bend + mitre, tip + side, tip - side, bend - mitre, -3j)
    sketch.label("A", 24 + 4j, UP)
    sketch.label("B", bend + 3 + 4j, UP + RIGHT)
    sketch.label("C", tip - 4, LEFT)
    sketch.force(tip - 3j, DOWN * 26, load.size)
    sketch.dimension(4j, bend + 4j, UP * 36, first.label)
    shift = 24 * RIGHT
    sketch.line(tip + 6, tip + shift + 9, pen=Pen.THIN)
    sketch.line(bend + 12, bend + shift + 9, pen=Pen.THIN)
    ends = bend + shift + 5, tip + shift + 5
    sketch.arrow(sum(ends) / 2, ends[0], Pen.THIN)
    sketch.arrow(sum(ends) / 2, ends[1], Pen.THIN)
    sketch.label(second.label, sum(ends) / 2, DOWN + RIGHT)
    return sketch


@figure
def gear_coupled_shafts(
    torque: Value,
    first_teeth: Value,
    second_teeth: Value,
    first_length: Value | None = None,
    second_length: Value | None = None,
) -> Sketch:
    """Shaft AB, with a torque at A, is geared at B to the end C of a parallel shaft that is fixed at D."""
    sketch = Sketch("A torque acts at A on shaft AB. Gear B meshes with gear C on shaft CD, which is fixed at D.")
    mesh, wall, drop = 105, 210, -52j
    upper = 52 * clamp(first_teeth.si / (first_teeth.si + second_teeth.si), 0.3, 0.7)
    sketch.box(-3j, mesh + 3j, Fill.DARK)
    sketch.box(mesh + drop - 4j, wall + drop + 4j, Fill.DARK)
    for centre, radius, name, teeth, side in (
        (mesh + 0j, upper, "B", first_teeth, RIGHT),
        (mesh + drop, 52 - upper, "C", second_teeth, LEFT),
    ):
        sketch.box(centre - 5 - radius * 1j, centre + 5 + radius * 1j)
        sketch.label(row(f"{name}, ", teeth.label, " teeth"), centre + 7 * side, side)
    for bearing in (32 + 0j, mesh - 18 + 0j, mesh + 18 + drop):
        for side in (UP, DOWN):
            sketch.box(bearing - 5 + 5 * side, bearing + 5 + 9 * side, Fill.PAPER)
    sketch.ground(wall + drop - 18j, wall + drop + 18j)
    sketch.label("A", 0, LEFT)
    sketch.label("D", wall + drop + 6, RIGHT)
    sketch.turn(8, 15, 125, -125, squash=0.4)
    sketch.label(torque.size, 8 - 17j, DOWN)
    if first_length:
        sketch.dimension(16j, mesh + upper * 1j, UP * (upper - 4), first_length.label)
    if second_length:
        sketch.dimension(mesh + drop - (52 - upper) * 1j, wall + drop - 18j, DOWN * 10, second_length.label)
    return sketch
