id: tapered-cantilever-stress
title: The most stressed section of a tapered cantilever
topic: bending
idea: "The moment and the section modulus both grow towards the wall, so the stress peaks where their ratio does."
tables:
  shapes:
    columns: {shape: "", size: "", m: ""}
    rows:
      - [a rectangular section of constant width, depth, 2]
      - [a solid circular section, diameter, 3]
givens:
  shape: {table: shapes}
  size: {table: shapes}
  m: {table: shapes, told_by: shape}
  d_A: {unit: mm, from: 20, to: 50, step: 2}
  d_B: {unit: mm, from: 50, to: 150, step: 5}
  L: {unit: mm, from: 500, to: 1500, step: 50}
  P: {unit: kN, from: 1, to: 12, step: 0.5, default: 1}
positive: [d_A, d_B, L]
possible: [d_B > d_A, (m - 1) * (d_B - d_A) >= d_A]
require: [0.2 * L <= x <= 0.8 * L, L >= 7 * d_B]
steps:
  d:
    say: >
      At $x$ from A the moment is $P*x$. The section modulus goes as $d^m$, where $d$ is the depth and $m$ is 2 for a constant
      width or 3 for a circle. Setting the derivative of $x/d^m$ to zero gives
    is: 2 * d_A if m == 2 else 1.5 * d_A
    unit: mm
  x: {say: The taper reaches that size at, is: L * (d - d_A) / (d_B - d_A), unit: mm}
  sigma: {say: Bending stress there, is: 32 * P * x / (pi * d^3), unit: MPa}
mistakes:
  at-the-wall: {step: d, is: d_B, why: "You took the wall, where the moment is greatest. The section is strongest there too."}
  at-mid-length: {step: d, is: (d_A + d_B) / 2, why: You took the section at mid-length. Find where $M/Z$ peaks.}
  second-moment: {step: d, is: (m + 1) * d_A / m, for: x, why: You found where $M/I$ peaks. The stress is $M/Z$.}
  from-the-wall: {step: x, is: L - x, why: You measured the distance from the wall in place of the free end.}
  polar-modulus: {step: sigma, is: sigma / 2, why: You used the polar modulus $pi*d^3/16$.}
  whole-diameter: {step: sigma, is: 2 * sigma, why: You put the outer fibre a whole diameter from the neutral axis.}
figure:
  kind: drawing
  says: A cantilever that tapers from the wall B to its loaded tip A.
  parts:
    - {kind: shape, points: [[0, d_A / 2], [L, d_B / 2], [L, -d_B / 2], [0, -d_A / 2]]}
    - {kind: ground, from: [L, -d_B], to: [L, d_B]}
    - {kind: force, at: [0, d_A / 2], text: $P$}
    - {kind: label, at: [0, 0], side: left, text: A}
    - {kind: label, at: [0.95 * L, d_B / 2], side: up, text: B}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 42, label: L}
questions:
  - ask: x
    marks: 2
    difficulty: hard
    text: >
      A light cantilever, {{ L }} long, has {{ shape }}. Its {{ size }} grows linearly from {{ d_A }} at the free end A to
      {{ d_B }} at the wall B. A transverse load $P$ acts at A. How far from A is the bending stress greatest?
  - ask: sigma
    marks: 2
    difficulty: hard
    set: {m: 3}
    require: [40 <= sigma <= 220]
    text: >
      A light cantilever, {{ L }} long, has a solid circular section. Its diameter grows linearly from {{ d_A }} at the free end A to
      {{ d_B }} at the wall B. A transverse load $P$ = {{ P }} acts at A. Find the greatest bending stress in it.
