id: section-properties-ellipse
title: Section properties of an ellipse
topic: bending
idea: "An ellipse is a stretched circle, so its second moment goes as its width and as the cube of its depth."
givens:
  b: {unit: mm, from: 16, to: 60, step: 2}
  h: {unit: mm, from: 30, to: 130, step: 2}
positive: [b, h]
require:
  - 1.4 * b <= h <= 2.5 * b
steps:
  A:
    say: Area, from the full axes
    is: ellipse_area(b, h)
    unit: mm^2
  y_bar:
    say: The centroid lies at mid-depth
    is: h / 2
    unit: mm
  I:
    say: Second moment of area about $x$–$x$, from the full axes
    is: ellipse_second_moment(b, h)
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
mistakes:
  as-rectangle:
    step: I
    is: b * h^3 / 12
    why: You used $b*h^3/12$, which is for the enclosing rectangle.
  other-axis:
    step: I
    is: ellipse_second_moment(h, b)
    why: You cubed the minor axis in $I$. The one that is cubed lies at right angles to $x$–$x$.
  full-axes-as-semi-axes:
    step: I
    is: pi * b * h^3 / 4
    also: {A: pi * b * h, y_bar: h}
    why: You put the full axes into the formulas that are meant for semi-axes.
  divisor-of-a-polar-moment:
    step: I
    is: pi * b * h^3 / 32
    why: You divided by 32, as for the polar moment of a circle. With full axes, $I = pi*b*h^3/64$.
  whole-depth:
    step: Z
    is: I / h
    why: You divided by the whole major axis. The outer fibre is half of it from $x$–$x$.
  mean-circle:
    step: I
    is: pi * ((b + h) / 2)^4 / 64
    why: "You took $I$ for a circle of the mean diameter. The depth counts for more than the width."
  area-of-the-rectangle:
    step: A
    is: b * h
    why: "You divided by the area of the enclosing rectangle. The ellipse has $pi/4$ of that."
figure: {kind: ellipse-section, width: b, depth: h, axes: x}
stem: >
  An arm of a pulley has a solid elliptical section. The full lengths of its major and minor axes are {{ h }} and
  {{ b }}. The axis $x$–$x$ lies along the minor axis.
questions:
  - ask: I
    marks: 1
    difficulty: easy
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 1
    difficulty: medium
    text: Find the elastic section modulus about $x$–$x$.
  - ask: k_gyr
    marks: 1
    difficulty: medium
    text: Find the radius of gyration about $x$–$x$.
