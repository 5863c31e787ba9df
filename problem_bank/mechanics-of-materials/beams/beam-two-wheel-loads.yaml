id: beam-two-wheel-loads
title: The greatest moment under a trolley with two wheels
topic: beams
idea: "The moment always peaks under a wheel, so write it in terms of that wheel's position and find where it is greatest."
givens:
  P: {unit: kN, from: 10, to: 80, step: 5}
  s: {unit: m, from: 1.5, to: 4, step: 0.25}
  L: {unit: m, from: 6, to: 12, step: 1}
positive: [P, s, L]
possible: [s < 0.58 * L]
require: [0.3 * L <= s <= 0.5 * L]
steps:
  x0:
    say: With the left wheel at $x$ from A, the moment under it is $P*x*(2*L - 2*x - s)/L$. This is greatest at
    is: L / 2 - s / 4
    unit: m
  RA:
    say: Reaction at A for that position
    is: P * (2 * L - 2 * x0 - s) / L
    unit: kN
    symbol: R_A
  M_max:
    say: Moment under the left wheel
    is: RA * x0
    unit: kN*m
mistakes:
  trolley-central:
    step: x0
    is: (L - s) / 2
    why: You centred the trolley. The moment is greater when mid-span lies halfway between one wheel and the resultant.
  one-load:
    step: M_max
    is: P * L / 2
    why: You put both wheel loads at mid-span.
  one-wheel:
    step: M_max
    is: P * L / 4
    why: You counted only one wheel, at mid-span.
  shared-equally:
    step: RA
    is: P
    why: You took the reactions as equal, though the trolley is off centre.
  under-other-wheel:
    step: M_max
    is: (2 * P - RA) * (L - x0 - s)
    why: That is the moment under the other wheel, which is further from mid-span.
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: 0.2 * L, size: P}, {at: 0.2 * L + s, size: P}]
  spans: [{start: 0.2 * L, end: 0.2 * L + s, size: s}, {start: 0, end: L, size: L}]
diagram:
  kind: shear-and-moment
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: x0, size: P}, {at: x0 + s, size: P}]
stem: >
  A trolley rolls slowly across a light girder AB, which is simply supported over a span of {{ L }}. Its two wheels
  are {{ s }} apart, and each applies a load of {{ P }}.
questions:
  - ask: M_max
    marks: 2
    difficulty: hard
    text: Find the greatest bending moment that occurs in the girder during the crossing.
