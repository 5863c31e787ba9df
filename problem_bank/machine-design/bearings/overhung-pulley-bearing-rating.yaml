id: overhung-pulley-bearing-rating
title: Rating of the bearing beside an overhung pulley
topic: bearings
idea: "The difference of the belt tensions carries the torque, but their sum loads the shaft, which bears on its supports like a lever."
tables:
  ends:
    columns: {bearing: "", near: ""}
    rows: [[B, 1], [A, 0]]
givens:
  P: {unit: kW, from: 5, to: 20, step: 1}
  N: {unit: rpm, choose: [480, 600, 720, 960]}
  D: {unit: mm, choose: [200, 250, 280, 315, 400]}
  k: {choose: [2, 2.25, 2.5, 3]}
  L: {unit: mm, from: 300, to: 500, step: 50}
  a: {unit: mm, from: 100, to: 200, step: 20}
  L_h: {unit: h, choose: [8000, 10000, 12000, 15000, 20000]}
  bearing: {table: ends}
  near: {table: ends, told_by: bearing}
positive: [P, N, D, L, a, L_h]
possible: [k > 1]
require: [2 <= W <= 8]
steps:
  F_e:
    say: The difference of the belt tensions carries the torque, but their sum loads the shaft. The difference
    is: "2 * P / (angular_speed(N) * D)"
    unit: kN
  W: {say: "Sum of the tensions, whose ratio is $k$", is: F_e * (k + 1) / (k - 1), unit: kN}
  R:
    say: Moments about the other bearing give the load on this one
    is: W * (L + a) / L if near == 1 else W * a / L
    unit: kN
    since: false
  L_10: {say: "Life wanted, in millions of revolutions", is: "bearing_million_revolutions(L_h, N)"}
  C: {say: Rating of a ball bearing for that life, is: R * cbrt(L_10), unit: kN}
mistakes:
  difference-as-load:
    step: W
    is: F_e
    why: You loaded the shaft with the difference of the tensions. Both sides pull the same way.
  tight-side-only: {step: W, is: F_e * k / (k - 1), why: You left out the pull of the slack side.}
  other-bearing:
    step: R
    is: W * a / L if near == 1 else W * (L + a) / L
    why: That is for the other bearing. The one beside the pulley carries more.
  no-leverage:
    step: R
    is: W
    why: You took the pull of the belt as the bearing's load. Take moments about the other bearing.
  square-root: {step: C, is: R * sqrt(L_10), why: You took the square root of the life. For balls it is the cube root.}
figure:
  kind: drawing
  says: A shaft in bearings A and B, with a pulley beyond B whose belt pulls downward.
  height: 90
  parts:
    - {kind: line, points: [[0, 0], [L + a, 0]], member: true}
    - {kind: shape, points: [[L + a - 20 mm, -D / 2], [L + a + 20 mm, D / 2]], fill: body}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: force, at: [L + a, -D / 2], pull: true, text: belt}
    - {kind: dimension, from: [0, D / 2], to: [L, D / 2], side: up, offset: 10, label: L}
    - {kind: dimension, from: [L, D / 2], to: [L + a, D / 2], side: up, offset: 10, label: a}
questions:
  - ask: C
    marks: 2
    difficulty: hard
    text: >
      A shaft turns at {{ N }} in ball bearings A and B, {{ L }} apart. A light pulley of diameter {{ D }}, {{ a }}
      beyond B, passes {{ P }} to a belt whose sides both run straight down. The tight tension is {{ k }} times the
      slack. No other transverse load acts. Find the dynamic load rating that {{ bearing }} needs for a rating life of
      {{ L_h }}.
