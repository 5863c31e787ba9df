id: gear-module-from-beam-strength
title: Module of a spur pinion from its beam strength
topic: gears
idea: "A larger module gives a larger, wider tooth and a longer arm for its load, so the torque that the pinion can carry grows as the cube of the module."
givens:
  P: {unit: kW, from: 5, to: 60, step: 2.5}
  N: {unit: rpm, choose: [300, 360, 480, 600, 720, 960]}
  z: {from: 18, to: 28, step: 1}
  Y: {is: pi * (0.154 - 0.912 / z), step: 0.001}
  k: {choose: [9, 10, 12], default: 10}
  K: {choose: [1.5, 1.8, 2, 2.25, 2.5], default: 1}
  sigma: {unit: MPa, from: 80, to: 200, step: 10}
positive: [P, N, z, Y, k, K, sigma]
require:
  - 2.6 <= m_min <= 10
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  T: {say: Torque on the pinion, is: "torque_from_power(P, omega)", unit: N*m}
  T_d: {say: Design torque, is: K * T, unit: N*m}
  m_min:
    say: Equate the tooth load $2*T_d/(m*z)$ to the beam strength $sigma*k*m^2*Y$
    is: lewis_module(T_d, sigma, k, z, Y)
    unit: mm
  m: {say: Next standard module, is: m_min, stock: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50], unit: mm}
  b: {say: Face width, is: k * m, unit: mm, exact: true}
  F_t: {say: Transmitted load at that module, is: "rim_force_from_torque(T, m * z)", unit: N}
mistakes:
  no-load-factor: {step: T_d, is: T, why: You left out the factor for service and dynamic effects.}
  diameter-as-arm:
    step: m_min
    is: lewis_module(T_d / 2, sigma, k, z, Y)
    why: You divided the torque by the pitch diameter. The force acts at the pitch radius.
  circular-pitch:
    step: m_min
    is: lewis_module(T_d, sigma, k, z, pi * Y)
    why: You used the circular pitch $pi*m$. That goes with $y$; the factor $Y$ already holds the $pi$.
  revolutions-as-radians: {step: omega, is: omega / (2 * pi), why: "You used revolutions a second as the angular speed."}
  form-factor-over-pi: {step: m_min, is: "lewis_module(T_d, sigma, k, z, Y / pi)", why: "You used $y = Y/pi$ with the module. That factor goes with the circular pitch."}
figure: {kind: lewis-gear-tooth, load: F_t, width: b}
stem: >
  A spur pinion with {{ z }} full-depth 20° teeth is to drive a crusher, transmitting {{ P }} at {{ N }}. Its face width
  is {{ k }} times the module. The Lewis form factor, based on the module, is $Y$ = {{ Y }}, and the allowable bending
  stress is {{ sigma }}. A combined factor of {{ K }} for service and dynamic effects multiplies the transmitted load.
questions:
  - {ask: m_min, marks: 2, difficulty: medium, text: "Find the least module, without rounding up to a standard size."}
  - ask: b
    marks: 2
    difficulty: hard
    text: The smallest adequate module is chosen from 3, 4, 5, 6, 8 and 10 mm. Find the face width.
