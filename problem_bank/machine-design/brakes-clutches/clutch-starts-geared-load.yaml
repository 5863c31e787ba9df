id: clutch-starts-geared-load
title: A clutch that starts a load through gears
topic: brakes-clutches
idea: "A slipping clutch passes a constant torque, so the drum gains speed steadily until the two sides of the clutch turn together."
givens:
  N: {unit: rpm, choose: [720, 960, 1200, 1440]}
  T: {unit: N*m, from: 60, to: 160, step: 10}
  G: {choose: [2, 2.5, 3, 4]}
  I: {unit: kg*m^2, from: 6, to: 30, step: 2}
  T_L: {unit: N*m, from: 40, to: 200, step: 10}
positive: [N, T, G, I]
possible: [0 <= T_L < G * T]
require: [0.2 * G * T <= T_L <= 0.55 * G * T, T_L != T, 1 <= t <= 8]
steps:
  alpha:
    say: While the clutch slips it passes its full torque, which the gears multiply. Acceleration of the drum
    is: (G * T - T_L) / I
    unit: rad/s^2
  omega: {say: Speed of the motor, is: angular_speed(N), unit: rad/s}
  t: {say: Slip ends when the drum reaches the motor's speed over the gear ratio, is: omega / (G * alpha), unit: s}
  E:
    say: The speed of slip falls steadily to zero, so its mean is half the motor's speed. Heat
    is: T * omega * t / 2
    unit: kJ
mistakes:
  load-left-out: {step: alpha, is: G * T / I, why: You left out the resisting torque.}
  torque-not-multiplied:
    step: alpha
    when: T > 1.2 * T_L
    is: (T - T_L) / I
    why: You applied the clutch's torque to the drum. The gears multiply it.
  load-added: {step: alpha, is: (G * T + T_L) / I, why: You added the resisting torque. It opposes the clutch.}
  drum-at-motor-speed:
    step: t
    is: omega / alpha
    why: You brought the drum to the motor's speed. It turns more slowly by the gear ratio.
  revolutions-as-radians:
    step: omega
    is: omega / (2 * pi)
    for: [t]
    why: You used revolutions a second as the angular speed.
  all-the-work: {step: E, is: "2 * E", why: That is all the motor's work. Half of it passes through the clutch.}
figure:
  kind: drawing
  says: A motor, a clutch, a pair of gears and a drum.
  height: 80
  parts:
    - {kind: line, points: [[2, 0], [4.8, 0]], member: true}
    - {kind: line, points: [[5.4, 0], [8, 0]], member: true}
    - {kind: line, points: [[8, -3], [12, -3]], member: true}
    - {kind: shape, points: [[0, -1], [3, 1]], fill: body}
    - {kind: shape, points: [[4.7, -1.2], [5, 1.2]], fill: dark}
    - {kind: shape, points: [[5.2, -1.2], [5.5, 1.2]], fill: dark}
    - {kind: shape, points: [[7.7, -0.8], [8.5, 0.8]], fill: body}
    - {kind: shape, points: [[7.7, -5.2], [8.5, -0.8]], fill: body}
    - {kind: shape, points: [[11, -4.6], [14, -1.4]], fill: body}
    - {kind: label, at: [1.5, 1], side: up, text: motor}
    - {kind: label, at: [5.1, 1.2], side: up, text: clutch}
    - {kind: label, at: [8.1, 0.8], side: up, text: gears}
    - {kind: label, at: [12.5, -1.4], side: up, text: drum}
stem: >
  A motor, held at {{ N }}, starts a drum from rest through a clutch and then a reduction gear of ratio {{ G }}. The
  clutch slips at {{ T }}. The drum has a moment of inertia of {{ I }}, and a steady torque of {{ T_L }} on its shaft
  resists it. Neglect other inertia and losses.
questions:
  - {ask: t, marks: 2, difficulty: hard, text: Find the time for which the clutch slips.}
  - {ask: E, marks: 2, difficulty: hard, text: Find the heat made in the clutch.}
