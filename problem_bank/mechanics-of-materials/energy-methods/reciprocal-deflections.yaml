id: reciprocal-deflections
title: Deflection and energy of a beam from a test with another load
topic: energy-methods
idea: "In a linear structure deflections add, and a load at one point moves a second point as far as the same load at the second would move the first."
givens:
  P1: {unit: kN, from: 4, to: 20, step: 2}
  P2: {unit: kN, from: 3, to: 21, step: 2}
  y_B: {unit: mm, from: 2, to: 5, step: 0.5}
  a: {choose: [0.4, 0.5, 0.6]}
  y_C: {unit: mm, is: y_B * (3 - a) / (2 * a), step: 0.1}
  v_C: {unit: mm, is: y_B * P2 / (P1 * a^3), step: 0.1}
positive: [P1, P2]
require: [0.3 <= P2 / P1 <= 1.6, v_C <= 40]
steps:
  v_B:
    say: By the reciprocal theorem, a unit load at C moves B as far as a unit load at B moves C. So the load at C moves B by
    is: y_C * P2 / P1
    unit: mm
  delta_B: {say: "With both loads, the deflections add. At B", is: y_B + v_B, unit: mm, symbol: w_B}
  delta_C: {say: At C, is: y_C + v_C, unit: mm, symbol: w_C}
  U: {say: The energy is half of each load times the whole deflection under it, is: (P1 * delta_B + P2 * delta_C) / 2, unit: J}
mistakes:
  loads-not-scaled: {step: v_B, is: y_C, why: You made the two cross deflections equal. That holds for equal loads.}
  loads-inverted: {step: v_B, is: y_C * P1 / P2, why: You inverted the ratio of the loads.}
  as-if-at-B: {step: v_B, is: y_B * P2 / P1, why: "You scaled the deflection of B, as if the second load acted at B too."}
  first-load-left-out: {step: delta_B, is: v_B, for: delta_B, why: That is the effect of the load at C alone.}
  energies-added: {step: U, is: (P1 * y_B + P2 * v_C) / 2, why: You added the energies of the loads acting alone. Each also works through the deflection that the other causes.}
  half-left-out: {step: U, is: 2 * U, why: You left out the half. The loads grow from zero.}
figure:
  kind: drawing
  says: A cantilever fixed at A, with loads at a point B along it and at its tip C.
  width: 180
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [10, 0]], member: true}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A}
    - {kind: force, at: [10 * a, 0.15], length: 26, label: P1}
    - {kind: force, at: [10, 0.15], length: 26, label: P2}
    - {kind: label, at: [10 * a, -0.15], side: down, text: B}
    - {kind: label, at: [10, -0.15], side: down, text: C}
stem: >
  A light cantilever is linearly elastic. A load of {{ P1 }} at B, acting alone, deflects B by {{ y_B }} and C by {{ y_C }}.
questions:
  - {ask: delta_B, marks: 2, text: "A load of {{ P2 }} is now added at C. Find the total deflection of B."}
  - ask: U
    marks: 2
    difficulty: hard
    text: A load of {{ P2 }} at C, acting alone, deflects C by {{ v_C }}. Find the strain energy when both loads act.
