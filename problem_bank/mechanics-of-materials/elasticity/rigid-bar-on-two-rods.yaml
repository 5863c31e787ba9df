id: rigid-bar-on-two-rods
title: A rigid bar that hangs from two rods
topic: elasticity
idea: "With only two rods, moments alone give the tensions, and each rod then responds to its own."
givens:
  P: {unit: kN, from: 10, to: 60, step: 2, default: 1}
  L: {unit: mm, from: 1000, to: 3000, step: 200}
  a: {unit: mm, from: 300, to: 2400, step: 100, default: 0}
  L1: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A1: {unit: mm^2, from: 100, to: 400, step: 25, default: 100}
  E1: {unit: GPa, choose: [200, 205, 210], default: 200}
  L2: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A2: {unit: mm^2, from: 150, to: 600, step: 50, default: 100}
  metal: {table: metals, column: name}
  E2: {unit: GPa, table: metals, column: E, default: 200}
positive: [P, L, L1, A1, E1, L2, A2, E2]
possible:
  - 0 <= a <= L
require:
  - E2 <= 120
  - 0.2 * L <= a <= 0.8 * L
  - abs(a - L / 2) >= 0.06 * L
  - 25 <= sigma_1 <= 160
  - F2 / A2 <= 120 MPa
steps:
  F2: {say: Moments about the foot of rod 1 give the tension in rod 2, is: "far_support_reaction(P, a, L)", unit: kN}
  F1: {say: Rod 1 carries the rest, is: P - F2, unit: kN}
  sigma_1: {say: Stress in rod 1, is: F1 / A1, unit: MPa}
  delta_1: {say: Stretch of rod 1, is: "axial_extension(F1, L1, A1, E1)", unit: mm}
  delta_2: {say: Stretch of rod 2, is: "axial_extension(F2, L2, A2, E2)", unit: mm}
  delta:
    say: The bar stays straight, so its drop varies linearly between the rods
    is: delta_1 + (delta_2 - delta_1) * a / L
    unit: mm
  k1: {say: Stiffness of rod 1, is: A1 * E1 / L1, unit: kN/mm}
  k2: {say: Stiffness of rod 2, is: A2 * E2 / L2, unit: kN/mm}
  x:
    say: The rods stretch equally, so their tensions are as their stiffnesses. Moments about the foot of rod 1 give
    is: L * k2 / (k1 + k2)
    unit: mm
mistakes:
  shared-equally: {step: F2, is: P / 2, why: You shared the load equally between the rods. Take moments to find each share.}
  shares-swapped: {step: F2, is: P * (L - a) / L, why: You swapped the shares. The rod nearer the load carries more of it.}
  stretches-added:
    step: delta
    is: delta_1 + delta_2
    why: You added the stretches, as for rods joined end to end. The drop of the load lies between them.
  from-the-other-rod:
    step: x
    is: L - x
    why: That is the distance from rod 2. The load must be nearer the stiffer rod.
  moduli-left-out:
    step: x
    is: L * (A2 / L2) / (A1 / L1 + A2 / L2)
    why: You left out the moduli. Equal stretches need tensions in proportion to $A*E/L$.
  equal-stresses:
    step: x
    is: L * A2 / (A1 + A2)
    why: That makes the stresses equal. A level bar needs equal stretches.
  whole-load: {step: F1, is: P, for: sigma_1, why: "You gave rod 1 the whole load. Rod 2 carries part of it."}
  moment-arm-to-far-rod:
    step: F1
    is: P * (L - a) / a
    for: sigma_1
    why: "You divided the moment about rod 2 by the distance from the load to rod 1. The arm of rod 1 is the whole span."
  lengths-left-out:
    step: x
    is: L * A2 * E2 / (A1 * E1 + A2 * E2)
    when: L1 != L2
    why: "You made the strains equal. The rods differ in length, and it is their stretches that must agree."
  lengths-inverted:
    step: x
    is: L * A2 * E2 * L2 / (A1 * E1 * L1 + A2 * E2 * L2)
    when: L1 != L2
    why: "You took the longer rod as the stiffer. Stiffness is $A*E/L$."
figure:
  kind: hung-rigid-bar
  rods: [{at: 0, length: L1}, {at: L, length: L2}]
  load: P
  at: a
  spans: [{to: a, size: a}, {to: L, size: L}]
stem: A light, rigid lifting beam hangs level from two vertical rods at its ends, {{ L }} apart.
questions:
  - ask: sigma_1
    marks: 1
    difficulty: easy
    text: >
      A load of {{ P }} is hung from the beam at {{ a }} from rod 1, whose cross-sectional area is {{ A1 }}. Find the
      stress in rod 1.
  - ask: delta
    marks: 2
    require: abs(delta_1 - delta_2) >= 0.3 * delta
    diagram: {kind: rigid-bar-movement, drops: [{at: 0, size: delta_1}, {at: a, size: delta}, {at: L, size: delta_2}]}
    text: >
      Rod 1, of steel, has a length of {{ L1 }}, an area of {{ A1 }} and a Young's modulus of {{ E1 }}. For rod 2, of
      {{ metal }}, these are {{ L2 }}, {{ A2 }} and {{ E2 }}. A load of {{ P }} is hung from the beam at {{ a }} from
      rod 1. Find the downward movement of the point where it hangs.
  - ask: x
    idea: "The beam stays level only if the rods stretch alike, so the load must hang where it divides as their stiffnesses."
    marks: 2
    require: 0.2 * L <= x <= 0.8 * L
    figure:
      kind: hung-rigid-bar
      rods: [{at: 0, length: L1}, {at: L, length: L2}]
      load: P
      at: L / 2
      spans: [{to: L / 2, size: x}, {to: L, size: L}]
    text: >
      Rod 1, of steel, has a length of {{ L1 }}, an area of {{ A1 }} and a Young's modulus of {{ E1 }}. For rod 2, of
      {{ metal }}, these are {{ L2 }}, {{ A2 }} and {{ E2 }}. Both stay elastic. At what distance $x$ from rod 1 must a
      load be hung for the beam to stay level?
