id: two-stage-reducer-forces
title: Torque and tooth force in a two-stage reducer
topic: gears
idea: "The reductions of the two stages multiply, and with no losses the torque rises as much as the speed falls."
givens:
  P: {unit: kW, choose: [3, 4, 5, 7.5, 10, 12, 15, 20], default: 10}
  N: {unit: rpm, choose: [720, 900, 960, 1200, 1440, 1800]}
  z1: {from: 18, to: 24, step: 2}
  z2: {from: 40, to: 80, step: 4}
  z3: {from: 18, to: 27, step: 3}
  z4: {from: 45, to: 90, step: 5}
  m: {unit: mm, choose: [4, 5, 6, 8], default: 5}
  phi: {unit: degree, choose: [20, 25], default: 20}
positive: [P, N, z1, z2, z3, z4, m]
possible:
  - 0 < phi < 90
require:
  - 40 MPa <= F_t / m^2 <= 350 MPa
steps:
  N2: {say: Speed of the intermediate shaft, is: N * z1 / z2, unit: rpm}
  N4: {say: Speed of the output shaft, is: N2 * z3 / z4, unit: rpm}
  omega_4: {say: Its angular speed, is: angular_speed(N4), unit: rad/s}
  T4: {say: The whole power reaches the output shaft, is: "torque_from_power(P, omega_4)", unit: N*m}
  d4: {say: Pitch diameter of gear 4, is: "gear_pitch_diameter(m, z4)", unit: mm}
  F_t: {say: Tangential force in the second stage, is: "rim_force_from_torque(T4, d4)", unit: kN}
  F_r: {say: Radial force, is: "spur_radial_force(F_t, phi)", unit: kN}
  F_n: {say: Whole force along the line of action, is: "spur_normal_force(F_t, phi)", unit: kN}
mistakes:
  first-stage-omitted: {step: N2, is: N, why: You gave gear 3 the speed of the input. It turns with gear 2.}
  simple-train:
    step: N4
    is: N * z1 / z4
    why: You treated gears 2 and 3 as idlers. They share a shaft, so the ratios of both stages count.
  diameter-as-arm: {step: F_t, is: T4 / d4, why: You divided the torque by the pitch diameter. The force acts at the pitch radius.}
  tangential-only: {step: F_n, is: F_t, why: That is only the tangential part. The teeth press along the line of action.}
  ratios-added: {step: N4, is: N / (z2 / z1 + z4 / z3), why: You added the ratios of the two stages. They multiply.}
  second-stage-inverted:
    step: N4
    is: N2 * z4 / z3
    why: You inverted the ratio of the second stage. The larger gear is the slower.
  revolutions-as-radians: {step: omega_4, is: omega_4 / (2 * pi), why: "You used revolutions a second as the angular speed."}
figure: {kind: two-stage-gear-reducer, first: z1, second: z2, third: z3, fourth: z4}
diagram: {kind: spur-force-components, tangential: F_t, radial: F_r, normal: F_n}
stem: >
  In a two-stage spur reducer, gear 1 ({{ z1 }} teeth) on the input shaft drives gear 2 ({{ z2 }} teeth). Gear 3
  ({{ z3 }} teeth) is keyed to the same shaft as gear 2, and drives gear 4 ({{ z4 }} teeth) on the output shaft. The
  input shaft runs at {{ N }}.
questions:
  - {ask: N4, marks: 1, difficulty: easy, diagram: none, idea: "Gears 2 and 3 turn together, so the reductions of the two stages multiply.", text: Find the speed of the output shaft.}
  - ask: T4
    marks: 1
    difficulty: medium
    diagram: none
    text: The input power is {{ P }}. Neglecting losses, find the torque on the output shaft.
  - ask: F_n
    marks: 2
    difficulty: medium
    text: >
      The input power is {{ P }}. Gears 3 and 4 have a module of {{ m }} and a pressure angle of {{ phi }}. Neglecting
      friction, find the magnitude of the total force between their teeth.
