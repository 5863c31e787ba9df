id: beam-with-a-tendon
title: A beam squeezed by an eccentric tendon
topic: eccentric-loads
idea: "The tendon squeezes the bottom face in advance, and the load must undo that compression before any tension appears."
givens:
  F: {unit: kN, from: 300, to: 1500, step: 50}
  h: {unit: mm, from: 360, to: 720, step: 30}
  e: {unit: mm, from: 30, to: 120, step: 10}
  L: {unit: m, from: 5, to: 12, step: 0.5}
positive: [F, h, L]
possible: [0 <= e < h / 2]
require: [0.095 * h <= e <= 0.15 * h, 11 * h <= L <= 22 * h, F <= 4 MPa * h^2]
steps:
  M:
    say: >
      At the bottom face the tendon gives a compression $F/A + F*e/Z$, and the load a tension $M/Z$. For a rectangle
      $Z/A = h/6$, so they cancel at
    is: F * (e + h / 6)
    unit: kN*m
  w: {say: The moment is greatest at mid-span, is: 8 * M / L^2, unit: kN/m}
mistakes:
  offset-left-out: {step: M, is: F * h / 6, why: You left out the hogging moment of the tendon.}
  thrust-left-out: {step: M, is: F * e, why: You left out the direct compression.}
  offset-reversed: {step: M, is: F * (h / 6 - e), why: You took the tendon's moment as sagging. Below the axis it hogs the beam.}
  arm-to-the-top: {step: M, is: F * (e + h / 2), why: You let the thrust rise to the top face. Tension starts when it leaves the middle third.}
  whole-middle-third: {step: M, is: F * (e + h / 3), why: You let the thrust rise $h/3$ above the axis. It may rise $h/6$.}
figure:
  kind: drawing
  says: A simply supported beam under a uniform load, with a straight tendon below its axis. The depth is exaggerated.
  parts:
    - {kind: shape, points: [[0, 0], [L, L / 6]]}
    - {kind: line, points: [[0, L / 12], [L, L / 12]], pen: centre}
    - {kind: line, points: [[0, L / 24], [L, L / 24]], pen: heavy}
    - {kind: support, at: [0, 0], type: pin}
    - {kind: support, at: [L, 0], type: roller}
    - {kind: spread, from: [0, L / 6], to: [L, L / 6], label: w}
    - {kind: dimension, from: [0, L / 24], to: [0, L / 12], side: left, offset: 16, label: e}
    - {kind: dimension, from: [L, 0], to: [L, L / 6], side: right, offset: 20, label: h}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 30, label: L}
stem: >
  A simply supported beam of span {{ L }} has a rectangular section {{ h }} deep. A straight tendon, anchored at the ends,
  runs {{ e }} below its axis. Treat the section as solid and elastic, and the tendon's tension as constant.
questions:
  - ask: w
    marks: 2
    text: The tension is {{ F }}. Find the greatest uniform load, including the beam's weight, that puts no tension in the bottom face.
  - id: tension-for-load
    ask: F
    knowing: [w]
    marks: 2
    text: The beam carries {{ w }}, including its weight. Find the least tension in the tendon that keeps the bottom face free of tension.
