id: shaft-bent-in-two-planes
title: The greatest moment in a shaft that is bent in two planes
topic: beams
idea: "Moments in two planes at right angles add as vectors, but only when they act at the same section."
givens:
  P: {unit: kN, from: 2, to: 12, step: 0.5}
  Q: {unit: kN, from: 2, to: 12, step: 0.5}
  a: {unit: m, from: 0.2, to: 0.5, step: 0.05}
  b: {unit: m, from: 0.2, to: 0.5, step: 0.05}
  L: {unit: m, from: 0.8, to: 1.2, step: 0.1}
positive: [a, b, L]
possible: [a + b < L]
require: [a + b <= 0.8 * L, "min(MC, MD) <= 0.92 * M_max", "max(M1, M2) <= 0.95 * M_max"]
steps:
  M1:
    say: Treat each plane as a simple beam. In the vertical plane the moment at C is
    is: P * a * (L - a) / L
    unit: N*m
  M2:
    say: In the horizontal plane the moment at D is
    is: Q * b * (L - b) / L
    unit: N*m
  MC:
    say: The horizontal moment falls linearly from D to A. At C it is at right angles to $M_1$
    is: sqrt(M1^2 + (M2 * a / (L - b))^2)
    unit: N*m
    symbol: M_C
  MD:
    say: Likewise at D
    is: sqrt(M2^2 + (M1 * b / (L - a))^2)
    unit: N*m
    symbol: M_D
  M_max:
    say: Between the loads the resultant cannot exceed the greater of these
    is: max(MC, MD)
    unit: N*m
mistakes:
  peaks-combined:
    step: M_max
    is: sqrt(M1^2 + M2^2)
    why: You combined the two peaks, but they occur at different sections.
  one-plane:
    step: M_max
    is: max(M1, M2)
    why: You left out the moment in the other plane at that section.
  added:
    step: M_max
    is: max(M1 + M2 * a / (L - b), M2 + M1 * b / (L - a))
    why: You added the moments as if both loads lay in one plane.
  other-section:
    step: M_max
    is: min(MC, MD)
    why: That is the resultant under the other load. Check both sections.
figure:
  kind: drawing
  says: A shaft on bearings A and B, seen from the front with a load at C, and from above with a load at D.
  height: 150
  parts:
    - {kind: line, points: [[0, 0.4 * L], [L, 0.4 * L]], member: true}
    - {kind: support, at: [0, 0.4 * L], type: pin, text: A}
    - {kind: support, at: [L, 0.4 * L], type: roller, text: B}
    - {kind: force, at: [a, 0.4 * L], label: P}
    - {kind: label, at: [a, 0.4 * L], side: down-right, text: C}
    - {kind: label, at: [1.12 * L, 0.4 * L], side: right, text: Front view}
    - {kind: dimension, from: [0, 0.4 * L], to: [a, 0.4 * L], side: down, offset: 28, label: a}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: force, at: [L - b, 0], label: Q}
    - {kind: label, at: [L - b, 0], side: down-left, text: D}
    - {kind: label, at: [1.12 * L, 0], side: right, text: Top view}
    - {kind: dimension, from: [L - b, 0], to: [L, 0], side: down, offset: 28, label: b}
stem: >
  A light, level shaft is simply supported in bearings A and B, {{ L }} apart. It carries a vertical force of {{ P }}
  at C, {{ a }} from A, and a horizontal force of {{ Q }} at D, {{ b }} from B. Both are normal to its axis.
questions:
  - ask: M_max
    marks: 2
    text: Find the greatest resultant bending moment.
