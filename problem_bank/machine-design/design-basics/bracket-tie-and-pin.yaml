id: bracket-tie-and-pin
title: Safe load of a bracket with two ways to fail
topic: design-basics
idea: "The tie and its pins carry the same force, so the weaker of them limits the moment that the tie can hold about A."
tables:
  joints:
    columns: {name: "", n: ""}
    rows: [[laps onto one side of a single lug, 1], [sits between the two cheeks of a fork, 2]]
givens:
  joint: {table: joints, column: name}
  n: {table: joints, told_by: joint}
  L: {unit: m, from: 1.5, to: 3, step: 0.25}
  a: {unit: m, from: 0.75, to: 2, step: 0.25}
  theta: {unit: degree, choose: [25, 30, 35, 40]}
  d: {unit: mm, choose: [12, 14, 16, 18, 20]}
  d_p: {unit: mm, choose: [10, 12, 14, 16, 18, 20, 22, 25]}
  Syt: {unit: MPa, table: steels}
  Ssy: {unit: MPa, table: steels}
  fos: {choose: [2, 2.5, 3]}
positive: [L, a, d, d_p, Syt, Ssy, fos]
require: [0.45 * L <= a <= 0.8 * L, "1.12 * F <= max(F_t, F_p) <= 1.8 * F"]
steps:
  F_t: {say: "The tie and its pin carry the same force, and the weaker sets the limit. The tie may carry", is: pi * d^2 * Syt / (4 * fos), unit: kN}
  F_p: {say: "The pin is sheared on $n$ planes, one for a lug and two for a fork. It may carry", is: n * pi * d_p^2 * Ssy / (4 * fos), unit: kN}
  F: {say: Safe force in the tie, is: "min(F_t, F_p)", unit: kN}
  W: {say: Moments about A for the beam, is: F * a * sin(theta) / L, unit: kN}
mistakes:
  stronger-part: {step: F, is: "max(F_t, F_p)", why: You checked only the stronger part. The other fails first.}
  planes-miscounted: {step: F_p, is: F_p / 2, when: n == 2, why: You counted one shear plane. A fork gives two.}
  level-component: {step: W, is: F * a * cos(theta) / L, why: "You used the level part of the tie's pull, which has no moment about A."}
  lever-left-out: {step: W, is: F * sin(theta), why: You balanced the load against the tie alone. The hinge at A carries a vertical force too.}
  slope-left-out: {step: W, is: F * a / L, why: You treated the tie as vertical.}
  factor-left-out: {step: W, is: W * fos, why: You left out the factor of safety.}
  shear-strength-for-tie: {step: F_t, is: F_t * Ssy / Syt, why: You limited the tension in the tie by the strength in shear.}
figure:
  kind: drawing
  says: A level beam hinged to a wall at A and held by a sloping tie BC, with a load at its tip.
  width: 180
  height: 100
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: line, points: [[a, 0], [0, a * tan(theta)]], pen: heavy}
    - {kind: support, at: [0, 0], type: pin, side: left, text: A}
    - {kind: support, at: [0, a * tan(theta)], type: pin, side: left, text: C}
    - {kind: support, at: [a, 0], type: hinge}
    - {kind: label, at: [a, L / 60], side: up-right, text: B}
    - {kind: angle, at: [a, 0], from: 180 degree - theta, to: 180 degree, radius: 30, label: theta}
    - {kind: force, at: [L, 0], text: $W$}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 22, label: a}
    - {kind: dimension, from: [0, 0], to: [L, 0], side: down, offset: 38, label: L}
diagram:
  kind: drawing
  says: The free body of the beam.
  width: 170
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [L, 0]], member: true}
    - {kind: force, at: [a, 0], angle: 180 degree - theta, pull: true, length: 40, label: F}
    - {kind: force, at: [L, 0], pull: true, label: W}
    - {kind: force, at: [0, 0], angle: 0, text: $A_x$}
    - {kind: force, at: [0, 0], pull: true, text: $A_y$}
questions:
  - ask: W
    marks: 2
    text: >
      A light beam is hinged at A, and held by a round tie BC of diameter {{ d }}. At each end, the tie {{ joint }}, and is
      held by a pin of diameter {{ d_p }}. The steel yields at {{ Syt }} in tension and {{ Ssy }} in shear. Consider only
      the tie in tension and its pins in uniform shear. Find the greatest load $W$ for a factor of safety of {{ fos }}.
