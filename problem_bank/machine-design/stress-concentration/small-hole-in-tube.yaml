id: small-hole-in-tube
title: Peak stress at a small hole in a thin tube
topic: stress-concentration
idea: "The wall is elastic, so the stresses that its two principal stresses cause round the hole can be found separately and added."
givens:
  d: {unit: mm, from: 120, to: 300, step: 20}
  t: {unit: mm, choose: [3, 4, 5, 6]}
  p: {unit: MPa, from: 1, to: 4, step: 0.2, default: 0}
  T: {unit: kN*m, from: 2, to: 20, step: 1, default: 0}
positive: [d, t]
possible: [p >= 0, T >= 0, p == 0 or T == 0]
require: [d >= 30 * t, 80 <= sigma_max <= 260]
steps:
  sigma_1:
    say: "Find the principal stresses in the plain wall, and then add their effects at the hole. The greater is"
    is: 2 * T / (pi * d^2 * t) if T > 0 else p * d / (2 * t)
    since: false
    unit: MPa
  sigma_2:
    say: The other is equal and opposite in torsion, and half as great under pressure
    is: -sigma_1 if T > 0 else sigma_1 / 2
    since: false
    unit: MPa
  sigma_max: {say: "At the points of the edge where $sigma_1$ is trebled, the other principal stress adds $-sigma_2$", is: 3 * sigma_1 - sigma_2, unit: MPa}
mistakes:
  second-stress-left-out: {step: sigma_max, is: 3 * sigma_1, why: You left out the second principal stress.}
  second-stress-sign: {step: sigma_max, is: 3 * sigma_1 + sigma_2, why: You gave the effect of the second principal stress the wrong sign.}
  hole-left-out: {step: sigma_max, is: sigma_1, why: That is the stress far from the hole.}
  both-trebled: {step: sigma_max, is: 3 * (sigma_1 + abs(sigma_2)), why: You trebled both stresses and added them. Their peaks are at different points of the edge.}
  wrong-point: {step: sigma_max, is: 3 * sigma_2 - sigma_1, when: T == 0, why: "That is the stress a quarter of the way round the hole, where it is least."}
figure:
  kind: drawing
  says: A thin tube with a small round hole in its wall.
  width: 150
  height: 50
  parts:
    - {kind: shape, points: [[0, -1.5], [10, 1.5]], fill: body}
    - {kind: circle, at: [5, 0], radius: 0.25, fill: paper}
    - {kind: moment, at: [-0.8, 0], torque: true, clockwise: true, label: T, when: T > 0}
    - {kind: moment, at: [10.8, 0], torque: true, clockwise: false, label: T, when: T > 0}
    - {kind: dimension, from: [10, -1.5], to: [10, 1.5], side: right, offset: 12, label: d, when: T == 0}
diagram: {kind: stress-element, sigma_x: sigma_2, sigma_y: sigma_1}
stem: >
  At a small round hole in a wide plate under a tension $sigma$, the stress along the edge ranges from $3*sigma$ to $-sigma$,
  at points 90° apart. A thin tube of mean diameter {{ d }} and wall thickness {{ t }} has such a hole.
  Treat its wall as a flat plate.
questions:
  - id: under-pressure
    ask: sigma_max
    marks: 2
    difficulty: hard
    set: {T: 0}
    text: >
      The tube has closed ends and holds a gauge pressure of {{ p }}. The hole is sealed by a soft patch that does not
      load its edge. Find the greatest tensile stress at the hole.
  - id: under-torque
    ask: sigma_max
    marks: 2
    difficulty: hard
    set: {p: 0}
    diagram: {kind: stress-element, sigma_x: 0, tau_xy: sigma_1}
    text: The tube carries only a torque of {{ T }}. Find the greatest tensile stress at the hole.
