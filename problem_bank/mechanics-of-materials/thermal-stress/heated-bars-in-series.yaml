id: heated-bars-in-series
title: Two bars in series, heated between walls
topic: thermal-stress
idea: "Bars end to end carry one thrust, and their shortenings add up to the expansion that the walls prevent."
givens:
  name1: {table: metals, column: name, row: first}
  E1: {unit: GPa, table: metals, column: E, row: first}
  alpha_1: {unit: 1/degC, table: metals, column: alpha, row: first}
  name2: {table: metals, column: name, row: second}
  E2: {unit: GPa, table: metals, column: E, row: second}
  alpha_2: {unit: 1/degC, table: metals, column: alpha, row: second}
  L1: {unit: mm, from: 200, to: 500, step: 50}
  L2: {unit: mm, from: 200, to: 500, step: 50}
  A1: {unit: mm^2, from: 600, to: 2000, step: 100}
  A2: {unit: mm^2, from: 600, to: 2000, step: 100}
  delta_T: {unit: degC, from: 20, to: 80, step: 5}
  gap: {unit: mm, from: 0.1, to: 0.4, step: 0.05, default: 0, symbol: g}
positive: [E1, E2, L1, L2, A1, A2]
possible:
  - gap >= 0
require:
  - abs(E1 - E2) >= 25 GPa
  - A1 != A2
  - sigma_1 <= 180
  - sigma_2 <= 180
  - gap <= 0.6 * delta
steps:
  delta:
    say: Free expansion of the two bars
    is: free_thermal_expansion(alpha_1, delta_T, L1) + free_thermal_expansion(alpha_2, delta_T, L2)
    unit: mm
  e:
    say: Expansion that the walls prevent
    is: delta if gap == 0 else max(delta - gap, 0 mm)
    unit: mm
    since: false
  f1:
    say: Flexibility of AB
    is: bar_axial_flexibility(L1, A1, E1)
    unit: mm/MN
  f2:
    say: Flexibility of BC
    is: bar_axial_flexibility(L2, A2, E2)
    unit: mm/MN
  F:
    say: Both bars carry one thrust, and their shortenings add up to the prevented expansion
    is: e / (f1 + f2)
    unit: kN
  sigma_1:
    say: Compressive stress in AB
    is: F / A1
    unit: MPa
  sigma_2:
    say: Compressive stress in BC
    is: F / A2
    unit: MPa
  u:
    say: B moves by the free expansion of AB less its elastic shortening
    is: free_thermal_expansion(alpha_1, delta_T, L1) - F * f1
    unit: um
mistakes:
  stiffnesses-added:
    step: F
    is: e * (1 / f1 + 1 / f2)
    why: You added the stiffnesses. Bars in series carry one force, so their flexibilities add.
  one-bar-yields:
    step: F
    is: e / f1
    why: You let AB take up all of the prevented expansion. BC shortens too.
  each-bar-alone:
    step: sigma_1
    is: E1 * alpha_1 * delta_T
    why: You held each bar at its own length. The joint moves until the two forces are equal.
  other-area:
    step: sigma_2
    is: F / A1
    why: You divided by the area of AB.
  gap-ignored:
    step: e
    is: delta
    when: gap > 0
    why: You left out the gap, which takes up part of the expansion.
  free-movement:
    step: u
    is: alpha_1 * delta_T * L1
    why: You left out the elastic shortening of AB.
  shortening-alone: {step: u, is: -F * f1, why: That is the elastic shortening of AB alone. It also expands.}
  shortening-added: {step: u, is: u + 2 * F * f1, why: "You added the elastic change of AB. It is in compression, so subtract it."}
  other-flexibility: {step: u, is: u + F * (f1 - f2), why: You took the elastic shortening of BC from the expansion of AB.}
  one-bar-expands:
    step: delta
    is: alpha_1 * delta_T * L1
    for: [sigma_1, sigma_2]
    when: alpha_1 * delta_T * L1 > 1.2 * gap
    why: "You counted the expansion of AB alone. BC is heated too."
  shared-by-walls:
    step: F
    is: F / 2
    for: [sigma_1, sigma_2]
    why: "You shared the thrust between the two walls. Every section carries all of it."
figure: {kind: walled-bar, parts: [{length: L1, area: A1}, {length: L2, area: A2}]}
stem: >
  Two bars are joined end to end at B, and the end A is fixed to a rigid wall. AB is of {{ name1 }}, {{ L1 }} long and
  {{ A1 }} in section, with $E$ = {{ E1 }} and $alpha$ = {{ alpha_1 }}. BC is of {{ name2 }}, {{ L2 }} long and
  {{ A2 }} in section, with $E$ = {{ E2 }} and $alpha$ = {{ alpha_2 }}. They start free of stress and do not buckle.
questions:
  - ask: sigma_1
    marks: 2
    difficulty: medium
    set: {gap: 0}
    text: C is fixed to a second rigid wall, and both bars are heated by {{ delta_T }}. Find the magnitude of the axial stress in AB.
  - ask: u
    marks: 2
    difficulty: hard
    set: {gap: 0}
    require: [abs(u) >= 0.2 * F * f1]
    text: C is fixed to a second rigid wall, and both bars are heated by {{ delta_T }}. Find the displacement of B, taken as positive towards C.
  - ask: sigma_2
    marks: 2
    difficulty: hard
    figure: {kind: walled-bar, parts: [{length: L1, area: A1}, {length: L2, area: A2}], end: gap, size: gap}
    text: >
      C is {{ gap }} short of a second rigid wall. Both bars are then heated by {{ delta_T }}.
      Find the magnitude of the axial stress in BC.
