id: eccentric-column-secant-formula
title: An eccentrically loaded column by the secant formula
topic: columns
idea: "The offset thrust bows the column, and the bow lengthens the arm of the thrust, most of all at mid-height."
givens:
  d_o: {unit: mm, from: 60, to: 140, step: 10}
  t: {unit: mm, choose: [5, 6, 8, 10], default: 5}
  d_i: {unit: mm, is: d_o - 2 * t}
  L: {unit: m, from: 2, to: 6, step: 0.25}
  E: {unit: GPa, table: steels}
  P: {unit: kN, from: 20, to: 300, step: 10}
  e: {unit: mm, from: 10, to: 40, step: 5}
positive: [d_o, L, E, P]
possible:
  - 0 <= d_i < d_o
  - e >= 0
require:
  - 0.65 <= phi <= 1.1
  - 60 <= sigma_max <= 210
steps:
  I: {say: Second moment of the section, is: "tube_second_moment(d_o, d_i)", unit: mm^4}
  phi: {say: Angle in the secant, is: "column_secant_angle(P, L, E, I)", unit: rad}
  M_max: {say: Bending moment at mid-height, is: "column_secant_moment(P, e, phi)", unit: N*m}
  delta: {say: "The arm of the load at mid-height is $e + delta$, so", is: M_max / P - e, unit: mm}
  A: {say: Area of the section, is: "tube_area(d_o, d_i)", unit: mm^2}
  sigma_b: {say: Bending stress at the surface, is: "bending_stress(M_max, d_o / 2, I)", unit: MPa}
  sigma_max: {say: The direct and bending stresses add on the concave side, is: P / A + sigma_b, unit: MPa}
mistakes:
  cosine-for-secant:
    step: M_max
    is: P * e * cos(phi)
    for: [M_max, sigma_max]
    why: You multiplied by the cosine. Divide by it.
  polar-moment:
    step: I
    is: 2 * I
    why: You used the polar moment. Bending needs the second moment about a diameter.
  radians-as-degrees:
    step: phi
    is: phi * pi / 180
    for: [M_max, sigma_max]
    why: You took the angle to be in degrees, which makes its secant almost 1. It is in radians.
  offset-included:
    step: delta
    is: M_max / P
    why: That is the distance from the line of the load. The axis was already $e$ from that line before it bent.
  first-order-deflection:
    step: delta
    is: P * e * L^2 / (8 * E * I)
    why: You bent the column with a uniform moment $P*e$. The deflection lengthens the arm of the load.
  direct-stress-left-out:
    step: sigma_max
    is: sigma_b
    why: You left out the direct stress $P/A$.
  offset-counted-twice:
    step: M_max
    is: M_max + P * e
    for: [M_max, sigma_max]
    why: "You added $P*e$ to the result. The secant formula already includes it."
  arm-to-the-surface:
    step: M_max
    is: P * (e + d_o / 2) / cos(phi)
    for: [M_max, sigma_max]
    why: "You added the radius of the tube to the offset. It is already measured from the axis."
  whole-length:
    step: phi
    is: 2 * phi
    when: phi < 0.74
    why: "You used the whole length in the angle. The formula takes $L/2$."
  diameter-as-fibre-distance:
    step: sigma_b
    is: 2 * sigma_b
    why: "You put the surface a whole diameter from the neutral axis. It is one radius away."
figure: [{kind: eccentric-pinned-column, length: L, offset: e, load: P}, {kind: round-section, diameter: d_o, bore: d_i}]
stem: >
  A straight steel tube, {{ L }} long, with outer and inner diameters of {{ d_o }} and {{ d_i }}, is used as a pin-ended
  column. A thrust $P$ = {{ P }} acts parallel to its axis, at $e$ = {{ e }} on the same side at both ends. Young's modulus
  is {{ E }}, and the tube stays elastic. By the secant formula, the greatest bending moment is $P*e/cos(phi)$, where
  $phi = (L/2)*sqrt(P/(E*I))$ in radians, $L$ is the length and $I$ the second moment of area.
questions:
  - {ask: M_max, marks: 2, difficulty: easy, text: Find the greatest bending moment.}
  - {ask: delta, marks: 2, text: Find the sideways deflection of the column at mid-height.}
  - {ask: sigma_max, marks: 2, text: Find the magnitude of the greatest compressive stress.}
