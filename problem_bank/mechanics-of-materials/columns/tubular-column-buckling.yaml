id: tubular-column-buckling
title: Euler buckling of a tubular column
topic: columns
idea: "A long tube fails by bowing, which depends on its effective length and on how far its metal lies from the axis."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  d_o: {unit: mm, from: 40, to: 120, step: 5}
  t: {unit: mm, choose: [3, 4, 5, 6, 8, 10], default: 1}
  d_i: {unit: mm, is: d_o - 2 * t}
  L: {unit: m, from: 1.5, to: 7, step: 0.25}
  E: {unit: GPa, table: steels, default: 200}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  P: {unit: kN, from: 5, to: 200, step: 5, default: 1}
positive: [d_o, L, E, C, P]
possible:
  - 0 <= d_i < d_o
require:
  - 100 <= lam <= 240
  - 0.65 <= d_i / d_o <= 0.9
steps:
  I:
    say: Second moment of area
    is: tube_second_moment(d_o, d_i)
    unit: mm^4
  k:
    say: Radius of gyration
    is: tube_gyration(d_o, d_i)
    unit: mm
  L_e:
    say: Effective length, where $C$ is the factor for these ends
    is: L if C == 1 else column_effective_length(L, C)
    since: false
    unit: m
  lam:
    say: Slenderness ratio
    is: column_slenderness(L_e, k)
  P_cr:
    say: Euler load, where $C$ is the square of the ratio of the length to the effective length
    is: euler_load(C, E, I, L)
    unit: kN
  fos:
    say: Factor of safety against buckling
    is: P_cr / P
mistakes:
  pi-not-squared:
    step: P_cr
    is: P_cr / pi
    why: The Euler load has $pi^2$, not $pi$.
  polar-moment:
    step: I
    is: tube_polar_moment(d_o, d_i)
    why: You used the polar moment. A column buckles by bending, so divide by 64 and not 32.
  bore-ignored:
    step: I
    is: circle_second_moment(d_o)
    why: You took the column as solid. Take away the second moment of the bore.
  squares-subtracted:
    step: k
    is: sqrt(d_o^2 - d_i^2) / 4
    why: You subtracted the squares. Dividing $I$ by $A$ leaves their sum, $(d_o^2 + d_i^2)/16$.
  polar-gyration:
    step: k
    is: sqrt(2) * k
    why: You found the radius of gyration from the polar moment. Use the second moment about a diameter.
  actual-length:
    step: L_e
    is: L
    when: C != 1
    why: You used the actual length in place of the effective length.
  ends-ignored:
    step: P_cr
    is: euler_load(1, E, I, L)
    when: C != 1
    why: You treated both ends as pinned. Use the effective length for these ends.
figure: [{kind: strut, length: L, end_factor: C, load: P}, {kind: round-section, diameter: d_o, bore: d_i}]
stem: >
  A steel tube of outer diameter {{ d_o }} and inner diameter {{ d_i }} serves as a prop {{ L }} long. It is
  {{ ends }}.
questions:
  - ask: lam
    marks: 1
    difficulty: easy
    text: Find its slenderness ratio, based on the effective length.
  - ask: P_cr
    marks: 2
    difficulty: easy
    text: Young's modulus is {{ E }}. Find its Euler buckling load.
  - ask: fos
    marks: 2
    difficulty: medium
    require: [1.5 <= fos <= 6]
    text: >
      It carries an axial thrust of {{ P }}, and Young's modulus is {{ E }}. Find the factor of safety against Euler
      buckling.
