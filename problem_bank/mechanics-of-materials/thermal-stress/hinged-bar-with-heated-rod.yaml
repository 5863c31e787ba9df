id: hinged-bar-with-heated-rod
title: A hinged rigid bar on two rods, one of which changes temperature
topic: thermal-stress
idea: "The rigid bar fixes the ratio of the rods' whole stretches, thermal and elastic together, so a change of temperature moves load between them."
tables:
  rods:
    columns: {which: "", hot: ""}
    rows: [[nearer, 1], [farther, 2]]
givens:
  which: {table: rods}
  hot: {table: rods, told_by: which}
  a: {unit: m, from: 0.5, to: 1.5, step: 0.25}
  b: {unit: m, from: 1, to: 3, step: 0.25}
  c: {unit: m, from: 1.5, to: 4, step: 0.25}
  P: {unit: kN, from: 10, to: 50, step: 2}
  A: {unit: mm^2, from: 200, to: 600, step: 50}
  E: {unit: GPa, choose: [200, 210]}
  alpha: {unit: 1/degC, choose: [11.0e-6, 12.0e-6]}
  delta_T: {unit: degC, from: -50, to: 50, step: 5, skip: [-10, -5, 0, 5, 10], temperature: difference}
positive: [a, b, c, A, E, alpha]
require:
  - 1.4 * a <= b <= 3 * a
  - b + 0.5 m <= c <= 2 * b
  - 10 MPa <= F1 / A <= 180 MPa
  - 10 MPa <= F2 / A <= 180 MPa
steps:
  F_T:
    say: A rod's stretch is $(F + F_T)*L/(A*E)$, where $F$ is its tension and $F_T$ stands for any change in its temperature
    is: A * E * alpha * delta_T
    unit: kN
  r: {say: "The bar turns about O, so the stretch of rod 2 over that of rod 1 is", is: b / a}
  Q:
    say: So $F2 = r*F1 + Q$, in which $Q$ collects the thermal term
    is: r * F_T if hot == 1 else -F_T
    since: false
    unit: kN
  F1: {say: "Moments about O give $F1*a + F2*b = P*c$, so", is: (P * c - Q * b) / (a + r * b), unit: kN}
  F2: {say: Tension in rod 2, is: r * F1 + Q, unit: kN}
mistakes:
  temperature-left-out: {step: F_T, is: 0 kN, why: "You left out the change of temperature. With two rods the bar is indeterminate, so it moves load between them."}
  thermal-sense: {step: F_T, is: -F_T, why: "You reversed the thermal term. A heated rod sheds load, and a cooled one attracts it."}
  equal-stretches: {step: r, is: 1, why: "You gave the rods equal stretches. The bar turns, so the farther rod stretches more."}
  other-rod: {step: Q, is: -F_T if hot == 1 else r * F_T, why: You changed the temperature of the other rod.}
  distances-inverted: {step: r, is: a / b, why: You inverted the ratio of the distances. The farther rod stretches more.}
figure:
  kind: hung-rigid-bar
  hinged: true
  rods: [{at: a}, {at: b}]
  load: P
  at: c
  spans: [{to: a, size: a}, {to: b, size: b}, {to: c, size: c}]
diagram:
  kind: drawing
  says: The free body of the bar.
  width: 200
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [c, 0]], member: true}
    - {kind: support, at: [0, 0], type: hinge, text: O}
    - {kind: force, at: [a, 0], angle: 90, pull: true, length: 22, text: $F1$}
    - {kind: force, at: [b, 0], angle: 90, pull: true, length: 22, text: $F2$}
    - {kind: force, at: [c, 0], pull: true, length: 22, label: P}
stem: >
  A light, rigid bar is hinged at O, and held level by two identical steel rods that start free of stress. Each has a
  section of {{ A }}, with $E$ = {{ E }} and $alpha$ = {{ alpha }}. A load of {{ P }} is hung as shown, and the rod
  {{ which }} {% if hot == 1 %}to{% else %}from{% endif %} O is {% if delta_T > 0 %}heated{% else %}cooled{% endif %} by {{ delta_T | abs }}.
questions:
  - {ask: F1, marks: 2, difficulty: hard, text: Find the tension in rod 1.}
  - {ask: F2, marks: 2, difficulty: hard, text: Find the tension in rod 2.}
