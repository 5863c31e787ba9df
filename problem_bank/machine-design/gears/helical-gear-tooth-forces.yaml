id: helical-gear-tooth-forces
title: Tooth forces of a helical gear
topic: gears
idea: "The torque fixes the tangential part of the tooth force, and the helix and pressure angles fix the other parts in proportion to it."
givens:
  P: {unit: kW, choose: [4, 5, 7.5, 10, 12, 15, 18, 20, 25, 30], default: 10}
  N: {unit: rpm, choose: [600, 720, 900, 960, 1200, 1440], default: 1440}
  m_n: {unit: mm, choose: [2.5, 3, 4, 5, 6]}
  z: {from: 18, to: 36, step: 1}
  psi: {unit: degree, choose: [18, 20, 22, 23, 25, 28, 30]}
  phi_n: {unit: degree, choose: [20, 25], default: 20}
positive: [P, N, m_n, z]
possible:
  - 0 <= psi < 90
  - 0 < phi_n < 90
require:
  - 30 MPa <= F_t / m_n^2 <= 350 MPa
steps:
  omega: {say: Angular speed, is: angular_speed(N), unit: rad/s}
  T: {say: Torque on the pinion, is: "torque_from_power(P, omega)", unit: N*m}
  d: {say: Pitch diameter, is: "helical_pitch_diameter(m_n, z, psi)", unit: mm}
  F_t: {say: Tangential force, is: "rim_force_from_torque(T, d)", unit: N}
  F_a: {say: Axial thrust, is: "helical_axial_force(F_t, psi)", unit: N}
  F_r: {say: Radial force, is: "helical_radial_force(F_t, phi_n, psi)", unit: N}
  F_n: {say: Whole tooth force, is: sqrt(F_t^2 + F_r^2 + F_a^2), unit: N}
mistakes:
  normal-as-transverse:
    step: d
    is: m_n * z
    why: You used the normal module as for a spur gear. The module in the plane of rotation is $m_n/cos(psi)$.
  multiplied-by-cosine:
    step: d
    is: m_n * z * cos(psi)
    why: You multiplied by $cos(psi)$. The transverse module is larger than the normal one.
  diameter-as-arm: {step: F_t, is: T / d, why: You divided the torque by the pitch diameter. The force acts at the pitch radius.}
  sine-for-tangent: {step: F_a, is: F_t * sin(psi), for: F_a, why: You used $sin(psi)$. The thrust is the tangential force times $tan(psi)$.}
  spur-radial-force:
    step: F_r
    is: spur_radial_force(F_t, phi_n)
    for: F_r
    why: You used the normal pressure angle in the plane of rotation. Its tangent must be divided by $cos(psi)$.
  sine-for-cosine:
    step: d
    is: m_n * z / sin(psi)
    for: d
    why: You divided by $sin(psi)$. The helix angle is measured from the axis.
  virtual-teeth: {step: d, is: m_n * z / cos(psi)^3, for: d, why: "You used the virtual number of teeth, which serves only to find the form factor."}
figure: {kind: helical-gear-plan, helix_angle: psi}
stem: >
  The helical pinion of a compressor drive has {{ z }} teeth, a normal module of {{ m_n }} and a helix angle of {{ psi }}.
questions:
  - {ask: d, marks: 1, difficulty: easy, idea: "The teeth cross the face at a slant, so their pitch round the gear is greater than their pitch measured square to them.", text: Find its pitch diameter.}
  - ask: F_a
    marks: 2
    difficulty: medium
    text: It transmits {{ P }} at {{ N }}. Neglecting friction, find the axial thrust on its shaft.
  - ask: F_r
    marks: 2
    difficulty: medium
    text: >
      It transmits {{ P }} at {{ N }}, and its normal pressure angle is {{ phi_n }}. Neglecting friction, find the
      radial component of the tooth force.
  - id: radial-in-symbols
    form: symbolic
    figure: none
    ask: F_r
    knowing: [F_t]
    key: F_t * tan(phi_n) / cos(psi)
    wrong: {spur-radial-force: F_t * tan(phi_n), cosine-on-top: F_t * tan(phi_n) * cos(psi), thrust-for-radial: F_t * tan(psi)}
    mistakes:
      cosine-on-top:
        step: F_r
        is: F_t * tan(phi_n) * cos(psi)
        why: You multiplied by $cos(psi)$. The force across the tooth is larger than $F_t$.
      thrust-for-radial: {step: F_r, is: F_t * tan(psi), why: That is the axial thrust.}
    stem: >
      A helical gear has a helix angle {{ psi }} and a normal pressure angle {{ phi_n }}.
    text: >
      The tangential part of its tooth force is {{ F_t }}. What is the radial part?
  - id: power-for-thrust
    ask: P
    knowing: [F_a]
    marks: 2
    mistakes:
      tangent-inverted:
        step: F_a
        is: F_t / tan(psi)
        why: You measured the helix angle from the face of the gear. It is measured from the axis.
    text: >
      It runs at {{ N }}, and its bearings can take a thrust of {{ F_a }}. Neglecting friction, find the greatest power
      that it may transmit.
