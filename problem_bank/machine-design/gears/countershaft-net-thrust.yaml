id: countershaft-net-thrust
title: Net thrust on a countershaft with two helical gears
topic: gears
idea: "Both gears carry the same torque, but one is driven and the other drives, so their thrusts oppose for like hands and add for unlike hands."
tables:
  hands:
    columns: {hands: "", same: ""}
    rows: [[the same hand, 1], [opposite hands, 0]]
givens:
  T: {unit: N*m, from: 200, to: 900, step: 20}
  d_2: {unit: mm, from: 200, to: 320, step: 10}
  d_3: {unit: mm, from: 80, to: 130, step: 5}
  psi_2: {unit: degree, choose: [20, 23, 25, 28, 30]}
  psi_3: {unit: degree, choose: [15, 18, 20, 22], default: 20}
  hands: {table: hands}
  same: {table: hands, told_by: hands}
positive: [T, d_2, d_3]
require: [A_3 >= 1.35 * A_2]
steps:
  A_2:
    say: >
      Both gears carry the same torque, and each thrust is the tangential force times the tangent of the helix angle.
      Thrust of the wheel
    is: "2 * T * tan(psi_2) / d_2"
    unit: N
  A_3: {say: Thrust of the pinion, is: "2 * T * tan(psi_3) / d_3", unit: N}
  F:
    say: >
      One gear is driven and the other drives, so the thrusts oppose if the hands are the same, and otherwise add
    is: abs(A_3 - A_2) if same == 1 else A_3 + A_2
    unit: N
    since: false
mistakes:
  hands-confused:
    step: F
    is: A_3 + A_2 if same == 1 else abs(A_3 - A_2)
    why: The torques on the two gears are opposite, so it is like hands that give opposite thrusts.
  angle-from-the-face:
    step: A_3
    is: 2 * T / (d_3 * tan(psi_3))
    also: {A_2: 2 * T / (d_2 * tan(psi_2))}
    why: You measured the helix angles from the faces of the gears. They are measured from the axis.
  tangential-forces:
    step: A_3
    is: 2 * T / d_3
    also: {A_2: 2 * T / d_2}
    why: You combined the tangential forces. Each thrust is that force times $tan(psi)$.
  pinion-only: {step: F, is: A_3, why: You left out the thrust of the wheel.}
  diameter-as-arm:
    step: F
    is: F / 2
    why: You divided the torque by the pitch diameters. The forces act at the radii.
  same-tangential-force:
    step: A_3
    is: "2 * T * tan(psi_3) / d_2"
    why: You gave both gears the same tangential force. It is the torque that they share.
figure:
  kind: drawing
  says: A countershaft with a large helical wheel and a small helical pinion.
  height: 90
  parts:
    - {kind: line, points: [[0, 0], [12, 0]], member: true}
    - {kind: hatching, points: [[3, -3.5], [4.6, 3.5]], fill: paper, slant: right}
    - {kind: hatching, points: [[7.5, -1.5], [9.5, 1.5]], fill: paper, slant: right, when: same == 1}
    - {kind: hatching, points: [[7.5, -1.5], [9.5, 1.5]], fill: paper, slant: left, when: same == 0}
    - {kind: support, at: [0, 0], type: pin}
    - {kind: support, at: [12, 0], type: roller}
    - {kind: label, at: [3.8, 3.5], side: up, text: wheel}
    - {kind: label, at: [8.5, 1.5], side: up, text: pinion}
questions:
  - ask: F
    marks: 2
    difficulty: hard
    text: >
      On the countershaft of a reducer, a driven helical wheel passes a torque of {{ T }} to a helical pinion, which
      drives the output gear. The wheel has a pitch diameter of {{ d_2 }} and a helix angle of {{ psi_2 }}; the pinion
      has {{ d_3 }} and {{ psi_3 }}. Their helices are of {{ hands }}. Neglecting friction, find the net thrust on the
      countershaft's bearings.
