id: simple-beam-moment-diagram
title: Shapes of the diagrams of a simple beam with a couple
topic: beams
idea: "A couple makes the moment jump but leaves the shear force alone, so the diagram has the same slope on both sides."
givens:
  L: {unit: m, from: 4, to: 10, step: 1}
  share: {choose: [0.25, 0.3, 0.4, 0.6, 0.7, 0.75]}
  a: {unit: m, is: share * L, step: 0.1}
  M0: {unit: kN*m, from: 10, to: 60, step: 5, symbol: M_0}
  x: {unit: m, is: L / 2}
positive: [L]
possible: [0 < a < L]
steps:
  RA:
    say: The reactions form a couple that balances the applied one. Taking upward as positive
    is: -M0 / L
    unit: kN
    symbol: R_A
  M:
    say: The moment follows the reaction, and jumps by the couple where that acts.
    is: RA * x if x < a else RA * x + M0
    unit: kN*m
mistakes:
  couple-reversed: {step: M, is: -M, why: That is the diagram for a couple of the other sense.}
  couple-as-force:
    step: M
    is: M0 * x / a if x < a else M0 * (L - x) / (L - a)
    why: That triangle belongs to a point load. A couple makes the moment jump, and leaves its slope as it was.
  shear-for-moment: {step: M, is: RA * L, why: That is the shape of the shear force diagram.}
  no-reactions:
    step: M
    is: M0 if x > a else 0
    why: You left out the reactions. Without them the moment could not return to zero at B.
  no-jump: {step: M, is: RA * x, why: You left out the jump at the couple.}
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  couples: [{at: a, size: M0}]
  spans: [{start: 0, end: a, size: a}, {start: 0, end: L, size: L}]
questions:
  - id: moment-diagram
    marks: 1
    text: >
      A light, simply supported beam carries only the clockwise couple shown. With sagging drawn upward, which is its
      bending moment diagram?
    draw:
      kind: drawing
      says: A bending moment diagram along the beam.
      width: 130
      height: 50
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: L, y: M, shaded: true}
