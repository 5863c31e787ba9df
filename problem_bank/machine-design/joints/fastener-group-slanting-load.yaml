id: fastener-group-slanting-load
title: Four bolts in any layout, under a slanting load
topic: joints
idea: "The plate slides and turns about the centroid of the bolts, so each bolt takes an equal share of the force and a share of the moment that grows with its radius."
tables:
  layouts:
    # Places of bolts 3 and 4, in pitches to the right of bolt 1 (i) and above it (j). Bolt 2 is always at (1, 0).
    columns: {layout: "", i_3: "", j_3: "", i_4: "", j_4: ""}
    rows:
      - [a square, 1, 1, 0, 1]
      - [an L, 2, 0, 0, 1]
      - [an inverted T, 2, 0, 1, 1]
      - [a staggered pattern, 2, 1, 1, 1]
      - [a reversed L, 2, 0, 2, 1]
givens:
  layout: {table: layouts}
  i_3: {table: layouts, told_by: layout}
  j_3: {table: layouts, told_by: layout}
  i_4: {table: layouts, told_by: layout}
  j_4: {table: layouts, told_by: layout}
  a: {unit: mm, from: 60, to: 100, step: 20}
  s: {unit: mm, from: 240, to: 420, step: 20}
  P: {unit: kN, from: 6, to: 30, step: 1}
  alpha: {unit: degree, choose: [30, 45, 60, 90, 120, 135]}
positive: [a, s, P]
require: [3.5 * a <= s <= 5 * a]
steps:
  x_bar:
    say: >
      The plate turns about the centroid G of the bolts. With bolt 1 as the origin and the pitch as the unit, bolt 2 is at (1, 0), bolt 3 at ($i_3$, $j_3$) and bolt 4 at
      ($i_4$, $j_4$). G lies to the right of bolt 1 by
    is: a * (1 + i_3 + i_4) / 4
    unit: mm
  y_bar: {say: and above it by, is: a * (j_3 + j_4) / 4, unit: mm}
  H: {say: Primary shear on each bolt to the right, is: P * cos(alpha) / 4 if alpha != 90 degree else 0 kN, since: false, unit: kN}
  V: {say: Primary shear on each bolt downward, is: P * sin(alpha) / 4, unit: kN}
  M: {say: Clockwise moment of both parts of the load about G, is: 4 * V * (s - x_bar) - 4 * H * y_bar, unit: kN*mm}
  S:
    say: "Sum of $r^2$ about G, which is the sum about bolt 1 less $4*(x_bar^2 + y_bar^2)$"
    is: a^2 * (1 + i_3^2 + j_3^2 + i_4^2 + j_4^2) - 4 * (x_bar^2 + y_bar^2)
    unit: mm^2
  c: {say: "A bolt at ($x$, $y$) from G carries $H + c*y$ to the right and $V + c*x$ downward, where", is: M / S, unit: kN/mm}
  F_1:
    say: At bolt 1
    is: sqrt((H - c * y_bar)^2 + (V - c * x_bar)^2)
    unit: kN
  F_2: {say: At bolt 2, is: sqrt((H - c * y_bar)^2 + (V + c * (a - x_bar))^2), unit: kN}
  F_3: {say: At bolt 3, is: sqrt((H + c * (j_3 * a - y_bar))^2 + (V + c * (i_3 * a - x_bar))^2), unit: kN}
  F_4: {say: At bolt 4, is: sqrt((H + c * (j_4 * a - y_bar))^2 + (V + c * (i_4 * a - x_bar))^2), unit: kN}
  F: {say: The greatest of the four, is: "max(F_1, F_2, F_3, F_4)", unit: kN}
mistakes:
  moment-about-first-bolt: {step: M, is: 4 * V * s, why: You took the moment about bolt 1. The plate turns about the centroid.}
  moment-left-out: {step: F, is: P / 4, why: You shared the load equally and left out its moment.}
  primary-left-out: {step: H, is: 0 kN, also: {V: 0 kN, M: P * (sin(alpha) * (s - x_bar) - cos(alpha) * y_bar)}, why: You left out the primary shear.}
  whole-load-downward: {step: V, is: P / 4, also: {H: 0 kN}, when: alpha < 60 degree or alpha > 120 degree, why: You took the whole load as vertical. Resolve it first.}
  radii-from-first-bolt: {step: S, is: S + 4 * (x_bar^2 + y_bar^2), why: You summed the squared distances from bolt 1. They must be measured from the centroid.}
  load-not-shared: {step: H, is: 4 * H, also: {V: 4 * V, M: P * (sin(alpha) * (s - x_bar) - cos(alpha) * y_bar)}, why: You put the whole primary shear on each bolt. The four share it.}
