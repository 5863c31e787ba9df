id: helical-gear-shaft-loads
title: Shaft with a helical gear between its bearings
topic: shafts
idea: "The axial force acts at the teeth and not on the axis, so it adds a couple to the bending in the vertical plane."
givens:
  Ft: {unit: kN, from: 2, to: 10, step: 0.5}
  Fr: {unit: kN, is: 0.42 * Ft, step: 0.1}
  Fa: {unit: kN, is: 0.577 * Ft, step: 0.1}
  D: {unit: mm, from: 160, to: 300, step: 20}
  a: {unit: mm, from: 100, to: 200, step: 20}
  b: {unit: mm, from: 100, to: 240, step: 20}
  sense: {table: senses}
  s: {table: senses, told_by: sense, default: 1}
tables:
  senses:
    columns: {sense: "", s: ""}
    rows: [[B, 1], [A, -1]]
positive: [Ft, D, a, b]
require: [VA >= 0.15 * Fr, VB >= 0.15 * Fr or VB <= -0.15 * Fr]
steps:
  M0: {say: "The axial force acts at the pitch radius, so it puts a couple on the shaft in the vertical plane. Its size is", is: Fa * D / 2, unit: kN*mm}
  VA:
    say: Upward reaction at A, by moments about B
    is: (Fr * b - M0) / (a + b) if s == 1 else (Fr * b + M0) / (a + b)
    since: false
    unit: kN
  VB: {say: Upward reaction at B, is: Fr - VA, unit: kN}
  HA: {say: Horizontal reaction at A, is: Ft * b / (a + b), unit: kN}
  HB: {say: Horizontal reaction at B, is: Ft - HA, unit: kN}
  RB: {say: Radial load on bearing B, is: sqrt(VB^2 + HB^2), unit: kN}
  Mv: {say: The couple makes the moment in the vertical plane jump at the gear. The larger of its two values is, is: "max(abs(VA * a), abs(VB * b))", unit: N*m}
  Mh: {say: Moment at the gear in the horizontal plane, is: HA * a, unit: N*m}
  M: {say: Resultant, is: sqrt(Mv^2 + Mh^2), unit: N*m}
mistakes:
  couple-left-out: {step: M0, is: 0 * M0, why: "You put the axial force on the axis. It acts at the teeth, so it bends the shaft too."}
  diameter-as-arm: {step: M0, is: Fa * D, why: You used the pitch diameter as the arm of the axial force. The arm is the radius.}
  planes-added: {step: RB, is: abs(VB) + HB, why: You added the two reactions as numbers. They are at right angles.}
  vertical-plane-alone: {step: RB, is: abs(VB), why: "You left out the horizontal plane, in which the tangential force acts."}
  moments-added: {step: M, is: Mv + Mh, why: You added the moments in the two planes. They are at right angles.}
  vertical-moment-alone: {step: M, is: Mv, why: "You left out the horizontal plane, in which the tangential force acts."}
figure:
  kind: drawing
  says: A shaft in bearings A and B, with a gear between them. Radial and axial forces act at the top of the gear.
  width: 210
  height: 120
  parts:
    - {kind: line, points: [[0, 0], [a + b, 0]], member: true}
    - {kind: shape, points: [[a - D / 16, -D / 2], [a + D / 16, D / 2]], fill: body}
    - {kind: support, at: [0, 0], type: pin, text: A}
    - {kind: support, at: [a + b, 0], type: roller, text: B}
    - {kind: force, at: [a, D / 2], length: 26, label: Fr}
    - {kind: force, at: [a, D / 2], angle: (1 - s) * 90 degree, pull: true, length: 36, label: Fa}
    - {kind: dimension, from: [0, -D / 2], to: [a, -D / 2], side: down, offset: 12, label: a}
    - {kind: dimension, from: [a, -D / 2], to: [a + b, -D / 2], side: down, offset: 12, label: b}
diagram:
  kind: drawing
  says: The forces and the couple on the shaft in the vertical plane.
  width: 190
  height: 60
  parts:
    - {kind: line, points: [[0, 0], [a + b, 0]], member: true}
    - {kind: force, at: [0, 0], angle: 90, label: VA}
    - {kind: force, at: [a + b, 0], angle: 90, label: VB}
    - {kind: force, at: [a, 0], label: Fr}
    - {kind: moment, at: [a, 0], clockwise: true, side: down, label: M0, when: s == 1}
    - {kind: moment, at: [a, 0], clockwise: false, side: down, label: M0, when: s == -1}
stem: >
  A level shaft is simply supported in bearings A and B, and A takes all the thrust. A helical gear of pitch diameter {{ D }} lies
  {{ a }} from A and {{ b }} from B. At the top of its pitch circle it takes a tangential force of {{ Ft }}, normal to the page, a
  downward force of {{ Fr }}, and an axial force of {{ Fa }} towards {{ sense }}. The torque leaves through a flexible coupling. Neglect all weights.
questions:
  - {ask: RB, marks: 2, difficulty: hard, text: Find the radial load on bearing B.}
  - {ask: M, marks: 2, difficulty: hard, text: Find the greatest resultant bending moment in the shaft.}
