id: spur-gear-tooth-forces
title: Tooth forces of a spur gear from its power
topic: gears
idea: "The teeth press along the line of action, so the torque fixes the tangential part of the force and the pressure angle fixes the rest."
givens:
  n: {choose: [1.2, 1.25, 1.5, 1.6, 2.5, 3], default: 1}
  P: {unit: kW, choose: [3, 4, 5, 5.5, 7.5, 10, 11, 12, 15, 18, 20, 22, 25, 30]}
  N: {unit: rpm, choose: [480, 600, 720, 900, 960, 1200, 1440]}
  m: {unit: mm, choose: [3, 4, 5, 6, 8]}
  z: {from: 18, to: 32, step: 1}
  phi: {unit: degree, choose: [20, 22.5, 25], default: 20}
positive: [P, N, m, z]
possible:
  - 0 < phi < 90
require:
  - 30 MPa <= F_t / m^2 <= 300 MPa
steps:
  omega: {say: Angular speed of the pinion, is: angular_speed(N), unit: rad/s}
  T: {say: Torque on the pinion, is: "torque_from_power(P, omega)", unit: N*m}
  d: {say: Pitch diameter, is: "gear_pitch_diameter(m, z)", unit: mm}
  F_t: {say: The tangential force carries the torque at the pitch radius, is: "rim_force_from_torque(T, d)", unit: N}
  F_r: {say: Radial force, is: "spur_radial_force(F_t, phi)", unit: N}
  F_n: {say: Whole force along the line of action, is: "spur_normal_force(F_t, phi)", unit: N}
mistakes:
  diameter-as-arm: {step: F_t, is: T / d, why: You divided the torque by the pitch diameter. The force acts at the pitch radius.}
  normal-for-tangential:
    step: F_t
    is: F_t * cos(phi)
    for: F_t
    why: You took torque over pitch radius as the whole tooth force and resolved it. It is already the tangential part.
  sine-for-tangent:
    step: F_r
    is: F_t * sin(phi)
    why: You multiplied the tangential force by $sin(phi)$. That factor goes with the whole force; here it is $tan(phi)$.
  tangential-only: {step: F_n, is: F_t, why: That is only the tangential part. The teeth press along the line of action.}
  divided-by-sine: {step: F_n, is: F_t / sin(phi), why: "You measured the pressure angle from the radius, and not from the tangent."}
  revolutions-as-radians: {step: omega, is: omega / (2 * pi), why: You used revolutions a second as the angular speed.}
  tangent-inverted:
    step: F_r
    is: F_t / tan(phi)
    why: You measured the pressure angle from the radius, and not from the tangent.
figure: {kind: spur-mesh-force, pressure_angle: phi, force: F_n}
diagram: {kind: spur-force-components, tangential: F_t, radial: F_r, normal: F_n}
stem: >
  A spur pinion on a motor shaft transmits {{ P }} at {{ N }}. It has {{ z }} involute teeth of module {{ m }} and
  pressure angle {{ phi }}. Neglect friction.
questions:
  - {ask: F_t, marks: 1, difficulty: easy, decoys: [phi], idea: "The radial part of the tooth force passes through the axis, so the tangential part alone carries the torque.", text: Find the tangential component of the tooth force.}
  - {ask: F_r, marks: 2, difficulty: easy, text: Find the radial component of the tooth force.}
  - {ask: F_n, marks: 2, difficulty: medium, text: Find the magnitude of the total force that the pinion exerts on the mating gear.}
  - id: force-in-symbols
    form: symbolic
    ask: F_n
    knowing: [T]
    key: 2 * T / (m * z * cos(phi))
    wrong:
      diameter-as-arm: T / (m * z * cos(phi))
      tangential-only: 2 * T / (m * z)
      divided-by-sine: 2 * T / (m * z * sin(phi))
    diagram: none
    stem: >
      A spur gear with {{ z }} teeth of module {{ m }} and pressure angle {{ phi }} carries a torque {{ T }}.
    text: >
      Neglecting friction, what is the whole force on its teeth?
  - id: force-after-change
    ask: F_r
    change: {P: n * P, N: 2 * N, m: 2 * m}
    figure: none
    diagram: none
    stem: >
      A spur pinion is replaced by one of twice the module, with the same number of teeth and pressure angle.
    text: >
      It transmits {{ n }} times the power at twice the speed. By what factor is the radial tooth force multiplied?
