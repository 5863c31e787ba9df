id: glued-beam-joint-stress
title: Shear stress in a glued joint of a beam of three planks
topic: transverse-shear
idea: "The glue carries the shear stress that solid timber would have at that level, which is greatest where the shear force is."
givens:
  P: {unit: kN, from: 4, to: 24, step: 1}
  a: {unit: m, from: 0.5, to: 3, step: 0.25}
  L: {unit: m, from: 2, to: 4, step: 0.5}
  b: {unit: mm, from: 80, to: 160, step: 20}
  t: {unit: mm, from: 40, to: 80, step: 10}
positive: [a, L, b, t]
possible: [a < L]
require: [0.12 * L <= abs(a - L / 2) <= 0.3 * L, P * a * (L - a) / L / (1.5 * b * t^2) <= 14 MPa, tau >= 0.3]
steps:
  V:
    say: The joints are stressed most where the shear force is greatest, between the load and the nearer support
    is: P * (L - a) / L if a < L / 2 else P * a / L
    unit: kN
    since: false
  I:
    say: The planks act as one rectangle
    is: b * (3 * t)^3 / 12
    unit: mm^4
  Q:
    say: First moment of an outer plank, whose centroid is $t$ from the neutral axis
    is: b * t^2
    unit: mm^3
  tau:
    say: Stress in the joint
    is: V * Q / (I * b)
    unit: MPa
mistakes:
  half-the-load:
    step: V
    is: P / 2
    why: You shared the load equally. The nearer support takes more.
  whole-load:
    step: V
    is: P
    why: You took the whole load as the shear force.
  at-the-axis:
    step: Q
    is: 9 * b * t^2 / 8
    why: That is the stress at the neutral axis, which lies inside the middle plank.
  arm-to-the-joint:
    step: Q
    is: b * t^2 / 2
    why: You measured the arm to the joint. It runs to the centroid of the outer plank.
  mean-stress:
    step: tau
    is: V / (3 * b * t)
    why: That is the mean stress over the section.
figure:
  - kind: beam
    length: L
    supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
    forces: [{at: a, size: P}]
    spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
  - kind: drawing
    says: A section of three planks, one on another.
    width: 60
    height: 60
    parts:
      - {kind: shape, points: [[0, 0], [b, t]]}
      - {kind: shape, points: [[0, t], [b, 2 * t]]}
      - {kind: shape, points: [[0, 2 * t], [b, 3 * t]]}
      - {kind: dimension, from: [0, 0], to: [b, 0], side: down, offset: 12, label: b}
      - {kind: dimension, from: [b, 2 * t], to: [b, 3 * t], side: right, offset: 12, label: t}
stem: >
  Three planks, each {{ b }} wide and {{ t }} thick, are glued one on another to make a light beam. It is simply
  supported over a span of {{ L }}, and carries one point load, at {{ a }} from the end A.
questions:
  - ask: tau
    marks: 2
    text: The load is {{ P }}. Find the greatest shear stress in the glue.
  - id: safe-load
    ask: P
    knowing: [tau]
    marks: 2
    without: [at-the-axis, mean-stress]
    mistakes:
      axis-limited:
        step: Q
        is: 9 * b * t^2 / 8
        why: You limited the stress at the neutral axis, where there is no glue.
    text: The shear stress in the glue may not exceed {{ tau }}. Find the greatest load that the glue allows.
