id: shaft-two-loads-diameter
title: Diameter of an axle that carries two loads
topic: bending
idea: "Between point loads the bending moment varies linearly, so the worst section is under one of the loads."
givens:
  W1: {unit: kN, from: 5, to: 40, step: 1}
  a: {unit: mm, from: 150, to: 400, step: 25}
  W2: {unit: kN, from: 5, to: 40, step: 1}
  b: {unit: mm, from: 150, to: 400, step: 25}
  L: {unit: mm, from: 800, to: 1500, step: 50}
  sigma: {unit: MPa, from: 60, to: 120, step: 10}
positive: [L, sigma]
possible:
  - 0 <= a <= L
  - 0 <= b <= L
require:
  - a + b <= 0.75 * L
steps:
  RB:
    say: Moments about A
    is: (W1 * a + W2 * (L - b)) / L
    unit: kN
  RA:
    say: Balance of vertical forces
    is: W1 + W2 - RB
    unit: kN
  M1:
    say: Bending moment under the first load
    is: RA * a if a + b <= L else RB * (L - a)
    since: false
    unit: N*m
  M2:
    say: Bending moment under the second load
    is: RB * b if a + b <= L else RA * (L - b)
    since: false
    unit: N*m
  M_max:
    say: The moment varies linearly between the loads, so it is greatest under one of them
    is: max(abs(M1), abs(M2))
    unit: N*m
  d:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M_max, sigma)
    unit: mm
mistakes:
  loads-shared-equally:
    step: RB
    is: (W1 + W2) / 2
    for: RA
    why: You shared the loads equally between the bearings. Take moments to find each share.
  arm-from-wrong-bearing:
    step: RB
    is: (W1 * a + W2 * b) / L
    why: You used $b$ as the arm of the second load about A. That distance is measured from B.
  smaller-moment:
    step: M_max
    is: min(M1, M2)
    why: You took the smaller of the moments under the two loads.
  torsion-formula:
    step: d
    is: shaft_diameter(M_max, sigma)
    why: You used 16 in the formula, as for torsion. In bending the stress is $32*M/(pi*d^3)$.
  peaks-added:
    step: M_max
    is: (W1 * a * (L - a) + W2 * b * (L - b)) / L
    why: "You added the greatest moments that the loads cause separately. They occur at different sections."
  loads-at-mid-span:
    step: M_max
    is: (W1 + W2) * L / 4
    why: "You put both loads at mid-span."
figure:
  kind: member
  length: L
  shaft: true
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: a, size: W1}, {at: L - b, size: W2}]
  spans:
    - {start: 0, end: a, size: a}
    - {start: L - b, end: L, size: b}
    - {start: 0, end: L, size: L, level: 2}
diagram:
  - {kind: moment-diagram, length: L, moments: [{at: a, moment: M1}, {at: L - b, moment: M2}]}
  - {kind: bending-profile, stress: sigma, depth: d}
stem: >
  A solid circular axle is simply supported in bearings A and B, {{ L }} apart. It carries downward loads of {{ W1 }}
  at {{ a }} from A, and {{ W2 }} at {{ b }} from B. Neglect its own weight.
questions:
  - ask: RA
    idea: "The axle rests on two simple supports, so the balance of forces and moments alone fixes the reactions."
    marks: 1
    difficulty: easy
    text: Find the reaction at A.
  - ask: M_max
    marks: 2
    difficulty: medium
    text: Find the greatest bending moment in the axle.
  - ask: d
    marks: 2
    difficulty: medium
    text: >
      The permissible bending stress is {{ sigma }}. Find the least uniform diameter, without rounding up to a
      standard size.
