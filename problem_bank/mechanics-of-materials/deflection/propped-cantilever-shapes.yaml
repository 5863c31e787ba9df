id: propped-cantilever-shapes
title: Shapes of the deflection and moment of a propped cantilever
topic: deflection
idea: "The wall keeps the beam level by applying a hogging moment, while the roller holds its end up but lets it turn."
givens:
  w: {unit: kN/m, from: 4, to: 30, step: 1}
  L: {unit: m, from: 3, to: 8, step: 0.25}
  x: {unit: m, is: L / 2}
positive: [L]
steps:
  v:
    say: >
      The beam leaves the wall level, and is free to turn at the prop. At a distance $x$ from the left end, $E*I$
      times the upward deflection is
    is: -w * x^2 * (L - x) * (3 * L - 2 * x) / 48
    unit: kN*m^3
  M:
    say: >
      The prop carries $3*w*L/8$. The moment is zero there, sags in the span and hogs at the wall. At a distance $x$
      from the left end
    is: 3 * w * L * (L - x) / 8 - w * (L - x)^2 / 2
    unit: kN*m
figure:
  kind: beam
  length: L
  supports: [{at: 0, kind: fixed, name: A}, {at: L, kind: roller, name: B}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}]
stem: A uniform beam is built in at A, rests on a level roller at B, and carries a uniform load.
questions:
  - id: shape
    text: Which is its deflected shape, much enlarged, with upward deflection drawn upward?
    mistakes:
      both-pinned:
        step: v
        is: -w * x * (L^3 - 2 * L * x^2 + x^3) / 24
        why: The slope at a built-in end is zero.
      both-fixed:
        step: v
        is: -w * x^2 * (L - x)^2 / 24
        why: A roller does not hold the slope at zero.
      ends-swapped:
        step: v
        is: -w * (L - x)^2 * x * (L + 2 * x) / 48
        why: The beam is level at the wall A, and turns at the roller B.
      no-prop:
        step: v
        is: -w * x^2 * (6 * L^2 - 4 * L * x + x^2) / 24
        why: The roller keeps B from dropping.
    draw:
      kind: drawing
      says: The deflection along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $v$}}
        - {kind: curve, over: x, from: 0, to: L, y: v}
  - id: moment-diagram
    text: With sagging drawn upward, which is its bending moment diagram?
    mistakes:
      simple-span:
        step: M
        is: w * x * (L - x) / 2
        why: The wall applies a hogging moment.
      fixed-span:
        step: M
        is: w * x * (L - x) / 2 - w * L^2 / 12
        why: A roller at the end of a beam applies no moment.
      cantilever:
        step: M
        is: -w * (L - x)^2 / 2
        why: You left out the reaction of the roller, which makes most of the span sag.
    draw:
      kind: drawing
      says: A bending moment diagram along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: L, y: M, shaded: true}
