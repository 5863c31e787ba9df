"""Drawings from parts, measured as with a ruler."""

import cmath
import math

import pytest
from support import template

from gatesmith import GatesmithError
from gatesmith.content.blocks import Figure
from gatesmith.content.plain import plain
from gatesmith.exam.sampling import sample


def drawn(figure):
    rod = template("    marks: 2\n", f"    set: {{d: 20, P: 30}}\n    figure: {figure}\n")
    ((posed,),) = sample(rod, rod.questions["sigma"], "nat", [1])
    return next(block for block in posed.blocks() if isinstance(block, Figure)).drawings[0]


def of_parts(parts, keys=""):
    return drawn(f"{{kind: drawing, says: A test., {keys}parts: [{parts}]}}")


def test_a_drawing_is_scaled_alike_both_ways_and_labels_only_what_is_stated():
    drawing = of_parts(
        "{kind: line, points: [[0, 0], [4 * d, 0], [4 * d, d]], label: d}, {kind: label, at: [0, 0], label: sigma}",
        "width: 100, ",
    )
    assert drawing.strokes[0].points == pytest.approx((0, 100, 100 + 25j))
    assert [plain([label.content]) for label in drawing.labels] == ["20 mm", "σ"]


@pytest.mark.parametrize(
    ("angle", "label", "degrees"), [("30", "P", 30), ("90 + atan(1)", "P", 135), ("30", "-P", -150)]
)
def test_a_force_points_along_its_angle(angle, label, degrees):
    shaft, head = of_parts(f"{{kind: force, at: [0, 0], angle: {angle}, label: {label}}}").strokes
    assert math.degrees(cmath.phase(head.points[0] - shaft.points[0])) == pytest.approx(degrees)


def test_a_part_is_drawn_only_where_its_condition_holds():
    lines = "{kind: line, points: [[0, 0], [1, 0]], when: d > 25}, {kind: line, points: [[0, 0], [0, 1]], when: d < 25}"
    assert [stroke.points for stroke in of_parts(lines).strokes] == [(0, 130j)]


def test_hatching_stays_inside_its_shape():
    _, *lines = of_parts("{kind: hatching, points: [[0, 0], [60, 0], [0, 60]]}", "fit: false, ").strokes
    ends = [point for line in lines for point in line.points]
    assert len(lines) > 10 and all(
        min(each.real, each.imag, 60 - each.real - each.imag) == pytest.approx(0, abs=1e-9) for each in ends
    )


def test_a_power_law_is_straight_on_log_axes():
    axes = (
        "{kind: axes, x: {from: 1 mm, to: 100 mm, log: true, unit: mm}, y: {from: 1 mm^2, to: 10000 mm^2, log: true}}"
    )
    curve = of_parts(f"{axes}, {{kind: curve, over: x, from: 1 mm, to: 100 mm, y: x^2}}").strokes[-1]
    assert curve.points == pytest.approx((0, 220 + 130j), abs=1e-3)


def test_a_bare_number_on_an_axis_is_in_its_unit():
    line = "{kind: line, points: [[0, 0], [4 mm, 1]]}"
    bare, full = (of_parts(f"{{kind: axes, x: {{to: 8{mm}, step: 2{mm}, unit: mm}}}}, {line}") for mm in ("", " mm"))
    assert bare.strokes == full.strokes and "8" in [plain([label.content]) for label in bare.labels]


def test_a_multiple_of_a_bare_angle_is_in_degrees():
    worked, stated = (of_parts(f"{{kind: force, at: [0, 0], angle: {angle}}}") for angle in ("90 - 90 * 2", "-90"))
    assert worked.strokes[0].points == pytest.approx(stated.strokes[0].points)


def test_an_inclined_load_on_a_beam_with_a_spring():
    supports = "[{at: 0, kind: pin}, {at: 1, kind: spring, stiffness: P / d}]"
    drawing = drawn(f"{{kind: beam, length: 1, supports: {supports}, forces: [{{at: 0.5, size: P, angle: 180 - 30}}]}}")
    assert "pin and spring" in drawing.description and "30°" in [plain([label.content]) for label in drawing.labels]


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ("{kind: line, points: [[0, 0], [d + P, 0]]}", "dimensions do not agree"),
        ("{kind: line, points: [[0, 0], [1]]}", "takes points such as"),
        ("{kind: line, points: [[0, 0]]}", "cannot be drawn"),
        ("{kind: line, points: [[0, 0], [1 / 0, 1]]}", "cannot be drawn"),
        ("{kind: force, label: P}", "force also needs at"),
        ("{kind: axes, x: {to: 1, step: 1e-9}}", "more than 120 lines"),
    ],
)
def test_bad_parts_are_placed(parts, message):
    with pytest.raises(GatesmithError, match=rf"line \d+: .*{message}"):
        of_parts(parts)
