id: section-properties-trapezoid
title: Section properties of a trapezoid
topic: bending
idea: "More of the area lies near the wide side, so the centroid, about which the section bends, is below mid-depth."
givens:
  b: {unit: mm, from: 50, to: 120, step: 5}
  a: {unit: mm, from: 15, to: 60, step: 5}
  h: {unit: mm, from: 50, to: 150, step: 5}
positive: [h]
possible:
  - a >= 0
  - b >= 0
  - a + b > 0
require:
  - 0.2 * b <= a <= 0.55 * b
  - 0.7 * b <= h <= 1.8 * b
steps:
  A:
    say: Area
    is: trapezoid_area(b, a, h)
    unit: mm^2
  y_bar:
    say: Height of the centroid above the bottom
    is: trapezoid_centroid(b, a, h)
    unit: mm
  I:
    say: Second moment of area about the centroidal axis
    is: trapezoid_second_moment(b, a, h)
    unit: mm^4
  k_gyr:
    say: Radius of gyration
    is: radius_of_gyration(I, A)
    unit: mm
    symbol: k
  Z_bottom:
    say: Section modulus for the bottom fibre
    is: section_modulus(I, y_bar)
    unit: mm^3
  Z_top:
    say: Section modulus for the top fibre
    is: section_modulus(I, h - y_bar)
    unit: mm^3
mistakes:
  centroid-from-the-top:
    step: y_bar
    is: h - y_bar
    why: You interchanged the distances of the centroid from the top and the bottom. It lies nearer the wider side.
  centroid-at-mid-depth:
    step: y_bar
    is: h / 2
    why: You put the centroid at mid-depth. It lies nearer the wider side.
  centroid-of-a-triangle:
    step: y_bar
    is: h / 3
    why: You put the centroid at a third of the depth, which holds for a triangle only.
  mean-width-rectangle:
    step: I
    is: (a + b) / 2 * h^3 / 12
    for: I
    when: a <= 0.45 * b
    why: You used a rectangle of the mean width. That gives the second moment about mid-depth, not about the centroid.
  bottom-axis:
    step: I
    is: I + A * y_bar^2
    why: You took the second moment about the bottom edge. Subtract $A*y_bar^2$ to reach the centroid.
  transfer-terms-left-out:
    step: I
    is: a * h^3 / 12 + (b - a) * h^3 / 36
    for: I
    why: >
      You split the section into a rectangle and triangles, and added their second moments about their own
      centroids. Each must first be moved to the common axis.
  as-a-triangle:
    step: I
    is: b * h^3 / 36
    why: "You used $b*h^3/36$, which holds only if the top has no width."
  whole-depth:
    step: Z_top
    is: I / h
    why: "You divided by the whole depth. Measure from the centroid to the top fibre."
figure: {kind: trapezoid-section, base: b, top: a, depth: h, axes: x}
stem: >
  The section of a cast lever is a symmetric trapezoid, {{ b }} wide at the bottom, {{ a }} wide at the top and
  {{ h }} deep. The axis $x$–$x$ passes through the centroid, parallel to the bottom.
questions:
  - ask: y_bar
    figure: {kind: trapezoid-section, base: b, top: a, depth: h}
    stem: >
      The section of a cast lever is a symmetric trapezoid, {{ b }} wide at the bottom, {{ a }} wide at the top and
      {{ h }} deep.
    marks: 1
    difficulty: easy
    text: Find the height of its centroid above the bottom.
  - ask: I
    marks: 2
    difficulty: medium
    text: Find the second moment of area about $x$–$x$.
  - ask: Z_top
    marks: 2
    difficulty: hard
    text: Find the elastic section modulus for the top fibre, in bending about $x$–$x$.
