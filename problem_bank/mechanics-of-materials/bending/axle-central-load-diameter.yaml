id: axle-central-load-diameter
title: Diameter of an axle with a load at mid-span
topic: bending
idea: "The axle is a simple beam, so it bends hardest under the load, and that section decides its size."
givens:
  W: {unit: kN, from: 3, to: 40, step: 1}
  L: {unit: mm, from: 400, to: 1200, step: 50}
  sigma: {unit: MPa, from: 50, to: 110, step: 5}
positive: [L, sigma]
require:
  - 8 * d <= L <= 20 * d
steps:
  M:
    say: Each bearing carries half the load, and the moment is greatest at mid-span
    is: central_load_moment(abs(W), L)
    unit: N*m
  d:
    say: Diameter for the permissible stress
    is: round_bending_diameter(M, sigma)
    unit: mm
mistakes:
  whole-load-at-a-bearing:
    step: M
    is: W * L / 2
    for: M
    why: You multiplied the whole load by half the span. Each bearing carries only half the load.
  load-spread-out:
    step: M
    is: W * L / 8
    for: M
    why: You used $W*L/8$, which is for a load spread along the span.
  as-a-cantilever:
    step: M
    is: W * L
    why: You used $W*L$, as for a cantilever. On two supports the greatest moment is $W*L/4$.
  torsion-formula:
    step: d
    is: shaft_diameter(M, sigma)
    why: You used 16 in the formula, as for torsion. In bending the stress is $32*M/(pi*d^3)$.
  diameter-as-fibre-distance:
    step: d
    is: cbrt(64 * M / (pi * sigma))
    why: You took the outer fibre to be a diameter from the neutral axis. It is one radius away.
  square-modulus:
    step: d
    is: cbrt(6 * M / sigma)
    why: "You took the section modulus as $d^3/6$, which is for a square. For a circle it is $pi*d^3/32$."
  radius-given:
    step: d
    is: d / 2
    why: "That is the radius. Double it."
figure:
  kind: member
  length: L
  shaft: true
  short: true
  supports: [{at: 0, kind: pin}, {at: L, kind: roller}]
  forces: [{at: L / 2, size: W}]
  spans: [{start: 0, end: L, size: L}]
diagram:
  - {kind: moment-diagram, length: L, moments: [{at: L / 2, moment: M}]}
  - {kind: bending-profile, stress: sigma, depth: d}
stem: >
  The solid round axle of a rope sheave is simply supported in two bearings, {{ L }} apart. The sheave puts a point load
  of {{ W }} on it, midway between them. Neglect the weight of the axle.
questions:
  - ask: M
    marks: 1
    difficulty: easy
    text: Find the greatest bending moment in the axle.
  - ask: d
    marks: 2
    difficulty: easy
    text: >
      The permissible bending stress is {{ sigma }}. Find the least diameter of the axle, without rounding up to a
      standard size.
