id: helical-shaft-bearing-loads
title: Ball and cylindrical roller bearings on the shaft of a helical gear
topic: bearings
idea: "The bearings share the transverse forces and the moment of the off-axis thrust as the supports of a beam do, but only the ball bearing takes the thrust itself."
tables:
  senses:
    columns: {towards: "", s: ""}
    rows: [[B, 1], [A, -1]]
givens:
  F_t: {unit: kN, from: 4, to: 12, step: 0.5}
  psi: {unit: degree, choose: [25, 28, 30, 32, 35]}
  F_r: {unit: kN, is: F_t * tan(20 degree) / cos(psi), step: 0.1}
  F_a: {unit: kN, is: F_t * tan(psi), step: 0.1}
  r: {unit: mm, from: 80, to: 140, step: 10}
  a: {unit: mm, from: 80, to: 160, step: 10}
  b: {unit: mm, from: 80, to: 160, step: 10}
  towards: {table: senses}
  s: {table: senses, told_by: towards}
  Y: {choose: [1.1, 1.2, 1.3, 1.4], default: 1.2}
  C: {unit: kN, from: 20, to: 44, step: 2, default: 30}
positive: [F_t, r, a, b, Y, C]
require: [a != b]
steps:
  M:
    say: The thrust acts off the axis, so it loads the bearings radially too. Its moment, positive clockwise
    is: F_a * r if s > 0 else -F_a * r
    since: false
    unit: N*m
  V_B: {say: Moments about A give the upward reaction at B, is: (F_r * a + M) / (a + b), unit: kN}
  H_B: {say: The tangential force gives a level reaction at B, is: F_t * a / (a + b), unit: kN}
  R_B: {say: Radial load on B, is: sqrt(V_B^2 + H_B^2), unit: kN}
  P_B: {say: "The roller bearing can take no thrust, so that is its equivalent load", is: R_B, unit: kN}
  L_B: {say: "Rating life of B, in millions of revolutions", is: (C / P_B)^(10 / 3)}
  R_A: {say: A takes what is left in each plane, is: sqrt((F_r - V_B)^2 + (F_t - H_B)^2), unit: kN}
  P_A: {say: The ball bearing takes all the thrust. Its equivalent load, is: "0.56 * R_A + Y * F_a", unit: kN}
mistakes:
  couple-left-out:
    step: M
    is: "0 * M"
    for: [L_B]
    why: You left out the moment of the thrust, which acts at the pitch radius.
  couple-reversed: {step: M, is: "-M", for: [L_B], why: You gave the moment of the thrust the wrong sense.}
  planes-added: {step: R_B, is: abs(V_B) + H_B, why: You added the two reactions as numbers. They are at right angles.}
  thrust-on-rollers:
    step: P_B
    is: sqrt(R_B^2 + (F_a / 2)^2)
    why: You gave B half the thrust. Its rollers slide along the ribless ring.
  ball-exponent: {step: L_B, is: (C / P_B)^3, why: "You used 3, which is the exponent for balls."}
  thrust-shared:
    step: P_A
    is: "0.56 * R_A + Y * F_a / 2"
    why: You shared the thrust between the bearings. The roller bearing takes none.
  thrust-left-out: {step: P_A, is: R_A, why: "You left out the thrust. Only A can take it, whichever way it acts."}
  whole-load-on-one:
    step: R_A
    is: sqrt(F_r^2 + F_t^2)
    why: You put the whole transverse load on A. The two bearings share it.
  factors-exchanged: {step: P_A, is: Y * R_A + 0.56 * F_a, why: You exchanged the radial and the thrust factors.}
  factors-left-out: {step: P_A, is: R_A + F_a, why: You added the radial load and the thrust with no factors.}
  upright-plane-left-out: {step: R_B, is: H_B, why: "You used only the reaction to the tangential force. The radial force and the thrust load B in the other plane."}
  level-plane-left-out: {step: R_B, is: abs(V_B), why: "You left out the tangential force. It bends the shaft as well as twisting it."}
figure:
  kind: drawing
  says: A helical gear between a ball bearing A and a roller bearing B, with the tooth force at its top.
  height: 100
  parts:
    - {kind: line, points: [[0, 0], [a + b, 0]], member: true}
    - {kind: shape, points: [[a - 12 mm, -r], [a + 12 mm, r]], fill: body}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [a + b, 0], type: roller, text: B}
    - {kind: force, at: [a, r], label: F_r}
    - {kind: force, at: [a, r], angle: 0, pull: true, length: 34, label: F_a, when: s > 0}
    - {kind: force, at: [a, r], angle: 180, pull: true, length: 34, label: F_a, when: s < 0}
    - {kind: dimension, from: [0, -r], to: [a, -r], side: down, offset: 12, label: a}
    - {kind: dimension, from: [a, -r], to: [a + b, -r], side: down, offset: 12, label: b}
stem: >
  A shaft runs in a deep-groove ball bearing A and a cylindrical roller bearing B with a ribless inner ring. A helical
  gear of pitch radius {{ r }} lies {{ a }} from A and {{ b }} from B. The tooth force at its top has a radial part of
  {{ F_r }}, an axial part of {{ F_a }} towards {{ towards }}, and a tangential part of {{ F_t }} into the page. A
  coupling takes off the torque.
questions:
  - ask: L_B
    marks: 2
    difficulty: hard
    require: [100 <= L_B <= 3000]
    text: >
      B has a dynamic load rating of {{ C }} and a load–life exponent of 10/3. Find its rating life, in millions of
      revolutions.
  - ask: P_A
    marks: 2
    difficulty: hard
    text: >
      For A, the radial factor is 0.56 and the thrust factor is {{ Y }}. Its inner ring rotates. Find its equivalent
      dynamic load.
