id: hinged-rigid-bar-on-rods
title: A hinged rigid bar that is held by two rods
topic: elasticity
idea: "The rigid bar turns about its hinge, so the rods stretch in proportion to their distances from it, which settles what statics alone cannot."
givens:
  P: {unit: kN, from: 6, to: 50, step: 2}
  a: {unit: m, from: 0.5, to: 1.5, step: 0.25}
  b: {unit: m, from: 1, to: 3, step: 0.25}
  c: {unit: m, from: 1.5, to: 4, step: 0.25}
  L1: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A1: {unit: mm^2, from: 200, to: 600, step: 50, default: 100}
  L2: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A2: {unit: mm^2, from: 200, to: 600, step: 50, default: 100}
  E1: {unit: GPa, choose: [70, 105, 110, 120], default: 200}
  E2: {unit: GPa, choose: [200, 205, 210], default: 200}
positive: [P, a, b, c, L1, A1, E1, L2, A2, E2]
require:
  - 1.4 * a <= b <= 3 * a
  - b + 0.5 m <= c <= 2 * b
  - F1 / A1 <= 120 MPa
  - 30 <= sigma_2 <= 170
steps:
  k1: {say: Stiffness of rod 1, is: A1 * E1 / L1, unit: kN/mm}
  k2: {say: Stiffness of rod 2, is: A2 * E2 / L2, unit: kN/mm}
  r:
    say: The bar turns about O, so the rods stretch in proportion to their distances from it. The ratio $F2/F1$ is
    is: k2 * b / (k1 * a)
  F1:
    say: Moments about O give $F1*a + F2*b = P*c$, so the tension in rod 1 is
    is: P * c / (a + r * b)
    unit: kN
  F2: {say: Tension in rod 2, is: r * F1, unit: kN}
  sigma_2: {say: Stress in rod 2, is: F2 / A2, unit: MPa}
  delta_1: {say: Stretch of rod 1, is: F1 / k1, unit: mm}
  delta: {say: The drop of the bar grows in proportion to the distance from O, is: delta_1 * c / a, unit: mm}
  n:
    say: The bar turns about O, so identical rods carry tensions in proportion to their distances from it. $F2/F1$ is
    is: b / a
  F:
    say: Moments about O give $F1*a + F2*b = P*c$, so the tension in rod 2 is
    is: P * c / (a / n + b)
    unit: kN
    symbol: F2
mistakes:
  equal-stretches:
    step: r
    is: k2 / k1
    also: {n: 1}
    why: You gave the rods equal stretches. The bar turns about the hinge, so the farther rod stretches more.
  distances-inverted:
    step: r
    is: r * (a / b)^2
    also: {n: a / b}
    why: You inverted the ratio of the distances. The rod farther from the hinge stretches more.
  stiffnesses-left-out:
    step: r
    is: b / a
    why: You put the tensions in proportion to the distances. That holds for the stretches, and these rods differ in stiffness.
  hinge-force-left-out:
    step: F1
    is: P / (1 + r)
    also: {F: P * n / (1 + n)}
    why: You made the two tensions add up to the load. The hinge carries a force too, so take moments about it.
  stretch-as-drop: {step: delta, is: delta_1 * b / a, why: That is the stretch of rod 2. The load is farther from the hinge.}
  near-rod-left-out: {step: F2, is: P * c / b, why: "You left rod 1 out of the moments about O. It holds part of the load."}
  other-area: {step: sigma_2, is: F2 / A1, when: A1 != A2, why: "You divided by the area of rod 1."}
figure:
  kind: hung-rigid-bar
  hinged: true
  rods: [{at: a, length: L1}, {at: b, length: L2}]
  load: P
  at: c
  spans: [{to: a, size: a}, {to: b, size: b}, {to: c, size: c}]
stem: >
  A light, rigid, horizontal bracket bar is hinged to a wall at O. It is held by vertical rods 1 and 2, at {{ a }} and
  {{ b }} from O. The rods are unstressed until a load of {{ P }} is hung from the bar at {{ c }} from O.
questions:
  - id: identical-rods
    ask: F
    marks: 2
    difficulty: easy
    text: The rods are identical and stay elastic. Find the tension in rod 2.
    mistakes:
      far-rod-alone: {step: F, is: P * c / b, why: "You left rod 1 out of the moments about O. It holds part of the load."}
      arms-swapped: {step: F, is: P * c / (b / n + a), why: "You swapped the arms of the two rods in the moments about O."}
  - ask: sigma_2
    marks: 2
    text: >
      Rod 1 has a length of {{ L1 }}, an area of {{ A1 }} and a Young's modulus of {{ E1 }}. For rod 2 these are
      {{ L2 }}, {{ A2 }} and {{ E2 }}. Find the stress in rod 2.
  - ask: delta
    marks: 2
    difficulty: hard
    diagram: {kind: rigid-bar-movement, drops: [{at: 0, size: 0}, {at: a, size: delta_1}, {at: c, size: delta}]}
    text: >
      Rod 1 has a length of {{ L1 }}, an area of {{ A1 }} and a Young's modulus of {{ E1 }}. For rod 2 these are
      {{ L2 }}, {{ A2 }} and {{ E2 }}. Find the downward movement of the load.
