id: euler-buckling-fos
title: Euler buckling of a round strut
topic: elasticity
idea: "A slender strut fails by bending sideways, so its flexural rigidity and effective length set the load, and its strength does not."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $L/sqrt(2)$), 2]
      - [fixed at both ends, 4]
givens:
  d: {unit: mm, from: 16, to: 60, step: 2}
  L: {unit: mm, from: 600, to: 3000, step: 100}
  E: {unit: GPa, table: steels}
  ends: {table: ends}
  C: {table: ends, told_by: ends}
  P: {unit: kN, from: 2, to: 100, step: 1}
positive: [d, L, E, C, P]
require:
  - 30 <= sigma_cr <= 180
  - 2 <= fos <= 8
steps:
  I:
    say: Second moment of area
    is: circle_second_moment(d)
    unit: mm^4
  P_cr:
    say: Euler load, where $C$ is the square of the ratio of the length to the effective length
    is: euler_load(C, E, I, L)
    unit: kN
  fos:
    say: Factor of safety against buckling
    is: P_cr / P
  sigma_cr:
    say: Direct stress at the Euler load
    is: P_cr / circle_area(d)
    unit: MPa
mistakes:
  polar-moment:
    step: I
    is: circle_polar_moment(d)
    why: You used the polar moment. A strut buckles by bending, so use $pi*d^4/64$.
  ends-ignored:
    step: P_cr
    is: euler_load(1, E, I, L)
    when: C != 1
    why: You treated both ends as pinned. Use the effective length for these ends.
  effective-length-not-squared:
    step: P_cr
    is: euler_load(sqrt(C), E, I, L)
    when: C != 1
    why: You applied the end factor once. The effective length is squared.
  pi-not-squared:
    step: P_cr
    is: P_cr / pi
    why: The Euler load has $pi^2$, not $pi$.
figure: {kind: strut, length: L, end_factor: C, load: P, diameter: d}
stem: >
  A slender steel strut of solid circular section has a diameter of {{ d }} and a length $L$ = {{ L }}. It is
  {{ ends }}. Young's modulus is {{ E }}.
questions:
  - ask: P_cr
    marks: 1
    difficulty: easy
    text: Find its Euler buckling load.
  - ask: fos
    marks: 2
    difficulty: medium
    text: It carries an axial thrust of {{ P }}. Find the factor of safety against Euler buckling.
  - ask: sigma_cr
    marks: 2
    difficulty: medium
    text: Find the magnitude of the direct stress at which it buckles, by Euler's theory.
