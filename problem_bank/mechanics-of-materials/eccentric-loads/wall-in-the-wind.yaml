id: wall-in-the-wind
title: A free-standing wall with no tension at its base
topic: eccentric-loads
idea: "The weight compresses the base evenly, so tension appears only when the wind's bending stress exceeds that compression."
givens:
  H: {unit: m, from: 1.5, to: 4, step: 0.1}
  t: {unit: m, from: 0.3, to: 0.8, step: 0.05}
  gamma: {unit: kN/m^3, from: 18, to: 24, step: 1}
  n: {choose: [1.5, 2, 3, 4], default: 2}
positive: [H, t, gamma]
require: [0.4 kPa <= p <= 2 kPa]
steps:
  sigma_d: {say: At the limit the bending stress just cancels the stress due to the weight. At the base that is, is: gamma * H, unit: kPa}
  M: {say: "For each unit length of wall the section modulus is $t^2/6$, so the moment may reach", is: sigma_d * t^2 / 6, unit: kN*m/m}
  p: {say: "The wind's force $p*H$ acts at mid-height, so", is: 2 * M / H^2, unit: kPa}
mistakes:
  overturning: {step: M, is: 3 * M, why: You let the resultant reach the edge. Tension starts when it leaves the middle third.}
  whole-middle-third: {step: M, is: 2 * M, why: You let the resultant move $t/3$ from the centre. It may move $t/6$.}
  force-at-top: {step: p, is: M / H^2, why: You put the wind's force at the top. It acts at mid-height.}
  force-at-a-third: {step: p, is: 3 * M / H^2, why: You put the force at a third of the height. This pressure is uniform.}
  middle-quarter:
    step: M
    is: 3 * M / 4
    why: "You let the resultant move only $t/8$, as for a solid circle. In a rectangle it may move $t/6$."
figure:
  kind: drawing
  says: The section of a wall, with a uniform wind pressure on one face.
  height: 100
  parts:
    - {kind: shape, points: [[0, 0], [t, H]]}
    - {kind: ground, from: [-H / 3, 0], to: [t + H / 3, 0]}
    - {kind: spread, from: [0, 0], to: [0, H], label: p}
    - {kind: dimension, from: [0, H], to: [t, H], side: up, offset: 12, label: t}
    - {kind: dimension, from: [t, 0], to: [t, H], side: right, offset: 24, label: H}
stem: A long, free-standing wall of height {{ H }} has a specific weight {{ gamma }}. Wind presses uniformly on one face.
questions:
  - {ask: p, marks: 2, text: "The wall is {{ t }} thick. Find the greatest pressure that causes no tension at its base."}
  - {id: in-symbols, ask: p, form: symbolic, marks: 2, text: "Its thickness is {{ t }}. What is the greatest pressure that causes no tension at its base?"}
  - {id: least-thickness, ask: t, knowing: [p], marks: 2, text: "The pressure is {{ p }}. Find the least thickness for no tension at the base."}
  - id: scaled-up
    ask: p
    change: {H: n * H, t: 2 * t}
    figure: none
    mistakes:
      weight-unchanged: {step: sigma_d, is: gamma * 1 m, why: You left out the extra weight of a taller wall.}
      thickness-once: {step: M, is: sigma_d * t * 1 m, why: You used the thickness once. It raises both the weight and its arm.}
    stem: A long, free-standing wall is rebuilt in the same masonry, twice as thick and {{ n }} times as high.
    text: By what factor is the uniform wind pressure that first causes tension at its base multiplied?
