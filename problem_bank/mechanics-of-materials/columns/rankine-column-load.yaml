id: rankine-column-load
title: Rankine's formula for a hollow cast iron column
topic: columns
idea: "Rankine's formula blends crushing with buckling, so it gives a load below both the crushing load and the Euler load."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  d_o: {unit: mm, from: 100, to: 250, step: 10}
  t: {unit: mm, choose: [15, 20, 25], default: 1}
  d_i: {unit: mm, is: d_o - 2 * t}
  L: {unit: m, from: 2, to: 8, step: 0.25}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  sigma_c: {unit: MPa, choose: [550, 560, 570, 600]}
  n: {choose: [1600]}
  fos: {choose: [3, 4, 5, 6], default: 1}
  E: {unit: GPa, choose: [95, 100, 105, 110, 120], default: 100}
positive: [d_o, L, C, sigma_c, n, fos, E]
possible:
  - 0 <= d_i < d_o
require:
  - 30 <= lam <= 110
steps:
  A:
    say: Area of the section
    is: tube_area(d_o, d_i)
    unit: mm^2
  P_c:
    say: Crushing load
    is: sigma_c * A
    unit: kN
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
  a:
    say: Rankine's constant
    is: 1 / n
  P_R:
    say: Rankine's load
    is: rankine_column_load(P_c, a, lam)
    unit: kN
  P_safe:
    say: Safe load
    is: P_R / fos
    unit: kN
  P_e:
    say: Euler load
    is: euler_stress(E, lam) * A
    unit: kN
  P_both:
    say: By Rankine's hypothesis, the reciprocals of the crushing and Euler loads add
    is: P_c * P_e / (P_c + P_e)
    unit: kN
    symbol: P_R
mistakes:
  actual-length:
    step: L_e
    is: L
    when: C != 1
    why: You used the actual length in place of the effective length.
  polar-gyration:
    step: k
    is: sqrt(2) * k
    why: You found the radius of gyration from the polar moment. Use the second moment about a diameter.
  one-left-out:
    step: P_R
    is: P_c / (a * lam^2)
    why: You dropped the 1 from the denominator, which is $1 + a*lam^2$.
  crushing-only:
    step: P_R
    is: P_c
    why: That is the crushing load, which only a very short column reaches.
  no-factor:
    step: P_safe
    is: P_R
    why: That is the failure load. Divide it by the factor of safety.
  smaller-load:
    step: P_both
    is: min(P_c, P_e)
    why: You took the smaller of the two loads. Rankine's load is less than both.
figure: [{kind: strut, length: L, end_factor: C, load: P_R}, {kind: round-section, diameter: d_o, bore: d_i}]
stem: >
  A hollow cast iron column has an outer diameter of {{ d_o }} and an inner diameter of {{ d_i }}. It is {{ L }} long
  and is {{ ends }}. The crushing strength is {{ sigma_c }}.
questions:
  - ask: P_R
    marks: 2
    difficulty: medium
    text: >
      Rankine's constant, for use with the effective length, is 1/{{ n }}. Find the failure load by Rankine's formula.
  - ask: P_safe
    marks: 2
    difficulty: medium
    text: >
      Rankine's constant, for use with the effective length, is 1/{{ n }}. Find the safe axial load by Rankine's
      formula, with a factor of safety of {{ fos }}.
  - ask: P_both
    marks: 2
    difficulty: hard
    text: >
      Young's modulus is {{ E }}. Find Rankine's failure load from the crushing load and the Euler load, with no
      empirical constant.
