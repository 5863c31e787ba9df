id: overhang-diagram-shapes
title: Shapes of the diagrams of an overhanging beam
topic: beams
idea: "The load sets the slope of the shear force diagram, and the shear force sets the slope of the moment diagram."
givens:
  L: {unit: m, from: 4, to: 8, step: 0.5}
  c: {unit: m, from: 1.5, to: 3, step: 0.5}
  w: {unit: kN/m, from: 4, to: 12, step: 1}
  P: {unit: kN, from: 6, to: 24, step: 2}
  x: {unit: m, is: L / 2}
positive: [L, c]
require: [0.3 * L <= c <= 0.5 * L, 0.08 * w * L^2 <= P * c <= 0.18 * w * L^2]
steps:
  RA:
    say: Take moments about B for the reaction at A
    is: w * L / 2 - P * c / L
    unit: kN
    symbol: R_A
  V:
    say: >
      The shear force falls steadily under the uniform load, jumps at B, and is constant on the overhang. At a
      distance $x$ from the left end
    is: RA - w * x if x < L else P
    unit: kN
  M:
    say: The moment is a parabola over AB, and a straight line on the overhang. At a distance $x$ from the left end
    is: RA * x - w * x^2 / 2 if x < L else -P * (L + c - x)
    unit: kN*m
figure:
  kind: beam
  length: L + c
  supports: [{at: 0, kind: pin, name: A}, {at: L, kind: roller, name: B}]
  forces: [{at: L + c, size: P}]
  distributed: [{start: 0, end: L, size: w}]
  spans: [{start: 0, end: L, size: L}, {start: L, end: L + c, size: c}]
stem: A light beam carries a uniform load between its supports and a point load at its tip, as shown.
questions:
  - id: shear-diagram
    text: >
      Shear force is positive when the forces to the left of a section have an upward resultant. Which is the shear
      force diagram?
    mistakes:
      load-as-point:
        step: V
        is: (RA if x < L / 2 else RA - w * L) if x < L else P
        why: You put the uniform load at its centre. The shear force falls steadily under it.
      overhang-sign:
        step: V
        is: RA - w * x if x < L else -P
        why: The reaction at B lifts the shear force above zero. The tip load brings it back.
      overhang-slopes:
        step: V
        is: RA - w * x if x < L else P * (L + c - x) / c
        why: The overhang has no distributed load, so its shear force is constant.
    draw:
      kind: drawing
      says: A shear force diagram along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $V$}}
        - {kind: curve, over: x, from: 0, to: L + c, y: V, shaded: true}
  - id: moment-diagram
    text: With sagging drawn upward, which is its bending moment diagram?
    mistakes:
      zero-at-roller:
        step: M
        is: w * x * (L - x) / 2 if x < L else 0
        why: The moment is not zero at B. The beam runs on over it, and the tip load hogs it.
      straight-lines:
        step: M
        is: (RA * x if x < L / 2 else RA * x - w * L * (x - L / 2)) if x < L else M
        why: You put the uniform load at its centre. Under it the diagram is a parabola.
      overhang-level:
        step: M
        is: M if x < L else -P * c
        why: The moment must fall to zero at the free end.
      signs-reversed:
        step: M
        is: -M
        why: You drew hogging upward.
    draw:
      kind: drawing
      says: A bending moment diagram along the beam.
      width: 130
      height: 55
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: L + c, y: M, shaded: true}
