id: three-bolt-eccentric-load
title: Three bolts in a triangle or at unequal spacing, under an eccentric load
topic: joints
idea: "The plate tends to turn about the centroid of the bolts, so each carries a third of the load and a share of its moment that grows with the radius."
givens:
  P: {unit: kN, from: 3, to: 24, step: 1}
  s: {unit: mm, from: 200, to: 400, step: 10}
  x_B: {unit: mm, from: 45, to: 150, step: 15}
  x_C: {unit: mm, from: 30, to: 210, step: 15}
  y_C: {unit: mm, from: 60, to: 120, step: 15, default: 0}
  d: {unit: mm, choose: [12, 14, 16, 18, 20, 22, 24], default: 16}
positive: [P, d, S]
require:
  - s >= max(x_B, x_C) + 80 mm
  - F <= 40
steps:
  x_bar:
    say: The centroid of the three bolts, measured to the right from A
    is: (x_B + x_C) / 3
    unit: mm
  y_bar:
    say: Height of the centroid above A
    is: y_C / 3
    unit: mm
  F1:
    say: Primary shear, downward on each bolt
    is: P / 3
    unit: kN
  M:
    say: Clockwise moment of the load about the centroid
    is: P * (s - x_bar)
    unit: N*m
  S:
    say: Sum of the squared distances of the bolts from the centroid
    is: >
      x_bar^2 + (x_B - x_bar)^2 + (x_C - x_bar)^2 if y_C == 0 else
      x_bar^2 + (x_B - x_bar)^2 + (x_C - x_bar)^2 + 2 * y_bar^2 + (y_C - y_bar)^2
    since: false
    unit: mm^2
  F_A:
    say: The secondary shear $M*r/S$ is square to the radius. Add it to the primary shear by components, first at A
    is: >
      abs(F1 + fastener_moment_force(M, -x_bar, S)) if y_C == 0 else
      fastener_resultant_at(F1, M, S, -x_bar, -y_bar)
    since: false
    unit: kN
  F_B:
    say: Resultant at B
    is: >
      abs(F1 + fastener_moment_force(M, x_B - x_bar, S)) if y_C == 0 else
      fastener_resultant_at(F1, M, S, x_B - x_bar, -y_bar)
    since: false
    unit: kN
  F_C:
    say: Resultant at C
    is: >
      abs(F1 + fastener_moment_force(M, x_C - x_bar, S)) if y_C == 0 else
      fastener_resultant_at(F1, M, S, x_C - x_bar, y_C - y_bar)
    since: false
    unit: kN
  F:
    say: The greatest of the three
    is: max(F_A, F_B, F_C)
    unit: kN
  tau:
    say: Average shear stress in that bolt
    is: F / circle_area(d)
    unit: MPa
mistakes:
  arm-from-first-bolt:
    step: M
    is: P * s
    why: You took the moment about bolt A. The plate turns about the centroid of the group.
  centroid-midway:
    step: x_bar
    is: max(x_B, x_C) / 2
    when: 2 * min(x_B, x_C) != max(x_B, x_C)
    why: You put the centroid midway between the outermost bolts. Average the positions of all three.
  primary-left-out:
    step: F1
    is: 0 * P
    why: You left out the primary shear. The bolts carry the load itself as well as its moment.
  whole-load-on-each:
    step: F1
    is: P
    why: You put the whole load on each bolt. The three share it equally.
figure: {kind: three-fasteners, load: P, reach: s, second: x_B, across: x_C, up: y_C}
stem: >
  A rigid bracket plate is fixed to the face of a column by three equal bolts in single shear. Bolt B is {{ x_B }} to
  the right of bolt A, and level with it. Bolt C is {% if y_C == 0 %}on the same horizontal line, {{ x_C }} to the right of
  A{% elif x_C == 0 %}{{ y_C }} directly above A{% else %}{{ x_C }} to the right of A and {{ y_C }} above it{% endif %}.
  A downward load of {{ P }} acts in the plane of the plate, {{ s }} to the right of A. Neglect friction.
questions:
  - ask: F
    id: unequal-line
    marks: 2
    difficulty: medium
    set: {y_C: 0}
    require: [x_C >= x_B + 45 mm, x_C != 2 * x_B]
    text: Find the greatest shear force on any bolt.
  - ask: F_B
    id: right-angle
    marks: 2
    difficulty: medium
    set: {x_C: 0}
    require: [x_B >= 60]
    text: Find the resultant shear force on bolt B.
  - ask: tau
    marks: 2
    difficulty: hard
    require: [30 mm <= x_B - x_C, 30 <= tau <= 120, 3 * d <= y_C]
    text: Each bolt is sheared across a shank of diameter {{ d }}. Find the average shear stress in the worst-loaded bolt.
