id: beam-support-settlement
title: The moment caused by a support that sinks
topic: deflection
idea: "The settlement fixes the shape of the beam, and its curvature gives the stress whatever the second moment of area."
tables:
  far-ends:
    columns: {held: "", c: ""}
    rows: [[built into a second wall, 6], [pinned to a support, 3]]
givens:
  held: {table: far-ends}
  c: {table: far-ends, told_by: held}
  s: {unit: mm, from: 3, to: 12, step: 1}
  L: {unit: m, from: 3, to: 6, step: 0.5}
  h: {unit: mm, from: 150, to: 400, step: 25}
  E: {unit: GPa, choose: [200, 205, 210]}
positive: [L, h, E]
require: [25 <= sigma <= 180]
steps:
  kappa:
    say: >
      A cantilever of length $l$ whose tip is pushed by $d$ has a curvature $3*d/l^2$ at its root. If B can turn, the
      whole beam is such a cantilever. If not, each half is one, with $d = s/2$
    is: 6 * s / L^2 if c == 6 else 3 * s / L^2
    unit: 1/m
    since: false
  sigma:
    say: The strain at the surface is the curvature times half the depth
    is: E * kappa * h / 2
    unit: MPa
mistakes:
  other-end-condition:
    step: kappa
    is: (9 - c) * s / L^2
    why: You used the wrong condition at B. The factor is 6 if that end cannot turn, and 3 if it can.
  circular-arc:
    step: kappa
    is: 2 * s / L^2
    why: You bent the beam into a circular arc. Its moment varies along the length.
  whole-depth:
    step: sigma
    is: E * kappa * h
    when: c == 6
    why: You used the whole depth as the distance from the neutral axis.
  as-simple-span:
    step: kappa
    is: 12 * s / L^2
    when: c == 3
    why: You used the curvature of a simple beam that a central load deflects by $s$.
  as-uniform-load:
    step: kappa
    is: 4 * kappa / 3
    why: You used the curve of a cantilever under a uniform load. Only end forces act here.
figure:
  kind: drawing
  says: A beam built in at A, whose other end B sinks.
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], pen: hidden}
    - {kind: curve, over: u, from: 0, to: L, y: -0.12 * L * (3 * (u / L)^2 - 2 * (u / L)^3), pen: heavy, when: c == 6}
    - {kind: curve, over: u, from: 0, to: L, y: -0.06 * L * (3 * (u / L)^2 - (u / L)^3), pen: heavy, when: c == 3}
    - {kind: support, at: [0, 0], type: fixed, side: left, text: A}
    - {kind: support, at: [L, -0.12 * L], type: fixed, side: right, text: B, when: c == 6}
    - {kind: support, at: [L, -0.12 * L], type: pin, text: B, when: c == 3}
    - {kind: dimension, from: [L, 0], to: [L, -0.12 * L], side: right, offset: 26, label: s}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: up, offset: 24, label: L}
stem: >
  A light, unloaded steel beam AB of span {{ L }} is built into a wall at A, and {{ held }} at B. Its section is
  symmetric and {{ h }} deep, and Young's modulus is {{ E }}. The support at B sinks by {{ s }} without tilting.
  Neglect axial forces.
questions:
  - ask: sigma
    marks: 2
    difficulty: hard
    text: Find the greatest bending stress that this causes.
