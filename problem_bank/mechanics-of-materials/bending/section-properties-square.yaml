id: section-properties-square
title: Section properties of a square, flat or on its corner
topic: bending
idea: "Turning a square leaves its second moment unchanged, so its section modulus depends only on how far out the farthest fibre is."
givens:
  a: {unit: mm, from: 16, to: 130, step: 2}
positive: [a]
steps:
  A:
    say: Area
    is: a^2
    unit: mm^2
  y_bar:
    say: Distance from the centroid to a side
    is: a / 2
    unit: mm
  I:
    say: A square has the same second moment of area about every centroidal axis in its plane
    is: square_second_moment(a)
    unit: mm^4
  Z:
    say: Section modulus about an axis parallel to a side
    is: section_modulus(I, y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
  c:
    say: The farthest fibre is a corner, half a diagonal from the axis
    is: a / sqrt(2)
    unit: mm
  Z_diagonal:
    say: Section modulus about a diagonal
    is: section_modulus(I, c)
    unit: mm^3
    symbol: Z_d
mistakes:
  polar-moment:
    step: I
    is: a^4 / 6
    why: You used $a^4/6$, which is the polar moment. About an axis in the plane of the section it is $a^4/12$.
  edge-axis:
    step: I
    is: a^4 / 3
    for: [Z, k_gyr]
    why: You used $a^4/3$, which is about a side. About a centroidal axis the divisor is 12.
  whole-side:
    step: Z
    is: I / a
    why: You divided by the whole side. The outer fibre is half a side from the axis.
  half-side:
    step: c
    is: a / 2
    why: You took the farthest fibre at half a side. The second moment is unchanged, but the corner is farther out.
  whole-diagonal:
    step: c
    is: a * sqrt(2)
    why: You divided by the whole diagonal. A corner is half a diagonal from the axis.
  as-a-circle:
    step: I
    is: pi * a^4 / 64
    why: "You used $pi*a^4/64$, which is for a circle. For a square $I = a^4/12$."
  distance-to-a-corner:
    step: Z
    is: I / (a / sqrt(2))
    why: "You divided by the distance from the centre to a corner. Measure square to the axis, which gives half a side."
  triangles-not-moved:
    step: I
    is: a^4 / 36
    for: Z_diagonal
    why: "You took the two triangles about their own centroids. Each must be taken about the diagonal."
  gyration-of-a-circle:
    step: k_gyr
    is: a / 4
    why: "You took a quarter of the side, as you would of the diameter of a circle."
figure: {kind: rectangle-section, width: a, depth: a, axes: x}
stem: A steel cross-bar has a solid square section of side {{ a }}.
questions:
  - ask: Z
    marks: 1
    difficulty: easy
    text: Find its elastic section modulus about the centroidal axis $x$–$x$, which is parallel to a side.
  - ask: k_gyr
    idea: "The radius of gyration is the distance at which the whole area would have the same second moment."
    marks: 1
    difficulty: easy
    text: Find its radius of gyration about the centroidal axis $x$–$x$, which is parallel to a side.
  - ask: Z_diagonal
    marks: 1
    difficulty: medium
    figure: {kind: diamond-section, side: a, axes: x}
    text: It is bent about a diagonal $x$–$x$ of the section. Find its elastic section modulus about that axis.
