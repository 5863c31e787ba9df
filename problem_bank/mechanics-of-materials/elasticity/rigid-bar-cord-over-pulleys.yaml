id: rigid-bar-cord-over-pulleys
title: A hinged rigid bar held by a cord over pulleys and by a tie
topic: elasticity
idea: "A cord over smooth pulleys has one tension, and the turning of the rigid bar fixes how its stretch compares with that of the tie."
givens:
  a: {unit: m, from: 1, to: 2, step: 0.5}
  b: {unit: m, from: 2, to: 4, step: 0.5}
  c: {unit: m, from: 3.5, to: 6, step: 0.5}
  place: {choose: [1, 2, 3]}
  s: {unit: m, is: a if place == 1 else (b if place == 2 else c)}
  L1: {unit: m, from: 4, to: 8, step: 0.5}
  L2: {unit: m, from: 1, to: 3, step: 0.5}
  P: {unit: kN, from: 4, to: 20, step: 1}
positive: [a, b, c, s, L1, L2, P]
require: [b >= a + 1 m, c >= b + 1 m, L1 >= b - a + 2 m, a + b != c, abs(r - 1) >= 0.1]
steps:
  e1:
    say: >
      Let the bar turn through a small angle. The long cord has one tension $T1$, and stretches by the drops of B and C
      together. Per radian that is
    is: a + b
    unit: m
  r:
    say: The tie stretches by $c$ = OD per radian. Each tension is $E*A$ times stretch over length, so the tie's tension $T2$ over $T1$ is
    is: c * L1 / (e1 * L2)
  arm: {say: "The long cord pulls at both B and C, so its arms about O add", is: a + b, unit: m, symbol: l}
  T1: {say: "Moments about O give $T1*l + T2*c = P*s$, where $s$ is the arm of the load", is: P * s / (arm + r * c), unit: kN}
  T2: {say: Tension in the tie, is: r * T1, unit: kN}
mistakes:
  mean-drop: {step: e1, is: (a + b) / 2, why: You stretched the long cord by the mean of the two drops. It must supply both.}
  drops-subtracted: {step: e1, is: b - a, why: "You subtracted the drops of B and C. Both ends of the cord go down, so they add."}
  lengths-left-out: {step: r, is: c / e1, why: You put the tensions in proportion to the stretches. The lengths differ too.}
  equal-tensions: {step: r, is: 1, why: You gave both cords one tension. Only the two ends of the same cord must agree.}
  one-pull: {step: arm, is: b, why: You counted the long cord's pull at C only. It pulls at B as well.}
  one-drop: {step: e1, is: b, for: T1, why: "You stretched the long cord by the drop of C alone. B goes down too."}
  tie-alone: {step: T2, is: P * s / c, why: "You left the long cord out of the moments about O."}
figure:
  kind: drawing
  says: A level bar hinged at O. One cord runs from B over two pulleys to C, and a tie holds D. A load hangs from the bar.
  width: 230
  height: 110
  parts:
    - {kind: line, points: [[a, 0], [a, c / 4]]}
    - {kind: line, points: [[b, 0], [b, c / 4]]}
    - {kind: line, points: [[a + c / 30, c / 4 + c / 30], [b - c / 30, c / 4 + c / 30]]}
    - {kind: line, points: [[a + c / 30, c / 4], [a + c / 30, c / 3]], pen: heavy}
    - {kind: line, points: [[b - c / 30, c / 4], [b - c / 30, c / 3]], pen: heavy}
    - {kind: pulley, at: [a + c / 30, c / 4], radius: c / 30}
    - {kind: pulley, at: [b - c / 30, c / 4], radius: c / 30}
    - {kind: line, points: [[c, 0], [c, c / 3]]}
    - {kind: ground, from: [1.05 * c, c / 3], to: [a - c / 20, c / 3]}
    - {kind: line, points: [[0, 0], [c, 0]], member: true}
    - {kind: support, at: [0, 0], type: pin, side: left, text: O}
    - {kind: force, at: [s, 0], pull: true, length: 26, label: P}
    - {kind: label, at: [a, c / 80], side: up-left, text: B}
    - {kind: label, at: [b, c / 80], side: up-right, text: C}
    - {kind: label, at: [c, c / 80], side: up-right, text: D}
diagram:
  kind: drawing
  says: The free body of the bar, with the same tension at B and C.
  width: 200
  height: 50
  parts:
    - {kind: line, points: [[0, 0], [c, 0]], member: true}
    - {kind: support, at: [0, 0], type: hinge, text: O}
    - {kind: force, at: [a, 0], angle: 90, pull: true, length: 22, text: $T1$}
    - {kind: force, at: [b, 0], angle: 90, pull: true, length: 22, text: $T1$}
    - {kind: force, at: [c, 0], angle: 90, pull: true, length: 22, text: $T2$}
    - {kind: force, at: [s, 0], pull: true, length: 22, label: P}
stem: >
  A light, rigid, level bar is hinged at O, with OB = {{ a }}, OC = {{ b }} and OD = {{ c }}. One cord, {{ L1 }} long,
  runs from B over two smooth pulleys to C. A tie of the same elastic cord, {{ L2 }} long, holds D. Both pull vertically,
  and are just taut until a load of {{ P }} is hung {{ s }} from O. Movements are small.
questions:
  - {ask: T1, marks: 2, difficulty: hard, text: Find the tension in the cord BC.}
  - {ask: T2, marks: 2, difficulty: hard, text: Find the tension in the tie at D.}
