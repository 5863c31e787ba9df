id: beam-inclined-load-and-roller
title: A beam with an inclined load and a roller on a slope
topic: beams
idea: "A frictionless roller can push only at right angles to its slope, so moments about the pin leave one unknown."
givens:
  P: {unit: kN, from: 10, to: 60, step: 2}
  theta: {unit: degree, choose: [30, 45, 60, 120, 135, 150]}
  alpha: {unit: degree, choose: [20, 30, 40]}
  a: {unit: m, from: 1, to: 4, step: 0.5}
  L: {unit: m, from: 4, to: 7, step: 1}
positive: [P, a, L]
possible: [a < L]
require: [0.3 * L <= a <= 0.75 * L]
steps:
  N:
    say: The roller pushes with a force $N$ normal to its slope, so up and to the left. Take moments about A
    is: P * sin(theta) * a / (L * cos(alpha))
    unit: kN
  H:
    say: The horizontal force at the pin, positive to the right, balances the roller and the load
    is: N * sin(alpha) + P * cos(theta)
    unit: kN
  V:
    say: Upward force at the pin
    is: P * sin(theta) - N * cos(alpha)
    unit: kN
  RA:
    say: Resultant force at the pin
    is: sqrt(H^2 + V^2)
    unit: kN
    symbol: R_A
mistakes:
  roller-upright:
    step: H
    is: P * cos(theta)
    why: You took the roller's force as vertical. It is normal to the slope.
  thrust-reversed:
    step: H
    is: P * cos(theta) - N * sin(alpha)
    why: You reversed the horizontal part of the roller's force.
  upright-only:
    step: RA
    is: V
    why: That is only the vertical part of the force at the pin.
  parts-added:
    step: RA
    is: abs(H) + V
    why: You added two components that are at right angles.
  load-not-resolved:
    step: N
    is: P * a / (L * cos(alpha))
    why: You used the whole load in the moment about A. Only its vertical part has a moment.
figure:
  kind: drawing
  says: A level beam, pinned at A, with an inclined load. Its end B rests on a roller on a slope that rises to the right.
  width: 250
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: circle, at: [L + 0.03 * L * sin(alpha), -0.03 * L * cos(alpha)], radius: 0.03 * L, fill: paper}
    - kind: ground
      from: [L + 0.06 * L * sin(alpha) - 0.14 * L * cos(alpha), -0.06 * L * cos(alpha) - 0.14 * L * sin(alpha)]
      to: [L + 0.06 * L * sin(alpha) + 0.14 * L * cos(alpha), -0.06 * L * cos(alpha) + 0.14 * L * sin(alpha)]
    - {kind: label, at: [L, 0], side: up, text: B}
    - {kind: force, at: [a, 0], angle: theta + 180 degree, length: 46, label: P}
    - {kind: angle, at: [a, 0], from: 0, to: theta, label: theta}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 48, label: L}
stem: >
  A light, level beam AB, {{ L }} long, is pinned at A. Its end B rests on a frictionless roller on a plane inclined
  at {{ alpha }} to the horizontal. A load of {{ P }} acts {{ a }} from A, at the angle of {{ theta }} shown.
questions:
  - ask: RA
    marks: 2
    text: Find the magnitude of the force at the pin.
