id: rectangular-bar-factor-from-table
title: Torsion of a rectangular bar, with its factor read from a table
topic: torsion
idea: "A rectangle warps as it twists, so its strength in torsion needs a factor that depends on the ratio of its sides."
tables:
  factors:
    # Saint-Venant's solution for a solid rectangle.
    columns: {b/t: "", c: ""}
    rows: [[1, 0.208], [1.5, 0.231], [2, 0.246], [2.5, 0.258], [3, 0.267], [4, 0.282]]
givens:
  b: {unit: mm, from: 30, to: 90, step: 2}
  t: {unit: mm, choose: [16, 20, 25, 30, 40]}
  T: {unit: N*m, from: 100, to: 1500, step: 20}
positive: [b, t, T]
possible: [t <= b <= 4 * t]
require: [1.2 <= q <= 3.4, 25 <= tau <= 100]
steps:
  q: {say: "The factor depends on the shape alone, through the long side over the short", is: b / t}
  c: {say: Factor from the table, table: factors, at: q}
  tau: {say: The stress is greatest at the middle of each long side, is: T / (c * b * t^2), unit: MPa}
mistakes:
  sides-swapped: {step: tau, is: T / (c * t * b^2), why: You squared the long side. It is the short side that is squared.}
  thin-strip: {step: c, is: 1 / 3, why: You used the factor for a thin strip.}
  square-bar: {step: c, is: 0.208, why: You used the factor for a square.}
  as-in-bending: {step: c, is: 1 / 6, why: "You used $b*t^2/6$, the section modulus in bending."}
questions:
  - ask: tau
    read: {c: table}
    table: factors
    mistakes:
      inscribed-circle:
        step: tau
        is: 16 * T / (pi * t^3)
        why: You treated the bar as a round one whose diameter is the short side.
    text: >
      A solid bar, {{ t }} by {{ b }} in section, is free to warp under a torque of {{ T }}. The greatest shear stress is
      $T/(c*b*t^2)$, where $b$ is the longer side and $t$ the shorter. Interpolate linearly in the table, and find it.
