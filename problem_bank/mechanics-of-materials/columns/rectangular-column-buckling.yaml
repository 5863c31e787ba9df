id: rectangular-column-buckling
title: Euler buckling of a rectangular column
topic: columns
idea: "Held alike in every plane, the column bows the easiest way, which is across its thinner side."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  b: {unit: mm, from: 30, to: 100, step: 5}
  h: {unit: mm, from: 10, to: 50, step: 2}
  L: {unit: m, from: 0.8, to: 3, step: 0.1, default: 1}
  E: {unit: GPa, table: steels, default: 200}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  fos: {choose: [2, 2.5, 3, 3.5, 4], default: 1}
  P: {unit: kN, from: 10, to: 150, step: 5, default: 1}
positive: [b, h, L, E, C, fos, P]
require:
  - 1.3 * h <= b <= 4 * h
  - 100 <= lam <= 260
steps:
  I:
    say: The column bends about the axis of least second moment
    is: rectangle_second_moment(b, h) if h <= b else rectangle_second_moment(h, b)
    unit: mm^4
  A:
    say: Area of the section
    is: rectangle_area(b, h)
    unit: mm^2
  k:
    say: Least radius of gyration
    is: radius_of_gyration(I, A)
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
  P_safe:
    say: Safe load
    is: P_cr / fos
    unit: kN
  L_max:
    say: Length at which the Euler load falls to the thrust, where $C$ is the factor for these ends
    is: pi * sqrt(C * E * I / P)
    unit: m
mistakes:
  strong-axis:
    step: I
    is: rectangle_second_moment(h, b)
    why: You used the larger second moment. A column buckles about its weaker axis, so cube the smaller side.
  edge-axis:
    step: I
    is: 4 * I
    why: You used $b*h^3/3$, which is about an edge. About the centroid it is $b*h^3/12$.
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
  actual-length:
    step: L_e
    is: L
    when: C != 1
    why: You used the actual length in place of the effective length.
  effective-length-given:
    step: L_max
    is: L_max / sqrt(C)
    when: C != 1
    why: That is the effective length. Convert it to the actual length for these ends.
  no-factor:
    step: P_safe
    is: P_cr
    why: That is the buckling load. Divide it by the factor of safety.
  pi-not-squared:
    step: P_cr
    is: P_cr / pi
    also: {L_max: L_max / sqrt(pi)}
    why: "The Euler load has $pi^2$, not $pi$."
  root-of-twelve:
    step: k
    is: h / 12
    why: "You divided the thickness by 12. The radius of gyration is the thickness over $sqrt(12)$."
  ends-inverted:
    step: L_e
    is: L * sqrt(C)
    when: C != 1
    for: [lam, L_max]
    also: {L_max: L_max / C}
    why: "You inverted the effect of the ends. The more firmly they are held, the shorter is the effective length."
figure: [{kind: strut, length: L, end_factor: C, load: P}, {kind: rectangle-section, width: b, depth: h}]
stem: A slender steel column has a solid rectangular section {{ b }} by {{ h }}. In every plane it is {{ ends }}.
questions:
  - ask: P_cr
    marks: 1
    difficulty: easy
    text: It is {{ L }} long, and Young's modulus is {{ E }}. Find its Euler buckling load.
  - ask: lam
    marks: 1
    difficulty: easy
    text: It is {{ L }} long. Find its greatest slenderness ratio, based on the effective length.
  - ask: P_safe
    marks: 2
    difficulty: medium
    text: >
      It is {{ L }} long, and Young's modulus is {{ E }}. Find the axial load that it can carry with a factor of
      safety of {{ fos }} against Euler buckling.
  - ask: L_max
    marks: 2
    difficulty: medium
    require: [30 MPa <= P / A <= 180 MPa]
    text: Young's modulus is {{ E }}. Find the length at which an axial thrust of {{ P }} would just buckle it.
  - id: load-in-symbols
    ask: P_cr
    form: symbolic
    set: {b: 3 * h, C: 0.25}
    figure: {kind: strut, length: L, end_factor: C, load: P_cr}
    without: [edge-axis]
    stem: A slender column of length {{ L }} is fixed at its foot and free at its top. Its section is {{ h }} by $3*h$.
    text: Young's modulus is {{ E }}. What is its Euler load?
