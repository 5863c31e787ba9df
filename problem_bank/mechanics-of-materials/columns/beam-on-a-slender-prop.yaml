id: beam-on-a-slender-prop
title: Buckling of the prop under a hinged beam
topic: columns
idea: "Statics ties the load on the beam to the thrust in the prop, and that thrust can rise only to the Euler load."
tables:
  feet:
    columns: {foot: "", C: ""}
    rows:
      - [pinned at both ends, 1]
      - [pinned to the beam and fixed at its foot (take the effective length as $1/sqrt(2)$ of the length), 2]
givens:
  foot: {table: feet}
  C: {table: feet, told_by: foot}
  L: {unit: m, from: 2, to: 4, step: 0.25}
  a: {unit: m, from: 1, to: 3, step: 0.25}
  H: {unit: m, from: 1.2, to: 2.5, step: 0.1}
  d: {unit: mm, from: 24, to: 50, step: 2}
  E: {unit: GPa, table: steels}
positive: [L, a, H, d, E, C]
possible: [a <= L]
require: [0.35 * L <= a <= 0.85 * L, 4 * H / (d * sqrt(C)) >= 110, abs(a - L / 2) >= 0.05 * L]
steps:
  I: {say: Second moment of the prop, is: pi * d^4 / 64, unit: mm^4}
  F:
    say: The beam holds the top of the prop in place. With an end factor $C$ of 1 for a pinned foot or 2 for a fixed one, its Euler load is
    is: pi^2 * E * I / H^2 if C == 1 else C * pi^2 * E * I / H^2
    since: false
    unit: kN
  w: {say: "Moments about A on the beam give $w*L^2/2 = F*a$, so", is: 2 * F * a / L^2, unit: kN/m}
mistakes:
  polar-moment: {step: I, is: 2 * I, why: You used the polar moment. A prop buckles by bending.}
  top-free: {step: F, is: pi^2 * E * I / (4 * H^2), why: You treated the top of the prop as free to sway. The hinged beam holds it.}
  foot-pinned: {step: F, is: F / C, when: C != 1, why: You treated the fixed foot as pinned.}
  load-at-tip: {step: w, is: F * a / L^2, when: C == 1, why: You put the whole load at the tip. It acts at the middle of the beam.}
  whole-load: {step: w, is: F / L, why: You put the whole load on the prop. Take moments about A.}
  half-the-load: {step: w, is: 2 * F / L, why: You gave the prop half the load. That holds only when it is at the tip.}
  both-ends-fixed:
    step: F
    is: 4 * pi^2 * E * I / H^2
    why: "You treated both ends of the prop as fixed. Its top is pinned."
figure:
  kind: drawing
  says: A level beam under a uniform load, hinged to a wall at A and resting on an upright prop BC.
  height: 100
  parts:
    - {kind: line, points: [[a, 0], [a, -H]], pen: heavy}
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, side: left, text: A}
    - {kind: support, at: [a, 0], type: hinge, text: B}
    - {kind: support, at: [a, -H], type: pin, text: C, when: C == 1}
    - {kind: support, at: [a, -H], type: fixed, text: C, when: C == 2}
    - {kind: spread, from: [0, 0], to: [L, 0], label: w}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 26, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: up, offset: 44, label: L}
    - {kind: dimension, from: [L, 0], to: [a, -H], side: right, offset: 14, label: H}
diagram:
  kind: drawing
  says: The free-body diagram of the beam.
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: force, at: [L / 2, 0], text: $w*L$}
    - {kind: force, at: [a, 0], angle: 90, label: F}
    - {kind: force, at: [0, 0], angle: 90, text: $R_A$}
stem: >
  A light, rigid beam, {{ L }} long, is hinged to a wall at A. A solid round prop BC, {{ H }} long, holds it level at {{ a }}
  from A. The prop has a Young's modulus of {{ E }}, and is {{ foot }}. Consider buckling in the plane shown.
questions:
  - ask: w
    marks: 2
    text: The prop is {{ d }} in diameter. Find the uniform load $w$, over the whole beam, at which it buckles.
  - id: diameter-for-load
    ask: d
    knowing: [w]
    marks: 2
    text: The whole beam carries {{ w }}. Find the diameter at which the prop is just about to buckle.
