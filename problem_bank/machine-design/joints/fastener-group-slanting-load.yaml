id: fastener-group-slanting-load
title: Four bolts in any layout, under a slanting load
topic: joints
tables:
  layouts:
    # Places of B, C and D, in pitches to the right of A (i) and above it (j). B is always level with A.
    columns: {layout: "", i_C: "", j_C: "", i_D: "", j_D: ""}
    rows:
      - [a square, 1, 1, 0, 1]
      - [an L, 2, 0, 0, 1]
      - [an inverted T, 2, 0, 1, 1]
      - [a staggered pattern, 2, 1, 1, 1]
      - [a reversed L, 2, 0, 2, 1]
givens:
  layout: {table: layouts}
  i_C: {table: layouts, told_by: layout}
  j_C: {table: layouts, told_by: layout}
  i_D: {table: layouts, told_by: layout}
  j_D: {table: layouts, told_by: layout}
  a: {unit: mm, from: 60, to: 100, step: 20}
  s: {unit: mm, from: 240, to: 420, step: 20}
  P: {unit: kN, from: 6, to: 30, step: 1}
  alpha: {unit: degree, choose: [30, 45, 60, 90, 120, 135]}
positive: [a, s, P]
require: [3.5 * a <= s <= 5 * a]
steps:
  x_bar:
    say: >
      The plate turns about the centroid G of the bolts. Counted in pitches from A, B is at (1, 0), C at ($i_C$, $j_C$) and D at
      ($i_D$, $j_D$). G lies to the right of A by
    is: a * (1 + i_C + i_D) / 4
    unit: mm
  y_bar: {say: and above it by, is: a * (j_C + j_D) / 4, unit: mm}
  H: {say: Primary shear on each bolt to the right, is: P * cos(alpha) / 4 if alpha != 90 degree else 0 kN, since: false, unit: kN}
  V: {say: Primary shear on each bolt downward, is: P * sin(alpha) / 4, unit: kN}
  M: {say: Clockwise moment of both parts of the load about G, is: 4 * V * (s - x_bar) - 4 * H * y_bar, unit: kN*mm}
  S:
    say: "Sum of $r^2$ about G, which is the sum about A less $4*(x_bar^2 + y_bar^2)$"
    is: a^2 * (1 + i_C^2 + j_C^2 + i_D^2 + j_D^2) - 4 * (x_bar^2 + y_bar^2)
    unit: mm^2
  c: {say: Secondary shear for each unit of distance from G, is: M / S, unit: kN/mm}
  F_A:
    say: "A bolt at ($x$, $y$) from G carries $H + c*y$ to the right and $V + c*x$ downward. At A"
    is: sqrt((H - c * y_bar)^2 + (V - c * x_bar)^2)
    unit: kN
  F_B: {say: At B, is: sqrt((H - c * y_bar)^2 + (V + c * (a - x_bar))^2), unit: kN}
  F_C: {say: At C, is: sqrt((H + c * (j_C * a - y_bar))^2 + (V + c * (i_C * a - x_bar))^2), unit: kN}
  F_D: {say: At D, is: sqrt((H + c * (j_D * a - y_bar))^2 + (V + c * (i_D * a - x_bar))^2), unit: kN}
  F: {say: The greatest of the four, is: "max(F_A, F_B, F_C, F_D)", unit: kN}
mistakes:
  moment-about-first-bolt: {step: M, is: 4 * V * s, why: You took the moment about bolt A. The plate turns about the centroid.}
  moment-left-out: {step: F, is: P / 4, why: You shared the load equally and left out its moment.}
  primary-left-out: {step: H, is: 0 kN, also: {V: 0 kN, M: P * (sin(alpha) * (s - x_bar) - cos(alpha) * y_bar)}, why: You left out the primary shear.}
  whole-load-downward: {step: V, is: P / 4, also: {H: 0 kN}, when: alpha < 60 degree or alpha > 120 degree, why: You took the whole load as vertical. Resolve it first.}
  radii-from-first-bolt: {step: S, is: S + 4 * (x_bar^2 + y_bar^2), why: You summed the squared distances from A. They must be measured from the centroid.}
  load-not-shared: {step: H, is: 4 * H, also: {V: 4 * V, M: P * (sin(alpha) * (s - x_bar) - cos(alpha) * y_bar)}, why: You put the whole primary shear on each bolt. The four share it.}
figure:
  kind: drawing
  says: A plate held by four bolts A, B, C and D on a square grid, with a slanting load at E, level with A.
  width: 250
  height: 120
  parts:
    - {kind: shape, points: [[-0.6 * a, -0.6 * a], [s + 0.3 * a, -0.6 * a], [s + 0.3 * a, 0.4 * a], [2.7 * a, 1.6 * a], [-0.6 * a, 1.6 * a]], fill: body}
    - {kind: line, points: [[0, 0], [s + 1.2 * a, 0]], pen: centre}
    - {kind: circle, at: [0, 0], radius: a / 9, fill: dark}
    - {kind: circle, at: [a, 0], radius: a / 9, fill: dark}
    - {kind: circle, at: [i_C * a, j_C * a], radius: a / 9, fill: dark}
    - {kind: circle, at: [i_D * a, j_D * a], radius: a / 9, fill: dark}
    - {kind: label, at: [0, a / 9], side: up, text: A}
    - {kind: label, at: [a, a / 9], side: up, text: B}
    - {kind: label, at: [i_C * a + a / 12, j_C * a + a / 12], side: up-right, text: C}
    - {kind: label, at: [i_D * a + a / 12, j_D * a + a / 12], side: up-right, text: D}
    - {kind: label, at: [s, 0], side: up-left, dot: true, text: E}
    - {kind: force, at: [s, 0], angle: -alpha, pull: true, length: 44, label: P}
    - {kind: angle, at: [s, 0], from: -alpha, to: 0, radius: 16, label: alpha}
    - {kind: dimension, from: [0, 0], to: [a, 0], side: down, offset: 30, label: a}
    - {kind: dimension, from: [0, 0], to: [0, a], side: left, offset: 30, label: a}
    - {kind: dimension, from: [0, 1.6 * a], to: [s, 0], side: up, offset: 10, label: s}
stem: >
  A rigid plate is held by four equal bolts, which form {{ layout }} on a square grid of pitch {{ a }}, as shown. A load of {{ P }}
  acts in the plane of the plate at E, which is level with A and {{ s }} from it. The load points {{ alpha }} clockwise from the
  direction AE. Neglect friction.
questions:
  - {ask: F, marks: 2, difficulty: hard, text: Find the greatest shear force on any bolt.}
  - {ask: F_C, id: one-bolt, marks: 2, text: Find the resultant shear force on bolt C.}
  - id: worst-bolt
    marks: 2
    text: Which bolt carries the greatest shear force?
    options:
      - {say: Bolt A, is: "F_A > max(F_B, F_C, F_D)", why: "A is far from the centroid, but its secondary shear opposes the downward primary shear."}
      - {say: Bolt B, is: "F_B > max(F_A, F_C, F_D)", why: "B governs only where it is far from the centroid and its two shears are nearly in line."}
      - {say: Bolt C, is: "F_C > max(F_A, F_B, F_D)", why: Add the primary and secondary shears at C as vectors and compare with the others.}
      - {say: Bolt D, is: "F_D > max(F_A, F_B, F_C)", why: Add the primary and secondary shears at D as vectors and compare with the others.}
