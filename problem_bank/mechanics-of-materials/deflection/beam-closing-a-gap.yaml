id: beam-closing-a-gap
title: A simple beam that bends down on to a stop
topic: deflection
idea: "Once the beam touches the stop, its middle has dropped by just the gap, and the stop's force undoes the rest of the free deflection."
givens:
  w: {unit: kN/m, from: 6, to: 24, step: 1}
  L: {unit: m, from: 4, to: 8, step: 0.5}
  gap: {unit: mm, from: 3, to: 15, step: 1, symbol: Delta}
  EI: {unit: MN*m^2, from: 4, to: 16, step: 1, symbol: EI}
positive: [L, EI]
possible: [gap <= 5 * w * L^4 / (384 * EI)]
require: [0.25 * y0 <= gap <= 0.7 * y0, y0 <= L / 200]
steps:
  y0:
    say: Without the stop, the middle would drop by
    is: 5 * w * L^4 / (384 * EI)
    unit: mm
  R:
    say: The gap is smaller, so the stop must push the middle back by the difference
    is: 48 * EI * (y0 - gap) / L^3
    unit: kN
mistakes:
  gap-ignored:
    step: R
    is: 5 * w * L / 8
    why: That is the force in a prop that touches the beam from the start.
  gap-as-lift:
    step: R
    is: 48 * EI * gap / L^3
    why: The stop undoes the deflection beyond the gap, and not the gap itself.
  half-stiffness:
    step: R
    is: R / 2
    why: You treated half the span as a cantilever, and took its end force as the whole force on the stop.
  gap-added:
    step: R
    is: 48 * EI * (y0 + gap) / L^3
    why: You added the gap. That is for a prop that is raised above the supports.
  load-at-centre:
    step: y0
    is: w * L^4 / (48 * EI)
    why: You put the whole load at mid-span in finding the deflection.
figure:
  kind: drawing
  says: A simply supported beam under a uniform load, with a rigid stop a little below its middle.
  parts:
    - {kind: spread, from: [0, 0], to: [L, 0], label: w}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: shape, points: [[0.5 * L, -0.05 * L], [0.46 * L, -0.12 * L], [0.54 * L, -0.12 * L]], fill: dark}
    - {kind: ground, from: [0.43 * L, -0.12 * L], to: [0.57 * L, -0.12 * L]}
    - {kind: label, at: [0.54 * L, -0.05 * L], side: right, text: gap, label: gap}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 48, label: L}
stem: >
  A light beam of flexural rigidity {{ EI }} is simply supported over a span of {{ L }}. It carries a uniform load of
  {{ w }}. A rigid stop stands under its middle.
questions:
  - ask: R
    marks: 2
    text: Before loading, the gap between the beam and the stop was {{ gap }}. Find the force on the stop.
  - id: gap-for-force
    ask: gap
    knowing: [R]
    marks: 2
    mistakes:
      free-deflection:
        step: gap
        is: 5 * w * L^4 / (384 * EI)
        why: At that gap the beam only just touches the stop.
      lift-only:
        step: gap
        is: R * L^3 / (48 * EI)
        why: That is how far the stop lifts the beam. Take it from the free deflection.
      lift-added:
        step: gap
        is: 5 * w * L^4 / (384 * EI) + R * L^3 / (48 * EI)
        why: You added the two deflections. The stop pushes upward.
      half-stiffness-lift:
        step: gap
        is: 5 * w * L^4 / (384 * EI) - R * L^3 / (24 * EI)
        when: R < 5 * w * L / 16
        why: You bent each half of the span by the whole force of the stop. Each half takes only half of it.
      halves-as-cantilevers:
        step: gap
        is: w * L^4 / (128 * EI) - R * L^3 / (48 * EI)
        when: R < 3 * w * L / 8
        why: You found the free deflection from half the span as a cantilever, and left out the reaction at its end.
    without: [gap-ignored, gap-as-lift, gap-added, half-stiffness]
    text: The force on the stop is {{ R }}. Find the gap between the beam and the stop before loading.
