id: section-properties-triangle
title: Section properties of a triangle
topic: bending
idea: "A triangle bends about its centroid, which is only a third of the way from the base to the apex."
givens:
  b: {unit: mm, from: 30, to: 120, step: 5}
  h: {unit: mm, from: 30, to: 150, step: 3}
positive: [b, h]
require:
  - 0.7 * b <= h <= 1.8 * b
steps:
  A:
    say: Area
    is: triangle_area(b, h)
    unit: mm^2
  y_bar:
    say: Height of the centroid above the base
    is: triangle_centroid(h)
    unit: mm
  I:
    say: Second moment of area about the centroidal axis parallel to the base
    is: triangle_second_moment(b, h)
    unit: mm^4
  Z:
    say: The apex is the farthest fibre, so it gives the least section modulus
    is: section_modulus(I, h - y_bar)
    unit: mm^3
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
mistakes:
  apex-axis:
    step: I
    is: b * h^3 / 4
    why: You used $b*h^3/4$, which is about the apex.
  base-axis:
    step: I
    is: b * h^3 / 12
    why: You used $b*h^3/12$, which for a triangle is about the base. About the centroid the divisor is 36.
  axis-of-symmetry:
    step: I
    is: h * b^3 / 48
    for: [I, k_gyr]
    when: b < h
    why: You used $h*b^3/48$, which is about the axis of symmetry. The axis asked for is parallel to the base.
  half-a-rectangle:
    step: I
    is: b * h^3 / 24
    for: I
    why: You halved the value for a rectangle. That is about mid-height, and the centroid lies lower.
  modulus-for-the-base:
    step: Z
    is: I / y_bar
    why: You divided by the distance to the base. The apex is twice as far from the axis, and governs.
  whole-height:
    step: Z
    is: I / h
    why: You divided by the whole height. The apex is two-thirds of the height from the axis.
  area-not-halved:
    step: A
    is: b * h
    why: You took the area as $b*h$. A triangle has half of that.
  divisor-of-the-other-axis:
    step: I
    is: b * h^3 / 48
    why: "You divided by 48, which belongs to the axis of symmetry. Parallel to the base the divisor is 36."
  sides-swapped:
    step: I
    is: h * b^3 / 36
    when: b < 0.95 * h
    why: "You cubed the base. It is the height, at right angles to the axis, that is cubed."
figure: {kind: trapezoid-section, base: b, depth: h, axes: x}
stem: >
  The section of a guide bar is an isosceles triangle with a base of {{ b }} and a height of {{ h }}. The axis
  $x$–$x$ passes through the centroid, parallel to the base.
questions:
  - ask: I
    marks: 1
    difficulty: easy
    text: Find the second moment of area about $x$–$x$.
  - ask: Z
    marks: 1
    difficulty: medium
    text: Find the elastic section modulus that gives the greatest stress in bending about $x$–$x$.
  - ask: k_gyr
    marks: 1
    difficulty: medium
    text: Find the radius of gyration about $x$–$x$.
