id: three-bar-hanger
title: A load hung from three bars that meet at a pin
topic: energy-methods
idea: "The three bars meet at one pin, so its drop fixes all their stretches, which settles what statics alone cannot."
givens:
  P: {unit: kN, from: 30, to: 120, step: 5}
  h: {unit: m, from: 1, to: 3, step: 0.25, default: 1}
  theta: {unit: degree, choose: [30, 40, 45, 50, 60]}
  A1: {unit: mm^2, from: 200, to: 600, step: 50}
  A2: {unit: mm^2, from: 200, to: 600, step: 50}
  E: {unit: GPa, choose: [200, 210], default: 200}
positive: [P, h, A1, A2, E]
possible: [0 <= theta < 90]
require: [50 MPa <= F1 / A1 <= 180 MPa]
steps:
  r:
    say: >
      When D drops, a sloping bar stretches by $cos(theta)$ of the drop, and it is $1/cos(theta)$ times as long as the
      upright bar. So its tension $F2$ over that bar's $F1$ is
    is: A2 * cos(theta)^2 / A1
  F1: {say: "Vertical balance of D gives $F1 + 2*F2*cos(theta) = P$, so", is: P / (1 + 2 * r * cos(theta)), unit: kN}
  delta: {say: D drops by the stretch of the upright bar, is: F1 * h / (A1 * E), unit: mm}
  U: {say: The energy of all three bars is the work of the load, is: P * delta / 2, unit: J}
mistakes:
  equal-stresses: {step: r, is: A2 / A1, why: You gave all the bars one stress. The sloping bars strain less.}
  equal-lengths: {step: r, is: A2 * cos(theta) / A1, why: You resolved the drop but left out the greater length of the sloping bars.}
  one-sloping-bar: {step: F1, is: P / (1 + r * cos(theta)), why: You counted only one of the sloping bars.}
  upright-alone: {step: F1, is: P, for: U, why: You gave the upright bar the whole load.}
  equal-tensions: {step: F1, is: P / 3, for: F1, why: You shared the load equally. The bars differ in stretch and in slope.}
  half-left-out: {step: U, is: 2 * U, why: You left out the half. The load grows from zero.}
figure:
  kind: drawing
  says: An upright bar and two bars that slope equally hang from a ceiling and meet at a loaded pin D.
  height: 90
  parts:
    - {kind: line, points: [[-h * tan(theta), h], [0, 0]], member: true}
    - {kind: line, points: [[h * tan(theta), h], [0, 0]], member: true}
    - {kind: line, points: [[0, h], [0, 0]], member: true}
    - {kind: ground, from: [h * tan(theta) + h / 6, h], to: [-h * tan(theta) - h / 6, h]}
    - {kind: support, at: [0, 0], type: hinge, text: D}
    - {kind: force, at: [0, 0], pull: true, length: 26, label: P}
    - {kind: angle, at: [0, 0], from: 90 degree - theta, to: 90, radius: 42, label: theta}
stem: >
  Three steel bars are pinned to a rigid ceiling and to each other at D. The upright bar has a section of {{ A1 }}. The
  other two, each of {{ A2 }}, make {{ theta }} with it, one on each side. They are free of stress until {{ P }} is hung from D.
questions:
  - {ask: F1, marks: 2, text: Find the tension in the upright bar.}
  - {ask: U, marks: 2, difficulty: hard, text: "The upright bar is {{ h }} long, and $E$ = {{ E }}. Find the total strain energy."}
