id: rigid-bar-on-three-rods
title: A rigid bar that hangs from three rods
topic: elasticity
idea: "By symmetry the beam stays level, so the three rods stretch alike and share the load as their stiffnesses."
givens:
  P: {unit: kN, from: 20, to: 120, step: 2}
  s: {unit: mm, from: 500, to: 1500, step: 100, default: 1000}
  e: {unit: mm, from: 100, to: 700, step: 50, default: 0}
  L1: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A1: {unit: mm^2, from: 150, to: 400, step: 25, default: 200}
  E1: {unit: GPa, choose: [200, 205, 210], default: 200}
  L2: {unit: mm, from: 800, to: 2000, step: 200, default: 1000}
  A2: {unit: mm^2, from: 200, to: 600, step: 50, default: 200}
  metal: {table: metals, column: name}
  E2: {unit: GPa, table: metals, column: E, default: 200}
positive: [P, s, L1, A1, E1, L2, A2, E2]
require:
  - e <= 0.55 * s
  - F1 >= 0.05 * P
  - 30 MPa <= F3 / A1 <= 170 MPa
  - sigma_2 <= 130
steps:
  k1: {say: Stiffness of each outer rod, is: A1 * E1 / L1, unit: kN/mm}
  k2: {say: Stiffness of the middle rod, is: A2 * E2 / L2, unit: kN/mm}
  F2:
    say: >
      The beam stays straight, so rod 2 stretches by the mean of the other two stretches. With the balance of vertical
      forces, its tension is
    is: P / 3 if A1 == A2 and E1 == E2 and L1 == L2 else P * k2 / (2 * k1 + k2)
    since: false
    unit: kN
  F3:
    say: The outer rods share the rest, and the difference of their tensions balances the moment about rod 2
    is: (P - F2) / 2 + P * e / (2 * s) if e != 0 else (P - F2) / 2
    since: false
    unit: kN
  F1: {say: Balance of vertical forces, is: P - F2 - F3, unit: kN}
  sigma_2: {say: Stress in rod 2, is: F2 / A2, unit: MPa}
  delta_2: {say: The middle of the beam drops by the stretch of rod 2, is: "axial_extension(F2, L2, A2, E2)", unit: mm}
mistakes:
  shared-equally:
    step: F2
    is: P / 3
    when: E1 != E2
    why: You shared the load equally. The rods stretch equally, so they share it by their stiffnesses $A*E/L$.
  shared-by-area:
    step: F2
    is: P * A2 / (2 * A1 + A2)
    when: E1 != E2
    why: You gave the rods the same stress. It is their stretches that are equal.
  one-outer-rod:
    step: F2
    is: P * k2 / (k1 + k2)
    when: E1 != E2
    why: You counted only one of the two outer rods.
  middle-rod-left-out:
    step: F2
    is: 0 kN
    for: [F1, F3]
    why: You left out the middle rod, as if the beam hung from its ends alone.
  tilt-left-out:
    step: F3
    is: (P - F2) / 2
    when: e != 0
    why: You gave the outer rods equal tensions. The load is off centre, so the nearer one carries more.
  one-arm:
    step: F3
    is: (P - F2) / 2 + P * e / s
    when: e != 0
    why: You balanced the moment with one outer rod. One gains what the other loses, so the arm of their couple is $2*s$.
  middle-rod-alone:
    step: F2
    is: P
    for: [sigma_2, delta_2]
    why: You gave the middle rod the whole load. The rigid beam stretches the outer rods as much.
  lengths-left-out:
    step: F2
    is: P * A2 * E2 / (2 * A1 * E1 + A2 * E2)
    when: L1 != L2
    why: "You shared the load by $A*E$. The lengths differ too, and stiffness is $A*E/L$."
  areas-left-out:
    step: F2
    is: P * (E2 / L2) / (2 * E1 / L1 + E2 / L2)
    when: A1 != A2
    why: "You left out the areas. The rods share the load as $A*E/L$."
  over-all-areas: {step: sigma_2, is: F2 / (2 * A1 + A2), why: "You spread the tension of rod 2 over all three rods."}
  steel-modulus:
    step: delta_2
    is: "axial_extension(F2, L2, A2, E1)"
    when: E1 != E2
    why: "You used the steel's modulus for the stretch of the middle rod."
  share-on-all-rods:
    step: delta_2
    is: F2 / (2 * k1 + k2)
    why: "You divided the tension of rod 2 by the stiffness of all three rods. That stiffness goes with the whole load."
  far-rod:
    step: F3
    is: (P - F2) / 2 - P * e / (2 * s)
    when: e != 0
    why: "That is the tension in rod 1. Rod 3 is nearer the load, and carries more."
  two-nearest-rods:
    step: F3
    is: P * e / s
    when: e != 0
    why: "You shared the load between rods 2 and 3 alone. Rod 1 carries some too."
figure:
  kind: hung-rigid-bar
  rods: [{at: 0, length: L1}, {at: s, length: L2}, {at: 2 * s, length: L1}]
  load: P
  at: s
stem: >
  A light, rigid beam hangs level from three equally spaced vertical rods. The outer rods, 1 and 3, are of steel. Each
  has a length of {{ L1 }}, an area of {{ A1 }} and a Young's modulus of {{ E1 }}. For the middle rod 2, of
  {{ metal }}, these are {{ L2 }}, {{ A2 }} and {{ E2 }}. A load of {{ P }} is then hung directly below rod 2.
questions:
  - {ask: sigma_2, marks: 2, set: {e: 0}, require: E2 <= 120, text: Find the stress in rod 2.}
  - {ask: delta_2, marks: 2, set: {e: 0}, require: E2 <= 120, text: Find how far the beam moves down.}
  - ask: F3
    idea: "The beam tilts but stays straight, so the middle rod stretches by the mean of the other two, which settles what statics alone cannot."
    marks: 2
    difficulty: hard
    set: {L1: 1000, L2: 1000, A1: 400, A2: 400, E1: 200, E2: 200}
    figure: {kind: three-rod-offset-load, spacing: s, offset: e, load: P}
    stem: >
      A light, rigid beam hangs level from three identical vertical elastic rods, numbered 1, 2 and 3 from the left,
      with {{ s }} between neighbours. A load of {{ P }} is then hung from the beam, {{ e }} to the right of rod 2.
    text: Find the tension in rod 3.
