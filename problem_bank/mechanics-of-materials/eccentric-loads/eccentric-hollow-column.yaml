id: eccentric-hollow-column
title: Hollow column with a load on a bracket
topic: eccentric-loads
idea: "An offset load acts as a central load and a moment, so bending adds to the compression on one side and opposes it on the other."
givens:
  P: {unit: kN, from: 20, to: 150, step: 5}
  d_o: {unit: mm, from: 160, to: 360, step: 5}
  d_i: {unit: mm, from: 110, to: 310, step: 5}
  e: {unit: mm, from: 200, to: 600, step: 25}
positive: [d_o]
possible:
  - 0 <= d_i < d_o
  - e >= 0
require:
  - 0.65 * d_o <= d_i <= 0.87 * d_o
  - 0.9 * d_o <= e <= 2.2 * d_o
  - 6 <= sigma_far <= 45
steps:
  A:
    say: Area of the section
    is: tube_area(d_o, d_i)
    unit: mm^2
  sigma_d:
    say: Direct stress, which is compressive
    is: -P / A
    unit: MPa
  I:
    say: Second moment about a diameter
    is: tube_second_moment(d_o, d_i)
    unit: mm^4
  Z:
    say: Section modulus
    is: 2 * I / d_o
    unit: mm^3
  M:
    say: Moment of the load about the axis of the column
    is: P * e
    unit: N*m
  sigma_b:
    say: Bending stress at the outer surface
    is: M / Z
    unit: MPa
  sigma_near:
    say: On the side of the load, bending adds to the compression
    is: sigma_d - sigma_b
    unit: MPa
  sigma_far:
    say: On the far side, bending is tensile
    is: sigma_d + sigma_b
    unit: MPa
  e_max:
    say: The far side is just free of stress when $P*e/Z = P/A$
    is: kern_eccentricity(Z, A)
    unit: mm
mistakes:
  polar-moment:
    step: I
    is: tube_polar_moment(d_o, d_i)
    for: [sigma_near, sigma_far]
    why: You used the polar moment, with 32 in the denominator. Bending needs the second moment about a diameter, with 64.
  diameter-as-fibre-distance:
    step: Z
    is: I / d_o
    why: You divided $I$ by the diameter. The outer fibre is only a radius from the axis.
  direct-stress-left-out:
    step: sigma_d
    is: 0
    why: You found the bending stress alone. The load also compresses the whole section by $P/A$.
  far-side-subtraction:
    step: sigma_near
    is: -sigma_b - sigma_d
    why: You took the direct stress off the bending stress. On the side of the load, both are compressive and they add.
  magnitudes-added:
    step: sigma_far
    is: sigma_b - sigma_d
    why: You added the two magnitudes. On the far side the direct compression reduces the bending tension.
  kern-of-a-solid-circle:
    step: e_max
    is: d_o / 8
    why: You used the middle-quarter rule, which is for a solid circle. A tube has a larger kern.
  kern-diameter:
    step: e_max
    is: 2 * e_max
    why: That is the diameter of the kern. The offset from the axis is its radius.
figure:
  - {kind: eccentric-strut, load: P, offset: e, width: d_o, bore: d_i}
  - {kind: round-section, diameter: d_o, bore: d_i}
diagram:
  kind: combined-stress
  direct: sigma_d
  bending: sigma_b
  top: sigma_near
  bottom: sigma_far
  top_name: load side
  bottom_name: far side
stem: >
  A short, hollow cast-iron column in a workshop has an outer diameter of {{ d_o }} and an inner diameter
  of {{ d_i }}. Neglect its weight.
questions:
  - ask: sigma_near
    marks: 2
    difficulty: medium
    text: >
      A bracket at its top carries a downward load of {{ P }} at {{ e }} from the axis of the column. Find the normal
      stress at the outer surface of the column, on the side of the load. Tension is positive.
  - ask: sigma_far
    marks: 2
    difficulty: medium
    text: >
      A bracket at its top carries a downward load of {{ P }} at {{ e }} from the axis of the column. Find the
      greatest tensile stress in the column.
  - ask: e_max
    marks: 2
    difficulty: medium
    figure: {kind: round-section, diameter: d_o, bore: d_i}
    text: How far from the axis may a vertical compressive load act without putting any part of the section in tension?
