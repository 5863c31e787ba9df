id: worn-clutch-springs
title: Torque of a clutch whose springs relax as it wears
topic: brakes-clutches
idea: "As the linings wear thinner the springs lengthen and lose force, and the torque falls in proportion."
givens:
  Do: {unit: mm, from: 200, to: 280, step: 10, symbol: D_o}
  Di: {unit: mm, from: 120, to: 180, step: 10, symbol: D_i}
  n: {choose: [6, 8, 9]}
  k: {unit: N/mm, from: 30, to: 60, step: 5}
  x: {unit: mm, from: 10, to: 16, step: 1}
  t: {unit: mm, choose: [0.75, 1, 1.25, 1.5]}
  mu: {choose: [0.25, 0.3, 0.35]}
positive: [Di, n, k, x, mu]
possible: [Di < Do, 0 <= 2 * t < x]
require: [0.55 * Do <= Di <= 0.72 * Do]
steps:
  x_w:
    say: The pressure plate follows the wear of both linings, so the springs lengthen. Compression left
    is: x - 2 * t
    unit: mm
  W: {say: The springs act side by side, is: n * k * x_w, unit: N}
  R: {say: "Under uniform wear, friction acts at the mean radius", is: (Do + Di) / 4, unit: mm}
  T: {say: Both faces carry the whole force, is: "2 * mu * W * R", unit: N*m}
mistakes:
  wear-left-out: {step: x_w, is: x, why: That is the torque when new. The springs relax as the linings wear.}
  one-lining:
    step: x_w
    is: x - t
    why: You allowed for the wear of one lining. The pressure plate moves by that of both.
  wear-added: {step: x_w, is: x + 2 * t, why: You compressed the springs further. Thinner linings let them lengthen.}
  one-face: {step: T, is: T / 2, why: You counted one face. The plate rubs on both.}
  diameter-as-radius: {step: R, is: "2 * R", why: You used the mean diameter as the friction radius.}
figure:
  kind: drawing
  says: A lined plate clamped between a flywheel and a pressure plate, which springs push from a cover.
  height: 100
  parts:
    - {kind: shape, points: [[-2, -6], [0, 6]], fill: body}
    - {kind: shape, points: [[0, 3], [1.6, 5.4]], fill: dark}
    - {kind: shape, points: [[0, -3], [1.6, -5.4]], fill: dark}
    - {kind: line, points: [[0.8, -5.4], [0.8, 5.4]], pen: heavy}
    - {kind: line, points: [[0.8, 0], [9, 0]], member: true}
    - {kind: shape, points: [[1.6, 2.6], [2.6, 5.6]], fill: body}
    - {kind: shape, points: [[1.6, -2.6], [2.6, -5.6]], fill: body}
    - {kind: spring, from: [2.6, 4.2], to: [7, 4.2]}
    - {kind: spring, from: [2.6, -4.2], to: [7, -4.2]}
    - {kind: line, points: [[-1, 6], [-1, 6.6], [7, 6.6], [7, 2.6]], pen: heavy}
    - {kind: line, points: [[-1, -6], [-1, -6.6], [7, -6.6], [7, -2.6]], pen: heavy}
    - {kind: label, at: [-2, 0], side: left, text: flywheel}
    - {kind: label, at: [7, 5], side: right, text: cover}
questions:
  - ask: T
    marks: 2
    difficulty: hard
    text: >
      The plate of a clutch is lined on both faces, between diameters of {{ Do }} and {{ Di }}. It is clamped by {{ n }}
      springs, each of stiffness {{ k }}, which are compressed by {{ x }} when the linings are new. The coefficient of
      friction is {{ mu }}. Assuming uniform wear, find the torque capacity once each lining has lost {{ t }} of its
      thickness.
