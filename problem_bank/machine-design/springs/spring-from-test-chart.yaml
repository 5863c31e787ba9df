id: spring-from-test-chart
title: Coils of a spring from its test chart
topic: springs
idea: "The slope of the chart is the stiffness, whatever the preload, and for a given wire and coil size that fixes the number of coils."
givens:
  d: {unit: mm, choose: [4, 5, 6]}
  D: {unit: mm, from: 30, to: 50, step: 2}
  G: {unit: GPa, choose: [78, 80, 82]}
  F1: {unit: N, from: 60, to: 160, step: 20}
  F2: {unit: N, from: 420, to: 580, step: 20}
  s: {unit: mm, choose: [20, 25, 30, 40]}
positive: [d, D, G, s]
possible: [F2 > F1]
require: [5 <= n <= 16, "helical_spring_stress(F2, D, d) <= 600 MPa", D >= 6 * d]
steps:
  k: {say: "The stiffness is the slope of the line, which rises from $F1$ to $F2$ over the stroke", is: (F2 - F1) / s, unit: N/mm}
  n: {say: Active coils, is: "helical_spring_coils(G, d, D, k)"}
mistakes:
  preload-left-in: {step: k, is: F2 / s, why: You divided the last force by the stroke. The spring is already compressed at the start.}
  mean-force: {step: k, is: (F1 + F2) / (2 * s), why: You divided the mean force by the stroke. Stiffness is the rise in force over the stroke.}
  diameter-for-radius: {step: n, is: n / 8, why: "You put the coil diameter into $G*d^4/(64*R^3*k)$, which needs the radius."}
  diametral-moment: {step: n, is: n / 2, why: "You twisted the wire with $pi*d^4/64$. Torsion needs the polar moment, $pi*d^4/32$."}
questions:
  - ask: n
    marks: 2
    read: {F1: y, F2: y}
    text: >
      The chart shows the force in a valve's close-coiled spring over the valve's stroke of {{ s }}. The wire diameter is {{ d }}, the
      mean coil diameter is {{ D }} and the shear modulus is {{ G }}. Considering only torsion of the wire, find the number of
      active coils, without rounding.
    figure:
      kind: drawing
      says: A straight line of spring force against valve lift, which starts above zero.
      width: 170
      height: 170
      parts:
        - {kind: axes, grid: true, x: {text: Lift, unit: mm, from: 0 mm, to: s, step: 5 mm}, y: {text: Force, unit: N, from: 0 N, to: 600 N, step: 100 N, divisions: 5}}
        - {kind: line, points: [[0, F1], [s, F2]], pen: curve}