figure:
  kind: drawing
  says: A plate held by four numbered bolts on a square grid, with a slanting load at E, level with bolt 1.
  width: 250
  height: 120
  parts:
    - {kind: shape, points: [[-0.6 * a, -0.6 * a], [s + 0.3 * a, -0.6 * a], [s + 0.3 * a, 0.4 * a], [2.7 * a, 1.6 * a], [-0.6 * a, 1.6 * a]], fill: body}
    - {kind: line, points: [[0, 0], [s + 1.2 * a, 0]], pen: centre}
    - {kind: line, points: [[0, a], [2.3 * a, a]], pen: centre}
    - {kind: line, points: [[a, 0], [a, a]], pen: centre}
    - {kind: line, points: [[0, 0], [0, a]], pen: centre}
    - {kind: line, points: [[2 * a, 0], [2 * a, a]], pen: centre, when: i_3 == 2}
    - {kind: dimension, from: [a, 0], to: [2 * a, 0], side: down, offset: 30, label: a, when: i_3 == 2}
    - {kind: circle, at: [0, 0], radius: a / 9, fill: dark}
    - {kind: circle, at: [a, 0], radius: a / 9, fill: dark}
    - {kind: circle, at: [i_3 * a, j_3 * a], radius: a / 9, fill: dark}
    - {kind: circle, at: [i_4 * a, j_4 * a], radius: a / 9, fill: dark}
    - {kind: label, at: [a / 12, a / 12], side: up-right, text: "1"}
    - {kind: label, at: [a + a / 12, a / 12], side: up-right, text: "2"}
    - {kind: label, at: [i_3 * a + a / 12, j_3 * a + a / 12], side: up-right, text: "3"}
    - {kind: label, at: [i_4 * a + a / 12, j_4 * a + a / 12], side: up-right, text: "4"}
    - {kind: label, at: [s, 0], side: up-left, dot: true, text: E}
    - {kind: force, at: [s, 0], angle: -alpha, pull: true, length: 44, label: P}
    - {kind: angle, at: [s, 0], from: -alpha, to: 0, radius: 16, label: alpha}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [0, 0], to: [0, a], side: left, offset: 30, label: a}
    - {kind: dimension, from: [0, 1.6 * a], to: [s, 0], side: up, offset: 10, label: s}
stem: >
  A rigid plate is held by four equal bolts, which form {{ layout }} on a square grid of pitch {{ a }}, as shown. A load of {{ P }}
  acts in the plane of the plate at E, which is level with bolt 1 and {{ s }} from it. The load points {{ alpha }} clockwise from the
  direction of the line from bolt 1 to E. Neglect friction.
questions:
  - {ask: F, marks: 2, difficulty: hard, text: Find the greatest shear force on any bolt.}
  - {ask: F_3, id: one-bolt, marks: 2, text: Find the resultant shear force on bolt 3.}
  - id: worst-bolt
    marks: 2
    text: Which bolt carries the greatest shear force?
    options:
      - {say: Bolt 1, is: "F_1 > max(F_2, F_3, F_4)", why: "Bolt 1 is on the far side from the load, where the downward shears oppose."}
      - {say: Bolt 2, is: "F_2 > max(F_1, F_3, F_4)", why: "Bolt 2 governs only if $F_2$ is the greatest of the four resultants."}
      - {say: Bolt 3, is: "F_3 > max(F_1, F_2, F_4)", why: "Bolt 3 governs only if $F_3$ is the greatest of the four resultants."}
      - {say: Bolt 4, is: "F_4 > max(F_1, F_2, F_3)", why: "Bolt 4 governs only if $F_4$ is the greatest of the four resultants."}
