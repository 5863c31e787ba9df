id: loading-from-shear-shape
title: Choosing the loads that give a shear force diagram
topic: beams
idea: "A shear force diagram slopes under a spread load, drops at a point load, and is level where there is no load."
givens:
  L: {unit: m, choose: [4, 6, 8, 10, 12]}
  V0: {unit: kN, from: 4, to: 48, step: 1, symbol: V_0}
positive: [L, V0]
steps:
  w1:
    say: A steady fall in shear force means a uniform load. On the left half it falls by $2*V_0$ in a length $L/2$
    is: 4 * V0 / L
    unit: kN/m
  P:
    say: A sudden drop means a downward point load, here from $0.5*V_0$ to $-1.5*V_0$ at mid-span
    is: 2 * V0
    unit: kN
  w2:
    say: The diagram is level on the right half, which has no load
    is: 0 kN/m
    unit: kN/m
questions:
  - id: loading
    figure:
      kind: drawing
      says: A shear force diagram that slopes down to mid-span, drops there, and is then level.
      width: 190
      height: 80
      parts:
        - {kind: shape, points: [[0, 0], [0, 2.5], [5, 0.5], [5, -1.5], [10, -1.5], [10, 0]], fill: tint}
        - {kind: line, points: [[0, 0], [10, 0]]}
        - {kind: label, at: [0, 0], side: left, text: A}
        - {kind: label, at: [10, 0], side: right, text: B}
        - {kind: label, at: [0, 2.5], side: left, text: $2.5*V_0$}
        - {kind: label, at: [5, 0.5], side: up-right, text: $0.5*V_0$}
        - {kind: label, at: [10, -1.5], side: right, text: $-1.5*V_0$}
    text: >
      The figure is the shear force diagram of a simply supported beam AB of span {{ L }}, with $V_0$ = {{ V0 }}. The
      drop is at mid-span. Which loading gives it?
    mistakes:
      drop-missed:
        step: P
        is: 0
        why: A sudden drop in shear force needs a point load.
      level-as-load:
        step: w2
        is: w1
        why: Where the shear force is level there is no distributed load.
      halves-swapped:
        step: w1
        is: 0
        also: {w2: 4 * V0 / L}
        why: A uniform load makes the shear force slope. It does not make it level.
      slope-missed:
        step: w1
        is: 0
        why: Point loads alone give a diagram of level steps.
    draw:
      kind: drawing
      says: A simply supported beam with its loads.
      width: 130
      height: 60
      parts:
        - {kind: line, points: [[0, 0], [L, 0]], member: true}
        - {kind: support, at: [0, 0], type: pin, text: A}
        - {kind: support, at: [L, 0], type: roller, text: B}
        - {kind: spread, from: [0, 0], to: [L / 2, 0], label: w1, when: w1 > 0}
        - {kind: spread, from: [L / 2, 0], to: [L, 0], label: w2, when: w2 > 0}
        - {kind: force, at: [L / 2, 0], length: 40, label: P, when: P > 0}
