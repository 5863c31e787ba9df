id: bar-with-gap-under-load
title: A load that closes the gap between a bar and a wall
topic: elasticity
idea: "AB alone carries the load until the gap closes, and after that the second wall takes a share."
givens:
  L1: {unit: mm, from: 300, to: 900, step: 50}
  L2: {unit: mm, from: 200, to: 600, step: 50, default: 500}
  A1: {unit: mm^2, from: 600, to: 1600, step: 100}
  A2: {unit: mm^2, from: 600, to: 1600, step: 100, default: 1000}
  E: {unit: GPa, table: steels}
  gap: {unit: mm, from: 0.1, to: 0.4, step: 0.05, symbol: g}
  P: {unit: kN, from: 60, to: 260, step: 10, default: 100}
positive: [L1, L2, A1, A2, E]
possible:
  - gap >= 0
require:
  - A1 != A2
  - 0.25 * delta <= gap <= 0.7 * delta
  - sigma_1 <= 170
  - R_C / A2 <= 150 MPa
steps:
  f1: {say: Flexibility of AB, is: "bar_axial_flexibility(L1, A1, E)", unit: mm/kN}
  f2: {say: Flexibility of BC, is: "bar_axial_flexibility(L2, A2, E)", unit: mm/kN}
  P_c: {say: "Until C touches the wall, only AB is stressed. It must stretch by the gap", is: gap / f1, unit: kN}
  delta: {say: "With no second wall, C would move by the stretch of AB", is: P * f1, unit: mm}
  R_C:
    say: The wall pushes back any movement beyond the gap, and its force acts through both lengths
    is: (delta - gap) / (f1 + f2) if delta > gap else 0 kN
    unit: kN
  R_A: {say: Tension in AB, is: P - R_C, unit: kN}
  sigma_1: {say: Stress in AB, is: R_A / A1, unit: MPa}
  u: {say: B moves by the stretch of AB, is: R_A * f1, unit: mm}
mistakes:
  whole-bar-stretches:
    step: P_c
    is: gap / (f1 + f2)
    why: You stretched the whole bar. BC carries no force until it touches the wall.
  wrong-part:
    step: P_c
    is: gap / f2
    why: You used the length and area of BC. The load reaches the support through AB.
  gap-ignored:
    step: R_C
    is: delta / (f1 + f2)
    why: You left out the gap, as if the bar were fixed at both ends.
  reaction-through-one-part:
    step: R_C
    is: (delta - gap) / f2
    why: You let the wall's force shorten BC alone. It also lessens the stretch of AB.
  wall-ignored:
    step: R_A
    is: P
    why: You gave AB the whole load. The gap closes, and the second wall takes a share.
  stops-at-gap:
    step: u
    is: gap
    why: C stops at the wall, but B moves on as BC shortens.
  parts-in-parallel:
    step: P_c
    is: gap / f1 + gap / f2
    why: You added the stiffnesses of both parts. BC carries no force until it touches the wall.
  excess-load-to-wall:
    step: R_C
    is: P - gap / f1
    for: [R_C, sigma_1]
    why: You gave the wall all the load beyond that which closes the gap. AB takes a share of that too.
  gap-added:
    step: R_C
    is: (delta + gap) / (f1 + f2)
    why: You added the gap. It is movement that the wall allows, so subtract it.
  excess-shared-equally:
    step: R_C
    is: (P - gap / f1) / 2
    why: "You shared the load beyond contact equally between the walls. It divides by stiffness."
  shares-swapped:
    step: R_C
    is: (P - gap / f1) * f2 / (f1 + f2)
    why: "You swapped the shares of the load beyond contact. The stiffer part takes more."
  reaction-added: {step: R_A, is: P + R_C, why: "You added the force of the second wall. It opposes the load, and relieves AB."}
  other-area: {step: sigma_1, is: R_A / A2, why: "You divided by the area of BC."}
figure: {kind: walled-bar, parts: [{length: L1, area: A1, load: P}, {length: L2, area: A2}], end: gap, size: gap}
diagram: {kind: axial-force-steps, parts: [{length: L1, force: R_A}, {length: L2, force: -R_C}]}
stem: >
  A stepped steel bar ABC is fixed to a rigid wall at A. When it is unloaded, its end C is {{ gap }} short of a second
  rigid wall. AB is {{ L1 }} long and {{ A1 }} in section, and BC is {{ L2 }} long and {{ A2 }} in section. Young's
  modulus is {{ E }}.
questions:
  - ask: P_c
    marks: 1
    difficulty: easy
    decoys: [L2, A2]
    diagram: none
    text: Find the axial load at B, towards C, that just closes the gap.
  - {ask: R_C, marks: 2, text: "An axial load of {{ P }} is applied at B, towards C. Find the force on the second wall."}
  - {ask: sigma_1, marks: 2, text: "An axial load of {{ P }} is applied at B, towards C. Find the tensile stress in AB."}
  - ask: u
    marks: 2
    difficulty: hard
    decimals: 3
    text: An axial load of {{ P }} is applied at B, towards C. Find the displacement of B.
