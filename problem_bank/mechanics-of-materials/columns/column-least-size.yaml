id: column-least-size
title: Least section of a strut against buckling
topic: columns
idea: "A slender strut fails by buckling, so its size is set by the second moment that Euler's formula demands."
tables:
  ends:
    columns: {ends: "", C: ""}
    rows:
      - [fixed at one end and free at the other, 0.25]
      - [pinned at both ends, 1]
      - [fixed at one end and pinned at the other (take the effective length as $1/sqrt(2)$ of the length), 2]
      - [fixed at both ends, 4]
givens:
  P: {unit: kN, from: 5, to: 120, step: 5}
  fos: {choose: [2, 2.5, 3, 3.5, 4, 5], default: 1}
  L: {unit: m, from: 0.8, to: 4, step: 0.1}
  E: {unit: GPa, table: steels}
  ends: {table: ends}
  C: {table: ends, told_by: ends, default: 1}
  k: {choose: [0.5, 0.6, 0.7, 0.75, 0.8], default: 0}
positive: [P, fos, L, E, C]
possible:
  - 0 <= k < 1
require:
  - P_cr / a^2 <= 170 MPa
  - P_cr / a^2 >= 35 MPa
steps:
  P_cr:
    say: Euler load required
    is: fos * P
    unit: kN
  I:
    say: Second moment required, where $C$ is the square of the ratio of the length to the effective length
    is: euler_second_moment(P_cr, L, C, E)
    unit: mm^4
  d:
    say: Diameter of a circle with that second moment
    is: (64 * I / pi)^(1/4)
    unit: mm
  d_o:
    say: A bore multiplies the second moment by $1 - k^4$, so the tube needs
    is: d / (1 - k^4)^(1/4)
    unit: mm
  a:
    say: Side of a square with that second moment
    is: (12 * I)^(1/4)
    unit: mm
mistakes:
  no-factor:
    step: P_cr
    is: P
    when: fos != 1
    why: You left out the factor of safety. The strut must not buckle until that multiple of its load.
  factor-divided:
    step: P_cr
    is: P / fos
    when: fos != 1
    why: You divided by the factor of safety. The buckling load must exceed the working load.
  ends-ignored:
    step: I
    is: C * I
    when: C != 1
    why: You treated both ends as pinned. Use the effective length for these ends.
  pi-not-squared:
    step: I
    is: pi * I
    why: The Euler load has $pi^2$, not $pi$.
  polar-moment:
    step: d
    is: (32 * I / pi)^(1/4)
    why: You used the polar moment. A strut buckles by bending, so use $pi*d^4/64$.
  edge-axis:
    step: a
    is: (3 * I)^(1/4)
    why: You used $a^4/3$, which is about an edge. About the centroid it is $a^4/12$.
  bore-as-area:
    step: d_o
    is: d / (1 - k^2)^(1/4)
    why: "You allowed for the bore with $1 - k^2$, as for the area. The second moment has $1 - k^4$."
  diameters-subtracted-first:
    step: d_o
    is: d / (1 - k)
    why: "You raised the difference of the diameters to the fourth power. Subtract their fourth powers."
  polar-moment-of-square:
    step: a
    is: (6 * I)^(1/4)
    why: "You used the polar moment, $a^4/6$. A strut buckles by bending, so use $a^4/12$."
figure: {kind: strut, length: L, end_factor: C, load: P}
stem: >
  A slender steel strut in a lifting frame is {{ L }} long and is {{ ends }}. It carries an axial thrust of {{ P }}.
  Young's modulus is {{ E }}.
questions:
  - ask: d
    marks: 2
    difficulty: medium
    require: [P_cr / circle_area(d) <= 180 MPa]
    text: >
      Find the least diameter of a solid circular section for a factor of safety of {{ fos }} against Euler buckling.
      Do not round up to a stock size.
  - ask: a
    marks: 1
    difficulty: medium
    set: {fos: 1}
    text: Its section is a solid square. Find the side of the square for which this thrust is the Euler buckling load.
  - ask: d_o
    marks: 2
    difficulty: hard
    require: ["P_cr / tube_area(d_o, k * d_o) <= 180 MPa"]
    text: >
      It is a tube whose inner diameter is {{ k }} times its outer diameter. Find the least outer diameter for a
      factor of safety of {{ fos }} against Euler buckling. Do not round up to a stock size.
