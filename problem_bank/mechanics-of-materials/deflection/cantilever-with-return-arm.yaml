id: cantilever-with-return-arm
title: A cantilever loaded through an arm that reaches back
topic: deflection
idea: "The rigid arm hands the load to B as a force and a couple, which bend the beam opposite ways."
givens:
  P: {unit: kN, from: 2, to: 12, step: 1}
  L: {unit: m, from: 1.5, to: 3, step: 0.25}
  a: {unit: m, from: 0.4, to: 1.4, step: 0.1}
  EI: {unit: MN*m^2, from: 1, to: 4, step: 0.5, symbol: EI}
positive: [L, EI]
require: [0.2 * L <= a <= 0.5 * L, 2 mm <= delta <= L / 150]
steps:
  y_P:
    say: Move the load to B, where it becomes a force and a couple $P*a$. The force lowers B by
    is: P * L^3 / (3 * EI)
    unit: mm
  y_C:
    say: The couple bends the beam upward, and lifts B by
    is: P * a * L^2 / (2 * EI)
    unit: mm
  delta:
    say: Net downward deflection
    is: y_P - y_C
    unit: mm
mistakes:
  couple-left-out:
    step: delta
    is: y_P
    why: You moved the force to B without its couple.
  couple-reversed:
    step: delta
    is: y_P + y_C
    why: You reversed the couple. The load acts on the wall side of B.
  load-on-beam:
    step: delta
    is: P * (L - a)^2 * (2 * L + a) / (6 * EI)
    why: You applied the load straight to the beam. It reaches the beam only at B.
  couple-divisor:
    step: y_C
    is: P * a * L^2 / (3 * EI)
    why: You divided by 3 for the couple. Its divisor is 2.
  shortened-beam:
    step: delta
    is: P * (L - a)^3 / (3 * EI)
    why: You treated the beam as a cantilever that ends under the load.
  couple-not-halved:
    step: y_C
    is: 2 * y_C
    when: a < L / 3
    why: You used $M*L^2/(E*I)$ for the couple. Its deflection is half that.
figure:
  kind: drawing
  says: A cantilever AB with an arm welded at its tip B. The arm reaches back towards the wall and carries a load.
  parts:
    - {kind: line, points: [[0, 0], [L, 0], [L, 0.15 * L], [L - a, 0.15 * L]], member: true}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A}
    - {kind: label, at: [L, 0], side: right, text: B}
    - {kind: force, at: [L - a, 0.15 * L], length: 36, label: P}
    - {kind: dimension, from: [L - a, 0.15 * L], to: [L, 0.15 * L], side: up, offset: 14, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 24, label: L}
stem: >
  A light cantilever AB, {{ L }} long, has a flexural rigidity of {{ EI }}. A rigid arm, welded to it at B, reaches
  back {{ a }} towards the wall. A downward load of {{ P }} acts at the end of the arm.
questions:
  - ask: delta
    marks: 2
    text: Find the downward deflection of B.
