id: column-braced-in-one-plane
title: A column braced against its weaker way of buckling
topic: columns
idea: "The bracing shortens the buckling length in one plane only, so either plane may turn out to be the weaker."
tables:
  braces:
    columns: {braced: "", n: ""}
    rows:
      - [at mid-height, 2]
      - [at one third and at two thirds of its height, 3]
givens:
  braced: {table: braces}
  n: {table: braces, told_by: braced}
  t: {unit: mm, from: 16, to: 40, step: 2}
  b: {unit: mm, from: 30, to: 100, step: 5}
  L: {unit: m, from: 2, to: 5, step: 0.25}
  E: {unit: GPa, table: steels}
positive: [n, t, b, L, E]
require: [1.4 * t <= b <= 4 * t, abs(b / (n * t) - 1) >= 0.08, P <= 170 MPa * b * t]
steps:
  P_t:
    say: The column may buckle in either plane. Along its thickness, the braces divide it into $n$ pin-ended lengths
    is: pi^2 * E * b * t^3 / (12 * (L / n)^2)
    unit: kN
  P_b: {say: Along its width it buckles over the whole length, is: pi^2 * E * t * b^3 / (12 * L^2), unit: kN}
  P: {say: The smaller load governs, is: "min(P_t, P_b)", unit: kN}
mistakes:
  larger-load: {step: P, is: "max(P_t, P_b)", why: You took the larger of the two loads. The column buckles at the smaller.}
  brace-ignored: {step: P, is: P_t / n^2, why: You left out the bracing.}
  length-not-squared: {step: P_t, is: P_t / n, when: P_t / n < 0.95 * P_b, why: You applied the shorter length once. It is squared.}
  strong-axis-braced: {step: P, is: n^2 * P_b, why: You used the larger second moment with the braced length.}
  edge-axis: {step: P, is: 4 * P, when: n == 3, why: "You divided by 3 in place of 12, as for an axis along an edge."}
figure:
  kind: drawing
  says: Two views of a pin-ended column. It is braced in the view that shows its thickness, but not in that which shows its width.
  height: 100
  parts:
    - {kind: shape, points: [[-L / 60, 0], [L / 60, L]]}
    - {kind: shape, points: [[0.85 * L, 0], [0.95 * L, L]]}
    - {kind: support, at: [0, 0], type: pin}
    - {kind: support, at: [0.9 * L, 0], type: pin}
    - {kind: support, at: [-L / 60, L], type: roller, side: left}
    - {kind: support, at: [0.85 * L, L], type: roller, side: left}
    - {kind: support, at: [-L / 60, L / n], type: roller, side: left}
    - {kind: support, at: [-L / 60, 2 * L / n], type: roller, side: left, when: n == 3}
    - {kind: force, at: [0, L], text: $P$}
    - {kind: force, at: [0.9 * L, L], text: $P$}
    - {kind: label, at: [L / 60, 0.8 * L], side: right, leader: 10, label: t}
    - {kind: label, at: [0.85 * L, 0.25 * L], side: left, leader: 10, label: b}
    - {kind: dimension, from: [0.95 * L, 0], to: [0.95 * L, L], side: right, offset: 24, label: L}
stem: >
  A slender column, {{ L }} long and pinned at both ends in every plane, has a section {{ b }} wide and {{ t }} thick. It is
  braced {{ braced }}. The bracing stops movement along the thickness only, and does not resist turning.
questions:
  - {ask: P, marks: 2, text: "Young's modulus is {{ E }}. Find the Euler load."}
  - id: way-of-buckling
    decoys: [L]
    text: As the thrust is raised, it first bows along its
    options:
      - {say: "width, in one half-wave", is: b < n * t, why: "With $n$ bays, this plane is the more slender if $L/b > L/(n*t)$, where $b$ is the width and $t$ the thickness."}
      - {say: "thickness, in several half-waves", is: b > n * t, why: "The braced plane governs only if the width exceeds the thickness times the number of bays."}
      - {say: "thickness, in one half-wave", is: false, why: The bracing prevents that shape.}
      - {say: "width, in several half-waves", is: false, why: "Nothing braces that plane, so one half-wave needs less load."}
