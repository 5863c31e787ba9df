id: shaft-with-two-belt-pulls
title: Shaft with two pulleys whose belts pull in any direction
topic: shafts
idea: "The shaft is a beam with an overhang, and under point loads its bending moment can peak only at a load or a bearing."
tables:
  pulls:
    columns: {way: "", v: "", w: ""}
    rows: [[vertically downward, 1, 0], [vertically upward, -1, 0], [horizontally, 0, 1]]
givens:
  way: {table: pulls}
  v: {table: pulls, told_by: way, default: 1}
  w: {table: pulls, told_by: way, default: 0}
  P: {unit: kN, from: 3, to: 9, step: 0.5}
  Q: {unit: kN, from: 1.5, to: 5, step: 0.5}
  L: {unit: mm, from: 600, to: 1000, step: 100}
  c: {unit: mm, from: 150, to: 300, step: 50}
  T: {unit: N*m, from: 300, to: 700, step: 50, default: 500}
  tau_allow: {unit: MPa, from: 40, to: 60, step: 5, default: 50}
  x: {unit: mm, is: L / 2}
positive: [P, Q, L, c, tau_allow]
require: [abs(M_C - M_B) >= 0.1 * M, 0.4 * M <= T]
steps:
  M_B: {say: The moment can be greatest only at the pulley C or at the bearing B. The overhang gives at B, is: Q * c, unit: N*m}
  M_P: {say: The pull at C alone would give at C, is: P * L / 4, unit: N*m}
  M_C:
    say: "The overhang gives $M_B/2$ at C. It subtracts if both belts pull one way, adds if they oppose, and combines as a vector if they are at right angles"
    is: abs(M_P - M_B / 2) if v == 1 else M_P + M_B / 2 if v == -1 else sqrt(M_P^2 + (M_B / 2)^2)
    since: false
    unit: N*m
  M: {say: The larger governs, is: "max(M_C, M_B)", unit: N*m}
  Te: {say: Both sections carry the torque. Equivalent torque, is: "equivalent_torque(M, T)", unit: N*m}
  d: {say: Diameter for the permissible shear stress, is: "shaft_diameter(Te, tau_allow)", unit: mm}
  R_A: {say: Upward reaction at A from moments about B, is: P / 2 - Q * c / L if v == 1 else P / 2 + Q * c / L, since: false, unit: kN}
  Mx:
    say: "The moment is zero at both ends, and straight between the forces. With $x$ measured from A, and $v$ as 1 for a downward pull at D or −1 for an upward one"
    is: R_A * x if x <= L / 2 else R_A * x - P * (x - L / 2) if x <= L else -v * Q * (L + c - x)
    since: false
    unit: N*m
mistakes:
  overhang-left-out: {step: M, is: M_P, for: [d], why: You left out the bending caused by the overhung pulley.}
  smaller-moment: {step: M, is: "min(M_C, M_B)", for: [d], why: You checked only the section with the smaller moment.}
  whole-overhang-moment: {step: M, is: M_P + M_B, for: [d], why: You added the greatest moments of the two pulls. They occur at different sections.}
  torque-alone: {step: Te, is: T, why: You allowed for the torque alone. The belts bend the shaft too.}
  moments-added: {step: Te, is: M + T, why: "You added $M$ and $T$. They combine as $sqrt(M^2 + T^2)$."}
  bending-formula: {step: d, is: d * cbrt(2), why: "You used 32 in the formula, as for bending. With an equivalent torque it is 16."}
figure:
  kind: drawing
  says: A shaft in bearings A and B, with pulley C midway between them and pulley D overhanging B.
  width: 240
  height: 90
  parts:
    - {kind: line, points: [[0, 0], [L + c, 0]], member: true}
    - {kind: shape, points: [[0.48 * L, -L / 9], [0.52 * L, L / 9]], fill: body}
    - {kind: shape, points: [[0.98 * L + c, -L / 9], [1.02 * L + c, L / 9]], fill: body}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [L, 0], type: roller, text: B}
    - {kind: label, at: [0.52 * L, L / 14], side: right, text: C}
    - {kind: label, at: [1.02 * L + c, L / 14], side: right, text: D}
    - {kind: force, at: [L / 2, L / 9], length: 26, label: P}
    - {kind: force, at: [L + c, L / 9], length: 26, label: Q, when: v == 1}
    - {kind: force, at: [L + c, L / 9], angle: 90, pull: true, length: 26, label: Q, when: v == -1}
    - {kind: label, at: [L + c, L / 9], side: up, text: "Normal to the page:", label: Q, when: w == 1}
    - {kind: dimension, from: [0, -L / 8], to: [L, -L / 8], side: down, offset: 14, label: L}
    - {kind: dimension, from: [L, -L / 8], to: [L + c, -L / 8], side: down, offset: 14, label: c}
stem: >
  A level shaft is simply supported in bearings A and B, {{ L }} apart. Pulley C is midway between them, and its belt pulls vertically
  downward with {{ P }} in all. Pulley D overhangs B by {{ c }}, and its belt pulls {{ way }} with {{ Q }} in all. Neglect all weights.
questions:
  - ask: d
    marks: 2
    difficulty: hard
    text: >
      A torque of {{ T }} passes from C to D, and the permissible shear stress is {{ tau_allow }}. Treating the loads as static, find the
      least diameter of a uniform solid shaft by the maximum shear stress theory, without rounding up.
  - id: moment-diagram
    require: [w == 0, M_B >= 0.5 * M_P, M_B <= 1.3 * M_P]
    text: With sagging drawn upward, which is the bending moment diagram from A to D?
    mistakes:
      overhang-reversed:
        step: Mx
        is: (P / 2 + v * Q * c / L) * x - P * max(x - L / 2, 0 mm) if x <= L else v * Q * (L + c - x)
        why: That is the diagram for a pull at D in the opposite sense.
      hinge-at-bearing:
        step: Mx
        is: P * min(x, L - x) / 2 if x <= L else -v * Q * (L + c - x)
        why: "The shaft runs on through B, and no couple acts there, so the moment cannot jump."
      moment-at-free-end:
        step: Mx
        is: P * min(x, L - x) / 2 if x <= L else -v * Q * (x - L)
        why: "The moment is zero at the free end D, and not at the bearing B."
      shear-for-moment:
        step: Mx
        is: R_A * L / 2 if x <= L / 2 else (R_A - P) * L / 2 if x <= L else v * Q * L / 2
        why: That is the shape of the shear force diagram.
    draw:
      kind: drawing
      says: A bending moment diagram along the shaft.
      width: 130
      height: 60
      parts:
        - {kind: axes, x: {text: $x$}, y: {text: $M$}}
        - {kind: curve, over: x, from: 0, to: L + c, y: Mx, shaded: true}
