id: end-couples-deflected-shape
title: The bent shape of a simple beam with like couples at its ends
topic: deflection
idea: "A beam curves the way its moment bends it, so the curvature reverses where the moment changes sign."
givens:
  C: {unit: kN*m, from: 4, to: 40, step: 1}
  L: {unit: m, from: 3, to: 8, step: 0.5}
  x: {unit: m, is: L / 4}
positive: [L]
steps:
  v:
    say: >
      The moment runs straight from sagging at A to hogging at B, so the beam bends into an S. At a distance $x$ from
      the left end, $E*I$ times the upward deflection is
    is: -C * x * (L - x) * (L - 2 * x) / (6 * L)
    unit: kN*m^3
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  couples: [{at: 0, size: C}, {at: L, size: C}]
  spans: [{start: 0, end: L, size: L}]
questions:
  - id: shape
    text: >
      A light, uniform beam carries equal clockwise couples at its two ends. Which is its deflected shape, much
      enlarged, with upward deflection drawn upward?
    mistakes:
      reversed:
        step: v
        is: -v
        why: A clockwise couple at A turns the beam downward as it leaves A.
      pure-sagging:
        step: v
        is: -C * x * (L - x) / 2
        why: That arc needs couples of opposite senses.
      pure-hogging:
        step: v
        is: C * x * (L - x) / 2
        why: That arc needs couples of opposite senses, with the one at A anticlockwise.
    draw:
      kind: drawing
      says: The deflection along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $v$}}
        - {kind: curve, over: x, from: 0, to: L, y: v}
