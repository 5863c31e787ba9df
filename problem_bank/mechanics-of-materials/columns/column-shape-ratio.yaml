id: column-shape-ratio
title: Euler loads of tubes, bars and rounds compared
topic: columns
idea: "With the length, material and ends alike, the Euler load depends only on the least second moment of area."
givens:
  k: {from: 0.4, to: 0.9, step: 0.01, default: 0}
  r: {from: 1, to: 3, step: 0.25, default: 1}
  P_round: {unit: kN, from: 20, to: 200, step: 2, default: 1, symbol: P_0}
positive: [r, P_round]
possible:
  - 0 <= k < 1
steps:
  same_od:
    say: The Euler loads are in the ratio of the second moments of area. At one outer diameter, tube over solid is
    is: 1 - k^4
    symbol: r_I
  size:
    say: For equal areas, the ratio of the outer diameters is
    is: 1 / sqrt(1 - k^2)
    symbol: r_d
  same_area:
    say: The second moment grows as the fourth power of the size, so tube over solid is
    is: size^4 * same_od
    symbol: r_P
  rectangle_ratio:
    say: >
      For an area $A$, a circle has $I = A^2/(4*pi)$, and a rectangle with sides in the ratio $r$ has a least $I$ of
      $A^2/(12*r)$. Rectangle over circle is
    is: pi / (3 * r) if r >= 1 else pi * r / 3
    symbol: r_R
    since: false
  P_rectangle:
    say: The Euler loads are in the ratio of the least second moments
    is: rectangle_ratio * P_round
    unit: kN
    symbol: P
mistakes:
  load-as-area:
    step: same_od
    is: 1 - k^2
    why: You allowed for the bore with $1 - k^2$, as for the area. The load follows the second moment, with $1 - k^4$.
  inverted:
    step: same_od
    is: 1 / same_od
    for: same_od
    why: That is solid over tube. At one outer diameter the tube has the smaller second moment.
  one-outer-diameter:
    step: size
    is: 1
    why: You compared them at one outer diameter. For the same area, the tube is larger.
  bore-ignored:
    step: same_area
    is: size^4
    why: You compared the outer diameters only. Take away the second moment of the bore.
  strong-axis:
    step: rectangle_ratio
    is: pi * r / 3
    when: r > 1
    why: You used the larger second moment. A column buckles about its weaker axis.
  polar-moment:
    step: rectangle_ratio
    is: rectangle_ratio / 2
    why: You used the polar moment of the circle, $pi*d^4/32$. Bending needs $pi*d^4/64$.
  shapes-inverted:
    step: rectangle_ratio
    is: 1 / rectangle_ratio
    why: You inverted the ratio of the second moments.
  root-left-out:
    step: size
    is: 1 / (1 - k^2)
    why: "You took the ratio of the squares of the diameters for that of the diameters."
  edge-axis:
    step: rectangle_ratio
    is: 4 * rectangle_ratio
    why: "You took the rectangle's second moment about an edge, dividing by 3 in place of 12."
questions:
  - ask: same_od
    marks: 1
    difficulty: easy
    types: nat
    text: >
      A slender tubular strut has an inner diameter {{ k }} times its outer diameter. A solid circular strut has the
      same outer diameter, length, material and end conditions. Find the ratio of the Euler load of the tube to that
      of the solid strut.
  - ask: same_area
    marks: 2
    difficulty: medium
    text: >
      Two slender columns have the same length, material, end conditions and area of cross-section. One is a solid
      circle. The other is a tube whose inner diameter is {{ k }} times its outer diameter. Find the ratio of the
      Euler load of the tube to that of the solid column.
  - ask: P_rectangle
    marks: 2
    difficulty: medium
    text: >
      A slender column of solid circular section has an Euler load of {{ P_round }}. It is replaced by one of the same
      length, material and area of cross-section, whose section is a rectangle with sides in the ratio {{ r }} to
      1{% if r == 1 %}, that is, a square{% endif %}. The end conditions are unchanged, and are the same in every
      plane. Find the new Euler load.
