id: weld-group-slanting-load
title: Fillet welds in any symmetric layout, under a slanting load
topic: joints
idea: "The force shears the welds evenly and its moment shears them most at the corners, so the worst point is the corner at which the two add."
tables:
  layouts:
    columns: {welds: "", n_h: "", n_v: ""}
    rows:
      - [along the top and bottom, 2, 0]
      - [down the two vertical sides, 0, 2]
      - [along all four sides, 2, 2]
givens:
  welds: {table: layouts}
  n_h: {table: layouts, told_by: welds}
  n_v: {table: layouts, told_by: welds}
  b: {unit: mm, from: 80, to: 140, step: 20}
  d: {unit: mm, from: 80, to: 160, step: 20}
  e: {unit: mm, from: 180, to: 320, step: 20}
  P: {unit: kN, from: 10, to: 60, step: 2}
  alpha: {unit: degree, choose: [30, 45, 60, 120, 135, 150]}
  h: {unit: mm, choose: [6, 8, 10], default: 8}
  tau_allow: {unit: MPa, from: 70, to: 110, step: 10, default: 80}
positive: [b, d, e, P, h, tau_allow]
require: [e >= 1.8 * b, 0.6 * d <= b <= 1.3 * d, 40 <= tau <= 130]
steps:
  H: {say: "Move the load to the centroid G of the welds, as two forces and a couple. The size of its horizontal part is", is: P * abs(cos(alpha)), unit: kN}
  V: {say: Its downward part, is: P * sin(alpha), unit: kN}
  M: {say: "The horizontal part passes through G, so the couple is", is: V * e, unit: kN*mm}
  Lw: {say: Length of weld, is: 2 * b if n_v == 0 else 2 * d if n_h == 0 else 2 * (b + d), since: false, unit: mm}
  Jw:
    say: "Polar second moment of the welds as lines. Each gives $l^3/12 + l*r^2$, where $l$ is its length and $r$ the distance of its middle from G"
    is: b^3 / 6 + b * d^2 / 2 if n_v == 0 else d^3 / 6 + d * b^2 / 2 if n_h == 0 else (b + d)^3 / 6
    since: false
    unit: mm^3
  qx: {say: "At one of the two corners nearer the load, both parts of the direct shear add to the secondary shear. Horizontally, on a unit length", is: H / Lw + M * d / (2 * Jw), unit: N/mm}
  qy: {say: Vertically, is: V / Lw + M * b / (2 * Jw), unit: N/mm}
  q: {say: Resultant, is: sqrt(qx^2 + qy^2), unit: N/mm}
  t: {say: Throat, is: fillet_weld_throat(h), unit: mm}
  tau: {say: Greatest shear stress on the throat, is: q / t, unit: MPa}
  h_min: {say: Leg for the permissible stress on the throat, is: "fillet_weld_leg(q, tau_allow)", unit: mm, symbol: h}
mistakes:
  whole-load-in-moment: {step: M, is: P * e, why: You gave the whole load the arm $e$. Only its downward part has a moment about G.}
  wrong-corner: {step: qx, is: abs(H / Lw - M * d / (2 * Jw)), why: You took the corner at which the horizontal shears oppose. At the other one they add.}
  moment-left-out: {step: M, is: 0 * M, why: You spread the load evenly over the welds and left out its moment.}
  added-as-numbers: {step: q, is: qx + qy, why: You added the two components as numbers. They are at right angles.}
  leg-as-throat: {step: t, is: h, why: "You used the leg. A fillet fails across its throat, which is 0.707 of the leg."}
  throat-found: {step: h_min, is: q / tau_allow, why: That is the throat. The leg is $sqrt(2)$ times as large.}
figure:
  kind: drawing
  says: A bracket lapped on a column and welded round the overlap, with a slanting load on its centre line.
  width: 240
  height: 140
  parts:
    - {kind: shape, points: [[-0.85 * b, -0.8 * d], [b / 2, 0.8 * d]], fill: paper, pen: thin}
    - {kind: shape, points: [[-b / 2, -d / 2], [e + d / 5, d / 2]], fill: body}
    - {kind: line, points: [[b / 2, -d / 2], [b / 2, d / 2]], pen: hidden, when: n_v == 0}
    - {kind: shape, points: [[-b / 2, d / 2], [b / 2, 0.56 * d]], fill: solid, when: n_h == 2}
    - {kind: shape, points: [[-b / 2, -d / 2], [b / 2, -0.56 * d]], fill: solid, when: n_h == 2}
    - {kind: shape, points: [[-b / 2, -d / 2], [-b / 2 - 0.06 * d, d / 2]], fill: solid, when: n_v == 2}
    - {kind: shape, points: [[b / 2, -d / 2], [b / 2 + 0.06 * d, d / 2]], fill: solid, when: n_v == 2}
    - {kind: line, points: [[0, 0], [e + 0.6 * d, 0]], pen: centre}
    - {kind: label, at: [0, 0], side: left, dot: true, text: G}
    - {kind: label, at: [e, 0], side: up, dot: true, text: E}
    - {kind: force, at: [e, 0], angle: -alpha, pull: true, length: 46, label: P}
    - {kind: angle, at: [e, 0], from: -alpha, to: 0, radius: 14, label: alpha}
    - {kind: dimension, from: [0, 0.8 * d], to: [e, 0], side: up, offset: 10, label: e}
    - {kind: dimension, from: [-b / 2, -0.8 * d], to: [b / 2, -0.8 * d], side: down, offset: 10, label: b}
    - {kind: dimension, from: [-0.85 * b, -d / 2], to: [-0.85 * b, d / 2], side: left, offset: 10, label: d}
stem: >
  A rigid bracket overlaps a column by a rectangle {{ b }} wide and {{ d }} deep, whose centre is G. It is fillet welded {{ welds }}
  of the overlap. A load of {{ P }} acts in its plane at E, which is level with G and {{ e }} from it. The load points {{ alpha }}
  clockwise from the direction GE. Treat the welds as lines.
questions:
  - {ask: tau, marks: 2, difficulty: hard, text: "The welds have equal legs of {{ h }}. Find the greatest resultant shear stress on the throat."}
  - ask: h_min
    marks: 2
    difficulty: hard
    require: [4 <= h_min <= 12]
    text: The resultant shear stress on the throat must not exceed {{ tau_allow }}. Find the least size of the equal legs, without rounding up.
