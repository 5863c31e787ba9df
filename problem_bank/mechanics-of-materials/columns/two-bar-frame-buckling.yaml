id: two-bar-frame-buckling
title: Which bar of a two-bar frame buckles first
topic: columns
idea: "Each bar is a pin-ended strut, and the frame fails as soon as the thrust in either reaches its Euler load."
givens:
  h: {unit: m, from: 1, to: 2.5, step: 0.1}
  alpha: {unit: degree, choose: [30, 35, 40, 45, 50, 60, 70, 75]}
  beta: {unit: degree, choose: [30, 35, 40, 45, 50, 60, 70, 75]}
  E: {unit: GPa, table: steels}
  I: {unit: cm^4, from: 2, to: 20, step: 1}
positive: [h, E, I]
possible: [0 < alpha < 90, 0 < beta < 90]
steps:
  f_1: {say: "Resolving at B, the thrust in AB over $P$ is", is: cos(beta) / sin(alpha + beta)}
  f_2: {say: The thrust in BC over $P$ is, is: cos(alpha) / sin(alpha + beta)}
  L_1: {say: Length of AB, is: h / sin(alpha), unit: m}
  L_2: {say: Length of BC, is: h / sin(beta), unit: m}
  P_1: {say: Load that brings AB to its Euler load, is: pi^2 * E * I / (f_1 * L_1^2), unit: kN}
  P_2: {say: Load that brings BC to its Euler load, is: pi^2 * E * I / (f_2 * L_2^2), unit: kN}
  P: {say: The frame fails at the smaller, is: "min(P_1, P_2)", unit: kN}
mistakes:
  larger-load: {step: P, is: "max(P_1, P_2)", when: alpha != beta, why: You took the larger load. The frame fails as soon as either bar buckles.}
  height-as-length: {step: L_1, is: h, also: {L_2: h}, why: You used the height of the frame as the length of each bar.}
  load-as-thrust: {step: f_1, is: 1, also: {f_2: 1}, when: abs(f_1 - 1) > 0.05 and abs(f_2 - 1) > 0.05, why: You took the thrust as $P$. Resolve the forces at B.}
  as-cantilevers: {step: P, is: P / 4, why: You treated B as a free end. Each bar holds the end of the other in place.}
  shared-equally:
    step: f_1
    is: 1 / (2 * sin(alpha))
    also: {f_2: 1 / (2 * sin(beta))}
    when: alpha != beta
    why: You gave each support half the load. The level components at B would then not balance.
figure:
  kind: drawing
  says: Two pinned bars that rise from A and C on level ground to a loaded joint B.
  height: 90
  parts:
    - {kind: line, points: [[-h / tan(alpha), 0], [h / tan(beta), 0]], pen: hidden}
    - {kind: line, points: [[-h / tan(alpha), 0], [0, h], [h / tan(beta), 0]], member: true}
    - {kind: support, at: [-h / tan(alpha), 0], type: pin, text: A}
    - {kind: support, at: [h / tan(beta), 0], type: pin, text: C}
    - {kind: support, at: [0, h], type: hinge, text: B}
    - {kind: force, at: [0, h], text: $P$}
    - {kind: angle, at: [-h / tan(alpha), 0], from: 0, to: alpha, label: alpha}
    - {kind: angle, at: [h / tan(beta), 0], from: 180 degree - beta, to: 180, label: beta}
    - {kind: dimension, from: [h / tan(beta), 0], to: [0, h], side: right, offset: 30, label: h}
stem: >
  Two slender, pin-ended bars meet at B, at a height {{ h }} above their supports. AB slopes at {{ alpha }} and BC at
  {{ beta }} to the horizontal. Both have Young's modulus {{ E }} and second moment of area {{ I }}. A vertical load $P$ acts
  at B. Consider buckling in the plane of the frame.
questions:
  - {ask: P, marks: 2, difficulty: hard, require: [alpha + beta <= 120 degree, abs(P_1 - P_2) >= 0.08 * P], text: Find the least $P$ at which a bar buckles.}
  - id: symmetric-in-symbols
    ask: P
    form: symbolic
    marks: 2
    set: {alpha: 30, beta: 30}
    mistakes:
      half-the-load: {step: P, is: 2 * P, why: You took each thrust as $P/2$. That is only its vertical component.}
    text: At what $P$ do the bars buckle?
