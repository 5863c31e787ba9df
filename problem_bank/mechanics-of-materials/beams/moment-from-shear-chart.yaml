id: moment-from-shear-chart
title: The greatest moment, read from a chart of shear force
topic: beams
idea: "The moment grows by the area under the shear force diagram, so it peaks where the shear force changes sign."
givens:
  VA: {unit: kN, from: 30, to: 60, step: 5, symbol: V_A}
  a: {unit: m, from: 2, to: 5, step: 0.5}
  V1: {unit: kN, from: 5, to: 40, step: 5}
positive: [VA, a]
require: [M_max / (8 m - a) <= 48 kN, VA >= V1 + 10 kN]
steps:
  M_max:
    say: >
      The moment peaks where the shear force changes sign, at $a$ from A. It is the area of the trapezium up to there,
      whose sides are $V_A$ and $V_1$
    is: (VA + V1) * a / 2
    unit: kN*m
mistakes:
  as-rectangle:
    step: M_max
    is: VA * a
    why: You took the shear force as constant from A.
  as-triangle:
    step: M_max
    is: VA * a / 2
    why: You took the area as a triangle, but the sloping line does not reach zero.
  top-only:
    step: M_max
    is: (VA - V1) * a / 2
    why: You left out the rectangle under the sloping part.
  both-areas:
    step: M_max
    is: (VA + V1) * a
    why: You added the areas above and below the axis. Each alone equals the peak moment.
  rectangle-only:
    step: M_max
    is: V1 * a
    why: You left out the triangle above the rectangle.
questions:
  - ask: M_max
    read: {VA: y, V1: y, a: x}
    figure:
      kind: drawing
      says: A chart of shear force against the distance from A.
      width: 280
      height: 210
      parts:
        - kind: axes
          grid: true
          x: {text: Distance from A, from: 0, to: 8 m, unit: m, step: 1 m, divisions: 2}
          y: {text: Shear force, from: -50 kN, to: 60 kN, unit: kN, step: 10 kN, divisions: 2}
        - {kind: line, points: [[0, 0], [8 m, 0]]}
        - kind: line
          pen: curve
          points: [[0, 0], [0, VA], [a, V1], [a, -(VA + V1) * a / (2 * (8 m - a))],
            [8 m, -(VA + V1) * a / (2 * (8 m - a))], [8 m, 0]]
    text: >
      The chart is the shear force diagram of a simply supported beam AB that carries no couples. Find the greatest
      bending moment.
