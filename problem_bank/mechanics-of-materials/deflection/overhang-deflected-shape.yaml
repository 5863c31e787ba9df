id: overhang-deflected-shape
title: The bent shape of a beam loaded on its overhang
topic: deflection
idea: "A beam curves the way its moment bends it, and here the moment hogs from end to end."
givens:
  P: {unit: kN, from: 4, to: 30, step: 1}
  L: {unit: m, from: 3, to: 6, step: 0.25}
  c: {unit: m, from: 1, to: 2.5, step: 0.25}
  x: {unit: m, is: L / 2}
positive: [L, c]
require: [0.3 * L <= c <= 0.45 * L]
steps:
  v:
    say: The moment hogs everywhere, so the span arches up and the beam turns at B. At a distance $x$ from the left end, $E*I$ times the rise is
    is: P * c * x * (L^2 - x^2) / (6 * L) if x < L else -P * (x - L) * (2 * c * L + 3 * c * (x - L) - (x - L)^2) / 6
    unit: kN*m^3
figure:
  kind: beam
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + c, size: P}]
  spans: [{start: 0, end: L, size: L}, {start: L, end: L + c, size: c}]
questions:
  - id: shape
    text: >
      A light, uniform beam carries only the load shown. Which is its deflected shape, much enlarged, with upward
      deflection drawn upward?
    mistakes:
      span-straight:
        step: v
        is: 0 if x < L else -P * (x - L)^2 * (3 * c - (x - L)) / 6
        why: A roller is no clamp. The moment passes over B and bends the span.
      span-sags:
        step: v
        is: -v if x < L else v
        why: The span hogs, and a continuous beam cannot have a kink at B.
      span-waves:
        step: v
        is: P * c * x^2 * (L - x) / (3 * L) - P * c * x * (L - x)^2 / (2 * L) if x < L else v
        why: The moment never changes sign, so there is no point of contraflexure.
    draw:
      kind: drawing
      says: The deflection along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $v$}}
        - {kind: curve, over: x, from: 0, to: L + c, y: v}
