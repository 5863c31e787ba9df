id: propeller-shaft-design
title: Design of a propeller shaft, solid and then hollow
topic: torsion
idea: "Power and speed fix the torque, so a solid shaft and a hollow one at the same stress need the same polar section modulus."
givens:
  P: {unit: kW, from: 600, to: 5000, step: 100}
  N: {unit: rpm, choose: [90, 100, 110, 120, 140, 150, 160, 180, 200, 240]}
  tau: {unit: MPa, from: 40, to: 65, step: 5}
  k: {choose: [0.55, 0.6, 0.65, 0.7, 0.75]}
  L: {unit: m, from: 6, to: 15, step: 1}
  w: {unit: kN/m^3, choose: [76, 77, 78]}
positive: [N, tau, L, w]
possible:
  - P >= 0
  - 0 <= k < 1
require:
  - 150 <= d <= 360
steps:
  omega:
    say: Angular speed
    is: angular_speed(N)
    unit: rad/s
  T:
    say: Torque
    is: torque_from_power(P, omega)
    unit: kN*m
  d:
    say: Diameter of the solid shaft for the permissible stress
    is: shaft_diameter(T, tau)
    unit: mm
  d_o:
    say: Outer diameter of the hollow shaft, for the same torque and stress
    is: tube_diameter_for_shear(T, tau, k)
    unit: mm
  d_i:
    say: Inner diameter of the hollow shaft
    is: k * d_o
    unit: mm
  A_solid:
    say: Area of the solid shaft
    is: circle_area(d)
    unit: mm^2
  A_hollow:
    say: Area of the hollow shaft
    is: tube_area(d_o, d_i)
    unit: mm^2
  saving:
    say: Weight saved
    is: w * L * (A_solid - A_hollow)
    unit: kN
    symbol: delta_W
mistakes:
  two-pi-left-out:
    step: omega
    is: omega / (2 * pi)
    for: [T, d]
    why: You divided the power by the revolutions a second. Each revolution is $2*pi$ radians.
  rpm-as-angular-speed:
    step: omega
    is: omega * 60 / (2 * pi)
    for: [T, d]
    why: You divided the power by the speed in rpm. Convert it to rad/s first.
  bending-formula:
    step: d
    is: round_bending_diameter(T, tau)
    also: {d_o: d_o * cbrt(2)}
    why: You used 32 in the formula for the stress, as in bending. In torsion the constant is 16.
  same-outer-diameter:
    step: d_o
    is: d
    why: You kept the outer diameter of the solid shaft. Boring it out raises the stress, so the shaft must grow.
  same-area:
    step: d_o
    is: d / sqrt(1 - k^2)
    for: d_o
    why: You gave the two shafts the same area. It is their section moduli in torsion that must be equal.
  ratio-cubed:
    step: d_o
    is: d / cbrt(1 - k^3)
    why: You used $1 - k^3$. It is the polar moments that subtract, so the factor is $1 - k^4$.
  weight-for-saving:
    step: saving
    is: w * L * A_hollow
    why: That is the weight of the hollow shaft. Take it from the weight of the solid shaft.
  half-turn:
    step: omega
    is: omega / 2
    for: [T]
    why: You took the angular speed as $pi*N/60$. Each revolution is $2*pi$ radians.
diagram:
  - {kind: torsion-profile, diameter: d, stress: tau}
  - {kind: torsion-profile, diameter: d_o, bore: d_i, stress: tau}
stem: >
  The steel propeller shaft of a cargo ship transmits a steady {{ P }} at {{ N }}. The permissible shear stress is
  {{ tau }}. Consider torsion only, and do not round any diameter to a standard size.
questions:
  - id: design
    difficulty: medium
    parts:
      - ask: T
        marks: 1
        text: Find the torque in the shaft.
      - ask: d
        marks: 1
        text: Find the least diameter of a solid shaft.
      - ask: d_o
        marks: 2
        text: >
          A hollow shaft of the same steel, with an inner diameter {{ k }} times the outer, is to replace the solid
          one. Find its least outer diameter.
      - ask: saving
        marks: 2
        text: >
          The shaft is {{ L }} long, and the steel weighs {{ w }}. Find the weight saved by using that hollow shaft
          in place of the solid one.
  - ask: saving
    marks: 2
    difficulty: hard
    text: >
      The shaft is {{ L }} long, and the steel weighs {{ w }}. Find the weight saved if the smallest solid shaft is
      replaced by the smallest hollow one whose inner diameter is {{ k }} times its outer diameter.
