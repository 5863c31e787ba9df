id: journal-bearing-heat-balance
title: Heat balance of a journal bearing
topic: bearings
idea: "All the work done against friction becomes heat, and in steady running that heat must leave as fast as it is made."
givens:
  d: {unit: mm, choose: [60, 75, 80, 100, 120, 150]}
  L: {unit: mm, choose: [75, 80, 100, 120, 150, 180, 200], default: 100}
  W: {unit: kN, from: 4, to: 30, step: 1}
  N: {unit: rpm, choose: [300, 360, 480, 600, 720, 900, 1200, 1440]}
  f: {choose: [0.002, 0.0025, 0.003, 0.004, 0.005, 0.006]}
  C: {unit: W/(m^2*K), from: 250, to: 700, step: 50, default: 400}
  T_a: {unit: degC, choose: [20, 25, 30, 35], default: 25}
  T_b: {unit: degC, from: 50, to: 70, step: 5, default: 60}
  c_p: {unit: J/(kg*K), choose: [1800, 1850, 1900, 2000], default: 1900}
  delta_T: {unit: degC, choose: [8, 10, 12, 15], default: 10}
positive: [d, L, W, N, f, C, c_p, delta_T]
require:
  - d <= L <= 1.6 * d
  - 0.6 MPa <= journal_bearing_pressure(W, L, d) <= 2 MPa
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  v: {say: Surface speed of the journal, is: omega * d / 2, unit: m/s}
  H_g: {say: Heat generated, is: "journal_heat_generated(f, W, v)", unit: W}
  rise: {say: "In the steady state the bearing loses all of it, so it is hotter than the air by", is: H_g / (C * L * d), unit: degC}
  T_s: {say: Temperature of the bearing's surface, is: T_a + rise, unit: degC}
  H_d: {say: Heat lost to the air, is: "journal_heat_dissipated(C, L, d, T_b - T_a)", unit: W}
  H_c: {say: Cooling must remove any heat that is left, is: H_g - H_d if H_g > H_d else 0 W, unit: W}
  m_oil: {say: The oil carries away all the heat generated, is: H_g / (c_p * delta_T), unit: kg/min, symbol: m}
mistakes:
  diameter-as-radius:
    step: v
    is: omega * d
    why: You multiplied the angular speed by the diameter, and not by the radius.
  revolutions-as-radians:
    step: omega
    is: omega / (2 * pi)
    for: [H_g, T_s, m_oil]
    why: You used revolutions a second as the angular speed. Each revolution is $2*pi$ radians.
  curved-surface:
    step: rise
    is: rise / pi
    why: You used the curved area $pi*d*L$. The coefficient is given for the projected area.
  rise-only: {step: T_s, is: rise, why: That is the rise above the air. Add the temperature of the air.}
  loss-left-out: {step: H_c, is: H_g, why: You left out the heat that the bearing loses to the air.}
  loss-only: {step: H_c, is: H_d, why: That is the heat lost to the air. Cooling must remove the rest.}
  radius-in-circumference: {step: v, is: v / 2, why: "You used the radius in $pi*d*N$, which needs the diameter."}
  rpm-as-radians: {step: omega, is: omega * 30 / pi, for: [H_g, m_oil], why: "You used the speed in rpm as if it were in rad/s."}
figure: {kind: journal-in-sleeve, diameter: d, length: L, load: W, speed: N}
stem: >
  A journal of diameter {{ d }} runs at {{ N }} in a bearing {{ L }} long, under a radial load of {{ W }}. At the running
  temperature the coefficient of friction is {{ f }}.
questions:
  - {ask: H_g, marks: 1, difficulty: easy, decoys: [L], idea: "All the work done against friction becomes heat, at the rate of the friction force times the rubbing speed.", text: Find the rate at which heat is generated.}
  - ask: T_s
    marks: 2
    require: [15 <= rise <= 45]
    text: >
      The bearing loses heat only to air at {{ T_a }}. Its heat dissipation coefficient, based on the projected area and
      the temperature of its surface, is {{ C }}. Find the steady temperature of that surface.
  - ask: H_c
    marks: 2
    difficulty: hard
    require: [0.25 * H_g <= H_d <= 0.7 * H_g]
    text: >
      The surface of the bearing is to be held at {{ T_b }} in air at {{ T_a }}. Its heat dissipation coefficient, based
      on the projected area and the temperature of that surface, is {{ C }}. Find the rate at which artificial cooling
      must remove heat.
  - ask: m_oil
    marks: 2
    decoys: [L]
    require: [H_g >= 150]
    text: >
      All the heat is carried away by the oil, whose specific heat is {{ c_p }}. Find the mass flow of oil for which its
      temperature rises by {{ delta_T }}.
