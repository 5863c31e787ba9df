id: bell-crank-pivot-pin
title: Pivot pin of a bell crank
topic: joints
idea: "The crank is held by only three forces, so the pin must balance the vector sum of the load and the pull in the rod."
givens:
  P: {unit: kN, from: 2, to: 12, step: 0.5}
  a: {unit: mm, from: 200, to: 400, step: 20}
  b: {unit: mm, from: 100, to: 240, step: 20}
  alpha: {unit: degree, choose: [45, 60, 90, 120, 135]}
  d: {unit: mm, choose: [10, 12, 14, 16, 18, 20]}
positive: [P, a, b, d]
require: [1.3 * b <= a <= 2.2 * b, 25 <= tau <= 90]
steps:
  Q: {say: The pin carries the resultant of the other two forces on the crank. Moments about O give the pull in the rod, is: P * sin(alpha) * a / b, unit: kN}
  Rx: {say: Horizontal force of the pin on the crank, is: Q - P * cos(alpha) if alpha != 90 degree else Q, since: false, unit: kN}
  Ry: {say: Vertical force of the pin on the crank, is: P * sin(alpha), unit: kN}
  R: {say: Resultant, is: sqrt(Rx^2 + Ry^2), unit: kN}
  tau: {say: The fork puts the pin in double shear, is: R / (2 * circle_area(d)), unit: MPa}
mistakes:
  single-shear: {step: tau, is: 2 * tau, why: You took single shear. The pin is cut on both sides of the crank.}
  load-alone: {step: R, is: P, why: You put only the applied load on the pin. The rod pulls on the crank too.}
  forces-added: {step: R, is: P + Q, why: You added the two forces as numbers. They are not parallel.}
  arms-exchanged: {step: Q, is: P * sin(alpha) * b / a, why: You inverted the lever ratio. The shorter arm carries the larger force.}
  level-part-reversed: {step: Rx, is: Q + P * cos(alpha), when: alpha != 90 degree, why: You gave the horizontal part of the load the wrong sense.}
figure:
  kind: drawing
  says: A bell crank pivoted at O. Its level arm OA carries a slanting load, and its upright arm OB is held by a level rod.
  width: 220
  height: 110
  parts:
    - {kind: line, points: [[-0.5 * a, b], [0, b]], pen: heavy}
    - {kind: support, at: [-0.5 * a, b], type: pin, side: left}
    - {kind: line, points: [[0, b], [0, 0], [a, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, text: O}
    - {kind: support, at: [0, b], type: hinge, text: B}
    - {kind: label, at: [a, 0], side: up-right, text: A}
    - {kind: line, points: [[a, 0], [1.25 * a, 0]], pen: thin}
    - {kind: force, at: [a, 0], angle: -alpha, pull: true, length: 40, label: P}
    - {kind: angle, at: [a, 0], from: -alpha, to: 0, radius: 14, label: alpha}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: up, offset: 16, label: a}
    - {kind: dimension, from: [0, 0], to: [0, b], side: left, offset: 22, label: b}
diagram:
  kind: drawing
  says: The free-body diagram of the crank.
  width: 170
  height: 80
  parts:
    - {kind: line, points: [[0, b], [0, 0], [a, 0]], member: true}
    - {kind: force, at: [a, 0], angle: -alpha, pull: true, label: P}
    - {kind: force, at: [0, b], angle: 180, pull: true, label: Q}
    - {kind: force, at: [0, 0], angle: 0, label: Rx}
    - {kind: force, at: [0, 0], angle: 90, label: Ry}
questions:
  - ask: tau
    marks: 2
    text: >
      A light bell crank turns on a smooth pin of diameter {{ d }} at O, which is held in a fork. The level arm OA is {{ a }} long.
      The upright arm OB is {{ b }} long, and is held by a level rod. A load of {{ P }} acts at A, {{ alpha }} clockwise from the
      direction OA. Find the average shear stress in the pin.
