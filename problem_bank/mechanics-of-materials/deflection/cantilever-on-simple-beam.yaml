id: cantilever-on-simple-beam
title: A cantilever whose tip rests on the middle of a cross beam
topic: deflection
idea: "The two beams deflect alike where they touch, so they share the load as their stiffnesses."
givens:
  P: {unit: kN, from: 10, to: 60, step: 2}
  a: {unit: m, from: 1, to: 2.5, step: 0.25}
  L: {unit: m, from: 3, to: 6, step: 0.5}
positive: [a, L]
require: [0.25 <= r <= 4, abs(r - 1) >= 0.2]
steps:
  r:
    say: >
      Both beams deflect alike at B, so they share the load as their stiffnesses. The ratio of $48*E*I/L^3$ to
      $3*E*I/a^3$ is
    is: 16 * a^3 / L^3
  R:
    say: Share of the cross beam
    is: P * r / (1 + r)
    unit: kN
  MA:
    say: The cantilever carries the rest to the wall
    is: (P - R) * a
    unit: kN*m
    symbol: M_A
mistakes:
  shared-equally:
    step: R
    is: P / 2
    why: You shared the load equally. The stiffer beam takes more.
  shares-swapped:
    step: R
    is: P / (1 + r)
    why: You gave the greater share to the more flexible beam.
  cross-beam-ignored:
    step: R
    is: 0
    why: You left out the support from the cross beam.
  ends-fixed:
    step: r
    is: 4 * r
    why: You used $192*E*I/L^3$, which is for a cross beam with fixed ends.
  stiffness-as-length:
    step: r
    is: 16 * a / L
    why: You took each stiffness as inversely proportional to the length. It goes inversely as its cube.
  divisors-left-out:
    step: r
    is: a^3 / L^3
    why: You compared the lengths alone. The divisors differ too, 48 for the cross beam and 3 for the cantilever.
figure:
  kind: drawing
  says: A cantilever AB whose tip B rests on the middle of a simply supported beam CD at right angles to it.
  parts:
    - {kind: line, points: [[4, -1.6], [9, 1.6]], member: true}
    - {kind: support, at: [4, -1.6], type: pin, text: C}
    - {kind: support, at: [9, 1.6], type: roller, text: D}
    - {kind: line, points: [[0, 0.15], [6.5, 0.15]], member: true}
    - {kind: support, at: [0, 0.15], type: fixed, side: left, text: A}
    - {kind: force, at: [6.5, 0.25], label: P}
    - {kind: label, at: [6.6, -0.1], side: down-right, text: B}
    - {kind: label, at: [3, 0.3], side: up, label: a}
stem: >
  The tip of a level cantilever AB, {{ a }} long, just touches the middle of a simply supported cross beam CD of span
  {{ L }}. Both are light and have the same flexural rigidity. A downward load of {{ P }} is then applied at B.
questions:
  - ask: MA
    marks: 2
    difficulty: hard
    text: Find the magnitude of the bending moment at A.
