id: column-end-conditions
title: Euler loads under two sets of end conditions
topic: columns
idea: "The ends set the effective length, and for one section the Euler load varies inversely as its square."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  old_ends: {table: ends, column: ends, row: old}
  C1: {table: ends, column: C, row: old, told_by: old_ends}
  new_ends: {table: ends, column: ends, row: new}
  C2: {table: ends, column: C, row: new, told_by: new_ends}
  L1: {unit: m, from: 2, to: 6, step: 0.5, default: 1}
  L2: {unit: m, from: 2, to: 6, step: 0.5, default: 1}
  P1: {unit: kN, from: 10, to: 200, step: 2, default: 1}
positive: [C1, C2, L1, L2, P1]
require:
  - C1 != C2
steps:
  r_C:
    say: >
      The Euler load is $C*pi^2*E*I/L^2$, where $C$ is 1/4 for fixed-free ends, 1 for pinned, 2 for fixed-pinned and 4
      for fixed. The ends change it by
    is: C2 / C1
  ratio:
    say: Ratio of the Euler loads
    is: r_C * (L1 / L2)^2 if L1 != L2 else r_C
    since: false
    symbol: r_P
  P2:
    say: Euler load of the second column
    is: ratio * P1
    unit: kN
  L_same:
    say: For equal loads, $C/L^2$ must be the same for both
    is: L1 * sqrt(r_C)
    unit: m
    symbol: L
mistakes:
  effective-length-not-squared:
    step: r_C
    is: sqrt(C2 / C1)
    why: >
      You used the ratio of the effective lengths once. The load varies inversely as the square of the effective
      length.
  ends-inverted:
    step: r_C
    is: C1 / C2
    why: >
      You inverted the effect of the ends. The more firmly they are held, the shorter is the effective length and the
      larger the load.
  ends-ignored:
    step: r_C
    is: 1
    why: You left out the end conditions, which set the effective length.
  length-not-squared:
    step: ratio
    is: r_C * L1 / L2
    when: L1 != L2
    why: The Euler load varies inversely as the square of the length, not as the length.
  end-factor-squared:
    step: r_C
    is: (C2 / C1)^2
    why: "You squared the end factors. They already hold the square of the effective length."
  lengths-inverted:
    step: ratio
    is: r_C * (L2 / L1)^2
    when: L1 != L2
    why: "You inverted the ratio of the lengths. Extra length lowers the Euler load."
questions:
  - ask: P2
    marks: 1
    difficulty: easy
    set: {L1: 1, L2: 1}
    text: >
      A slender column that is {{ old_ends }} has an Euler buckling load of {{ P1 }}. Find the Euler load of the same
      column when it is {{ new_ends }}.
  - ask: ratio
    marks: 1
    difficulty: medium
    require: [L1 != L2, 0.2 <= ratio <= 20]
    text: >
      Two slender columns have the same material and cross-section. Column 1 is {{ L1 }} long and is {{ old_ends }}.
      Column 2 is {{ L2 }} long and is {{ new_ends }}. Find the ratio of the Euler load of column 2 to that of column
      1.
  - ask: L_same
    marks: 1
    difficulty: medium
    decoys: [P1]
    text: >
      A slender prop is {{ L1 }} long and is {{ old_ends }}. Its Euler load is {{ P1 }}. A second prop, of the same
      material and cross-section, is {{ new_ends }}. Find the length at which it has the same Euler load.
