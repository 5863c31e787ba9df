id: loading-from-moment-shape
title: Choosing the loads that give a bending moment diagram
topic: beams
idea: "A couple makes the moment diagram jump, a point load puts a corner in it, and a spread load curves it."
givens:
  L: {unit: m, choose: [2, 4, 5, 8, 10]}
  M1: {unit: kN*m, from: 4, to: 50, step: 1}
positive: [L, M1]
steps:
  C:
    say: The moment jumps to $M_1$, hogging, at the free end. So a clockwise couple acts there
    is: M1
    unit: kN*m
  P:
    say: The corner needs a downward force, equal to the change of slope. The moment changes by $2*M_1$ in a length $L/2$
    is: 4 * M1 / L
    unit: kN
  Q:
    say: The diagram is level next to the free end, so the force there is
    is: 0 kN
    unit: kN
  w:
    say: The lines are straight, so no load is spread
    is: 0 kN/m
    unit: kN/m
questions:
  - id: loading
    figure:
      kind: drawing
      says: A hogging moment that falls linearly from the wall to mid-length, and is then constant.
      width: 190
      height: 70
      parts:
        - {kind: shape, points: [[0, 0], [0, -3], [5, -1], [10, -1], [10, 0]], fill: tint}
        - {kind: label, at: [0, 0], side: up, text: Wall}
        - {kind: label, at: [10, 0], side: up, text: Tip}
        - {kind: label, at: [0, -3], side: left, text: $-3*M_1$}
        - {kind: label, at: [10, -1], side: right, text: $-M_1$}
    text: >
      The figure is the bending moment diagram of a light cantilever {{ L }} long, with sagging upward and $M_1$ =
      {{ M1 }}. The corner is at mid-length. Which loading gives it?
    mistakes:
      couple-missed:
        step: C
        is: 0
        why: Without a couple, the moment at the free end would be zero.
      force-at-tip:
        step: P
        is: 0
        also: {Q: 2 * M1 / L}
        why: A force at the tip would make the diagram slope all the way to the tip.
      slope-as-spread:
        step: P
        is: 0
        also: {w: 16 * M1 / L^2}
        why: A uniform load would curve the diagram.
    draw:
      kind: drawing
      says: A cantilever with its loads.
      width: 90
      height: 60
      parts:
        - {kind: line, points: [[0, 0], [L, 0]], member: true}
        - {kind: support, at: [0, 0], type: fixed, side: left}
        - {kind: spread, from: [0, 0], to: [L / 2, 0], label: w, when: w > 0}
        - {kind: force, at: [L / 2, 0], label: P, when: P > 0}
        - {kind: force, at: [L, 0], label: Q, when: Q > 0}
        - {kind: moment, at: [L, 0], clockwise: true, side: right, label: C, when: C > 0}
