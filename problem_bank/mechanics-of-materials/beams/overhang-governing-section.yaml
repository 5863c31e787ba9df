id: overhang-governing-section
title: Where the moment is greatest in a beam with equal overhangs
topic: beams
idea: "The overhangs apply a hogging moment all along the span, which lowers the sagging parabola by that amount."
givens:
  w: {unit: kN/m, from: 2, to: 12, step: 1}
  L: {unit: m, from: 4, to: 10, step: 0.5}
  a: {unit: m, from: 1, to: 4, step: 0.25}
positive: [L, a]
require: [0.2 * L <= a <= 0.65 * L]
steps:
  M_s:
    say: Each overhang is a cantilever, which gives a hogging moment at its support
    is: w * a^2 / 2
    unit: kN*m
  M_0:
    say: The load between the supports adds a sagging parabola. The moment at mid-span is $M_0 - M_s$, where
    is: w * L^2 / 8
    unit: kN*m
figure:
  kind: beam
  length: L + 2 * a
  supports: [{at: a, kind: pin}, {at: a + L, kind: roller}]
  distributed: [{start: 0, end: L + 2 * a, size: w}]
  spans: [{start: 0, end: a, size: a}, {start: a, end: a + L, size: L}, {start: a + L, end: L + 2 * a, size: a}]
stem: >
  A beam rests on two supports {{ L }} apart, and overhangs each by {{ a }}. It carries {{ w }} over its whole length.
questions:
  - id: where-greatest
    marks: 2
    text: Where is the bending moment greatest in magnitude, and how many points of contraflexure are there?
    options:
      - say: At mid-span; two
        is: M_0 > 2 * M_s
        why: That needs $M_0 - M_s$ to exceed $M_s$.
      - say: At the supports; two
        is: M_s < M_0 < 2 * M_s
        why: That needs $M_0 - M_s$ to be positive, but less than $M_s$.
      - say: At the supports; none
        is: M_0 < M_s
        why: That needs $M_s$ to exceed $M_0$, so that the whole beam hogs.
      - say: At mid-span; none
        is: false
        why: The beam hogs at the supports. If mid-span governs it sags, so the moment changes sign.
