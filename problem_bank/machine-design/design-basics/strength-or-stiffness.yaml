id: strength-or-stiffness
title: Sizing a bar for both strength and stiffness
topic: design-basics
idea: "Stress and deflection both fall as the bar gets thicker, so the limit that needs the larger diameter decides the size."
tables:
  holds:
    columns: {name: "", k: ""}
    rows: [["is clamped at one end, and loaded at the other", 3], ["is simply supported at its ends, and loaded at its middle", 48]]
givens:
  held: {table: holds, column: name}
  k: {table: holds, told_by: held}
  P: {unit: kN, from: 1, to: 10, step: 0.5}
  L: {unit: mm, from: 300, to: 1000, step: 50}
  y: {unit: mm, choose: [0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4]}
  fos: {choose: [1.5, 2, 2.5, 3]}
  Syt: {unit: MPa, table: steels}
  E: {unit: GPa, table: steels}
positive: [P, L, y, fos, Syt, E]
require: [d <= L / 9, "1.07 * min(d_s, d_y) <= d <= 1.35 * min(d_s, d_y)"]
steps:
  M: {say: "Size the bar for each limit, and take the larger. The greatest bending moment is", is: P * L if k == 3 else P * L / 4, since: false, unit: N*m}
  d_s: {say: Diameter for strength, is: cbrt(32 * M * fos / (pi * Syt)), unit: mm}
  I: {say: "The deflection is $P*L^3/(k*E*I)$, with $k$ = 3 for a cantilever and 48 for a simple span. So stiffness needs", is: P * L^3 / (k * E * y), unit: mm^4}
  d_y: {say: Diameter for stiffness, is: (64 * I / pi)^(1 / 4), unit: mm}
  d: {say: Only the larger meets both limits, is: "max(d_s, d_y)", unit: mm}
mistakes:
  smaller-size: {step: d, is: "min(d_s, d_y)", why: That size meets one limit and breaks the other.}
  factor-on-deflection: {step: I, is: I * fos, when: d_y > d_s, why: You applied the factor of safety to the deflection too.}
  polar-moment: {step: d_y, is: (32 * I / pi)^(1 / 4), when: d_y > d_s, why: "You used the polar moment, $pi*d^4/32$, for bending."}
  other-support: {step: M, is: P * L / 4 if k == 3 else P * L, also: {I: P * L^3 / ((51 - k) * E * y)}, why: You mixed up the results for a cantilever and for a simple span.}
  torsion-modulus: {step: d, is: d_s / cbrt(2), when: d_s > d_y, why: "You sized for strength alone, with the modulus for torsion, $pi*d^3/16$."}
  radius-found: {step: d, is: d / 2, why: That is the radius.}
figure:
  kind: drawing
  says: A level bar with one downward load.
  width: 180
  height: 40
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: support, at: [0, 0], type: fixed, side: left, when: k == 3}
    - {kind: support, at: [0, 0], type: pin, when: k == 48}
    - {kind: support, at: [10, 0], type: roller, when: k == 48}
    - {kind: force, at: [10 if k == 3 else 5, 0], label: P}
    - {kind: dimension, from: [0, 0], to: [10, 0], side: down, offset: 28, label: L}
stem: >
  A light, solid round steel bar, {{ L }} long, {{ held }} by a steady force of {{ P }}. The steel yields at {{ Syt }}, and
  Young's modulus is {{ E }}. The factor of safety against yielding must be at least {{ fos }}, and the deflection under
  the working load at most {{ y }}.
questions:
  - ask: d
    marks: 2
    text: Find the least diameter, without rounding to a standard size.
  - id: what-would-help
    marks: 2
    text: The bar has the least diameter that meets both limits. It could be made thinner by choosing a material with
    options:
      - {say: a higher yield strength alone, is: d_s > d_y, why: "That helps only if strength governs, with $d_s > d_y$."}
      - {say: a higher Young's modulus alone, is: d_y > d_s, why: "That helps only if stiffness governs, with $d_y > d_s$."}
      - {say: a higher ultimate strength alone, is: false, why: Neither limit depends on the ultimate strength.}
      - {say: a higher elongation at break alone, is: false, why: "The bar stays elastic, so its ductility does not enter."}
