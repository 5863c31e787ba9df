id: section-properties-rectangle
title: Section properties of a rectangle
topic: bending
idea: "Area counts by the square of its distance from the axis, so a rectangle's depth matters far more than its width."
givens:
  b: {unit: mm, from: 20, to: 100, step: 2}
  h: {unit: mm, from: 40, to: 200, step: 5}
positive: [b, h]
require:
  - 1.3 * b <= h <= 3 * b
steps:
  A:
    say: Area
    is: rectangle_area(b, h)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: h / 2
    unit: mm
  I:
    say: Second moment of area about the centroidal axis parallel to the width
    is: rectangle_second_moment(b, h)
    unit: mm^4
  Z:
    say: Section modulus
    is: section_modulus(I, y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
  I_base:
    say: Move to the bottom edge by the parallel-axis theorem
    is: parallel_axis_moment(I, A, y_bar)
    unit: mm^4
    symbol: I_a
mistakes:
  other-axis:
    step: I
    is: rectangle_second_moment(h, b)
    for: [Z, k_gyr]
    why: You cubed the width in $I$. The side that is cubed is the one at right angles to the axis.
  edge-axis:
    step: I
    is: b * h^3 / 3
    for: [Z, k_gyr]
    why: You used $b*h^3/3$, which is about an edge. About the centroidal axis the divisor is 12.
  whole-depth:
    step: Z
    is: I / h
    why: You divided by the whole depth. The outer fibre is half the depth from the axis.
  axis-not-moved:
    step: I_base
    is: I
    why: That is about the centroidal axis. Add $A*y_bar^2$ to reach the edge.
  own-moment-left-out:
    step: I_base
    is: A * y_bar^2
    why: You kept only the transfer term. Add the second moment about the centroidal axis.
  moved-by-whole-depth:
    step: I_base
    is: I + A * h^2
    why: You moved the axis through the whole depth. The edge is half the depth from the centroid.
  polar-moment:
    step: I
    is: b * h * (b^2 + h^2) / 12
    for: k_gyr
    why: "You used the polar moment, which is about the axis along the bar."
  divisor-of-a-triangle:
    step: I
    is: b * h^3 / 36
    for: [Z, k_gyr]
    why: "You used $b*h^3/36$, which is for a triangle. For a rectangle the divisor is 12."
  outer-fibre:
    step: k_gyr
    is: h / 2
    why: "That is the distance to the outer fibre. The radius of gyration is $sqrt(I/A)$."
  upright-edge:
    step: I_base
    is: h * b^3 / 3
    why: "You cubed the width, which gives the second moment about an upright edge."
figure: {kind: rectangle-section, width: b, depth: h, axes: x}
stem: The arm of a press has a solid rectangular section, {{ b }} wide and {{ h }} deep.
questions:
  - ask: Z
    marks: 1
    difficulty: easy
    text: Find its elastic section modulus about the centroidal axis $x$–$x$, which is parallel to the width.
  - ask: k_gyr
    idea: "The radius of gyration is the distance at which the whole area would have the same second moment."
    marks: 1
    difficulty: easy
    text: Find its radius of gyration about the centroidal axis $x$–$x$, which is parallel to the width.
  - ask: I_base
    idea: "The edge is parallel to a centroidal axis and half the depth from it, so the parallel-axis theorem applies."
    marks: 1
    difficulty: easy
    figure: {kind: rectangle-section, width: b, depth: h, axes: a}
    text: Find its second moment of area about the axis $a$–$a$, which runs along its bottom edge.
