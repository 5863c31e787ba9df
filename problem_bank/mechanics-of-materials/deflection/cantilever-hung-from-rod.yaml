id: cantilever-hung-from-rod
title: A cantilever whose tip hangs from a tie rod
topic: deflection
idea: "The tip of the beam drops exactly as far as the rod stretches, and that gives the equation that statics lacks."
givens:
  w: {unit: kN/m, from: 3, to: 12, step: 1}
  L: {unit: m, from: 1.5, to: 3, step: 0.25}
  H: {unit: m, from: 2, to: 6, step: 0.5}
  A: {unit: mm^2, from: 20, to: 80, step: 5}
  I: {unit: cm^4, from: 1000, to: 4000, step: 200}
positive: [L, H, A, I]
require: [0.3 <= r <= 2, abs(r - 1) >= 0.15, 40 MPa <= T / A <= 220 MPa]
steps:
  R0:
    say: >
      The tip drops as far as the rod stretches under its tension $T$, so $w*L^4/(8*E*I) - T*L^3/(3*E*I) = T*H/(E*A)$.
      A rod that did not stretch would carry
    is: 3 * w * L / 8
    unit: kN
  r:
    say: Ratio of the rod's flexibility to the beam's, in which $E$ cancels
    is: 3 * I * H / (A * L^3)
  T:
    say: The condition then gives
    is: R0 / (1 + r)
    unit: kN
mistakes:
  rod-rigid:
    step: T
    is: R0
    why: You treated the rod as a rigid prop. It stretches, and so takes less.
  lift-left-out:
    step: T
    is: R0 / r
    why: You stretched the rod by the whole free deflection. Its tension also lifts the tip.
  half-the-load:
    step: R0
    is: w * L / 2
    why: You gave half the load to a rigid prop. It takes 3/8.
  load-at-centre:
    step: R0
    is: 5 * w * L / 16
    why: You put the whole load at mid-length, which deflects the tip less.
  ratio-inverted:
    step: r
    is: 1 / r
    why: You inverted the ratio of the flexibilities. A more flexible rod takes less.
  load-at-tip:
    step: R0
    is: w * L
    why: You put the whole load at the tip.
figure:
  kind: drawing
  says: A cantilever under a uniform load, with its tip hung from a ceiling by a vertical rod.
  parts:
    - {kind: spread, from: [0, 0], to: [L, 0], label: w}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: fixed, side: left}
    - {kind: line, points: [[L, 0], [L, 0.5 * L]], pen: heavy}
    - {kind: support, at: [L, 0.5 * L], type: pin, side: up}
    - {kind: support, at: [L, 0], type: hinge}
    - {kind: dimension, from: [L, 0], to: [L, 0.5 * L], side: right, offset: 24, label: H}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 24, label: L}
stem: >
  A light steel cantilever, {{ L }} long, has a second moment of area of {{ I }}. Its tip hangs from a vertical rod of
  the same steel, {{ H }} long and {{ A }} in section. The rod is just taut before a uniform load of {{ w }} is placed
  on the beam.
questions:
  - ask: T
    marks: 2
    difficulty: hard
    text: Find the tension in the rod.
