id: hinged-beam-diagram-shapes
title: Shape of the moment diagram of a beam with a hinge
topic: beams
idea: "The moment is zero at a hinge, but the force that the hinge passes on still bends the cantilever."
givens:
  a: {unit: m, from: 1.5, to: 3, step: 0.5}
  L: {unit: m, from: 3, to: 6, step: 0.5}
  P: {unit: kN, from: 10, to: 60, step: 5}
  x: {unit: m, is: a / 2}
positive: [a, L]
require: [0.4 * L <= a <= 0.75 * L]
steps:
  M:
    say: >
      BC is a simple beam that puts $P/2$ on the tip of AB. The diagram runs straight through zero at the hinge. At a
      distance $x$ from the left end
    is: P * (x - a) / 2 if x < a + L / 2 else P * (a + L - x) / 2
    unit: kN*m
figure:
  kind: beam
  length: a + L
  supports: [{at: 0, kind: fixed, name: A}, {at: a + L, kind: roller, name: C}]
  hinges: [{at: a, name: B}]
  forces: [{at: a + L / 2, size: P}]
  spans: [{start: 0, end: a, size: a}, {start: a, end: a + L, size: L}]
questions:
  - id: moment-diagram
    text: >
      The light beam shown has an internal hinge at B, and a load at the middle of BC. With sagging drawn upward,
      which is its bending moment diagram?
    mistakes:
      nothing-through-hinge:
        step: M
        is: M if x > a else 0
        why: A hinge passes no moment, but it does pass a shear force, which bends AB.
      all-sagging:
        step: M
        is: abs(M)
        why: The hinge pushes the cantilever AB down, so AB hogs.
      wall-as-pin:
        step: M
        is: P * L * x / (4 * (a + L / 2)) if x < a + L / 2 else M
        why: The moment is zero at the hinge, and not at the fixed end.
    draw:
      kind: drawing
      says: A bending moment diagram along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: a + L, y: M, shaded: true}
